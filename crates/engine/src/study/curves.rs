//! Computes the exact degree distributions that the public `theory` and `relax` return.

use crate::model::{Error, Params};
use crate::theory::{Accuracy, Steady, Transient};
use std::ops::RangeInclusive;

pub const THEORY_KMAX: RangeInclusive<u32> = 0..=10_000_000;
pub const RELAX_KMAX: RangeInclusive<u32> = 0..=100_000;
pub const TAU: RangeInclusive<f64> = 0.0..=1000.0;

/// The steady-state probabilities p₀ … p_kmax.
pub fn theory(params: &Params, kmax: u32) -> Result<Vec<f64>, Error> {
    let kmax = checked_kmax(kmax, THEORY_KMAX)?;
    Ok(Steady::new(&params.rule())?.curve(kmax).p)
}

/// p₀ … p_kmax at `tau` turnovers after the steady state of `before` is switched to `after`.
pub fn relax(before: &Params, after: &Params, tau: f64, kmax: u32) -> Result<Vec<f64>, Error> {
    let tau = crate::model::number::real("tau", &tau.to_string(), TAU)?;
    let kmax = checked_kmax(kmax, RELAX_KMAX)?;
    let mut transient = Transient::from_steady(&Steady::new(&before.rule())?, fine(kmax));
    transient.set_rule(&after.rule())?;
    transient.advance(tau);
    Ok(transient.curve(kmax).p)
}

/// The accuracy of published numbers, as opposed to drawn ones.
pub fn fine(kmax: usize) -> Accuracy {
    Accuracy { kmax, relative: 2e-6, floor: 1e-13 }
}

fn checked_kmax(kmax: u32, range: RangeInclusive<u32>) -> Result<usize, Error> {
    Ok(crate::model::number::whole("kmax", &kmax.to_string(), range)? as usize)
}
