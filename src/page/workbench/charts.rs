//! Feeds the page's charts from its state.

use super::Workbench;
use crate::formats::caption::{caption, phrases};
use crate::model::format;
use crate::model::schema::Role;
use crate::model::{Error, Params};
use crate::page::session::Source;
use crate::plot::distribution::{self, Axes, Form, Live, Pin, Zoom};
use crate::plot::{Figure, Sheet, history};
use crate::study::extent::Extent;
use crate::theory::{FarTail, Steady};

const MOST_PINS: usize = 16;

#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ChartName {
    Distribution,
    History,
    Exponent,
    Slope,
    Ages,
}

impl Workbench {
    /// A chart as the page shows it, `zoom` of the way out to the far tail.
    pub fn figure(&mut self, chart: ChartName, sheet: Sheet, zoom: f64) -> Figure {
        let mut figure = Figure::new(sheet);
        self.draw(chart, &mut figure, true, zoom);
        figure
    }

    /// A chart for print, with its parameters on it.
    pub fn captioned_figure(&mut self, chart: ChartName) -> Figure {
        while !self.session().follow() {}
        let mut figure = Figure::new(Sheet::PRINT);
        let phrases = match chart {
            ChartName::Exponent => {
                let samples = self.sweeps.present.full_rows().iter().map(|row| row.samples).max();
                let params = Params { samples, ..self.settings.params.clone() };
                phrases(&params).filter(|phrase| phrase.0 != "r").map(|phrase| phrase.1).collect()
            }
            _ => self.describe_dots(),
        };
        figure.caption(&phrases);
        self.draw(chart, &mut figure, false, f64::from(self.settings.far));
        figure
    }

    /// Leaves the present steady state on the chart. Beyond [`MOST_PINS`] the oldest goes.
    pub fn pin(&mut self) -> Result<(), Error> {
        let params = &self.settings.params;
        let steady = Steady::new(&params.rule())?;
        let extent = Extent::new(steady.rule(), Some(&steady), params.n as usize, params.samples());
        self.pinned_extent = Some(self.pinned_extent.map_or(extent, |pinned| pinned.union(extent)));

        let label = label(params);
        self.pins.retain(|pin| pin.label != label);
        self.pins.push(Pin { label, curve: steady.curve_leaving(1e-16, 50_000) });
        self.pins.drain(..self.pins.len().saturating_sub(MOST_PINS));
        Ok(())
    }

    pub fn unpin_all(&mut self) {
        (self.pins, self.pinned_extent) = (Vec::new(), None);
    }

    pub fn pin_count(&self) -> usize {
        self.pins.len()
    }

    /// The parameters behind the solid dots, and how far they are from being the whole run.
    fn describe_dots(&mut self) -> Vec<String> {
        let session = self.session();
        let mut phrases = caption(&session.shown_params());
        let steps = session.sample().network().steps();
        let samples = session.params().samples();
        phrases.extend(match session.source() {
            None => Some("no network has settled yet".into()),
            Some(Source::Rung) => None,
            Some(Source::Live) if session.is_kept() => {
                Some(format!("kept through changes of rule, at step {steps}"))
            }
            Some(Source::Live) => Some(format!("unfinished, at step {steps}")),
            Some(Source::Pool) => (session.finished() < samples)
                .then(|| format!("from an unfinished run of {samples}")),
        });
        phrases
    }

    fn draw(&mut self, chart: ChartName, figure: &mut Figure, live: bool, zoom: f64) {
        match chart {
            ChartName::Distribution => self.draw_distribution(figure, live, zoom),
            ChartName::History => history::draw(figure, self.session().history()),
            ChartName::Exponent => self.draw_exponent(figure, live),
            ChartName::Slope => self.draw_slope(figure),
            ChartName::Ages => self.draw_ages(figure),
        }
    }

    fn draw_distribution(&mut self, figure: &mut Figure, live: bool, zoom: f64) {
        let whole = !self.is_small() && !self.settings.hide;
        let pinned = self.pinned_extent.filter(|_| whole);
        if let Some(extent) = pinned {
            self.session().widen(extent);
        }
        let zoomed = whole && zoom > 0.0;
        if zoomed && self.far.is_none() {
            self.far = self.session().forecast().steady().map(FarTail::new);
        }
        self.session();
        let Some(session) = self.shown_session() else { return };
        let far = self.far.as_ref().filter(|_| zoomed);
        let (shown, faint) = (session.shown(), session.faint().filter(|_| live));
        let chart = distribution::Chart {
            measured: shown.as_ref(),
            live: (live && !session.is_kept())
                .then(|| Live { tally: faint.as_ref(), settled: session.is_settled() }),
            prediction: session.forecast().prediction().filter(|_| !self.settings.hide),
            pins: if pinned.is_some() { &self.pins } else { &[] },
            extent: session.forecast().extent(),
            cusp: session.params().rule().c().round() as usize,
            form: if far.is_some() { Form::Binned } else { self.settings.form },
            axes: if far.is_some() { Axes::LogLog } else { self.settings.axes },
        };
        match far {
            Some(tail) => {
                chart.draw_far(figure, &Zoom { tail, share: zoom, n: session.params().n })
            }
            None => chart.draw(figure),
        }
    }
}

/// r, and whatever else in the rule is not as in the paper's figures.
fn label(params: &Params) -> String {
    let (usual, entries) = (caption(&Params::defaults()), Params::entries());
    let in_rule = |name| entries.iter().any(|entry| entry.name == name && entry.role == Role::Rule);
    let unusual = phrases(params)
        .filter(|(name, phrase)| *name != "r" && in_rule(*name) && !usual.contains(phrase));
    let r = format!("r = {}", format::short(params.r, 6));
    std::iter::once(r).chain(unusual.map(|phrase| phrase.1)).collect::<Vec<_>>().join(", ")
}
