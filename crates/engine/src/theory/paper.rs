//! The closed forms of Moore, Ghoshal and Newman, Phys. Rev. E 74, 036121 (2006).
//!
//! They share no code with the solver behind `theory`, and agree with it to a
//! relative 1e-9 for c up to 100 and k up to 1000. Each takes a c of at least 1; one that holds
//! only for some r or k returns NaN elsewhere.
//!
//! ```
//! # use netchurn_engine::theory as netchurn;
//! let p = netchurn::paper::growing(0.0, 1, 1);
//! assert!((p - 2.0 / 3.0).abs() < 1e-12);
//! ```

use libm::{exp, lgamma, log, log1p};
use std::f64::consts::{E, PI};

/// The mean degree, for every kernel: 2c/(1 + r).
pub fn mean_degree(r: f64, c: u32) -> f64 {
    2.0 * f64::from(c) / (1.0 + r)
}

/// p_k for uniform attachment at r = 1: the two incomplete-Γ forms. O(k + c).
pub fn uniform(c: u32, k: u32) -> f64 {
    // Γ(m + 1, c) ÷ Γ(m + 1) is a Poisson sum. Its complement is summed too, not subtracted.
    let up_to = |m: u32| (0..=m).map(|j| poisson(c, j)).sum::<f64>();
    let above = |m: u32| (m + 1..m + 100 + 3 * c).map(|j| poisson(c, j)).sum::<f64>();
    above(k.max(c)) * up_to(k.min(c)) / (f64::from(c) * poisson(c, c))
}

/// The variance of [`uniform`]: 2c/3.
pub fn uniform_variance(c: u32) -> f64 {
    2.0 * f64::from(c) / 3.0
}

/// The tail of [`uniform`] by Stirling's formula, with the factor 1/√(2π) that the paper omits.
pub fn uniform_tail(c: u32, k: u32) -> f64 {
    let up_to_c: f64 = (0..=c).map(|j| poisson(c, j)).sum();
    let (c, k) = (f64::from(c), f64::from(k));
    let amplitude = log(up_to_c) + lgamma(c + 1.0) - c * log(c);
    exp(amplitude - 1.5 * log(k) + k + k * log(c / k)) / (2.0 * PI).sqrt()
}

/// p_k for uniform attachment at r = 1 with Poisson arrivals: itself Poisson.
pub fn poisson(c: u32, k: u32) -> f64 {
    let (c, k) = (f64::from(c), f64::from(k));
    exp(k * log(c) - c - lgamma(k + 1.0))
}

/// p_k = A_c·a_k for linear attachment at r = 1, for k ≥ c. Costs one quadrature.
pub fn constant_size(c: u32, k: u32) -> f64 {
    if k < c {
        return f64::NAN;
    }
    // With x = 1 + eᵗ in a_k = (e/k) ∫ (1 − 1/x)ᵏ e⁻ˣ dx.
    let k = f64::from(k);
    exp(log_a_c(c) + log_integral(|t| -k * softplus(-t) - exp(t) + t)) / k
}

/// The stretched-exponential tail of [`constant_size`]: A_c·√(πe)·k^(−3/4)·e^(−2√k).
pub fn constant_size_tail(c: u32, k: u32) -> f64 {
    let k = f64::from(k);
    (PI * E).sqrt() * exp(log_a_c(c) - 0.75 * log(k) - 2.0 * k.sqrt())
}

/// The exponent for linear attachment at r < 1: (3 − r)/(1 − r).
pub fn gamma(r: f64) -> f64 {
    if (0.0..1.0).contains(&r) { (3.0 - r) / (1.0 - r) } else { f64::NAN }
}

/// p_k = A_{c,r}·a_k for linear attachment at r < 1, for k ≥ c. Costs one quadrature.
pub fn growing(r: f64, c: u32, k: u32) -> f64 {
    if k < c {
        return f64::NAN;
    }
    // With y = 1/(1 + e⁻ᵗ) in a_k = ((γ − 1)/k) ∫ ((1 − y)/(1 − αy))ᵏ y^(γ−2) dy.
    let (gamma, k, log_gap) = (gamma(r), f64::from(k), log(gap(r)));
    let integrand =
        |t: f64| -k * softplus(t + log_gap) - (gamma - 1.0) * softplus(-t) - softplus(t);
    (gamma - 1.0) / k * exp(log_a_cr(r, c) + log_integral(integrand))
}

/// The power-law tail of [`growing`]: A_{c,r}·Γ(γ)·(1 − α)^(1−γ)·k^(−γ).
pub fn growing_tail(r: f64, c: u32, k: u32) -> f64 {
    let gamma = gamma(r);
    exp(log_a_cr(r, c) + lgamma(gamma) + (1.0 - gamma) * log(gap(r)) - gamma * log(f64::from(k)))
}

/// 1 − α, where α = 2r/(1 + r).
fn gap(r: f64) -> f64 {
    (1.0 - r) / (1.0 + r)
}

fn log_a_c(c: u32) -> f64 {
    log_sum((1..=c).map(|s| log_choose(c, s) - lgamma(f64::from(s))))
}

fn log_a_cr(r: f64, c: u32) -> f64 {
    // Γ(γ + s − 1) ÷ Γ(γ) is taken as a product: the two overflow, and their logarithms cancel.
    let terms = (1..=c).map(|s| {
        let rising: f64 = (0..s - 1).map(|j| log(gamma(r) + f64::from(j))).sum();
        log_binomial(c, s, gap(r)) + rising - lgamma(f64::from(s))
    });
    log(2.0 / (1.0 - r)) + log_sum(terms)
}

fn log_choose(n: u32, s: u32) -> f64 {
    lgamma(f64::from(n + 1)) - lgamma(f64::from(s + 1)) - lgamma(f64::from(n - s + 1))
}

/// ln of the chance of `s` successes in `n` trials.
pub(super) fn log_binomial(n: u32, s: u32, chance: f64) -> f64 {
    let failures = if s < n { f64::from(n - s) * log1p(-chance) } else { 0.0 };
    log_choose(n, s) + f64::from(s) * log(chance) + failures
}

/// ln Σ exp(term), without overflow.
pub(super) fn log_sum(terms: impl Iterator<Item = f64>) -> f64 {
    let terms: Vec<f64> = terms.collect();
    let peak = terms.iter().copied().fold(f64::MIN, f64::max);
    peak + log(terms.iter().map(|term| exp(term - peak)).sum())
}

/// ln ∫ exp(f) over the real line. For a smooth peak the trapezoid rule converges geometrically.
fn log_integral(f: impl Fn(f64) -> f64) -> f64 {
    const STEP: f64 = 0.02;
    log(STEP) + log_sum((-2500..=2500).map(|i| f(STEP * f64::from(i))))
}

/// ln(1 + eᵗ).
fn softplus(t: f64) -> f64 {
    t.max(0.0) + log1p(exp(-t.abs()))
}
