//! netchurn's charts. Each lays the series that it is given out as a [`Figure`], which Plotters draws
//! on any backend. Nothing is solved or simulated here. It is not part of netchurn's public interface.

mod area;
mod axis;
pub mod degree_by_age;
pub mod distribution;
pub mod exponent;
mod figure;
pub mod history;
mod label_placement;
mod legend;
pub mod local_slope;
mod panel;
pub mod phase;
mod rate_scale;
mod render;
mod ruler;
mod sheet;
pub mod snapshot_pair;
#[cfg(any(test, feature = "testing"))]
mod testing;
#[cfg(test)]
mod tests;
mod text;
mod theme;
pub mod vertex_history;
pub mod vertices;

pub use figure::{Figure, Mark, Point, Probe, Reading, Target};
pub use render::{FONT, SUBPIXELS, render, to_svg};
pub use ruler::Ruler;
pub use sheet::Sheet;
pub use theme::{Ink, Role};
