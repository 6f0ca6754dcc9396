//! Takes a table's rows by its plan, and refuses any that does not fit.

use super::cells::{self, Cells};
use super::count_line::CountLine;
use super::fast_path::Plain;
use super::layout::Layout;
use super::neighbours;
use super::plan::{Plan, is_directed};
use super::sample::{different_widths, is_distinct, usual_width};
use super::ties::Ties;
use crate::formats::header_comments::{Marks, is_cell_error};
use crate::formats::number::{is_number, real, require_whole, whole};
use crate::graph::GraphBuilder;
use crate::interface::Content::{Counts, Degrees, Edges, Neighbours};
use crate::interface::{Error, Options, Result, Separator, limits, quote};

pub struct Rows {
    plan: Plan,
    plain: Option<Plain>,
    header: Option<Vec<String>>,
    /// The cells that a row should have.
    width: usize,
    /// What to suggest for a row of another width.
    if_uneven: Vec<Options>,
    /// Whether the user has said what the rows are, so that their width does not matter.
    chosen: bool,
    two_mode: bool,
    ties: Option<Ties>,
    count_line: Option<CountLine>,
    /// The rows of `count_line` that have yet to be passed.
    to_hold: usize,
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
    pub fn new(
        plan: Plan,
        layout: &Layout,
        count_line: Option<CountLine>,
        two_mode: bool,
        options: &Options,
    ) -> Self {
        let usual = usual_width(layout.body());
        // Dates and remarks may hold spaces, which does no harm to the right of the link.
        let loose = layout.separator == Some(Separator::Space)
            && matches!(plan, Plan::Links { ends: [0, 1], .. });
        let width = match &layout.header {
            Some(names) if !loose || names.len() == 2 => names.len(),
            Some(_) => usize::MAX,
            None => usual,
        };
        let (mut plain, mut ties, mut if_uneven) = (None, None, Vec::new());
        if let (&Plan::Links { ends: ends @ [source, target], kind, .. }, Some(separator)) =
            (&plan, layout.separator)
        {
            ties = Ties::find(layout, &[source, target, kind.unwrap_or(source)]);
            let wanted = [source, target, ties.as_ref().map_or(usize::MAX, |ties| ties.column)];
            if kind.is_none() && !two_mode && usual <= width {
                plain = Plain::new(separator, wanted, usual, layout.header.as_deref());
            }
            if source < target && (ends != [0, 1] || is_distinct(layout.body(), 0)) {
                let columns = Options::ends(ends).columns.filter(|_| ends != [0, 1]);
                if_uneven.push(Options { columns, ..Neighbours.into() });
            }
            if if_uneven.is_empty() || different_widths(layout.body()) < 3 {
                if_uneven.insert(0, Edges.into());
            }
        }
        Self {
            plain,
            header: layout.header.clone(),
            width,
            if_uneven,
            chosen: options.content.is_some() || options.columns.is_some(),
            two_mode,
            ties,
            to_hold: count_line.as_ref().map_or(0, |line| line.rows),
            count_line,
            rise: matches!(plan, Plan::Links { doubted: true, .. })
                .then_some(Rise { last: None, counts: true }),
            spellings: [false; 2],
            total: false,
            plan,
        }
    }

    /// Adds rows of `block` for as long as they are links that need no checks, and moves `offset` on.
    /// It stays a function of its own, because browsers optimise a small one sooner and better.
    #[inline(never)]
    pub fn take_plain(
        &mut self,
        block: &str,
        offset: &mut usize,
        marks: Marks,
        builder: &mut GraphBuilder,
    ) -> Result<()> {
        let Some(plain) = self.plain.as_ref().filter(|_| self.rise.is_none() && self.to_hold == 0)
        else {
            return Ok(());
        };
        while let rest = &block[*offset..]
            && !rest.is_empty()
            && !marks.is_comment(rest)
            && let Some(([source, target, tie], length)) = plain.split(rest)
        {
            join(&mut self.ties, [source, target, tie], builder)?;
            (*offset, self.total) = (*offset + length, false);
        }
        Ok(())
    }

    /// Whether a line that begins with `#` is a row all the same: under a header, and as wide.
    pub fn is_row(&self, cells: &Cells) -> bool {
        let is_as_wide = |header: &&Vec<String>| {
            cells.get(header.len()..).is_some_and(|rest| rest.iter().all(|cell| cell.is_empty()))
        };
        let Some(header) = self.header.as_ref().filter(is_as_wide) else {
            return false;
        };
        cells[0].strip_prefix('#').is_some_and(|name| name != header[0]) && header.len() > 1
    }

