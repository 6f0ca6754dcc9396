//! Measurements of γ on networks, and what they come to at one r.

use crate::model::{Error, Rule};
use crate::sim::Network;
use crate::stats::{AgeProfile, FitRange, Interval, Observation, TailFit, margin_from_ages};

pub fn require_ages_apply(rule: &Rule) -> Result<(), Error> {
    let (name, expected, value) = if !rule.kernel.is_linear() {
        ("power", "1", rule.kernel.power)
    } else if !rule.kernel.is_proportional() {
        ("offset", "0", rule.kernel.offset)
    } else if rule.r > 1.0 {
        ("r", "from 0 to 1", rule.r)
    } else {
        return Ok(());
    };
    Err(Error::invalid(name, &format!("{expected} to measure γ from ages"), &value.to_string()))
}

/// What one finished network shows.
#[derive(Clone, Debug, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Measurement {
    margin: Option<f64>,
    fit: Option<TailFit>,
    ages: AgeProfile,
}

impl Measurement {
    pub fn of(network: &Network, fit: bool) -> Self {
        let vertices = || {
            let members = network.members();
            members.map(|member| Observation {
                age: member.age,
                degree: member.degree,
                starter: member.starter,
            })
        };
        let rule = network.rule();
        Self {
            margin: require_ages_apply(rule)
                .ok()
                .and_then(|()| margin_from_ages(vertices, rule.c())),
            fit: fit.then(|| TailFit::of(&network.counts())).flatten(),
            ages: AgeProfile::of(vertices()),
        }
    }
}

/// The measurements at one r.
pub struct Point {
    pub r: f64,
    pub ages: AgeProfile,
    pub samples: u32,
    margins: Vec<f64>,
    fits: Vec<TailFit>,
}

impl Point {
    pub fn new(r: f64) -> Self {
        Self { r, ages: AgeProfile::default(), samples: 0, margins: Vec::new(), fits: Vec::new() }
    }

    pub fn add(&mut self, measurement: &Measurement) {
        self.samples += 1;
        self.margins.extend(measurement.margin);
        self.fits.extend(measurement.fit);
        self.ages.add(&measurement.ages);
    }

    pub fn row(&self) -> Row {
        let (margin, fit) = (Interval::of(&self.margins), FitRange::of(&self.fits));
        Row { r: self.r, samples: self.samples, margin, fit }
    }
}

/// What the samples at one r came to.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub r: f64,
    pub samples: u32,
    /// 1/(γ − 1) from ages.
    pub margin: Option<Interval>,
    pub fit: Option<FitRange>,
}
