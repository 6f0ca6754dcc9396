//! The formats. The content decides among them, never the name.

mod detect;
mod gml;
mod matrix_market;
mod number;
mod opening;
mod pajek;
mod table;
mod xml;

use crate::graph::{Draft, Network};
use crate::terms::{Content, Error, Format, Options, Result};
use crate::text::Text;
use opening::Opening;
use std::io::Read;

/// Reads a network in any format. O(bytes), and one sort of the links.
pub fn read(file: &mut dyn Read, options: Options) -> Result<Network> {
    let (mut text, mut draft) = (Text::new(file)?, Draft::default());
    let opening = Opening::read(&mut text)?;
    let format = detect::format(&mut text, &mut draft.account)?;
    if let Some(content) = options.content.filter(|&content| content != Content::Edges)
        && format != Format::Table
    {
        let meaning = content.meaning();
        return Err(Error::foreign(format!(
            "this file holds a network, and cannot be read as {meaning}"
        )));
    }
    draft.account.format = format;
    match format {
        Format::Table => table::read(&mut text, &opening, options, &mut draft),
        Format::MatrixMarket => matrix_market::read(&mut text, &mut draft),
        Format::Pajek => pajek::read(&mut text, &mut draft),
        Format::Gml => gml::read(&mut text, &mut draft),
        Format::Graphml | Format::Gexf => xml::read(&mut text, &mut draft),
    }?;
    text.describe(&mut draft.account);

    let mut network = draft.finish(options.directed, opening.kinds)?;
    let vertices: u64 = network.counts.iter().map(|&(_, count)| count).sum();
    network.account.stated_vertices = opening.vertices.filter(|&stated| stated != vertices);
    network.moment = opening.moment;
    Ok(network)
}
