//! Brings simulation, theory, statistics and charts together, for the page and the command alike.

pub mod batch;
pub mod curves;
pub mod export;
pub mod forecast;
mod link;
pub mod readout;
pub mod session;
pub mod settings;
pub mod sweep;
#[cfg(test)]
mod tests;
pub mod workbench;
