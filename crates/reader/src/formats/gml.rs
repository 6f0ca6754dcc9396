//! Reads GML, in which each key has a value or a list in brackets.

use crate::graph::GraphBuilder;
use crate::interface::{Error, Result, limits};
use crate::text::Text;

#[derive(Clone, Copy, PartialEq)]
enum Token {
    Open,
    Close,
    Word,
    Quoted,
    End,
}

#[derive(Clone, Copy, PartialEq)]
enum List {
    Graph,
    Node,
    Edge,
    Other,
}

#[derive(Default)]
struct Gml {
    open: Vec<List>,
    has_graph: bool,
    /// A node's id and label, or an edge's source and target.
    values: [Option<String>; 2],
}

pub fn read(text: &mut Text, builder: &mut GraphBuilder) -> Result<()> {
    let (mut gml, mut key, mut value) = (Gml::default(), String::new(), String::new());
    loop {
        let token = next_token(text, &mut key)?;
        let line = text.line_at(0);
        let is_key =
            token == Token::Word && key.starts_with(|c: char| c.is_alphabetic() || c == '_');
        match token {
            Token::End if gml.open.is_empty() => return Ok(()),
            Token::End => {
                return Err(Error::broken("the file ends before its last “]”").at(text.last_line()));
            }
            Token::Close => gml.close(builder),
            _ if !is_key => Err(Error::expected("a key should stand here", &key)),
            _ => match next_token(text, &mut value)? {
                Token::Open => gml.open(&key),
                Token::Word | Token::Quoted => gml.set(&key, &value, builder),
                Token::Close | Token::End => Err(Error::about(&key, "has no value")),
            },
        }
        .map_err(|error| error.at(line))?;
    }
}

impl Gml {
    fn open(&mut self, key: &str) -> Result<()> {
        let is = |name| key.eq_ignore_ascii_case(name);
        let list = match self.open.last() {
            None if is("graph") && self.has_graph => return Err(Error::second("graph")),
            None if is("graph") => List::Graph,
            Some(List::Graph) if is("node") => List::Node,
            Some(List::Graph) if is("edge") => List::Edge,
            Some(List::Node | List::Edge) | None if is("node") || is("edge") => {
                return Err(Error::broken(format!(
                    "this {key} is not directly in the graph: the brackets above do not match"
                )));
            }
            _ => List::Other,
        };
        self.has_graph |= list == List::Graph;
        self.open.push(list);
        limits::NESTING.check(self.open.len() as u64)
    }

    fn set(&mut self, key: &str, value: &str, builder: &mut GraphBuilder) -> Result<()> {
        let is = |name| key.eq_ignore_ascii_case(name);
        let place = match self.open.last() {
            Some(List::Node) if is("id") => 0,
            Some(List::Edge) if is("source") => 0,
            Some(List::Edge) if is("target") => 1,
            Some(List::Node) if is("name") || (is("label") && self.values[1].is_none()) => {
                self.values[1] = Some(value.into());
                return Ok(());
            }
            Some(List::Graph) if is("directed") => {
                builder.kinds.note(match value.to_ascii_lowercase().as_str() {
                    "1" | "true" => true,
                    "0" | "false" => false,
                    _ => return Err(Error::expected("directed must be 0 or 1", value)),
                });
                return Ok(());
            }
            Some(List::Edge) if !is("id") => {
                builder.account.ignore(key);
                return Ok(());
            }
            _ => return Ok(()),
        };
        match self.values[place].replace(value.into()) {
            Some(_) => Err(Error::about(key, "is given twice")),
            None => Ok(()),
        }
    }

    fn close(&mut self, builder: &mut GraphBuilder) -> Result<()> {
        let list = self.open.pop().ok_or_else(|| Error::broken("this “]” closes nothing"))?;
        if !matches!(list, List::Node | List::Edge) {
            return Ok(());
        }
        match (list, std::mem::take(&mut self.values)) {
            (List::Node, [Some(id), label]) => {
                let vertex = builder.vertex(&id)?;
                label.map_or(Ok(()), |label| builder.label(vertex, &label))
            }
            (List::Node, _) => Err(Error::broken("this node has no id")),
            (_, [Some(source), Some(target)]) => builder.join(&source, &target),
            _ => Err(Error::broken("this edge lacks its source or its target")),
        }
    }
}

/// Passes the next token, and leaves its text in `word`.
fn next_token(text: &mut Text, word: &mut String) -> Result<Token> {
    loop {
        text.advance(text.rest().len() - text.rest().trim_start().len());
        let rest = text.rest();
        let (token, length) = match rest.bytes().next() {
            None => (Some(Token::End), None),
            Some(b'[') => (Some(Token::Open), Some(1)),
            Some(b']') => (Some(Token::Close), Some(1)),
            Some(b'#' | b'`') => (None, rest.find('\n')),
            Some(b'"') => (Some(Token::Quoted), rest[1..].find('"').map(|end| end + 2)),
            Some(_) => {
                (Some(Token::Word), rest.find(|c: char| c.is_whitespace() || "[]\"".contains(c)))
            }
        };
        if let Some(length) = length {
            rest[..length].trim_matches('"').clone_into(word);
            text.advance(length);
            if let Some(token) = token {
                return Ok(token);
            }
        } else if !text.more()? {
            return match token {
                Some(Token::Quoted) => {
                    Err(Error::broken("this quote is never closed").at(text.line_at(0)))
                }
                _ => Ok(Token::End),
            };
        }
    }
}
