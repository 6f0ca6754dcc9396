//! The paper's closed forms against the solver, with which they share no code.

mod common;

use common::{assert_close, params};
use netchurn::{paper, theory};

/// Compares every representable probability from degree `first`, at widening intervals.
fn compare(words: &str, first: u32, closed_form: impl Fn(u32) -> f64) {
    let p = theory(&params(words), 1000).unwrap();
    let degrees = std::iter::successors(Some(first), |k| Some(k + 1 + k / 8));
    for k in degrees.take_while(|&k| k <= 1000 && p[k as usize] > 1e-290) {
        assert_close(closed_form(k), p[k as usize], 1e-9, &format!("{words} k={k}"));
    }
}

fn moment(words: &str, power: i32) -> f64 {
    let p = theory(&params(words), 100_000).unwrap();
    p.iter().zip(0..).map(|(p, k)| f64::from(k).powi(power) * p).sum()
}

#[test]
fn the_distributions_agree() {
    for c in [1, 10, 100] {
        compare(&format!("r=1 power=0 c={c}"), 0, |k| paper::uniform(c, k));
        compare(&format!("r=1 power=0 c={c} arrivals=poisson"), 0, |k| paper::poisson(c, k));
        compare(&format!("r=1 c={c}"), c, |k| paper::constant_size(c, k));
        for r in [0.0, 0.01, 0.5, 0.9, 0.9999] {
            compare(&format!("r={r} c={c}"), c, |k| paper::growing(r, c, k));
        }
        let (m, yule) = (f64::from(c), |k: f64| k * (k + 1.0) * (k + 2.0));
        compare(&format!("r=0 c={c}"), c, |k| 2.0 * m * (m + 1.0) / yule(k.into()));
    }
}

#[test]
fn the_moments_agree() {
    for (r, kernel) in [(0.0, "power=0"), (0.3, "power=0.6"), (0.7, "offset=2"), (2.0, "")] {
        assert_close(
            paper::mean_degree(r, 10),
            moment(&format!("r={r} {kernel}"), 1),
            1e-9,
            kernel,
        );
    }
    assert_close(paper::uniform_variance(10), moment("r=1 power=0", 2) - 100.0, 1e-9, "variance");
}

#[test]
fn the_tails_are_approached() {
    let last = |words, k| theory(&params(words), k).unwrap().pop().unwrap();
    assert_close(paper::uniform_tail(2, 150), last("r=1 power=0 c=2", 150), 0.01, "uniform");
    assert_close(paper::constant_size_tail(10, 90_000), last("r=1", 90_000), 0.005, "stretched");
    assert_close(paper::growing_tail(0.5, 10, 1_000_000), last("r=0.5", 1_000_000), 1e-4, "power");
    assert_eq!(paper::gamma(0.5), 5.0);
}

#[test]
fn outside_its_range_a_form_gives_no_number() {
    assert!(paper::constant_size(10, 5).is_nan() && paper::growing(0.5, 10, 5).is_nan());
    assert!(paper::gamma(1.0).is_nan() && paper::growing(1.5, 10, 20).is_nan());
}
