//! The reader's options, its account of a file, its errors and its limits.

mod account;
mod error;
pub mod limits;
mod options;
mod preview;
mod sentences;

pub use account::{Account, Encoding, Format, Separator};
pub use error::{Error, Fault, Result, quote, shorten};
pub use options::{Column, Content, Options};
pub use preview::Preview;
pub use sentences::and;
