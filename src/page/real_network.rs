//! The real network on show. The reader has measured it, and the page holds only its figures.

use netchurn_engine::study::real_network::{FittedTail, Real, SnapshotPair};

/// What the page is told of a real network.
#[derive(serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Dataset {
    pub name: String,
    pub directed: bool,
    /// Whether its file could hold a vertex of degree 0.
    pub holds_zero: bool,
    /// The degrees that occur, rising, each with its number of vertices.
    pub counts: Vec<(u32, u64)>,
    pub fit: Option<FittedTail>,
    pub pair: Option<SnapshotPair>,
}

pub struct RealNetwork {
    pub name: String,
    pub directed: bool,
    pub holds_zero: bool,
    /// The only snapshot, or the later one of a pair.
    pub snapshot: Real,
    pub pair: Option<SnapshotPair>,
}

impl RealNetwork {
    pub fn new(Dataset { name, directed, holds_zero, counts, fit, pair }: Dataset) -> Self {
        Self { name, directed, holds_zero, snapshot: Real::new(&counts, fit), pair }
    }
}
