//! The state of one page: its settings and link, its live run, its sweeps and its pins.

pub mod pins;
pub mod readout;
pub mod run;
pub mod settings;
pub mod sweep;
pub mod task;
#[cfg(test)]
mod tests;
pub mod vertex_history;
pub mod workbench;
