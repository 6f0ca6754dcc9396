//! Caches the kernel's weight for each degree, so that it is computed once.

use crate::model::Kernel;

pub struct Weights {
    pub kernel: Kernel,
    known: Vec<f64>,
}

impl Weights {
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, known: Vec::new() }
    }

    #[inline]
    pub fn of(&mut self, degree: u32) -> f64 {
        while self.known.len() <= degree as usize {
            self.known.push(self.kernel.weight(self.known.len() as f64));
        }
        self.known[degree as usize]
    }
}
