use super::*;
use netchurn_plot::{Mark, Sheet};

fn bench(words: &str) -> Workbench {
    let mut bench = Workbench::new(Settings::for_page(8).unwrap());
    change(&mut bench, words, false);
    bench
}

fn change(bench: &mut Workbench, words: &str, keep: bool) {
    let pairs: Vec<_> = words.split(' ').map(|word| word.split_once('=').unwrap()).collect();
    bench.apply(&pairs, keep).unwrap();
}

fn pin_finished(bench: &mut Workbench, words: &str) {
    change(bench, words, false);
    bench.advance(u64::MAX).unwrap();
    bench.pin().unwrap();
}

#[test]
fn every_pin_is_named_where_no_line_crosses_the_name() {
    let mut bench = bench("n=3000 samples=1 seed=1");
    for r in ["0", "0.5", "0.9", "0.2", "0.7", "1"] {
        pin_finished(&mut bench, &format!("r={r}"));
        for words in
            ["axes=loglog form=binned", "axes=semilog form=cumulative", "axes=linear form=raw"]
        {
            change(&mut bench, words, false);
            for (width, height) in [(370.0, 250.0), (940.0, 560.0)] {
                let sheet = Sheet { width, height, em: 14.0, dark: false };
                let marks = bench.figure(ChartName::Distribution, sheet, 0.0).marks;
                let names = marks.iter().filter_map(|mark| match mark {
                    Mark::Text { at, text, .. } if text.starts_with("r = ") => Some((*at, text)),
                    _ => None,
                });
                assert_eq!(names.clone().count(), bench.settings.pins.len(), "{words}");
                for ((x, y), text) in names {
                    let end = x + 5.0 * text.chars().count() as f64;
                    let crosses = |ends: &[(f64, f64)]| {
                        (0..=20).map(|i| f64::from(i) / 20.0).any(|t| {
                            let along = |a: f64, b: f64| a + t * (b - a);
                            (x..end).contains(&along(ends[0].0, ends[1].0))
                                && (along(ends[0].1, ends[1].1) - y).abs() < 6.0
                        })
                    };
                    let crossed = |mark: &Mark| matches!(mark, Mark::Line(line, _) if line.len() > 5 && line.windows(2).any(crosses));
                    assert!(!marks.iter().any(crossed), "{text} with {words}");
                }
            }
        }
    }
}

#[test]
fn a_pin_leaves_with_all_the_dots_of_its_run_and_is_labelled_by_what_differs() {
    let mut bench = bench("r=0.5 c=3 n=500 samples=3 seed=1");
    bench.pin().unwrap();
    bench.advance(u64::MAX).unwrap();
    pin_finished(&mut bench, "r=0.25 power=2");
    assert_eq!(bench.settings.pins[1].dots.total(), 1500.0);
    assert_eq!(
        bench.pin_labels(),
        ["r = 0.25, power = 2, no power law", "r = 0.5, power = 1, γ = 5"]
    );
    bench.unpin(0);
    change(&mut bench, "hide=true", false);
    assert_eq!(bench.pin_labels(), ["r = 0.5"]);
}

#[test]
fn a_pin_of_a_kept_network_has_the_curve_of_that_moment() {
    let mut bench = bench("r=0 n=20000 samples=1 seed=1");
    bench.advance(u64::MAX).unwrap();
    change(&mut bench, "r=1", true);
    bench.advance(6000).unwrap();
    bench.pin().unwrap();
    assert_eq!(bench.pin_labels(), ["r = 1, after 0.3 turnovers"]);
    let mean = |binned: &netchurn_plot::distribution::Binned| {
        binned.bins.iter().map(|(bin, weight)| bin.centre() * weight).sum::<f64>() / binned.total()
    };
    // It relaxes from 20 to 10 at rate 2.
    let (pin, expected) = (&bench.settings.pins[0], 10.0 + 10.0 * (-0.6f64).exp());
    for binned in [&pin.dots, &pin.moment.as_ref().unwrap().curve] {
        assert!((mean(binned) / expected - 1.0).abs() < 0.03, "{}", mean(binned));
    }
}

