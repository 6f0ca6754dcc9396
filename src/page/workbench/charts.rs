//! Feeds the page's charts from its state.

use super::Workbench;
use crate::formats::caption::{caption, phrases};
use crate::model::format;
use crate::model::schema::Role;
use crate::model::{Error, Params};
use crate::plot::distribution::{self, Pin};
use crate::plot::reasons::{LocalSlope, draw_degree_by_age};
use crate::plot::{Figure, Sheet, exponent, history};
use crate::stats::AgeProfile;
use crate::study::extent::Extent;
use crate::theory::Steady;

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
    /// A chart as the page shows it.
    pub fn figure(&mut self, chart: ChartName, sheet: Sheet) -> Figure {
        let mut figure = Figure::new(sheet);
        self.draw(chart, &mut figure, true);
        figure
    }

    /// A chart for print, with its parameters on it.
    pub fn captioned_figure(&mut self, chart: ChartName) -> Figure {
        let mut figure = Figure::new(Sheet::PRINT);
        let phrases = match chart {
            ChartName::Exponent => {
                let samples = self.sweep.rows().iter().map(|row| row.samples).max();
                let params = Params { samples, ..self.settings.params.clone() };
                phrases(&params).filter(|phrase| phrase.0 != "r").map(|phrase| phrase.1).collect()
            }
            _ => self.describe_dots(),
        };
        figure.caption(&phrases);
        self.draw(chart, &mut figure, false);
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
        let samples = Some(session.finished().max(1));
        let mut phrases = caption(&Params { samples, ..session.params().clone() });
        let steps = session.sample().network().steps();
        if session.is_kept() {
            phrases.push(format!("kept through changes of rule, at step {steps}"));
        } else if session.finished() == 0 {
            phrases.push(format!("unfinished, at step {steps}"));
        }
        phrases
    }

    fn draw(&mut self, chart: ChartName, figure: &mut Figure, live: bool) {
        let (rule, show_exact) = (&self.settings.params.rule(), !self.settings.hide);
        match chart {
            ChartName::Distribution => self.draw_distribution(figure, live),
            ChartName::History => history::draw(figure, self.session().history()),
            ChartName::Exponent => {
                let (rows, reciprocal) = (&self.sweep.rows(), self.settings.reciprocal);
                exponent::Chart { rule, mark_r: live, rows, reciprocal, show_exact }.draw(figure);
            }
            ChartName::Slope if show_exact => {
                if self.slope.is_none() {
                    let n = self.settings.params.n;
                    self.slope =
                        self.session().forecast().steady().map(|steady| LocalSlope::new(steady, n));
                }
                if let Some(slope) = &self.slope {
                    slope.draw(figure, self.sweep.point(rule.r).and_then(|point| point.row().fit));
                }
            }
            ChartName::Slope => {}
            ChartName::Ages => {
                let none = AgeProfile::default();
                let ages = self.sweep.point(rule.r).map_or(&none, |point| &point.ages);
                draw_degree_by_age(figure, rule, ages, show_exact);
            }
        }
    }

    fn draw_distribution(&mut self, figure: &mut Figure, live: bool) {
        let pinned = self.pinned_extent.filter(|_| !self.is_small() && !self.settings.hide);
        let session = self.session();
        if let Some(extent) = pinned {
            session.widen(extent);
        }
        let Some(session) = &self.sessions[usize::from(self.is_small())] else { return };
        let growing = session.growing().filter(|_| live);
        distribution::Chart {
            measured: &session.measured(),
            pooling: live && session.params().samples() > 1 && !session.is_kept(),
            growing: growing.as_ref(),
            prediction: session.forecast().prediction().filter(|_| !self.settings.hide),
            pins: if pinned.is_some() { &self.pins } else { &[] },
            extent: session.forecast().extent(),
            cusp: session.params().rule().c().round() as usize,
            form: self.settings.form,
            axes: self.settings.axes,
        }
        .draw(figure);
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
