//! The numbers that the page shows beside its charts.

use super::answer::{Answer, ExactFigures};
use super::picture::vertex_history::FollowedVertex;
use super::run::{Source, Stop};
use super::runs::OriginFacts;
use super::settings::View;
use super::state::PageState;
use netchurn_engine::sim::Phase;
use netchurn_engine::stats::Tally;
use netchurn_engine::study::batch::tally;

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Readout {
    /// There is none while the answer is hidden.
    answer: Option<ExactFigures>,
    /// The mean number of links that a newcomer brings.
    c: f64,
    n: u32,
    /// This and the next four describe the live network.
    vertices: usize,
    steps: u64,
    tau: f64,
    phase: Phase,
    settled: bool,
    shown: Option<ShownFacts>,
    finished: u32,
    samples: u32,
    progress: f64,
    size_limit: usize,
    stop: Option<Stop>,
    origin: Option<OriginFacts>,
    followed: Option<FollowedVertex>,
}

/// What was measured on the networks behind the solid dots.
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
    pub fn of(state: &PageState) -> Self {
        let run = state.runs.shown();
        let network = run.sample().network();
        let shown = run.source().zip(run.shown()).map(|(source, tally)| ShownFacts {
            source,
            vertices: tally.vertices,
            mean_degree: tally.mean_degree(),
            isolated: tally.share(0),
        });
        Self {
            answer: state.answer().map(Answer::figures),
            c: run.params().rule().c(),
            n: run.params().n,
            vertices: network.size(),
            steps: network.steps(),
            tau: network.tau(),
            phase: run.sample().phase(),
            settled: run.is_settled(),
            shown,
            finished: run.finished(),
            samples: run.params().samples(),
            progress: run.progress(),
            size_limit: run.size_limit(),
            stop: run.stop(),
            origin: state.runs.origin().cloned(),
            followed: state.runs.picture().and_then(|picture| picture.histories.followed_now()),
        }
    }
}

/// What the handle's `snapshot` reports, but for the status, which TypeScript owns.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Snapshot {
    params: Vec<(&'static str, String)>,
    /// Those of the live network, or of all the samples once the run is done.
    totals: Tally,
    /// Those behind the solid dots.
    shown: Option<Tally>,
}

impl Snapshot {
    pub fn of(state: &PageState) -> Self {
        let run = state.runs.shown();
        let pooled = run.shown().filter(|_| run.stop() == Some(Stop::Done));
        let shown = match state.settings.view {
            View::Real => state.real.as_ref().map(|real| real.snapshot.tally.clone()),
            _ => run.shown(),
        };
        let totals = pooled.unwrap_or_else(|| tally(run.sample().network()));
        Self { params: run.params().fields(), totals, shown }
    }
}
