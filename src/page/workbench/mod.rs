//! The whole state of one page: its settings, and the runs, sweep and pins that follow from them.

mod charts;
mod exponents;
mod files;
mod following;
mod jobs;
mod phases;
mod pinning;
mod real;
#[cfg(test)]
mod tests;

pub use charts::{ChartName, Print};
pub use files::FileName;
#[cfg(target_arch = "wasm32")]
pub use real::{Awakening, Dataset};

use super::run::Run;
use super::settings::{Settings, View};
use super::sweep::{Sweep, Sweeps};
use super::vertex_history::VertexHistories;
use crate::page::settings::Speed;
use crate::page::task::{Purpose, Task};
use netchurn_engine::model::{Error, Params};
use netchurn_engine::sim::Phase;
use netchurn_engine::study::exponents::LocalSlope;
use netchurn_engine::theory::FarTail;

/// The network view's n at most, and the size at which a network kept there stops.
const SMALL_N: u32 = 150;
const SMALL_CEILING: usize = 300;
/// The network view opens on at least this many vertices.
const OPENING_SIZE: usize = 30;
const SMALL_PACE: f64 = 1.5;

pub struct Workbench {
    settings: Settings,
    /// The run behind the distribution and exponent views, and the one behind the network view.
    /// Each is made when first shown, and waits while the other is on show.
    runs: [Option<Run>; 2],
    pub sweeps: Sweeps,
    /// The tasks that workers have, by id.
    out: Vec<(u32, Task)>,
    last_id: u32,
    /// One for each pin.
    solved: Vec<pinning::Solved>,
    /// Of the network view's vertices.
    histories: VertexHistories,
    real: Option<real::Shown>,
    origin: Option<real::Origin>,
    /// These two are computed when first drawn.
    slope: Option<LocalSlope>,
    far: Option<FarTail>,
}

impl Workbench {
    pub fn new(settings: Settings) -> Self {
        let sweeps = Sweeps::new(&settings.params);
        Self {
            settings,
            runs: [None, None],
            sweeps,
            out: Vec::new(),
            last_id: 0,
            solved: Vec::new(),
            histories: VertexHistories::default(),
            real: None,
            origin: None,
            slope: None,
            far: None,
        }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// Merges `pairs` into the settings, or changes nothing and fails. If they name a parameter of
    /// the model, or nothing at all, the run starts afresh or, with `keep`, carries on under them;
    /// it says whether they did.
    pub fn apply(&mut self, pairs: &[(&str, &str)], keep: bool) -> Result<bool, Error> {
        self.deepen_pin();
        let directed = self.settings.params.directed;
        self.settings = self.settings.with(pairs.iter().copied())?;
        if !pairs.is_empty() && !pairs.iter().any(|pair| Params::NAMES.contains(&pair.0)) {
            return Ok(false);
        }
        self.sweeps.update(&self.settings.params);
        (self.slope, self.far) = (None, None);
        if !keep || directed != self.settings.params.directed {
            self.origin = None;
        }
        for small in [false, true] {
            let (params, shown) = (self.params_for(small), small == self.is_small());
            match &mut self.runs[usize::from(small)] {
                Some(run) if keep && run.can_keep(&params) && (shown || run.is_kept()) => {
                    run.keep(&params)
                }
                run => *run = None,
            }
        }
        Ok(true)
    }

    /// Takes other settings whole. The runs go on if the model's parameters are the same.
    pub fn replace(&mut self, settings: Settings) {
        if self.origin.take().is_some() || settings.params != self.settings.params {
            self.sweeps.update(&settings.params);
            (self.runs, self.slope, self.far) = ([None, None], None, None);
        }
        self.settings = settings;
    }

    /// Starts whatever is on show afresh, under the same settings.
    pub fn reset(&mut self) {
        self.runs[usize::from(self.is_small())] = None;
        if self.settings.view == View::Exponent {
            self.sweeps.present = Sweep::new(&self.settings.params);
        }
    }

    /// The run on show.
    pub fn run(&mut self) -> &mut Run {
        let small = self.is_small();
        if self.runs[usize::from(small)].is_none() {
            self.runs[usize::from(small)] = Some(self.new_run(small));
        }
        let run = self.runs[usize::from(small)].as_mut().expect("it was just made");
        (run.hold, run.speed) = (self.settings.keep, self.settings.speed);
        run.assisted = self.out.iter().any(|job| job.1.purpose == Purpose::Sample);
        run
    }

    fn new_run(&mut self, small: bool) -> Run {
        let params = self.params_for(small);
        match self.origin_of(small).map(|origin| origin.run(&params, small)) {
            Some(Ok(run)) => {
                if small {
                    self.histories = VertexHistories::default();
                    self.histories.record(run.sample().network());
                }
                run
            }
            // There is no longer memory for it.
            Some(Err(_)) => {
                self.origin = None;
                self.new_run(small)
            }
            None if small => opening(&params, &mut self.histories),
            None => Run::new(&params, None),
        }
    }

    /// The same, as [`Self::run`] last left it.
    fn shown_run(&self) -> Option<&Run> {
        self.runs[usize::from(self.is_small())].as_ref()
    }

    /// Steps a second; infinite at `max`.
    pub fn pace(&mut self) -> f64 {
        if let Some(pace) = self.run().lingering_pace() {
            return pace;
        }
        match self.settings.speed {
            Speed::Max => f64::INFINITY,
            Speed::StepsPerSecond(steps) => steps,
            Speed::Auto if self.is_small() => SMALL_PACE,
            Speed::Auto => self.run().comfortable_pace(),
        }
    }

    fn is_small(&self) -> bool {
        self.settings.view == View::Network
    }

    fn params_for(&self, small: bool) -> Params {
        let params = self.settings.params.clone();
        if let Some(origin) = self.origin_of(small) {
            return origin.params(&params);
        }
        if small { Params { n: params.n.min(SMALL_N), samples: Some(1), ..params } } else { params }
    }
}

/// A small run, wound forward to where the rule on the sliders is in force and there is a network
/// of mixed ages to look at.
fn opening(params: &Params, histories: &mut VertexHistories) -> Run {
    *histories = VertexHistories::default();
    let mut run = Run::new(params, Some(SMALL_CEILING));
    let awaited = if params.r > 1.0 { Phase::Shrinking } else { Phase::Settling };
    let size = OPENING_SIZE.min(params.n as usize / 2);
    let ready = |run: &Run| {
        let network = run.sample().network();
        let mixed = run.is_settled() || run.progress() >= 0.5;
        run.sample().phase() == awaited && network.size() >= size && mixed
    };
    while !ready(&run) && run.advance(1) == Ok(1) {
        histories.record(run.sample().network());
    }
    run
}
