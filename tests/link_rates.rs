//! What two snapshots tell of who made the new links.

use netchurn_engine::model::testing::params;
use netchurn_engine::sim::{self, Sample};
use netchurn_engine::stats::Interval;
use netchurn_reader::{Comparison, Content, Network, Options};
use std::fmt::Write;

fn read(text: &str, directed: bool) -> Network {
    let (directed, content) = (Some(directed), Some(Content::Neighbours));
    let options = Options { directed, content, header: Some(false), ..Options::default() };
    netchurn_reader::read(&mut text.as_bytes(), options).unwrap()
}

/// Lists of neighbours, which keep the isolated vertices.
fn snapshot(network: &sim::Network) -> Network {
    let mut text = String::new();
    network.edges().for_each(|(maker, target)| writeln!(text, "{maker} {target}").unwrap());
    network.members().for_each(|vertex| writeln!(text, "{}", vertex.id).unwrap());
    read(&text, network.rule().directed)
}

/// A settled network, against itself so many turnovers later.
fn pair(words: &str, gap: f64, index: u32) -> Comparison {
    let params = params(&format!("n=3000 {words} seed=1"));
    let mut sample = Sample::complete(&params, index, drop).unwrap();
    let before = snapshot(sample.network());
    sample.keep(&params.rule(), 100_000);
    while sample.phase_tau() < gap {
        sample.advance(20).unwrap();
    }
    Comparison::of(&before, &snapshot(sample.network())).unwrap()
}

#[test]
fn simulated_pairs_give_back_c_and_internal() {
    for (words, gap) in [
        ("r=0 c=3 internal=0", 0.5),
        ("r=0.5 c=4 internal=0", 1.0),
        ("r=1 c=4 internal=0", 0.3),
        ("r=0 c=4 internal=1", 0.7),
        ("r=0.5 c=4 internal=2", 0.1),
        ("r=0.5 c=4 internal=2", 1.0),
        ("r=0.8 c=2 internal=3", 0.3),
        ("r=1 c=6 internal=0.5 arrivals=poisson", 0.8),
        ("r=1.3 c=4 internal=2", 0.4),
        ("directed=true r=0.5 c=3 internal=0", 0.5),
        ("directed=true r=0 c=3 internal=1", 1.0),
        ("directed=true r=0.5 c=2 internal=2", 1.0),
        ("directed=true r=1 c=3 internal=2 offset=4", 0.3),
        ("directed=true r=1 c=3 internal=2 power=0", 0.8),
    ] {
        let rule = params(words).rule();
        let pairs: Vec<Comparison> = (0..10).map(|index| pair(words, gap, index)).collect();
        let recovers = |exact: f64, value: fn(&Comparison) -> Option<f64>| {
            let values: Vec<f64> = pairs.iter().map(|pair| value(pair).unwrap()).collect();
            let Interval { mean, low, high } = Interval::of(&values).unwrap();
            // Twice the 95% interval is between four and five standard errors.
            assert!(
                (mean - exact).abs() <= high - low + 1e-9 && high - low <= 0.1 * rule.links(),
                "{words} over {gap}: {low} to {high}, not {exact}"
            );
        };
        recovers(rule.c(), |pair| pair.c);
        recovers(rule.internal, |pair| pair.internal);
        assert!(pairs.iter().all(|pair| pair.links_dropped == 0));
    }
}

#[test]
fn gamma_is_that_of_the_measured_rule() {
    for words in
        ["r=0.5 c=3 internal=2", "r=1 c=3 internal=1", "r=0.7 c=3 internal=1 directed=true"]
    {
        let found = pair(words, 0.5, 0);
        let [r, c, internal] = [found.r, found.c, found.internal].map(Option::unwrap);
        // A table of arrivals can have any mean.
        let measured = format!("{words} r={r} internal={internal} arrivals=0:{};10:{c}", 10.0 - c);
        let exact = params(&measured).rule().describe().gamma().unwrap();
        assert!((found.gamma_internal.unwrap() / exact - 1.0).abs() < 1e-9, "{words}");
    }
    assert_eq!(pair("r=1.3 c=3 internal=1", 0.5, 0).gamma_internal, None);
}

#[test]
fn dropped_links_are_counted_and_can_make_internal_negative() {
    let before = read("a b c d\nb c d\ne a\n", false);
    let found = Comparison::of(&before, &read("a b c\nb d\nf a b\ng a\n", false)).unwrap();
    assert_eq!(found.links_dropped, 2);
    assert!(found.internal.unwrap() < 0.0);
    assert!((found.gamma_internal.unwrap() - found.gamma_paper.unwrap()).abs() < 1e-12);
}
