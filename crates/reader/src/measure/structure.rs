//! The structure of a network that was read, as far as its file tells.

use crate::graph::Network;
use crate::interface::Result;
use serde::Serialize;

/// See `netchurn_structure::Structure`. A file of degrees gives only the first.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Structure {
    /// In a directed network, the largest in-degree.
    pub max_degree: u32,
    pub components: Option<u32>,
    pub largest_component: Option<u32>,
    pub clustering: Option<f64>,
    pub distance: Option<f64>,
    pub distance_error: Option<f64>,
}

impl Structure {
    /// `progress` hears the share that is done.
    pub fn of(network: &Network, progress: &mut dyn FnMut(f64)) -> Result<Self> {
        let found = network.graph.as_ref().map(|graph| {
            let links = graph.links.iter().map(|link| link.ends());
            netchurn_structure::measure(graph.degrees.len(), links, progress)
        });
        let found = found.transpose()?;
        Ok(Self {
            max_degree: network.counts.last().map_or(0, |&(degree, _)| degree),
            components: found.map(|found| found.components),
            largest_component: found.map(|found| found.largest_component),
            clustering: found.map(|found| found.clustering),
            distance: found.and_then(|found| found.distance),
            distance_error: found.and_then(|found| found.distance.and(Some(found.distance_error))),
        })
    }
}
