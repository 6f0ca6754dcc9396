//! Finds a table's separator, its header, and the row at which its data start.

use super::headings::{Headings, plain};
use super::sample::{self, FEW, ROWS, Row, is_numeric, mostly, usual_width};
use crate::formats::header_comments::{HeaderComments, is_cell_error};
use crate::formats::number::{is_number, whole};
use crate::interface::{Column, Content, Options, Separator, quote};
use std::borrow::Cow;

/// The header is among this many rows.
const TOP: usize = 10;

pub struct Layout<'a> {
    head: &'a str,
    /// `None` for a single column.
    pub separator: Option<Separator>,
    /// The first rows, titles and header included, and whether they are all that the file has.
    pub rows: Vec<Row<'a>>,
    pub is_whole: bool,
    pub header: Option<Vec<String>>,
    /// Which row the header is. It may be a comment instead.
    pub header_row: Option<usize>,
    /// The rows above the data, the header included.
    pub above: usize,
    /// The lines of counts at the top of the data, which tell nothing of its columns.
    pub count_lines: usize,
}

impl<'a> Layout<'a> {
    /// `head` is the start of the table or, if `is_whole`, all of it.
    pub fn of(head: &'a str, is_whole: bool, comments: &HeaderComments, options: &Options) -> Self {
        let (separator, above, named) = guess(head, comments, options);
        let rows = sample::rows(head, separator, comments.marks, ROWS);
        let is_whole = is_whole && rows.len() < ROWS;
        let (header, header_row) = (None, None);
        let mut layout =
            Self { head, separator, rows, is_whole, header, header_row, above, count_lines: 0 };
        layout.start_at(above, named);
        if !named && options.header != Some(false) {
            layout.header = commented_header(&comments.last, layout.body());
        }
        let is_known = |column: &Column| match column {
            Column::Name(name) => layout.column_named(name).is_some(),
            Column::Number(_) => true,
        };
        let needs_header = !options.columns.iter().flatten().all(is_known);
        match options.header.or(needs_header.then_some(true)) {
            Some(true) if !named && above < layout.rows.len() => layout.start_at(above + 1, true),
            Some(false) if named => layout.start_at(above - 1, false),
            _ => {}
        }
        layout
    }

    /// Puts the first rows `above` the data. The last of those is the header if `named`.
    pub fn start_at(&mut self, above: usize, named: bool) {
        let has_units = named
            && matches!(&self.rows[above..], [first, next, ..] if is_units(first) && !is_units(next));
        (self.above, self.header_row) = (above + usize::from(has_units), named.then(|| above - 1));
        self.header = self.header_row.map(|row| {
            let names = &self.rows[row].cells;
            let corner = has_row_names(names.len(), self.body()).then(String::new);
            corner.into_iter().chain(names.iter().map(|name| name.to_string())).collect()
        });
    }

    /// All the rows of data that were split.
    pub fn data(&self) -> &[Row<'a>] {
        &self.rows[self.above + self.count_lines..]
    }

    /// The first few rows of data.
    pub fn body(&self) -> &[Row<'a>] {
        &self.rows[self.above + self.count_lines..self.rows.len().min(FEW)]
    }

    /// Where the data start in the text.
    pub fn start(&self) -> usize {
        self.rows[..self.above].last().map_or(0, |row| row.end)
    }

    /// The header's line, or else the first row's, counted from 0.
    pub fn line(&self) -> u32 {
        let first = self.rows.get(self.header_row.unwrap_or(self.above));
        self.head[..first.map_or(0, |row| row.start)].matches('\n').count() as u32
    }

    /// Whether it is nothing but one row of whole numbers, perhaps in brackets.
    pub fn is_one_row(&self) -> bool {
        let is_whole = |cell: &str| whole(cell.trim_matches(['[', ']'])).is_some();
        let [row] = self.body() else { return false };
        self.header.is_none() && row.cells.len() > 1 && row.cells.iter().all(|cell| is_whole(cell))
    }

    /// Case matters only where it tells two columns apart.
    pub fn column_named(&self, name: &str) -> Option<usize> {
        let names = || self.header.iter().flatten();
        let exact = names().position(|own| own == name);
        exact.or_else(|| names().position(|own| own.eq_ignore_ascii_case(name.trim())))
    }

