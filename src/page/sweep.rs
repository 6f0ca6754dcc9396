//! Measurements of γ over a range of r, gathered one sample at a time.

use crate::model::Params;
use crate::study::measure::{Measurement, Point, Row};
use crate::theory::critical_r;

/// The removal rates swept, as shares of the one at which γ diverges.
const RATES: [f64; 12] = [0.0, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99];

/// The page's sweep. It says which sample to run next; a worker runs it.
pub struct Sweep {
    params: Params,
    grid: Vec<Point>,
    /// The page's present r, where that is not on the grid.
    extra: Option<Point>,
    /// The samples wanted at each r.
    goal: u32,
    /// The r of the sample that is out.
    awaited: Option<f64>,
}

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct SweepStatus {
    pub done: u32,
    pub total: u32,
    /// Whether the sample last asked for is still wanted.
    pub awaiting: bool,
}

impl Sweep {
    /// Empty unless the kernel is linear: no other has a power law.
    pub fn new(params: &Params) -> Self {
        let rule = params.rule();
        let limit = critical_r(&rule);
        let rates = RATES.iter().filter(|_| rule.kernel.is_linear());
        let grid = rates.map(|share| Point::new((share * limit * 1e6).round() / 1e6)).collect();
        let goal = params.samples().max(2);
        let mut sweep = Self { params: params.clone(), grid, extra: None, goal, awaited: None };
        sweep.update(params);
        sweep
    }

    /// Follows a change of parameters. Moving r, or asking for more samples, loses nothing.
    pub fn update(&mut self, params: &Params) {
        if (Params { r: params.r, samples: params.samples, ..self.params.clone() }) != *params {
            *self = Self::new(params);
            return;
        }
        if params.samples != self.params.samples {
            self.goal = params.samples().max(2);
        }
        self.params = params.clone();
        if self.point(params.r).is_none() {
            self.extra = (params.r <= 1.0 && !self.grid.is_empty()).then(|| Point::new(params.r));
            self.awaited = self.awaited.filter(|&r| self.grid.iter().any(|point| point.r == r));
        }
    }

    /// Doubles the samples wanted, which narrows each interval by about 30%.
    pub fn extend(&mut self) {
        self.goal = (2 * self.goal).min(Params::MAX_SAMPLES);
    }

    /// The parameters and index of the sample to run next. The first pass takes two at each r,
    /// cheapest first, and lets the page's own r jump the queue once there is something to see.
    pub fn next_job(&mut self) -> Option<(Params, u32)> {
        let open = self.points().filter(|point| point.samples < self.goal);
        let turn = |point: &&Point| {
            (point.samples.max(1), point.r > self.grid[1].r, point.r != self.params.r)
        };
        let (r, index) = open.min_by_key(turn).map(|point| (point.r, point.samples))?;
        self.awaited = Some(r);
        Some((Params { r, ..self.params.clone() }, index))
    }

    /// Takes the result of the last job, unless it is no longer wanted.
    pub fn record(&mut self, measurement: &Measurement) {
        let awaited = self.awaited.take();
        let mut points = self.grid.iter_mut().chain(&mut self.extra);
        if let Some(point) = points.find(|point| Some(point.r) == awaited) {
            point.add(measurement);
        }
    }

    pub fn status(&self) -> SweepStatus {
        SweepStatus {
            done: self.points().map(|point| point.samples.min(self.goal)).sum(),
            total: self.points().count() as u32 * self.goal,
            awaiting: self.awaited.is_some(),
        }
    }

    pub fn point(&self, r: f64) -> Option<&Point> {
        self.points().find(|point| point.r == r)
    }

    /// In order of r.
    pub fn rows(&self) -> Vec<Row> {
        let mut rows: Vec<Row> = self.points().map(Point::row).collect();
        rows.sort_by(|a, b| a.r.total_cmp(&b.r));
        rows
    }

    fn points(&self) -> impl Iterator<Item = &Point> {
        self.grid.iter().chain(&self.extra)
    }
}
