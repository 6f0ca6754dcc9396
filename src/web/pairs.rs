//! Settings as they cross the boundary.

use crate::page::settings::Settings;
use netchurn_engine::model::Params;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Names and texts, so that one parser judges every value.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Pairs(Vec<(String, String)>);

impl Pairs {
    pub fn new(pairs: Vec<(&str, String)>) -> Self {
        Self(pairs.into_iter().map(|(name, text)| (name.into(), text)).collect())
    }

    pub fn borrowed(&self) -> Vec<(&str, &str)> {
        self.0.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect()
    }

    /// The page's own settings are accepted too, so that one object serves `mount` and the functions.
    pub fn params(&self) -> Result<Params, crate::Error> {
        Ok(Settings::new()?.with(self.borrowed())?.params)
    }
}
