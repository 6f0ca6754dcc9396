//! The obvious simulator of links between old vertices, for linear attachment and r below 1. Each
//! vertex has a hash set of its neighbours, an end is drawn from a random edge, and dead edges are
//! dropped when they happen to be drawn.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::SplitMix64;
use std::collections::HashSet;

#[derive(Default)]
struct Graph {
    /// `None` for a vertex that has left.
    neighbours: Vec<Option<HashSet<u32>>>,
    living: Vec<u32>,
    edges: Vec<[u32; 2]>,
}

impl Graph {
    fn pick(&mut self, random: &mut SplitMix64) -> u32 {
        loop {
            let end = random.random_range(0..2 * self.edges.len());
            let edge = self.edges[end / 2];
            if edge.iter().all(|&vertex| self.neighbours[vertex as usize].is_some()) {
                return edge[end % 2];
            }
            self.edges.swap_remove(end / 2);
        }
    }

    fn of(&mut self, vertex: u32) -> &mut HashSet<u32> {
        self.neighbours[vertex as usize].as_mut().expect("a living vertex")
    }

    /// Links `maker` to a vertex that it is not linked to, or gives up after a thousand draws.
    fn link(&mut self, maker: u32, random: &mut SplitMix64) {
        for _ in 0..1000 {
            let target = self.pick(random);
            if target != maker && self.of(maker).insert(target) {
                self.of(target).insert(maker);
                return self.edges.push([maker, target]);
            }
        }
    }

    fn add(&mut self) -> u32 {
        let newcomer = self.neighbours.len() as u32;
        self.neighbours.push(Some(HashSet::new()));
        self.living.push(newcomer);
        newcomer
    }

    fn remove(&mut self, random: &mut SplitMix64) {
        let leaver = self.living.swap_remove(random.random_range(0..self.living.len()));
        for neighbour in self.neighbours[leaver as usize].take().into_iter().flatten() {
            self.of(neighbour).remove(&leaver);
        }
    }
}

/// Makes one sample by the usual protocol, and gives the number of steps.
pub fn simulate(r: f64, c: usize, internal: usize, n: usize) -> u64 {
    let (mut graph, mut random) = (Graph::default(), SplitMix64::seed_from_u64(1));
    let horizon = (n as f64).ln() + 5.0;
    // With this many starters, there are always enough vertices that have an edge.
    let starters = ((n as f64 * ((r - 1.0) * horizon).exp()) as usize).max(4 * c + 20);
    let [first, second] = [graph.add(), graph.add()];
    graph.of(first).insert(second);
    graph.of(second).insert(first);
    graph.edges.push([first, second]);
    while graph.living.len() < n {
        let newcomer = graph.add();
        (0..c).for_each(|_| graph.link(newcomer, &mut random));
        for _ in 0..internal {
            let maker = graph.pick(&mut random);
            graph.link(maker, &mut random);
        }
        if graph.neighbours.len() > starters && random.random_bool(r) {
            graph.remove(&mut random);
        }
    }
    std::hint::black_box(&graph).neighbours.len() as u64
}
