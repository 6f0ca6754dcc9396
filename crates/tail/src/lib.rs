//! The usual power-law fit to a histogram's tail: exact discrete maximum likelihood, from the
//! cut-off that minimises the Kolmogorov–Smirnov distance (Clauset, Shalizi and Newman, SIAM
//! Review 51, 661, 2009). Not part of netchurn's public interface.
//!
//! A histogram is a list of (degree, count), with rising degrees from 1 up and no count of zero.

mod fit;
mod zeta;

pub use fit::Fit;
pub use zeta::scaled_zeta;
