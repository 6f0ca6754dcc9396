//! Adds up the steps, vertices, edges and degree counts of several networks.

/// What one or more networks add up to.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tally {
    /// Arrivals, starters included.
    pub steps: u64,
    /// Living vertices.
    pub vertices: u64,
    /// Living edges.
    pub edges: u64,
    /// `counts[k]` vertices have degree k, from 0 to the highest degree. With directed links, k
    /// is the in-degree.
    pub counts: Vec<u64>,
}

// The type is public in the `netchurn` crate, and these methods are not.
#[doc(hidden)]
impl Tally {
    pub fn new(steps: u64, vertices: usize, edges: usize, counts: &[u32]) -> Self {
        let counts = counts.iter().map(|&count| u64::from(count)).collect();
        Self { steps, vertices: vertices as u64, edges: edges as u64, counts }
    }

    pub fn add(&mut self, other: &Self) {
        self.steps += other.steps;
        self.vertices += other.vertices;
        self.edges += other.edges;
        self.counts.resize(self.counts.len().max(other.counts.len()), 0);
        for (count, more) in self.counts.iter_mut().zip(&other.counts) {
            *count += more;
        }
    }

    /// The share of vertices that have degree `k`; zero if there are none at all.
    pub fn share(&self, k: usize) -> f64 {
        self.counts.get(k).map_or(0.0, |&count| count as f64 / self.vertices.max(1) as f64)
    }

    pub fn mean_degree(&self) -> f64 {
        let ends: u64 = (0..).zip(&self.counts).map(|(k, count)| k * count).sum();
        ends as f64 / self.vertices.max(1) as f64
    }

    pub fn highest_degree(&self) -> usize {
        self.counts.len().saturating_sub(1)
    }
}
