//! Spots tables that could be read as lists of links but most likely are something else.

use super::headings::Headings;
use super::layout::Layout;
use super::sample::{Row, is_distinct, is_numeric, usual_width};
use crate::formats::number::{is_number, real, whole};
use crate::interface::Content::{Degrees, Edges};
use crate::interface::{Error, Separator, quote};

/// A table's first rows, one at least, seen as links.
pub struct Doubts<'a> {
    layout: &'a Layout<'a>,
    body: &'a [Row<'a>],
    ends: [usize; 2],
    /// The further columns that could be ends.
    more: &'a [usize],
}

impl<'a> Doubts<'a> {
    pub fn new(layout: &'a Layout, ends: [usize; 2], columns: &'a [usize]) -> Self {
        Self { layout, body: &layout.body, ends, more: columns.get(2..).unwrap_or_default() }
    }

    /// Those that arise where no header names the ends.
    pub fn of_columns(&self) -> Option<Error> {
        let checks = [
            Self::one_row,
            Self::matrix,
            Self::unnamed,
            Self::relation,
            Self::brackets,
            Self::prose,
        ];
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
            .then(|| Error::ambiguous(cause, &[Degrees, Edges]))
    }

    fn matrix(&self) -> Option<Error> {
        let (body, width) = (self.body, usual_width(self.body));
        let square = width == body.len();
        let is_binary =
            |column| body.iter().all(|row| matches!(whole(row.cell(column)), Some(0 | 1)));
        let hollow = || body.iter().enumerate().all(|(at, row)| real(row.cell(at)) == Some(0.0));
        let binary = width > 2 && square && self.ends.into_iter().all(is_binary);
        (binary || (width > 4 && (square || width > 20) && hollow())).then(|| {
            links_only(
                "this looks like an adjacency matrix, which is read only as Matrix Market or Pajek"
                    .into(),
            )
        })
    }

    fn unnamed(&self) -> Option<Error> {
        let names = self.layout.header.as_ref()?;
        // As in a table of vertices, with their ids and labels.
        let is_extra = |column: usize| {
            names.get(column).is_some_and(|name| !name.is_empty())
                && Headings::new(names).is_extra(column)
        };
        (!self.more.is_empty() || self.ends.into_iter().any(is_extra)).then(|| {
            let [source, target] = self.ends.map(|column| self.layout.name(column));
            links_only(format!("no columns are named source and target, so it is only a guess that links join {source} and {target}"))
        })
    }

    /// As in "a knows b".
    fn relation(&self) -> Option<Error> {
        let (body, middle, last) = (self.body, self.ends[1], *self.more.first()?);
        let word = body.first()?.cell(middle);
        let constant = body.len() > 2 && body.iter().all(|row| row.cell(middle) == word);
        let alike = is_numeric(body, last) == is_numeric(body, self.ends[0]);
        (constant && alike && !is_number(word)).then(|| {
            links_only(format!(
                "the second column is always {}, so it may not be a link's target",
                quote(word)
            ))
        })
    }

    /// As in "(1, 2)".
    fn brackets(&self) -> Option<Error> {
        let source = self.body.first()?.cell(self.ends[0]);
        (source.starts_with(['(', '[']) && !source.contains([')', ']'])).then(|| {
            links_only(format!("the bracket in {} would be part of a name", quote(source)))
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
            .then(|| Error::ambiguous(cause, &[Edges, Degrees]))
    }

    /// As in "Network 2020".
    fn title(&self) -> Option<Error> {
        let (first, rest) = self.body.split_first()?;
        let word = first.cell(self.ends[0]);
        (rest.len() >= 10 && !is_number(word) && self.ends.iter().all(|&column| is_numeric(rest, column)))
            .then(|| links_only(format!("{} stands above a column of numbers: if this line is a title, put # in front of it", quote(word))))
    }
}

fn links_only(cause: String) -> Error {
    Error::ambiguous(cause, &[Edges])
}
