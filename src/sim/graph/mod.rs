//! A simple graph in flat arrays, with its degree histogram.
//!
//! The order of leaving is known in advance, so an edge is listed only once, at whichever end will
//! leave first. When a vertex's turn comes, its list is therefore exactly its living edges: there
//! is nothing to unlink at the far ends and nothing stale to skip.

mod growth;
mod packing;

pub use packing::Moved;

use super::departures::{Departures, Ticket};
use super::histogram::Histogram;
use super::{Random, memory};
use crate::model::Error;
use std::hint::{black_box, select_unpredictable};

/// No slot: the end of a list, or an end of a vacant edge.
pub const NONE: u32 = u32::MAX;
/// Set in the degree of a vertex that the newcomer has picked. A vacant slot has it too.
const TAKEN: u32 = 1 << 31;
/// How many departures are read ahead at once.
const LOOKAHEAD: usize = 32;

#[derive(Clone, Copy)]
struct Vertex {
    /// `NONE` in a vacant slot.
    degree: u32,
    /// The first edge of its list; in a vacant slot, the next vacant slot.
    head: u32,
    ticket: Ticket,
}

#[derive(Clone, Copy)]
struct Edge {
    /// The end that leaves first, then the other.
    ends: [u32; 2],
    /// The next edge in the first end's list, or the next vacant edge.
    next: u32,
}

/// What a vertex keeps for life. Stored apart, since no step reads it.
#[derive(Clone, Copy)]
pub struct Birth {
    pub id: u64,
    pub tau: f64,
}

pub struct Graph {
    vertices: Vec<Vertex>,
    births: Vec<Birth>,
    edges: Vec<Edge>,
    /// Whether `bare_edges` stands in for `edges`.
    bare: bool,
    bare_edges: Vec<[u32; 2]>,
    departures: Departures,
    vacant_vertex: u32,
    vacant_edge: u32,
    vertex_count: usize,
    edge_count: usize,
    histogram: Histogram,
    /// How many of the next departures have been read ahead.
    warm: usize,
}

impl Graph {
    /// `expected_size` affects only speed. Without `expects_removal` no tickets are drawn until one
    /// is needed, so a seed gives another network, from the same distribution.
    pub fn new(expected_size: usize, expects_removal: bool) -> Self {
        Self {
            vertices: Vec::new(),
            births: Vec::new(),
            edges: Vec::new(),
            bare: !expects_removal,
            bare_edges: Vec::new(),
            departures: Departures::new(expected_size),
            vacant_vertex: NONE,
            vacant_edge: NONE,
            vertex_count: 0,
            edge_count: 0,
            histogram: Histogram::default(),
            warm: 0,
        }
    }

    /// Makes room for this many more vertices and edges.
    #[inline]
    pub fn reserve(&mut self, vertices: usize, edges: usize) -> Result<(), Error> {
        if self.bare {
            memory::reserve(&mut self.bare_edges, edges)?;
        } else {
            memory::reserve(&mut self.edges, edges)?;
        }
        memory::reserve(&mut self.vertices, vertices)?;
        memory::reserve(&mut self.births, vertices)
    }

    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// How many vertex slots and edge slots there are, vacant ones included.
    pub fn slots(&self) -> (u32, u32) {
        (self.vertices.len() as u32, (self.edges.len() + self.bare_edges.len()) as u32)
    }

    pub fn histogram(&self) -> &Histogram {
        &self.histogram
    }

    pub fn birth(&self, slot: u32) -> Birth {
        self.births[slot as usize]
    }

    /// The slot and degree of every living vertex.
    pub fn living(&self) -> impl Iterator<Item = (u32, u32)> {
        let slots = (0..).zip(&self.vertices).filter(|(_, vertex)| vertex.degree != NONE);
        slots.map(|(slot, vertex)| (slot, vertex.degree & !TAKEN))
    }

    /// The two slots of every living edge.
    pub fn links(&self) -> impl Iterator<Item = [u32; 2]> {
        let listed = self.edges.iter().map(|edge| edge.ends).filter(|ends| ends[0] != NONE);
        listed.chain(self.bare_edges.iter().copied())
    }

    /// The vertex at end `end % 2` of edge `end / 2`, or `NONE` if there is no such edge.
    #[inline]
    pub fn at_end(&self, end: u32) -> u32 {
        let index = end as usize / 2;
        let ends = if self.bare {
            self.bare_edges.get(index)
        } else {
            self.edges.get(index).map(|edge| &edge.ends)
        };
        ends.map_or(NONE, |ends| ends[end as usize % 2])
    }

    #[inline]
    pub fn prefetch_end(&self, end: u32) {
        if self.bare {
            memory::prefetch(&self.bare_edges, end as usize / 2);
        } else {
            memory::prefetch(&self.edges, end as usize / 2);
        }
    }

    #[inline]
    pub fn prefetch_vertex(&self, slot: u32) {
        memory::prefetch(&self.vertices, slot as usize);
    }

    /// The degree in `slot`, if it holds a vertex that the newcomer has not picked yet.
    #[inline]
    pub fn available(&self, slot: u32) -> Option<u32> {
        self.vertices.get(slot as usize).map(|vertex| vertex.degree).filter(|&k| k < TAKEN)
    }

