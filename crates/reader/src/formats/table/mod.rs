//! Tables with any usual separator: links, neighbours, matrices, degrees and histograms.
//!
//! The first rows decide the `Layout`, which is how the text divides into cells and where the data
//! start, and then the `Plan`, which is what the cells mean. `Rows` holds every later row to both.

mod ambiguity;
mod cells;
mod columns;
mod count_line;
mod fast_path;
mod grid;
mod headings;
mod layout;
mod matrix;
mod neighbours;
mod plan;
mod rows;
mod sample;
mod ties;

use super::header_comments::{HeaderComments, is_unspaced};
use crate::graph::GraphBuilder;
use crate::interface::{Account, Content, Error, Options, Preview, Result, and, quote, shorten};
use crate::text::Text;
use count_line::CountLine;
use headings::Headings;
use layout::Layout;
use matrix::Matrix;
use plan::Plan;
use rows::Rows;

/// The bytes in which the first rows are looked for.
const HEAD: usize = 1 << 16;
/// A suggestion is tried on the head and on this many bytes from the refused row on.
const TRIAL: usize = 1 << 21;

pub fn read(
    text: &mut Text,
    comments: &HeaderComments,
    options: &Options,
    builder: &mut GraphBuilder,
) -> Result<()> {
    let (first_line, head) = (text.line_at(0), text.lines(HEAD)?.to_owned());
    let Err(mut error) = read_rows(text, comments, options, true, builder) else { return Ok(()) };
    error.preview = std::mem::take(builder).account.preview.map(Box::new);
    if !error.suggestions.is_empty() {
        let passed = (text.line_at(0) - first_line) as usize;
        let ahead = text.lines(TRIAL)?;
        let is_whole = passed <= head.lines().count() && ahead.len() <= TRIAL;
        let trial: String = head.split_inclusive('\n').take(passed).chain([ahead]).collect();
        error.suggestions.retain(|changes| {
            let (mut bytes, options) = (trial.as_bytes(), options.with(changes));
            let read = |mut text| {
                let mut builder = GraphBuilder::default();
                read_rows(&mut text, comments, &options, is_whole, &mut builder)?;
                builder.finish(options.directed, comments.kinds)
            };
            Text::new(&mut bytes, None).and_then(read).is_ok()
        });
    }
    Err(error)
}

/// Whether its comments or its header say that a table holds links.
pub fn declares_links(text: &mut Text, comments: &HeaderComments) -> Result<bool> {
    let header = Layout::of(text.lines(HEAD)?, false, comments, &Options::default()).header;
    Ok(comments.speaks_of_links()
        || header.is_some_and(|names| Headings::new(&names).ends().is_some()))
}

/// Finds what the table is, and moves `text` to its first row of data.
fn begin(
    text: &mut Text,
    comments: &HeaderComments,
    options: &Options,
    builder: &mut GraphBuilder,
) -> Result<(Rows, bool)> {
    let (first_line, head) = (text.line_at(0), text.lines(HEAD)?);
    let layout_for = |options: &Options| Layout::of(head, head.len() <= HEAD, comments, options);
    let (mut layout, mut options) = (layout_for(options), options.clone());
    let is_open = options.content.is_none() && options.columns.is_none() && !comments.bipartite;
    let matrix = (is_open || options.content == Some(Content::Matrix))
        .then(|| Matrix::find(&mut layout, &options))
        .flatten();
    if is_open && matrix.is_none() {
        let as_lists = options.with(&Content::Neighbours.into());
        let lists = layout_for(&as_lists);
        if neighbours::are_evident(&lists)? {
            (layout, options) = (lists, as_lists);
        }
    }
    let may_count = matrix.is_none()
        && matches!(options.content, None | Some(Content::Edges | Content::Neighbours));
    let count_line = CountLine::find(&layout, options.content == Some(Content::Neighbours))
        .filter(|_| may_count && options.header != Some(false));
    layout.count_lines =
        count_line.as_ref().filter(|line| !line.is_like_a_row).map_or(0, |line| line.rows);

    let two_mode =
        matrix.as_ref().map_or(options.two_mode.unwrap_or(comments.bipartite), Matrix::is_two_mode);
    let account = &mut builder.account;
    let plan = match matrix {
        Some(_) if options.columns.is_some() => {
            Err(plan::needless("two columns cannot be chosen", Content::Matrix))
        }
        Some(matrix) => Ok(Plan::Matrix(matrix)),
        None => Plan::of(&layout, comments, &options, account),
    };
    (account.two_mode, account.preview) =
        (two_mode, Some(preview(&layout, plan.as_ref().ok(), two_mode)));
    let plan = plan.map_err(|error| error.at(first_line + layout.line()))?;
    name_skipped_rows(comments, &layout, account);
    plan.describe(&layout, builder);

    let count_line =
        count_line.filter(|_| matches!(plan, Plan::Links { .. } | Plan::Neighbours(_)));
    let rows = Rows::new(plan, &layout, count_line, two_mode, &options);
    let (start, has_header) = (layout.start(), layout.header_row.is_some());
    text.advance(start);
    Ok((rows, has_header))
}

