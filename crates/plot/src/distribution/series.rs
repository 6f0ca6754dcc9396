//! Turns a distribution into points. Measured and exact ones take the same path, so they are
//! always binned alike.

use super::{Form, sparse};
use netchurn_engine::stats::{Bin, Tally};
use netchurn_engine::theory::Curve;

/// A distribution in one of the chart's forms.
pub struct Series {
    form: Form,
    /// By degree: probabilities, or in the cumulative form their sums from the top.
    values: Vec<f64>,
    /// How many vertices were counted, if it is measured. The degrees past `values` then have none
    /// of it, rather than an unknown amount.
    pub vertices: Option<f64>,
    /// The bins that hold vertices, but too few for a dot. Only the binned form has any.
    pub sparse: Vec<Bin>,
}

impl Series {
    pub fn exact(curve: &Curve, form: Form) -> Self {
        let values = if form == Form::Cumulative { curve.cumulative() } else { curve.p.clone() };
        Self { form, values, vertices: None, sparse: Vec::new() }
    }

    /// The dots of a histogram with these `bins`.
    pub fn measured(tally: &Tally, form: Form, bins: &[Bin]) -> Self {
        let p = (0..tally.counts.len()).map(|k| tally.share(k)).collect();
        let exact = Self::exact(&Curve { p, beyond: 0.0 }, form);
        let mut series = Self { vertices: Some(tally.vertices as f64), ..exact };
        if form == Form::Binned {
            let counts: Vec<f64> =
                bins.iter().map(|bin| bin.of(&tally.counts).iter().sum::<u64>() as f64).collect();
            let has_dot = sparse::has_dot(&counts);
            let sparse = (0..bins.len()).filter(|&i| counts[i] > 0.0 && !has_dot[i]);
            series.sparse = sparse.map(|i| bins[i]).collect();
        }
        series
    }

    /// The share of all vertices that a bin's point stands for; NaN if unknown.
    pub fn share(&self, bin: Bin) -> f64 {
        if bin.last >= self.values.len() && self.vertices.is_none() {
            f64::NAN
        } else if self.form == Form::Cumulative {
            bin.of(&self.values).first().copied().unwrap_or(0.0)
        } else {
            bin.of(&self.values).iter().fold(0.0, |sum, p| sum + p)
        }
    }

    pub fn point(&self, bin: Bin) -> (f64, f64) {
        match self.form {
            Form::Cumulative => (bin.first as f64, self.share(bin)),
            _ => (bin.centre(), self.share(bin) / bin.width()),
        }
    }

    pub fn points(&self, bins: &[Bin]) -> impl Iterator<Item = (f64, f64)> {
        bins.iter().map(|&bin| self.point(bin))
    }

    /// The points of the bins that hold enough vertices for a dot.
    pub fn dots(&self, bins: &[Bin]) -> impl Iterator<Item = (f64, f64)> {
        let dotted = bins.iter().filter(|bin| !self.sparse.contains(bin));
        dotted.map(|&bin| self.point(bin)).filter(|point| point.1 > 0.0)
    }

    /// The degrees of the vertices that no dot stands for.
    pub fn ticks(&self) -> impl Iterator<Item = f64> {
        let degrees = self.sparse.iter().flat_map(|bin| bin.first..=bin.last);
        degrees.filter(|&k| self.values.get(k).is_some_and(|&share| share > 0.0)).map(|k| k as f64)
    }
}
