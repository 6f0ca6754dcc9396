//! A table's first rows and how they were taken, for the page to show.

use super::options::Content;
use serde::Serialize;

/// The cells are the file's, and never markup.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    /// At most 6 rows of 30 cells, each cut to 40 characters.
    pub rows: Vec<Vec<String>>,
    /// Whether the first of these rows names the columns.
    pub header: bool,
    /// Missing where a refusal came before it was decided.
    pub content: Option<Content>,
    /// Those that are read, counted from 1: two, or one of degrees, or none of a matrix.
    pub columns: Vec<usize>,
    pub two_mode: bool,
}
