//! Charts. Each lays its data out as a [`Figure`], which Plotters draws on any backend.

mod axis;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod degree_by_age;
pub mod distribution;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod exponent;
mod figure;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod history;
mod label_placement;
mod legend;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod local_slope;
mod panel;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod phase;
#[cfg(any(test, target_arch = "wasm32"))]
mod rate_scale;
mod render;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod snapshot_pair;
#[cfg(test)]
mod tests;
mod theme;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod vertex_history;

#[cfg(any(test, target_arch = "wasm32"))]
pub use figure::Mark;
pub use figure::{Figure, Sheet};
pub use render::to_svg;
#[cfg(target_arch = "wasm32")]
pub use {
    figure::Reading,
    render::{SUBPIXELS, render},
};
