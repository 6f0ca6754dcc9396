//! Each vertex's neighbours, in one array.

use std::collections::TryReserveError;

pub type Result<T> = std::result::Result<T, TryReserveError>;

/// Like `vec!`, which would abort for lack of memory.
pub fn filled<T: Clone>(value: T, length: usize) -> Result<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(length)?;
    list.resize(length, value);
    Ok(list)
}

pub struct Adjacency {
    /// Where each vertex's neighbours start, and at last where they all end.
    starts: Vec<u32>,
    neighbours: Vec<u32>,
}

impl Adjacency {
    /// Lists each link at both its ends, without loops and repeats.
    pub fn new(vertices: usize, links: impl Iterator<Item = [u32; 2]> + Clone) -> Result<Self> {
        let mut starts = filled(0u32, vertices + 1)?;
        links.clone().flatten().for_each(|end| starts[end as usize] += 1);
        (0..vertices).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut neighbours = filled(0, starts[vertices] as usize)?;
        for (from, to) in links.flat_map(|[a, b]| [(a, b), (b, a)]) {
            starts[from as usize] -= 1;
            neighbours[starts[from as usize] as usize] = to;
        }
        let (mut all, mut listed_by) = (Self { starts, neighbours }, filled(usize::MAX, vertices)?);
        all.retain(|from, to| from != to && std::mem::replace(&mut listed_by[to], from) != from);
        Ok(all)
    }

    pub fn vertices(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn of(&self, vertex: usize) -> &[u32] {
        &self.neighbours[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }

    /// Keeps the entries for which `keep(vertex, neighbour)` holds.
    pub fn retain(&mut self, mut keep: impl FnMut(usize, usize) -> bool) {
        let (vertices, mut kept) = (self.vertices(), 0);
        for vertex in 0..vertices {
            let start = std::mem::replace(&mut self.starts[vertex], kept);
            for place in start..self.starts[vertex + 1] {
                let neighbour = self.neighbours[place as usize];
                self.neighbours[kept as usize] = neighbour;
                kept += u32::from(keep(vertex, neighbour as usize));
            }
        }
        self.starts[vertices] = kept;
    }

    /// The number of components, and the vertices of the largest in breadth-first order.
    pub fn components(&self) -> Result<(u32, Vec<u32>)> {
        let (mut seen, mut queue) = (filled(false, self.vertices())?, Vec::new());
        queue.try_reserve_exact(self.vertices())?;
        let (mut count, mut largest) = (0, 0..0);
        for root in 0..self.vertices() as u32 {
            let mut is_new = |vertex: &u32| !std::mem::replace(&mut seen[*vertex as usize], true);
            let (start, mut next) = (queue.len(), queue.len());
            queue.extend(Some(root).filter(&mut is_new));
            while let Some(&vertex) = queue.get(next) {
                queue.extend(self.of(vertex as usize).iter().copied().filter(&mut is_new));
                next += 1;
            }
            count += u32::from(next > start);
            if next - start > largest.len() {
                largest = start..next;
            }
        }
        queue.truncate(largest.end);
        queue.drain(..largest.start);
        Ok((count, queue))
    }

    /// One component, numbered in the order given. Breadth-first order keeps neighbours close
    /// together in memory, which is what a search of a large network waits on.
    pub fn restricted_to(&self, component: &[u32]) -> Result<Self> {
        let (mut places, mut starts) =
            (filled(0, self.vertices())?, filled(0, component.len() + 1)?);
        for (place, &vertex) in component.iter().enumerate() {
            places[vertex as usize] = place as u32;
            starts[place + 1] = starts[place] + self.of(vertex as usize).len() as u32;
        }
        let mut neighbours = Vec::new();
        neighbours.try_reserve_exact(starts[component.len()] as usize)?;
        for &vertex in component {
            neighbours.extend(self.of(vertex as usize).iter().map(|&other| places[other as usize]));
        }
        Ok(Self { starts, neighbours })
    }
}
