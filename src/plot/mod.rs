//! Charts. Each lays its data out as a [`Figure`], which Plotters draws on any backend.

mod axis;
pub mod distribution;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod exponent;
mod figure;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod history;
mod legend;
mod panel;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod reasons;
mod render;
#[cfg(any(test, target_arch = "wasm32"))]
mod stretch;
#[cfg(test)]
mod tests;
mod theme;

pub use figure::{Figure, Sheet};
pub use render::to_svg;
#[cfg(target_arch = "wasm32")]
pub use {
    figure::{Mark, Reading},
    render::{SUBPIXELS, render},
};
