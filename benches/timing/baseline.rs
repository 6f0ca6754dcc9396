//! The obvious simulator, for linear attachment and r up to 1: the baseline where no other
//! generator can remove vertices. Each vertex has a `Vec` of neighbours, a target is an end of a
//! random edge, and dead edges are dropped when they happen to be drawn.

use rand::{RngExt, SeedableRng};
use rand_xoshiro::SplitMix64;

#[derive(Default)]
struct Graph {
    neighbours: Vec<Vec<u32>>,
    degrees: Vec<u32>,
    births: Vec<f32>,
    gone: Vec<bool>,
    living: Vec<u32>,
    edges: Vec<[u32; 2]>,
}

impl Graph {
    fn choose(&mut self, c: usize, random: &mut SplitMix64) -> Vec<u32> {
        if self.living.len() <= c {
            return self.living.clone();
        }
        let mut chosen = Vec::with_capacity(c);
        while chosen.len() < c {
            let end = random.random_range(0..2 * self.edges.len());
            let edge = self.edges[end / 2];
            if edge.iter().any(|&vertex| self.gone[vertex as usize]) {
                self.edges.swap_remove(end / 2);
            } else if !chosen.contains(&edge[end % 2]) {
                chosen.push(edge[end % 2]);
            }
        }
        chosen
    }

    fn add(&mut self, targets: Vec<u32>, tau: f64) {
        let newcomer = self.neighbours.len() as u32;
        for &target in &targets {
            self.neighbours[target as usize].push(newcomer);
            self.degrees[target as usize] += 1;
            self.edges.push([newcomer, target]);
        }
        self.degrees.push(targets.len() as u32);
        self.neighbours.push(targets);
        self.births.push(tau as f32);
        self.gone.push(false);
        self.living.push(newcomer);
    }

    fn remove(&mut self, random: &mut SplitMix64) {
        let leaver = self.living.swap_remove(random.random_range(0..self.living.len())) as usize;
        self.gone[leaver] = true;
        for neighbour in std::mem::take(&mut self.neighbours[leaver]) {
            if !self.gone[neighbour as usize] {
                self.degrees[neighbour as usize] -= 1;
            }
        }
    }
}

/// Makes one sample by the usual protocol, and gives the number of steps.
pub fn simulate(r: f64, c: usize, n: usize) -> u64 {
    let (mut graph, mut random) = (Graph::default(), SplitMix64::seed_from_u64(1));
    let horizon = (n as f64).ln() + 5.0;
    // With this many starters, there are always enough vertices that have an edge.
    let starters = ((n as f64 * ((r - 1.0) * horizon).exp()) as usize).max(4 * c + 20);
    let mut tau = 0.0;
    while if r < 1.0 { graph.living.len() < n } else { tau < horizon } {
        let started = graph.neighbours.len() >= starters;
        if started {
            tau += 1.0 / graph.living.len() as f64;
        }
        let targets = graph.choose(c, &mut random);
        graph.add(targets, tau);
        if started && random.random_bool(r) {
            graph.remove(&mut random);
        }
    }
    std::hint::black_box(&graph).neighbours.len() as u64
}
