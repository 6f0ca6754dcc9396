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

#[derive(Default)]
pub struct StructureSurvey {
    /// The last result, and the number of vertices that the network had then.
    pub latest: Option<(Structure, usize)>,
    /// The work under way, on a copy of the network.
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
        if let Some((measurement, vertices)) = &mut self.pending {
            if let Some(structure) = measurement.advance(SLICE) {
                (self.latest, self.pending) = (Some((structure, *vertices)), None);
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
