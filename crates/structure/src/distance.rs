//! The mean shortest path in one component.
//!
//! Breadth-first searches run from 64 sources at once, each in one bit of a word, so a link is
//! followed once for all the sources that reach it at the same distance.

use crate::adjacency::{Adjacency, Result, filled};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// Up to this many vertices, every one is a source. Beyond, sources are drawn on a fixed seed.
const EXACT: usize = 10_000;
const BATCH: usize = u64::BITS as usize;
/// No further batch is drawn after this many sources, or after this much work.
const MOST_SOURCES: usize = 1024;
const MOST_WORK: u64 = 150_000_000;

pub struct Distances {
    component: Adjacency,
    random: Xoshiro256PlusPlus,
    /// For each vertex, the sources that have reached it, and those among them that are new.
    reached: Vec<[u64; 2]>,
    /// The vertices at the present distance that are still to be followed, with their sources.
    frontier: Vec<(u32, u64)>,
    /// The vertices that have new sources.
    upcoming: Vec<u32>,
    distance: u64,
    /// Each source's sum of distances. The exact mean needs only their total, which is cheaper,
    /// so there the last source of a batch holds the sum for all of it.
    sums: Vec<u64>,
    work: u64,
}

impl Distances {
    pub fn new(component: Adjacency) -> Result<Self> {
        let (reached, mut frontier, mut upcoming) =
            (filled([0; 2], component.vertices())?, Vec::new(), Vec::new());
        frontier.try_reserve_exact(reached.len())?;
        upcoming.try_reserve_exact(reached.len())?;
        let (random, sums) = (Xoshiro256PlusPlus::seed_from_u64(2006), Vec::new());
        Ok(Self { component, random, reached, frontier, upcoming, distance: 0, sums, work: 0 })
    }

    pub fn vertices(&self) -> usize {
        self.reached.len()
    }

    fn is_exact(&self) -> bool {
        self.vertices() <= EXACT
    }

    /// The share of the searches that have begun.
    pub fn share(&self) -> f64 {
        let sources = if self.is_exact() { self.vertices() } else { MOST_SOURCES };
        let spent = if self.is_exact() { 0.0 } else { self.work as f64 / MOST_WORK as f64 };
        (self.sums.len() as f64 / sources as f64).max(spent).min(1.0)
    }

    /// The mean and its standard error, once the searches are done.
    pub fn advance(&mut self, work: usize) -> Option<(Option<f64>, f64)> {
        let until = self.work.saturating_add(work as u64);
        while self.work <= until {
            if let Some((vertex, sources)) = self.frontier.pop() {
                let neighbours = self.component.of(vertex as usize);
                for &other in neighbours {
                    reach(&mut self.reached, &mut self.upcoming, other, sources);
                }
                self.work += 1 + neighbours.len() as u64;
            } else if !self.upcoming.is_empty() {
                self.step_outwards();
            } else if self.vertices() > 0 && self.share() < 1.0 {
                self.start_batch();
            } else {
                return Some(self.mean());
            }
        }
        None
    }

    fn start_batch(&mut self) {
        let (vertices, first, exact) = (self.vertices(), self.sums.len(), self.is_exact());
        self.reached.fill([0; 2]);
        self.distance = 0;
        for bit in 0..if exact { BATCH.min(vertices - first) } else { BATCH } {
            let source = if exact {
                (first + bit) as u32
            } else {
                self.random.random_range(0..vertices as u32)
            };
            reach(&mut self.reached, &mut self.upcoming, source, 1 << bit);
            self.sums.push(0);
        }
    }

    fn step_outwards(&mut self) {
        let (exact, end) = (self.is_exact(), self.sums.len());
        for vertex in self.upcoming.drain(..) {
            let mut sources = std::mem::take(&mut self.reached[vertex as usize][1]);
            self.frontier.push((vertex, sources));
            if exact {
                self.sums[end - 1] += self.distance * u64::from(sources.count_ones());
            }
            while !exact && sources != 0 {
                self.sums[end - BATCH + sources.trailing_zeros() as usize] += self.distance;
                sources &= sources - 1;
            }
        }
        self.distance += 1;
    }

    fn mean(&self) -> (Option<f64>, f64) {
        let (sources, others) = (self.sums.len() as f64, self.vertices() as f64 - 1.0);
        let mean = self.sums.iter().map(|&sum| sum as f64).sum::<f64>() / sources;
        let squares: f64 = self.sums.iter().map(|&sum| (sum as f64 - mean).powi(2)).sum();
        let error = (squares / (sources - 1.0) / sources).sqrt() / others;
        ((others > 0.0).then_some(mean / others), if self.is_exact() { 0.0 } else { error })
    }
}

#[inline(always)]
fn reach(reached: &mut [[u64; 2]], upcoming: &mut Vec<u32>, vertex: u32, sources: u64) {
    let [all, new] = &mut reached[vertex as usize];
    let first_time = sources & !*all;
    if first_time != 0 {
        if *new == 0 {
            upcoming.push(vertex);
        }
        *all |= first_time;
        *new |= first_time;
    }
}
