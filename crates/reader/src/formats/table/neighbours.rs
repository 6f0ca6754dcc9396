//! Lists of neighbours: each row is a vertex, followed by those that it is linked to.

use super::layout::Layout;
use super::sample::{Row, different_widths, is_distinct};
use crate::formats::number::whole;
use crate::graph::{Name, Names};
use crate::interface::Result;

/// Whether each row starts with a new vertex that others list, in rows too uneven to be single links.
pub fn are_evident(layout: &Layout) -> Result<bool> {
    let (body, rows) = (layout.body(), layout.data());
    if layout.header.is_some() || !is_distinct(body, 0) {
        return Ok(false);
    }
    if different_widths(body) < 3 {
        return Ok(rows.len() > 3 && rows.len() == body.len() && list_each_other(body));
    }
    let (mut heads, mut listed, mut known) = (Names::default(), 0, 0);
    for row in rows {
        heads.add(Name::new(vertex(row.cell(0)).0))?;
    }
    for name in rows.iter().flat_map(|row| &row.cells[1..]).filter_map(|cell| neighbour(cell)) {
        listed += 1;
        known += usize::from(heads.find(Name::new(name)).is_some());
    }
    // In a long file, most neighbours have their own row further down.
    let is_varied = !layout.is_whole && different_widths(body) > 5;
    let is_numeric =
        || body.iter().all(|row| row.cells[1..].iter().all(|cell| whole(cell).is_some()));
    // A second cell that counts the rest is a degree, and no neighbour.
    let has_degrees = body.iter().all(|row| {
        whole(row.cell(1)).is_some_and(|k| k.saturating_add(2) == row.cells.len() as u64)
    });
    Ok(!has_degrees && (known == listed || (is_varied && (10 * known > listed || is_numeric()))))
}

/// Whether some vertex has several neighbours, and every neighbour lists its vertex in turn.
fn list_each_other(rows: &[Row]) -> bool {
    let lists = |vertex: &str, other| {
        rows.iter().any(|row| row.cell(0) == vertex && row.cells[1..].contains(other))
    };
    rows.iter().any(|row| row.cells.len() > 2)
        && rows.iter().all(|row| row.cells[1..].iter().all(|cell| lists(cell, &row.cells[0])))
}

/// A row's vertex, and the neighbour that may follow a colon in the same cell.
pub fn vertex(cell: &str) -> (&str, &str) {
    cell.split_once(": ").unwrap_or((cell.strip_suffix(':').unwrap_or(cell), ""))
}

/// A cell's name, unless it only stands between a vertex and its list.
pub fn neighbour(cell: &str) -> Option<&str> {
    Some(cell.trim().trim_end_matches(',')).filter(|name| !["", ":", "->"].contains(name))
}
