//! Measures the margin 1/(γ − 1) from ages and degrees. It is never told r.

/// One living vertex.
#[derive(Clone, Copy)]
pub struct Observation {
    pub age: f64,
    pub degree: u32,
    /// Starters were not born under the rule: only their ages count.
    pub starter: bool,
}

/// Sums over any number of looks at one network. Holds where weight is proportional to degree.
#[derive(Default)]
pub struct AgeLooks {
    /// Σ k·a and Σ k·a² in narrow bins of age a, without the starters.
    bins: Vec<[f64; 2]>,
    /// The number and the summed ages of those vertices, and the summed ages of the starters.
    later: f64,
    later_ages: f64,
    starter_ages: f64,
}

impl AgeLooks {
    /// Narrow enough to shift the margin by less than 10⁻⁵.
    const BINS_PER_TURNOVER: f64 = 64.0;

    /// Adds one look at the living vertices, in O(vertices).
    pub fn look(&mut self, vertices: impl Iterator<Item = Observation>) {
        for Observation { age, degree, starter } in vertices {
            if starter {
                self.starter_ages += age;
                continue;
            }
            (self.later, self.later_ages) = (self.later + 1.0, self.later_ages + age);
            let bin = (Self::BINS_PER_TURNOVER * age) as u32 as usize;
            if bin >= self.bins.len() {
                self.bins.resize(bin + 1, [0.0; 2]);
            }
            self.bins[bin][0] += f64::from(degree) * age;
            self.bins[bin][1] += f64::from(degree) * age * age;
        }
    }

    /// The rate d at which degree grows with age, times the mean age, for newcomers that bring `c`
    /// links on average. `None` if no vertex but the starters had both an age and a link.
    pub fn margin(&self, c: f64) -> Option<f64> {
        // d solves Σ k·a·e^(−da) = c·Σ a. The logarithm of the left side is convex and nearly
        // straight, so Newton's method on it converges from anywhere in a few steps.
        let mut d = 0.0;
        for _ in 0..100 {
            let (mut sum, mut slope) = (0.0, 0.0);
            for &[weight, moment] in self.bins.iter().filter(|bin| bin[0] > 0.0) {
                let decay = libm::exp(-d * moment / weight);
                (sum, slope) = (sum + weight * decay, slope + moment * decay);
            }
            let step = libm::log(sum / (c * self.later_ages)) * sum / slope;
            d += step;
            if !step.is_finite() || step.abs() < 1e-7 {
                break;
            }
        }
        let mean_age = (self.later_ages + self.starter_ages) / self.later;
        Some(d * mean_age).filter(|margin| margin.is_finite())
    }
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

    fn margin(vertices: impl Iterator<Item = Observation>, c: f64) -> Option<f64> {
        let mut looks = AgeLooks::default();
        looks.look(vertices);
        looks.margin(c)
    }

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
        assert!((margin(vertices(), 1e4).unwrap() - 0.2).abs() < 1e-4);
    }

    #[test]
    fn starters_alone_say_nothing() {
        let starters =
            || std::iter::repeat_n(Observation { age: 1.0, degree: 3, starter: true }, 5);
        assert_eq!(margin(starters(), 3.0), None);
    }
}
