//! Finds a table's separator, its header, and the row at which its data start.

use super::headings::{Headings, plain};
use super::sample::{self, Row, is_numeric, mostly, usual_width};
use crate::formats::header_comments::{HeaderComments, is_cell_error};
use crate::formats::number::{is_number, whole};
use crate::interface::{Separator, quote};

/// The header is among this many rows.
const TOP: usize = 10;

pub struct Layout<'a> {
    /// `None` for a single column.
    pub separator: Option<Separator>,
    pub header: Option<Vec<String>>,
    /// The rows above the data, other than the header.
    pub titles: usize,
    /// Where the data start in the text.
    pub start: usize,
    /// The header's line, or else the first row's, counted from 0.
    pub line: u32,
    /// The first rows of data.
    pub body: Vec<Row<'a>>,
}

impl<'a> Layout<'a> {
    pub fn of(head: &'a str, comments: &HeaderComments) -> Self {
        let split = |separator| sample::rows(head, separator, comments.marks);
        let candidates = match comments.separator {
            Some(stated) => vec![Some(stated)],
            None => Separator::ALL.map(Some).into_iter().chain([None]).collect(),
        };
        for &separator in &candidates {
            let rows = split(separator);
            if let Some(header) =
                (0..rows.len().min(TOP)).find(|&index| is_header(&rows, index, separator))
            {
                return Self::new(head, separator, rows, header + 1, true);
            }
        }

        let divides = |separator: &Separator| divides(*separator, &split(Some(*separator)));
        let separator = comments.separator.or_else(|| Separator::ALL.into_iter().find(divides));
        let rows = split(separator);
        let above =
            (0..rows.len().min(TOP)).take_while(|&index| is_above_data(&rows, index)).count();
        let width = usual_width(&rows[above..]);
        let named = rows[..above].last().is_some_and(|row| {
            let as_wide =
                row.cells.len() == width || has_row_names(row.cells.len(), &rows[above..]);
            as_wide && row.filled() >= width.min(2)
        });
        let mut layout = Self::new(head, separator, rows, above, named);
        if layout.header.is_none() {
            layout.header = commented_header(&comments.last, &layout.body);
        }
        layout
    }

    /// The first rows are `above` the data, and the last of those is the header if `named`.
    fn new(
        head: &str,
        separator: Option<Separator>,
        mut rows: Vec<Row<'a>>,
        above: usize,
        named: bool,
    ) -> Self {
        let mut body = rows.split_off(above);
        let has_units =
            named && matches!(&body[..], [first, next, ..] if is_units(first) && !is_units(next));
        let units = has_units.then(|| body.remove(0));
        let start = units.as_ref().or(rows.last()).map_or(0, |row| row.end);
        let header = rows.pop_if(|_| named);
        let first = header.as_ref().or(body.first()).map_or(0, |row| row.start);
        let mut header: Option<Vec<String>> =
            header.map(|row| row.cells.into_iter().map(String::from).collect());
        if let Some(names) = &mut header
            && has_row_names(names.len(), &body)
        {
            names.insert(0, String::new());
        }
        let line = head[..first].matches('\n').count() as u32;
        Self { separator, header, titles: rows.len() + usize::from(has_units), start, line, body }
    }

    /// Whether it is nothing but one row of whole numbers, perhaps in brackets.
    pub fn is_one_row(&self) -> bool {
        let is_whole = |cell: &str| whole(cell.trim_matches(['[', ']'])).is_some();
        let [row] = &self.body[..] else { return false };
        self.header.is_none() && row.cells.len() > 1 && row.cells.iter().all(|cell| is_whole(cell))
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

/// Whether a row names columns that we know, and fits the rows around it.
fn is_header(rows: &[Row], index: usize, separator: Option<Separator>) -> bool {
    let (row, above, body) = (&rows[index], &rows[..index], &rows[index + 1..]);
    let (headings, width) = (Headings::new(&row.cells), usual_width(body));
    let fits = separator.is_none()
        || (row.divided && (body.is_empty() || mostly(body, |row| row.divided)));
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
        && rows.iter().all(|row| !row.divided || row.cells.iter().all(|cell| !cell.contains(' ')));
    let spaced = |row: &Row| !row.divided && row.cell(0).contains(' ');
    let is_mixed = mixed && rows.iter().skip(1).any(spaced);
    // As in `"Li, A" "Ng, B"`, where the comma is inside the quotes.
    let cuts_quote = |row: &Row| {
        let cell = row.cell(0);
        cell.matches('"').count() == 1
            || cell.strip_prefix('\'').is_some_and(|rest| !rest.contains('\''))
    };
    let is_divided = |row: &Row| row.divided && !cuts_quote(row);
    mostly(data, is_divided) && !data.iter().all(is_run) && !is_mixed
}

/// Whether a row is a title, or a header whose names mean nothing to us.
fn is_above_data(rows: &[Row], index: usize) -> bool {
    let (row, body) = (&rows[index], &rows[(index + 1).max((rows.len() / 2).min(TOP))..]);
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
