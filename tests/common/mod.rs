#![allow(dead_code)] // Each test program uses its own part.

use netchurn::Params;

/// Parameters from `name=value` words.
pub fn params(words: &str) -> Params {
    Params::parse(words.split_whitespace().map(|word| word.split_once('=').unwrap())).unwrap()
}

/// The rows of a CSV text, without its header.
pub fn rows(csv: &str) -> Vec<Vec<&str>> {
    csv.lines().skip(1).map(|line| line.split(',').collect()).collect()
}

pub fn assert_close(found: f64, expected: f64, relative: f64, what: &str) {
    assert!(
        (found - expected).abs() <= relative * expected.abs(),
        "{what}: {found:e}, not {expected:e}"
    );
}
