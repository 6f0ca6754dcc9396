//! Whole runs and measurements: what the library, the command and the workers do.

pub mod batch;
pub mod curves;
pub mod extent;
pub mod forecast;
pub mod history;
pub mod measure;
