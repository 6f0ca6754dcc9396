//! Removes a vertex and its edges from the graph.

use super::skip_list::{LARGE, SkipList, is_stop};
use super::{CACHED, Edge, Graph, NONE, Vertex};
use crate::sim::memory;
use std::hint::black_box;

/// How many departures are read ahead at once.
const LOOKAHEAD: usize = 64;
/// How far along each list they are read, where there is a skip list for the rest.
const LOCAL: usize = 32;

impl Graph {
    /// Removes a uniformly random vertex from an undirected graph, which must have one, and gives
    /// its slot and degree. `on_loss` hears of each neighbour and its new degree. O(degree).
    #[inline(never)]
    pub fn remove(&mut self, mut on_loss: impl FnMut(u32, u32)) -> (u32, u32) {
        let slot = self.next_to_leave();
        let (vertices, edges) = (&mut self.vertices[..], &mut self.edges[..]);
        let vertex = &mut vertices[slot as usize];
        let degree = std::mem::replace(&mut vertex.degree, NONE);
        let mut next = std::mem::replace(&mut vertex.head, self.vacant_vertex);
        self.vacant_vertex = slot;
        // In a build optimised for size, each step through a range of `u32` would be a call.
        self.vacant_edges.extend((0..degree as usize).map(move |_| {
            let (index, edge) = (next, &mut edges[next as usize]);
            let other = edge[0] ^ edge[1] ^ slot;
            (edge[0], edge[1], next) = (NONE, NONE, edge[2]);
            let neighbour = &mut vertices[other as usize];
            neighbour.degree -= 1;
            on_loss(other, neighbour.degree);
            index
        }));
        self.vertex_count -= 1;
        self.edge_count -= degree as usize;
        (slot, degree)
    }

    /// Like [`Self::remove`], but for directed graphs too. The leaver's degree runs down to 0 link
    /// by link, and `on_loss` is called for that as well. `on_cut` is called with each link, the
    /// maker first. Returns the leaver's slot and the number of its links, in and out.
    #[inline(never)]
    pub fn unravel(
        &mut self,
        mut on_cut: impl FnMut([u32; 2]),
        mut on_loss: impl FnMut(u32, u32),
    ) -> (u32, u32) {
        let slot = self.next_to_leave();
        let (vertices, edges) = (&mut self.vertices[..], &mut self.edges[..]);
        let mut next = std::mem::replace(&mut vertices[slot as usize].head, self.vacant_vertex);
        let skip_list = self.skip_list.as_ref().filter(|_| edges.len() > LARGE);
        // The stop from which the list has not been read ahead, or `NONE` for whichever comes next.
        let (mut links, mut unread) = (0, NONE);
        while (next as usize) < edges.len() {
            if links >= LOCAL as u32
                && (next == unread || (unread == NONE && is_stop(next)))
                && let Some(skip_list) = skip_list
            {
                unread = read_from_stops(vertices, edges, skip_list, slot, next);
            }
            let mut lose = |end: u32| {
                let vertex = &mut vertices[end as usize];
                vertex.degree -= 1;
                on_loss(end, vertex.degree);
            };
            self.vacant_edges.push(next);
            let edge = &mut edges[next as usize];
            let [maker, target, _] = *edge;
            (edge[0], edge[1], next) = (NONE, NONE, edge[2]);
            on_cut([maker, target]);
            lose(target);
            if !self.directed {
                lose(maker);
            }
            links += 1;
        }
        vertices[slot as usize].degree = NONE;
        if let Some(skip_list) = &mut self.skip_list {
            skip_list.close(slot);
        }
        self.vacant_vertex = slot;
        self.vertex_count -= 1;
        self.edge_count -= links as usize;
        (slot, links)
    }

    #[inline(always)]
    fn next_to_leave(&mut self) -> u32 {
        if self.edges.len() > CACHED {
            if self.warm == 0 {
                self.read_ahead();
            }
            self.warm -= 1;
        }
        self.departures.take()
    }

    /// Walks the lists of the next few vertices to leave, side by side. One list alone would wait
    /// for memory at every edge; this way the waits overlap.
    #[inline(never)]
    fn read_ahead(&mut self) {
        let (vertices, edges) = (&self.vertices[..], &self.edges[..]);
        let due = self.departures.due();
        self.warm = due.len().min(LOOKAHEAD);
        // Each leaver's next edge, and its slot.
        let mut cursors = [(NONE, NONE); LOOKAHEAD];
        for (cursor, ticket) in cursors.iter_mut().zip(due.iter().rev()) {
            *cursor = (vertices[ticket.slot() as usize].head, ticket.slot());
        }
        let rounds =
            if self.skip_list.is_some() && edges.len() > LARGE { LOCAL } else { usize::MAX };
        walk(vertices, edges, &mut cursors, self.warm, rounds, |edge| edge != NONE);
    }
}

/// Walks the list of `slot` from `stop` and from the stops after it, side by side. Gives the first
/// stop that it leaves out, if any.
#[inline(never)]
fn read_from_stops(
    vertices: &[Vertex],
    edges: &[Edge],
    skip_list: &SkipList,
    slot: u32,
    stop: u32,
) -> u32 {
    let (mut cursors, mut open, mut next) = ([(NONE, NONE); LOOKAHEAD], 0, stop);
    while open < LOOKAHEAD && (next as usize) < edges.len() {
        memory::prefetch(edges, next as usize);
        (cursors[open].0, open, next) = (next, open + 1, skip_list.after(next));
    }
    for cursor in &mut cursors[..open] {
        *cursor = (edges[cursor.0 as usize][2], slot);
    }
    walk(vertices, edges, &mut cursors, open, 2 * LOCAL, |edge| {
        ((edge as usize) < edges.len()) & !is_stop(edge)
    });
    next
}

/// Follows the first `open` cursors, each an edge and the slot whose list it is on, for some
/// `rounds` or while it `goes_on` to their edges. It only brings what it passes into the cache.
#[inline(always)]
fn walk(
    vertices: &[Vertex],
    edges: &[Edge],
    cursors: &mut [(u32, u32); LOOKAHEAD],
    mut open: usize,
    mut rounds: usize,
    goes_on: impl Fn(u32) -> bool,
) {
    let mut sink = 0;
    // A list left on its own has nothing to overlap with.
    while open > 1 && rounds > 0 {
        // A loop of its own: reads of edges would queue up behind these writes.
        let mut kept = 0;
        for i in 0..open.min(LOOKAHEAD) {
            let cursor = cursors[i];
            cursors[kept % LOOKAHEAD] = cursor;
            kept += usize::from(goes_on(cursor.0));
        }
        (open, rounds) = (kept, rounds - 1);
        for (index, slot) in &mut cursors[..open] {
            let [a, b, next] = edges[*index as usize];
            if memory::CAN_PREFETCH {
                memory::prefetch(vertices, (a ^ b ^ *slot) as usize);
                memory::prefetch(edges, next as i32 as usize);
            } else if vertices.len() > CACHED {
                sink ^= vertices.get((a ^ b ^ *slot) as usize).map_or(0, |vertex| vertex.degree);
            }
            *index = next;
        }
    }
    black_box(sink);
}
