//! Fits power laws to the degree tails of simulated networks, and pools the fits of samples.

use netchurn_tail::Fit;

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
    /// Fits `counts`, the vertices of each degree.
    pub fn of(counts: &[u32]) -> Option<Self> {
        let seen = counts.iter().enumerate().skip(1).filter(|(_, count)| **count > 0);
        let seen: Vec<(f64, f64)> = seen.map(|(k, &count)| (k as f64, f64::from(count))).collect();
        let Fit { gamma, from, to, distance, .. } = Fit::of(&seen)?;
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
        let fits = crate::model::sorted_by(fits, |fit| fit.gamma.to_bits());
        let (lowest, highest) = (fits.first()?.gamma, fits.last()?.gamma);
        Some(Self { median: fits[(fits.len() - 1) / 2], lowest, highest })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::SeedableRng;
    use rand::distr::{Distribution, weighted::WeightedIndex};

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
