//! Reads GML, in which each key has a value or a list in brackets.

use super::tokens::{self, Token};
use crate::graph::GraphBuilder;
use crate::interface::{Error, Format, Result, limits};
use crate::text::Text;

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
        let token = tokens::next(text, Format::Gml, &mut key)?;
        let line = text.line_at(0);
        match token {
            Token::End if gml.open.is_empty() => return Ok(()),
            Token::End => {
                Err(Error::broken("the file ends before its last “]”").at(text.last_line()))
            }
            Token::Mark(b']') => gml.close(builder),
            Token::Word if key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                match tokens::next(text, Format::Gml, &mut value)? {
                    Token::Mark(b'[') => gml.open(&key),
                    Token::Word | Token::Quoted => gml.set(&key, &value, builder),
                    _ => Err(Error::about(&key, "has no value")),
                }
            }
            Token::Mark(_) => Err(Error::expected("a key should stand here", "[")),
            _ => Err(Error::expected("a key should stand here", &key)),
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
        limits::NESTING.push(&mut self.open, list)
    }

    fn set(&mut self, key: &str, value: &str, builder: &mut GraphBuilder) -> Result<()> {
        let is = |name| key.eq_ignore_ascii_case(name);
        let once = |field: &mut Option<String>| match field.replace(value.into()) {
            Some(_) => Err(Error::about(key, "is given twice")),
            None => Ok(()),
        };
        let [first, second] = &mut self.values;
        match self.open.last() {
            Some(List::Node) if is("id") => once(first)?,
            Some(List::Node) if is("name") => *second = Some(value.into()),
            Some(List::Node) if is("label") && second.is_none() => *second = Some(value.into()),
            Some(List::Edge) if is("source") => once(first)?,
            Some(List::Edge) if is("target") => once(second)?,
            Some(List::Edge) if !is("id") => builder.account.ignore(key),
            Some(List::Graph) if is("directed") => match value.to_ascii_lowercase().as_str() {
                "1" | "true" => builder.kinds.note(true),
                "0" | "false" => builder.kinds.note(false),
                _ => return Err(Error::expected("directed must be 0 or 1", value)),
            },
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, builder: &mut GraphBuilder) -> Result<()> {
        let list = self.open.pop().ok_or_else(|| Error::broken("this “]” closes nothing"))?;
        if !matches!(list, List::Node | List::Edge) {
            return Ok(());
        }
        match (list, std::mem::take(&mut self.values)) {
            (List::Node, [id, label]) => builder.node(id.as_deref(), label.as_deref()).map(drop),
            (_, [Some(source), Some(target)]) => builder.join(&source, &target),
            _ => Err(Error::broken("this edge lacks its source or its target")),
        }
    }
}
