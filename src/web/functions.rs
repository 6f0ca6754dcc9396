//! The stateless functions of the JavaScript API.

use super::pairs::Pairs;
use crate::page::settings::{DisplayRole, Settings};
use netchurn_engine::model::schema::Entry;
use netchurn_engine::model::{Params, Role, number};
use netchurn_engine::stats::{Exponent, Tally};
use netchurn_engine::study::batch;
use netchurn_engine::study::curves::{self, RELAX_KMAX, TAU, THEORY_KMAX};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

fn params(pairs: Ts<Pairs>) -> Result<Params, JsError> {
    Ok(pairs.to_rust()?.params()?)
}

#[wasm_bindgen]
pub fn theory(pairs: Ts<Pairs>, kmax: &str) -> Result<Vec<f64>, JsError> {
    Ok(curves::theory(&params(pairs)?, number::whole("kmax", kmax, THEORY_KMAX)?)?)
}

#[wasm_bindgen]
pub fn relax(
    before: Ts<Pairs>,
    after: Ts<Pairs>,
    tau: &str,
    kmax: &str,
) -> Result<Vec<f64>, JsError> {
    let (tau, kmax) = (number::real("tau", tau, TAU)?, number::whole("kmax", kmax, RELAX_KMAX)?);
    Ok(curves::relax(&params(before)?, &params(after)?, tau, kmax)?)
}

#[derive(Serialize, Tsify)]
pub struct Simulated {
    seed: u32,
    totals: Tally,
}

#[wasm_bindgen]
pub fn simulate(pairs: Ts<Pairs>) -> Result<Ts<Simulated>, JsError> {
    let params = params(pairs)?;
    Ok(Simulated { seed: params.seed, totals: batch::simulate(&params)? }.into_ts()?)
}

#[wasm_bindgen(js_name = measureExponent)]
pub fn measure_exponent(pairs: Ts<Pairs>) -> Result<Ts<Exponent>, JsError> {
    Ok(batch::measure_exponent(&params(pairs)?)?.into_ts()?)
}

/// Every setting, from which the build writes their TypeScript types.
#[derive(Serialize, Tsify)]
pub struct Schema {
    params: Vec<Entry<Role>>,
    display: Vec<Entry<DisplayRole>>,
    defaults: Pairs,
}

#[wasm_bindgen]
pub fn schema() -> Result<Ts<Schema>, JsError> {
    let defaults = Pairs::new(Settings::for_page(0)?.values());
    Ok(Schema { params: Params::entries(), display: Settings::entries(), defaults }.into_ts()?)
}
