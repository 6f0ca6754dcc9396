//! What a worker is told, and what it does.

use super::pairs::Pairs;
use crate::sim::Sample;
use crate::study::measure::Measurement;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Deserialize, Tsify)]
pub struct Job {
    pub params: Pairs,
    pub index: u32,
}

#[wasm_bindgen(js_name = measureSample)]
pub fn measure_sample(job: Ts<Job>) -> Result<Ts<Measurement>, JsError> {
    let Job { params, index } = job.to_rust()?;
    let sample = Sample::complete(&params.params()?, index, drop)?;
    Ok(Measurement::of(sample.network(), true).into_ts()?)
}
