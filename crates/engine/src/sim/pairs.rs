//! A hash set of the linked pairs of vertices, which answers in O(1) however large a hub is.
//! It leaves out the links that the graph can find by itself ([`Graph::was_brought`]).
//!
//! An open-addressing table with linear probing, which closes the gap after each removal (Knuth,
//! The Art of Computer Programming 3, section 6.4, algorithm R). Unlike the standard set, it can be
//! asked to fetch a pair's place ahead of time, and an entry takes only 32 bits.
//!
//! An entry holds the second vertex of its pair, and how far it lies from the pair's home. Pairs
//! with the same second vertex never share a home, so those two tell exactly which pair it is.

use super::graph::Graph;
use super::memory;
use crate::model::Error;

const EMPTY: u32 = 0;
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
/// A table for more pairs than this waits for memory and not for its probes, so it is packed tighter.
const LARGE: usize = 4_000_000;

pub struct Pairs {
    /// Three fifths full at most, but for the links of a leaver that have yet to be taken out.
    table: Vec<u32>,
    /// How many pairs it can hold.
    room: usize,
    /// Every vertex slot is below this power of two, which is at most the length of the table.
    slots: u32,
    /// Spreads the first vertices over 32 bits, so that no two are within 2³² ÷ `slots` of each other.
    stride: u32,
    /// What each step from home adds to an entry. An entry at home has one such step.
    unit: u32,
    /// The pairs that would lie too far from home for an entry to say, in order. It takes tens of
    /// millions of vertices for there to be any.
    strays: Vec<[u32; 2]>,
    directed: bool,
}

impl Pairs {
    /// Holds the edges of `graph`, with room for `edges` in all among so many vertex `slots`. O(both).
    pub fn new(graph: &Graph, directed: bool, slots: usize, edges: usize) -> Result<Self, Error> {
        const CHUNK: usize = 64;
        let bits = slots.max(2).next_power_of_two().ilog2();
        let (slots, stride) = (1 << bits, ((GOLDEN >> (64 - bits)) as u32 | 1) << (32 - bits));
        let free = if edges > LARGE { edges / 3 * 2 } else { edges + edges / 4 };
        let (mut table, length) = (Vec::new(), (edges + free + 2).max(slots as usize));
        memory::reserve(&mut table, length)?;
        table.resize(length, EMPTY);
        let mut pairs =
            Self { table, room: edges, slots, stride, unit: slots, strays: Vec::new(), directed };
        let mut links = graph.links().filter(|&link| !graph.was_brought(link));
        let mut chunk = Vec::new();
        loop {
            chunk.clear();
            chunk.extend(links.by_ref().take(CHUNK));
            if chunk.is_empty() {
                return Ok(pairs);
            }
            pairs.fetch(&chunk);
            pairs.insert_all(&chunk);
        }
    }

    /// How many vertex slots and how many pairs it has room for.
    pub fn room(&self) -> (usize, usize) {
        (self.slots as usize, self.room)
    }

    /// Whether two vertices are distinct, and not yet linked this way round.
    #[inline]
    pub fn are_apart(&self, link: [u32; 2], graph: &Graph) -> bool {
        link[0] != link[1] && !self.contains(link) && !graph.was_brought(link)
    }

    fn contains(&self, link: [u32; 2]) -> bool {
        let key = self.key(link);
        self.find(key).is_some_and(|(place, _)| self.table[place] != EMPTY) || self.is_stray(key)
    }