    /// The degree of a living vertex.
    #[inline]
    pub fn degree(&self, slot: u32) -> u32 {
        self.vertices[slot as usize].degree & !TAKEN
    }

    /// Marks a vertex as picked, until [`Self::add`] links it.
    #[inline]
    pub fn take(&mut self, slot: u32) {
        self.vertices[slot as usize].degree |= TAKEN;
    }

    /// Adds a vertex joined to the distinct `targets`, and gives its slot. O(targets).
    #[inline]
    pub fn add(&mut self, birth: Birth, targets: &[u32], random: &mut Random) -> u32 {
        self.vertex_count += 1;
        self.edge_count += targets.len();
        if self.bare {
            return self.add_bare(birth, targets);
        }
        let reused = self.vacant_vertex != NONE;
        let slot = if reused { self.vacant_vertex } else { self.vertices.len() as u32 };
        let ticket = self.departures.issue(slot, random);

        let mut head = NONE;
        for (links, &target) in (0..).zip(targets) {
            let other = &mut self.vertices[target as usize];
            let index = select_unpredictable(
                self.vacant_edge == NONE,
                self.edges.len() as u32,
                self.vacant_edge,
            );
            // Which end leaves first is a coin toss: a branch on it would be mispredicted.
            let mine = ticket.precedes(other.ticket);
            let first = select_unpredictable(mine, slot, target);
            let edge = Edge {
                ends: [first, first ^ slot ^ target],
                next: select_unpredictable(mine, head, other.head),
            };
            head = select_unpredictable(mine, index, head);
            other.head = select_unpredictable(mine, other.head, index);
            let degree = other.degree & !TAKEN;
            other.degree = degree + 1;
            match self.edges.get_mut(index as usize) {
                Some(vacant) => self.vacant_edge = std::mem::replace(vacant, edge).next,
                None => self.edges.push(edge),
            }
            self.histogram.rise_from(degree);
            self.histogram.rise_from(links);
        }

        let vertex = Vertex { degree: targets.len() as u32, head, ticket };
        if reused {
            self.vacant_vertex = std::mem::replace(&mut self.vertices[slot as usize], vertex).head;
            self.births[slot as usize] = birth;
        } else {
            self.vertices.push(vertex);
            self.births.push(birth);
        }

        slot
    }

    /// Removes a uniformly random vertex, of which there must be one, and gives its slot and
    /// degree. `on_loss` hears of each neighbour and its new degree. O(degree).
    #[inline]
    pub fn remove(&mut self, mut on_loss: impl FnMut(u32, u32)) -> (u32, u32) {
        if self.warm == 0 {
            self.read_ahead();
        }
        self.warm -= 1;
        let slot = self.departures.take();
        let Vertex { degree, head, .. } = self.vertices[slot as usize];
        let (mut index, mut vacant) = (head, self.vacant_edge);
        for links in 0..degree {
            let vacated = Edge { ends: [NONE; 2], next: vacant };
            let edge = std::mem::replace(&mut self.edges[index as usize], vacated);
            (vacant, index) = (index, edge.next);
            let neighbour = &mut self.vertices[edge.ends[1] as usize];
            let left = neighbour.degree - 1;
            neighbour.degree = left;
            self.histogram.fall_to(left);
            self.histogram.fall_to(links);
            on_loss(edge.ends[1], left);
        }
        self.vacant_edge = vacant;
        let vertex = &mut self.vertices[slot as usize];
        (vertex.degree, vertex.head) = (NONE, self.vacant_vertex);
        self.vacant_vertex = slot;
        self.vertex_count -= 1;
        self.edge_count -= degree as usize;
        (slot, degree)
    }

    /// Walks the lists of the next few vertices to leave, side by side. One list alone would wait
    /// for memory at every edge; this way the waits overlap.
    fn read_ahead(&mut self) {
        let mut cursors = [NONE; LOOKAHEAD];
        let due = self.departures.due();
        self.warm = due.len().min(LOOKAHEAD);
        for (cursor, ticket) in cursors.iter_mut().zip(due.iter().rev()) {
            *cursor = self.vertices[ticket.slot() as usize].head;
        }
        let (mut open, mut sink) = (self.warm, 0);
        let last = self.edges.len() as u32;
        // A hub's long list, left on its own, has nothing to overlap with.
        while open > 1 {
            let mut kept = 0;
            for i in 0..open {
                let cursor = cursors[i];
                cursors[kept] = cursor;
                kept += usize::from(cursor != NONE);
            }
            open = kept;
            for cursor in &mut cursors[..open] {
                let edge = &self.edges[*cursor as usize];
                if memory::CAN_PREFETCH {
                    memory::prefetch(&self.vertices, edge.ends[1] as usize);
                    memory::prefetch(&self.edges, edge.next.min(last) as usize);
                } else {
                    sink ^= self.vertices[edge.ends[1] as usize].degree;
                }
                *cursor = edge.next;
            }
        }
        black_box(sink);
    }
}
