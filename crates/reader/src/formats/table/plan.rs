//! Decides what a table holds and in which columns, or says why that cannot be told.
//!
//! Options come first, then a header that we know, then the evidence of the values.

use super::ambiguity::Doubts;
use super::columns::{self, Choice};
use super::headings::Headings;
use super::layout::Layout;
use super::matrix::Matrix;
use super::sample::{Row, usual_width};
use crate::formats::header_comments::HeaderComments;
use crate::formats::number::{is_among, whole};
use crate::graph::GraphBuilder;
use crate::interface::Content::{self, Counts, Degrees, Edges, Neighbours};
use crate::interface::{Account, Column, Error, Options, Result, quote};

/// Everything that a table can be.
pub enum Plan {
    /// `kind` is a column that says which links are directed. Links that are `doubted` could
    /// also be a histogram, until their first column fails to rise.
    Links {
        ends: [usize; 2],
        kind: Option<usize>,
        doubted: bool,
    },
    /// The column of a row's vertex, and that of its first neighbour.
    Neighbours([usize; 2]),
    Matrix(Matrix),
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
    /// The columns that the options name.
    chosen: Option<[usize; 2]>,
}

impl Plan {
    /// For any table but a matrix. What else its ends could be goes into `account`.
    pub fn of(
        layout: &Layout,
        comments: &HeaderComments,
        options: &Options,
        account: &mut Account,
    ) -> Result<Self> {
        let mut evidence = Evidence::new(layout, options.directed);
        if evidence.headings.is_sweep() {
            return Err(Error::foreign("this is a sweep of exponents, not a network"));
        }
        evidence.chosen =
            options.columns.as_ref().map(|columns| resolve(columns, layout)).transpose()?;
        let is_two_mode = options.two_mode == Some(true);
        let content = match options.content {
            Some(Degrees) if evidence.chosen.is_some() => {
                return Err(needless("two columns cannot be chosen", Degrees));
            }
            Some(content @ (Degrees | Counts)) if is_two_mode => {
                return Err(needless("there are no two kinds of vertex", content));
            }
            Some(content) => content,
            None if is_two_mode || evidence.chosen.is_some() => Edges,
            None => evidence.content(comments)?,
        };
        let is_open = options.content.is_none() && evidence.chosen.is_none();
        let choice =
            match content == Edges && evidence.named_ends().is_none() && evidence.columns.len() > 2
            {
                true => Some(columns::choose(layout.data(), &evidence.columns)?),
                false => None,
            };
        let mut plan = evidence.plan(content, choice.as_ref().map(|choice| choice.ends))?;
        if let Self::Links { ends, doubted, .. } = &mut plan
            && is_open
            && !evidence.body.is_empty()
        {
            *doubted = evidence.doubt(
                *ends,
                choice.as_ref(),
                is_two_mode || comments.speaks_of_links(),
            )?;
        }
        for &other in choice.iter().flat_map(|choice| choice.others.first()) {
            let [source, target] = other.map(|column| layout.name(column));
            account.remark(format!("The links could also join {source} and {target}."));
            account.alternatives.push(Options::ends(other));
        }
        Ok(plan)
    }

    pub fn content(&self) -> Content {
        match self {
            Self::Links { .. } => Edges,
            Self::Neighbours(_) => Neighbours,
            Self::Matrix(_) => Content::Matrix,
            Self::Degrees { .. } | Self::Sequence => Degrees,
            Self::Counts { .. } => Counts,
        }
    }

    /// The columns that it singles out.
    pub fn columns(&self) -> Vec<usize> {
        match *self {
            Self::Links { ends, .. } | Self::Neighbours(ends) => ends.to_vec(),
            Self::Degrees { column, .. } => vec![column],
            Self::Counts { degree, count, .. } => vec![degree, count],
            Self::Matrix(_) | Self::Sequence => Vec::new(),
        }
    }

