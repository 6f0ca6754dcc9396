//! Estimates γ from how fast a real network's hubs gain links, against how fast growth and removal
//! make them rarer. This is the paper's argument, with measured rates in place of the model's.

use super::matching::Fate;
use super::multinomial::{Multinomial, seeded};
use crate::graph::Network;
use libm::log;

const LEAST_HUBS: u64 = 50;
const ROUNDS: usize = 2000;

/// The best-linked 1% of a snapshot, at least 50, ties included.
pub struct Hubs {
    /// Each fate, as earlier and later degree, with the number of hubs that met it.
    fates: Vec<((u32, Option<u32>), u64)>,
    pub count: u64,
    pub least_degree: u32,
}

pub struct Rates {
    pub stayed: u64,
    /// Neither is finite if no hub stayed.
    pub loss: f64,
    pub gain: f64,
}

impl Hubs {
    pub fn of(network: &Network, fates: impl Iterator<Item = Fate>) -> Self {
        let wanted = (network.vertices / 100).max(LEAST_HUBS);
        let (mut count, mut least_degree) = (0, 0);
        for &(degree, vertices) in network.counts.iter().rev() {
            if count < wanted {
                (count, least_degree) = (count + vertices, degree);
            }
        }
        let pack = |Fate { degree, later }| {
            u64::from(degree) << 32 | later.map_or(0, |(later, _)| u64::from(later) + 1)
        };
        let mut packed: Vec<u64> =
            fates.filter(|fate| fate.degree >= least_degree).map(pack).collect();
        packed.sort_unstable();
        let unpack = |run: &[u64]| {
            (((run[0] >> 32) as u32, (run[0] as u32).checked_sub(1)), run.len() as u64)
        };
        Self { fates: packed.chunk_by(|a, b| a == b).map(unpack).collect(), count, least_degree }
    }

    pub fn rates(&self) -> Rates {
        self.weighted(&mut |hubs| hubs)
    }

    /// The middle 95% of γ over hubs drawn with replacement. An end is infinite where their gain
    /// may be nothing.
    pub fn interval(&self, growth: f64) -> [f64; 2] {
        let mut random = seeded();
        let resampled = (0..ROUNDS).map(|_| {
            let mut left = Multinomial { items: self.count, weight: self.count as f64 };
            let rates = self.weighted(&mut |hubs| left.deal(hubs as f64, &mut random));
            rates.gamma(growth).unwrap_or(f64::INFINITY)
        });
        let mut gammas: Vec<f64> = resampled.collect();
        gammas.sort_unstable_by(f64::total_cmp);
        [gammas[ROUNDS / 40], gammas[ROUNDS - 1 - ROUNDS / 40]]
    }

    /// `weight` says how many hubs are to meet a fate, given how many did.
    fn weighted(&self, weight: &mut dyn FnMut(u64) -> u64) -> Rates {
        let (mut stayed, mut before, mut after) = (0, 0, 0);
        for &((earlier, later), hubs) in &self.fates {
            if let (hubs, Some(later)) = (weight(hubs), later) {
                stayed += hubs;
                before += hubs * u64::from(earlier);
                after += hubs * u64::from(later);
            }
        }
        let log_ratio = |a: u64, b: u64| log(a as f64 / b as f64);
        Rates { stayed, loss: log_ratio(self.count, stayed), gain: log_ratio(after, before) }
    }
}

impl Rates {
    pub fn gamma(&self, growth: f64) -> Option<f64> {
        (self.gain > 0.0 && self.gain.is_finite()).then(|| 1.0 + (growth + self.loss) / self.gain)
    }
}
