//! Turns a distribution into points. Measured and exact ones take the same path, so they are
//! always binned alike.

use super::Form;
use crate::toolkit::Point;
use netchurn_engine::stats::{Bin, Tally};
use netchurn_engine::theory::Curve;

/// A distribution in one of the chart's forms.
pub struct Series {
    form: Form,
    /// By degree: probabilities, or in the cumulative form their sums from the top.
    values: Vec<f64>,
    /// Whether the degrees past `values` have none of it, rather than an unknown amount.
    is_whole: bool,
}

impl Series {
    pub fn exact(curve: &Curve, form: Form) -> Self {
        let values = if form == Form::Cumulative { curve.cumulative() } else { curve.p.clone() };
        Self { form, values, is_whole: false }
    }

    pub fn measured(tally: &Tally, form: Form) -> Self {
        let p = (0..tally.counts.len()).map(|k| tally.share(k)).collect();
        Self { is_whole: true, ..Self::exact(&Curve { p, beyond: 0.0 }, form) }
    }

    /// The share of all vertices that a bin's point stands for; NaN if unknown.
    pub fn share(&self, bin: Bin) -> f64 {
        if bin.last >= self.values.len() && !self.is_whole {
            f64::NAN
        } else if self.form == Form::Cumulative {
            bin.of(&self.values).first().copied().unwrap_or(0.0)
        } else {
            bin.of(&self.values).iter().fold(0.0, |sum, p| sum + p)
        }
    }

    pub fn point(&self, bin: Bin) -> Point {
        match self.form {
            Form::Cumulative => (bin.first as f64, self.share(bin)),
            _ => (bin.centre(), self.share(bin) / bin.width()),
        }
    }

    pub fn points(&self, bins: &[Bin]) -> impl DoubleEndedIterator<Item = Point> {
        bins.iter().map(|&bin| self.point(bin))
    }
}
