//! How a run is shared between the live network and the workers.
//!
//! The live network takes samples from the first upwards, and the workers from the last but one
//! downwards. The last is the live network's, so a run ends on the same network on any machine.

use super::{Run, Source};
use crate::page::settings::Speed;
use crate::page::task::{Purpose, Task};
use netchurn_engine::model::Error;
use netchurn_engine::sim::Phase;
use netchurn_engine::stats::Tally;

impl Run {
    /// Works on the first true dots for a moment, and says whether there is no more to do for them.
    pub fn prepare_dots(&mut self) -> Result<bool, Error> {
        if !self.takes_help() || self.source().is_some() {
            return Ok(true);
        }
        let ready = self.finished.advance_first_rung()?;
        self.cover_shown();
        Ok(ready)
    }

    /// Has the first dots come from a smaller network, which settles sooner.
    pub fn hurry_dots(&mut self) {
        self.finished.hurry();
    }

    /// What workers could do, the most pressing first.
    pub fn tasks(&self) -> impl Iterator<Item = Task> {
        let pending = self.finished.pending.iter().rev().take_while(|_| self.takes_help());
        let task = |&index| Task { purpose: Purpose::Sample, params: self.params.clone(), index };
        self.rungs().chain(pending.filter(|&&index| self.shares(index)).map(task))
    }

    pub fn wants(&self, task: &Task) -> bool {
        if task.purpose != Purpose::Sample {
            return self.rungs().any(|rung| rung == *task);
        }
        let is_due = self.finished.pending.contains(&task.index) && self.shares(task.index);
        is_due && task.params == self.params && self.takes_help()
    }

    /// Takes the result of a task, unless it is no longer wanted.
    pub fn record(&mut self, task: &Task, tally: Tally) {
        if !self.wants(task) {
            return;
        }
        if task.purpose == Purpose::Rung {
            self.finished.add_rung(task.params.clone(), tally);
        } else {
            self.finished.add_sample(task.index, &tally);
            self.overtaken += 1;
        }
        self.cover_shown();
    }

    /// The sample for the live network to run next. It skips to the last once the workers, at the
    /// rate at which they overtook it, would do the rest before it had run two more.
    pub(super) fn next_index(&self) -> Option<u32> {
        let pending = &self.finished.pending;
        let last = self.params.samples() - 1;
        let others = pending.len().saturating_sub(1) as u32;
        let skip = self.assisted && pending.contains(&last) && others <= 2 * self.overtaken + 1;
        if skip { Some(last) } else { pending.first().copied() }
    }

    /// Steps a second for a last sample that is nearly through while the workers are not. It slows
    /// down rather than stand still.
    pub fn lingering_pace(&self) -> Option<f64> {
        let (settling, shrinking) = self.sample.expected_steps();
        let nearly = self.network().steps() as f64 > 0.95 * (settling + shrinking);
        (self.assisted && self.is_on_last() && nearly)
            .then(|| ((settling + shrinking) / 200.0).max(100.0))
    }

    pub fn is_on_last(&self) -> bool {
        self.index == self.params.samples() - 1
    }

    /// Whether the live network has run the last sample, and the workers are finishing theirs.
    pub(super) fn is_waiting(&self) -> bool {
        self.assisted && self.sample.is_finished() && self.is_on_last()
    }

    /// Whoever has chosen a speed is watching the live network, and so is the drawing's viewer.
    fn takes_help(&self) -> bool {
        matches!(self.speed, Speed::Auto | Speed::Max) && self.ceiling.is_none() && !self.is_kept()
    }

    fn shares(&self, index: u32) -> bool {
        !self.hold && index != self.index && index != self.params.samples() - 1
    }

    fn rungs(&self) -> impl Iterator<Item = Task> {
        let shown = match self.source() {
            _ if !self.takes_help() => u64::MAX,
            None | Some(Source::Rung) => 0,
            Some(Source::Live) if self.sample.phase() == Phase::Settling => {
                self.network().size() as u64
            }
            Some(_) => u64::MAX,
        };
        self.finished.rungs_above(shown)
    }
}
