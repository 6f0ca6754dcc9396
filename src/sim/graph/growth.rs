//! A graph from which nothing is expected to leave needs no tickets and no lists. It holds its
//! edges as bare pairs of ends, in two thirds of the memory, until a removal is wanted after all.

use super::{Birth, Edge, Graph, NONE, TAKEN, Vertex};
use crate::model::Error;
use crate::sim::departures::Ticket;
use crate::sim::{Random, memory};

impl Graph {
    /// [`Self::add`], while the edges are bare.
    #[inline]
    pub(super) fn add_bare(&mut self, birth: Birth, targets: &[u32]) -> u32 {
        let slot = self.vertices.len() as u32;
        self.bare_edges.extend(targets.iter().map(|&target| [slot, target]));
        for (links, &target) in (0..).zip(targets) {
            let other = &mut self.vertices[target as usize];
            let degree = other.degree & !TAKEN;
            other.degree = degree + 1;
            self.histogram.rise_from(degree);
            self.histogram.rise_from(links);
        }
        self.vertices.push(Vertex {
            degree: targets.len() as u32,
            head: NONE,
            ticket: Ticket::default(),
        });
        self.births.push(birth);
        slot
    }

    /// Must come before the first removal. O(size) if the edges are bare; no slot moves.
    #[inline]
    pub fn allow_removal(&mut self, random: &mut Random) -> Result<(), Error> {
        if self.bare { self.list_edges(random) } else { Ok(()) }
    }

    #[cold]
    fn list_edges(&mut self, random: &mut Random) -> Result<(), Error> {
        memory::reserve(&mut self.edges, self.bare_edges.capacity())?;
        for (slot, vertex) in (0..).zip(&mut self.vertices) {
            vertex.ticket = self.departures.issue(slot, random);
        }
        for (index, [a, b]) in (0..).zip(std::mem::take(&mut self.bare_edges)) {
            let a_first =
                self.vertices[a as usize].ticket.precedes(self.vertices[b as usize].ticket);
            let ends = std::hint::select_unpredictable(a_first, [a, b], [b, a]);
            let next = std::mem::replace(&mut self.vertices[ends[0] as usize].head, index);
            self.edges.push(Edge { ends, next });
        }
        self.bare = false;
        Ok(())
    }
}
