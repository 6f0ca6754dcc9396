//! A compact list of names, in which a name of up to 8 bytes takes no more than those 8.

use crate::interface::{Result, limits};
use foldhash::quality::FixedState;
use std::hash::BuildHasher;

/// No UTF-8 holds this byte, so it marks the keys that point into `long`.
const LONG: u64 = 0xff << 56;

#[derive(Default)]
pub struct Store {
    /// A short name itself, padded with zeros, or else a long one's length and place.
    keys: Vec<u64>,
    long: Vec<u8>,
}

/// A name in the form in which it is compared.
#[derive(Clone, Copy, PartialEq)]
pub enum Name<'a> {
    Short(u64),
    Long(&'a [u8]),
}

impl<'a> Name<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        match text.as_bytes() {
            long if long.len() > 8 => Self::Long(long),
            short => Self::Short(short.iter().rfold(0, |key, &byte| key << 8 | u64::from(byte))),
        }
    }

    pub fn text(self) -> String {
        match self {
            Self::Short(key) => String::from_utf8_lossy(&key.to_le_bytes()).replace('\0', ""),
            Self::Long(bytes) => String::from_utf8_lossy(bytes).into(),
        }
    }

    pub fn is_ascii(self) -> bool {
        match self {
            Self::Short(key) => key.to_le_bytes().is_ascii(),
            Self::Long(bytes) => bytes.is_ascii(),
        }
    }

    #[inline]
    pub fn hash(self) -> u64 {
        match self {
            Self::Short(key) => FixedState::default().hash_one(key),
            Self::Long(bytes) => FixedState::default().hash_one(bytes),
        }
    }
}

impl Store {
    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn clear(&mut self) {
        self.keys.clear();
        self.long.clear();
    }

    /// Reads a name's key, or with `deep` its text too, only to bring it into the cache.
    #[inline]
    pub fn touch(&self, index: u32, deep: bool) -> u64 {
        let key = self.keys.get(index as usize).copied().unwrap_or(0);
        if deep && key >= LONG { self.long[key as u32 as usize].into() } else { key }
    }

    #[inline]
    pub fn get(&self, index: u32) -> Name<'_> {
        match self.keys[index as usize] {
            key if key < LONG => Name::Short(key),
            key => Name::Long(&self.long[key as u32 as usize..][..((key - LONG) >> 32) as usize]),
        }
    }

    #[inline]
    pub fn push(&mut self, name: Name) -> Result<()> {
        // In wasm, even a reservation that has nothing to do is a call.
        if self.keys.len() == self.keys.capacity() {
            self.keys.try_reserve(1)?;
        }
        match name {
            Name::Short(key) => self.keys.push(key),
            Name::Long(bytes) => {
                limits::PIECE.check(bytes.len() as u64)?;
                limits::UNPACKED_BYTES.check(self.long.len() as u64)?;
                self.long.try_reserve(bytes.len())?;
                self.keys.push(LONG | (bytes.len() as u64) << 32 | self.long.len() as u64);
                self.long.extend_from_slice(bytes);
            }
        }
        Ok(())
    }
}
