//! Chooses the networks behind the histogram's solid dots. They have always settled.

use super::Run;
use crate::page::run::finished::least_size;
use crate::page::settings::Speed;
use netchurn_engine::model::{Growth, Params};
use netchurn_engine::sim::Phase;
use netchurn_engine::stats::Tally;
use netchurn_engine::study::batch::tally;

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// A finished network smaller than n.
    Rung,
    /// The live network.
    Live,
    /// The finished samples.
    Pool,
}

impl Run {
    /// The largest source that is true of the curve on show, if any is.
    pub fn source(&self) -> Option<Source> {
        let rung = self.finished.rung.as_ref().map(|(_, tally)| tally.vertices);
        let outgrown = self.network().size() as u64 >= rung.unwrap_or(0);
        // These two have a curve that moves with them, and with them alone.
        let followed = matches!(self.sample.phase(), Phase::Kept | Phase::Shrinking);
        if self.finished() > 0 {
            Some(Source::Pool)
        } else if followed || (self.is_settled() && outgrown) {
            Some(Source::Live)
        } else {
            rung.map(|_| Source::Rung)
        }
    }

    /// The totals behind the solid dots.
    pub fn shown(&self) -> Option<Tally> {
        match self.source()? {
            Source::Pool => Some(self.finished.pooled.clone()),
            Source::Live => Some(tally(self.network())),
            Source::Rung => self.finished.rung.as_ref().map(|(_, tally)| tally.clone()),
        }
    }

    /// How many networks the solid dots add up, and the highest degree of one of them, on average.
    pub fn per_network(&self, shown: &Tally) -> (u32, f64) {
        match self.finished() {
            0 => (1, shown.highest_degree() as f64),
            samples => (samples, self.finished.highest_degrees as f64 / f64::from(samples)),
        }
    }

    /// Whether its rule makes it grow, which can be seen without any theory.
    pub fn growth(&self) -> Growth {
        self.params.rule().describe().growth
    }

    /// The size of each network behind the solid dots, or else of the live one.
    pub fn shown_size(&self) -> f64 {
        let size = |shown: Tally| shown.vertices as f64 / f64::from(self.per_network(&shown).0);
        self.shown().map_or(self.network().size().max(1) as f64, size)
    }

    /// The parameters behind the solid dots.
    pub fn shown_params(&self) -> Params {
        match &self.finished.rung {
            Some((params, _)) if self.source() == Some(Source::Rung) => params.clone(),
            _ => Params { samples: Some(self.finished().max(1)), ..self.params.clone() },
        }
    }

    /// The totals behind the faint dots: the live network, while it runs and the solid dots are others.
    pub fn faint(&self) -> Option<Tally> {
        let apart = self.source() != Some(Source::Live) && !self.sample.is_finished();
        // Until it settles it may trace a power law that the rule does not have. Only someone who has
        // chosen a speed is there to watch that.
        let is_watched = matches!(self.speed, Speed::StepsPerSecond(_)) || self.ceiling.is_some();
        (apart && (is_watched || self.is_settled())).then(|| tally(self.network()))
    }

    /// Whether the live network may be set against the curve.
    pub fn is_settled(&self) -> bool {
        // The drawing's network is small by design, and the page says so.
        let large =
            self.ceiling.is_some() || self.network().size() >= least_size(&self.params) as usize;
        self.sample.is_finished() || (large && self.sample.has_forgotten_its_start())
    }

    /// How many samples are on show. Those of the workers wait for the live network's first, where
    /// the curve moves with that one or where its forming is the thing to watch.
    pub fn finished(&self) -> u32 {
        let watched = self.params.r > 1.0 || (self.finished.forming && self.speed != Speed::Max);
        let waiting = watched && self.finished.pending.contains(&0);
        if waiting || self.is_kept() { 0 } else { self.finished.samples }
    }
}
