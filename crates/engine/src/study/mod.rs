//! Whole runs and measurements: what the library, the command and the workers do.

pub mod batch;
pub mod curves;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod exponents;
pub mod extent;
pub mod forecast;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod history;
pub mod measure;
pub mod real_network;
pub mod sweep_point;
#[cfg(any(test, target_arch = "wasm32"))]
pub mod task;
