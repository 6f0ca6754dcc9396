//! A skip list along each list of edges, so that a hub's list can be read in many places at once.
//!
//! Where the tail is heavier than k⁻³, long lists hold a large share of all edges, and following one
//! waits for memory at every edge. So every edge whose index is a multiple of [`SPACING`] is a stop,
//! and knows the next stop on its list. The stops only guide reading ahead: a wrong one costs time.

use super::NONE;

const SPACING: u32 = 16;
/// With fewer edges than this the waits are short, and a skip list costs more than it saves.
pub const LARGE: usize = 1 << 21;

#[derive(Default)]
pub struct SkipList {
    /// The first stop in each vertex's list, indexed by the vertex's slot.
    first: Vec<u32>,
    /// The stop that follows each stop in its list.
    next: Vec<u32>,
}

#[inline(always)]
pub fn is_stop(edge: u32) -> bool {
    edge.is_multiple_of(SPACING)
}

impl SkipList {
    /// Notes that the `stop` has been put at the head of the list of `owner`.
    #[inline(never)]
    pub fn push(&mut self, owner: u32, stop: u32) {
        let after = std::mem::replace(entry(&mut self.first, owner), stop);
        *entry(&mut self.next, stop / SPACING) = after;
    }

    /// Notes that the list of `owner` is gone.
    #[inline(always)]
    pub fn close(&mut self, owner: u32) {
        if let Some(first) = self.first.get_mut(owner as usize) {
            *first = NONE;
        }
    }

    /// The stop after this one, or `NONE`.
    #[inline(always)]
    pub fn after(&self, stop: u32) -> u32 {
        self.next.get((stop / SPACING) as usize).copied().unwrap_or(NONE)
    }

    /// Forgets where the lists begin, as when vertices or edges have moved.
    pub fn clear(&mut self) {
        self.first.clear();
    }
}

fn entry(items: &mut Vec<u32>, index: u32) -> &mut u32 {
    if items.len() <= index as usize {
        items.resize(index as usize + 1024, NONE);
    }
    &mut items[index as usize]
}
