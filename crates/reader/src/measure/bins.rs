//! Groups the earlier snapshot's vertices by degree, and finds how many left and what the rest gained.

use super::matching::Fate;
use serde::Serialize;

/// The vertices whose earlier degree was from `first` to `last`: 0, 1, 2 to 3, 4 to 7, and so on.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct DegreeBin {
    pub first: u32,
    pub last: u32,
    pub vertices: u32,
    /// Their mean earlier degree.
    pub degree: f64,
    /// How many of them left.
    pub left: u32,
    /// Missing if all did.
    pub stayers: Option<Stayers>,
}

/// Means over the vertices of a bin that stayed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Stayers {
    /// Their earlier degree.
    pub degree: f64,
    /// The links that they have later, and did not have before.
    pub gained: Mean,
    /// Those less the links that they lost.
    pub change: Mean,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Mean {
    pub mean: f64,
    /// Its standard error, which one vertex does not have.
    pub error: Option<f64>,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    count: f64,
    values: f64,
    squares: f64,
}

impl Sums {
    fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.values += value;
        self.squares += value * value;
    }

    fn mean(self) -> Mean {
        let mean = self.values / self.count;
        let variance = (self.squares - mean * self.values).max(0.0) / (self.count - 1.0);
        Mean { mean, error: (self.count > 1.0).then(|| (variance / self.count).sqrt()) }
    }
}

/// Only the bins that hold a vertex.
pub fn by_degree(fates: impl Iterator<Item = Fate>) -> Vec<DegreeBin> {
    let mut bins = [[Sums::default(); 4]; 32];
    for Fate { degree, later } in fates {
        let [all, stayed, gained, change] =
            &mut bins[(u32::BITS - degree.leading_zeros()) as usize];
        all.add(degree.into());
        if let Some((later, new)) = later {
            stayed.add(degree.into());
            gained.add(new.into());
            change.add(f64::from(later) - f64::from(degree));
        }
    }
    let filled = (0..32).zip(bins).filter(|(_, [all, ..])| all.count > 0.0);
    let bins = filled.map(|(bits, [all, stayed, gained, change])| DegreeBin {
        first: (1 << bits) / 2,
        last: (1 << bits) - 1,
        vertices: all.count as u32,
        degree: all.mean().mean,
        left: (all.count - stayed.count) as u32,
        stayers: (stayed.count > 0.0).then(|| Stayers {
            degree: stayed.mean().mean,
            gained: gained.mean(),
            change: change.mean(),
        }),
    });
    bins.collect()
}
