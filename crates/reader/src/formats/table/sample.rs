//! Holds a table's first rows, split by one separator, as the evidence for how to read the rest.

use super::cells::{self, Cells};
use crate::formats::header_comments::Marks;
use crate::formats::number::is_number;
use crate::interface::Separator;

/// The rows that are split. Columns are compared on all of them.
pub const ROWS: usize = 5000;
/// The rows that every other decision goes by. Some of those compare each row with each.
pub const FEW: usize = 200;

pub struct Row<'a> {
    /// Where it lies in the text.
    pub start: usize,
    pub end: usize,
    pub cells: Cells<'a>,
    /// Its cells as written, with any empty ones at the end.
    pub written: usize,
}

impl Row<'_> {
    /// Empty where the row has no such column.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// Whether it holds the separator at all.
    pub fn is_divided(&self) -> bool {
        self.written > 1
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

/// Without comments and empty rows.
pub fn rows(head: &str, separator: Option<Separator>, marks: Marks, most: usize) -> Vec<Row<'_>> {
    let (mut rows, mut start) = (Vec::new(), 0);
    while start < head.len() && rows.len() < most {
        let (rest, mut cells) = (&head[start..], Vec::new());
        if marks.is_comment(rest) {
            start += cells::line_length(rest);
            continue;
        }
        let Some(length) = cells::split(rest, separator, &mut cells) else { break };
        let written = cells.len();
        cells::tidy(&mut cells);
        if !cells.is_empty() {
            rows.push(Row { start, end: start + length, cells, written });
        }
        start += length;
    }
    rows
}

/// Whether there are rows, and at least half of them pass `test`.
pub fn mostly(rows: &[Row], test: impl Fn(&Row) -> bool) -> bool {
    !rows.is_empty() && 2 * rows.iter().filter(|row| test(row)).count() >= rows.len()
}

pub fn is_numeric(rows: &[Row], column: usize) -> bool {
    !rows.is_empty() && rows.iter().all(|row| is_number(row.cell(column)))
}

pub fn is_distinct(rows: &[Row], column: usize) -> bool {
    (0..rows.len())
        .all(|last| rows[..last].iter().all(|row| row.cell(column) != rows[last].cell(column)))
}

/// How many different numbers of cells the rows have.
pub fn different_widths(rows: &[Row]) -> usize {
    let is_first =
        |last: &usize| rows[..*last].iter().all(|row| row.written != rows[*last].written);
    (0..rows.len()).filter(is_first).count()
}

/// The commonest number of cells; of equally common ones, the earliest.
pub fn usual_width(rows: &[Row]) -> usize {
    let widths = || rows.iter().map(|row| row.cells.len());
    widths()
        .rev()
        .max_by_key(|&width| widths().filter(|&other| other == width).count())
        .unwrap_or(0)
}
