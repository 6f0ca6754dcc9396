//! The state of one page: its settings and link, its live run, its sweeps and its pins.

mod gathering;
mod kinds;
mod link;
pub mod lives;
pub mod pins;
pub mod readout;
pub mod session;
pub mod settings;
pub mod sweep;
#[cfg(test)]
mod tests;
pub mod workbench;
