//! Writes the exported files, and the captions that describe a run.

pub mod caption;
pub mod export;
