//! A real network, stepped by the model's rule. Knows nothing of the theory.

mod classes;
mod departures;
mod graph;
mod histogram;
mod memory;
mod network;
mod picker;
mod proposals;
mod sample;
#[cfg(test)]
mod tests;
mod weights;

pub use network::{Network, StepRecord};
pub use sample::{Phase, Sample};

/// The generator behind every draw. Its output is the same on every platform.
type Random = rand_xoshiro::Xoshiro256PlusPlus;
