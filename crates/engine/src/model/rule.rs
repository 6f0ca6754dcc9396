//! The rule of one step, and the rates that follow from it.

use super::{Arrivals, Kernel};

/// What one step of the model does.
#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    /// Vertices removed per arrival.
    pub r: f64,
    pub kernel: Kernel,
    pub arrivals: Arrivals,
    /// Whether a link points from its maker to its target. A degree is then an in-degree.
    pub directed: bool,
    /// The chance that a vertex makes a new link when one that it is linked to leaves.
    pub repair: f64,
}

impl Rule {
    /// The mean number of links that a newcomer brings.
    pub fn c(&self) -> f64 {
        self.arrivals.mean()
    }

    /// The distribution of a newcomer's degree, which is 0 if its links point away from it.
    pub fn newcomers(&self) -> &Arrivals {
        if self.directed { &Arrivals::Fixed(0) } else { &self.arrivals }
    }

    /// How many ends of a link count towards a degree.
    pub fn ends(&self) -> f64 {
        if self.directed { 1.0 } else { 2.0 }
    }

    /// The rate, per turnover, at which the mean degree forgets its past under every kernel.
    pub fn relaxation(&self) -> f64 {
        1.0 + self.r - self.ends() * self.repair * self.r
    }

    /// The links made in a step, by the newcomer and by repair, while the mean degree is `mean`.
    pub fn links_made(&self, mean: f64) -> f64 {
        self.c() + self.repair * self.r * mean
    }

    /// The rate, per link and turnover, at which a vertex loses degree. A directed link is repaired
    /// by its maker, which does nothing for its target.
    pub fn loss(&self) -> f64 {
        if self.directed { self.r } else { self.r * (1.0 - self.repair) }
    }

    /// The mean degree that every kernel relaxes to.
    pub fn mean_degree(&self) -> f64 {
        self.ends() * self.c() / self.relaxation()
    }

    /// The most edges for each vertex that a run settles at, on its way to this rule.
    pub fn density(&self) -> f64 {
        self.c() / self.with_r(self.r.min(1.0)).relaxation()
    }

    /// Whether it is the model as the paper has it, whatever the kernel and the arrivals.
    pub fn is_plain(&self) -> bool {
        !self.directed && self.repair == 0.0
    }

    /// A copy of this rule with another removal rate.
    pub fn with_r(&self, r: f64) -> Self {
        Self { r, ..self.clone() }
    }
}
