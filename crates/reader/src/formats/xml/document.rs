//! Turns the elements of GraphML and GEXF into vertices and links. Graphs nested in a node are part
//! of the one network.

use crate::formats::number::is_among;
use crate::graph::GraphBuilder;
use crate::interface::{Error, Format, Result, limits, quote, shorten};
use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
enum Element {
    Root,
    /// A graph, or one of GEXF's groups, with whether its links are directed by default.
    Holder(Option<bool>),
    Node(u32),
    Edge,
    /// The name or label of this vertex, which many programs write beside ids that are mere positions.
    Name(u32),
    Other,
}

#[derive(Default)]
pub struct Document {
    open: Vec<Element>,
    /// The outermost graph's default, once it has been seen.
    graph: Option<Option<bool>>,
    has_root: bool,
    /// The id of GraphML's key for names or, if it has none, of its key for labels.
    name_key: Option<String>,
    name: String,
    linked: bool,
}

impl Document {
    pub fn open(&mut self, tag: &BytesStart, builder: &mut GraphBuilder) -> Result<()> {
        let name = tag.local_name();
        let element = match (self.open.last().copied(), name.as_ref()) {
            (None, name) => self.root(name, builder)?,
            (Some(Element::Root), "key") => self.key(tag, builder)?,
            (Some(Element::Root), "graph") if self.graph.is_some() => {
                return Err(Error::second("graph"));
            }
            (Some(Element::Root | Element::Node(_) | Element::Edge), "graph") => {
                let [graphml, gexf] = attributes(tag, ["edgedefault", "defaultedgetype"])?;
                let own = graphml.or(gexf).map(|kind| is_directed(&kind)).transpose()?;
                Element::Holder(own.or(*self.graph.get_or_insert(own)))
            }
            (Some(Element::Holder(_) | Element::Node(_)), "nodes" | "edges") => {
                Element::Holder(self.graph.flatten())
            }
            (Some(Element::Holder(_)), "node") => node(tag, builder)?,
            (Some(Element::Holder(default)), "edge") => {
                self.linked = true;
                edge(tag, default, builder)?
            }
            (Some(Element::Holder(_)), "hyperedge") => {
                return Err(Error::foreign(
                    "a hyperedge joins any number of vertices, and is no link",
                ));
            }
            (Some(Element::Root | Element::Node(_) | Element::Edge), name @ ("node" | "edge")) => {
                return Err(Error::broken(format!("this {name} is not directly in a graph")));
            }
            (Some(Element::Node(vertex)), "data") if self.name_key.is_some() => {
                let [key] = attributes(tag, ["key"])?;
                if key.as_deref() == self.name_key.as_deref() {
                    Element::Name(vertex)
                } else {
                    Element::Other
                }
            }
            (Some(Element::Edge), name @ ("attvalues" | "spells")) => {
                builder.account.ignore(name);
                Element::Other
            }
            _ => Element::Other,
        };
        self.open.push(element);
        limits::NESTING.check(self.open.len() as u64)
    }

    pub fn take_text(&mut self, text: &str) -> Result<()> {
        if let Some(Element::Name(_)) = self.open.last() {
            self.name.push_str(text);
        }
        limits::PIECE.check(self.name.len() as u64)
    }

    pub fn close(&mut self, builder: &mut GraphBuilder) -> Result<()> {
        match self.open.pop() {
            Some(Element::Name(vertex)) => {
                let name = std::mem::take(&mut self.name);
                builder.label(
                    vertex,
                    quick_xml::escape::unescape(&name).as_deref().unwrap_or(&name),
                )?;
            }
            Some(Element::Root) if !self.linked => {
                self.graph.flatten().into_iter().for_each(|kind| builder.kinds.note(kind))
            }
            _ => {}
        }
        Ok(())
    }

    pub fn finish(&self) -> Result<()> {
        if self.open.is_empty() {
            Ok(())
        } else {
            Err(Error::broken("the file ends before its last element is closed"))
        }
    }

    fn root(&mut self, name: &str, builder: &mut GraphBuilder) -> Result<Element> {
        if std::mem::replace(&mut self.has_root, true) {
            return Err(Error::second("graph"));
        }
        builder.account.format = match name {
            "graphml" => Format::Graphml,
            "gexf" => Format::Gexf,
            _ => {
                return Err(Error::foreign(format!(
                    "this XML holds {}, and neither GraphML nor GEXF",
                    quote(name)
                )));
            }
        };
        Ok(Element::Root)
    }

    fn key(&mut self, tag: &BytesStart, builder: &mut GraphBuilder) -> Result<Element> {
        let [id, owner, name] = attributes(tag, ["id", "for", "attr.name"])?;
        let is = |word| name.as_deref().is_some_and(|name| name.eq_ignore_ascii_case(word));
        match (owner.as_deref(), name.as_deref()) {
            (Some("node" | "all") | None, _)
                if is("name") || (is("label") && self.name_key.is_none()) =>
            {
                self.name_key = id.map(Cow::into_owned)
            }
            (Some("edge"), name) => {
                name.or(id.as_deref()).into_iter().for_each(|name| builder.account.ignore(name))
            }
            _ => {}
        }
        Ok(Element::Other)
    }
}

fn node(tag: &BytesStart, builder: &mut GraphBuilder) -> Result<Element> {
    let [id, label] = attributes(tag, ["id", "label"])?;
    let vertex = builder.vertex(&id.ok_or_else(|| Error::broken("this node has no id"))?)?;
    label.map_or(Ok(()), |label| builder.label(vertex, &label))?;
    Ok(Element::Node(vertex))
}

fn edge(tag: &BytesStart, default: Option<bool>, builder: &mut GraphBuilder) -> Result<Element> {
    const NAMES: [&str; 7] = ["source", "target", "directed", "type", "weight", "start", "end"];
    let [Some(source), Some(target), graphml, gexf, extras @ ..] = attributes(tag, NAMES)? else {
        return Err(Error::broken("this edge lacks its source or its target"));
    };
    let own = if builder.account.format == Format::Gexf { gexf } else { graphml };
    if let Some(directed) = own.map(|kind| is_directed(&kind)).transpose()?.or(default) {
        builder.kinds.note(directed);
    }
    for (name, _) in NAMES[4..].iter().zip(extras).filter(|(_, value)| value.is_some()) {
        builder.account.ignore(name);
    }
    builder.join(&source, &target)?;
    Ok(Element::Edge)
}

fn is_directed(kind: &str) -> Result<bool> {
    match kind.trim() {
        word if is_among(word, &["directed", "true", "1"]) => Ok(true),
        word if is_among(word, &["undirected", "mutual", "false", "0"]) => Ok(false),
        _ => Err(Error::expected("links are directed or undirected", kind)),
    }
}

/// The values of the attributes with these `names`.
fn attributes<'a, const N: usize>(
    tag: &'a BytesStart,
    names: [&str; N],
) -> Result<[Option<Cow<'a, str>>; N]> {
    let broken = |error: &dyn ToString| {
        Error::broken(format!("an attribute is broken ({})", shorten(&error.to_string(), 150)))
    };
    let mut values = [const { None }; N];
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|error| broken(&error))?;
        if let Some(place) = names.iter().position(|&name| name == attribute.key.0) {
            let value = attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .map_err(|error| broken(&error))?;
            if values[place].replace(value).is_some() {
                return Err(Error::about(names[place], "is given twice"));
            }
        }
    }
    Ok(values)
}
