//! Searches for the lower cut-off from which a power law fits the tail best.

use super::zeta::scaled_zeta;
use libm::{log, pow, sqrt};

/// Fewer vertices than this do not make a tail, nor do two degrees, which any power law fits.
const LEAST_TAIL: f64 = 50.0;
const EXPONENTS: (f64, f64) = (1.01, 300.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub gamma: f64,
    /// The degrees that were fitted.
    pub from: f64,
    pub to: f64,
    /// The vertices that have them.
    pub size: f64,
    /// The largest gap between the tail's cumulative distribution and the fit's.
    pub distance: f64,
}

impl Fit {
    /// O(m²) at worst for m distinct degrees, and usually near O(m): a cut-off is given up at its
    /// first gap that is wider than the best so far.
    pub fn of(histogram: &[(f64, f64)]) -> Option<Self> {
        let mut tails = Tails::new(histogram);
        let mut best: Option<Self> = None;
        // The coarse passes soon find a distance that is hard to beat.
        for stride in [1024, 32, 1] {
            for first in (0..tails.count()).step_by(stride) {
                best = tails.fit(first, best.map_or(f64::INFINITY, |best| best.distance)).or(best);
            }
        }
        best
    }

    /// Whether some cut-off fits more closely than `distance`. `None` if none fits at all.
    pub fn any_within(histogram: &[(f64, f64)], distance: f64) -> Option<bool> {
        let mut tails = Tails::new(histogram);
        let found = (0..tails.count()).any(|first| tails.fit(first, distance).is_some());
        tails.fitted.then_some(found)
    }

    /// The standard error of γ at this cut-off, from the likelihood's curvature.
    pub fn error(&self) -> f64 {
        let step = 1e-3 * (self.gamma - 1.0);
        let at = |gamma| log(scaled_zeta(gamma, self.from));
        let bend = at(self.gamma - step) - 2.0 * at(self.gamma) + at(self.gamma + step);
        step / sqrt(self.size * bend)
    }
}

/// The tails of one histogram, each known by the index of its first degree.
struct Tails<'a> {
    histogram: &'a [(f64, f64)],
    /// Each tail's vertices, and their sum of ln k.
    sums: Vec<(f64, f64)>,
    /// Where the last tail was given up. Its neighbour most likely fails there too.
    worst: usize,
    /// Whether any tail has had an exponent.
    fitted: bool,
}

impl<'a> Tails<'a> {
    fn new(histogram: &'a [(f64, f64)]) -> Self {
        let mut sums = histogram.to_vec();
        let mut sum = (0.0, 0.0);
        for entry in sums.iter_mut().rev() {
            let (k, count) = *entry;
            sum = (sum.0 + count, sum.1 + count * log(k));
            *entry = sum;
        }
        Self { histogram, sums, worst: 0, fitted: false }
    }

    /// The number of tails that are large enough to fit.
    fn count(&self) -> usize {
        self.sums.partition_point(|sum| sum.0 >= LEAST_TAIL).min(self.sums.len().saturating_sub(2))
    }

    /// The fit to one tail, if its distance is below `bound`.
    fn fit(&mut self, first: usize, bound: f64) -> Option<Fit> {
        let (from, (size, logs)) = (self.histogram[first].0, self.sums[first]);
        let gamma = likeliest(from, logs / size - log(from))?;
        self.fitted = true;

        let whole = scaled_zeta(gamma, from);
        let mut distance = 0.0f64;
        let all = first..self.sums.len();
        // In a long tail, a few degrees spread over it find a wide gap sooner than all in turn.
        let spread = all.clone().step_by(all.len() / 32 + 1).filter(|_| all.len() > 256);
        for index in std::iter::once(self.worst.max(first)).chain(spread).chain(all.clone()) {
            // The data's share jumps at k, so the widest gap is just before or just after it.
            let ((k, count), left) = (self.histogram[index], self.sums[index].0);
            let at = pow(k / from, -gamma) / whole;
            let onward = at * scaled_zeta(gamma, k);
            distance = distance.max((left / size - onward).abs());
            distance = distance.max(((left - count) / size - (onward - at)).abs());
            if distance >= bound {
                self.worst = index;
                return None;
            }
        }
        Some(Fit { gamma, from, to: self.histogram[self.sums.len() - 1].0, size, distance })
    }
}

/// The exponent at which the law's mean of ln(k ÷ from) equals the data's.
fn likeliest(from: f64, mean_log: f64) -> Option<f64> {
    let score = |gamma: f64| {
        const STEP: f64 = 1e-5;
        let ratio = scaled_zeta(gamma - STEP, from) / scaled_zeta(gamma + STEP, from);
        log(ratio) / (2.0 * STEP) - mean_log
    };
    // It lies between those of the continuous laws that start at `from` − ½ and at `from`.
    let low = (0.999 + 1.0 / (mean_log + log(from / (from - 0.5)))).max(EXPONENTS.0);
    let high = (1.001 + 1.0 / mean_log).min(EXPONENTS.1);
    let mut tolerance = roots::SimpleConvergency { eps: 1e-9, max_iter: 200 };
    (low < high).then(|| roots::find_root_brent(low, high, score, &mut tolerance).ok())?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn giving_up_early_loses_no_better_cut_off() {
        for bend in [1.0, 8.0, 60.0] {
            let count = |k: f64| (1e7 * pow(k + bend, -2.5) * (1.2 + libm::sin(k * k))).ceil();
            let histogram: Vec<_> = (1..400).map(f64::from).map(|k| (k, count(k))).collect();
            let mut tails = Tails::new(&histogram);
            let all = (0..tails.count()).filter_map(|first| tails.fit(first, f64::INFINITY));
            let best = all.min_by(|a, b| a.distance.total_cmp(&b.distance)).unwrap();
            assert_eq!(Fit::of(&histogram), Some(best));
            assert_eq!(Fit::any_within(&histogram, best.distance), Some(false));
            assert_eq!(Fit::any_within(&histogram, 1.001 * best.distance), Some(true));
        }
    }

    #[test]
    fn far_from_one_the_error_is_that_of_the_continuous_law() {
        let fit = Fit { gamma: 2.5, from: 1000.0, to: 1e6, size: 900.0, distance: 0.0 };
        assert!((fit.error() - 1.5 / 30.0).abs() < 1e-6);
    }
}