/// `is_whole` is false for a trial on part of a file, to which the checks at the end do not apply.
fn read_rows(
    text: &mut Text,
    comments: &HeaderComments,
    options: &Options,
    is_whole: bool,
    builder: &mut GraphBuilder,
) -> Result<()> {
    let (mut rows, has_header) = begin(text, comments, options, builder)?;
    let (first_line, separator, mut least) = (text.line_at(0), builder.account.separator, 0);
    loop {
        let block = text.lines(least)?;
        if block.len() <= least {
            return match least {
                _ if !is_whole => Ok(()),
                0 => rows.finish(first_line, builder),
                _ => Err(Error::broken("a quote is never closed").at(text.line_at(0))),
            };
        }
        let (mut offset, mut cells) = (0, Vec::new());
        loop {
            let outcome = rows.take_plain(block, &mut offset, comments.marks, builder);
            if let Err(error) = outcome {
                return Err(error.at(text.line_at(offset)));
            }
            let rest = &block[offset..];
            if rest.is_empty() {
                break;
            }
            if comments.marks.is_comment(rest) {
                let line = &rest[..cells::line_length(rest)];
                let splits = has_header
                    && is_unspaced(line)
                    && cells::split(line, separator, &mut cells).is_some();
                if !(splits && rows.is_row(&cells)) {
                    builder.account.skipped += u32::from(!rest.starts_with('`'));
                    offset += line.len();
                    continue;
                }
            }
            let Some(length) = cells::split(rest, separator, &mut cells) else { break };
            if let Err(error) = rows.take(&mut cells, builder) {
                return Err(error.at(text.line_at(offset)));
            }
            offset += length;
        }
        // What is left is a row whose quote may be closed further on.
        least = block.len() - offset;
        text.advance(offset);
    }
}

fn preview(layout: &Layout, plan: Option<&Plan>, two_mode: bool) -> Preview {
    let cut = |cells: &mut dyn Iterator<Item = &str>| {
        cells.take(30).map(|cell| shorten(cell, 40)).collect()
    };
    let header = layout.header.iter().map(|names| cut(&mut names.iter().map(|name| &**name)));
    let rows = layout.rows[layout.above..]
        .iter()
        .map(|row| cut(&mut row.cells.iter().map(|cell| &**cell)));
    Preview {
        rows: header.chain(rows).take(6).collect(),
        header: layout.header.is_some(),
        content: plan.map(Plan::content),
        columns: plan.iter().flat_map(|plan| plan.columns()).map(|index| index + 1).collect(),
        two_mode,
    }
}

/// Tells of the opening comments that have the shape of the table's rows.
fn name_skipped_rows(comments: &HeaderComments, layout: &Layout, account: &mut Account) {
    let width = sample::usual_width(layout.body());
    let is_like_a_row = |line: &str| {
        let (line, mut cells) = (format!("{line}\n"), Vec::new());
        cells::split(&line, layout.separator, &mut cells).is_some() && cells.len() == width
    };
    let mut suspects =
        comments.unspaced.iter().filter(|(_, line)| layout.header.is_none() && is_like_a_row(line));
    let mut named: Vec<String> = suspects
        .by_ref()
        .take(3)
        .map(|(number, line)| format!("line {number} ({})", quote(line)))
        .collect();
    named.extend(suspects.next().map(|_| "more".into()));
    if !named.is_empty() {
        account.remark(format!(
            "Skipped as comments {}: under a header, such lines are read as rows.",
            and(&named)
        ));
    }
}