    /// A column's name, or else its number.
    pub fn name(&self, column: usize) -> String {
        let named = self
            .header
            .as_ref()
            .and_then(|names| names.get(column))
            .filter(|name| !name.is_empty());
        named.map_or_else(|| format!("column {}", column + 1), |name| quote(name))
    }
}

/// The separator, the number of rows above the data, and whether the last of those is a header.
fn guess(
    head: &str,
    comments: &HeaderComments,
    options: &Options,
) -> (Option<Separator>, usize, bool) {
    let split = |separator| sample::rows(head, separator, comments.marks, FEW);
    let candidates = match comments.separator {
        Some(stated) => vec![Some(stated)],
        None => Separator::ALL.map(Some).into_iter().chain([None]).collect(),
    };
    for &separator in &candidates {
        let rows = split(separator);
        if let Some(header) =
            (0..rows.len().min(TOP)).find(|&index| is_header(&rows, index, separator))
        {
            return (separator, header + 1, true);
        }
    }

    let first = |test: &dyn Fn(Separator, &[Row]) -> bool| {
        Separator::ALL.into_iter().find(|&separator| test(separator, &split(Some(separator))))
    };
    let mut separator = comments.separator.or_else(|| first(&divides));
    if options.content == Some(Content::Neighbours) {
        // Most rows may be a vertex alone, and no row is odd for its width.
        separator = separator.or_else(|| first(&|_, rows| rows.iter().any(Row::is_divided)));
        let rows = split(separator);
        let named = rows.first().is_some_and(|row| Headings::new(&row.cells).are_nouns());
        return (separator, usize::from(named), named);
    }
    let rows = split(separator);
    let above = (0..rows.len().min(TOP)).take_while(|&index| is_above_data(&rows, index)).count();
    let width = usual_width(&rows[above..]);
    let named = rows[..above].last().is_some_and(|row| {
        let as_wide = row.cells.len() == width || has_row_names(row.cells.len(), &rows[above..]);
        as_wide && row.filled() >= width.min(2)
    });
    (separator, above, named)
}

/// Whether a row names columns that we know, and fits the rows around it.
fn is_header(rows: &[Row], index: usize, separator: Option<Separator>) -> bool {
    let (row, above, body) = (&rows[index], &rows[..index], &rows[index + 1..]);
    let (headings, width) = (Headings::new(&row.cells), usual_width(body));
    let fits = separator.is_none()
        || (row.is_divided() && (body.is_empty() || mostly(body, |row| row.is_divided())));
    // In a network of words, "from to" may be just another link.
    let among_data = above.iter().filter(|other| other.filled() == row.filled()).count() > 1;
    if !fits || among_data || row.cells.iter().any(|cell| is_number(cell)) {
        return false;
    }
    // Split at its spaces, a title may well hold such words too.
    let prose = separator == Some(Separator::Space) && !body.is_empty() && row.cells.len() > width;
    let next = body.first();
    match (headings.ends(), headings.degree(false)) {
        (Some(ends), _) => {
            (!prose || ends == [0, 1])
                && next.is_none_or(|next| {
                    next.cells == row.cells || Headings::new(&next.cells).ends().is_none()
                })
        }
        (_, Some((column, _))) => {
            let has_degree =
                |row: &Row| is_number(row.cell(column)) || is_number(row.cell(column + 1));
            !prose
                && next.is_none_or(|next| {
                    mostly(body, has_degree) && Headings::new(&next.cells).degree(false).is_none()
                })
        }
        _ => headings.is_sweep(),
    }
}

/// Whether `separator`, by which `rows` were split, is the table's own.
fn divides(separator: Separator, rows: &[Row]) -> bool {
    let data = &rows[(rows.len() / 2).min(TOP)..];
    // As in "1 2 0,5", where the comma is a decimal one.
    let is_run = |row: &Row| {
        let words: Vec<&str> =
            row.cell(0).split([' ', '\t']).filter(|word| !word.is_empty()).collect();
        let numbers = words.iter().filter(|word| is_number(word)).count();
        let decimal = words.len() > 2 && separator == Separator::Comma && is_number(row.cell(1));
        (words.len() > 1 && numbers == words.len())
            || (decimal && words.last().is_some_and(|word| is_number(word)))
    };
    // Tabs in some rows and spaces in others are all white space.
    let mixed = separator == Separator::Tab
        && rows
            .iter()
            .all(|row| !row.is_divided() || row.cells.iter().all(|cell| !cell.contains(' ')));
    let spaced = |row: &Row| !row.is_divided() && row.cell(0).contains(' ');
    let is_mixed = mixed && rows.iter().skip(1).any(spaced);
    // As in `"Li, A" "Ng, B"`, where the comma is inside the quotes.
    let cuts_quote = |row: &Row| {
        let cell = row.cell(0);
        // A cell is only copied where an escaped quote has been undone, so that one was whole.
        (cell.matches('"').count() == 1 && matches!(row.cells[0], Cow::Borrowed(_)))
            || cell.strip_prefix('\'').is_some_and(|rest| !rest.contains('\''))
    };
    let is_divided = |row: &Row| row.is_divided() && !cuts_quote(row);
    mostly(data, is_divided) && !data.iter().all(is_run) && !is_mixed
}

