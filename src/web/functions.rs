//! The stateless functions of the JavaScript API, and the worker's one job.

use super::{borrowed, from_js, to_js};
use crate::model::{Params, number};
use crate::page::settings::Settings;
use crate::sim::Sample;
use crate::study::curves::{RELAX_KMAX, TAU, THEORY_KMAX};
use crate::study::measure::Measurement;
use wasm_bindgen::prelude::*;

/// The page's own settings are accepted too, so that one object serves `mount` and the functions.
fn params(pairs: JsValue) -> Result<Params, JsError> {
    Ok(Settings::new()?.with(borrowed(&from_js(pairs)?))?.params)
}

#[wasm_bindgen]
pub fn theory(pairs: JsValue, kmax: &str) -> Result<Vec<f64>, JsError> {
    Ok(crate::theory(&params(pairs)?, number::whole("kmax", kmax, THEORY_KMAX)?)?)
}

#[wasm_bindgen]
pub fn relax(before: JsValue, after: JsValue, tau: &str, kmax: &str) -> Result<Vec<f64>, JsError> {
    let (tau, kmax) = (number::real("tau", tau, TAU)?, number::whole("kmax", kmax, RELAX_KMAX)?);
    Ok(crate::relax(&params(before)?, &params(after)?, tau, kmax)?)
}

#[wasm_bindgen]
pub fn simulate(pairs: JsValue) -> Result<JsValue, JsError> {
    let params = params(pairs)?;
    to_js(&(params.seed, crate::simulate(&params)?))
}

#[wasm_bindgen(js_name = measureExponent)]
pub fn measure_exponent(pairs: JsValue) -> Result<JsValue, JsError> {
    to_js(&crate::measure_exponent(&params(pairs)?)?)
}

#[wasm_bindgen(js_name = measureSample)]
pub fn measure_sample(pairs: JsValue, index: u32) -> Result<JsValue, JsError> {
    to_js(&Measurement::of(Sample::complete(&params(pairs)?, index, drop)?.network(), true))
}
