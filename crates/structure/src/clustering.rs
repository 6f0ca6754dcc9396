//! The mean local clustering coefficient, from an exact count of triangles.
//!
//! Each link is kept only at its end of lower degree. No list is then longer than √(2·links), so
//! the cost is O(links^1.5) at worst, and a hub costs no more than its leaves.

use crate::adjacency::{Adjacency, Result, filled};

pub struct Clustering {
    upward: Adjacency,
    /// For each vertex, 1 ÷ its pairs of neighbours: what one triangle adds to its coefficient.
    weights: Vec<f64>,
    marked: Vec<bool>,
    next: usize,
    sum: f64,
}

impl Clustering {
    pub fn new(mut network: Adjacency) -> Result<Self> {
        let mut weights = filled(0.0, network.vertices())?;
        for (vertex, weight) in weights.iter_mut().enumerate() {
            let degree = network.of(vertex).len() as f64;
            *weight = 2.0 / (degree * (degree - 1.0)).max(1.0);
        }
        network.retain(|from, to| (weights[from], from) > (weights[to], to));
        let marked = filled(false, weights.len())?;
        Ok(Self { upward: network, weights, marked, next: 0, sum: 0.0 })
    }

    pub fn advance(&mut self, work: usize) -> Option<f64> {
        let Self { upward, weights, marked, next, sum } = self;
        let mut done = 0;
        while *next < weights.len() {
            if done > work {
                return None;
            }
            let own = upward.of(*next);
            own.iter().for_each(|&second| marked[second as usize] = true);
            for &second in own {
                let thirds = upward.of(second as usize);
                for &third in thirds.iter().filter(|&&third| marked[third as usize]) {
                    *sum += weights[*next] + weights[second as usize] + weights[third as usize];
                }
                done += 1 + thirds.len();
            }
            own.iter().for_each(|&second| marked[second as usize] = false);
            *next += 1;
        }
        Some(*sum / weights.len().max(1) as f64)
    }
}
