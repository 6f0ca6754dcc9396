//! Spots tables that could be read as lists of links but most likely are something else.

use super::layout::Layout;
use super::sample::{Row, is_distinct, is_numeric, mostly};
use crate::formats::number::{is_number, real, tie, whole};
use crate::interface::Content::{Degrees, Edges, Matrix};
use crate::interface::{Error, Options, Separator, quote};

/// The checks of a table's first rows, of which there is at least one. Each may give a refusal.
pub struct Doubts<'a> {
    layout: &'a Layout<'a>,
    body: &'a [Row<'a>],
    ends: [usize; 2],
    /// The further columns that could be ends.
    more: &'a [usize],
}

impl<'a> Doubts<'a> {
    pub fn new(layout: &'a Layout, ends: [usize; 2], columns: &'a [usize]) -> Self {
        Self { layout, body: layout.body(), ends, more: columns.get(2..).unwrap_or_default() }
    }

    /// Those that arise where no header names the ends.
    pub fn of_columns(&self) -> Option<Error> {
        let checks = [Self::one_row, Self::matrix, Self::brackets, Self::prose];
        checks.iter().find_map(|check| check(self))
    }

    /// Those that arise where no comment speaks of links either.
    pub fn of_content(&self) -> Option<Error> {
        self.named_degrees().or_else(|| self.title())
    }

    /// Ids are text, so 7 in one column and 7.0 in the other would be two vertices.
    pub fn of_spelling(&self) -> Option<Error> {
        let is_plain = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
        let plain = |column| {
            let cells = || self.body.iter().map(move |row| row.cell(column));
            let first = is_plain(cells().next()?);
            cells().all(|cell| whole(cell).is_some() && is_plain(cell) == first).then_some(first)
        };
        let [source, target] = self.ends.map(plain);
        (source? != target?).then(|| {
            let [source, target] = self.first_link();
            links_only(format!("ids are text, and the two columns spell numbers differently, as in {source} and {target}"))
        })
    }

    /// Two columns, or a third that is in proportion to the second, as shares are to counts.
    pub fn has_histograms_shape(&self) -> bool {
        let Some(&share) = self.more.first() else { return self.ends[1] == self.ends[0] + 1 };
        let ratio = |row: &Row| Some(real(row.cell(share))? / real(row.cell(self.ends[1]))?);
        let mut ratios =
            self.body.iter().map(ratio).filter(|ratio| !ratio.is_some_and(f64::is_nan));
        let usual = ratios.next().flatten().filter(|&usual| usual < 1.0 && self.body.len() > 2);
        usual.is_some_and(|usual| {
            ratios.all(|own| own.is_some_and(|own| (own / usual - 1.0).abs() < 0.01))
        })
    }

    fn first_link(&self) -> [String; 2] {
        self.ends.map(|column| quote(self.body[0].cell(column)))
    }

    fn one_row(&self) -> Option<Error> {
        let cause = "a single row of numbers may be a list of degrees";
        (self.layout.is_one_row() && self.more.len() > 1)
            .then(|| Error::ambiguous(cause, &[Degrees.into(), Edges.into()]))
    }

    /// A matrix that is not square and lacks names, or has a flaw, is not read unasked.
    pub fn matrix(&self) -> Option<Error> {
        let ends =
            |row: &Row| self.ends.map(|column| (tie(row.cell(column)), whole(row.cell(column))));
        let is_binary =
            |row: &Row| ends(row).iter().all(|end| matches!(end, (Some(false), _) | (_, Some(1))));
        let is_zero = |row: &Row| ends(row).iter().all(|end| end.0 == Some(false));
        let is_wide = self.layout.header.is_some() && self.body[0].written > 3;
        let fits = self.body.iter().all(is_binary)
            || mostly(self.body, is_zero)
            || (is_wide && mostly(self.body, is_binary));
        let cause = "with so many zeros and ones this looks like a matrix, but its shape or its names leave that in doubt";
        (fits && (is_wide || self.body.len() > 2) && self.body[0].written > 2)
            .then(|| Error::ambiguous(cause, &[Matrix.into()]))
    }

    /// As in "(1, 2)".
    fn brackets(&self) -> Option<Error> {
        let source = self.body.first()?.cell(self.ends[0]);
        (source.starts_with(['(', '[']) && !source.contains([')', ']'])).then(|| {
            Error::ambiguous(
                format!(
                    "the bracket in {} would be part of a name: remove the brackets",
                    quote(source)
                ),
                &[],
            )
        })
    }

    /// Many words and no number, and no name in two links.
    fn prose(&self) -> Option<Error> {
        let is_wordy = |row: &Row| {
            let words = || row.cells.iter().flat_map(|cell| cell.split(' '));
            let is_sentence = row.cells.last().is_some_and(|cell| cell.ends_with(['.', '!', '?']));
            let least = if self.layout.separator == Some(Separator::Space) || is_sentence {
                3
            } else {
                usize::MAX
            };
            let is_word = |word: &str| word.contains(char::is_alphabetic) && !word.starts_with('{');
            words().count() >= least && words().all(is_word)
        };
        let names: Vec<&str> =
            self.body.iter().flat_map(|row| self.ends.map(|column| row.cell(column))).collect();
        let recurs = || (1..names.len()).any(|last| names[..last].contains(&names[last]));
        let unnamed = self.layout.header.is_none();
        (unnamed && self.body.iter().all(is_wordy) && !recurs())
            .then(|| links_only("this looks like prose, not a list of links".into()))
    }

    fn named_degrees(&self) -> Option<Error> {
        let (body, [name, value]) = (self.body, self.ends);
        let fits = |row: &Row| !is_number(row.cell(name)) && whole(row.cell(value)).is_some();
        let cause = "names beside numbers may be links, or vertices with their degrees";
        (body.len() > 4 && self.more.is_empty() && body.iter().all(fits) && is_distinct(body, name))
            .then(|| Error::ambiguous(cause, &[Edges.into(), Degrees.into()]))
    }

    /// As in "Network 2020".
    fn title(&self) -> Option<Error> {
        let (first, rest) = self.body.split_first()?;
        let word = first.cell(self.ends[0]);
        (rest.len() >= 10
            && !is_number(word)
            && self.ends.iter().all(|&column| is_numeric(rest, column)))
        .then(|| {
            let cause = format!(
                "{} stands above a column of numbers, so this line may be a title and no link",
                quote(word)
            );
            Error::ambiguous(
                cause,
                &[Options { header: Some(true), ..Options::default() }, Edges.into()],
            )
        })
    }
}

fn links_only(cause: String) -> Error {
    Error::ambiguous(cause, &[Edges.into()])
}
