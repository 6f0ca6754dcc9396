//! The components, clustering, mean distance and robustness of a network, for the model and for real
//! networks.
//!
//! All are taken on the simple network: direction, loops and repeated links are ignored.

mod adjacency;
mod clustering;
mod distance;
mod robustness;
#[cfg(test)]
mod tests;

pub use robustness::{Removal, Robustness, STAGES, Teardown, removed_at};

use adjacency::Adjacency;
use clustering::Clustering;
use distance::Distances;
use std::collections::TryReserveError;

/// The work between two reports of progress.
const SLICE: usize = 1 << 21;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Structure {
    /// An isolated vertex counts as one.
    pub components: u32,
    /// Its number of vertices.
    pub largest_component: u32,
    /// The mean of the local coefficient over all vertices. It is 0 below degree 2.
    pub clustering: f64,
    /// The mean shortest path within the largest component. A network with no link has none.
    pub distance: Option<f64>,
    /// The standard error of `distance`. Up to 10 000 vertices in that component, it is 0.
    pub distance_error: f64,
}

/// Measures a network whose links join indices below `vertices`. `progress` hears the share that
/// is done. It fails only for lack of memory.
pub fn measure(
    vertices: usize,
    links: impl Iterator<Item = [u32; 2]> + Clone,
    progress: &mut dyn FnMut(f64),
) -> Result<Structure, TryReserveError> {
    let mut measurement = Measurement::new(vertices, links)?;
    loop {
        match measurement.advance(SLICE) {
            Some(structure) => return Ok(structure),
            None => progress(measurement.distances.share()),
        }
    }
}

/// The work of `measure`, for a caller that must do it in slices.
pub struct Measurement {
    components: u32,
    clustering: Clustering,
    distances: Distances,
}

impl Measurement {
    /// Copies the network and finds its components, in O(vertices + links).
    pub fn new(
        vertices: usize,
        links: impl Iterator<Item = [u32; 2]> + Clone,
    ) -> Result<Self, TryReserveError> {
        let network = Adjacency::new(vertices, links)?;
        let (components, largest) = network.components()?;
        let distances = Distances::new(network.restricted_to(&largest)?)?;
        Ok(Self { components, clustering: Clustering::new(network)?, distances })
    }

    /// Follows about `work` links, at a few nanoseconds each, and gives the result once it is done.
    pub fn advance(&mut self, work: usize) -> Option<Structure> {
        let clustering = self.clustering.advance(work)?;
        let (distance, distance_error) = self.distances.advance(work)?;
        let (components, largest_component) = (self.components, self.distances.vertices() as u32);
        Some(Structure { components, largest_component, clustering, distance, distance_error })
    }
}
