//! Keeps track of the tasks that workers have, and says which should be handed out next.

use super::run::Run;
use super::sweep::Sweep;
use super::task::{Purpose, Task};

#[derive(Default)]
pub struct Jobs {
    /// The tasks that are out, each with its id.
    out: Vec<(u32, Task)>,
    last_id: u32,
}

/// What on the page has a use for workers at the moment.
pub struct Employers<'a> {
    pub sweep: Option<&'a Sweep>,
    pub run: Option<&'a Run>,
}

impl Jobs {
    /// The first task that no worker has, the sweep's before the run's. It must fit into `room`
    /// bytes, except that a sweep, which has no live network to fall back on, always gets one worker.
    pub fn most_pressing(&self, Employers { sweep, run }: Employers, room: f64) -> Option<Task> {
        let taken = |task: &Task| self.out.iter().any(|job| job.1 == *task);
        match sweep.and_then(|sweep| sweep.next_task(taken)) {
            Some(task) => Some(task).filter(|task| task.bytes() <= room || self.out.is_empty()),
            None => run?.tasks().find(|task| !taken(task)).filter(|task| task.bytes() <= room),
        }
    }

    pub fn is_wanted(&self, Employers { sweep, run }: Employers, id: u32) -> bool {
        self.out.iter().filter(|job| job.0 == id).any(|(_, task)| match task.purpose {
            Purpose::Measure => sweep.is_some_and(|sweep| sweep.wants(task)),
            _ => run.is_some_and(|run| run.wants(task)),
        })
    }

    /// Notes that a worker has `task`, and gives its id.
    pub fn hand_out(&mut self, task: Task) -> u32 {
        self.last_id = self.last_id.wrapping_add(1);
        self.out.push((self.last_id, task));
        self.last_id
    }

    pub fn take_back(&mut self, id: u32) -> Option<Task> {
        let place = self.out.iter().position(|job| job.0 == id)?;
        Some(self.out.swap_remove(place).1)
    }

    /// Whether a worker is running a sample of the run.
    pub fn has_sample(&self) -> bool {
        self.out.iter().any(|job| job.1.purpose == Purpose::Sample)
    }
}
