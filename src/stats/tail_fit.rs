//! The usual power-law fit to a histogram's tail: exact discrete maximum likelihood, from the
//! cut-off that minimises the Kolmogorov–Smirnov distance (Clauset, Shalizi and Newman, SIAM
//! Review 51, 661, 2009).

use libm::{log, pow};

/// Fewer vertices than this do not make a tail, nor do two degrees, which any power law fits.
const LEAST_TAIL: f64 = 50.0;
const EXPONENTS: (f64, f64) = (1.01, 300.0);

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct TailFit {
    pub gamma: f64,
    /// The degrees that were fitted.
    pub from: u32,
    pub to: u32,
    /// The largest gap between the tail's cumulative distribution and the fit's.
    pub distance: f64,
}

impl TailFit {
    /// Fits `counts`, the vertices of each degree. O(m²) for m distinct degrees.
    pub fn of(counts: &[u32]) -> Option<Self> {
        let seen = counts.iter().enumerate().skip(1).filter(|(_, count)| **count > 0);
        let seen: Vec<(f64, f64)> = seen.map(|(k, &count)| (k as f64, f64::from(count))).collect();
        let fits = (0..seen.len()).filter_map(|first| Self::of_tail(&seen[first..]));
        fits.min_by(|a, b| a.distance.total_cmp(&b.distance))
    }

    /// Fits all of `tail`, a list of (degree, count).
    fn of_tail(tail: &[(f64, f64)]) -> Option<Self> {
        let (from, to) = (tail[0].0, tail[tail.len() - 1].0);
        let total: f64 = tail.iter().map(|&(_, count)| count).sum();
        if total < LEAST_TAIL || tail.len() < 3 {
            return None;
        }
        let mean_log = tail.iter().map(|&(k, count)| count * log(k / from)).sum::<f64>() / total;
        // At the maximum, the fit's mean of ln(k ÷ from) equals the data's.
        let score = |gamma: f64| {
            const STEP: f64 = 1e-5;
            let ratio = scaled_zeta(gamma - STEP, from) / scaled_zeta(gamma + STEP, from);
            log(ratio) / (2.0 * STEP) - mean_log
        };
        let mut tolerance = roots::SimpleConvergency { eps: 1e-9, max_iter: 200 };
        let gamma = roots::find_root_brent(EXPONENTS.0, EXPONENTS.1, score, &mut tolerance).ok()?;

        let whole = scaled_zeta(gamma, from);
        let (mut left, mut distance) = (total, 0.0f64);
        for &(k, count) in tail {
            // The data's share jumps at k, so the widest gap is just before or just after it.
            let at = pow(k / from, -gamma) / whole;
            let onward = at * scaled_zeta(gamma, k);
            distance = distance.max((left / total - onward).abs());
            left -= count;
            distance = distance.max((left / total - (onward - at)).abs());
        }
        Some(Self { gamma, from: from as u32, to: to as u32, distance })
    }
}

/// The tail fits of several samples.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FitRange {
    /// The fit with the median exponent. One stray cut-off would spoil a mean.
    pub median: TailFit,
    pub lowest: f64,
    pub highest: f64,
}

impl FitRange {
    pub fn of(fits: &[TailFit]) -> Option<Self> {
        let mut fits = fits.to_vec();
        fits.sort_unstable_by(|a, b| a.gamma.total_cmp(&b.gamma));
        let (lowest, highest) = (fits.first()?.gamma, fits.last()?.gamma);
        Some(Self { median: fits[(fits.len() - 1) / 2], lowest, highest })
    }
}

/// qˢ times Hurwitz's ζ(s, q), which unlike ζ itself never underflows. Euler–Maclaurin summation,
/// good to 1e-10.
fn scaled_zeta(s: f64, q: f64) -> f64 {
    const BERNOULLI: [f64; 4] = [1.0 / 12.0, -1.0 / 720.0, 1.0 / 30_240.0, -1.0 / 1_209_600.0];
    let (mut sum, mut k, mut term) = (0.0, q, 1.0);
    while k < 2.0 * s + 10.0 {
        sum += term;
        k += 1.0;
        term = pow(k / q, -s);
        if term < 1e-17 {
            return sum;
        }
    }
    let (mut rest, mut derivative) = (k / (s - 1.0) + 0.5, s / k);
    for (order, coefficient) in (1..).step_by(2).map(f64::from).zip(BERNOULLI) {
        rest += coefficient * derivative;
        derivative *= (s + order) * (s + order + 1.0) / (k * k);
    }
    sum + term * rest
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;
    use rand::distr::{Distribution, weighted::WeightedIndex};

    #[test]
    fn zeta_matches_known_values() {
        let pi = std::f64::consts::PI;
        assert!((scaled_zeta(2.0, 1.0) - pi.powi(2) / 6.0).abs() < 1e-10);
        assert!((scaled_zeta(4.0, 2.0) / 16.0 - (pi.powi(4) / 90.0 - 1.0)).abs() < 1e-10);
    }

    /// The continuous approximation is far off in the first case.
    #[test]
    fn it_recovers_known_exponents_even_from_a_cut_off_of_one() {
        for (gamma, from) in [(2.5, 1), (3.0, 6), (5.0, 2), (9.0, 30)] {
            // Flat below the cut-off, where the fit must not go.
            let weights = (0..100_000).map(|k| f64::from(k.max(from)).powf(-gamma));
            let law = WeightedIndex::new(weights).unwrap();
            let mut random = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
            let mut counts = vec![0; 100_000];
            (0..200_000).for_each(|_| counts[law.sample(&mut random)] += 1);

            let fit = TailFit::of(&counts).unwrap();
            let fitted: u32 = counts[fit.from as usize..].iter().sum();
            let noise = (gamma - 1.0) / f64::from(fitted).sqrt();
            assert!((fit.gamma - gamma).abs() < 4.0 * noise, "{gamma}: {fit:?}");
            assert!((from..from + 6).contains(&fit.from), "{gamma}: {fit:?}");
        }
    }

    #[test]
    fn too_little_data_gives_no_fit() {
        assert_eq!(TailFit::of(&[]), None);
        assert_eq!(TailFit::of(&[900, 20, 10]), None);
        assert_eq!(TailFit::of(&[0, 0, 1000]), None);
    }
}
