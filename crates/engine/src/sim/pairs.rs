//! A hash set of the linked pairs of vertices, which answers in O(1) however large a hub is.
//!
//! An open-addressing table with linear probing, which closes the gap after each removal (Knuth,
//! The Art of Computer Programming 3, section 6.4, algorithm R). Unlike the standard set, it can be
//! asked to fetch a pair's place ahead of time.

use super::graph::Graph;
use super::memory;
use crate::model::Error;

/// No pair: the first vertex linked to itself.
const EMPTY: u64 = 0;

pub struct Pairs {
    /// Half full at most, but for the links of a leaver that have yet to be taken out.
    table: Vec<u64>,
    directed: bool,
}

impl Pairs {
    /// Holds the edges of `graph`, with room for `room` in all. O(room).
    pub fn new(graph: &Graph, directed: bool, room: usize) -> Result<Self, Error> {
        const CHUNK: usize = 64;
        let mut pairs = Self { table: Vec::new(), directed };
        memory::reserve(&mut pairs.table, 2 * room + 2)?;
        pairs.table.resize(2 * room + 2, EMPTY);
        let (mut links, mut chunk) = (graph.links(), Vec::new());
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

    /// How many pairs it can hold.
    pub fn room(&self) -> usize {
        self.table.len() / 2 - 1
    }

    pub fn contains(&self, link: [u32; 2]) -> bool {
        self.table[self.find(self.key(link))] != EMPTY
    }

    /// Adds a link between two distinct vertices, and says whether it is new.
    #[inline(always)]
    pub fn insert(&mut self, link: [u32; 2]) -> bool {
        let key = self.key(link);
        let place = self.find(key);
        std::mem::replace(&mut self.table[place], key) == EMPTY
    }

    pub fn insert_all(&mut self, links: &[[u32; 2]]) {
        for &link in links {
            self.insert(link);
        }
    }

    /// Takes out links that it holds.
    pub fn remove_all(&mut self, links: &[[u32; 2]]) {
        for &link in links {
            let mut gap = self.find(self.key(link));
            let mut place = self.after(gap);
            while self.table[place] != EMPTY {
                // An entry moves into the gap unless its home lies between the two.
                let key = self.table[place];
                let moves = place.wrapping_sub(self.home(key)) >= place.wrapping_sub(gap);
                self.table[gap] = key;
                gap = std::hint::select_unpredictable(moves, place, gap);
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
                memory::prefetch(&self.table, home + 2);
            } else {
                sink ^= self.table[home];
            }
        }
        std::hint::black_box(sink);
    }

    #[inline(always)]
    fn key(&self, [a, b]: [u32; 2]) -> u64 {
        let key = u64::from(a) << 32 | u64::from(b);
        if self.directed { key } else { key.min(key.rotate_left(32)) }
    }

    #[inline(always)]
    fn home(&self, key: u64) -> usize {
        const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
        let mixed = key.wrapping_mul(ODD);
        let mixed = (mixed ^ mixed >> 32).wrapping_mul(ODD);
        (((mixed >> 32) * self.table.len() as u64) >> 32) as usize
    }

    /// Where `key` is, or else where it would go.
    #[inline(always)]
    fn find(&self, key: u64) -> usize {
        let mut place = self.home(key);
        while self.table[place] != key && self.table[place] != EMPTY {
            place = self.after(place);
        }
        place
    }

    #[inline(always)]
    fn after(&self, place: usize) -> usize {
        if place + 1 == self.table.len() { 0 } else { place + 1 }
    }
}
