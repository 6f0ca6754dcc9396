//! Tables: lists of links, lists of degrees and histograms, with any usual separator.
//!
//! The first rows decide the layout and the plan. Every later row is then held to them.

mod ambiguity;
mod cells;
mod fast_path;
mod headings;
mod layout;
mod plan;
mod rows;
mod sample;

use super::header_comments::HeaderComments;
use crate::graph::GraphBuilder;
use crate::interface::{Error, Options, Result};
use crate::text::Text;
use layout::Layout;
use plan::Plan;
use rows::Rows;

pub fn read(
    text: &mut Text,
    comments: &HeaderComments,
    options: Options,
    builder: &mut GraphBuilder,
) -> Result<()> {
    let first_line = text.line_at(0);
    let layout = Layout::of(text.lines(1 << 16)?, comments);
    let plan =
        Plan::of(&layout, comments, options).map_err(|error| error.at(first_line + layout.line))?;
    plan.describe(&layout, builder);
    let (separator, start) = (layout.separator, layout.start);
    let mut rows = Rows::new(plan, &layout, comments, options);
    text.advance(start);

    let mut least = 0;
    loop {
        let block = text.lines(least)?;
        if block.len() <= least {
            let unclosed = || Error::broken("a quote is never closed").at(text.line_at(0));
            return if least == 0 { rows.finish(builder.account.content) } else { Err(unclosed()) };
        }
        let (mut offset, mut cells) = (0, Vec::new());
        while offset < block.len() {
            let rest = &block[offset..];
            if comments.marks.is_comment(rest) {
                builder.account.skipped += u32::from(!rest.starts_with('`'));
                offset += cells::line_length(rest);
                continue;
            }
            let (outcome, length) = if let Some(([source, target], length)) = rows.plain_link(rest)
            {
                (builder.join(source, target), length)
            } else if let Some(length) = cells::split(rest, separator, &mut cells) {
                (rows.take(&mut cells, builder), length)
            } else {
                break;
            };
            if let Err(error) = outcome {
                return Err(error.at(text.line_at(offset)));
            }
            offset += length;
        }
        // What is left is a row whose quote may be closed further on.
        least = block.len() - offset;
        text.advance(offset);
    }
}
