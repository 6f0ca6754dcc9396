//! The solvers against the tables in `tests/data`.

mod common;

use common::{assert_close, assert_switching_on_matches, params, rows};
use netchurn::{relax, theory};

#[test]
fn the_steady_state_matches_sixty_digit_arithmetic() {
    let rows = rows(include_str!("data/stationary.csv"));
    assert_eq!(rows.len(), 592);
    for row in rows {
        let [r, c, power, offset, arrivals, k, p] = row[..] else { panic!("{row:?}") };
        let words = format!("r={r} c={c} power={power} offset={offset} arrivals={arrivals}");
        // Asking for no more than k puts the value as near the truncation as it can be.
        let found = theory(&params(&words), k.parse().unwrap()).unwrap().pop().unwrap();
        assert_close(found, p.parse().unwrap(), 1e-9, &format!("{words} k={k}"));
    }
}

#[test]
fn the_time_dependent_solution_matches_radau_integration() {
    let rows = rows(include_str!("data/transient.csv"));
    assert_eq!(rows.len(), 64);
    for case in rows.chunk_by(|a, b| a[..4] == b[..4]) {
        let [before, after] = [0, 1].map(|i| params(&format!("r={} c={}", case[0][i], case[0][2])));
        let p = relax(&before, &after, case[0][3].parse().unwrap(), 300).unwrap();
        for row in case {
            let k: usize = row[4].parse().unwrap();
            assert_close(p[k], row[5].parse().unwrap(), 2e-5, &format!("{row:?}"));
        }
    }
}

#[test]
fn directed_links_and_repair_match_sixty_digit_arithmetic() {
    let rows = rows(include_str!("data/variants.csv"));
    assert_eq!(rows.len(), 276);
    for row in rows {
        let [r, c, power, offset, directed, repair, k, p] = row[..] else { panic!("{row:?}") };
        let words = format!(
            "r={r} c={c} power={power} offset={offset} directed={directed} repair={repair}"
        );
        let found = theory(&params(&words), k.parse().unwrap()).unwrap().pop().unwrap();
        assert_close(found, p.parse().unwrap(), 1e-9, &format!("{words} k={k}"));
    }
}

#[test]
fn switching_repair_on_matches_radau_integration() {
    let rows = rows(include_str!("data/repair-transient.csv"));
    assert_eq!(rows.len(), 29);
    assert_switching_on_matches("repair", &rows);
}

/// The first forgets its past five times slower than any rule without repair.
#[test]
fn relaxation_ends_at_the_steady_state_of_a_variant() {
    for (before, after) in [("r=1", "r=2 repair=0.7"), ("directed=true r=1", "directed=true r=0")] {
        let found = relax(&params(before), &params(after), 1000.0, 30).unwrap();
        for (found, expected) in found.into_iter().zip(theory(&params(after), 30).unwrap()) {
            assert_close(found, expected, 1e-7, after);
        }
    }
}

#[test]
fn relaxation_starts_at_one_steady_state_and_ends_at_the_other() {
    let (before, after) =
        (params("r=0 c=3"), params("r=0.8 c=7 power=0.5 offset=2 arrivals=poisson"));
    for (tau, steady) in [(0.0, &before), (1000.0, &after)] {
        let found = relax(&before, &after, tau, 30).unwrap();
        for (found, expected) in found.into_iter().zip(theory(steady, 30).unwrap()) {
            assert_close(found, expected, 1e-8, &format!("tau={tau}"));
        }
    }
}

#[test]
fn what_does_not_exist_is_refused_by_name() {
    let (fine, hub) = (params(""), params("power=1.5"));
    for (outcome, start) in [
        (theory(&hub, 10), "power must be from 0 to 1"),
        (theory(&fine, 10_000_001), "kmax must be"),
        (relax(&hub, &fine, 1.0, 10), "power must be from 0 to 1"),
        (relax(&fine, &hub, 1.0, 10), "power must be from 0 to 1"),
        (relax(&fine, &params("directed=true"), 0.0, 10), "directed must be the same"),
        (relax(&params("directed=true"), &fine, 1.0, 10), "directed must be the same"),
        (relax(&fine, &fine, f64::NAN, 10), "tau must be a number from 0 to 1000"),
        (relax(&fine, &fine, 1.0, u32::MAX), "kmax must be"),
    ] {
        assert!(outcome.unwrap_err().to_string().starts_with(start), "{start}");
    }
}

#[test]
fn the_mean_degree_relaxes_exactly_even_over_a_thousandfold_change() {
    let [before, after] =
        ["0:9;100:1", "0:99;1:1"].map(|table| params(&format!("r=0 power=0 arrivals={table}")));
    let p = relax(&before, &after, 3.0, 1000).unwrap();
    let mean: f64 = p.iter().zip(0..).map(|(p, k)| f64::from(k) * p).sum();
    assert_close(mean, 0.02 + 19.98 * (-3f64).exp(), 1e-5, "mean degree");
}

/// These degrees share their nodes. A node for each would make this call six times as slow.
#[test]
fn relaxation_is_accurate_far_out() {
    let (before, after) = (params("r=0"), params("r=0 c=100"));
    let found = relax(&before, &after, 1000.0, 100_000).unwrap();
    for (found, expected) in found.into_iter().zip(theory(&after, 100_000).unwrap()).skip(100) {
        assert_close(found, expected, 1e-3, "c=100");
    }
}

/// When removal sets in, hubs fall back from far beyond `kmax`.
#[test]
fn relaxation_does_not_depend_on_how_far_it_is_asked_for() {
    let (before, after) = (params("r=0 c=100"), params("r=2 c=1"));
    let [near, far] = [1000, 20_000].map(|kmax| relax(&before, &after, 1.5, kmax).unwrap());
    for (near, far) in near.into_iter().zip(far) {
        assert_close(near, far, 1e-3, "r=2");
    }
}
