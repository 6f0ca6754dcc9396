//! The counts above the line "at least k links" and above its double, for the picture, the histogram
//! and the words under them.

use super::ChartName;
use crate::page::settings::{Arrangement, View};
use crate::page::state::PageState;
use netchurn_plot::Figure;
use netchurn_plot::distribution::{Axes, Form};
use netchurn_plot::doubling::{Lines, draw_slope};
use netchurn_wording::doubling::{Counts, DoublingWords, doubling};
use netchurn_wording::quantity::DegreeNames;

/// The line's degree, while there is a picture by age for it to lie on.
pub fn least(state: &PageState) -> Option<u32> {
    Some(state.settings.least)
        .filter(|&least| least > 0 && state.settings.arrangement() == Arrangement::Ages)
}

/// They are counted on the dots that are drawn.
fn counts(state: &PageState, least: u32) -> Option<Counts> {
    let vertices = &state.runs.picture()?.scene.vertices;
    let above = |degree| vertices.iter().filter(|vertex| vertex.degree >= degree).count() as u64;
    Some(Counts(above(least), above(2 * least)))
}

pub fn words(state: &PageState) -> Option<DoublingWords> {
    let least = least(state)?;
    let theory = state.answer().and_then(|answer| answer.halvings(least));
    let theory = theory.as_ref().map(|(rule, halvings)| (rule, *halvings));
    Some(doubling(state.findings().and(counts(state, least)), theory))
}

pub fn draw_over(state: &PageState, chart: ChartName, figure: &mut Figure) {
    let settings = &state.settings;
    let Some((least, counts)) = least(state).and_then(|k| Some((k, counts(state, k)?))) else {
        return;
    };
    let is_log_log = settings.axes == Axes::LogLog && !settings.far;
    if chart == ChartName::Vertices {
        let crossing = state.answer().and_then(|answer| answer.crossing(least));
        let counts = [Some(counts.0), state.findings().map(|_| counts.1)];
        let names = DegreeNames::new(settings.params.directed);
        let vertices = state.runs.picture().map_or(0, |picture| picture.scene.vertices.len());
        Lines { least, counts, crossing, vertices, names }.draw_over(figure);
    } else if chart == ChartName::Distribution && settings.view == View::Distribution && is_log_log
    {
        let shown = state.findings().and(state.runs.shown().shown());
        let Some((tally, halvings)) = shown.zip(counts.halvings()) else { return };
        let k = least as usize;
        let (share, halvings) = match settings.form {
            Form::Cumulative => ((k..tally.counts.len()).map(|k| tally.share(k)).sum(), halvings),
            // Twice as far out, the same vertices are spread over twice as many degrees.
            _ => (tally.share(k), halvings + 1.0),
        };
        if share > 0.0 {
            draw_slope(figure, (least.into(), share), halvings);
        }
    }
}
