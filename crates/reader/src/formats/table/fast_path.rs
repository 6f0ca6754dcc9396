//! Splits rows that have no quotes, padding or comments. In a large file nearly every row is such.

use crate::interface::Separator;

pub struct Plain {
    mark: u8,
    ends: [usize; 2],
    width: usize,
    /// The bytes that need no thought.
    ordinary: [bool; 256],
    /// The first cell of the header, should that come again.
    heading: Option<String>,
}

impl Plain {
    /// For rows of `width` cells, with a link's `ends` among them.
    pub fn new(
        separator: Separator,
        ends: [usize; 2],
        width: usize,
        header: Option<&[String]>,
    ) -> Option<Self> {
        let mark = separator.mark();
        let is_ordinary =
            |byte: u8| byte.is_ascii_graphic() && byte != mark && !b"\"'#%{".contains(&byte);
        let ordinary = std::array::from_fn(|byte| is_ordinary(byte as u8));
        let heading = header.and_then(|names| names.first().cloned());
        ends.iter().all(|&end| end < width).then_some(Self { mark, ends, width, ordinary, heading })
    }

    /// The ends of the first row of `text`, which is whole lines, and that row's length.
    #[inline]
    pub fn split<'a>(&self, text: &'a str) -> Option<([&'a str; 2], usize)> {
        let (bytes, mut at, mut names) = (text.as_bytes(), 0, [""; 2]);
        for column in 0..self.width {
            let start = at;
            while self.ordinary[usize::from(bytes[at])] {
                at += 1;
            }
            let cell = &text[start..at];
            if cell.is_empty()
                || (column == 0
                    && (cell.eq_ignore_ascii_case("total")
                        || self.heading.as_deref() == Some(cell)))
            {
                return None;
            }
            if let Some(end) = self.ends.iter().position(|&end| end == column) {
                names[end] = cell;
            }
            if column + 1 < self.width {
                at += (bytes[at] == self.mark).then_some(1)?;
            }
        }
        match bytes[at..] {
            [b'\n', ..] => Some((names, at + 1)),
            [mark, b'{', b'}', b'\n', ..] if mark == self.mark => Some((names, at + 4)),
            _ => None,
        }
    }
}
