//! The last dots of a histogram are true to the curve, and the vertices beyond them get ticks.

use super::*;
use netchurn_plot::{Figure, Mark, Probe};

fn histogram(words: &str) -> Figure {
    let mut state = page(&format!("c=4 n=2000 samples=1 picture=none {words}"));
    state.runs.advance(u64::MAX).unwrap();
    charts::on_screen(&state, ChartName::Distribution, Sheet::PRINT, 0.0)
}

fn has_dot(figure: &Figure, probe: &Probe) -> bool {
    figure
        .marks
        .iter()
        .any(|mark| matches!(mark, Mark::Disc { at, .. } if *at == (probe.x, probe.y)))
}

fn vertices(probe: &Probe) -> u64 {
    probe.cells[1].replace('\u{202f}', "").parse().unwrap()
}

/// A ratio scatters by about half of itself, so the median of 100 is known to about 7%.
#[test]
fn the_last_dot_lies_near_the_curve() {
    for r in [0.5, 0.9, 1.0] {
        let ratio = |seed| {
            let figure = histogram(&format!("r={r} seed={seed}"));
            let mut dots = figure.reading.probes.iter().filter(|probe| has_dot(&figure, probe));
            assert!(dots.clone().all(|probe| vertices(probe) >= 3));
            dots.next_back().unwrap().cells[4].parse().unwrap()
        };
        let mut ratios: Vec<f64> = (1..=100).map(ratio).collect();
        ratios.sort_by(f64::total_cmp);
        println!("r = {r}: the median ratio is {}", ratios[50]);
        assert!((1.0 / 1.5..1.5).contains(&ratios[50]), "r={r}: {}", ratios[50]);
    }
}

#[test]
fn every_vertex_has_a_dot_or_a_tick() {
    let figure = histogram("r=0 seed=1");
    let ticks = figure.marks.iter().find_map(|mark| match mark {
        Mark::Segments(ticks, _) => Some(ticks.len() as u64),
        _ => None,
    });
    let (dots, rest): (Vec<_>, Vec<_>) =
        figure.reading.probes.iter().partition(|probe| has_dot(&figure, probe));
    let [dotted, ticked] = [dots, rest].map(|bins| bins.into_iter().map(vertices).sum::<u64>());
    assert_eq!(dotted + ticked, 2000);
    // Two hubs of one degree share their tick.
    assert!(ticked > 2 && (ticked - 2..=ticked).contains(&ticks.unwrap()), "{ticked} {ticks:?}");
}
