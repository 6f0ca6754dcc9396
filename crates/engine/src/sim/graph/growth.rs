//! Stores a graph that only grows. It needs no departure tickets and no edge lists, so it holds its
//! edges as bare pairs of ends, in two thirds of the memory, until a removal is wanted.

use super::{Birth, Graph, Moved, NONE, TAKEN, Vertex};
use crate::model::Error;
use crate::sim::departures::Ticket;
use crate::sim::{Random, memory};

impl Graph {
    /// [`Self::add`], while the edges are bare.
    #[inline]
    pub(super) fn add_bare(&mut self, birth: Birth, targets: &[u32]) -> u32 {
        let (slot, head) = (self.vertices.len() as u32, self.bare_edges.len() as u32);
        self.bare_edges.extend(targets.iter().map(|&target| [slot, target]));
        for &target in targets {
            let other = &mut self.vertices[target as usize];
            other.degree = (other.degree & !TAKEN) + 1;
        }
        let degree = self.first_degree(targets);
        self.vertices.push(Vertex { degree, head, ticket: Ticket::default() });
        self.births.push(birth);
        self.brought += targets.len();
        slot
    }

    pub fn is_bare(&self) -> bool {
        self.bare
    }

    /// Whether a vertex brought this link on arrival, as far as the graph can tell: those links lie
    /// side by side while the edges are bare. O(its links on arrival).
    #[inline(always)]
    pub fn was_brought(&self, [a, b]: [u32; 2]) -> bool {
        let [maker, target] = if self.directed { [a, b] } else { [a.max(b), a.min(b)] };
        if !self.bare || self.vertices[maker as usize].ticket.rules_out(target) {
            return false;
        }
        let later = self.bare_edges.iter().skip(self.vertices[maker as usize].head as usize);
        later.take_while(|edge| edge[0] == maker).any(|edge| edge[1] == target)
    }

    /// Spares [`Self::was_brought`] most of its reads of this newcomer's edges, which must be bare.
    pub fn note_brought(&mut self, newcomer: u32, targets: &[u32]) {
        self.vertices[newcomer as usize].ticket = Ticket::sieve(targets);
    }

    /// How many edges [`Self::was_brought`] may not know of.
    pub fn other_edges(&self) -> usize {
        self.edge_count - self.brought
    }

    /// Gives an empty graph with bare edges so many vertices, and these distinct links among them.
    pub fn fill(&mut self, vertices: usize, links: &[[u32; 2]]) -> Result<(), Error> {
        self.reserve(vertices, links.len())?;
        self.vertices.resize(vertices, Vertex { degree: 0, head: NONE, ticket: Ticket::default() });
        self.births.extend((0..vertices as u64).map(|id| Birth { id, tau: 0.0 }));
        self.bare_edges.extend_from_slice(links);
        for &[maker, target] in links {
            self.vertices[maker as usize].degree += u32::from(!self.directed);
            self.vertices[target as usize].degree += 1;
        }
        (self.vertex_count, self.edge_count) = (vertices, links.len());
        Ok(())
    }

    /// Gives the vertices of [`Self::fill`] these ids and times of arrival, one for each.
    pub fn restore_births(&mut self, births: &[Birth]) {
        self.births.copy_from_slice(births);
    }

    /// Must come before the first removal. O(size) if the edges are bare.
    #[inline]
    pub fn allow_removal(&mut self, random: &mut Random) -> Result<Moved, Error> {
        if self.bare { self.list_edges(random).map(|()| Moved::Edges) } else { Ok(Moved::Nothing) }
    }

    #[cold]
    fn list_edges(&mut self, random: &mut Random) -> Result<(), Error> {
        memory::reserve(&mut self.edges, self.bare_edges.capacity())?;
        for (slot, vertex) in (0..).zip(&mut self.vertices) {
            (vertex.ticket, vertex.head) = (self.departures.issue(slot, random), NONE);
        }
        self.edges
            .extend(std::mem::take(&mut self.bare_edges).into_iter().map(|[a, b]| [a, b, NONE]));
        self.thread_edges();
        (self.bare, self.brought) = (false, 0);
        Ok(())
    }
}
