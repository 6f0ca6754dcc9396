//! The p-value of a tail fit: the share of synthetic data sets, each refitted, that lie further
//! from their own fit (Clauset, Shalizi and Newman, SIAM Review 51, 661, 2009, section 4.1).

use super::multinomial::{Multinomial, Random, seeded};
use libm::{floor, pow};
use netchurn_tail::{Fit, scaled_zeta};
use rand::RngExt;

/// With the most, p has a standard error of 0.016 at worst, and with the fewest 0.05.
const ROUNDS: (f64, f64) = (100.0, 1000.0);
/// Distinct degrees, summed over the rounds. Each takes about a microsecond.
const BUDGET: f64 = 1e7;

/// `None` where the synthetic data would have too many distinct degrees, or never a tail to fit.
/// `progress` hears the share that is done.
pub fn p_value(histogram: &[(f64, f64)], fit: &Fit, progress: &mut dyn FnMut(f64)) -> Option<f64> {
    let law = Law::new(histogram, fit);
    let rounds = floor(BUDGET / law.distinct_degrees()).min(ROUNDS.1);
    if rounds < ROUNDS.0 {
        return None;
    }
    let (mut random, common, mut synthetic) = (seeded(), law.common(), Vec::new());
    let (mut further, mut fitted) = (0u32, 0u32);
    for round in 0..rounds as u32 {
        progress(f64::from(round) / rounds);
        law.draw(&common, &mut random, &mut synthetic);
        if let Some(closer) = Fit::any_within(&synthetic, fit.distance) {
            (further, fitted) = (further + u32::from(!closer), fitted + 1);
        }
    }
    (fitted > 0).then(|| f64::from(further) / f64::from(fitted))
}

/// The data's own distribution below the cut-off, and the fitted power law from there on.
struct Law<'a> {
    body: &'a [(f64, f64)],
    fit: &'a Fit,
    vertices: f64,
    /// The vertices expected at the cut-off.
    first: f64,
}

impl<'a> Law<'a> {
    fn new(histogram: &'a [(f64, f64)], fit: &'a Fit) -> Self {
        let body = &histogram[..histogram.partition_point(|&(k, _)| k < fit.from)];
        let vertices = fit.size + body.iter().map(|&(_, count)| count).sum::<f64>();
        Self { body, fit, vertices, first: fit.size / scaled_zeta(fit.gamma, fit.from) }
    }

    /// The degree from which fewer than one vertex each is expected.
    fn sparse(&self) -> f64 {
        floor(self.fit.from * pow(self.first.max(1.0), 1.0 / self.fit.gamma))
    }

    fn distinct_degrees(&self) -> f64 {
        let Fit { gamma, from, size, .. } = *self.fit;
        self.body.len() as f64 + self.sparse() - from
            + size * pow(self.sparse() / from, 1.0 - gamma)
    }

    /// The degrees below the sparse ones, each with the vertices that it is expected to have.
    fn common(&self) -> Vec<(f64, f64)> {
        let Fit { gamma, from, .. } = *self.fit;
        let degrees = (from as u64..self.sparse() as u64).map(|k| k as f64);
        let tail = degrees.map(|k| (k, self.first * pow(k / from, -gamma)));
        self.body.iter().copied().chain(tail).collect()
    }

    /// As many vertices as the data have. The `common` degrees are dealt out, and the rest drawn singly.
    fn draw(&self, common: &[(f64, f64)], random: &mut Random, histogram: &mut Vec<(f64, f64)>) {
        let (gamma, sparse) = (self.fit.gamma, self.sparse());
        let mut left = Multinomial { items: self.vertices as u64, weight: self.vertices };
        histogram.clear();
        for &(k, expected) in common {
            let count = left.deal(expected, random);
            histogram.extend((count > 0).then_some((k, count as f64)));
        }
        // Positive numbers sort as their bits do.
        let mut rare: Vec<u64> =
            (0..left.items).map(|_| one_degree(gamma, sparse, random).to_bits()).collect();
        rare.sort_unstable();
        histogram.extend(
            rare.chunk_by(|a, b| a == b).map(|run| (f64::from_bits(run[0]), run.len() as f64)),
        );
    }
}

/// An exact draw from the discrete power law. A continuous one is rounded, and since x^−γ is
/// convex that gives each degree a little too much, which is thinned away.
fn one_degree(gamma: f64, from: f64, random: &mut Random) -> f64 {
    loop {
        let x = (from - 0.5) * pow(1.0 - random.random::<f64>(), 1.0 / (1.0 - gamma));
        let k = floor(x + 0.5).clamp(from, 1e100);
        // The excess is below γ(γ + 1) ÷ 6k², and mostly need not be computed.
        let (chance, half) = (random.random::<f64>(), 0.5 / k);
        let excess =
            || k * (pow(1.0 - half, 1.0 - gamma) - pow(1.0 + half, 1.0 - gamma)) / (gamma - 1.0);
        if (k > gamma && chance * (1.0 + gamma * (gamma + 1.0) / (6.0 * k * k)) < 1.0)
            || k > 1e6
            || chance * excess() < 1.0
        {
            return k;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn single_draws_follow_the_discrete_law() {
        const DRAWS: f64 = 100_000.0;
        for (gamma, from) in [(2.5, 1.0), (6.0, 3.0), (1.5, 4.0)] {
            let mut random = seeded();
            let draws: Vec<f64> =
                (0..DRAWS as u32).map(|_| one_degree(gamma, from, &mut random)).collect();
            for k in [from + 1.0, from + 2.0, 4.0 * from] {
                let exact =
                    pow(k / from, -gamma) * scaled_zeta(gamma, k) / scaled_zeta(gamma, from);
                let found = draws.iter().filter(|&&drawn| drawn >= k).count() as f64 / DRAWS;
                assert!(
                    (found - exact).abs() < 4.0 * (exact * (1.0 - exact) / DRAWS).sqrt(),
                    "{gamma}, {k}"
                );
            }
        }
    }

    /// So p is uniform, with a mean of ½ and a variance of 1/12; and the error is γ's spread.
    #[test]
    fn a_true_power_law_is_rejected_only_by_chance() {
        const SETS: f64 = 25.0;
        let truth = Fit { gamma: 2.5, from: 1.0, to: 0.0, size: 3000.0, distance: 0.0 };
        let (law, mut random, mut histogram) = (Law::new(&[], &truth), seeded(), Vec::new());
        let (mut mean, mut squares) = (0.0, 0.0);
        random.jump();
        for _ in 0..SETS as u32 {
            law.draw(&law.common(), &mut random, &mut histogram);
            assert_eq!(histogram.iter().map(|entry| entry.1).sum::<f64>(), truth.size);
            let fit = Fit::of(&histogram).unwrap();
            mean += p_value(&histogram, &fit, &mut drop).unwrap() / SETS;
            squares += ((fit.gamma - truth.gamma) / fit.error()).powi(2) / SETS;
        }
        assert!((mean - 0.5).abs() < 3.0 * (1.0 / 12.0 / SETS).sqrt(), "{mean}");
        assert!((squares - 1.0).abs() < 3.0 * (2.0 / SETS).sqrt(), "{squares}");
    }

    #[test]
    fn a_power_law_with_a_dent_is_rejected() {
        let count = |k: f64| (1e5 * pow(k, -2.0) * if k % 4.0 < 2.0 { 1.0 } else { 0.2 }).round();
        let histogram: Vec<_> = (1..60).map(f64::from).map(|k| (k, count(k))).collect();
        assert!(p_value(&histogram, &Fit::of(&histogram).unwrap(), &mut drop).unwrap() < 0.01);
    }
}
