//! A network in memory: 8 bytes a link, and about 20 a vertex.

mod builder;
mod link;
mod names;
mod network;
pub mod spelling;
mod store;

pub use builder::{GraphBuilder, Kind, Kinds};
pub use link::Link;
pub use names::Names;
pub use network::{Graph, Moment, Network};
pub use store::Name;
