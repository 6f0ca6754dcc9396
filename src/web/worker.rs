//! What a worker is told, what it does, and what it reports.

use super::pairs::Pairs;
use crate::page::task::{Outcome, Purpose, Task, Work};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Deserialize, Tsify)]
pub struct Job {
    id: u32,
    purpose: Purpose,
    params: Pairs,
    index: u32,
    /// The memory that it needs.
    bytes: f64,
}

impl Job {
    pub fn new(id: u32, task: &Task) -> Self {
        let params = Pairs::new(task.params.field_values());
        Self { id, purpose: task.purpose, params, index: task.index, bytes: task.bytes() }
    }
}

/// Replaces whatever the worker is doing: by a job, or by nothing.
#[derive(Deserialize, Tsify)]
pub struct Order {
    job: Option<Job>,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Report {
    pub id: u32,
    pub outcome: Option<Outcome>,
    /// Why there is no outcome.
    failure: Option<String>,
}

#[wasm_bindgen]
#[derive(Default)]
pub struct Runner {
    job: Option<(u32, Result<Work, crate::Error>)>,
}

#[wasm_bindgen]
impl Runner {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn hear(&mut self, order: Ts<Order>) -> Result<(), JsError> {
        self.job = order.to_rust()?.job.map(|Job { id, purpose, params, index, .. }| {
            (id, params.params().map(|params| Task { purpose, params, index }.start()))
        });
        Ok(())
    }

    #[wasm_bindgen(js_name = isBusy)]
    pub fn is_busy(&self) -> bool {
        self.job.is_some()
    }

    /// Works for about a millisecond, and gives a report once the job is over.
    pub fn advance(&mut self) -> Result<Option<Ts<Report>>, JsError> {
        let Some((id, work)) = &mut self.job else { return Ok(None) };
        let report = match work.as_mut().map_err(|error| error.clone()).and_then(|work| work()) {
            Ok(None) => return Ok(None),
            Ok(Some(outcome)) => Report { id: *id, outcome: Some(outcome), failure: None },
            Err(error) => Report { id: *id, outcome: None, failure: Some(error.to_string()) },
        };
        self.job = None;
        Ok(Some(report.into_ts()?))
    }
}
