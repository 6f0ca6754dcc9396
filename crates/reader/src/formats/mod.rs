//! Finds a file's format from its content, never from its name, and hands it to that format's reader.

mod detect;
mod gml;
mod header_comments;
mod matrix_market;
mod number;
mod pajek;
mod table;
mod xml;

use crate::graph::{GraphBuilder, Network};
use crate::interface::{Content, Error, Format, Options, Result};
use crate::text::Text;
use header_comments::HeaderComments;
use std::io::Read;

/// Reads a network in any format. O(bytes), and one sort of the links.
pub fn read(file: &mut dyn Read, options: Options) -> Result<Network> {
    let (mut text, mut builder) = (Text::new(file)?, GraphBuilder::default());
    let comments = HeaderComments::read(&mut text)?;
    let format = detect::format(&mut text, &mut builder.account)?;
    if let Some(content) = options.content.filter(|&content| content != Content::Edges)
        && format != Format::Table
    {
        let meaning = content.meaning();
        return Err(Error::foreign(format!(
            "this file holds a network, and cannot be read as {meaning}"
        )));
    }
    builder.account.format = format;
    match format {
        Format::Table => table::read(&mut text, &comments, options, &mut builder),
        Format::MatrixMarket => matrix_market::read(&mut text, &mut builder),
        Format::Pajek => pajek::read(&mut text, &mut builder),
        Format::Gml => gml::read(&mut text, &mut builder),
        Format::Graphml | Format::Gexf => xml::read(&mut text, &mut builder),
    }?;
    text.describe(&mut builder.account);

    let mut network = builder.finish(options.directed, comments.kinds)?;
    let vertices: u64 = network.counts.iter().map(|&(_, count)| count).sum();
    network.account.stated_vertices = comments.vertices.filter(|&stated| stated != vertices);
    network.moment = comments.moment;
    Ok(network)
}
