//! Defines the model's parameters: the names, defaults and limits that every interface shares.

use super::arrivals::{Law, Laws};
use super::schema::{Count, Real, Switch, Whole};
use super::{Error, Expected, Fault, Kernel, Reason, Rule, Value, number};
use crate::settings;

/// The limit on (c + internal)·n, and on n itself.
pub const MAX_LINKS: u32 = if cfg!(target_arch = "wasm32") { 30_000_000 } else { 200_000_000 };
/// Beyond this much repair, hubs run out of vertices to link to and leave the exact curve.
pub const MAX_REPAIR: f64 = 0.7;
/// The least offset that directed links allow when the power is above 0.
const LEAST_OFFSET: f64 = 0.01;

/// What a parameter decides.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum Role {
    /// What one step does. A network can carry on through a change of it.
    Rule,
    /// How much is run.
    Size,
    /// Which of the possible runs it is.
    Chance,
}

settings! {
    /// A checked set of parameters, by the names that `docs/reference.md` lists.
    pub struct Params: Role {
        /// Vertices removed per arrival
        r: f64 = "0.5", Real(0.0, 2.0, &[]), Rule;
        /// Links per arrival
        c: u32 = "10", Whole(1, 100), Rule;
        /// A target's weight is (degree + offset)^power
        power: f64 = "1", Real(0.0, 2.0, &[("uniform", 0.0), ("linear", 1.0)]), Rule;
        /// Added to the degree in a target's weight
        offset: f64 = "0; 1 with directed links" or 0.0, Real(0.0, 100.0, &[]), Rule;
        /// How many links each newcomer brings; a table's mean replaces c
        arrivals: Law = "fixed", Laws, Rule;
        /// Links point from maker to target, and a degree counts those that point in
        directed: bool = "false", Switch, Rule;
        /// The chance that a link to a vertex that leaves is replaced
        repair: f64 = "0", Real(0.0, MAX_REPAIR, &[]), Rule;
        /// Links made between vertices that are already there, per arrival
        internal: f64 = "0", Real(0.0, 20.0, &[]), Rule;
        /// Final size; (c + internal)·n has the same limit
        n: u32 = "100000", Whole(10, MAX_LINKS), Size;
        /// Independent networks to add up
        samples: Option<u32> = "1; 10 to measure γ; 20 on the page" or None, Count(Params::MAX_SAMPLES), Size;
        /// Decides every random draw
        seed: u32 = "random, and shown" or 0, Whole(0, u32::MAX), Chance;
    }
}

impl Params {
    pub const MAX_SAMPLES: u32 = 100_000;

    /// The defaults, with a random seed, overridden by `(name, text)` pairs.
    pub fn parse<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, Error> {
        let seed = getrandom::u32().map_err(Fault::NoSeed)?;
        Self { seed, ..Self::defaults() }.with(pairs)
    }

    /// A copy with some values replaced. An offset that is left over, and too small for directed
    /// links, becomes 1.
    pub fn with<'a>(
        &self,
        pairs: impl IntoIterator<Item = (&'a str, &'a str)>,
    ) -> Result<Self, Error> {
        let (mut params, mut offset_was_named) = (self.clone(), false);
        for (name, text) in pairs {
            offset_was_named |= name == "offset";
            params
                .set_field(name, &text.into())
                .ok_or_else(|| Error::unknown(name, Self::NAMES))??;
        }
        params.reconcile(self, offset_was_named)?;
        params.check_size()?;
        Ok(params)
    }

    /// Fits the offset to directed links, after a request has changed the parameters from `before`.
    /// One that is too small is refused if the request named it, and otherwise becomes 1.
    pub fn reconcile(&mut self, before: &Self, offset_was_named: bool) -> Result<(), Error> {
        if !self.directed || self.offset >= LEAST_OFFSET {
            return Ok(());
        }
        if offset_was_named && self.power > 0.0 {
            let expected = Expected::OffsetForDirection { least: LEAST_OFFSET };
            return Err(Error::invalid("offset", expected, &number::exact(self.offset))
                .because(Reason::NewcomerNeverPicked));
        }
        // The uniform kernel needs no offset, and takes the default only as the links turn directed.
        if !offset_was_named && (self.power > 0.0 || !before.directed) {
            self.offset = 1.0;
        }
        Ok(())
    }

    pub fn check_size(&self) -> Result<(), Error> {
        let links = self.rule().links();
        let most = (f64::from(MAX_LINKS) / links).floor();
        if f64::from(self.n) <= most {
            return Ok(());
        }
        let (expected, reason) = match self.internal > 0.0 {
            true => (Expected::SizeWithInternal { most, links }, Reason::LinkLimitWithInternal),
            false => (Expected::SizeWithinLimit { most, c: links }, Reason::LinkLimit),
        };
        Err(Error::invalid("n", expected, &self.n.to_string()).because(reason))
    }

    pub fn samples(&self) -> u32 {
        self.samples.unwrap_or(1)
    }

    /// The values of those that make up the rule.
    pub fn rule_values(&self) -> Vec<(&'static str, Value)> {
        let fields = self.field_values().into_iter().zip(Self::entries());
        fields.filter(|(_, entry)| entry.role == Role::Rule).map(|pair| pair.0).collect()
    }

    pub fn rule(&self) -> Rule {
        // There is no `..` here, so that a new parameter does not compile until it is considered.
        let &Self {
            r,
            c,
            power,
            offset,
            ref arrivals,
            directed,
            repair,
            internal,
            n: _,
            samples: _,
            seed: _,
        } = self;
        let (kernel, arrivals) = (Kernel { power, offset }, arrivals.with_mean(c));
        Rule { r, kernel, arrivals, directed, repair, internal }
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
        let message = Params::parse([("n", "1e7"), ("internal", "15")]).unwrap_err().to_string();
        assert!(message.contains("to 8000000 when c + internal is 25"), "{message}");
    }

    #[test]
    fn an_offset_too_small_for_directed_links_is_refused_if_it_is_asked_for() {
        let directed = params("directed=true");
        for outcome in [
            Params::parse([("offset", "0"), ("directed", "true")]),
            Params::parse([("directed", "true"), ("power", "0.1"), ("offset", "0.009")]),
            directed.with([("offset", "0")]),
        ] {
            let message = outcome.unwrap_err().to_string();
            assert!(message.starts_with("offset must be from 0.01") && message.contains("picked"));
        }
        assert_eq!(params("directed=true offset=0.01").offset, 0.01);
    }

    #[test]
    fn an_offset_that_is_left_over_moves_to_one() {
        let uniform = params("directed=true power=0 offset=0");
        for (before, change, offset) in [
            (&params("offset=0"), ("directed", "true"), 1.0),
            (&params("offset=0 power=0"), ("directed", "true"), 1.0),
            (&params("offset=3"), ("directed", "true"), 3.0),
            (&uniform, ("power", "0.5"), 1.0),
            (&uniform, ("r", "1"), 0.0),
        ] {
            assert_eq!(before.with([change]).unwrap().offset, offset, "{before:?} {change:?}");
        }
    }

    #[test]
    fn a_misspelt_name_gets_a_hint() {
        let message = Params::parse([("pwoer", "1")]).unwrap_err().to_string();
        assert_eq!(message, "“pwoer” is not a parameter: did you mean power?");
    }
}
