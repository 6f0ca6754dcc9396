//! The kinds of value that only the page's settings have.

use crate::model::schema::Kind;
use crate::model::{Error, number};

/// One of a few words.
pub struct Choice<T: 'static>(pub &'static [(&'static str, T)]);

impl<T: Copy + PartialEq> Kind for Choice<T> {
    type Value = T;

    fn read(&self, name: &str, text: &str) -> Result<T, Error> {
        let wanted = number::trim(text).to_lowercase().replace('-', "");
        let found = self.0.iter().find(|choice| choice.0 == wanted).map(|choice| choice.1);
        found.ok_or_else(|| Error::invalid(name, &format!("one of {}", self.values()), text))
    }

    fn write(&self, value: &T) -> String {
        self.0.iter().find(|choice| choice.1 == *value).map_or("", |choice| choice.0).into()
    }

    fn values(&self) -> String {
        self.0.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ")
    }

    fn typescript(&self) -> String {
        self.0.iter().map(|choice| format!("\"{}\"", choice.0)).collect::<Vec<_>>().join(" | ")
    }
}

/// On or off.
pub struct Switch;

impl Kind for Switch {
    type Value = bool;

    fn read(&self, name: &str, text: &str) -> Result<bool, Error> {
        Choice(&[("false", false), ("true", true), ("0", false), ("1", true)]).read(name, text)
    }

    fn write(&self, value: &bool) -> String {
        value.to_string()
    }

    fn values(&self) -> String {
        "false, true".into()
    }

    fn typescript(&self) -> String {
        "boolean".into()
    }
}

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
