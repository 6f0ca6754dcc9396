//! A breadth-first search of a small network. It finds the components, and gives the drawing's
//! layout a start in which no two branches of a tree cross.

use netchurn_plot::vertices::Vertex;
use std::f32::consts::TAU;

#[derive(Default)]
pub struct SpanningForest {
    /// Each vertex's place with that of its parent, component by component, the largest first.
    pub order: Vec<(usize, Option<usize>)>,
    /// The size of that largest component.
    pub largest: usize,
    pub components: usize,
    /// By place: the middle of the wedge that its branch gets, and its number of links.
    pub angles: Vec<f32>,
    pub links: Vec<usize>,
}

impl SpanningForest {
    pub fn new(vertices: &[Vertex], links: &[[u32; 2]]) -> Self {
        let count = vertices.len();
        let mut neighbours: Vec<Vec<u32>> =
            vertices.iter().map(|vertex| Vec::with_capacity(vertex.degree as usize)).collect();
        for &[a, b] in links {
            neighbours[a as usize].push(b);
            neighbours[b as usize].push(a);
        }
        let (mut order, mut largest, mut components) = (Vec::with_capacity(count), 0..0, 0);
        let mut seen = vec![false; count];
        let mut is_new = |place: usize| !std::mem::replace(&mut seen[place], true);
        let hub = (0..count).max_by_key(|&place| neighbours[place].len());
        for root in hub.into_iter().chain(0..count) {
            let start = order.len();
            order.extend(is_new(root).then_some((root, None)));
            let mut next = start;
            while let Some(&(place, _)) = order.get(next) {
                let others = neighbours[place].iter().map(|&other| other as usize);
                let unseen = others.filter(|&other| is_new(other));
                order.extend(unseen.map(|other| (other, Some(place))));
                next += 1;
            }
            components += usize::from(order.len() > start);
            if order.len() - start > largest.len() {
                largest = start..order.len();
            }
        }
        order[..largest.end].rotate_left(largest.start);

        // A branch's wedge is in proportion to its vertices, and is shared out among its children.
        let (mut sizes, mut starts, mut angles) =
            (vec![1.0; count], vec![0.0; count], vec![0.0; count]);
        for &(place, parent) in order.iter().rev() {
            parent.into_iter().for_each(|parent| sizes[parent] += sizes[place]);
        }
        for &(place, parent) in &order {
            if let Some(parent) = parent {
                starts[place] = starts[parent] + 0.5;
                starts[parent] += sizes[place];
            }
            angles[place] = TAU * (starts[place] + sizes[place] / 2.0) / largest.len() as f32;
        }
        let links = neighbours.iter().map(Vec::len).collect();
        Self { order, largest: largest.len(), components, angles, links }
    }
}
