#![allow(dead_code)] // Each test program uses its own part.

use netchurn::{Params, relax};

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

/// Holds `relax` against a table of what follows once the parameter `name` is switched on. Its columns
/// are r, c, that parameter, τ, k and p.
pub fn assert_switching_on_matches(name: &str, rows: &[Vec<&str>]) {
    for case in rows.chunk_by(|a, b| a[..4] == b[..4]) {
        let before = params(&format!("r={} c={}", case[0][0], case[0][1]));
        let after = before.with([(name, case[0][2])]).unwrap();
        let p = relax(&before, &after, case[0][3].parse().unwrap(), 300).unwrap();
        for row in case {
            let k: usize = row[4].parse().unwrap();
            assert_close(p[k], row[5].parse().unwrap(), 2e-5, &format!("{row:?}"));
        }
    }
}
