//! Tells the formats apart by their first lines.

use super::dimacs;
use super::header_comments::is_banner;
use crate::interface::{Account, Error, Format, Result};
use crate::text::Text;

/// A title may take this many lines.
const TITLE_LINES: usize = 10;

/// How formats begin that are not read, in lower case and without spaces. Some would pass for tables.
const FOREIGN: [(&[&str], &str); 7] = [
    (&["{'"], "a dictionary as Python prints it"),
    (&["nodedef>"], "GDF"),
    (&["dln=", "dl,n=", "dlnr="], "UCINET's DL"),
    (&["leda.graph"], "LEDA"),
    (&["(tlp\""], "Tulip's TLP"),
    (&["<!doctypehtml", "<html"], "HTML"),
    (&["versionhttps://git-lfs"], "a pointer to a file in Git LFS"),
];

/// The format of the text ahead. Any title above that format's first line is passed over.
pub fn format(text: &mut Text, account: &mut Account) -> Result<Format> {
    // Its comments can be long.
    if dimacs::begins(text.ahead(1 << 16)?) {
        return Ok(Format::Dimacs);
    }
    let head = text.ahead(1 << 12)?;
    let (mut offset, mut titles) = (0, 0);
    for line in head.split_inclusive('\n').take(TITLE_LINES) {
        if let Some(format) = signature(&head[offset..]) {
            // What stands above GML's graph is its own keys, such as its creator.
            account.titles = if format == Format::Gml { 0 } else { titles };
            text.advance(offset);
            return Ok(format);
        }
        offset += line.len();
        titles += u32::from(!line.trim().is_empty());
    }
    let packed: String = start_of(head).split_whitespace().collect();
    match foreign(head, &packed) {
        Some(name) => {
            let advice = "save the network as a list of links, or as GraphML";
            Err(Error::foreign(format!("this is {name}, which is not read: {advice}"))
                .at(text.line_at(0)))
        }
        None if ["{\"", "[{", "[["].iter().any(|mark| packed.starts_with(mark)) => Ok(Format::Json),
        None => Ok(Format::Table),
    }
}

fn start_of(text: &str) -> String {
    text.chars().take(400).map(|c| c.to_ascii_lowercase()).collect()
}

fn signature(text: &str) -> Option<Format> {
    let start = start_of(text.trim_start_matches([' ', '\t']));
    let begins = |marks: &[&str]| marks.iter().any(|mark| start.starts_with(mark));
    let line = start.lines().next()?;
    // GML's graph may share a line with the keys before it.
    let is_gml = line.match_indices("graph").any(|(at, word)| {
        let list = start[at + word.len()..].trim_start().strip_prefix('[');
        (at == 0 || begins(&["creator ", "version "])) && list.is_some()
    });
    if is_banner(line) {
        Some(Format::MatrixMarket)
    } else if begins(&["*vertices", "*network"]) {
        Some(Format::Pajek)
    } else if begins(&["<?xml", "<!--", "<graphml", "<gexf", "<svg", "<!doctype g"]) {
        // The root element will say which of the two.
        Some(Format::Graphml)
    } else {
        is_gml.then_some(Format::Gml)
    }
}

/// `packed` is the start of `head` without its spaces.
fn foreign(head: &str, packed: &str) -> Option<&'static str> {
    let start = start_of(head);
    let first = start.lines().next()?.trim();
    let is_dot = ["graph", "digraph", "strict "].iter().any(|word| first.starts_with(word))
        && start.split_whitespace().take(4).any(|word| word.ends_with('{') && !word.contains('}'));
    if is_dot {
        return Some("Graphviz's DOT");
    }
    let found = FOREIGN.iter().find(|(marks, _)| marks.iter().any(|mark| packed.starts_with(mark)));
    found.map(|&(_, name)| name)
}
