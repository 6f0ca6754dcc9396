//! Picks a link's target by degree class, in O(log n). It never stalls, whatever the kernel.
//!
//! Vertices are grouped by the bit length of their degree. A pick chooses a class, then a member,
//! and accepts it with its share of the class's top weight, which is at least a quarter (the
//! composition–rejection method: Slepoy, Thompson and Plimpton, J. Chem. Phys. 128, 205101, 2008).
//! A picked vertex leaves its class until the step is over, so a hub is not drawn again and again.

use super::Random;
use super::graph::Graph;
use super::weights::Weights;
use crate::model::Kernel;
use rand::RngExt;

const CLASSES: usize = 32;

pub struct Classes {
    members: [Vec<u32>; CLASSES],
    /// Where each slot stands among the members of its class.
    places: Vec<u32>,
    /// The weight of each class's highest degree.
    tops: [f64; CLASSES],
    /// Bit i is set while class i has members.
    occupied: u32,
}

fn class_of(degree: u32) -> usize {
    (u32::BITS - degree.leading_zeros()) as usize
}

impl Classes {
    /// Indexes the vertices that have not been picked. O(n).
    pub fn new(graph: &Graph, kernel: Kernel) -> Self {
        let mut classes = Self {
            members: Default::default(),
            places: vec![0; graph.slots().0 as usize],
            tops: std::array::from_fn(|class| kernel.weight(f64::from((1u32 << class) - 1))),
            occupied: 0,
        };
        for (slot, degree) in graph.living().filter(|&(slot, _)| graph.is_available(slot)) {
            classes.insert(slot, degree);
        }
        classes
    }

    /// Picks until there are `wanted` targets, of which there must be enough, and takes them out
    /// of the index.
    pub fn pick(
        &mut self,
        graph: &Graph,
        weights: &mut Weights,
        random: &mut Random,
        targets: &mut Vec<u32>,
        wanted: usize,
    ) {
        let (mut total, mut summed) = (0.0, 0.0);
        while targets.len() < wanted {
            // Subtracting hubs from the total costs it digits, so it is summed afresh in time.
            if total <= 1e-3 * summed {
                summed = self.masses().map(|(_, mass)| mass).sum();
                total = summed;
            }
            let class = self.class_at(total * random.random::<f64>());
            let members = &self.members[class];
            let slot = members[random.random_range(0..members.len() as u32) as usize];
            let degree = graph.degree(slot);
            // Isolated vertices all weigh alike. If that is nothing, their class comes up only
            // when it is the last one left, and the pick is then uniform, as the model asks.
            if class == 0 || random.random::<f64>() * self.tops[class] < weights.of(degree) {
                self.remove(slot, degree);
                total -= self.tops[class];
                targets.push(slot);
            }
        }
    }

    pub fn insert(&mut self, slot: u32, degree: u32) {
        let class = class_of(degree);
        if slot as usize >= self.places.len() {
            self.places.resize(slot as usize + 1, 0);
        }
        self.places[slot as usize] = self.members[class].len() as u32;
        self.members[class].push(slot);
        self.occupied |= 1 << class;
    }

    pub fn remove(&mut self, slot: u32, degree: u32) {
        let (class, place) = (class_of(degree), self.places[slot as usize]);
        let members = &mut self.members[class];
        members.swap_remove(place as usize);
        if let Some(&moved) = members.get(place as usize) {
            self.places[moved as usize] = place;
        } else if members.is_empty() {
            self.occupied &= !(1 << class);
        }
    }

    /// Notes that a vertex has lost a link and has `degree` left.
    pub fn demote(&mut self, slot: u32, degree: u32) {
        if class_of(degree) != class_of(degree + 1) {
            self.remove(slot, degree + 1);
            self.insert(slot, degree);
        }
    }

    /// Notes that a vertex of this `degree` has gained a link.
    pub fn promote(&mut self, slot: u32, degree: u32) {
        if class_of(degree) != class_of(degree + 1) {
            self.remove(slot, degree);
            self.insert(slot, degree + 1);
        }
    }

    /// The occupied classes from the top down, each with a bound on its weight.
    fn masses(&self) -> impl Iterator<Item = (usize, f64)> {
        let mut left = self.occupied;
        std::iter::from_fn(move || {
            let class = left.checked_ilog2()? as usize;
            left ^= 1 << class;
            Some((class, f64::from(self.members[class].len() as u32) * self.tops[class]))
        })
    }

    fn class_at(&self, point: f64) -> usize {
        let mut sum = 0.0;
        let found = self.masses().find(|&(_, mass)| {
            sum += mass;
            point < sum
        });
        found.map_or(self.occupied.trailing_zeros() as usize, |(class, _)| class)
    }
}