#[test]
fn a_seventeenth_pin_is_refused_and_costs_no_other() {
    let mut bench = bench("n=10");
    for c in 1..=17 {
        change(&mut bench, &format!("c={c}"), false);
        assert_eq!(bench.pin().is_ok(), c <= 16);
    }
    assert_eq!(bench.settings.pins[0].params.c, 1);
}

#[test]
fn fast_steps_lose_no_change_of_a_followed_vertex() {
    let mut bench = bench("view=network r=0 c=2 seed=1");
    bench.follow_vertex(Some(3));
    bench.advance(1000).unwrap();
    let course = &bench.histories.followed.as_ref().unwrap().course;
    assert!(course.len() > 5 && course.windows(2).all(|pair| pair[1].1 - pair[0].1 <= 1.0));
}

#[test]
fn a_real_network_lives_on_along_the_curve_from_its_own_histogram_and_is_never_pinned() {
    let mut bench = bench("r=1 c=3 seed=1 view=real");
    let pair = netchurn_engine::study::real_network::SnapshotPair {
        growth: 0.5,
        loss: 0.1,
        point: Some([0.17, 2.3, 2.0, 1e9]),
        left: vec![[0.0, 5.0, 5.0], [2.0, 9.0, 0.0]],
        gained: vec![[2.0, 0.0, 0.0]],
    };
    let counts = vec![(2, 15_000), (30, 5000)];
    let (name, pair) = ("Two humps".into(), Some(pair));
    bench.show_real(Some(real::Dataset {
        name,
        directed: false,
        holds_zero: false,
        counts,
        fit: None,
        pair,
    }));
    for chart in
        [ChartName::Distribution, ChartName::Departures, ChartName::Gains, ChartName::Exponent]
    {
        bench
            .printed(chart, Print { sheet: Sheet::PRINT, caption: true, ratios: true })
            .assert_sound();
    }
    assert_eq!(bench.matching_c().unwrap().0, 9);
    let real::Awakening { dropped, crowded, small } = bench.awaken(None).unwrap();
    assert!(dropped < 600 && !crowded && !small);
    change(&mut bench, "view=distribution", false);
    for _ in 0..2 {
        assert_eq!(bench.run().shown().unwrap().highest_degree(), 30);
        bench.advance(10_000).unwrap();
        let run = bench.run();
        while !run.follow() {}
        let dots = run.shown().unwrap();
        let distance =
            |p: &[f64]| 1.0 - (0..).zip(p).map(|(k, p)| p.min(dots.share(k))).sum::<f64>();
        assert!(distance(&run.forecast().probabilities(200).unwrap()) < 0.025);
        assert!(distance(&run.forecast().steady().unwrap().curve(200).p) > 0.1);
        assert!(bench.pin().is_err());
        bench.reset();
    }
    change(&mut bench, "r=0.5", false);
    assert_eq!(bench.origin_name(), None);
}

#[test]
fn a_link_brings_its_own_pins_and_leaves_the_same_run_going() {
    let mut bench = bench("n=500 samples=1 seed=1");
    let unpinned = bench.settings.clone();
    pin_finished(&mut bench, "r=0.5");
    let link = bench.settings.link(&unpinned);
    bench.replace(unpinned.clone());
    assert!(bench.pin_labels().is_empty() && bench.run().stop().is_some());
    bench.replace(unpinned.open(&link).0);
    assert_eq!(bench.pin_labels(), ["r = 0.5, γ = 5"]);
}

#[test]
fn a_chart_too_small_for_its_pins_names_still_shows_their_dots() {
    let mut bench = bench("n=300 samples=1 seed=1");
    for c in 1..=9 {
        pin_finished(&mut bench, &format!("c={c} offset={c} power=0.{c}"));
    }
    let sheet = Sheet { width: 400.0, height: 170.0, em: 14.0, dark: false };
    let figure = bench.figure(ChartName::Distribution, sheet, 0.0);
    figure.assert_sound();
    assert!(figure.marks.iter().filter(|mark| matches!(mark, Mark::Disc { .. })).count() > 50);
}
