//! Settings as they cross the boundary.

use crate::page::settings::Settings;
use netchurn_engine::model::{Params, Value};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Names and values.
#[derive(Serialize, Deserialize, Tsify)]
pub struct Pairs(Vec<(String, Value)>);

impl Pairs {
    pub fn new(pairs: Vec<(&str, Value)>) -> Self {
        Self(pairs.into_iter().map(|(name, value)| (name.into(), value)).collect())
    }

    pub fn borrowed(&self) -> Vec<(&str, Value)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.clone())).collect()
    }

    /// The page's own settings are accepted too, so that one object serves `mount` and the functions.
    pub fn params(&self) -> Result<Params, crate::Error> {
        Ok(Settings::new()?.with(self.borrowed())?.params)
    }
}
