//! One network's worth of work, which a worker does a slice at a time.

use netchurn_engine::model::{Error, Params};
use netchurn_engine::sim::Sample;
use netchurn_engine::stats::Tally;
use netchurn_engine::study::batch::{most_bytes, tally};
use netchurn_engine::study::measure::{Measurement, Measuring};

/// Links made in one slice: about a millisecond's worth.
const SLICE: f64 = 20_000.0;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Purpose {
    /// A small network, to show until there is a larger one.
    Rung,
    /// A sample of the run.
    Sample,
    /// A sample of the sweep.
    Measure,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Task {
    pub purpose: Purpose,
    pub params: Params,
    pub index: u32,
}

#[derive(Debug, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Tally(Tally),
    Measurement(Measurement),
}

/// A task under way. Each call does one slice, and gives the outcome once there is one.
pub type Work = Box<dyn FnMut() -> Result<Option<Outcome>, Error>>;

impl Task {
    /// A generous estimate of the memory that it needs.
    pub fn bytes(&self) -> f64 {
        most_bytes(&self.params, self.purpose == Purpose::Measure)
    }

    pub fn start(&self) -> Work {
        let slice = (SLICE / (self.params.rule().links() + 2.0)) as u64;
        if self.purpose == Purpose::Measure {
            let mut measuring = Measuring::new(&self.params, self.index);
            return Box::new(move || {
                let is_finished = measuring.advance(slice)? == 0;
                Ok(is_finished.then(|| Outcome::Measurement(measuring.measurement(true))))
            });
        }
        let mut sample = Sample::new(&self.params, self.index);
        Box::new(move || {
            sample.advance(slice)?;
            Ok(sample.is_finished().then(|| Outcome::Tally(tally(sample.network()))))
        })
    }
}
