//! Decides what a table holds and in which columns, or says why that cannot be told.

use super::ambiguity::Doubts;
use super::headings::Headings;
use super::layout::Layout;
use super::sample::{Row, is_distinct, usual_width};
use crate::formats::header_comments::HeaderComments;
use crate::formats::number::whole;
use crate::graph::GraphBuilder;
use crate::interface::Content::{self, Counts, Degrees, Edges};
use crate::interface::{Error, Options, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Plan {
    /// `kind` is a column that says which links are directed. Links that are `doubted` are a
    /// histogram as far as anyone knows, until their first column fails to rise.
    Links {
        ends: [usize; 2],
        kind: Option<usize>,
        doubted: bool,
    },
    Degrees {
        column: usize,
        inward: bool,
    },
    /// Every cell is a degree.
    Sequence,
    Counts {
        degree: usize,
        count: usize,
        inward: bool,
    },
}

/// What the decision goes by.
struct Evidence<'a> {
    layout: &'a Layout<'a>,
    body: &'a [Row<'a>],
    headings: Headings,
    /// The columns that hold anything, less those that the header marks as extras, if two remain.
    columns: Vec<usize>,
    degree: Option<(usize, bool)>,
}

impl Plan {
    pub fn of(layout: &Layout, comments: &HeaderComments, options: Options) -> Result<Self> {
        let evidence = Evidence::new(layout, options);
        if evidence.headings.is_sweep() {
            return Err(Error::foreign("this is a sweep of exponents, not a network"));
        }
        let content = options.content.map_or_else(|| evidence.content(comments), Ok)?;
        let mut plan = evidence.plan(content)?;
        if let (Self::Links { ends, doubted, .. }, None) = (&mut plan, options.content)
            && !layout.body.is_empty()
        {
            *doubted = evidence.doubt(*ends, comments)?;
        }
        Ok(plan)
    }

    pub fn describe(self, layout: &Layout, builder: &mut GraphBuilder) {
        let (content, used, inward) = match self {
            Self::Links { ends, .. } => (Edges, ends.to_vec(), false),
            Self::Degrees { column, inward } => (Degrees, vec![column], inward),
            Self::Sequence => (Degrees, Vec::new(), false),
            Self::Counts { degree, count, inward } => (Counts, vec![degree, count], inward),
        };
        if inward {
            builder.kinds.note(true);
        }
        let account = &mut builder.account;
        (account.content, account.separator) = (content, layout.separator);
        (account.header, account.titles) = (layout.header.is_some(), layout.titles as u32);
        account.columns = used.iter().map(|&column| layout.name(column)).collect();
        if self == Self::Sequence {
            account.columns.push("every cell".into());
            return;
        }
        let evidence = Evidence::new(layout, Options::default());
        let heeded = |column| matches!(self, Self::Links { kind, .. } if kind == Some(column));
        for column in
            filled(&layout.body).filter(|column| !used.contains(column) && !heeded(*column))
        {
            account.ignore(&layout.name(column));
        }
        account.others = Content::ALL
            .into_iter()
            .filter(|&other| other != content && evidence.allows(other))
            .collect();
    }
}

/// The columns that hold anything.
fn filled<'a>(body: &'a [Row]) -> impl Iterator<Item = usize> + 'a {
    let widest = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    (0..widest.min(500)).filter(|&column| body.iter().any(|row| !row.cell(column).is_empty()))
}

impl<'a> Evidence<'a> {
    fn new(layout: &'a Layout, options: Options) -> Self {
        let (body, headings) =
            (&layout.body[..], Headings::new(layout.header.as_deref().unwrap_or_default()));
        let is_arrow = |column| {
            body.iter().all(|row| matches!(row.cell(column), "->" | "→" | "--" | "-" | "<->"))
        };
        let mut columns: Vec<usize> = filled(body).filter(|&column| !is_arrow(column)).collect();
        if columns.iter().filter(|&&column| !headings.is_extra(column)).count() > 1 {
            columns.retain(|&column| !headings.is_extra(column));
        }
        let degree = headings.degree(options.directed == Some(true));
        Self { layout, body, headings, columns, degree }
    }

    fn named_ends(&self) -> Option<[usize; 2]> {
        let headings = &self.headings;
        let first_two = || headings.are_letters_for_vertices().then_some([0, 1]);
        headings.ends().or_else(|| Some(headings.twins()?.0)).or_else(first_two)
    }

