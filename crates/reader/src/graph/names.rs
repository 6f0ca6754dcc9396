//! Numbers the names in a file from 0, in the order in which they appear.
//!
//! A large hash table is slow only because each look-up waits on memory. No library's can be asked
//! to fetch ahead, so this is a plain one of our own, with linear probing.

use super::store::{Name, Store};
use crate::interface::{Result, limits};
use std::hint::black_box;

/// The names that are looked up together.
pub const BATCH: usize = 256;

/// A slot holds a name's number in these bits, and part of its hash in the rest.
const NUMBER: u32 = (1 << 25) - 1;
const VACANT: u32 = u32::MAX;
const _: () = assert!(limits::VERTICES.most < NUMBER as u64);

/// A name costs 14 to 20 bytes, and its own length if that is above 8.
pub struct Names {
    /// A power of two of them, at most two thirds full.
    slots: Vec<u32>,
    store: Store,
}

impl Default for Names {
    fn default() -> Self {
        Self { slots: vec![VACANT; 16], store: Store::default() }
    }
}

impl Names {
    /// The names "1" to `count`.
    pub fn numbered(count: usize) -> Result<Self> {
        let mut names = Self::default();
        (1..=count).try_for_each(|number| names.add(Name::new(&number.to_string())).map(drop))?;
        Ok(names)
    }

    pub fn len(&self) -> usize {
        self.store.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = Name<'_>> {
        (0..self.len() as u32).map(|index| self.store.get(index))
    }

    pub fn get(&self, index: u32) -> Name<'_> {
        self.store.get(index)
    }

    pub fn find(&self, name: Name) -> Option<u32> {
        let slot = self.slots[self.probe(name.hash(), |index| self.store.get(index) == name)];
        (slot != VACANT).then_some(slot & NUMBER)
    }

    /// The name's number, which is the next one if the name is new.
    pub fn add(&mut self, name: Name) -> Result<u32> {
        self.add_hashed(name, name.hash())
    }

    /// Adds up to a batch of names, and puts their numbers at the start of the result.
    ///
    /// The first passes only read what the last will need. Their reads do not depend on one
    /// another, so the processor waits for many at once.
    pub fn add_all(&mut self, batch: &Store) -> Result<[u32; BATCH]> {
        let (mut hashes, mut numbers) = ([0; BATCH], [0; BATCH]);
        let hashes = &mut hashes[..batch.len()];
        (0..).zip(&mut *hashes).for_each(|(index, hash)| *hash = batch.get(index).hash());
        black_box(hashes.iter().fold(0, |sum, &hash| sum ^ self.slots[self.home(hash)]));
        for (number, &hash) in numbers.iter_mut().zip(&*hashes) {
            *number = self.slots[self.probe(hash, |_| true)] & NUMBER;
        }
        for deep in [false, true] {
            black_box(numbers.iter().fold(0, |sum, &number| sum ^ self.store.touch(number, deep)));
        }
        for (index, &hash) in hashes.iter().enumerate() {
            numbers[index] = self.add_hashed(batch.get(index as u32), hash)?;
        }
        Ok(numbers)
    }

    #[inline]
    fn home(&self, hash: u64) -> usize {
        hash as usize & (self.slots.len() - 1)
    }

    /// The first slot that is vacant, or that has this hash and a number that `is_it`.
    #[inline]
    fn probe(&self, hash: u64, is_it: impl Fn(u32) -> bool) -> usize {
        let mut place = self.home(hash);
        loop {
            let slot = self.slots[place];
            if slot == VACANT || (slot & !NUMBER == tag(hash) && is_it(slot & NUMBER)) {
                return place;
            }
            place = (place + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(always)]
    fn add_hashed(&mut self, name: Name, hash: u64) -> Result<u32> {
        let place = self.probe(hash, |index| self.store.get(index) == name);
        if self.slots[place] != VACANT {
            return Ok(self.slots[place] & NUMBER);
        }
        let number = self.len() as u32;
        limits::VERTICES.check(u64::from(number) + 1)?;
        self.store.push(name)?;
        self.slots[place] = tag(hash) | number;
        if 3 * self.len() > 2 * self.slots.len() {
            self.grow()?;
        }
        Ok(number)
    }

    #[cold]
    fn grow(&mut self) -> Result<()> {
        self.slots = limits::filled(VACANT, 2 * self.slots.len())?;
        for number in 0..self.len() as u32 {
            let hash = self.store.get(number).hash();
            let place = self.probe(hash, |_| false);
            self.slots[place] = tag(hash) | number;
        }
        Ok(())
    }
}

#[inline]
fn tag(hash: u64) -> u32 {
    (hash >> 32) as u32 & !NUMBER
}
