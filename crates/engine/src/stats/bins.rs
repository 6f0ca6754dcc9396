//! Groups neighbouring degrees into the bins of a histogram.

/// The degrees from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bin {
    pub first: usize,
    pub last: usize,
}

impl Bin {
    pub fn width(self) -> f64 {
        (self.last - self.first + 1) as f64
    }

    /// The geometric mean of its ends.
    pub fn centre(self) -> f64 {
        (self.first as f64 * self.last as f64).sqrt()
    }

    /// The part of a list by degree that falls in it.
    pub fn of<T>(self, by_degree: &[T]) -> &[T] {
        &by_degree[self.first.min(by_degree.len())..(self.last + 1).min(by_degree.len())]
    }
}

/// At most about `count` bins from `first` to `last`, of equal width in ln k where whole numbers
/// allow. Degree `peak` gets a bin to itself, so that the cusp there is not smeared.
pub fn log_bins(first: usize, last: usize, count: usize, peak: usize) -> Vec<Bin> {
    let growth = (last as f64 / first.max(1) as f64).powf(1.0 / count as f64) - 1.0;
    let mut bins = Vec::new();
    let mut start = first;
    while start <= last {
        let width = ((start as f64 * growth).round() as usize).max(1);
        let barrier = if start <= peak { start.max(peak.saturating_sub(1)) } else { last };
        let end = (start + width - 1).min(barrier).min(last);
        bins.push(Bin { first: start, last: end });
        start = end + 1;
    }
    bins
}

/// One bin for each degree from `first` to `last`.
pub fn unit_bins(first: usize, last: usize) -> impl Iterator<Item = Bin> {
    (first..=last).map(|k| Bin { first: k, last: k })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bins_tile_their_range_and_spare_the_peak() {
        for (first, last, peak) in [(0, 10_000, 100), (1, 1, 10), (5, 300, 1), (50, 200, 100)] {
            let bins = log_bins(first, last, 50, peak);
            assert_eq!((bins[0].first, bins[bins.len() - 1].last), (first, last));
            assert!(bins.windows(2).all(|pair| pair[0].last + 1 == pair[1].first));
            assert!(bins.len() <= 56);
            let alone = bins.contains(&Bin { first: peak, last: peak });
            assert_eq!(alone, (first..=last).contains(&peak));
        }
    }
}
