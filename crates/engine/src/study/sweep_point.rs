//! Combines the samples at one r of a sweep into an estimate of γ, beside the theory's value.

use super::measure::Measurement;
use crate::model::{Rule, Tail};
use crate::stats::{AgeProfile, FitRange, Interval, TailFit};
use std::collections::BTreeMap;

/// The measurements at one r. In whichever order they come, they give the same row.
pub struct Point {
    pub r: f64,
    pub ages: AgeProfile,
    exact: Option<f64>,
    /// The margin and the fit of each sample, by its index.
    pub samples: BTreeMap<u32, (Option<f64>, Option<TailFit>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub r: f64,
    /// The steady state's γ.
    pub exact: Option<f64>,
    pub samples: u32,
    /// The measured 1/(γ − 1).
    pub margin: Option<Interval>,
    pub fit: Option<FitRange>,
}

impl Point {
    pub fn new(rule: &Rule) -> Self {
        let exact = rule.describe().solvers.steady.and_then(Tail::gamma);
        Self { r: rule.r, ages: AgeProfile::default(), exact, samples: BTreeMap::new() }
    }

    pub fn add(&mut self, index: u32, measurement: &Measurement) {
        if self.samples.insert(index, (measurement.margin, measurement.fit)).is_none() {
            self.ages.add(&measurement.ages);
        }
    }

    pub fn row(&self) -> Row {
        let margins: Vec<f64> = self.samples.values().filter_map(|sample| sample.0).collect();
        let fits: Vec<TailFit> = self.samples.values().filter_map(|sample| sample.1).collect();
        Row {
            r: self.r,
            exact: self.exact,
            samples: self.samples.len() as u32,
            margin: Interval::of(&margins),
            fit: FitRange::of(&fits),
        }
    }
}
