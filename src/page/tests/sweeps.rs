//! The order and the memory of sweeps.

use super::*;
use crate::stats::Exponent;

fn sweep(bench: &mut Workbench) -> Vec<Task> {
    let unfinished = |bench: &Workbench| {
        let status = bench.sweeps.present.status();
        status.done < status.total
    };
    std::iter::from_fn(|| unfinished(bench).then(|| do_job(bench).unwrap())).collect()
}

#[test]
fn a_sweep_is_rough_everywhere_then_at_its_own_r_and_then_from_the_top() {
    let mut bench = bench("view=exponent r=0.4 c=40 n=2500 samples=3 seed=1");
    let tasks = sweep(&mut bench);
    let (rough, full) = tasks.split_at(14 * 4);
    assert!(rough.iter().all(|task| task.params.n == 1250) && full.len() == 14 * 3);
    assert!(full[..3].iter().all(|task| task.params.r == 0.4));
    for index in 0..3 {
        let rates = full[3..].iter().filter(|task| task.index == index).map(|task| task.params.r);
        assert!(rates.is_sorted_by(|a, b| a > b));
    }
    assert_eq!(full[3].params.r, 0.998);
    assert!(bench.sweeps.present.rows().iter().all(|(row, rough)| row.samples == 3 && !rough));
    bench.sweeps.present.extend();
    assert_eq!(bench.sweeps.present.status().total, 14 * 6);
}

#[test]
fn results_in_any_order_give_measure_exponent() {
    let words = "r=0.3 offset=2 n=600 samples=5 seed=4";
    let mut bench = bench(&format!("view=exponent {words}"));
    let jobs: Vec<_> = std::iter::from_fn(|| bench.next_job(f64::INFINITY)).collect();
    for (id, task) in jobs.into_iter().rev() {
        bench.take_back(id, Some(outcome(&task)));
    }
    let margin = bench.sweeps.present.point(0.3).unwrap().row().margin.unwrap();
    assert_eq!(Exponent::from_margin(margin), crate::measure_exponent(&params(words)).unwrap());
}

#[test]
fn points_survive_a_visit_elsewhere() {
    let mut bench = bench("view=exponent r=0.123 n=300 c=2 samples=2 seed=1");
    assert_eq!(sweep(&mut bench).len(), 30);
    let rows = bench.sweeps.present.rows();
    bench.apply(&pairs("view=distribution r=1 power=0 n=500"), false).unwrap();
    bench.apply(&pairs("view=exponent r=0.5 c=3 power=1 n=300"), false).unwrap();
    assert_eq!(bench.sweeps.present.status().done, 0);
    bench.apply(&pairs("c=2"), false).unwrap();
    assert_eq!((sweep(&mut bench).len(), bench.sweeps.present.rows()), (0, rows));
}
