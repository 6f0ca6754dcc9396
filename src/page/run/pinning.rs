//! Turns a run into a pin.

use super::Run;
use crate::page::pins::Pin;
use netchurn_engine::study::forecast::Companion;

impl Run {
    /// What the run shows at this moment.
    pub fn pin(&self) -> Pin {
        let prediction = self.forecast.prediction();
        let moving = prediction.filter(|theory| matches!(theory.companion, Companion::Ahead(_)));
        let changed = self.history.changes.last().copied().unwrap_or(self.sample.phase_start());
        let turnovers = (self.network().tau() - changed).max(0.0);
        let moving = moving.map(|theory| (turnovers, theory.exact));
        Pin::new(self.shown_params(), self.shown().as_ref(), moving)
    }
}
