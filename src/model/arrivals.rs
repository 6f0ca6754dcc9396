//! How many links a newcomer brings.

use super::{Error, number, table};
use std::fmt;

/// The distribution of a newcomer's degree.
#[derive(Clone, Debug, PartialEq)]
pub enum Arrivals {
    Fixed(u32),
    Poisson(u32),
    /// Distinct degrees in rising order, with weights that need not sum to 1.
    Table(Vec<(u32, f64)>),
}

impl Arrivals {
    /// Reads `fixed`, `poisson` or a table. The first two take their mean from `c`.
    pub fn parse(text: &str, c: u32) -> Result<Self, Error> {
        match text.trim().to_lowercase().as_str() {
            "fixed" => Ok(Self::Fixed(c)),
            "poisson" => Ok(Self::Poisson(c)),
            _ => table::parse(text).map(Self::Table).map_err(|reason| {
                let expected = "fixed, poisson, or a table of degree:weight such as 1:3;5:1";
                Error::invalid("arrivals", expected, text).because(&reason)
            }),
        }
    }

    /// The same kind of arrivals with mean `c`. A table has a mean of its own and stays as it is.
    pub fn with_mean(&self, c: u32) -> Self {
        match self {
            Self::Fixed(_) => Self::Fixed(c),
            Self::Poisson(_) => Self::Poisson(c),
            Self::Table(_) => self.clone(),
        }
    }

    pub fn mean(&self) -> f64 {
        match self {
            Self::Fixed(c) | Self::Poisson(c) => f64::from(*c),
            Self::Table(rows) => table::mean(rows),
        }
    }

    /// The probabilities h₀, h₁, … up to the last that an `f64` can hold.
    pub fn probabilities(&self) -> Vec<f64> {
        match self {
            Self::Fixed(c) => (0..=*c).map(|k| f64::from(k == *c)).collect(),
            Self::Poisson(c) => {
                let c = f64::from(*c);
                let next = |&(k, h): &(f64, f64)| Some((k + 1.0, h * c / (k + 1.0)));
                std::iter::successors(Some((0.0, libm::exp(-c))), next)
                    .map(|(_, h)| h)
                    .take_while(|&h| h >= f64::MIN_POSITIVE)
                    .collect()
            }
            Self::Table(rows) => {
                let total: f64 = rows.iter().map(|row| row.1).sum();
                let mut h = vec![0.0; rows.last().map_or(0, |row| row.0 as usize) + 1];
                for &(k, weight) in rows {
                    h[k as usize] = weight / total;
                }
                h
            }
        }
    }

    /// A degree that newcomers seldom or never exceed.
    pub fn reach(&self) -> usize {
        match self {
            Self::Fixed(c) => *c as usize,
            Self::Poisson(c) => (c + 4 * c.isqrt()) as usize,
            Self::Table(rows) => rows.last().map_or(0, |row| row.0 as usize),
        }
    }
}

impl fmt::Display for Arrivals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fixed(_) => f.write_str("fixed"),
            Self::Poisson(_) => f.write_str("poisson"),
            Self::Table(rows) => {
                let rows: Vec<_> =
                    rows.iter().map(|&(k, w)| format!("{k}:{}", number::exact(w))).collect();
                f.write_str(&rows.join(";"))
            }
        }
    }
}
