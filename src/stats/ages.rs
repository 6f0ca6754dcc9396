//! Measures the margin 1/(γ − 1) from ages and degrees. It is never told r.

/// One living vertex.
#[derive(Clone, Copy)]
pub struct Observation {
    pub age: f64,
    pub degree: u32,
    /// Starters were not born under the rule: only their ages count.
    pub starter: bool,
}

/// The rate d at which degree grows with age, times the mean age, for newcomers that bring `c`
/// links on average. Holds where weight is proportional to degree. O(vertices).
///
/// `None` if no vertex but the starters has both an age and a link.
pub fn margin_from_ages<I>(vertices: impl Fn() -> I, c: f64) -> Option<f64>
where
    I: Iterator<Item = Observation>,
{
    let later = || vertices().filter(|vertex| !vertex.starter);
    let mean_age = vertices().map(|vertex| vertex.age).sum::<f64>() / later().count() as f64;
    let target = c * later().map(|vertex| vertex.age).sum::<f64>();

    // d solves Σ k·a·e^(−da) = c·Σ a. The logarithm of the left side is convex and nearly
    // straight, so Newton's method on it converges from anywhere in a few steps.
    let mut d = 0.0;
    for _ in 0..100 {
        let (mut sum, mut slope) = (0.0, 0.0);
        for Observation { age, degree, .. } in later() {
            let term = f64::from(degree) * age * libm::exp(-d * age);
            sum += term;
            slope += term * age;
        }
        let step = libm::log(sum / target) * sum / slope;
        d += step;
        if !step.is_finite() || step.abs() < 1e-7 {
            break;
        }
    }
    Some(d * mean_age).filter(|margin| margin.is_finite())
}

/// Degree against age, in bins of half a turnover, starters left out.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct AgeProfile {
    /// Per bin: vertices, their summed ages, and their summed degrees.
    bins: Vec<[f64; 3]>,
}

impl AgeProfile {
    pub fn of(vertices: impl Iterator<Item = Observation>) -> Self {
        let mut profile = Self::default();
        for vertex in vertices.filter(|vertex| !vertex.starter) {
            let sums = [1.0, vertex.age, f64::from(vertex.degree)];
            profile.add_to((2.0 * vertex.age) as usize, sums);
        }
        profile
    }

    pub fn add(&mut self, other: &Self) {
        for (bin, &sums) in other.bins.iter().enumerate() {
            self.add_to(bin, sums);
        }
    }

    /// The vertex count, mean age and mean degree of each bin with at least `least` vertices.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub fn means(&self, least: f64) -> impl Iterator<Item = (f64, f64, f64)> {
        let bins = self.bins.iter().filter(move |bin| bin[0] >= least);
        bins.map(|&[count, ages, degrees]| (count, ages / count, degrees / count))
    }

    fn add_to(&mut self, bin: usize, sums: [f64; 3]) {
        self.bins.resize(self.bins.len().max(bin + 1), [0.0; 3]);
        self.bins[bin].iter_mut().zip(sums).for_each(|(total, sum)| *total += sum);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_recovers_a_planted_rate_and_mean_age() {
        // Ages at the quantiles of an exponential with mean 2, and degrees growing at rate 0.1.
        let vertices = || {
            (0..20_000).map(|i| {
                let age = -2.0 * ((f64::from(i) + 0.5) / 20_000.0).ln();
                Observation {
                    age,
                    degree: (1e4 * (0.1 * age).exp()).round() as u32,
                    starter: false,
                }
            })
        };
        assert!((margin_from_ages(vertices, 1e4).unwrap() - 0.2).abs() < 1e-4);
    }

    #[test]
    fn starters_alone_say_nothing() {
        let starters =
            || std::iter::repeat_n(Observation { age: 1.0, degree: 3, starter: true }, 5);
        assert_eq!(margin_from_ages(starters, 3.0), None);
    }
}
