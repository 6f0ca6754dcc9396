//! Charts. Each lays its data out as a [`Figure`], which Plotters draws on any backend.

#[cfg(any(test, target_arch = "wasm32"))]
pub mod assumptions;
mod axis;
mod clearing;
pub mod distribution;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod exponent;
mod figure;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod history;
mod legend;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod life;
mod panel;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod phase;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod reasons;
mod render;
#[cfg(any(test, target_arch = "wasm32"))]
mod stretch;
#[cfg(test)]
mod tests;
mod theme;

#[cfg(any(test, target_arch = "wasm32"))]
pub use figure::Mark;
pub use figure::{Figure, Sheet};
pub use render::to_svg;
#[cfg(target_arch = "wasm32")]
pub use {
    figure::Reading,
    render::{SUBPIXELS, render},
};
