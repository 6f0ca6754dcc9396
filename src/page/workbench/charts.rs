//! Feeds the page's charts from its state.

use super::Workbench;
use super::pinning::present_pin;
use crate::page::pins::{self, Pin};
use crate::page::run::Source;
use netchurn_engine::formats::caption::{caption, phrases};
use netchurn_engine::model::Params;
use netchurn_engine::theory::FarTail;
use netchurn_plot::distribution::{self, Axes, Form, Live, Subject, Zoom};
use netchurn_plot::{Figure, Sheet, history};

/// How a chart is to be exported.
#[derive(serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Print {
    pub sheet: Sheet,
    pub caption: bool,
    pub ratios: bool,
}

#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum ChartName {
    Distribution,
    History,
    Exponent,
    Slope,
    Ages,
    Life,
    Phase,
    Departures,
    Gains,
}

impl Workbench {
    /// A chart as the page shows it, `zoom` of the way out to the far tail.
    pub fn figure(&mut self, chart: ChartName, sheet: Sheet, zoom: f64) -> Figure {
        let mut figure = Figure::new(sheet);
        figure.ratios = !self.settings.present;
        self.draw(chart, &mut figure, true, zoom);
        figure
    }

    /// A chart for export.
    pub fn printed(&mut self, chart: ChartName, print: Print) -> Figure {
        while !self.run().follow() {}
        let mut figure = Figure::new(print.sheet);
        figure.ratios = print.ratios;
        if print.caption {
            self.caption(chart, &mut figure);
        }
        // Among pins the present run gets a colour of their scale too, if there is room for it.
        let kept = self.settings.pins.clone();
        if !kept.is_empty() {
            let present = present_pin(self.run());
            let _ = pins::add(&mut self.settings.pins, present);
        }
        self.draw(chart, &mut figure, false, f64::from(self.settings.far));
        self.settings.pins = kept;
        figure
    }

    fn caption(&mut self, chart: ChartName, figure: &mut Figure) {
        if let ChartName::Exponent = chart {
            let samples = self.sweeps.present.full_rows().iter().map(|row| row.samples).max();
            let params = Params { samples, ..self.settings.params.clone() };
            let phrases = phrases(&params).filter(|phrase| phrase.0 != "r");
            return figure.caption(&phrases.map(|phrase| phrase.1).collect::<Vec<_>>());
        }
        if self.is_real() {
            figure.caption(&self.describe_real());
            let rule = phrases(&self.settings.params)
                .filter(|phrase| !["n", "samples", "seed"].contains(&phrase.0));
            let mut rule: Vec<String> = rule.map(|phrase| phrase.1).collect();
            rule[0].insert_str(0, "The model: ");
            return figure.caption(&rule);
        }
        let mut phrases = self.describe_dots();
        phrases.extend(self.origin_name().map(|name| format!("started from {name}")));
        figure.caption(&phrases);
        if self.is_small() || self.settings.far {
            return;
        }
        self.deepen_pin();
        let present = present_pin(self.run());
        let all: Vec<&Pin> = self.settings.pins.iter().chain([&present]).collect();
        let mut pins: Vec<String> = self
            .settings
            .pins
            .iter()
            .map(|pin| pin.description(&all, &present, self.settings.hide))
            .collect();
        if let Some(first) = pins.first_mut() {
            first.insert_str(0, "Pinned: ");
        }
        figure.caption_with(&pins, "; ");
    }

    /// The parameters behind the solid dots, and how far they are from being the whole run.
    fn describe_dots(&mut self) -> Vec<String> {
        let run = self.run();
        let mut phrases = caption(&run.shown_params());
        let steps = run.sample().network().steps();
        let samples = run.params().samples();
        phrases.extend(match run.source() {
            None => Some("no network has settled yet".into()),
            Some(Source::Rung) => None,
            Some(Source::Live) if run.is_kept() => {
                Some(format!("kept through changes of rule, at step {steps}"))
            }
            Some(Source::Live) => Some(format!("unfinished, at step {steps}")),
            Some(Source::Pool) => {
                (run.finished() < samples).then(|| format!("from an unfinished run of {samples}"))
            }
        });
        phrases
    }

    fn draw(&mut self, chart: ChartName, figure: &mut Figure, live: bool, zoom: f64) {
        match chart {
            ChartName::Departures => self.draw_assumption(figure, false),
            ChartName::Gains => self.draw_assumption(figure, true),
            ChartName::Distribution if self.is_real() => self.draw_real(figure),
            ChartName::Distribution => self.draw_distribution(figure, live, zoom),
            ChartName::History => history::draw(figure, self.run().history()),
            ChartName::Exponent => self.draw_exponent(figure, live),
            ChartName::Phase => self.draw_phases(figure),
            ChartName::Life => self.draw_life(figure),
            ChartName::Slope => self.draw_slope(figure),
            ChartName::Ages => self.draw_ages(figure),
        }
    }

    fn draw_distribution(&mut self, figure: &mut Figure, live: bool, zoom: f64) {
        let whole = !self.is_small() && !self.settings.hide;
        let pinned = self.solve_pins().filter(|_| !self.is_small());
        if let Some(extent) = pinned {
            self.run().widen(extent);
        }
        let zoomed = whole && zoom > 0.0;
        if zoomed && self.far.is_none() {
            self.far = self.run().forecast().steady().map(FarTail::new);
        }
        self.run();
        let Some(run) = self.shown_run() else { return };
        let far = self.far.as_ref().filter(|_| zoomed);
        let (shown, faint) = (run.shown(), run.faint().filter(|_| live));
        let steady = run.forecast().steady().filter(|_| whole);
        let remark: &[&str] = match (steady, self.origin_of(false)) {
            (Some(_), Some(origin)) => origin.remark(),
            (Some(steady), _) if steady.saturates(run.params().n.into()) => &[
                "In a finite network such large hubs",
                "run out of vertices to link with, so",
                "the last dots may leave the curve.",
            ],
            _ => &[],
        };
        let present = pinned.map(|_| present_pin(run));
        let chart = distribution::Chart {
            measured: shown.as_ref(),
            live: (live && !run.is_kept())
                .then(|| Live { tally: faint.as_ref(), settled: run.is_settled() }),
            prediction: run.forecast().prediction().filter(|_| !self.settings.hide),
            pins: &present.as_ref().map_or(Vec::new(), |present| self.pinned(present)),
            extent: run.forecast().extent(),
            cusp: run.params().rule().newcomers().mean().round() as usize,
            form: if far.is_some() { Form::Binned } else { self.settings.form },
            axes: if far.is_some() { Axes::LogLog } else { self.settings.axes },
            subject: Subject { directed: run.params().directed, remark, ..Subject::default() },
        };
        match far {
            Some(tail) => chart.draw_far(figure, &Zoom { tail, share: zoom, n: run.params().n }),
            None => chart.draw(figure),
        }
    }
}
