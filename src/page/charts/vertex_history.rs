//! The series of the chart that follows one vertex as it ages.

use crate::page::state::PageState;
use netchurn_engine::stats::round_up;
use netchurn_plot::Figure;
use netchurn_plot::vertex_history::Chart;

pub fn draw(state: &PageState, figure: &mut Figure) {
    let followed = state.runs.picture().and_then(|picture| picture.histories.followed.as_ref());
    let Some(vertex) = followed else { return };
    let Some(&(age, _)) = vertex.course.last() else { return };
    let oldest = round_up(age.max(1.5) * 1.05);
    let expected = state.answer().map(|answer| answer.expected_course(vertex));
    let rule = state.settings.params.rule();
    Chart {
        id: vertex.id,
        course: &vertex.course,
        directed: rule.directed,
        ended: vertex.ended,
        oldest,
        expected: expected.unwrap_or_default(),
        exact: (rule.kernel.is_linear() || rule.kernel.is_uniform())
            && rule.repair + rule.internal == 0.0,
    }
    .draw(figure);
}
