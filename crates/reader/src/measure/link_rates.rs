//! Estimates who made the new links between two snapshots: the newcomers, or vertices that were
//! already there. `docs/networks.md` derives the formulas.

use super::matching::Matching;
use crate::graph::Graph;
use libm::{exp, expm1, log};

/// The links made for each arrival, including those that came and went unseen.
#[derive(Clone, Copy)]
pub struct LinkRates {
    /// Those that a newcomer brings.
    pub c: f64,
    /// Those between old vertices, less any that vanished between them. It can be negative.
    pub internal: f64,
}

impl LinkRates {
    /// `None` if nothing arrived, or no vertex that stayed has a link. O(links).
    pub fn of(matching: &Matching, later: &Graph, directed: bool) -> Option<Self> {
        let mut stayed = vec![false; later.degrees.len()];
        matching.stayers().for_each(|place| stayed[place] = true);
        // The later links that stayers made, that join two of them, and their ends at stayers.
        let (mut made, mut among, mut ends) = (0.0, 0.0, 0.0);
        for link in &later.links {
            let [source, target] = link.ends().map(|end| f64::from(stayed[end as usize]));
            (made, among, ends) = (made + source, among + source * target, ends + source + target);
        }
        let [first, both, last, old_links, links] = [
            matching.fates().count(),
            matching.stayed(),
            stayed.len(),
            matching.links,
            later.links.len(),
        ]
        .map(|count| count as f64);
        let (loss, turnovers) = (log(first / both), log(last / both));
        // The arrivals, each weighted by the chance that a link made with it is still there, and by a
        // chance of being counted that falls steadily from 1 to `counted`.
        let lasting = |counted: f64| {
            let rise = turnovers + loss + log(counted);
            first
                * exp(-2.0 * loss)
                * turnovers
                * if rise == 0.0 { 1.0 } else { expm1(rise) / rise }
        };
        let internal = match directed {
            // A source is chosen uniformly, so this holds however targets are chosen.
            true => (made - old_links) / lasting(both / last),
            false => (among - old_links) / lasting((ends / (2.0 * links)).powi(2)),
        };
        let c = (links - old_links) / lasting(1.0) - internal;
        c.is_finite().then_some(Self { c, internal })
    }

    /// γ under the linear kernel, with an offset of 1 if links are directed. A negative `internal`
    /// counts as 0.
    pub fn gamma(self, r: f64, directed: bool) -> Option<f64> {
        let (c, internal) = (self.c, self.internal.max(0.0));
        let margin = match directed {
            true => (c + internal - r * (1.0 + r)) / (c + internal + 1.0 + r),
            false => (c * (1.0 - r) / 2.0 + internal) / (c + internal),
        };
        (r <= 1.0 && c > 0.0 && margin > 0.0).then(|| 1.0 + 1.0 / margin)
    }
}
