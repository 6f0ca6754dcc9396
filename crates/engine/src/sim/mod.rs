//! A real network, stepped by the model's rule. Knows nothing of the theory.

mod classes;
mod departures;
mod graph;
mod histogram;
#[cfg(any(test, target_arch = "wasm32"))]
mod imported;
mod memory;
mod network;
mod non_neighbours;
mod pairs;
mod picker;
mod proposals;
mod repair;
mod sample;
#[cfg(test)]
mod tests;
mod weights;

#[cfg(any(test, target_arch = "wasm32"))]
pub use imported::ImportedNetwork;
pub use network::Network;
#[cfg(any(test, target_arch = "wasm32"))]
pub use network::StepRecord;
pub use sample::{Phase, Sample};

/// The generator behind every draw. Its output is the same on every platform.
type Random = rand_xoshiro::Xoshiro256PlusPlus;
