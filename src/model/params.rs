//! The names, defaults and limits shared by the link, the JavaScript API and the command line.

use super::{Arrivals, Error, Kernel, Rule, number};

/// The limit on c·n, and on n itself where c is below 1.
pub const MAX_LINKS: u32 = if cfg!(target_arch = "wasm32") { 30_000_000 } else { 200_000_000 };

/// A checked set of parameters: `r`, `c`, `power`, `offset`, `arrivals`, `n`, `samples`, `seed`.
///
/// ```
/// let params = netchurn::Params::parse([("r", "3/4"), ("n", "20 000")])?;
/// assert!(params.with([("r", "3")]).is_err());
/// # Ok::<(), netchurn::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Params {
    pub(crate) r: f64,
    pub(crate) c: u32,
    pub(crate) kernel: Kernel,
    pub(crate) arrivals: Arrivals,
    pub(crate) n: u32,
    /// Unset until someone asks: the default depends on the task.
    pub(crate) samples: Option<u32>,
    pub(crate) seed: u32,
}

impl Params {
    pub(crate) const NAMES: [&str; 8] =
        ["r", "c", "power", "offset", "arrivals", "n", "samples", "seed"];
    pub(crate) const DEFAULT_N: u32 = 100_000;
    pub(crate) const MAX_SAMPLES: u32 = 100_000;

    /// The defaults, with a random seed, overridden by `(name, text)` pairs.
    ///
    /// # Errors
    /// An unknown name, or a value outside its range.
    pub fn parse<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let defaults = Self {
            r: 0.5,
            c: 10,
            kernel: Kernel { power: 1.0, offset: 0.0 },
            arrivals: Arrivals::Fixed(10),
            n: Self::DEFAULT_N,
            samples: None,
            seed: Self::draw_seed()?,
        };
        defaults.with(pairs)
    }

    /// A copy with some values replaced.
    ///
    /// # Errors
    /// As for [`Params::parse`].
    pub fn with<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let mut params = self.clone();
        for (name, text) in pairs {
            params.set(name, text)?;
        }
        params.check_size()?;
        Ok(params)
    }

    pub(crate) fn draw_seed() -> Result<u32, Error> {
        getrandom::u32().map_err(|cause| Error::new(format!("no seed could be drawn: {cause}")))
    }

    /// Sets one value. The caller owes a [`Self::check_size`] once all are set.
    pub(crate) fn set(&mut self, name: &str, text: &str) -> Result<(), Error> {
        match name {
            "r" => self.r = number::real(name, text, 0.0..=2.0)?,
            "c" => {
                self.c = number::whole(name, text, 1..=100)?;
                self.arrivals = self.arrivals.with_mean(self.c);
            }
            "power" => {
                self.kernel.power = match number::trim(text).to_lowercase().as_str() {
                    "uniform" => 0.0,
                    "linear" => 1.0,
                    _ => number::real(name, text, 0.0..=2.0)?,
                }
            }
            "offset" => self.kernel.offset = number::real(name, text, 0.0..=100.0)?,
            "arrivals" => self.arrivals = Arrivals::parse(text, self.c)?,
            "n" => self.n = number::whole(name, text, 10..=MAX_LINKS)?,
            "samples" => self.samples = Some(number::whole(name, text, 1..=Self::MAX_SAMPLES)?),
            "seed" => self.seed = number::whole(name, text, 0..=u32::MAX)?,
            _ => return Err(Error::unknown(name, &Self::NAMES)),
        }
        Ok(())
    }

    pub(crate) fn check_size(&self) -> Result<(), Error> {
        let c = self.arrivals.mean();
        let most = (f64::from(MAX_LINKS) / c).floor();
        if f64::from(self.n) <= most {
            return Ok(());
        }
        let expected = format!("from 10 to {most} when c is {c}");
        Err(Error::invalid("n", &expected, &self.n.to_string())
            .because(&format!("c·n is limited to {MAX_LINKS}")))
    }

    /// Every value as text that [`Params::parse`] reads back exactly.
    pub(crate) fn pairs(&self) -> Vec<(&'static str, String)> {
        let values = [
            number::exact(self.r),
            self.c.to_string(),
            number::exact(self.kernel.power),
            number::exact(self.kernel.offset),
            self.arrivals.to_string(),
            self.n.to_string(),
            self.samples().to_string(),
            self.seed.to_string(),
        ];
        Self::NAMES.into_iter().zip(values).collect()
    }

    pub(crate) fn samples(&self) -> u32 {
        self.samples.unwrap_or(1)
    }

    pub(crate) fn rule(&self) -> Rule {
        Rule { r: self.r, kernel: self.kernel, arrivals: self.arrivals.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::testing::params;

    #[test]
    fn order_does_not_matter() {
        assert_eq!(params("seed=1 arrivals=Poisson c=3"), params("c=3 arrivals=poisson seed=1"));
        assert_eq!(params("n=1e8 c=1").n, 100_000_000);
    }

    #[test]
    fn the_kernels_stops_can_be_named() {
        assert_eq!(params("power=Uniform seed=1"), params("power=0 seed=1"));
    }

    #[test]
    fn a_table_replaces_c() {
        assert_eq!(params("arrivals=1:3;5:1 c=50").rule().c(), 2.0);
    }

    #[test]
    fn the_size_limit_is_on_the_product() {
        let message = Params::parse([("n", "3e6"), ("c", "100")]).unwrap_err().to_string();
        assert!(message.starts_with("n must be from 10 to 2000000 when c is 100"), "{message}");
    }

    #[test]
    fn a_misspelt_name_gets_a_hint() {
        let message = Params::parse([("pwoer", "1")]).unwrap_err().to_string();
        assert_eq!(message, "“pwoer” is not a parameter: did you mean power?");
    }
}