    /// Adds a link between two distinct vertices, and says whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, link: [u32; 2]) -> bool {
        let key = self.key(link);
        match self.find(key) {
            _ if self.is_stray(key) => false,
            Some((place, entry)) => std::mem::replace(&mut self.table[place], entry) == EMPTY,
            None => {
                self.toggle_stray(key);
                true
            }
        }
    }

    pub fn insert_all(&mut self, links: &[[u32; 2]]) {
        for &link in links {
            self.insert(link);
        }
    }

    /// Takes out links that it holds.
    pub fn remove_all(&mut self, links: &[[u32; 2]]) {
        for &link in links {
            let key = self.key(link);
            let Some((mut gap, _)) = self.find(key).filter(|found| self.table[found.0] != EMPTY)
            else {
                self.toggle_stray(key);
                continue;
            };
            // How much nearer to home an entry would be in the gap.
            let (mut place, mut nearer) = (self.after(gap), self.unit);
            while self.table[place] != EMPTY {
                let moved = self.table[place].saturating_sub(nearer);
                // An entry moves into the gap unless that lies before its home.
                let moves = moved >= self.unit;
                self.table[gap] = moved;
                gap = std::hint::select_unpredictable(moves, place, gap);
                nearer =
                    std::hint::select_unpredictable(moves, 0, nearer).saturating_add(self.unit);
                place = self.after(place);
            }
            self.table[gap] = EMPTY;
        }
    }

    /// Brings the places of these links into the cache, all at once so that the waits overlap.
    pub fn fetch(&self, links: &[[u32; 2]]) {
        let mut sink = 0;
        for &link in links {
            let home = self.home(self.key(link));
            if memory::CAN_PREFETCH {
                memory::prefetch(&self.table, home);
                memory::prefetch(&self.table, home + 3);
            } else {
                sink ^= self.table[home];
            }
        }
        std::hint::black_box(sink);
    }

    #[inline(always)]
    fn key(&self, [a, b]: [u32; 2]) -> [u32; 2] {
        if self.directed { [a, b] } else { [a.min(b), a.max(b)] }
    }

    #[inline(always)]
    fn home(&self, [a, b]: [u32; 2]) -> usize {
        let mixed = u64::from(b).wrapping_mul(GOLDEN);
        let mixed = ((mixed ^ mixed >> 32).wrapping_mul(GOLDEN) >> 32) as u32;
        let point = mixed.wrapping_add(a.wrapping_mul(self.stride));
        ((u64::from(point) * self.table.len() as u64) >> 32) as usize
    }

    /// Where `key` is, or else where it would go, and its entry there. `None` if that is too far.
    #[inline(always)]
    fn find(&self, key: [u32; 2]) -> Option<(usize, u32)> {
        let (mut place, mut entry) = (self.home(key), self.unit + key[1]);
        while self.table[place] != entry && self.table[place] != EMPTY {
            (place, entry) = (self.after(place), entry.checked_add(self.unit)?);
        }
        Some((place, entry))
    }

    #[inline(always)]
    fn after(&self, place: usize) -> usize {
        if place + 1 == self.table.len() { 0 } else { place + 1 }
    }

    #[inline(always)]
    fn is_stray(&self, key: [u32; 2]) -> bool {
        !self.strays.is_empty() && self.place_among_strays(key).is_ok()
    }

    #[cold]
    fn place_among_strays(&self, key: [u32; 2]) -> Result<usize, usize> {
        self.strays.binary_search(&key)
    }

    #[cold]
    fn toggle_stray(&mut self, key: [u32; 2]) {
        match self.place_among_strays(key) {
            Ok(place) => drop(self.strays.remove(place)),
            Err(place) => self.strays.insert(place, key),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng};
    use std::collections::BTreeSet;

    /// The larger unit leaves two bits for the distance from home, so that many pairs stray.
    #[test]
    fn it_agrees_with_a_plain_set_even_where_pairs_stray() {
        let mut random = crate::sim::Random::seed_from_u64(1);
        for (directed, slots, unit) in [(false, 32, 32), (true, 32, 1 << 30), (true, 400, 512)] {
            let empty = Graph::new(0, false, directed);
            let mut pairs = Pairs { unit, ..Pairs::new(&empty, directed, slots, 250).unwrap() };
            let (mut plain, mut strayed) = (BTreeSet::new(), false);
            for _ in 0..100_000 {
                let link = [random.random_range(0..slots as u32), random.random_range(0..32)];
                let key = pairs.key(link);
                assert_eq!(pairs.contains(link), plain.contains(&key));
                assert_eq!(pairs.insert(link), plain.insert(key));
                if plain.len() == 250 {
                    let gone = *plain.iter().nth(random.random_range(0..250)).unwrap();
                    plain.remove(&gone);
                    pairs.remove_all(&[gone]);
                }
                strayed |= !pairs.strays.is_empty();
            }
            assert!(strayed || unit < 1 << 30);
        }
    }
}
