//! The real network on show. The reader has measured it, and the page holds only its figures.

use super::settings::{CurveSource, Settings, View};
use netchurn_engine::model::Params;
use netchurn_engine::study::real_network::{FittedTail, Real, SnapshotPair};
use netchurn_engine::study::verdict::{Measured, Verdict};
use netchurn_structure::Robustness;

/// What the page is told of a real network.
#[derive(serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Dataset {
    pub name: String,
    pub directed: bool,
    /// Whether its file could hold a vertex of degree 0.
    pub holds_zero: bool,
    /// The degrees that occur, rising, each with its number of vertices.
    pub counts: Vec<(u32, u64)>,
    pub fit: Option<FittedTail>,
    pub pair: Option<SnapshotPair>,
}

pub struct RealNetwork {
    pub name: String,
    pub directed: bool,
    pub holds_zero: bool,
    /// The only snapshot, or the later one of a pair.
    pub snapshot: Real,
    pub pair: Option<SnapshotPair>,
    /// The rule that was measured on a pair. One snapshot cannot tell r, and gets the paper's rule
    /// at r = 0, where its tail is heaviest.
    pub model: Params,
    pub measured: Option<Measured>,
    pub verdict: Verdict,
    /// It is measured only once it is asked for.
    pub robustness: Option<Robustness>,
}

impl RealNetwork {
    pub fn new(Dataset { name, directed, holds_zero, counts, fit, pair }: Dataset) -> Self {
        let snapshot = Real::new(&counts, fit);
        let model = pair.as_ref().and_then(|pair| pair.measured_model(directed));
        let model = model.unwrap_or_else(|| snapshot.matching_model(0.0, directed, holds_zero));
        let measured = Measured::of(&snapshot, pair.as_ref());
        let verdict = Verdict::of(&snapshot, holds_zero, pair.as_ref(), &model);
        Self {
            name,
            directed,
            holds_zero,
            snapshot,
            pair,
            model,
            measured,
            verdict,
            robustness: None,
        }
    }

    /// The model whose curve is set against this network.
    pub fn shown_model<'a>(&'a self, settings: &'a Settings) -> &'a Params {
        self.on_the_sliders(settings).unwrap_or(&settings.params)
    }

    /// Its own rule, while the sliders show that in place of the settings'. Those wait unchanged, with
    /// their run and their sweep, until a slider is moved.
    pub fn on_the_sliders(&self, settings: &Settings) -> Option<&Params> {
        (settings.view == View::Real && settings.curve == CurveSource::Data).then_some(&self.model)
    }
}
