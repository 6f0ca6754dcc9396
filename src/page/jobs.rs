//! Keeps track of the tasks that workers have, and says which should be handed out next.

use super::run::Run;
use super::settings::View;
use super::state::PageState;
use super::sweep::Sweep;
use super::task::{Outcome, Purpose, Task};

impl PageState {
    /// Hands out the first task that no worker has, the sweep's before the run's, and gives its id.
    /// It must fit into `room` bytes, except that a sweep, which has no live network to fall back
    /// on, always gets one worker.
    pub fn next_job(&mut self, room: f64) -> Option<(u32, Task)> {
        let taken = |task: &Task| self.jobs.iter().any(|job| job.1 == *task);
        let fits = |task: &Task| task.bytes() <= room;
        let task = match self.employing_sweep().and_then(|sweep| sweep.next_task(taken)) {
            Some(task) => Some(task).filter(|task| fits(task) || self.jobs.is_empty())?,
            None => self.employing_run()?.tasks().find(|task| !taken(task)).filter(fits)?,
        };
        self.last_job = self.last_job.wrapping_add(1);
        self.jobs.push((self.last_job, task));
        self.note_assistance();
        self.jobs.last().cloned()
    }

    /// Whether a job is still worth finishing.
    pub fn wants_job(&self, id: u32) -> bool {
        self.jobs.iter().filter(|job| job.0 == id).any(|(_, task)| match task.purpose {
            Purpose::Measure => self.employing_sweep().is_some_and(|sweep| sweep.wants(task)),
            _ => self.employing_run().is_some_and(|run| run.wants(task)),
        })
    }

    /// Takes a job back, with its outcome if it has one.
    pub fn take_back_job(&mut self, id: u32, outcome: Option<Outcome>) {
        let Some(place) = self.jobs.iter().position(|job| job.0 == id) else { return };
        let (_, task) = self.jobs.swap_remove(place);
        match outcome {
            Some(Outcome::Tally(tally)) => self.runs.shown_mut().record(&task, tally),
            Some(Outcome::Measurement(found)) => self.sweeps.present.record(&task, &found),
            None => {}
        }
        self.note_assistance();
    }

    /// Tells the histogram's run whether a worker is running one of its samples.
    pub(super) fn note_assistance(&mut self) {
        if let Some(run) = &mut self.runs.large {
            run.assisted = self.jobs.iter().any(|job| job.1.purpose == Purpose::Sample);
        }
    }

    fn employing_sweep(&self) -> Option<&Sweep> {
        (self.settings.view == View::Exponent).then_some(&self.sweeps.present)
    }

    /// The model's own run waits behind a real network.
    fn employing_run(&self) -> Option<&Run> {
        (self.settings.view != View::Real).then(|| self.runs.shown())
    }
}
