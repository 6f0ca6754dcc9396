//! Chooses the ranges of degree and probability that a run is expected to cover. They come from the
//! theory, so they hold still as data arrives.

use crate::model::Rule;
use crate::stats::{round_down, round_up};
use crate::theory::{Curve, Steady};

/// The exact curve is not followed beyond this degree.
const FURTHEST: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent {
    /// The first and last degree on a log axis.
    pub first: usize,
    pub last: usize,
    /// The last degree that can be seen above zero on linear axes.
    pub bulk: usize,
    /// The degree up to which a chart may choose to draw the exact curves, if that is past `last`.
    pub reach: usize,
    /// The highest probability.
    pub peak: f64,
    /// How many vertices the finished histogram will hold.
    pub vertices: f64,
}

impl Extent {
    /// The ranges for `samples` networks of `n` vertices each.
    pub fn new(rule: &Rule, steady: Option<&Steady>, n: usize, samples: u32) -> Self {
        let vertices = n as f64 * f64::from(samples);
        let least = 2 * rule.arrivals.reach();
        let Some(steady) = steady else {
            return Self { first: 1, last: 0, bulk: 2 * least + 10, reach: 0, peak: 1.0, vertices }
                .covering(n);
        };
        // Pooling finds rarer degrees, but no network has hubs much beyond its own last vertex.
        let limit = n.min(FURTHEST);
        let (curve, largest) = largest_hub(steady, n, limit);
        let halves = if samples > 1 { 5 } else { 3 };
        let cap = limit.min(halves * largest / 2 + 5);
        let last = if curve.beyond > 0.03 / vertices {
            cap
        } else {
            curve.reach(0.03 / vertices).min(cap)
        };
        let first = curve.p.iter().skip(1).position(|&p| p * vertices > 0.03).unwrap_or(0) + 1;
        Self {
            first: round_down(first.min(limit / 2) as f64) as usize,
            last: 0,
            bulk: least.max(curve.reach(2e-3)) + 2,
            reach: 0,
            peak: curve.p.iter().copied().fold(0.0, f64::max),
            vertices,
        }
        .covering(last)
    }

    /// Widened, if need be, to take in `degree`.
    pub fn covering(self, degree: usize) -> Self {
        let needed = degree.max(2 * self.first).max(10);
        if needed <= self.last {
            self
        } else {
            Self { last: round_up(needed as f64) as usize, ..self }
        }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            first: self.first.min(other.first),
            last: self.last.max(other.last),
            bulk: self.bulk.max(other.bulk),
            reach: self.reach.max(other.reach),
            peak: self.peak.max(other.peak),
            vertices: self.vertices.max(other.vertices),
        }
    }

    /// How far the exact curves are needed.
    pub fn curve_kmax(&self) -> usize {
        self.last.max(self.bulk).max(self.reach).min(FURTHEST)
    }
}

/// The degree, up to `limit`, that about one of `n` vertices passes, and the curve that it is read from.
/// A tail heavier than k⁻³ would take milliseconds to solve that far, so it is extended by its exponent.
fn largest_hub(steady: &Steady, n: usize, limit: usize) -> (Curve, usize) {
    let share = 1.0 / n as f64;
    let gamma = steady.rule().describe().gamma().filter(|&gamma| gamma < 3.0);
    let curve = steady.curve_leaving(if gamma.is_some() { share.max(1e-3) } else { share }, limit);
    let largest = match gamma {
        Some(gamma) if curve.beyond > share => {
            curve.p.len() as f64 * libm::pow(curve.beyond / share, 1.0 / (gamma - 1.0))
        }
        _ => curve.reach(share) as f64,
    };
    (curve, largest.min(limit as f64) as usize)
}
