//! A network small enough to draw vertex by vertex.

pub mod vertex_history;

use super::run::Run;
use netchurn_engine::model::{Error, Params};
use netchurn_engine::sim::{Phase, StepRecord};
use vertex_history::VertexHistories;

/// Its n at most, and the size at which it stops growing when it is kept.
const LARGEST_N: u32 = 150;
pub const CEILING: usize = 300;
/// It opens on at least this many vertices.
const OPENING_SIZE: usize = 30;
/// Steps a second at which each can be told in words.
pub const NARRATED_PACE: f64 = 1.5;

pub struct Picture {
    pub run: Run,
    pub histories: VertexHistories,
}

/// The parameters of the small network that goes with the page's `params`.
pub fn params(params: &Params) -> Params {
    Params { n: params.n.min(LARGEST_N), samples: Some(1), ..params.clone() }
}

impl Picture {
    /// It is wound forward to where the rule is in force and there are vertices of mixed ages.
    pub fn new(params: &Params) -> Self {
        let mut picture = Self::of(Run::new(params, Some(CEILING)));
        let awaited = if params.r > 1.0 { Phase::Shrinking } else { Phase::Settling };
        let size = OPENING_SIZE.min(params.n as usize / 2);
        let is_ready = |run: &Run| {
            let mixed = run.is_settled() || run.progress() >= 0.5;
            run.sample().phase() == awaited && run.sample().network().size() >= size && mixed
        };
        while !is_ready(&picture.run) && picture.advance(1) == Ok(1) {}
        picture
    }

    pub fn of(run: Run) -> Self {
        let mut histories = VertexHistories::default();
        histories.record(run.sample().network());
        Self { run, histories }
    }

    /// Steps one at a time, so that no vertex's history misses a change.
    pub fn advance(&mut self, steps: u64) -> Result<u64, Error> {
        let mut taken = 0;
        while taken < steps && self.step()?.is_some() {
            taken += 1;
        }
        Ok(taken)
    }

    pub fn step(&mut self) -> Result<Option<StepRecord>, Error> {
        Ok(self.run.step()?.inspect(|_| self.histories.record(self.run.sample().network())))
    }
}
