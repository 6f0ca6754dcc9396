//! Measures the margin 1/(γ − 1) from how degrees grow between two looks at a network. It holds for
//! every linear kernel, and is told nothing of the rule.

/// Sums over successive looks at one network.
#[derive(Default)]
pub struct GrowthLooks {
    /// The id and degree of each vertex at the last look.
    earlier: Vec<(u64, u32)>,
    /// ln of the factor by which a link multiplies, and of that by which the old are thinned out.
    /// Each pair of looks counts by the vertices that it has in common.
    gain: f64,
    dilution: f64,
}

impl GrowthLooks {
    /// Ids must rise with time, and the vertices that stay must keep their order. O(vertices).
    pub fn look(&mut self, vertices: impl Iterator<Item = (u64, u32)>) {
        let earlier = std::mem::replace(&mut self.earlier, vertices.collect());
        let newest = earlier.iter().map(|vertex| vertex.0).max();
        let stayed = self.earlier.iter().filter(|vertex| Some(vertex.0) <= newest);
        let mut earlier = earlier.into_iter();
        let pairs = stayed.filter_map(|&(id, later)| {
            earlier.find(|vertex| vertex.0 == id).map(|(_, k)| (f64::from(k), f64::from(later)))
        });

        // The later degree against the earlier, whose noise has a variance of about k + 1.
        let [mut both, mut sum, mut x, mut y, mut xx, mut xy] = [0.0; 6];
        for (k, later) in pairs {
            let weight = 1.0 / (k + 1.0);
            (both, sum) = (both + 1.0, sum + weight);
            (x, y) = (x + weight * k, y + weight * later);
            (xx, xy) = (xx + weight * k * k, xy + weight * k * later);
        }
        let spread = xx - x * x / sum;
        let gain = libm::log((xy - x * y / sum) / spread);
        if spread > 1e-9 * xx && gain.is_finite() {
            self.gain += both * gain;
            self.dilution += both * libm::log(self.earlier.len() as f64 / both);
        }
    }

    /// `None` unless two looks had vertices of different degrees in common.
    pub fn margin(&self) -> Option<f64> {
        Some(self.gain / self.dilution).filter(|margin| margin.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_recovers_a_planted_rate_whatever_the_intercept() {
        // Every other vertex leaves, degrees double and gain 5, and the size doubles.
        let mut looks = GrowthLooks::default();
        looks.look((0..100).map(|id| (id, id as u32 % 7)));
        assert_eq!(looks.margin(), None);
        let stayed = (0..100).step_by(2).map(|id| (id, 2 * (id as u32 % 7) + 5));
        looks.look((100..175).map(|id| (id, 1)).chain(stayed).chain((175..250).map(|id| (id, 9))));
        assert!((looks.margin().unwrap() - 0.5).abs() < 1e-12);
    }
}
