//! Everything that a link carries: the model's parameters, and how the page shows them.

use crate::model::{Error, Params, number};
use crate::plot::distribution::{Axes, Form};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum View {
    Distribution,
    Exponent,
    Network,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Speed {
    /// Whatever is easy to watch.
    Auto,
    Max,
    StepsPerSecond(f64),
}

type Choices<T> = &'static [(&'static str, T)];

const VIEWS: Choices<View> = &[
    ("distribution", View::Distribution),
    ("exponent", View::Exponent),
    ("network", View::Network),
];
const FORMS: Choices<Form> =
    &[("binned", Form::Binned), ("raw", Form::Raw), ("cumulative", Form::Cumulative)];
const AXES: Choices<Axes> =
    &[("loglog", Axes::LogLog), ("semilog", Axes::SemiLog), ("linear", Axes::Linear)];
const SWITCH: Choices<bool> = &[("false", false), ("true", true), ("0", false), ("1", true)];
const NAMES: [&str; 8] = ["speed", "view", "form", "axes", "reciprocal", "hide", "keep", "tour"];
const TOUR_STOPS: u32 = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub params: Params,
    pub speed: Speed,
    pub view: View,
    pub form: Form,
    pub axes: Axes,
    /// Whether the exponent view plots 1/(γ − 1).
    pub reciprocal: bool,
    /// Whether the theory is hidden, for a class to guess.
    pub hide: bool,
    /// Whether the sliders keep the network.
    pub keep: bool,
    /// The stop of the tour, from 1; 0 when not touring.
    pub tour: u32,
}

impl Settings {
    /// The defaults of the functions, with a random seed.
    pub fn new() -> Result<Self, Error> {
        Ok(Self {
            params: Params::parse([])?,
            speed: Speed::Auto,
            view: View::Distribution,
            form: Form::Binned,
            axes: Axes::LogLog,
            reciprocal: false,
            hide: false,
            keep: false,
            tour: 0,
        })
    }

    /// The defaults of the page.
    pub fn for_page() -> Result<Self, Error> {
        Self::new()?.with([("samples", "20")])
    }

    /// A copy with some values replaced: all of them, or an error.
    pub fn with<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let mut settings = self.clone();
        pairs.into_iter().try_for_each(|(name, text)| settings.set(name, text))?;
        settings.params.check_size()?;
        Ok(settings)
    }

    pub(super) fn knows(name: &str) -> bool {
        Params::NAMES.contains(&name) || NAMES.contains(&name)
    }

    pub(super) fn set(&mut self, name: &str, text: &str) -> Result<(), Error> {
        match name {
            "speed" => self.speed = speed(text)?,
            "view" => self.view = choose(name, text, VIEWS)?,
            "form" => self.form = choose(name, text, FORMS)?,
            "axes" => self.axes = choose(name, text, AXES)?,
            "reciprocal" => self.reciprocal = choose(name, text, SWITCH)?,
            "hide" => self.hide = choose(name, text, SWITCH)?,
            "keep" => self.keep = choose(name, text, SWITCH)?,
            "tour" => self.tour = number::whole(name, text, 0..=TOUR_STOPS)?,
            _ if Params::NAMES.contains(&name) => self.params.set(name, text)?,
            _ => return Err(Error::unknown(name, &[Params::NAMES, NAMES].concat())),
        }
        Ok(())
    }

    /// Every value as text that [`Self::with`] reads back exactly.
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let values = [
            match self.speed {
                Speed::Auto => "auto".into(),
                Speed::Max => "max".into(),
                Speed::StepsPerSecond(steps) if steps.fract() == 0.0 => steps.to_string(),
                // As 1.125 it would look like thousands.
                Speed::StepsPerSecond(steps) => format!("{steps:e}"),
            },
            word(self.view, VIEWS),
            word(self.form, FORMS),
            word(self.axes, AXES),
            self.reciprocal.to_string(),
            self.hide.to_string(),
            self.keep.to_string(),
            self.tour.to_string(),
        ];
        self.params.pairs().into_iter().chain(NAMES.into_iter().zip(values)).collect()
    }
}

fn speed(text: &str) -> Result<Speed, Error> {
    const FASTEST: u32 = 1_000_000_000;
    if let Ok(speed) = choose("speed", text, &[("auto", Speed::Auto), ("max", Speed::Max)]) {
        return Ok(speed);
    }
    // Grouped digits are read as a whole number's are, so that 1,000 is a thousand.
    let steps = match number::has_groups(text) {
        true => number::whole("speed", text, 1..=FASTEST)?.into(),
        false => number::real("speed", text, 1.0..=FASTEST.into()).map_err(|_| {
            Error::invalid("speed", "auto, max, or from 1 to 1e9 steps a second", text)
        })?,
    };
    Ok(Speed::StepsPerSecond(steps))
}

fn choose<T: Copy>(name: &str, text: &str, choices: Choices<T>) -> Result<T, Error> {
    let wanted = number::trim(text).to_lowercase().replace('-', "");
    choices.iter().find(|choice| choice.0 == wanted).map(|choice| choice.1).ok_or_else(|| {
        let words: Vec<&str> = choices.iter().map(|choice| choice.0).collect();
        Error::invalid(name, &format!("one of {}", words.join(", ")), text)
    })
}

fn word<T: PartialEq>(value: T, choices: Choices<T>) -> String {
    choices.iter().find(|choice| choice.1 == value).map_or("", |choice| choice.0).into()
}
