//! Tables: lists of links, lists of degrees and histograms, with any usual separator.
//!
//! The first rows decide the layout and the plan. Every later row is then held to them.

mod cells;
mod doubts;
mod headings;
mod layout;
mod plain;
mod plan;
mod rows;
mod sample;

use super::opening::Opening;
use crate::graph::Draft;
use crate::terms::{Error, Options, Result};
use crate::text::Text;
use layout::Layout;
use plan::Plan;
use rows::Rows;

pub fn read(text: &mut Text, opening: &Opening, options: Options, draft: &mut Draft) -> Result<()> {
    let first_line = text.line_at(0);
    let layout = Layout::of(text.lines(1 << 16)?, opening);
    let plan =
        Plan::of(&layout, opening, options).map_err(|error| error.at(first_line + layout.line))?;
    plan.describe(&layout, draft);
    let (separator, start) = (layout.separator, layout.start);
    let mut rows = Rows::new(plan, &layout, opening, options);
    text.advance(start);

    let mut least = 0;
    loop {
        let block = text.lines(least)?;
        if block.len() <= least {
            let unclosed = || Error::broken("a quote is never closed").at(text.line_at(0));
            return if least == 0 { rows.finish(draft.account.content) } else { Err(unclosed()) };
        }
        let (mut offset, mut cells) = (0, Vec::new());
        while offset < block.len() {
            let rest = &block[offset..];
            if opening.marks.is_comment(rest) {
                draft.account.skipped += u32::from(!rest.starts_with('`'));
                offset += cells::line_length(rest);
                continue;
            }
            let (outcome, length) = if let Some(([source, target], length)) = rows.plain_link(rest)
            {
                (draft.join(source, target), length)
            } else if let Some(length) = cells::split(rest, separator, &mut cells) {
                (rows.take(&mut cells, draft), length)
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