    pub fn describe(&self, layout: &Layout, builder: &mut GraphBuilder) {
        if let Self::Degrees { inward: true, .. } | Self::Counts { inward: true, .. } = self {
            builder.kinds.note(true);
        }
        let (content, used, account) = (self.content(), self.columns(), &mut builder.account);
        (account.content, account.separator) = (content, layout.separator);
        account.header = layout.header.is_some();
        account.titles = (layout.above - usize::from(layout.header_row.is_some())) as u32;
        match *self {
            Self::Sequence => return account.columns.push("every cell".into()),
            Self::Matrix(_) => return builder.holds_isolated = true,
            Self::Neighbours([vertex, first]) => {
                (0..first)
                    .filter(|&column| column != vertex)
                    .for_each(|column| account.ignore(&layout.name(column)));
                return builder.holds_isolated = true;
            }
            _ => account.columns = used.iter().map(|&column| layout.name(column)).collect(),
        }
        let heeded = |column| matches!(*self, Self::Links { kind, .. } if kind == Some(column));
        for column in
            filled(layout.body()).filter(|column| !used.contains(column) && !heeded(*column))
        {
            account.ignore(&layout.name(column));
        }
    }
}

pub fn needless(cause: &str, content: Content) -> Error {
    Error::foreign(format!("{cause} in {}", content.meaning()))
}

/// The indices of the columns that the user has named.
fn resolve(columns: &[Column; 2], layout: &Layout) -> Result<[usize; 2]> {
    let width = layout.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let index = |column: &Column| match *column {
        Column::Number(number) if (1..=width).contains(&(number as usize)) => {
            Ok(number as usize - 1)
        }
        Column::Number(number) => {
            Err(format!("there is no column {number}: the table has columns 1 to {width}"))
        }
        Column::Name(ref name) => layout.column_named(name).ok_or_else(|| {
            let names: Vec<String> =
                layout.header.iter().flatten().take(12).map(|name| quote(name)).collect();
            format!(
                "no column is named {}: the header has {}",
                quote(name),
                if names.is_empty() { "no names".into() } else { names.join(", ") }
            )
        }),
    };
    match [index(&columns[0]).map_err(Error::broken)?, index(&columns[1]).map_err(Error::broken)?] {
        [first, second] if first == second => Err(Error::broken("the two columns must differ")),
        both => Ok(both),
    }
}

/// The columns that hold anything.
fn filled<'a>(body: &'a [Row]) -> impl Iterator<Item = usize> + 'a {
    let widest = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    (0..widest.min(500)).filter(|&column| body.iter().any(|row| !row.cell(column).is_empty()))
}

impl<'a> Evidence<'a> {
    fn new(layout: &'a Layout, directed: Option<bool>) -> Self {
        let (body, headings) =
            (layout.body(), Headings::new(layout.header.as_deref().unwrap_or_default()));
        let is_arrow = |column| {
            body.iter().all(|row| matches!(row.cell(column), "->" | "→" | "--" | "-" | "<->"))
        };
        let mut columns: Vec<usize> = filled(body).filter(|&column| !is_arrow(column)).collect();
        if columns.iter().filter(|&&column| !headings.is_extra(column)).count() > 1 {
            columns.retain(|&column| !headings.is_extra(column));
        }
        let degree = headings.degree(directed == Some(true));
        Self { layout, body, headings, columns, degree, chosen: None }
    }

