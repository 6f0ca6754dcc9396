//! Reads Pajek's files: numbered vertices, then sections of arcs, which are directed, and of edges.

use super::number::{is_link, is_number, require_whole, vertex};
use crate::graph::GraphBuilder;
use crate::interface::{Error, Result, and, quote};
use crate::text::Text;

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    Start,
    Vertices,
    /// One link a line.
    Pairs {
        directed: bool,
    },
    /// A vertex a line, followed by its neighbours.
    Lists {
        directed: bool,
    },
    /// With the number of entries so far.
    Matrix(u64),
    /// One that is skipped, such as a partition or a vector, which has its own `*Vertices` line.
    Other,
}

#[derive(Default)]
struct Pajek {
    section: Section,
    vertices: u64,
    /// The vertices of the first kind, in a network of two.
    first_mode: Option<u64>,
    /// Whether any link has been listed. Pajek writes both headings, so an empty one says nothing.
    linked: bool,
    /// The kind of the last heading.
    heading: Option<bool>,
    /// What the headings call the relations, and the sections that were skipped.
    relations: Vec<String>,
    skipped: Vec<String>,
}

pub fn read(text: &mut Text, builder: &mut GraphBuilder) -> Result<()> {
    let mut pajek = Pajek::default();
    text.each_line(&mut |line| match line.strip_prefix('*') {
        Some(heading) => pajek.take_heading(heading, builder),
        None if line.starts_with(['%', '#', '`']) => Ok(()),
        None => pajek.take_row(line, builder),
    })?;
    if let Some(directed) = pajek.heading.filter(|_| !pajek.linked) {
        builder.kinds.note(directed);
    }
    let remarks = &mut builder.account.remarks;
    if pajek.relations.len() > 1 {
        remarks.push(format!("Merged the relations {} into one network.", and(&pajek.relations)));
    }
    if !pajek.skipped.is_empty() {
        remarks.push(format!("Skipped what stands under {}.", and(&pajek.skipped)));
    }
    pajek.close().map_err(|error| error.at(text.last_line()))
}

/// Adds a name to a list for the account, which stays short whatever the file holds.
fn mention(names: &mut Vec<String>, name: &str) {
    let name = if names.len() < 12 { quote(name) } else { "more".into() };
    if !names.contains(&name) {
        names.push(name);
    }
}

impl Pajek {
    fn take_heading(&mut self, heading: &str, builder: &mut GraphBuilder) -> Result<()> {
        self.close()?;
        let mut words = heading.split_whitespace();
        let name = words.next().unwrap_or_default().to_ascii_lowercase();
        self.section = match (name.as_str(), self.section) {
            ("network", Section::Start) => Section::Start,
            ("vertices", Section::Start) => {
                self.vertices = require_whole(words.next(), "the number of vertices")?;
                self.first_mode = words.next().and_then(|word| word.parse().ok());
                self.first_mode.take_if(|first| !(1..self.vertices).contains(first));
                builder.number(self.vertices)?;
                Section::Vertices
            }
            (_, Section::Start) => return Err(Error::broken("“*Vertices” must come first")),
            ("vertices", Section::Other) => Section::Other,
            ("network" | "vertices", _) => return Err(Error::second("network")),
            ("arcs" | "edges", _) => Section::Pairs { directed: name == "arcs" },
            ("arcslist" | "edgeslist", _) => Section::Lists { directed: name == "arcslist" },
            ("matrix", _) => Section::Matrix(0),
            // A misspelt section of links must not be skipped.
            _ if name.starts_with("arc") || name.starts_with("edg") => {
                return Err(Error::about(heading, "is no section of a Pajek network"));
            }
            _ => {
                mention(&mut self.skipped, &format!("*{heading}"));
                Section::Other
            }
        };
        // As in `*Arcs :2 "Marital"`. Several matrices are several relations, named or not.
        match (self.section, heading.split_once(':')) {
            (Section::Start | Section::Vertices | Section::Other, _) => {}
            (_, Some((_, relation))) => {
                mention(&mut self.relations, relation.split('"').nth(1).unwrap_or(relation).trim())
            }
            (Section::Matrix(_), None) => {
                let name = format!("matrix {}", self.relations.len() + 1);
                mention(&mut self.relations, &name);
            }
            _ => {}
        }
        if let Section::Pairs { directed } | Section::Lists { directed } = self.section {
            self.heading = Some(directed);
        }
        Ok(())
    }

    fn take_row(&mut self, line: &str, builder: &mut GraphBuilder) -> Result<()> {
        let mut words = line.split_whitespace();
        match self.section {
            Section::Start => return Err(Error::broken("“*Vertices” must come first")),
            Section::Other => {}
            Section::Vertices => {
                let index = vertex(words.next(), self.vertices)?;
                let rest = line.trim_start_matches(|c: char| !c.is_whitespace()).trim_start();
                let quoted = rest.strip_prefix('"').and_then(|rest| rest.split('"').next());
                if let Some(label) = quoted.or(words.next()) {
                    builder.label(index, label)?;
                }
            }
            Section::Pairs { directed } => {
                self.note(directed, builder);
                builder.link(
                    vertex(words.next(), self.vertices)?,
                    vertex(words.next(), self.vertices)?,
                )?;
                if let Some(more) = words.next() {
                    builder.account.ignore(if is_number(more) {
                        "the links' values"
                    } else {
                        "the links' attributes"
                    });
                }
            }
            Section::Lists { directed } => {
                self.note(directed, builder);
                let source = vertex(words.next(), self.vertices)?;
                words.try_for_each(|target| {
                    builder.link(source, vertex(Some(target), self.vertices)?)
                })?;
            }
            Section::Matrix(found) => {
                self.note(self.first_mode.is_none(), builder);
                self.section = Section::Matrix(
                    words.try_fold(found, |found, entry| self.take_entry(found, entry, builder))?,
                );
            }
        }
        Ok(())
    }

    fn note(&mut self, directed: bool, builder: &mut GraphBuilder) {
        self.linked = true;
        builder.kinds.note(directed);
    }

    /// A matrix's rows and columns. With two kinds of vertex, they are one kind each.
    fn shape(&self) -> (u64, u64) {
        self.first_mode
            .map_or((self.vertices, self.vertices), |first| (first, self.vertices - first))
    }

    fn take_entry(&self, found: u64, entry: &str, builder: &mut GraphBuilder) -> Result<u64> {
        let (rows, columns) = self.shape();
        if found == rows * columns {
            return Err(Error::broken(format!(
                "the matrix has more than its {rows} by {columns} entries"
            )));
        }
        if is_link(entry)? {
            builder.link(
                (found / columns) as u32,
                (self.vertices - columns + found % columns) as u32,
            )?;
            if entry != "1" {
                builder.account.ignore("the links' values");
            }
        }
        Ok(found + 1)
    }

    fn close(&self) -> Result<()> {
        let (rows, columns) = self.shape();
        match self.section {
            Section::Matrix(found) if found < rows * columns => Err(Error::broken(format!(
                "the matrix ends after {found} of its {rows} by {columns} entries"
            ))),
            _ => Ok(()),
        }
    }
}
