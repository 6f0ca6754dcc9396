//! The error that tells why a file was refused, and the quoting of a file's text in messages.

use super::options::Options;
use super::preview::Preview;
use serde::Serialize;
use std::collections::TryReserveError;
use std::{fmt, io};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Fault {
    /// The file breaks the rules of its format.
    Broken,
    /// It can be read, once the user says what it holds.
    Ambiguous,
    /// It is no network, or in a format that is not read.
    Foreign,
    /// It is past a limit, or past the memory that there is.
    Limit,
    /// Its bytes could not be had.
    Unreadable,
    /// Two files are no snapshots of one network.
    Mismatch,
}

/// Why a file or a pair was refused.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(
    target_arch = "wasm32",
    derive(tsify::Tsify),
    tsify(missing_as_null, rename = "Refusal")
)]
pub struct Error {
    pub fault: Fault,
    pub cause: String,
    /// Counted from 1.
    pub line: Option<u32>,
    /// Changes to the options, under each of which the file can be read.
    pub suggestions: Vec<Options>,
    /// Only a table has one.
    pub preview: Option<Box<Preview>>,
}

impl Error {
    pub(crate) fn new(fault: Fault, cause: impl Into<String>) -> Self {
        Self { fault, cause: cause.into(), line: None, suggestions: Vec::new(), preview: None }
    }

    pub(crate) fn broken(cause: impl Into<String>) -> Self {
        Self::new(Fault::Broken, cause)
    }

    /// As in: directed must be 0 or 1, not “2”.
    pub(crate) fn expected(rule: &str, found: &str) -> Self {
        Self::broken(format!("{rule}, not {}", quote(found)))
    }

    /// As in: “id” is given twice.
    pub(crate) fn about(found: &str, flaw: &str) -> Self {
        Self::broken(format!("{} {flaw}", quote(found)))
    }

    /// `what` is the format's word for a network.
    pub(crate) fn second(what: &str) -> Self {
        Self::foreign(format!("a second {what} starts here: save each in a file of its own"))
    }

    pub(crate) fn foreign(cause: impl Into<String>) -> Self {
        Self::new(Fault::Foreign, cause)
    }

    pub(crate) fn ambiguous(cause: impl Into<String>, suggestions: &[Options]) -> Self {
        Self { suggestions: suggestions.to_vec(), ..Self::new(Fault::Ambiguous, cause) }
    }

    /// The same error on `line`, unless it knows its own.
    pub(crate) fn at(self, line: u32) -> Self {
        Self { line: self.line.or(Some(line)), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(out, "line {line}: {}", self.cause),
            None => out.write_str(&self.cause),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::new(Fault::Unreadable, format!("the file could not be read: {error}"))
    }
}

impl From<TryReserveError> for Error {
    #[cold]
    fn from(_: TryReserveError) -> Self {
        Self::new(Fault::Limit, "there is not enough memory for this network")
    }
}

/// A file's text, shortened and without control characters, fit for a message on any terminal.
pub fn quote(text: &str) -> String {
    format!("“{}”", shorten(text, 40))
}

pub fn shorten(text: &str, longest: usize) -> String {
    let plain = |c: char| if c.is_control() { ' ' } else { c };
    let cut = text.chars().nth(longest).map(|_| '…');
    text.chars().take(longest).map(plain).chain(cut).collect()
}
