//! Takes a table's rows by its plan, and refuses any that does not fit.

use super::cells::{self, Cells};
use super::fast_path::Plain;
use super::layout::Layout;
use super::plan::{Plan, is_directed};
use super::sample::usual_width;
use crate::formats::header_comments::{HeaderComments, is_cell_error};
use crate::formats::number::{is_number, real, require_whole, whole};
use crate::graph::GraphBuilder;
use crate::interface::{Content, Error, Options, Result, Separator, limits, quote};

pub struct Rows {
    plan: Plan,
    plain: Option<Plain>,
    header: Option<Vec<String>>,
    /// The cells that a row should have.
    width: usize,
    /// Whether the user has said what the rows are, so that their width does not matter.
    chosen: bool,
    bipartite: bool,
    /// Kept while the links could still be a histogram.
    rise: Option<Rise>,
    /// Whether numbers like 1.000 have been seen, and whether any without a point.
    spellings: [bool; 2],
    /// Whether the last row so far looks like a sum of the others.
    total: bool,
}

struct Rise {
    last: Option<u64>,
    /// Whether the second column has only whole numbers.
    counts: bool,
}

impl Rows {
    pub fn new(plan: Plan, layout: &Layout, comments: &HeaderComments, options: Options) -> Self {
        let usual = usual_width(&layout.body);
        // Dates and remarks may hold spaces, which does no harm to the right of the link.
        let loose = layout.separator == Some(Separator::Space)
            && matches!(plan, Plan::Links { ends: [0, 1], .. });
        let width = match &layout.header {
            Some(names) if !loose || names.len() == 2 => names.len(),
            Some(_) => usize::MAX,
            None => usual,
        };
        let plain = match (plan, layout.separator) {
            (Plan::Links { ends, kind: None, .. }, Some(separator))
                if !comments.bipartite && usual <= width =>
            {
                Plain::new(separator, ends, usual, layout.header.as_deref())
            }
            _ => None,
        };
        Self {
            plan,
            plain,
            header: layout.header.clone(),
            width,
            chosen: options.content.is_some(),
            bipartite: comments.bipartite,
            rise: matches!(plan, Plan::Links { doubted: true, .. })
                .then_some(Rise { last: None, counts: true }),
            spellings: [false; 2],
            total: false,
        }
    }

