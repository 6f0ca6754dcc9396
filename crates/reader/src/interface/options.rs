//! The options by which a user overrules what a file says of itself.

use serde::{Deserialize, Serialize};

/// What the rows of a table stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Content {
    /// One link a row.
    #[default]
    Edges,
    /// One vertex's degree a row.
    Degrees,
    /// One degree a row, with the number of vertices that have it.
    Counts,
}

impl Content {
    pub const ALL: [Self; 3] = [Self::Edges, Self::Degrees, Self::Counts];

    /// As the option spells it.
    pub fn name(self) -> &'static str {
        ["edges", "degrees", "counts"][self as usize]
    }

    pub(crate) fn meaning(self) -> &'static str {
        ["a list of links", "a list of degrees", "a histogram"][self as usize]
    }
}

/// Whatever is left out, the file decides.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub directed: Option<bool>,
    pub content: Option<Content>,
}
