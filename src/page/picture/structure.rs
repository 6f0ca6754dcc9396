//! Measures the components, clustering and mean distance of the picture's network, in slices that
//! are short enough to fit between the drawings.

use super::scene::Scene;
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

/// The structure of the picture's network as it was last measured, when it had so many `vertices`.
#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct StructureFacts {
    vertices: usize,
    components: u32,
    largest: u32,
    clustering: f64,
    distance: Option<f64>,
}

#[derive(Default)]
pub struct StructureSurvey {
    pub latest: Option<StructureFacts>,
    /// The work under way, on a copy of the network, and that copy's number of vertices.
    pending: Option<(Measurement, usize)>,
    /// The network's step when that copy was made.
    step: Option<u64>,
}

impl StructureSurvey {
    /// Does one slice of work. Only if it `may_begin` does it turn to a network that has moved on.
    pub fn advance(
        &mut self,
        network: &Network,
        scene: &mut Scene,
        may_begin: bool,
    ) -> SurveyState {
        if let Some((ref mut measurement, vertices)) = self.pending {
            if let Some(found) = measurement.advance(SLICE) {
                let Structure { components, clustering, distance, .. } = found;
                let largest = found.largest_component;
                let facts = StructureFacts { vertices, components, largest, clustering, distance };
                (self.latest, self.pending) = (Some(facts), None);
            }
        } else if may_begin && self.step != Some(network.steps()) {
            scene.update(network, true);
            let (vertices, links) = (scene.vertices.len(), scene.links.iter().copied());
            self.pending = Measurement::new(vertices, links).ok().map(|work| (work, vertices));
            self.step = Some(network.steps());
        }
        match self.pending {
            Some(_) => SurveyState::Working,
            None if self.step == Some(network.steps()) => SurveyState::Current,
            None => SurveyState::Stale,
        }
    }
}
