//! Confidence intervals over independent samples.

use statrs::distribution::{ContinuousCDF, StudentsT};

/// A mean with its 95% Student's t interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Interval {
    /// `None` for fewer than two values.
    pub fn of(values: &[f64]) -> Option<Self> {
        let count = values.len() as f64;
        let t = StudentsT::new(0.0, 1.0, count - 1.0).ok()?.inverse_cdf(0.975);
        let mean = values.iter().sum::<f64>() / count;
        let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
        let half = t * (squares / (count - 1.0) / count).sqrt();
        Some(Self { mean, low: mean - half, high: mean + half })
    }
}

/// A measured power-law exponent with its 95% interval.
///
/// `high` is infinite where the data only say "at least `low`", and `gamma` and `low` are too
/// where old vertices turned out no richer than young ones.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exponent {
    /// The estimate.
    pub gamma: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end of the interval.
    pub high: f64,
}

// The type is public in the `netchurn` crate, and these methods are not.
#[doc(hidden)]
impl Exponent {
    /// Converts an interval for the margin 1/(γ − 1) into one for γ.
    pub fn from_margin(margin: Interval) -> Self {
        let gamma = |margin: f64| if margin > 0.0 { 1.0 + 1.0 / margin } else { f64::INFINITY };
        Self { gamma: gamma(margin.mean), low: gamma(margin.high), high: gamma(margin.low) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_uses_students_t() {
        let interval = Interval::of(&[1.0, 3.0]).unwrap();
        assert!((interval.high - 2.0 - 12.7062).abs() < 1e-3);
        assert_eq!(Interval::of(&[1.0]), None);
        let many: Vec<f64> = (0..100_000).map(|i| f64::from(i % 2 * 2 - 1)).collect();
        assert!((Interval::of(&many).unwrap().high * 1e5f64.sqrt() - 1.96).abs() < 1e-3);
    }

    #[test]
    fn a_margin_that_reaches_zero_leaves_gamma_open() {
        let exponent = Exponent::from_margin(Interval { mean: 0.25, low: -0.1, high: 0.5 });
        assert_eq!(exponent, Exponent { gamma: 5.0, low: 3.0, high: f64::INFINITY });
    }
}