    fn named_ends(&self) -> Option<[usize; 2]> {
        let headings = &self.headings;
        let first_two = || headings.are_letters_for_vertices().then_some([0, 1]);
        self.chosen
            .or_else(|| headings.ends())
            .or_else(|| Some(headings.twins()?.0))
            .or_else(first_two)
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
                &[Degrees.into(), Counts.into()],
            )),
            None if usual_width(self.body) <= self.columns.first().map_or(1, |first| first + 1)
                && !comments.speaks_of_links() =>
            {
                Ok(Degrees)
            }
            None => Ok(Edges),
        }
    }

    /// Asks which columns are the ends, if neither their names nor their values tell.
    fn ask_for_ends(&self, ends: [usize; 2], choice: Option<&Choice>) -> Option<Error> {
        let mut pairs = choice.map_or(Vec::new(), |choice| choice.others.clone());
        let cause = if let Some((column, look)) = choice.and_then(|choice| choice.doubt) {
            format!(
                "{} looks like {look}, and it is not clear which two columns are the ends of a link",
                self.layout.name(column)
            )
        } else {
            let names = self.layout.header.as_ref()?;
            // As in a table of vertices, with their ids and labels.
            let is_extra = |column: usize| {
                names.get(column).is_some_and(|name| !name.is_empty())
                    && self.headings.is_extra(column)
            };
            if !choice.map_or(ends.into_iter().any(is_extra), |choice| !choice.is_evident) {
                return None;
            }
            pairs.insert(0, ends);
            let [source, target] = ends.map(|column| self.layout.name(column));
            format!(
                "no columns are named source and target, so it is only a guess that links join {source} and {target}"
            )
        };
        let mut suggestions: Vec<Options> = pairs.into_iter().map(Options::ends).collect();
        // A matrix that is full of weights, or has a row of totals, has a header of unknown names too.
        let is_wide = self.layout.header.is_some() && self.columns.len() > 4;
        suggestions.extend(is_wide.then(|| Content::Matrix.into()));
        Some(Error::ambiguous(cause, &suggestions))
    }

    /// Refuses links that are doubtful from the start, and says whether a doubt is left for the end.
    /// They are `announced` if an option or the comments leave no doubt that the rows are links.
    fn doubt(&self, ends: [usize; 2], choice: Option<&Choice>, announced: bool) -> Result<bool> {
        let ambiguity = Doubts::new(self.layout, ends, &self.columns);
        let is_displaced = self.columns.get(..2).is_some_and(|first| first != ends);
        let unnamed = self.named_ends().is_none() && !is_displaced;
        let unsaid = unnamed && !announced;
        let doubted = unsaid && ambiguity.has_histograms_shape();
        let doubt = unnamed
            .then(|| ambiguity.of_columns().or_else(|| self.ask_for_ends(ends, choice)))
            .flatten();
        // Names such as id1 and id2 may be a link's ends, or the first of a matrix's columns.
        let doubt = doubt.or_else(|| {
            self.headings
                .twins()
                .and_then(|_| ambiguity.matrix())
                .filter(|_| self.headings.ends().is_none())
        });
        let doubt = doubt.or_else(|| unsaid.then(|| ambiguity.of_content())?);
        // A histogram may well spell its degrees and its counts differently.
        let rises = doubted
            && self.body.is_sorted_by(|a, b| whole(a.cell(ends[0])) < whole(b.cell(ends[0])));
        doubt.or_else(|| ambiguity.of_spelling().filter(|_| !rises)).map_or(Ok(doubted), Err)
    }

    /// `evident` is the pair of columns that the values speak for.
    fn plan(&self, content: Content, evident: Option<[usize; 2]>) -> Result<Plan> {
        let inward = self.degree.is_some_and(|(_, inward)| inward);
        let nth = |index: usize| self.columns.get(index).copied();
        let pair = self
            .named_ends()
            .or(evident)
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
            (Neighbours, _) => match self.chosen.unwrap_or([0, 1]) {
                [vertex, first] if vertex < first => Plan::Neighbours([vertex, first]),
                _ => {
                    return Err(Error::broken(
                        "a vertex's column must come before its neighbours'",
                    ));
                }
            },
            (Content::Matrix, _) => return Err(Error::broken("the matrix has no rows")),
            (Degrees, Some((column, _))) => Plan::Degrees { column, inward },
            (Degrees, None) if self.layout.is_one_row() => Plan::Sequence,
            (Degrees, None) => {
                let beside = nth(1).filter(|&second| usual_width(self.body) > second);
                Plan::Degrees { column: beside.or(nth(0)).unwrap_or(0), inward }
            }
            (Counts, _) if self.chosen.is_some() => {
                let [degree, count] = pair()?;
                Plan::Counts { degree, count, inward }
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
    match cell.trim_end_matches('.') {
        word if is_among(word, &["directed", "->", "→", "true"]) => Some(true),
        word if is_among(word, &["undirected", "mutual", "--", "-", "<->", "false"]) => Some(false),
        _ => None,
    }
}
