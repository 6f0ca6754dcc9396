//! Reads Matrix Market files, taking entry (i, j) as a link from i to j.

use super::number::{is_link, require_whole, vertex, whole};
use crate::graph::GraphBuilder;
use crate::interface::{Error, Options, Result, limits};
use crate::text::Text;

pub fn read(text: &mut Text, options: &Options, builder: &mut GraphBuilder) -> Result<()> {
    let banner = text.peek_line()?.to_ascii_lowercase();
    let mut matrix = Matrix::new(&banner, builder).map_err(|error| error.at(text.line_at(0)))?;
    builder.account.two_mode = options.two_mode == Some(true) && matrix.triangle.is_none();
    builder.kinds.note(matrix.triangle.is_none() && !builder.account.two_mode);
    // Some collections put the size in a comment.
    let mut commented = None;
    text.each_line(&mut |line| match matrix.size {
        _ if line.starts_with(['%', '#', '`']) => {
            let comment = line.trim_start_matches(['%', '#']);
            if matrix.size.is_none() && is_square_size(comment) {
                commented = Some(comment.to_owned());
            }
            Ok(())
        }
        Some(size) => matrix.take_entry(line, size, builder),
        None => match commented.take().filter(|_| !matrix.dense && !is_square_size(line)) {
            Some(size) => {
                builder.account.remarks.push("Took the matrix's size from a comment.".into());
                let size = matrix.take_size(&size, builder)?;
                matrix.take_entry(line, size, builder)
            }
            None => matrix.take_size(line, builder).map(drop),
        },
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

fn is_square_size(line: &str) -> bool {
    let numbers: Vec<_> = line.split_whitespace().take(4).map(whole).collect();
    matches!(numbers[..], [Some(rows), Some(columns), Some(_)] if rows == columns)
}

struct Matrix {
    /// Whether every entry is listed, column by column.
    dense: bool,
    /// Where only the lower triangle is listed: how far below the diagonal it starts.
    triangle: Option<u64>,
    /// Its rows and its columns.
    size: Option<[u64; 2]>,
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
            _ => return Err(Error::about(symmetry, "is no kind of symmetry")),
        };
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

    fn take_size(&mut self, line: &str, builder: &mut GraphBuilder) -> Result<[u64; 2]> {
        let mut words = line.split_whitespace();
        let rows = require_whole(words.next(), "the number of rows")?;
        let columns = require_whole(words.next(), "the number of columns")?;
        let two_mode = builder.account.two_mode;
        if rows != columns && !two_mode {
            let cause = format!(
                "a matrix of one kind of vertex is square, and this is {rows} by {columns}"
            );
            return Err(match self.triangle {
                None => Error::ambiguous(cause, &[Options::two_mode()]),
                Some(_) => Error::broken(cause),
            });
        }
        builder.number(if two_mode { rows.saturating_add(columns) } else { rows })?;
        self.size = Some([rows, columns]);
        self.declared = match (self.dense, self.triangle) {
            (false, _) => require_whole(words.next(), "the number of entries")?,
            (true, None) => rows * columns,
            (true, Some(below)) => rows * (rows + 1) / 2 - below * rows,
        };
        limits::LINKS.check(if self.dense { 0 } else { self.declared })?;
        Ok([rows, columns])
    }

    fn take_entry(
        &mut self,
        line: &str,
        [rows, columns]: [u64; 2],
        builder: &mut GraphBuilder,
    ) -> Result<()> {
        self.found += 1;
        if self.found > self.declared {
            return Err(Error::broken(format!(
                "there are more entries than the {} declared",
                self.declared
            )));
        }
        let mut words = line.split_whitespace();
        // With two kinds of vertex, the columns' are numbered after the rows'.
        let shift = if builder.account.two_mode { rows as u32 } else { 0 };
        if !self.dense {
            return builder
                .link(vertex(words.next(), rows)?, shift + vertex(words.next(), columns)?);
        }
        let (row, column) = self.next;
        let top = self.triangle.map_or(0, |below| column + 1 + below);
        self.next = if row + 1 < rows { (row + 1, column) } else { (top, column + 1) };
        // A complex entry has two parts.
        if words.try_fold(false, |linked, part| is_link(part).map(|this| linked || this))? {
            builder.link(row as u32, shift + column as u32)?;
        }
        Ok(())
    }
}
