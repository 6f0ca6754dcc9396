//! The one place that decides what "Hide the answer" hides.
//!
//! Charts, readouts and words get the theory only from an [`Answer`], and a measurement that would
//! give it away only from [`Findings`]. What is hidden is thus gone before anything can word it.
//! `tests/node/layers.test.js` holds them to that.

use super::pins::{Pin, PinCurves};
use super::real_network::RealNetwork;
use super::run::Run;
use super::settings::Hidden;
use super::state::PageState;
use netchurn_engine::model::{Params, Rule, Tail};
use netchurn_engine::study::exponents::{LocalSlope, Margins, degree_by_age, expected_course};
use netchurn_engine::study::forecast::Prediction;
use netchurn_engine::study::real_network::{Contrast, FittedTail, as_filed};
use netchurn_engine::study::sweep_point::Row;
use netchurn_engine::theory::{Curve, FarTail, Steady};
use netchurn_plot::distribution::Binned;

#[derive(Clone, Copy)]
pub struct Answer<'a> {
    run: &'a Run,
    pin_curves: &'a PinCurves,
}

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Regime {
    PowerLaw { gamma: f64 },
    StretchedExponential,
    Exponential,
    FasterThanExponential,
    NoSteadyState,
}

/// The theory's figures for the run on show.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ExactFigures {
    regime: Regime,
    /// Where the linear kernel's power law ends. It may be above 1, and is infinite if it never does.
    critical_r: f64,
    /// Whether γ is so near 2 that hubs run out of vertices, and the dots depart from the curve.
    pub hubs_saturate: bool,
    /// Under a linear kernel, the links that a hub gains and loses in a turnover, for each that it has.
    balance: Option<[f64; 2]>,
    steady_mean_degree: f64,
    /// Where the exact curve moves, its mean degree now.
    moving_mean_degree: Option<f64>,
    /// The share of vertices of degree 0: with directed links, those that nothing points to.
    isolated: Option<f64>,
}

/// The measurements of γ. A tail fit of the model's own networks misses γ, and so is never hidden.
#[derive(Clone, Copy)]
pub struct Findings(());

impl PageState {
    pub fn answer(&self) -> Option<Answer<'_>> {
        let answer = Answer { run: self.runs.shown(), pin_curves: &self.pin_curves };
        (self.settings.hide == Hidden::Nothing).then_some(answer)
    }

    pub fn findings(&self) -> Option<Findings> {
        (self.settings.hide != Hidden::Answer).then_some(Findings(()))
    }

    /// The sweep's rows without what is hidden, each with whether it is rough.
    pub fn sweep_rows(&self) -> Vec<(Row, bool)> {
        let mut rows = self.sweeps.present.rows();
        for (row, _) in &mut rows {
            (row.exact, row.margin) =
                (self.answer().and(row.exact), self.findings().and(row.margin));
        }
        rows
    }
}

impl Findings {
    pub fn tail_fit(self, real: &RealNetwork) -> Option<&(FittedTail, Curve)> {
        real.snapshot.fit.as_ref()
    }

    /// A pair of snapshots' r, and its γ with the ends of the interval.
    pub fn measured_exponent(self, real: &RealNetwork) -> Option<[f64; 4]> {
        real.pair.as_ref()?.point
    }
}

impl<'a> Answer<'a> {
    pub fn figures(self) -> ExactFigures {
        let (params, forecast) = (self.run.params(), self.run.forecast());
        let description = params.rule().describe();
        ExactFigures {
            regime: match description.solvers.steady {
                Some(Tail::PowerLaw { gamma }) => Regime::PowerLaw { gamma },
                Some(Tail::StretchedExponential) => Regime::StretchedExponential,
                Some(Tail::Exponential) => Regime::Exponential,
                Some(_) => Regime::FasterThanExponential,
                None => Regime::NoSteadyState,
            },
            critical_r: self.critical_r(&params.rule()),
            hubs_saturate: self.steady().is_some_and(|steady| steady.saturates(params.n.into())),
            balance: description.balance.map(|rates| [rates.margin + rates.loss, rates.loss]),
            steady_mean_degree: description.rates.mean_degree,
            moving_mean_degree: forecast.moving_mean_degree(),
            isolated: self.prediction().and_then(|theory| theory.exact.p.first().copied()),
        }
    }

    /// The exact degree distribution of the run on show.
    pub fn prediction(self) -> Option<Prediction<'a>> {
        self.run.forecast().prediction()
    }

    pub fn far_tail(self) -> Option<&'a FarTail> {
        self.run.forecast().far_tail()
    }

    pub fn local_slope(self) -> Option<&'a LocalSlope> {
        self.run.forecast().local_slope(self.run.params().n)
    }

    /// A pin's steady curve, or else the moving one that it stores.
    pub fn pinned_curves(self, pin: &'a Pin) -> (Option<&'a Curve>, Option<&'a Binned>) {
        match &pin.moment {
            Some(moment) => (None, Some(&moment.curve)),
            None => (self.pin_curves.steady(&pin.params), None),
        }
    }

    pub fn gamma(self, rule: &Rule) -> Option<f64> {
        rule.describe().gamma()
    }

    /// γ under the present rule at each of these removal `rates`: NaN where there is no power law.
    pub fn gammas(self, rates: &[f64]) -> Vec<f64> {
        let rule = self.run.params().rule();
        rates.iter().map(|&r| self.gamma(&rule.with_r(r)).unwrap_or(f64::NAN)).collect()
    }

    pub fn critical_r(self, rule: &Rule) -> f64 {
        rule.describe().balance.map_or(f64::INFINITY, |balance| balance.critical_r)
    }

    pub fn margins(self, rule: &Rule) -> Option<Margins> {
        Margins::new(rule)
    }

    pub fn degree_by_age(self, rule: &Rule) -> Option<impl Fn(f64) -> f64 + use<>> {
        degree_by_age(rule)
    }

    /// Age and expected degree, up to the age `oldest`, of a vertex that arrived with `degree` links.
    pub fn expected_course(self, degree: f64, oldest: f64) -> Option<Vec<(f64, f64)>> {
        self.steady().map(|steady| expected_course(steady, degree, oldest))
    }

    /// The curve of a `model`, to set against a real network.
    pub fn curve_for(self, real: &RealNetwork, model: &Params) -> Option<Curve> {
        let steady = Steady::new(&model.rule()).ok()?;
        Some(as_filed(&steady, real.snapshot.extent.curve_kmax(), real.holds_zero))
    }

    pub fn contrast(self, real: &RealNetwork) -> Option<Contrast> {
        real.contrast
    }

    fn steady(self) -> Option<&'a Steady> {
        self.run.forecast().steady()
    }
}
