//! Splits JSON into tokens. A library's parser would refuse the `NaN` that Python writes.

use crate::interface::{Error, Result};
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    /// One of `{`, `}`, `[`, `]`, `:` and `,`.
    Mark(u8),
    /// A string, a number or a word such as `true`.
    Value,
    End,
}

/// Passes the next token, and leaves a value's text in `value`.
pub fn next(text: &mut Text, value: &mut String) -> Result<Token> {
    const MARKS: [char; 6] = ['{', '}', '[', ']', ':', ','];
    loop {
        // A code fence may have come with a copy.
        let is_space = |c: char| c.is_whitespace() || c == '`';
        text.advance(text.rest().len() - text.rest().trim_start_matches(is_space).len());
        let rest = text.rest();
        let length = if rest.starts_with(MARKS) {
            let mark = rest.as_bytes()[0];
            text.advance(1);
            return Ok(Token::Mark(mark));
        } else if rest.starts_with('"') {
            string(rest, value)
        } else {
            let length = rest.find(|c: char| c.is_whitespace() || MARKS.contains(&c));
            length.inspect(|&length| rest[..length].clone_into(value))
        };
        if let Some(length) = length {
            text.advance(length);
            return Ok(Token::Value);
        } else if !text.more()? {
            let unclosed = Error::broken("this quote is never closed");
            return if text.rest().is_empty() { Ok(Token::End) } else { Err(unclosed) };
        }
    }
}

/// Puts the string that opens `text` into `value` and gives its length, unless it is still open.
fn string(text: &str, value: &mut String) -> Option<usize> {
    value.clear();
    let mut rest = &text[1..];
    loop {
        let (plain, special) = rest.split_at(rest.find(['"', '\\'])?);
        value.push_str(plain);
        if special.starts_with('"') {
            return Some(text.len() - special.len() + 1);
        }
        // A character beyond the basic plane is written as two escapes in a row.
        let unit = |at: usize| {
            u16::from_str_radix(special.get(6 * at..6 * at + 6)?.strip_prefix("\\u")?, 16).ok()
        };
        let units: Vec<u16> = (0..).map_while(unit).collect();
        value.push_str(&String::from_utf16_lossy(&units));
        rest = &special[6 * units.len()..];
        if units.is_empty() {
            let escaped = special[1..].chars().next()?;
            value.push("bfnrt".find(escaped).map_or(escaped, |at| b"\x08\x0c\n\r\t"[at].into()));
            rest = &special[1 + escaped.len_utf8()..];
        }
    }
}
