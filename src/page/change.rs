//! What a command did to the page. TypeScript reacts to this, and never works it out for itself.

use super::settings::Settings;

#[derive(Debug, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Change {
    /// Every setting as it now stands, by name and as text.
    pub settings: Vec<(&'static str, String)>,
    /// The names of those whose value is different.
    pub changed: Vec<&'static str>,
    pub run: RunEffect,
    /// Whatever the user should be told: the faults of a link, or a side effect of a change.
    pub notices: Vec<String>,
}

/// What became of the simulated network.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum RunEffect {
    Untouched,
    /// The same network carries on under the new rule.
    Kept,
    Restarted,
}

impl Change {
    pub fn new(before: &Settings, after: &Settings, run: RunEffect, notices: Vec<String>) -> Self {
        let settings = after.pairs();
        let pairs = settings.iter().zip(before.pairs());
        let changed = pairs.filter(|(new, old)| *new != old).map(|(new, _)| new.0).collect();
        Self { settings, changed, run, notices }
    }
}
