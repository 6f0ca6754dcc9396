//! netchurn's engine: the model, its simulator, its exact theory, and what is measured on networks.
//! It is not part of netchurn's public interface, which the `netchurn` crate defines.

pub mod formats;
pub mod model;
pub mod sim;
pub mod stats;
pub mod study;
pub mod theory;
