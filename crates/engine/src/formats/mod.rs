//! Writes the exported files.

pub mod export;