    fn content(&self, comments: &HeaderComments) -> Result<Content> {
        let headings = &self.headings;
        if self.named_ends().is_some() || self.body.is_empty() {
            return Ok(Edges);
        }
        if let Some(end) = headings.missing_end() {
            return Err(Error::broken(format!("the header names no column for each link's {end}")));
        }
        match self.degree {
            Some(_) if headings.has_ids() => Ok(Degrees),
            Some(_) if headings.count().is_some() => Ok(Counts),
            Some(_) if headings.has_shares() => Err(Error::foreign(
                "this table has probabilities, as the theory does, and no count of vertices at each degree",
            )),
            Some(_) if filled(self.body).count() == 1 => Ok(Degrees),
            Some(_) => Err(Error::ambiguous(
                "the header does not say whether a row is one vertex or counts many",
                &[Degrees, Counts],
            )),
            None if usual_width(self.body) <= self.columns.first().map_or(1, |first| first + 1)
                && !comments.speaks_of_links() =>
            {
                Ok(Degrees)
            }
            None => Ok(Edges),
        }
    }

    /// Refuses links that are doubtful from the start, and says whether a doubt is left for the end.
    fn doubt(&self, ends: [usize; 2], comments: &HeaderComments) -> Result<bool> {
        let ambiguity = Doubts::new(self.layout, ends, &self.columns);
        let unnamed = self.named_ends().is_none();
        let unsaid = unnamed && !comments.speaks_of_links();
        let doubted = unsaid && ambiguity.has_histograms_shape();
        let doubt = unnamed.then(|| ambiguity.of_columns()).flatten();
        let doubt = doubt.or_else(|| unsaid.then(|| ambiguity.of_content())?);
        // A histogram may well spell its degrees and its counts differently.
        let rises = doubted
            && self.body.is_sorted_by(|a, b| whole(a.cell(ends[0])) < whole(b.cell(ends[0])));
        doubt.or_else(|| ambiguity.of_spelling().filter(|_| !rises)).map_or(Ok(doubted), Err)
    }

    /// Whether the first rows could be read as `content`.
    fn allows(&self, content: Content) -> bool {
        let is_whole = |column| self.body.iter().all(|row| whole(row.cell(column)).is_some());
        let once_each = |column| is_distinct(self.body, column);
        let ids_differ = self.columns.first().is_some_and(|&column| once_each(column));
        match self.plan(content) {
            Ok(Plan::Links { .. }) => true,
            Ok(Plan::Counts { degree, count, .. }) => {
                is_whole(degree) && is_whole(count) && once_each(degree)
            }
            Ok(Plan::Degrees { column, .. }) => {
                is_whole(column)
                    && self.degree.map_or(ids_differ, |_| self.headings.count().is_none())
            }
            _ => false,
        }
    }

    fn plan(&self, content: Content) -> Result<Plan> {
        let inward = self.degree.is_some_and(|(_, inward)| inward);
        let nth = |index: usize| self.columns.get(index).copied();
        let pair = self
            .named_ends()
            .or_else(|| Some([nth(0)?, nth(1)?]))
            .or(self.body.is_empty().then_some([0, 1]));
        let pair = || {
            pair.ok_or_else(|| {
                Error::broken(format!("{} needs two columns, and this has one", content.meaning()))
            })
        };
        Ok(match (content, self.degree) {
            (Edges, _) => {
                let ends = pair()?;
                let says = |column: usize| {
                    self.body.iter().any(|row| is_directed(row.cell(column)).is_some())
                };
                let arrow =
                    (self.layout.header.is_none() && ends[1] == ends[0] + 2).then_some(ends[0] + 1);
                Plan::Links {
                    ends,
                    kind: self.headings.kind().or(arrow).filter(|&column| says(column)),
                    doubted: false,
                }
            }
            (Degrees, Some((column, _))) => Plan::Degrees { column, inward },
            (Degrees, None) if self.layout.is_one_row() => Plan::Sequence,
            (Degrees, None) => {
                let beside = nth(1).filter(|&second| usual_width(self.body) > second);
                Plan::Degrees { column: beside.or(nth(0)).unwrap_or(0), inward }
            }
            (Counts, named) => {
                let [first, second] = pair()?;
                let degree = named.map_or(first, |(column, _)| column);
                let count = self.headings.count().filter(|&count| count != degree);
                Plan::Counts {
                    degree,
                    count: count.unwrap_or(if degree == second { first } else { second }),
                    inward,
                }
            }
        })
    }
}

/// What a cell says of its link's direction, if anything.
pub fn is_directed(cell: &str) -> Option<bool> {
    let among = |words: &[&str]| {
        words.iter().any(|word| cell.trim_end_matches('.').eq_ignore_ascii_case(word))
    };
    if among(&["directed", "->", "→", "true"]) {
        Some(true)
    } else {
        among(&["undirected", "mutual", "--", "-", "<->", "false"]).then_some(false)
    }
}
