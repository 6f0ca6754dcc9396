//! Pins the present run, and keeps the pins' curves solved.

use super::Workbench;
use crate::page::pins::{self, Pin};
use crate::page::run::Run;
use netchurn_engine::model::{Error, Params};
use netchurn_engine::study::extent::Extent;
use netchurn_engine::study::forecast::Companion;
use netchurn_engine::theory::{Curve, Steady};
use netchurn_plot::distribution::Pinned;

/// What follows from a pin's parameters.
pub struct Solved {
    params: Params,
    steady: Option<Curve>,
    extent: Extent,
}

impl Solved {
    fn new(params: &Params) -> Self {
        let steady = Steady::new(&params.rule()).ok();
        let extent =
            Extent::new(&params.rule(), steady.as_ref(), params.n as usize, params.samples());
        Self {
            params: params.clone(),
            steady: steady.map(|steady| steady.curve_leaving(1e-16, 50_000)),
            extent,
        }
    }
}

impl Workbench {
    /// Leaves the present curve and its dots on the chart.
    pub fn pin(&mut self) -> Result<(), Error> {
        if self.is_real() || self.origin_name().is_some() {
            return Err(Error::new(
                "Pins travel in the link, so a real network is never pinned. Export the chart instead",
            ));
        }
        let run = self.run();
        while !run.follow() {}
        let pin = present_pin(run);
        pins::add(&mut self.settings.pins, pin)
    }

    pub fn unpin(&mut self, index: usize) {
        if index < self.settings.pins.len() {
            self.settings.pins.remove(index);
        }
    }

    pub fn pin_labels(&self) -> Vec<String> {
        let all: Vec<&Pin> = self.settings.pins.iter().collect();
        all.iter().map(|pin| pin.label(&all, self.settings.hide).join(", ")).collect()
    }

    /// A run that goes on after it is pinned has more dots to leave behind.
    pub fn deepen_pin(&mut self) {
        let Some(run) = self.runs[0]
            .as_ref()
            .filter(|_| !self.settings.pins.is_empty() && self.origin.is_none())
        else {
            return;
        };
        let pin = present_pin(run);
        let shallow = |old: &&mut Pin| old.matches(&pin) && old.dots.total() < pin.dots.total();
        if let Some(old) =
            self.settings.pins.iter_mut().find(shallow).filter(|old| old.moment.is_none())
        {
            *old = pin;
        }
    }

    /// Solves whichever pins are new, and gives the ranges that they all need.
    pub(super) fn solve_pins(&mut self) -> Option<Extent> {
        let mut old = std::mem::take(&mut self.solved);
        for pin in &self.settings.pins {
            let known = old.iter().position(|solved| solved.params == pin.params);
            self.solved
                .push(known.map_or_else(|| Solved::new(&pin.params), |at| old.swap_remove(at)));
        }
        let extents = self.settings.pins.iter().zip(&self.solved).map(|(pin, solved)| {
            solved.extent.covering(pin.dots.bins.last().map_or(0, |bin| bin.0.last))
        });
        extents.reduce(Extent::union)
    }

    /// The pins as [`Self::solve_pins`] left them, and the `present` run if it is none of them.
    pub(super) fn pinned<'a>(&'a self, present: &'a Pin) -> Vec<Pinned<'a>> {
        let (pins, hidden) = (&self.settings.pins, self.settings.hide);
        let all: Vec<&Pin> = pins.iter().chain([present]).collect();
        let last = pins.len().max(2) as f64 - 1.0;
        let view = |pin: &'a Pin, shade, steady: Option<&'a Curve>| Pinned {
            label: pin.label(&all, hidden),
            shade,
            present: pin.matches(present),
            dots: &pin.dots,
            steady: steady.filter(|_| !hidden && pin.moment.is_none()),
            moving: pin.moment.as_ref().filter(|_| !hidden).map(|moment| &moment.curve),
        };
        let mut views: Vec<Pinned> = (pins.iter().zip(&self.solved).enumerate())
            .map(|(index, (pin, solved))| {
                view(pin, Some(index as f64 / last), solved.steady.as_ref())
            })
            .collect();
        if !views.iter().any(|view| view.present) {
            views.push(view(present, None, None));
        }
        views
    }
}

/// The run on show as a pin would have it.
pub(super) fn present_pin(run: &Run) -> Pin {
    let prediction = run.forecast().prediction();
    let moving = prediction.filter(|theory| matches!(theory.companion, Companion::Ahead(_)));
    let changed = run.history().changes.last().copied().unwrap_or(run.sample().phase_start());
    let turnovers = (run.sample().network().tau() - changed).max(0.0);
    Pin::new(
        run.shown_params(),
        run.shown().as_ref(),
        moving.map(|theory| (turnovers, theory.exact)),
    )
}
