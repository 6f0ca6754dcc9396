//! Lists the few vertices that a hub is not yet linked to, so that its own links are made fast.
//!
//! A hub that is linked to nearly everyone makes a link at nearly every step, and drawing until one of
//! its non-neighbours came up would cost O(n) each time. Two living vertices never lose their link, so
//! only arrivals add to its non-neighbours, and a list of them is cheap to keep.

use super::Random;
use super::graph::Graph;
use super::pairs::Pairs;
use super::weights::Weights;
use rand::RngExt;

/// Each such hub's slot, and the slots of its non-neighbours. Some entries may be out of date.
#[derive(Default)]
pub struct NonNeighbours(Vec<(u32, Vec<u32>)>);

/// Whether `count` non-neighbours are quicker to go through than to find by chance among `size`.
#[inline(always)]
pub fn are_few(count: usize, size: usize) -> bool {
    (count as u64).pow(2) <= 16 * size as u64
}

impl NonNeighbours {
    pub fn admit(&mut self, newcomer: u32, targets: &[u32]) {
        for (hub, list) in &mut self.0 {
            if !targets.contains(hub) {
                list.push(newcomer);
            }
        }
    }

    /// Notes a departure from a network that has `size` vertices left.
    pub fn dismiss(&mut self, leaver: u32, size: usize) {
        self.0.retain_mut(|(hub, list)| {
            list.retain(|&slot| slot != leaver);
            *hub != leaver
        });
        self.prune(size);
    }

    /// Drops the lists that have grown long for a network of this `size`.
    #[inline]
    pub fn prune(&mut self, size: usize) {
        self.0.retain(|(_, list)| are_few(list.len() / 2, size));
    }

    /// One of the non-neighbours of `hub`, by the kernel, if it has any. O(size) the first time.
    pub fn pick(
        &mut self,
        hub: u32,
        graph: &Graph,
        pairs: &Pairs,
        weights: &mut Weights,
        random: &mut Random,
    ) -> Option<u32> {
        let place = self.0.iter().position(|entry| entry.0 == hub).unwrap_or_else(|| {
            self.0.push((hub, graph.living().map(|(slot, _)| slot).collect()));
            self.0.len() - 1
        });
        let list = &mut self.0[place].1;
        list.retain(|&slot| pairs.are_apart([hub, slot], graph));
        let total: f64 = list.iter().map(|&slot| weights.of(graph.degree(slot))).sum();
        let (point, mut sum) = (random.random::<f64>(), 0.0);
        if total == 0.0 {
            return list.get((point * list.len() as f64) as usize).copied();
        }
        let reached = |slot: &u32| {
            sum += weights.of(graph.degree(*slot));
            point < sum / total
        };
        list.iter().copied().find(reached)
    }
}