    pub fn take(&mut self, cells: &mut Cells, builder: &mut GraphBuilder) -> Result<()> {
        let written = cells.len();
        limits::COLUMNS.check(written as u64)?;
        cells::tidy(cells);
        if cells.is_empty() && !matches!(self.plan, Plan::Matrix(_)) {
            return Ok(());
        }
        if self.to_hold > 0 {
            self.to_hold -= 1;
            if let [source, target, ..] = &cells[..] {
                self.follow_rise(source, target);
            }
            return Ok(());
        }
        if self
            .header
            .as_ref()
            .is_some_and(|header| cells == header && !matches!(self.plan, Plan::Matrix(_)))
        {
            builder.account.skipped += 1;
            return Ok(());
        }
        let cell = |column: usize| cells.get(column).map(|cell| &**cell);
        self.total = cell(0).is_some_and(|cell| cell.eq_ignore_ascii_case("total"))
            && cells[1..].iter().any(|cell| is_number(cell));
        if cells.len() != self.width && written != self.width {
            self.check_width(cells, builder)?;
        }
        match self.plan {
            Plan::Links { ends: [source, target], kind, .. } => {
                if let Some(kind) = kind.and_then(cell).filter(|kind| !kind.is_empty()) {
                    let unknown = || Error::expected("links are directed or undirected", kind);
                    builder.kinds.note(is_directed(kind).ok_or_else(unknown)?);
                }
                let tie = self.ties.as_ref().and_then(|ties| cell(ties.column)).unwrap_or_default();
                self.link(
                    name(cell(source), "source")?,
                    name(cell(target), "target")?,
                    tie,
                    builder,
                )
            }
            Plan::Neighbours([vertex, first]) => {
                let (source, joined) = neighbours::vertex(name(cell(vertex), "source")?);
                let cells =
                    [joined].into_iter().chain(cells.iter().skip(first).map(|cell| &**cell));
                let mut targets = cells.flat_map(neighbours::neighbours).peekable();
                if targets.peek().is_none() {
                    builder.vertex(&source.replace('\u{a0}', " "))?;
                }
                targets.try_for_each(|target| {
                    self.link(source, name(Some(target), "target")?, "", builder)
                })
            }
            Plan::Matrix(ref mut matrix) => matrix.take(cells, written, builder),
            Plan::Degrees { column, .. } => {
                // Where most vertices have no neighbours of their own to list, a table has one column.
                let is_list = !self.chosen && cell(column).is_some_and(|cell| cell.contains(' '));
                let degree = self.whole(cell(column), "a degree").map_err(|error| Error {
                    suggestions: is_list.then(|| Neighbours.into()).into_iter().collect(),
                    ..error
                })?;
                builder.count(degree, 1).map(drop)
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

    /// `first_line` is that of the first row of data.
    pub fn finish(mut self, first_line: u32, builder: &mut GraphBuilder) -> Result<()> {
        self.check_last_row()?;
        if let Some(line) = self.count_line.take() {
            let mut settle = || match line.settle(builder)? {
                true => Ok(()),
                false => line.cells.chunks(line.cells.len() / line.rows).try_for_each(|row| {
                    self.take(&mut row.iter().map(|cell| cell.into()).collect(), builder)
                }),
            };
            settle().map_err(|error| error.at(first_line))?;
        }
        match (self.plan, self.ties) {
            (Plan::Matrix(matrix), _) => matrix.finish(),
            (_, ties) => ties.map_or(Ok(()), |ties| ties.finish(builder)),
        }
    }

    fn check_last_row(&self) -> Result<()> {
        if self.total && !self.chosen {
            let cause = "the last row looks like a total, and would count as data";
            return Err(Error::ambiguous(cause, &[self.plan.content().into()]));
        }
        match self.rise {
            Some(Rise { last: Some(_), counts: true }) => Err(Error::ambiguous(
                "no header says what these numbers are, and as the first column rises from its first line to its last, they may be links or a histogram",
                &[Edges, Counts, Degrees].map(Options::from),
            )),
            Some(Rise { last: Some(_), .. }) => Err(Error::ambiguous(
                "the first column rises and the second has fractions, so these look like shares by degree, which do not tell how many vertices there are",
                &[Edges.into()],
            )),
            _ => Ok(()),
        }
    }

    #[inline]
    fn follow_rise(&mut self, source: &str, target: &str) {
        if let Some(rise) = self.rise.take() {
            self.rise = whole(source)
                .filter(|&k| Some(k) > rise.last && real(target).is_some())
                .map(|k| Rise { last: Some(k), counts: rise.counts && whole(target).is_some() });
        }
    }

    #[inline]
    fn link(
        &mut self,
        source: &str,
        target: &str,
        tie: &str,
        builder: &mut GraphBuilder,
    ) -> Result<()> {
        self.follow_rise(source, target);
        if source.is_ascii() && target.is_ascii() && !self.two_mode {
            return join(&mut self.ties, [source, target, tie], builder);
        }
        // A no-break space, which copied text is full of, looks like any other.
        let [source, target] = [source, target].map(|name| name.replace('\u{a0}', " "));
        // No name starts with a line end, so this keeps the two kinds of vertex apart.
        let target = if self.two_mode { format!("\n{target}") } else { target };
        join(&mut self.ties, [&source, &target, tie], builder)
    }

    /// A row of another width may hold a name with a separator in it, or list many neighbours.
    #[cold]
    fn check_width(&self, cells: &Cells, builder: &mut GraphBuilder) -> Result<()> {
        let (found, width) = (cells.len(), self.width);
        let uneven = || format!("this row has {found} cells where others have {width}");
        let ends = match self.plan {
            Plan::Links { ends, .. } => ends,
            Plan::Degrees { .. } | Plan::Counts { .. } if found > width => {
                return Err(Error::broken(uneven()));
            }
            _ => return Ok(()),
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
                "{}, so it may not be one link: put quotes around a name that holds the separator",
                uneven()
            );
            return Err(Error::ambiguous(cause, &self.if_uneven));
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

#[inline(always)]
fn join(
    ties: &mut Option<Ties>,
    [source, target, tie]: [&str; 3],
    builder: &mut GraphBuilder,
) -> Result<()> {
    if let Some(ties) = ties {
        ties.note(source == target, tie)?;
    }
    builder.join(source, target)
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
