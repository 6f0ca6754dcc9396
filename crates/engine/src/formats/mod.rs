//! Files in and out.

pub mod caption;
pub mod export;
