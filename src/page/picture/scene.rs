//! What moves in the picture of the vertices, apart from the network itself: the drawing's layout,
//! the flight between the two arrangements, and the step that is lit.

use super::layout::Layout;
use netchurn_engine::model::sorted_by;
use netchurn_engine::sim::{Network, StepRecord};
use netchurn_plot::vertices::Vertex;

/// In seconds: the flight between the arrangements, and the time from one lit step to the next.
const FLIGHT_TIME: f64 = 0.9;
pub const GLOW_TIME: f64 = 1.1;

#[derive(Default)]
pub struct Scene {
    /// In order of id.
    pub vertices: Vec<Vertex>,
    /// Every link, as places in `vertices`. They are gathered only while something needs them.
    pub links: Vec<[u32; 2]>,
    pub lit: Option<LitStep>,
    layout: Layout,
    /// From 0, by age, to 1, the drawing. There is none before the first frame, which needs no flight.
    flight: Option<f64>,
    /// The network's step when the vertices and the links were last gathered.
    gathered: (Option<u64>, Option<u64>),
}

pub struct LitStep {
    pub record: StepRecord,
    /// Each vertex that left, as it was, with the ids of its neighbours.
    pub departed: Vec<(Vertex, Vec<u64>)>,
    /// Seconds since the step.
    pub age: f64,
}

/// How one frame is to move.
#[derive(Clone, Copy)]
pub struct Motion {
    pub seconds: f64,
    pub shows_links: bool,
    /// While the network stands still, the last step stays lit.
    pub holds_light: bool,
    /// With reduced motion everything jumps to its end.
    pub still: bool,
}

impl Scene {
    /// An empty scene in the same arrangement, for another network.
    pub fn successor(&self) -> Self {
        Self { flight: self.flight, ..Self::default() }
    }

    pub fn blend(&self) -> f64 {
        self.flight.map_or(0.0, |share| share * share * (3.0 - 2.0 * share))
    }

    pub fn rim(&self) -> Option<f64> {
        self.layout.rim()
    }

    pub fn find(&self, id: u64) -> Option<Vertex> {
        self.place_of(id).map(|place| self.vertices[place])
    }

    /// The links of one vertex, each with its maker first.
    pub fn links_of(&self, id: u64) -> impl Iterator<Item = [Vertex; 2]> {
        let place = self.place_of(id).map_or(u32::MAX, |place| place as u32);
        let own = self.links.iter().filter(move |link| link.contains(&place));
        own.map(|link| link.map(|end| self.vertices[end as usize]))
    }

    /// Moves on by one frame, and says whether more are needed.
    pub fn animate(&mut self, network: &Network, motion: Motion, needs_links: bool) -> bool {
        let goal = f64::from(motion.shows_links);
        let stride = if motion.still { 1.0 } else { motion.seconds / FLIGHT_TIME };
        let flight =
            self.flight.map_or(goal, |flight| flight + (goal - flight).clamp(-stride, stride));
        self.flight = Some(flight);
        self.update(network, needs_links || flight > 0.0);
        let mut unsettled = flight > 0.0 && self.layout.relax(&mut self.vertices, &self.links);
        while unsettled && motion.still {
            unsettled = self.layout.relax(&mut self.vertices, &self.links);
        }
        if let Some(lit) = self.lit.as_mut().filter(|_| !motion.holds_light) {
            lit.age += motion.seconds;
        }
        self.lit.take_if(|lit| lit.age > GLOW_TIME);
        flight != goal || unsettled || (self.lit.is_some() && !motion.holds_light)
    }

    /// Takes the vertices from the network as it is now, and `with_links` its links.
    pub fn update(&mut self, network: &Network, with_links: bool) {
        let now = Some(network.steps());
        if self.gathered.0 != now {
            let members = network.members().map(|member| {
                let at = self.find(member.id).map_or((0.0, 0.0), |old| old.at);
                Vertex { id: member.id, degree: member.degree, age: member.age, at }
            });
            let vertices = sorted_by(&members.collect::<Vec<_>>(), |vertex| vertex.id);
            (self.vertices, self.gathered.0) = (vertices, now);
            self.links.clear();
        }
        if with_links && self.gathered.1 != now {
            let first = self.vertices.first().map_or(0, |vertex| vertex.id);
            let mut places = vec![0; (network.steps() - first) as usize];
            for (place, vertex) in (0..).zip(&self.vertices) {
                places[(vertex.id - first) as usize] = place;
            }
            let place = |id: u64| places[(id - first) as usize];
            self.links.extend(network.edges().map(|(maker, target)| [place(maker), place(target)]));
            self.gathered.1 = now;
            self.layout.disturb();
        }
    }

    /// Lights the step that has just been taken. The scene must still be that from before it.
    pub fn light(&mut self, record: &StepRecord) {
        let departed = record.departed.iter().map(|&(id, degree)| {
            if let Some(vertex) = self.find(id) {
                let neighbours =
                    self.links_of(id).map(|[a, b]| if a.id == id { b.id } else { a.id });
                return (vertex, neighbours.collect());
            }
            // The newcomer itself has left, and is shown beside one of its targets.
            let target = record.targets.first().and_then(|&target| self.find(target));
            let at =
                target.map_or((0.0, 0.0), |Vertex { at, .. }| (0.85 * at.0 + 0.08, 0.85 * at.1));
            (Vertex { id, degree, age: 0.0, at }, record.targets.clone())
        });
        self.lit = Some(LitStep { record: record.clone(), departed: departed.collect(), age: 0.0 });
    }

    fn place_of(&self, id: u64) -> Option<usize> {
        self.vertices.binary_search_by_key(&id, |vertex| vertex.id).ok()
    }
}
