//! The numbers that the page shows beside its charts.

use super::session::{Session, Stop};
use crate::sim::Phase;
use crate::theory::{Regime, critical_r};

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Readout {
    regime: Regime,
    critical_r: f64,
    /// The mean degree of a newcomer.
    c: f64,
    n: u32,
    /// Of the present network.
    vertices: usize,
    steps: u64,
    tau: f64,
    phase: Phase,
    /// Of the solid dots.
    mean_degree: f64,
    isolated: f64,
    steady_mean_degree: f64,
    exact_isolated: Option<f64>,
    finished: u32,
    samples: u32,
    progress: f64,
    size_limit: usize,
    stop: Option<Stop>,
}

impl Readout {
    pub fn of(session: &Session) -> Self {
        let (rule, network) = (session.params().rule(), session.sample().network());
        let measured = session.measured();
        Self {
            regime: Regime::of(&rule),
            critical_r: critical_r(&rule),
            c: rule.c(),
            n: session.params().n,
            vertices: network.size(),
            steps: network.steps(),
            tau: network.tau(),
            phase: session.sample().phase(),
            mean_degree: measured.mean_degree(),
            isolated: measured.share(0),
            steady_mean_degree: rule.mean_degree(),
            exact_isolated: session
                .forecast()
                .prediction()
                .and_then(|theory| theory.exact.p.first().copied()),
            finished: session.finished(),
            samples: session.params().samples(),
            progress: session.progress(),
            size_limit: session.size_limit(),
            stop: session.stop(),
        }
    }
}
