//! The counts over many seeds, as a JavaScript class.

use super::page::{Js, js};
use super::pairs::Pairs;
use crate::page::spread::{Spread, SpreadRow};
use netchurn_engine::model::number;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(serde::Serialize, Tsify)]
pub struct SpreadRows(Vec<SpreadRow>);

#[wasm_bindgen]
pub struct SeedSpread(Spread);

#[wasm_bindgen]
impl SeedSpread {
    /// `least` is as it was typed.
    #[wasm_bindgen(constructor)]
    pub fn new(params: Ts<Pairs>, least: &str) -> Result<SeedSpread, JsError> {
        let least = number::whole("the number of links", least, 1..=1_000_000)?;
        Ok(Self(Spread::new(&params.to_rust()?.params()?, least as usize)))
    }

    pub fn advance(&mut self) -> Result<usize, JsError> {
        Ok(self.0.advance()?)
    }

    pub fn rows(&self) -> Js<SpreadRows> {
        js(SpreadRows(self.0.rows()))
    }
}
