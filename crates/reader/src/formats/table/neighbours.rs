//! Lists of neighbours: each row is a vertex, followed by those that it is linked to.

use super::layout::Layout;
use super::sample::{Row, different, different_widths, is_distinct, mostly};
use crate::formats::number::whole;
use crate::graph::{Name, Names};
use crate::interface::Result;

/// Whether each row starts with a new vertex that others list, in rows too uneven to be single links.
pub fn are_evident(layout: &Layout) -> Result<bool> {
    let (body, rows) = (layout.body(), layout.data());
    if layout.has_header() || !is_distinct(body, 0) {
        return Ok(false);
    }
    // The same word after most vertices, as in SIF, is the kind of their links.
    let is_kind = |word: &Row| mostly(body, |row| row.cell(1) == word.cell(1));
    if body.iter().take(5).any(|row| is_kind(row) && is_stranger(row.cell(1), rows)) {
        return Ok(false);
    }
    let (widths, has_lists) = (different_widths(body), has_lists_in_cells(body));
    if widths < 3 && !has_lists {
        return Ok(rows.len() > 3 && rows.len() == body.len() && list_each_other(body));
    }
    let (mut heads, mut listed, mut known) = (Names::default(), 0, 0);
    for row in rows {
        heads.add(Name::new(vertex(row.cell(0)).0))?;
    }
    for name in rows.iter().flat_map(|row| row.cells_from(1)).flat_map(neighbours) {
        listed += 1;
        known += usize::from(heads.find(Name::new(name)).is_some());
    }
    // In a long file, most neighbours have their own row further down.
    let is_varied = !layout.is_whole() && (widths > 5 || has_lists);
    let is_numeric =
        body.iter().flat_map(|row| row.cells_from(1)).all(|cell| whole(cell).is_some());
    // A second cell that counts the rest is a degree, and no neighbour.
    let has_degrees = body.iter().all(|row| {
        whole(row.cell(1)).is_some_and(|k| k.saturating_add(2) == row.cells.len() as u64)
    });
    Ok(!has_degrees && (known == listed || (is_varied && (10 * known > listed || is_numeric))))
}

/// Whether a word heads none of the rows.
fn is_stranger(word: &str, rows: &[Row]) -> bool {
    word.contains(char::is_alphabetic) && rows.iter().all(|row| vertex(row.cell(0)).0 != word)
}

/// Whether the second cells hold lists of at least three lengths, as in `1<tab>2,3,4`.
fn has_lists_in_cells(rows: &[Row]) -> bool {
    different(rows.iter().map(|row| neighbours(row.cell(1)).count().min(63))) > 2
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

/// The names in a cell, less any mark between a vertex and its list. A comma divides them, unless a
/// space follows it, as in "Li, A".
pub fn neighbours(cell: &str) -> impl Iterator<Item = &str> {
    let cell = cell.trim().trim_end_matches(',');
    let is_list = !cell.contains(", ");
    cell.split(move |c| c == ',' && is_list).filter(|name| !["", ":", "->"].contains(name))
}
