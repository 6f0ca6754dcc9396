//! First lines that count the vertices and the links below them, as `34 78` or `34 34 78` do.
//!
//! Only the end of the file tells whether the numbers are counts, so their rows are held until then.

use super::layout::Layout;
use super::sample::{Row, usual_width};
use crate::formats::number::whole;
use crate::graph::{GraphBuilder, Name};
use crate::interface::{Error, Options, Result, limits, quote};

pub struct CountLine {
    /// One row of up to three numbers, or two rows of one.
    pub rows: usize,
    pub cells: Vec<String>,
    /// Whether it is as wide as the rows below.
    pub is_like_a_row: bool,
    /// The largest id in each of the first two columns, as far as the first rows tell.
    largest: [u64; 2],
}

impl CountLine {
    /// The first rows, if they could be counts. `uneven` rows have no width to go by.
    pub fn find(layout: &Layout, uneven: bool) -> Option<Self> {
        let is_counts =
            |row: &Row| row.cells.len() <= 3 && row.cells.iter().all(|cell| whole(cell).is_some());
        let lone = layout.body().iter().take_while(|row| row.cells.len() == 1).count();
        let (top, rest) =
            layout.body().split_at_checked(if lone == 2 && !uneven { 2 } else { 1 })?;
        let cells: Vec<String> =
            top.iter().flat_map(|row| &row.cells).map(|cell| cell.to_string()).collect();
        let is_like_a_row = uneven || top[0].cells.len() == usual_width(rest);
        let largest = [0, 1]
            .map(|column| rest.iter().filter_map(|row| whole(row.cell(column))).max().unwrap_or(0));
        let has_links = !rest.is_empty() && (uneven || usual_width(rest) > 1);
        (layout.header.is_none() && has_links && top.iter().all(is_counts)).then_some(Self {
            rows: top.len(),
            cells,
            is_like_a_row,
            largest,
        })
    }

    /// Says whether they are counts, once every other row is in `builder`, and if so declares the vertices.
    pub fn settle(&self, builder: &mut GraphBuilder) -> Result<bool> {
        let listed = builder.links()?.len() as u64 + u64::from(builder.account.loops);
        let (named, two_mode) = (u64::from(builder.vertices()?), builder.account.two_mode);
        // A link may be listed from both its ends. Where the line could be a link, that needs more evidence.
        let is_doubled = builder.account.loops == 0 && whole(&self.cells[0]) == Some(named);
        let counts_links = |links: u64| {
            links == listed
                || ((is_doubled || !self.is_like_a_row) && links.saturating_mul(2) == listed)
        };
        let counts_vertices = |vertices: u64| {
            let holds_ids =
                named < vertices && self.largest.iter().all(|&id| (1..=vertices).contains(&id));
            vertices == named
                || (holds_ids && (!self.is_like_a_row || (listed >= 5 && 2 * named > vertices)))
        };
        let is_vertex = |cell: &String| builder.names()[0].find(Name::new(cell)).is_some();
        let is_loop = self.cells.len() == 3 && self.cells[0] == self.cells[1];
        let fits_as_link =
            self.is_like_a_row && !is_loop && self.cells.iter().take(2).all(is_vertex);
        let numbers: Vec<u64> = self.cells.iter().filter_map(|cell| whole(cell)).collect();
        let vertices = match numbers[..] {
            [n] if n == named || (!self.is_like_a_row && n == listed) => Some(named),
            [n] if !self.is_like_a_row && counts_vertices(n) => Some(n),
            [n, m] if counts_links(m) && counts_vertices(n) => Some(n),
            [m, n] if m == listed && n == named => Some(n),
            [rows, columns, m] if counts_links(m) && two_mode => {
                Some(rows.saturating_add(columns)).filter(|&n| counts_vertices(n))
            }
            [n, _, m] if counts_links(m) && is_loop && counts_vertices(n) => Some(n),
            [rows, columns, m]
                if m == listed
                    && !self.is_like_a_row
                    && self.largest[0] <= rows
                    && self.largest[1] <= columns =>
            {
                let cause = format!(
                    "the first line seems to give the size of a {rows} by {columns} matrix, whose rows and columns are different vertices"
                );
                return Err(Error::ambiguous(
                    cause,
                    &[Options::two_mode(), Options { header: Some(false), ..Options::default() }],
                ));
            }
            _ => None,
        };
        let shown = quote(&self.cells.join(" "));
        let Some(vertices) = vertices.filter(|_| !fits_as_link) else {
            if vertices.is_some()
                || (numbers.len() > 1
                    && numbers[0] == named
                    && !self.cells[1..].iter().all(is_vertex))
            {
                builder.account.remark(format!("Took the first line, {shown}, as a link, though it may count the vertices and the links."));
                builder.account.alternatives.extend(
                    self.is_like_a_row
                        .then(|| Options { header: Some(true), ..Options::default() }),
                );
            }
            return Ok(false);
        };
        limits::VERTICES.check(vertices)?;
        (named..vertices).try_for_each(|_| builder.new_vertex("").map(drop))?;
        builder.holds_isolated = true;
        let isolated = if vertices > named {
            format!(", and kept {} of its vertices that no link names", vertices - named)
        } else {
            String::new()
        };
        builder
            .account
            .remark(format!("Took {shown} at the top as a count of what follows{isolated}."));
        Ok(true)
    }
}
