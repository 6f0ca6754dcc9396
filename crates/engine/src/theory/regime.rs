//! Classifies a rule by the kind of tail that it leads to, such as a power law or an exponential.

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
    // Links made ÷ (⟨k⟩ + offset) − loss, arranged so that nothing cancels as r → 1 without an offset.
    let (c, r, offset, rate) = (rule.c(), rule.r, rule.kernel.offset, rule.relaxation());
    let surplus = if rule.directed { 1.0 } else { 1.0 - r + 2.0 * rule.repair * r };
    (c * surplus - rule.loss() * rate * offset) / (rule.ends() * c + rate * offset)
}

/// The least r at which the linear kernel's margin vanishes and γ diverges. It may be above 1, and
/// is infinite where there is none.
pub fn critical_r(rule: &Rule) -> f64 {
    let (c, offset) = (rule.c(), rule.kernel.offset);
    // The margin has the sign of c − linear·r − square·r².
    let (drag, unrepaired) = (rule.with_r(1.0).loss() * offset, 1.0 - rule.ends() * rule.repair);
    let linear = drag + if rule.directed { 0.0 } else { c * unrepaired };
    let square = drag * unrepaired;
    let divisor = linear + (linear.powi(2) + 4.0 * square * c).sqrt();
    if divisor > 0.0 { 2.0 * c / divisor } else { f64::INFINITY }
}

/// Under the linear kernel, the mean degree of vertices that arrived `age` turnovers ago.
pub fn mean_degree_at_age(rule: &Rule, age: f64) -> f64 {
    let d = margin(rule);
    let growth = if d == 0.0 { age } else { libm::expm1(d * age) / d };
    let first = rule.newcomers().mean();
    first + (first * d + (d + rule.loss()) * rule.kernel.offset) * growth
}
