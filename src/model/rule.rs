//! The rule of one step, and the rates that follow from it.

use super::{Arrivals, Kernel};

/// What one step of the model does.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    /// Vertices removed per arrival.
    pub r: f64,
    pub kernel: Kernel,
    pub arrivals: Arrivals,
}

impl Rule {
    /// The mean number of links that a newcomer brings.
    pub fn c(&self) -> f64 {
        self.arrivals.mean()
    }

    /// The mean degree that every kernel relaxes to.
    pub fn mean_degree(&self) -> f64 {
        2.0 * self.c() / (1.0 + self.r)
    }

    /// The same rule at another removal rate.
    pub fn with_r(&self, r: f64) -> Self {
        Self { r, ..self.clone() }
    }
}
