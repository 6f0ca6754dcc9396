//! Networks whose vertices both arrive and leave: a simulator, and the exact theory to hold it to.
//!
//! The model is that of Moore, Ghoshal and Newman, Phys. Rev. E 74, 036121 (2006). Each step adds
//! a vertex with c links, chosen by an attachment kernel, and removes r random vertices.
//!
//! ```
//! let params = netchurn::Params::parse([("r", "0.5"), ("n", "20000"), ("seed", "1")])?;
//! let measured = netchurn::simulate(&params)?;
//! let exact = netchurn::theory(&params, 10)?;
//! assert!((measured.counts[10] as f64 / 20_000.0 - exact[10]).abs() < 0.01);
//! # Ok::<(), netchurn::Error>(())
//! ```

#![warn(missing_docs)]

mod api;
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub mod cli;
// Natively the page is built only to be tested, and without `web`, which calls much of it.
#[cfg(any(test, target_arch = "wasm32"))]
#[cfg_attr(test, allow(dead_code, unused_imports))]
mod page;
#[cfg(target_arch = "wasm32")]
mod web;

pub use api::{Params, measure_exponent, relax, simulate, theory};
pub use netchurn_engine::model::Error;
pub use netchurn_engine::stats::{Exponent, Tally};
pub use netchurn_engine::theory::paper;
