//! The steady state of the rate equation.

use super::Curve;
use super::chain::Chain;
use super::normaliser::normaliser;
use crate::model::{Error, Rule};

/// The steady state of one rule.
#[derive(Clone)]
pub struct Steady {
    rule: Rule,
    z: f64,
}

impl Steady {
    /// Fails for a power above 1, where there is none.
    pub fn new(rule: &Rule) -> Result<Self, Error> {
        require_solvable(rule)?;
        Ok(Self { rule: rule.clone(), z: normaliser(rule) })
    }

    pub fn rule(&self) -> &Rule {
        &self.rule
    }

    /// A vertex gains links at this rate per unit of weight: c ÷ Z.
    pub fn gain(&self) -> f64 {
        self.rule.c() / self.z
    }

    /// p₀ … p_kmax, each to a relative 1e-9 or better unless it underflows. O(kmax + c).
    pub fn curve(&self, kmax: usize) -> Curve {
        let top = padded(kmax, self.rule.arrivals.reach());
        let mut chain = Chain::default();
        for k in (0..=top).map(|k| k as f64) {
            chain.push(self.gain() * self.rule.kernel.weight(k), self.rule.r * k);
        }
        let mut p = self.rule.arrivals.probabilities();
        p.resize(top + 1, 0.0);
        chain.balance(1.0, &mut p);
        // The last state holds on to everything that would have gone further.
        let beyond = p.drain(kmax + 1..).sum();
        Curve { p, beyond }
    }

    /// The lowest degree that at most a `share` of the vertices exceed, or `limit` if that is less.
    pub fn reach(&self, share: f64, limit: usize) -> usize {
        let mut kmax = limit.min(512);
        loop {
            let curve = self.curve(kmax);
            if curve.beyond <= share || kmax == limit {
                return curve.cumulative().partition_point(|&sum| sum > share).saturating_sub(1);
            }
            kmax = limit.min(4 * kmax);
        }
    }
}

/// How far to solve so that the truncation spoils nothing up to `kmax`. Its effect fades slowest
/// at r = 1, where a margin of 25 in √k damps it by e⁻¹⁰⁰.
pub fn padded(kmax: usize, arrivals_reach: usize) -> usize {
    (kmax.isqrt() + 26).pow(2) + 20 * arrivals_reach
}

pub fn require_solvable(rule: &Rule) -> Result<(), Error> {
    if !rule.kernel.is_superlinear() {
        return Ok(());
    }
    Err(Error::invalid("power", "from 0 to 1 for an exact curve", &rule.kernel.power.to_string())
        .because("above 1 a hub runs away, and there is no steady state"))
}
