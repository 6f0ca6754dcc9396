//! How a network that was read holds up under failure and under attack.

use crate::graph::Network;
use crate::interface::Result;
use netchurn_structure::{Robustness, Teardown};

impl Network {
    /// There are no curves for a file of degrees.
    pub fn robustness(&self) -> Result<Option<Robustness>> {
        let Some(graph) = &self.graph else { return Ok(None) };
        let mut links = Vec::new();
        links.try_reserve_exact(graph.links.len())?;
        links.extend(graph.links.iter().map(|link| link.ends()));
        Ok(Some(Teardown::new(graph.degrees.len(), links, self.directed)?.curves()?))
    }
}
