//! The numbers that the page shows beside its charts.

use super::run::{Run, Source, Stop};
use netchurn_engine::sim::Phase;
use netchurn_engine::theory::{Regime, critical_r};

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Readout {
    regime: Regime,
    /// Where the linear kernel's power law ends. It may be above 1, and is infinite if it never does.
    critical_r: f64,
    /// Whether γ is so near 2 that hubs run out of vertices, and the dots depart from the curve.
    hubs_saturate: bool,
    /// The mean number of links that a newcomer brings.
    c: f64,
    n: u32,
    /// Of the live network.
    vertices: usize,
    steps: u64,
    tau: f64,
    phase: Phase,
    settled: bool,
    shown: Option<ShownFacts>,
    steady_mean_degree: f64,
    /// Where the exact curve moves, its mean degree now.
    moving_mean_degree: Option<f64>,
    /// The share of vertices of degree 0: with directed links, those that nothing points to.
    exact_isolated: Option<f64>,
    finished: u32,
    samples: u32,
    progress: f64,
    size_limit: usize,
    stop: Option<Stop>,
}

/// Of the solid dots.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ShownFacts {
    source: Source,
    vertices: u64,
    mean_degree: f64,
    isolated: f64,
}

impl Readout {
    pub fn of(run: &Run) -> Self {
        let (rule, network) = (run.params().rule(), run.sample().network());
        let shown = run.source().zip(run.shown()).map(|(source, tally)| ShownFacts {
            source,
            vertices: tally.vertices,
            mean_degree: tally.mean_degree(),
            isolated: tally.share(0),
        });
        let steady = run.forecast().steady();
        Self {
            regime: Regime::of(&rule),
            critical_r: critical_r(&rule),
            hubs_saturate: steady.is_some_and(|steady| steady.saturates(run.params().n.into())),
            c: rule.c(),
            n: run.params().n,
            vertices: network.size(),
            steps: network.steps(),
            tau: network.tau(),
            phase: run.sample().phase(),
            settled: run.is_settled(),
            shown,
            steady_mean_degree: rule.mean_degree(),
            moving_mean_degree: run.forecast().moving_mean_degree(),
            exact_isolated: run
                .forecast()
                .prediction()
                .and_then(|theory| theory.exact.p.first().copied()),
            finished: run.finished(),
            samples: run.params().samples(),
            progress: run.progress(),
            size_limit: run.size_limit(),
            stop: run.stop(),
        }
    }
}
