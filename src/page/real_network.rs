//! The real network on show. The reader has measured it, and the page holds only its figures.

use super::settings::{CurveSource, Settings};
use netchurn_engine::model::Params;
use netchurn_engine::study::real_network::{Contrast, FittedTail, Real, SnapshotPair};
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
    /// A pair's removal rate, as a slider can hold it.
    pub r: Option<f64>,
    /// Against the model at that rate, or else at r = 0, where its tail is heaviest.
    pub contrast: Option<Contrast>,
    /// It is measured only once it is asked for.
    pub robustness: Option<Robustness>,
}

impl RealNetwork {
    pub fn new(Dataset { name, directed, holds_zero, counts, fit, pair }: Dataset) -> Self {
        let snapshot = Real::new(&counts, fit);
        let r = pair.as_ref().and_then(SnapshotPair::r).map(|r| (r.min(2.0) * 1e4).round() / 1e4);
        let model = snapshot.matching_model(r.unwrap_or(0.0), directed, holds_zero);
        let contrast = snapshot.contrast(&model, holds_zero);
        Self { name, directed, holds_zero, snapshot, pair, r, contrast, robustness: None }
    }

    /// The paper's model with this network's own c and direction. One snapshot cannot tell r, so
    /// that then comes from the slider.
    pub fn own_model(&self, settings: &Settings) -> Params {
        let r = self.r.unwrap_or(settings.params.r);
        self.snapshot.matching_model(r, self.directed, self.holds_zero)
    }

    /// The model whose curve is set against this network.
    pub fn shown_model(&self, settings: &Settings) -> Params {
        match settings.curve {
            CurveSource::Data => self.own_model(settings),
            CurveSource::Sliders => settings.params.clone(),
        }
    }
}
