//! The ranges of the phase diagram.

use super::Settings;
use netchurn_engine::model::Params;
use netchurn_engine::stats::round_up;
use netchurn_plot::phase::Against;

/// They widen to hold the mark. They do not narrow with it, or a drag would move the ground under
/// the pointer.
#[derive(Clone, Copy, Default)]
pub struct PhaseAxes {
    pub widest: f64,
    pub top: f64,
}

impl PhaseAxes {
    pub fn new(settings: &Settings) -> Self {
        let top = match settings.phase {
            // With directed links the boundary meets r = 1 halfway up.
            Against::Offset => settings.params.rule().links().ceil().min(most(settings)),
            // At r = 1, γ has fallen to 3 by there.
            Against::Internal => settings.params.rule().c().ceil().min(most(settings)),
            Against::Repair => most(settings),
        };
        Self { widest: 1.0, top }.holding(settings)
    }

    /// The ranges after a change of the settings from `before`.
    pub fn after(self, before: &Settings, settings: &Settings) -> Self {
        let frame =
            |settings: &Settings| (settings.view, settings.phase, settings.params.rule().c());
        if frame(before) == frame(settings) { self.holding(settings) } else { Self::new(settings) }
    }

    fn holding(self, settings: &Settings) -> Self {
        let (r, height) = (settings.params.r, settings.phase.value_in(&settings.params.rule()));
        let top =
            if height > self.top { round_up(1.1 * height).min(most(settings)) } else { self.top };
        Self { widest: self.widest.max(r.ceil()), top }
    }
}

/// The highest value that the parameter of the upright axis can take.
fn most(settings: &Settings) -> f64 {
    let entry = Params::entries().into_iter().find(|entry| entry.name == settings.phase.name());
    entry.and_then(|entry| entry.range).map_or(1.0, |range| range[1])
}
