//! The kinds of value that only the page's settings have.

pub use crate::model::schema::{Choice, Switch};

use crate::model::schema::Kind;
use crate::model::{Error, number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    /// Whatever is easy to watch.
    Auto,
    Max,
    StepsPerSecond(f64),
}

pub struct Speeds;

impl Speeds {
    const NAMED: Choice<Speed> = Choice(&[("auto", Speed::Auto), ("max", Speed::Max)]);
    const FASTEST: u32 = 1_000_000_000;
}

impl Kind for Speeds {
    type Value = Speed;

    fn read(&self, name: &str, text: &str) -> Result<Speed, Error> {
        if let Ok(speed) = Self::NAMED.read(name, text) {
            return Ok(speed);
        }
        // Grouped digits are read as a whole number's are, so that 1,000 is a thousand.
        let steps = match number::has_groups(text) {
            true => number::whole(name, text, 1..=Self::FASTEST)?.into(),
            false => number::real(name, text, 1.0..=Self::FASTEST.into())
                .map_err(|_| Error::invalid(name, &self.values(), text))?,
        };
        Ok(Speed::StepsPerSecond(steps))
    }

    fn write(&self, value: &Speed) -> String {
        match value {
            Speed::StepsPerSecond(steps) if steps.fract() == 0.0 => steps.to_string(),
            // As 1.125 it would look like thousands.
            Speed::StepsPerSecond(steps) => format!("{steps:e}"),
            named => Self::NAMED.write(named),
        }
    }

    fn values(&self) -> String {
        format!("{}, or from 1 to {:e} steps a second", Self::NAMED.values(), Self::FASTEST)
    }

    fn typescript(&self) -> String {
        format!("number | {}", Self::NAMED.typescript())
    }
}
