//! Holds a table's first rows, split by one separator, as the evidence for how to read the rest.

use super::cells::{self, Cells};
use crate::formats::header_comments::Marks;
use crate::formats::number::is_number;
use crate::interface::Separator;

const ROWS: usize = 200;

pub struct Row<'a> {
    /// Where it lies in the text.
    pub start: usize,
    pub end: usize,
    pub cells: Cells<'a>,
    /// Whether it holds the separator at all.
    pub divided: bool,
}

impl Row<'_> {
    /// Empty where the row has no such column.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

/// Without comments and empty rows.
pub fn rows(head: &str, separator: Option<Separator>, marks: Marks) -> Vec<Row<'_>> {
    let (mut rows, mut start) = (Vec::new(), 0);
    while start < head.len() && rows.len() < ROWS {
        let (rest, mut cells) = (&head[start..], Vec::new());
        if marks.is_comment(rest) {
            start += cells::line_length(rest);
            continue;
        }
        let Some(length) = cells::split(rest, separator, &mut cells) else { break };
        let divided = cells.len() > 1;
        cells::tidy(&mut cells);
        if !cells.is_empty() {
            rows.push(Row { start, end: start + length, cells, divided });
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

/// The commonest number of cells; of equally common ones, the earliest.
pub fn usual_width(rows: &[Row]) -> usize {
    let widths = || rows.iter().map(|row| row.cells.len());
    widths()
        .rev()
        .max_by_key(|&width| widths().filter(|&other| other == width).count())
        .unwrap_or(0)
}
