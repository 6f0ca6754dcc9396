//! Which kind of tail a rule leads to.

use crate::model::Rule;

/// Margins this small are rounding errors in zero.
const CRITICAL: f64 = 1e-14;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Regime {
    PowerLaw { gamma: f64 },
    StretchedExponential,
    Exponential,
    FasterThanExponential,
    NoSteadyState,
}

impl Regime {
    pub fn of(rule: &Rule) -> Self {
        let kernel = rule.kernel;
        if kernel.is_superlinear() {
            Self::NoSteadyState
        } else if kernel.is_linear() {
            match margin(rule) {
                d if d > CRITICAL => Self::PowerLaw { gamma: 1.0 + 1.0 / d },
                d if d < -CRITICAL => Self::Exponential,
                _ => Self::StretchedExponential,
            }
        } else if rule.r > 0.0 {
            // Losses grow in proportion to degree and gains more slowly, so losses win by ever more.
            Self::FasterThanExponential
        } else if kernel.is_uniform() {
            Self::Exponential
        } else {
            Self::StretchedExponential
        }
    }

    pub fn gamma(self) -> Option<f64> {
        if let Self::PowerLaw { gamma } = self { Some(gamma) } else { None }
    }
}

/// Under the linear kernel, the links gained less the links lost, per link and turnover.
/// Where it is positive it equals 1/(γ − 1).
pub fn margin(rule: &Rule) -> f64 {
    // c/(⟨k⟩ + offset) − r, arranged so that nothing cancels as r → 1 without an offset.
    let (c, r, offset) = (rule.c(), rule.r, rule.kernel.offset);
    (c * (1.0 - r) - r * (1.0 + r) * offset) / (2.0 * c + (1.0 + r) * offset)
}

/// The r at which the linear kernel's margin vanishes and γ diverges.
#[cfg(any(test, target_arch = "wasm32"))]
pub fn critical_r(rule: &Rule) -> f64 {
    let (c, offset) = (rule.c(), rule.kernel.offset);
    2.0 * c / (offset + c + ((offset + c).powi(2) + 4.0 * offset * c).sqrt())
}

/// Under the linear kernel, the mean degree of vertices that arrived `age` turnovers ago.
#[cfg(any(test, target_arch = "wasm32"))]
pub fn mean_degree_at_age(rule: &Rule, age: f64) -> f64 {
    let d = margin(rule);
    let growth = if d == 0.0 { age } else { libm::expm1(d * age) / d };
    rule.c() + (rule.c() * d + (d + rule.r) * rule.kernel.offset) * growth
}
