//! Deals many items to classes at random, at a cost that grows with the classes and not the items.

use rand::SeedableRng;
use rand_distr::{Binomial, Distribution};
pub use rand_xoshiro::Xoshiro256PlusPlus as Random;

pub fn seeded() -> Random {
    Random::seed_from_u64(2006)
}

/// Items that are dealt to classes, one class after another.
pub struct Multinomial {
    /// The items and the weight that are still to be dealt.
    pub items: u64,
    pub weight: f64,
}

impl Multinomial {
    /// How many items fall to the next class.
    pub fn deal(&mut self, weight: f64, random: &mut Random) -> u64 {
        let dealt = Binomial::new(self.items, weight / self.weight)
            .map_or(self.items, |law| law.sample(random));
        self.items -= dealt;
        self.weight -= weight;
        dealt
    }
}
