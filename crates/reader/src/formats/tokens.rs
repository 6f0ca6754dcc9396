//! Splits GML and JSON into tokens. A library's parser would refuse the `NaN` that Python writes.

use crate::interface::{Error, Format, Result};
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
pub enum Token {
    /// A bracket or, in JSON, also a brace, a colon or a comma.
    Mark(u8),
    /// A number, or a word such as `true`.
    Word,
    Quoted,
    End,
}

/// Passes the next token, and leaves a word or the text between quotes in `value`.
pub fn next(text: &mut Text, format: Format, value: &mut String) -> Result<Token> {
    let is_json = format == Format::Json;
    let is_mark = |c| matches!(c, '[' | ']') || (is_json && matches!(c, '{' | '}' | ':' | ','));
    let ends_word = |c: char| c.is_whitespace() || is_mark(c) || (c == '"' && !is_json);
    loop {
        text.advance(text.rest().len() - text.rest().trim_start().len());
        let rest = text.rest();
        let (token, length) = match rest.chars().next() {
            None => (None, None),
            // A code fence may have come with a copy.
            Some('`') if is_json => (None, Some(1)),
            Some('#' | '`') if !is_json => (None, rest.find('\n')),
            Some('"') => (Some(Token::Quoted), string(rest, is_json, value)),
            Some(mark) if is_mark(mark) => (Some(Token::Mark(mark as u8)), Some(1)),
            Some(_) => {
                let length = rest.find(ends_word);
                (Some(Token::Word), length.inspect(|&length| rest[..length].clone_into(value)))
            }
        };
        if let Some(length) = length {
            text.advance(length);
            if let Some(token) = token {
                return Ok(token);
            }
        } else if !text.more()? {
            let unclosed = Error::broken("this quote is never closed").at(text.line_at(0));
            return if token == Some(Token::Quoted) { Err(unclosed) } else { Ok(Token::End) };
        }
    }
}

/// Puts the string that opens `text` into `value` and gives its length, unless it is still open.
fn string(text: &str, has_escapes: bool, value: &mut String) -> Option<usize> {
    value.clear();
    let mut rest = &text[1..];
    loop {
        let end = if has_escapes { rest.find(['"', '\\']) } else { rest.find('"') };
        let (plain, special) = rest.split_at(end?);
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