/// Whether a row is a title, or a header whose names mean nothing to us.
fn is_above_data(rows: &[Row], index: usize) -> bool {
    let (row, body) = (&rows[index], &rows[(index + 1).max((rows.len() / 2).min(TOP))..]);
    if index == 0 && numbers_columns(row, body) {
        return true;
    }
    let recurs = |cell: &str| {
        body.iter().any(|other| other.cells.iter().take(50).any(|other| other == cell))
    };
    if body.is_empty()
        || is_cell_error(row.cell(0))
        || row.cells.iter().take(2).any(|cell| !cell.is_empty() && recurs(cell))
    {
        return false;
    }
    let width = usual_width(body);
    let numeric: Vec<usize> =
        (0..width.min(50)).filter(|&column| is_numeric(body, column)).collect();
    let worded = |column: usize| {
        row.cell(column).contains(char::is_alphabetic) && !is_number(row.cell(column))
    };
    let has_numbers = numeric.iter().any(|&column| is_number(row.cell(column)));
    let lone = row.filled() == 1 && width > 1 && row.cell(row.cells.len() - 1).contains(' ');
    let is_title = numeric.contains(&0) && worded(0) && row.cells.len() != width;
    let headings = Headings::new(&row.cells);
    let twins = headings.twins().is_some_and(|(_, stem)| {
        !body.iter().any(|row| row.cells.iter().take(50).any(|cell| plain(cell).starts_with(stem)))
    });
    (!has_numbers && numeric.iter().any(|&column| worded(column)))
        || lone
        || is_title
        || twins
        || (headings.are_nouns() && row.cells.len() == width)
}

/// pandas numbers unnamed columns from 0. That is no link if it stands beside an empty corner or above names.
fn numbers_columns(row: &Row, body: &[Row]) -> bool {
    let corner = usize::from(row.cell(0).is_empty());
    let is_named = |row: &Row| !is_number(row.cell(0)) && !is_number(row.cell(1));
    row.filled() > 1
        && row.cells.len() == usual_width(body)
        && (0..).zip(&row.cells[corner..]).all(|(number, cell)| whole(cell) == Some(number))
        && (corner == 1 || body.iter().all(is_named))
}

/// A header that is written as a comment, as SNAP and NumPy write theirs.
fn commented_header(comment: &str, body: &[Row]) -> Option<Vec<String>> {
    let marks: &[char] =
        if comment.contains(['\t', ',', ';', '|']) { &['\t', ',', ';', '|'] } else { &[' '] };
    let names: Vec<String> = comment
        .split(marks)
        .map(str::trim)
        .filter(|name| !name.is_empty())
        .map(String::from)
        .collect();
    let headings = Headings::new(&names);
    let counted = headings.count().is_some()
        || headings.has_shares()
        || headings.has_ids()
        || names.len() == 1;
    let known = headings.ends().is_some() || (headings.degree(false).is_some() && counted);
    (known && names.len() == usual_width(body)).then_some(names)
}

fn is_units(row: &Row) -> bool {
    let is_unit =
        |cell: &str| matches!(cell.as_bytes(), [] | [b'-'] | [b'(', .., b')'] | [b'[', .., b']']);
    row.cells.iter().all(|cell| is_unit(cell))
}

/// R puts each row's number in front of it, and no name above those.
fn has_row_names(names: usize, body: &[Row]) -> bool {
    let numbered = |(index, row): (usize, &Row)| row.cell(0).parse() == Ok(index + 1);
    usual_width(body) == names + 1 && body.iter().enumerate().all(numbered)
}
