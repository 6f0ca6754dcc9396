//! What a command did to the page. TypeScript reacts to this, and never works it out for itself.

use super::messages::Notice;
use super::settings::Settings;
use netchurn_engine::model::Value;

#[derive(Debug, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Change {
    /// Every setting as it now stands, by name.
    pub settings: Vec<(&'static str, Value)>,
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
    pub fn new(before: &Settings, after: &Settings, run: RunEffect, notices: Vec<Notice>) -> Self {
        let settings = after.values();
        let pairs = settings.iter().zip(before.values());
        let changed = pairs.filter(|(new, old)| *new != old).map(|(new, _)| new.0).collect();
        let notices = notices.iter().map(Notice::to_string).collect();
        Self { settings, changed, run, notices }
    }
}
