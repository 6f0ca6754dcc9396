//! Reads GraphML and GEXF. Entities that a file defines are never expanded, and nothing is fetched.

mod document;

use crate::graph::GraphBuilder;
use crate::interface::{Error, Result, limits};
use crate::text::Text;
use document::{Document, broken};
use quick_xml::events::Event;
use std::io::{self, BufRead, Read};

pub fn read(text: &mut Text, builder: &mut GraphBuilder) -> Result<()> {
    let mut parser = quick_xml::Reader::from_reader(Feed { text, piece: 0 });
    parser.config_mut().expand_empty_elements = true;
    parser.config_mut().allow_dangling_amp = true;
    let (mut document, mut buffer) = (Document::default(), Vec::new());
    loop {
        buffer.clear();
        parser.get_mut().piece = 0;
        let line = parser.get_ref().text.line_at(0);
        match parser.read_event_into(&mut buffer) {
            Ok(Event::Start(tag)) => document.open(&tag, builder),
            Ok(Event::End(_)) => document.close(builder),
            Ok(Event::Text(text)) => document.take_text(&text),
            Ok(Event::CData(text)) => document.take_text(&text),
            Ok(Event::GeneralRef(name)) => document.take_text(&format!("&{};", &*name)),
            Ok(Event::Eof) if document.is_open() => {
                let last = parser.get_ref().text.last_line();
                Err(Error::broken("the file ends before its last element is closed").at(last))
            }
            Ok(Event::Eof) => return Ok(()),
            Ok(_) => Ok(()),
            Err(error) => Err(of_text(&error).unwrap_or_else(|| broken("the XML", &error))),
        }
        .map_err(|error| error.at(line))?;
    }
}

/// The text's own error, if the parser only passes that on.
fn of_text(error: &quick_xml::Error) -> Option<Error> {
    let quick_xml::Error::Io(error) = error else { return None };
    error.get_ref()?.downcast_ref().cloned()
}

/// Hands the text to the parser, and keeps it from gathering one piece without end.
struct Feed<'a, 'b> {
    text: &'a mut Text<'b>,
    /// The bytes given since the last event.
    piece: u64,
}

impl BufRead for Feed<'_, '_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let rest = limits::PIECE.check(self.piece).and_then(|()| self.text.ahead(1));
        rest.map(str::as_bytes).map_err(io::Error::other)
    }

    fn consume(&mut self, bytes: usize) {
        self.piece += bytes as u64;
        self.text.advance(bytes);
    }
}

impl Read for Feed<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}
