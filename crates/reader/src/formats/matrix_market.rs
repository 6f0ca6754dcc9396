//! Reads Matrix Market files, taking entry (i, j) as a link from i to j.

use super::number::{is_link, require_whole, vertex};
use crate::graph::GraphBuilder;
use crate::interface::{Error, Result, limits, quote};
use crate::text::Text;

pub fn read(text: &mut Text, builder: &mut GraphBuilder) -> Result<()> {
    let banner = text.peek_line()?.to_ascii_lowercase();
    let mut matrix = Matrix::new(&banner, builder).map_err(|error| error.at(text.line_at(0)))?;
    text.each_line(&mut |line| match matrix.size {
        _ if line.starts_with(['%', '#', '`']) => Ok(()),
        None => matrix.take_size(line, builder),
        Some(size) => matrix.take_entry(line, size, builder),
    })?;
    let Matrix { size, found, declared, .. } = matrix;
    let cause = match size {
        None => "the file ends before the matrix's size".into(),
        Some(_) if found < declared => {
            format!("the file ends after {found} of the {declared} entries that it declares")
        }
        Some(_) => return Ok(()),
    };
    Err(Error::broken(cause).at(text.last_line()))
}

struct Matrix {
    /// Whether every entry is listed, column by column.
    dense: bool,
    /// Where only the lower triangle is listed: how far below the diagonal it starts.
    triangle: Option<u64>,
    size: Option<u64>,
    declared: u64,
    found: u64,
    /// The row and column of a dense matrix's next entry.
    next: (u64, u64),
}

impl Matrix {
    fn new(banner: &str, builder: &mut GraphBuilder) -> Result<Self> {
        let words: Vec<&str> =
            banner.split_whitespace().skip_while(|&word| word != "matrix").take(4).collect();
        let (dense, field, symmetry) = match words[..] {
            [_, layout @ ("coordinate" | "array"), field, symmetry] => {
                (layout == "array", field, symmetry)
            }
            _ => {
                return Err(Error::broken(
                    "the banner must go on like “matrix coordinate pattern general”",
                ));
            }
        };
        let triangle = match symmetry {
            "general" => None,
            "symmetric" | "hermitian" => Some(0),
            "skew-symmetric" => Some(1),
            _ => return Err(Error::broken(format!("{} is no kind of symmetry", quote(symmetry)))),
        };
        builder.kinds.note(triangle.is_none());
        if field != "pattern" {
            builder.account.ignore("the entries' values");
        }
        Ok(Self {
            dense,
            triangle,
            size: None,
            declared: 0,
            found: 0,
            next: (triangle.unwrap_or(0), 0),
        })
    }

    fn take_size(&mut self, line: &str, builder: &mut GraphBuilder) -> Result<()> {
        let mut words = line.split_whitespace();
        let rows = require_whole(words.next(), "the number of rows")?;
        let columns = require_whole(words.next(), "the number of columns")?;
        if rows != columns {
            return Err(Error::foreign(format!(
                "a network's matrix is square, and this is {rows} by {columns}"
            )));
        }
        builder.number(rows)?;
        self.size = Some(rows);
        self.declared = match (self.dense, self.triangle) {
            (false, _) => require_whole(words.next(), "the number of entries")?,
            (true, None) => rows * rows,
            (true, Some(below)) => rows * (rows + 1) / 2 - below * rows,
        };
        if self.dense { Ok(()) } else { limits::LINKS.check(self.declared) }
    }

    fn take_entry(&mut self, line: &str, size: u64, builder: &mut GraphBuilder) -> Result<()> {
        self.found += 1;
        if self.found > self.declared {
            return Err(Error::broken(format!(
                "there are more entries than the {} declared",
                self.declared
            )));
        }
        let mut words = line.split_whitespace();
        if !self.dense {
            return builder.link(vertex(words.next(), size)?, vertex(words.next(), size)?);
        }
        let (row, column) = self.next;
        let top = self.triangle.map_or(0, |below| column + 1 + below);
        self.next = if row + 1 < size { (row + 1, column) } else { (top, column + 1) };
        // A complex entry has two parts.
        if words.try_fold(false, |linked, part| is_link(part).map(|this| linked || this))? {
            builder.link(row as u32, column as u32)?;
        }
        Ok(())
    }
}
