//! The series of the chart that follows one vertex as it ages.

use crate::page::state::PageState;
use netchurn_engine::stats::round_up;
use netchurn_plot::Figure;
use netchurn_plot::vertex_history::Chart;

pub fn draw(state: &PageState, figure: &mut Figure) {
    let followed = state.runs.picture().and_then(|picture| picture.histories.followed.as_ref());
    let Some(vertex) = followed else { return };
    let (Some(first), Some(last)) = (vertex.course.first(), vertex.course.last()) else { return };
    let oldest = round_up(last.0.max(1.5) * 1.05);
    let expected = state.answer().and_then(|answer| answer.expected_course(first.1, oldest));
    let kernel = state.settings.params.rule().kernel;
    Chart {
        id: vertex.id,
        course: &vertex.course,
        ended: vertex.ended,
        oldest,
        expected: &expected.unwrap_or_default(),
        exact: kernel.is_linear() || kernel.is_uniform(),
    }
    .draw(figure);
}
