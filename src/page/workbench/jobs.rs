//! Hands tasks to the workers, and takes their results back.

use super::{View, Workbench};
use crate::page::task::{Outcome, Purpose, Task};

impl Workbench {
    /// The most pressing task that no worker has, and its id. It fits into `room` bytes, except
    /// that a sweep, which has no live network to fall back on, always gets one worker.
    pub fn next_job(&mut self, room: f64) -> Option<(u32, Task)> {
        self.run();
        let taken = |task: &Task| self.out.iter().any(|job| job.1 == *task);
        let measure = self.is_sweeping().then(|| self.sweeps.present.next_task(taken)).flatten();
        let task = match measure {
            Some(task) => Some(task).filter(|task| task.bytes() <= room || self.out.is_empty()),
            None if self.is_real() => None,
            None => {
                let mut tasks = self.shown_run()?.tasks();
                tasks.find(|task| !taken(task)).filter(|task| task.bytes() <= room)
            }
        }?;
        self.last_id = self.last_id.wrapping_add(1);
        self.out.push((self.last_id, task));
        self.out.last().cloned()
    }

    /// Whether a job is still worth finishing.
    pub fn wants(&mut self, id: u32) -> bool {
        self.run();
        self.out.iter().filter(|job| job.0 == id).any(|(_, task)| match task.purpose {
            Purpose::Measure => self.is_sweeping() && self.sweeps.present.wants(task),
            _ if self.is_real() => false,
            _ => self.shown_run().is_some_and(|run| run.wants(task)),
        })
    }

    /// Takes a job back, with its outcome if it has one.
    pub fn take_back(&mut self, id: u32, outcome: Option<Outcome>) {
        let Some(place) = self.out.iter().position(|job| job.0 == id) else { return };
        let (_, task) = self.out.swap_remove(place);
        match outcome {
            Some(Outcome::Tally(tally)) => self.run().record(&task, tally),
            Some(Outcome::Measurement(found)) => self.sweeps.present.record(&task, &found),
            None => {}
        }
    }

    fn is_sweeping(&self) -> bool {
        self.settings.view == View::Exponent
    }
}
