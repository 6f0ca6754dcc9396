//! The series of the chart that follows one vertex as it ages.

use crate::page::state::PageState;
use netchurn_engine::stats::round_up;
use netchurn_plot::Figure;
use netchurn_plot::vertex_history::Chart;

pub fn draw(state: &PageState, figure: &mut Figure) {
    let followed = state.runs.picture().and_then(|picture| picture.histories.followed.as_ref());
    let Some(vertex) = followed else { return };
    let Some(&(age, degree)) = vertex.expected.last() else { return };
    let oldest = round_up(age.max(1.5) * 1.05);
    let ahead = state.answer().and_then(|answer| answer.expected_course(degree, oldest - age));
    let expected = ahead.map(|ahead| {
        let ahead = ahead.into_iter().map(|(later, degree)| (age + later, degree));
        vertex
            .expected
            .iter()
            .copied()
            .chain(ahead)
            .filter(|point| !point.1.is_nan())
            .collect::<Vec<_>>()
    });
    let rule = state.settings.params.rule();
    Chart {
        id: vertex.id,
        course: &vertex.course,
        ended: vertex.ended,
        oldest,
        expected: &expected.unwrap_or_default(),
        exact: (rule.kernel.is_linear() || rule.kernel.is_uniform()) && rule.repair == 0.0,
    }
    .draw(figure);
}
