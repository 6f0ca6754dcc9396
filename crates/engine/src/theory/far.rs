//! Solves the far tail of the steady state, at degrees beyond any network. Probabilities underflow
//! there, so only their logarithms are held.

use super::Steady;
use super::steady::padded;
use super::tail::log_amplitude;
use libm::log10;

/// The curve is followed until log₁₀ p falls below this.
const DEEPEST: f64 = -1000.0;
const POINTS_PER_DECADE: f64 = 60.0;

#[derive(Clone, Copy, Debug)]
pub struct FarPoint {
    pub k: f64,
    /// log₁₀ of the share of vertices with this degree...
    pub log_p: f64,
    /// ...and with this degree or more.
    pub log_onward: f64,
}

pub struct FarTail {
    /// The points start at degree 1, are evenly spread in log k, and include every power of ten.
    pub points: Vec<FarPoint>,
    /// γ, and log₁₀ of the power law's amplitude. A shrinking network has neither.
    pub power_law: Option<(f64, f64)>,
}

impl FarTail {
    /// To degree 10⁶, or 10⁵ where each weight costs a fractional power. O(that degree).
    pub fn new(steady: &Steady) -> Self {
        let rule = steady.rule();
        let last = if rule.kernel.is_linear() { 6 } else { 5 };
        let mut points = Vec::new();
        for decades in 3..=last {
            points = points_to(steady, decades);
            if let Some(end) = points.iter().position(|point| point.log_p < DEEPEST) {
                points.truncate(end + 1);
                break;
            }
        }
        let amplitude = log_amplitude(steady).map(|log| log / std::f64::consts::LN_10);
        Self { points, power_law: rule.describe().gamma().zip(amplitude) }
    }

    /// The point beyond which a network of 10^`log_size` vertices has less than one, if it is in range.
    pub fn end_of(&self, log_size: f64) -> Option<FarPoint> {
        self.points.iter().find(|point| point.log_onward < -log_size).copied()
    }

    /// How steeply the curve falls at its last point, on log-log axes.
    pub fn last_slope(&self) -> Option<f64> {
        let [.., a, b] = self.points[..] else { return None };
        Some((a.log_p - b.log_p) / log10(b.k / a.k))
    }
}

fn points_to(steady: &Steady, decades: u32) -> Vec<FarPoint> {
    let rule = steady.rule();
    let steps = 0..=(POINTS_PER_DECADE * f64::from(decades)) as u32;
    let mut degrees: Vec<usize> =
        steps.map(|i| libm::exp10(f64::from(i) / POINTS_PER_DECADE).round() as usize).collect();
    degrees.dedup();

    // As far as newcomers reach, the ordinary solution serves.
    let anchor = rule.newcomers().probabilities().len();
    let near = steady.curve(anchor);
    let onward = near.cumulative();
    let (inner, outer) = degrees.split_at(degrees.partition_point(|&k| k <= anchor));
    let mut points: Vec<FarPoint> = (inner.iter().filter(|&&k| near.p[k] > 0.0))
        .map(|&k| FarPoint { k: k as f64, log_p: log10(near.p[k]), log_onward: log10(onward[k]) })
        .collect();
    if near.p[anchor] == 0.0 {
        return points;
    }

    // Beyond, p_k ÷ p_(k−1) comes from the chain's elimination, run downwards as a continued
    // fraction. `fall` is log₁₀ (p_top ÷ p_k), less a `product` that is folded into it in time.
    let up = |k: usize| steady.gain() * rule.kernel.weight(k as f64);
    let loss = steady.loss();
    let top = padded(10usize.pow(decades), rule.arrivals.reach());
    let (mut lost, mut rate, mut fall, mut product, mut onward) = (0.0, 0.0, 0.0, 1.0, 1.0);
    let (mut wanted, mut found) = (outer.iter().rev().peekable(), Vec::new());
    for k in (anchor + 1..=top).rev() {
        if wanted.next_if_eq(&&k).is_some() {
            found.push((k, fall + log10(product), onward));
        }
        let drain = 1.0 + rate * lost;
        let pivot = 1.0 / (drain + loss * k as f64);
        (lost, rate) = (drain * pivot, up(k - 1));
        (product, onward) = (product * rate * pivot, 1.0 + onward * rate * pivot);
        if !(1e-100..1e100).contains(&product) {
            (fall, product) = (fall + log10(product), 1.0);
        }
    }
    let log_top = log10(near.p[anchor]) + fall + log10(product);
    points.extend(found.into_iter().rev().map(|(k, fall, onward)| FarPoint {
        k: k as f64,
        log_p: log_top - fall,
        log_onward: log_top - fall + log10(onward),
    }));
    points
}