    /// The link in the first row of `text` and that row's length, if `take` would do nothing but add it.
    #[inline]
    pub fn plain_link<'a>(&mut self, text: &'a str) -> Option<([&'a str; 2], usize)> {
        let (names, length) = self.plain.as_ref().filter(|_| self.rise.is_none())?.split(text)?;
        self.total = false;
        Some((names, length))
    }

    pub fn take(&mut self, cells: &mut Cells, builder: &mut GraphBuilder) -> Result<()> {
        limits::COLUMNS.check(cells.len() as u64)?;
        cells::tidy(cells);
        if cells.is_empty() {
            return Ok(());
        }
        if self.header.as_ref().is_some_and(|header| cells == header) {
            builder.account.skipped += 1;
            return Ok(());
        }
        let cell = |column: usize| cells.get(column).map(|cell| &**cell);
        self.total =
            cells[0].eq_ignore_ascii_case("total") && cells[1..].iter().any(|cell| is_number(cell));
        if cells.len() != self.width {
            self.check_width(cells, builder)?;
        }
        match self.plan {
            Plan::Links { ends: [source, target], kind, .. } => {
                if let Some(kind) = kind.and_then(cell).filter(|kind| !kind.is_empty()) {
                    let unknown = || {
                        Error::broken(format!(
                            "links are directed or undirected, not {}",
                            quote(kind)
                        ))
                    };
                    builder.kinds.note(is_directed(kind).ok_or_else(unknown)?);
                }
                self.link(name(cell(source), "source")?, name(cell(target), "target")?, builder)
            }
            Plan::Degrees { column, .. } => {
                builder.count(self.whole(cell(column), "a degree")?, 1).map(drop)
            }
            Plan::Sequence => cells.iter().try_for_each(|cell| {
                builder
                    .count(self.whole(Some(cell.trim_matches(['[', ']'])), "a degree")?, 1)
                    .map(drop)
            }),
            Plan::Counts { degree, count, .. } => {
                let degree = require_whole(cell(degree), "a degree")?;
                match builder.count(degree, self.whole(cell(count), "a count of vertices")?)? {
                    true => Ok(()),
                    false => {
                        Err(Error::broken(format!("degree {degree} has been counted already")))
                    }
                }
            }
        }
    }

    pub fn finish(self, content: Content) -> Result<()> {
        if self.total && !self.chosen {
            return Err(Error::ambiguous(
                "the last row looks like a total, and would count as data",
                &[content],
            ));
        }
        match self.rise {
            Some(Rise { last: Some(_), counts: true }) => Err(Error::ambiguous(
                "no header says what these numbers are, and as the first column rises from its first line to its last, they may be links or a histogram",
                &[Content::Edges, Content::Counts, Content::Degrees],
            )),
            Some(Rise { last: Some(_), .. }) => Err(Error::ambiguous(
                "the first column rises and the second has fractions, so these look like shares by degree, which do not tell how many vertices there are",
                &[Content::Edges],
            )),
            _ => Ok(()),
        }
    }

    #[inline]
    fn link(&mut self, source: &str, target: &str, builder: &mut GraphBuilder) -> Result<()> {
        if let Some(rise) = self.rise.take() {
            self.rise = whole(source)
                .filter(|&k| Some(k) > rise.last && real(target).is_some())
                .map(|k| Rise { last: Some(k), counts: rise.counts && whole(target).is_some() });
        }
        if source.is_ascii() && target.is_ascii() && !self.bipartite {
            return builder.join(source, target);
        }
        // A no-break space, which copied text is full of, looks like any other.
        let [source, target] = [source, target].map(|name| name.replace('\u{a0}', " "));
        // No name starts with a line end, so this keeps the two kinds of vertex apart.
        builder.join(&source, &if self.bipartite { format!("\n{target}") } else { target })
    }

    /// A row of another width may hold a name with a separator in it, or list many neighbours.
    #[cold]
    fn check_width(&self, cells: &Cells, builder: &mut GraphBuilder) -> Result<()> {
        let (found, width) = (cells.len(), self.width);
        let uneven = format!("this row has {found} cells where others have {width}");
        let Plan::Links { ends, .. } = self.plan else {
            return if found > width && self.plan != Plan::Sequence {
                Err(Error::broken(uneven))
            } else {
                Ok(())
            };
        };
        if found <= ends[0].max(ends[1]) || (self.header.is_some() && found < width) {
            return Ok(());
        }
        // One value more or less is a weight that only some links have.
        let third = cells.get(ends[1] + 1);
        let is_value = third.is_none_or(|cell| is_number(cell) || cell.starts_with('{'));
        let is_weight = self.header.is_none() && is_value && found.abs_diff(width) == 1;
        if !self.chosen && !is_weight {
            let cause = format!(
                "{uneven}, so it may not be one link: put quotes around a name that holds the separator"
            );
            return Err(Error::ambiguous(cause, &[Content::Edges]));
        }
        if found > width && builder.account.ignored.is_empty() {
            builder.account.ignore(&format!("column {}", width + 1));
        }
        Ok(())
    }

    /// 1.000 is one if every number has a point. Beside 950 it may be a thousand.
    fn whole(&mut self, cell: Option<&str>, what: &str) -> Result<u64> {
        let value = require_whole(cell, what)?;
        let text = cell.unwrap_or_default();
        self.spellings[0] |= text.ends_with(".000") && text.len() <= 7;
        self.spellings[1] |= !text.contains('.');
        if self.spellings == [true; 2] {
            return Err(Error::broken(
                "this column has numbers both like 1.000 and without a point: write thousands without a mark",
            ));
        }
        Ok(value)
    }
}

/// `end` says which end of its link the cell is.
#[inline]
fn name<'a>(cell: Option<&'a str>, end: &str) -> Result<&'a str> {
    match cell.unwrap_or_default() {
        "" => Err(Error::broken(format!("this link has no {end}"))),
        name if is_cell_error(name) || name.bytes().any(|byte| byte == b'\n') => {
            let cause =
                if name.contains('\n') { "broken over lines" } else { "a spreadsheet's error" };
            Err(Error::broken(format!("the {end} {} is {cause}", quote(name))))
        }
        name => Ok(name),
    }
}
