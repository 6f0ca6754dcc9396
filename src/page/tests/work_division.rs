//! True dots, and runs that workers share.

use super::*;
use crate::page::run::Source;
use crate::page::task::Purpose;
use netchurn_engine::study::batch::tally;

/// How many standard deviations the count of vertices with over three times the mean degree lies
/// above the curve's. That is where a network remembers its start the longest.
fn excess(bench: &mut Workbench, tally: &crate::Tally) -> f64 {
    let first = (3.0 * bench.settings().params.rule().mean_degree()) as usize;
    let below: f64 = bench.run().forecast().probabilities(first - 1).unwrap().iter().sum();
    let expected = (1.0 - below) * tally.vertices as f64;
    (tally.counts.iter().skip(first).sum::<u64>() as f64 - expected) / expected.sqrt()
}

#[test]
fn the_solid_dots_are_true_and_never_thin_out_while_the_faint_ones_are_false() {
    for r in [0.0, 0.5, 0.7, 0.9, 0.99] {
        let mut bench = bench(&format!("r={r} n=20000 samples=3 seed=1"));
        while !bench.run().prime().unwrap() {}
        let (mut size, mut worst_faint) = (0, 0.0f64);
        for frame in 0.. {
            let (shown, faint) = (bench.run().shown().unwrap(), bench.run().faint());
            assert!(shown.vertices >= size && excess(&mut bench, &shown).abs() < 4.0, "r={r}");
            size = shown.vertices;
            worst_faint =
                faint.map_or(worst_faint, |faint| worst_faint.max(excess(&mut bench, &faint)));
            if bench.run().advance(1500).unwrap() == 0 {
                break;
            }
            if frame % 100 == 20 {
                do_job(&mut bench);
            }
        }
        assert!(size == 60_000 && (r < 0.9 || worst_faint > 10.0), "r={r}: {size} {worst_faint}");
    }
}

#[test]
fn any_number_of_workers_ends_where_simulate_does_and_on_its_last_network() {
    for (words, workers) in [("r=0.9", 0), ("r=0.9", 1), ("r=0.3", 3), ("r=1.5", 2), ("r=1 c=3", 9)]
    {
        let words = format!("{words} n=9000 samples=7 seed=2");
        let (mut bench, mut out) = (bench(&words), Vec::new());
        while bench.run().stop().is_none() {
            // The newest job comes back first.
            if let Some((id, task)) = out.pop() {
                bench.take_back(id, Some(outcome(&task)));
            }
            let free = workers - out.len();
            out.extend(std::iter::from_fn(|| bench.next_job(f64::INFINITY)).take(free));
            bench.run().advance(5000).unwrap();
        }
        assert_eq!(bench.run().shown().unwrap(), simulate(&params(&words)).unwrap());
        let last = netchurn_engine::sim::Sample::complete(&params(&words), 6, drop).unwrap();
        assert_eq!(tally(bench.run().sample().network()), tally(last.network()), "{words}");
    }
}

#[test]
fn a_forming_network_is_not_upstaged_until_it_is_finished() {
    let mut bench = bench("r=0.2 n=20000 samples=5 seed=1");
    assert_eq!(std::iter::from_fn(|| do_job(&mut bench)).count(), 3);
    bench.run().advance(5000).unwrap();
    assert_eq!(bench.run().source(), Some(Source::Live));
    assert!(bench.pace() < 20_000.0);
    bench.apply(&pairs("speed=max"), false).unwrap();
    assert_eq!(bench.run().shown().unwrap().vertices, 60_000);
}

#[test]
fn at_a_chosen_speed_there_is_only_the_live_network() {
    let mut bench = bench("r=0.99 n=20000 seed=1 speed=1000");
    assert!(bench.run().prime().unwrap() && do_job(&mut bench).is_none());
    bench.run().advance(30_000).unwrap();
    assert!(bench.run().shown().is_none() && bench.run().faint().is_some());
    let refusal = bench.write(FileName::Histogram, &mut Vec::new()).unwrap_err();
    assert!(refusal.to_string().starts_with("No network has settled"));
}

#[test]
fn a_change_makes_work_stale_and_its_result_is_dropped() {
    let mut bench = bench("r=0.9 n=20000 seed=1");
    let (id, task) = bench.next_job(f64::INFINITY).unwrap();
    assert_eq!((task.purpose, task.params.n), (Purpose::Rung, 5000));
    bench.reset();
    assert!(bench.wants(id));
    bench.apply(&pairs("r=0.95"), false).unwrap();
    assert!(!bench.wants(id));
    bench.take_back(id, Some(outcome(&task)));
    assert_eq!(bench.run().shown(), None);
}

#[test]
fn jobs_fit_the_memory_that_is_left_but_a_sweep_gets_one_worker() {
    let mut bench = bench("r=0.99 n=1e6 seed=1");
    let sizes: Vec<u32> =
        std::iter::from_fn(|| bench.next_job(2e7)).map(|job| job.1.params.n).collect();
    assert_eq!(sizes, [3906, 15_625, 62_500]);
    let mut bench = super::bench("view=exponent");
    assert_eq!(std::iter::from_fn(|| bench.next_job(0.0)).count(), 1);
}
