//! Measures the clustering and mean distance of the network that is drawn, in slices that are short
//! enough to fit between the drawings.

use super::scene::{Edition, Scene};
use netchurn_engine::sim::Network;
use netchurn_structure::{Measurement, Structure};

/// The links that one slice follows, which takes well under a millisecond.
const SLICE: usize = 30_000;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum SurveyState {
    Working,
    /// The last result is of the network as it is.
    Current,
    /// The network has moved on since.
    Stale,
}

/// The structure of the picture's network as it was last measured. It ignores direction.
#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StructureFacts {
    clustering: f64,
    distance: Option<f64>,
}

#[derive(Default)]
pub struct StructureSurvey {
    pub latest: Option<StructureFacts>,
    /// The work under way, on a copy of the network, and the edition that was last copied.
    pending: Option<Measurement>,
    edition: Option<Edition>,
}

impl StructureSurvey {
    /// Does one slice of work. Only if it `may_begin` does it turn to a network that has moved on.
    pub fn advance(
        &mut self,
        network: &Network,
        scene: &mut Scene,
        may_begin: bool,
    ) -> SurveyState {
        let now = Some(scene.edition(network));
        if let Some(measurement) = &mut self.pending {
            if let Some(Structure { clustering, distance, .. }) = measurement.advance(SLICE) {
                (self.latest, self.pending) = (Some(StructureFacts { clustering, distance }), None);
            }
        } else if may_begin && self.edition != now {
            scene.update(network, true);
            self.pending = Measurement::new(scene.vertices.len(), scene.links.iter().copied()).ok();
            self.edition = now;
        }
        match self.pending {
            Some(_) => SurveyState::Working,
            None if self.edition == now => SurveyState::Current,
            None => SurveyState::Stale,
        }
    }
}
