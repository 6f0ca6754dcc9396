//! A network in memory: 8 bytes a link, and about 20 a vertex.

mod draft;
mod link;
mod names;
mod network;
mod store;

pub use draft::{Draft, Kinds};
pub use link::Link;
pub use names::Names;
pub use network::{Graph, Moment, Network};
