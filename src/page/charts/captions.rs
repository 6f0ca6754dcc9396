//! The captions of exported charts, which say how the dots were made.

use super::ChartName;
use super::distribution::label;
use crate::page::pins::Pin;
use crate::page::run::{Run, Source};
use crate::page::settings::View;
use crate::page::state::PageState;
use netchurn_engine::formats::caption::{caption, phrases};
use netchurn_engine::model::{Params, Role, format};
use netchurn_plot::Figure;

pub fn write(state: &PageState, chart: ChartName, figure: &mut Figure) {
    let settings = &state.settings;
    let without = |params: &Params, names: &[&str]| -> Vec<String> {
        phrases(params).filter(|phrase| !names.contains(&phrase.0)).map(|phrase| phrase.1).collect()
    };
    if chart == ChartName::Exponent {
        let samples = state.sweeps.present.full_rows().iter().map(|row| row.samples).max();
        return figure.caption(&without(&Params { samples, ..settings.params.clone() }, &["r"]));
    }
    if let Some(real) = state.real.as_ref().filter(|_| settings.view == View::Real) {
        let size = format!("{} vertices", format::count(real.snapshot.tally.vertices));
        let zero = (!real.holds_zero).then(|| "degree 0 left out".into());
        figure.caption(&[real.name.clone(), size].into_iter().chain(zero).collect::<Vec<_>>());
        let mut rule = without(&settings.params, &["n", "samples", "seed"]);
        rule[0].insert_str(0, "The model: ");
        return figure.caption(&rule);
    }
    let mut phrases = describe_dots(state.runs.shown());
    phrases.extend(state.runs.origin().map(|origin| format!("started from {}", origin.name)));
    figure.caption(&phrases);
    if settings.view != View::Network && !settings.far {
        figure.caption_with(&describe_pins(state), "; ");
    }
}

/// The parameters behind the solid dots, and how far they are from being the whole run.
fn describe_dots(run: &Run) -> Vec<String> {
    let mut phrases = caption(&run.shown_params());
    let (steps, samples) = (run.sample().network().steps(), run.params().samples());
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

/// Each pin's label, and how the run behind its dots differs from the present one.
fn describe_pins(state: &PageState) -> Vec<String> {
    let (pins, present) = (state.current_settings().pins, Pin::of(state.runs.shown()));
    let all: Vec<&Pin> = pins.iter().chain([&present]).collect();
    let describe = |(index, pin): (usize, &Pin)| {
        let heading = if index == 0 { "Pinned: " } else { "" };
        let label = label(pin, &all, state.answer()).join(", ");
        let run = pin.unshared(&[&present], |_, role| role != Role::Rule);
        match (pin.dots.bins.is_empty(), run.is_empty()) {
            (true, _) => format!("{heading}{label} (no dots)"),
            (_, true) => format!("{heading}{label}"),
            (_, false) => format!("{heading}{label} ({})", run.join(", ")),
        }
    };
    pins.iter().enumerate().map(describe).collect()
}
