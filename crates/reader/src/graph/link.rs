//! A link, packed into 64 bits.

/// The lower end, the higher end, and a last bit that is set if it points from the higher. Sorting
/// thus brings a link's repeats and its mirror image next to it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link(u64);

impl Link {
    #[inline]
    pub fn new(source: u32, target: u32) -> Self {
        let (low, high) = (u64::from(source.min(target)), u64::from(source.max(target)));
        Self(low << 32 | high << 1 | u64::from(source > target))
    }

    #[inline]
    pub fn undirected(self) -> Self {
        Self(self.0 & !1)
    }

    /// Its source and its target.
    #[inline]
    pub fn ends(self) -> [u32; 2] {
        let (low, high) = ((self.0 >> 32) as u32, self.0 as u32 >> 1);
        if self.0 & 1 == 0 { [low, high] } else { [high, low] }
    }

    /// Adds it to the degrees, which in a directed network are in-degrees.
    #[inline]
    pub fn count(self, directed: bool, degrees: &mut [u32]) {
        let [source, target] = self.ends();
        degrees[source as usize] += u32::from(!directed);
        degrees[target as usize] += 1;
    }
}
