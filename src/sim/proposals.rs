//! The fast way to pick a target, for powers up to 1: O(1) a pick, and no index to maintain.
//!
//! A random end of a random edge is a pick in proportion to degree (Batagelj and Brandes, Phys.
//! Rev. E 71, 036113, 2005); mixed with random vertices it gives any weight a + bk. A concave
//! kernel lies under its tangent, so proposals from the tangent are thinned to the kernel.

use super::Random;
use super::graph::Graph;
use super::memory::CAN_PREFETCH;
use super::weights::Weights;
use crate::model::Rule;
use rand::RngExt;
use rand::distr::{Distribution, Uniform};
use std::hint::{black_box, select_unpredictable};

/// Proposals drawn at once.
const BATCH: usize = 512;
/// A proposal's vertex is prefetched this many picks early, and its edge twice as many.
const AHEAD: usize = 24;
/// Marks a proposal as a vertex slot rather than an edge end.
const VERTEX: u32 = 1 << 31;
/// Refusals in a row after which the caller had better use an index.
const PATIENCE: u32 = 48;

pub struct Proposals {
    /// The tangent a + bk.
    a: f64,
    b: f64,
    /// Whether the kernel lies below the tangent anywhere.
    curved: bool,
    /// A proposal names a slot, not what is in it now, so it stays valid as the graph changes...
    batch: [u32; BATCH],
    used: usize,
    /// ...as long as the graph has no more vertex and edge slots than these.
    bounds: (u32, u32),
}

impl Proposals {
    pub fn new(rule: &Rule) -> Self {
        let kernel = rule.kernel;
        let curved = !kernel.is_uniform() && !kernel.is_linear();
        let (a, b) = if curved {
            let k = rule.mean_degree().max(1.0);
            let slope = kernel.power * kernel.weight(k) / (k + kernel.offset);
            ((kernel.weight(k) - slope * k).max(0.0), slope)
        } else {
            (kernel.weight(0.0), kernel.power)
        };
        Self { a, b, curved, batch: [0; BATCH], used: BATCH, bounds: (0, 0) }
    }

    /// Forgets the proposals drawn ahead.
    pub fn discard(&mut self) {
        self.used = BATCH;
    }

    /// Picks until there are `wanted` targets, or until refusals exhaust its patience.
    #[inline]
    pub fn pick(
        &mut self,
        graph: &mut Graph,
        weights: &mut Weights,
        random: &mut Random,
        targets: &mut Vec<u32>,
        wanted: usize,
    ) {
        let slots = graph.slots();
        if slots.0 > self.bounds.0 || slots.1 > self.bounds.1 {
            self.discard();
        }
        let mut refusals = 0;
        while targets.len() < wanted && refusals < PATIENCE {
            if self.used >= BATCH {
                self.refill(graph, random);
            }
            let slot = resolve(graph, self.batch[self.used]);
            self.used += 1;
            if CAN_PREFETCH {
                graph.prefetch_end(self.batch[(self.used + 2 * AHEAD) % BATCH]);
                graph.prefetch_vertex(resolve(graph, self.batch[(self.used + AHEAD) % BATCH]));
            }
            let accepted = graph.available(slot).is_some_and(|k| {
                !self.curved
                    || random.random::<f64>() * (self.a + self.b * f64::from(k)) < weights.of(k)
            });
            if accepted {
                graph.take(slot);
                targets.push(slot);
                refusals = 0;
            } else {
                refusals += 1;
            }
        }
    }

    fn refill(&mut self, graph: &Graph, random: &mut Random) {
        let with_room = |slots: u32| slots + (slots / 4).min(BATCH as u32) + 1;
        let (vertices, edges) = (with_room(graph.slots().0), with_room(graph.slots().1));
        let below = |bound| Uniform::new(0, bound).expect("every bound is at least 1");
        let (any_vertex, any_end) = (below(vertices), below(2 * edges));
        if self.a == 0.0 {
            self.batch.fill_with(|| any_end.sample(random));
        } else {
            let flat = self.a * f64::from(vertices);
            let share = flat / (flat + self.b * f64::from(2 * edges));
            self.batch.fill_with(|| {
                let (vertex, end) = (VERTEX | any_vertex.sample(random), any_end.sample(random));
                select_unpredictable(random.random::<f64>() < share, vertex, end)
            });
        }
        self.bounds = (vertices, edges);
        self.used = 0;

        if CAN_PREFETCH {
            self.batch[..=2 * AHEAD].iter().for_each(|&proposal| graph.prefetch_end(proposal));
            self.batch[..=AHEAD]
                .iter()
                .for_each(|&proposal| graph.prefetch_vertex(resolve(graph, proposal)));
        } else {
            // Independent reads in a tight loop overlap too, and leave the cache ready for the picks.
            let slots = self.batch.map(|proposal| resolve(graph, proposal));
            black_box(
                slots.iter().fold(0, |sink, &slot| sink ^ graph.available(slot).unwrap_or(0)),
            );
        }
    }
}

#[inline]
fn resolve(graph: &Graph, proposal: u32) -> u32 {
    let is_vertex = proposal & VERTEX != 0;
    let at_end = graph.at_end(select_unpredictable(is_vertex, 0, proposal));
    select_unpredictable(is_vertex, proposal ^ VERTEX, at_end)
}
