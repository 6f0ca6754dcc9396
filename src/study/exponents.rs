//! The exact curves of the exponent view.

use crate::model::Rule;
use crate::stats::log_bins;
use crate::theory::{Regime, Steady, critical_r, margin, mean_degree_at_age};

/// The margin 1/(γ − 1) of a linear kernel, against r.
pub struct Margins {
    /// The r at which γ diverges.
    pub limit: f64,
    /// Ever closer together towards the limit.
    pub points: Vec<(f64, f64)>,
}

impl Margins {
    pub fn new(rule: &Rule) -> Option<Self> {
        let limit = critical_r(rule);
        let rates = (0..=200).map(|i| limit * (1.0 - (1.0 - f64::from(i) / 200.0).powi(4)));
        let points = rates.map(|r| (r, margin(&rule.with_r(r))));
        rule.kernel.is_linear().then(|| Self { limit, points: points.collect() })
    }
}

/// The exact curve's local slope on log-log axes, against degree.
pub struct LocalSlope {
    /// Degree and slope, while the probability has not underflowed.
    pub points: Vec<(f64, f64)>,
    /// The degree that one vertex of the network is expected to exceed, and the slope there.
    pub end: (f64, f64),
    pub gamma: Option<f64>,
    pub n: u32,
}

impl LocalSlope {
    pub const FURTHEST: usize = 30_000;

    pub fn new(steady: &Steady, n: u32) -> Self {
        let curve = steady.curve(Self::FURTHEST + 1);
        let p = &curve.p;
        let slope = |k: usize| (p[k] / p[k + 1]).ln() / (1.0 / k as f64).ln_1p();
        let first = steady.rule().newcomers().reach().max(1);
        let degrees = log_bins(first, Self::FURTHEST, 90, 0).into_iter().map(|bin| bin.first);
        let points = degrees.map(|k| (k as f64, slope(k))).filter(|point| point.1.is_finite());
        let end = curve.reach(1.0 / f64::from(n)).clamp(first, Self::FURTHEST);
        let gamma = Regime::of(steady.rule()).gamma();
        Self { points: points.collect(), end: (end as f64, slope(end)), gamma, n }
    }
}

/// The mean degree at each age, which is known for the linear kernel.
pub fn degree_by_age(rule: &Rule) -> Option<impl Fn(f64) -> f64> {
    rule.kernel.is_linear().then_some(|age| mean_degree_at_age(rule, age))
}
