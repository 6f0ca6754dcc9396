//! The finished networks of a run: its samples, and a ladder of smaller ones to show meanwhile.
//!
//! A small network settles as well as a large one, and far sooner. The first rung is made on the
//! spot; workers make the others, and then the samples.

use crate::page::task::{Outcome, Purpose, Task, Work};
use netchurn_engine::model::{Error, Params};
use netchurn_engine::sim::Sample;
use netchurn_engine::stats::Tally;
use std::collections::BTreeSet;

/// The first rung's size, which settles within a few milliseconds at c = 10.
const FIRST_RUNG: u32 = 1000;
/// Its size in a drag that the device cannot keep up with.
const HURRIED_RUNG: u32 = 250;
/// The most links that it should take to settle the first rung: about ten milliseconds' worth.
const FIRST_RUNG_LINKS: f64 = 350_000.0;
/// Each rung is so many times the one before, so together they cost a third of one sample.
const RISE: u32 = 4;

/// The size from which a network is large enough for the exact curve.
pub fn least_size(params: &Params) -> u32 {
    20 * (params.rule().links().ceil() as u32 + 1)
}

/// The size of the first rung, if it would be `usual` but for its cost.
///
/// With a large c and much removal, a network of the least size takes several frames to settle. But
/// its degrees then stay so near c that a quarter of that size differs from the curve by less than
/// its own noise. That does not hold where there are large hubs.
fn affordable(params: &Params, usual: u32) -> u32 {
    let rule = params.rule();
    if rule.describe().may_have_giant_hubs() || rule.r <= 0.5 {
        return usual;
    }
    let steps = Sample::new(&rung_task(params, usual).params, 0).expected_steps().0;
    let size = f64::from(usual) * FIRST_RUNG_LINKS / (steps * rule.links());
    (size as u32).max(least_size(params) / 4).min(usual)
}

pub struct FinishedNetworks {
    /// Whether the live network is true almost from its start, and worth watching as it forms.
    pub forming: bool,
    /// The first rung, until it is finished.
    first: Option<(Params, Work)>,
    /// The other rungs, rising.
    ladder: Vec<Task>,
    /// The parameters and the totals of the highest rung so far.
    pub rung: Option<(Params, Tally)>,
    /// The samples that are not in the pool.
    pub pending: BTreeSet<u32>,
    /// How many samples the pool has, their totals, and the sum of their highest degrees.
    pub samples: u32,
    pub pooled: Tally,
    pub highest_degrees: usize,
}

impl FinishedNetworks {
    pub fn new(params: &Params) -> Self {
        let sample = Sample::new(params, 0);
        let forming = sample.starts_from_a_handful() || sample.head_start() <= 0.002;
        let first = if forming { FIRST_RUNG.min(params.n / 10) } else { FIRST_RUNG };
        let first = affordable(params, first.max(least_size(params)).min(params.n));
        let sizes = std::iter::successors(Some(params.n / RISE), |size| Some(size / RISE));
        let sizes = sizes.take_while(|&size| size > 2 * first && !forming);
        let mut ladder: Vec<Task> = sizes.map(|size| rung_task(params, size)).collect();
        ladder.reverse();
        // Collecting them would bring a sorting routine into the page.
        let mut pending = BTreeSet::new();
        pending.extend(0..params.samples());
        let first = rung_task(params, first);
        let first = Some((first.params.clone(), first.start()));
        let (rung, samples, pooled, highest_degrees) = Default::default();
        Self { forming, first, ladder, rung, pending, samples, pooled, highest_degrees }
    }

    /// Makes the first rung as small as it may be, unless it is finished.
    pub fn hurry(&mut self) {
        let Some((params, _)) = &self.first else { return };
        let smaller = rung_task(params, HURRIED_RUNG.max(least_size(params)));
        if smaller.params.n < params.n {
            self.first = Some((smaller.params.clone(), smaller.start()));
        }
    }

    /// Works on the first rung for a moment, and says whether it is finished.
    pub fn advance_first_rung(&mut self) -> Result<bool, Error> {
        if let Some((params, work)) = &mut self.first
            && let Some(Outcome::Tally(tally)) = work()?
        {
            let params = params.clone();
            self.first = None;
            self.add_rung(params, tally);
        }
        Ok(self.first.is_none())
    }

    /// The rungs that are larger than `size`, rising.
    pub fn rungs_above(&self, size: u64) -> impl Iterator<Item = Task> {
        let size = size.max(self.rung.as_ref().map_or(0, |rung| rung.0.n.into()));
        self.ladder.iter().filter(move |rung| u64::from(rung.params.n) > size).cloned()
    }

    pub fn add_rung(&mut self, params: Params, tally: Tally) {
        if self.rung.as_ref().is_none_or(|rung| rung.0.n < params.n) {
            self.rung = Some((params, tally));
        }
    }

    pub fn add_sample(&mut self, index: u32, tally: &Tally) {
        if self.pending.remove(&index) {
            self.samples += 1;
            self.pooled.add(tally);
            self.highest_degrees += tally.highest_degree();
        }
    }
}

/// A run that is going to shrink settles at r = 1 first, and so do its rungs.
fn rung_task(params: &Params, n: u32) -> Task {
    let params = Params { r: params.r.min(1.0), n, samples: Some(1), ..params.clone() };
    Task { purpose: Purpose::Rung, params, index: 0 }
}
