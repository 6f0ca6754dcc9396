//! Random networks, written in every format and saved in every way, on a fixed seed.

use super::{gzip, read};
use netchurn_reader::{Comparison, Measures, Options};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::{BTreeMap, BTreeSet};

const VERTICES: usize = 12;
const FORMATS: usize = 7;

type Links = Vec<(usize, usize)>;

fn links() -> impl Strategy<Value = Links> {
    prop::collection::vec((1..=VERTICES, 1..=VERTICES), 1..40)
}

/// The vertices' names are `stem` and a number. Only the first two formats lose lone vertices.
fn write(links: &Links, stem: &str, format: usize) -> String {
    let each = |line: &dyn Fn(usize, usize) -> String| {
        links.iter().map(|&(a, b)| line(a, b) + "\n").collect::<String>()
    };
    let all =
        |line: &dyn Fn(usize) -> String| (1..=VERTICES).map(|v| line(v) + "\n").collect::<String>();
    let escaped = stem.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;");
    let quoted = stem.replace('"', "\"\"");
    let nodes = all(&|v| format!("<node id=\"{escaped}{v}\"/>"));
    let edges = each(&|a, b| format!("<edge source=\"{escaped}{a}\" target=\"{escaped}{b}\"/>"));
    match format {
        0 => format!("% sym\n{}", each(&|a, b| format!("{a} {b}"))),
        1 => format!(
            "Title\nw,to,from\n{}",
            each(&|a, b| format!("1,\"{quoted}{b}\",\"{quoted}{a}\""))
        ),
        2 => format!(
            "%%MatrixMarket matrix coordinate pattern general\n{VERTICES} {VERTICES} {}\n{}",
            links.len(),
            each(&|a, b| format!("{a} {b}"))
        ),
        3 => format!("*Vertices {VERTICES}\n*Arcs\n{}", each(&|a, b| format!("{a} {b}"))),
        4 => format!(
            "graph [\n{}{}]\n",
            all(&|v| format!("node [ id {v} label \"{escaped}{v}\" ]")),
            each(&|a, b| format!("edge [ source {a} target {b} ]"))
        ),
        5 => format!("<graphml><graph>\n{nodes}{edges}</graph></graphml>\n"),
        _ => format!(
            "<gexf><graph><nodes>\n{nodes}</nodes><edges>\n{edges}</edges></graph></gexf>\n"
        ),
    }
}

fn encode(text: &str, encoding: usize) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => text.into(),
        1 => marked.into(),
        2 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        4 => marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        _ => text.chars().map(|c| u8::try_from(c).unwrap_or(0x80 | c as u8)).collect(),
    }
}

/// The obvious way to count degrees.
fn counts(links: &Links, directed: bool, with_lone: bool) -> Vec<(u32, u64)> {
    let mirrored = links.iter().filter(|_| !directed).map(|&(a, b)| (b, a));
    let simple: BTreeSet<_> =
        links.iter().copied().chain(mirrored).filter(|(a, b)| a != b).collect();
    let mut counts = BTreeMap::new();
    for v in (1..=VERTICES).filter(|&v| with_lone || links.iter().any(|&(a, b)| a == v || b == v)) {
        *counts.entry(simple.iter().filter(|link| link.1 == v).count() as u32).or_default() += 1;
    }
    counts.into_iter().collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_way_of_saving_gives_the_same_degrees(
        links in links(),
        stem in "[a-zé語😀][ ,;|#%&<'\"a-zé語😀]{0,12}",
        (format, encoding) in (0..FORMATS, 0..6usize),
        end in prop::sample::select(&["\n", "\r\n", "\r"][..]),
        (directed, packed) in any::<(bool, bool)>(),
    ) {
        let file = encode(&write(&links, &stem, format).replace('\n', end), encoding);
        let options = Options { directed: Some(directed), content: None };
        let network = read(if packed { gzip(&file) } else { file }, options)?;
        prop_assert_eq!(network.counts, counts(&links, directed, format > 1));
    }

    /// A space at the end of each line keeps a row from the short cut for plain ones.
    #[test]
    fn plain_rows_are_read_as_any_others(rows in prop::collection::vec("(a|b|c|1|2|total|source){1,2}[ ,\t](a|b|1|2|target)([ ,]1| [{][}])?", 1..12), header in any::<bool>()) {
        let outcome = |end: &str| {
            let file = (if header { "source,target\n" } else { "" }).to_owned() + &rows.join(end) + end;
            read(file, Options::default()).map(|network| (network.counts, network.account))
        };
        prop_assert_eq!(outcome("\n"), outcome(" \n"));
    }

    #[test]
    fn damage_never_panics(
        links in links(),
        (format, encoding) in (0..FORMATS, 0..3usize),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..4usize, "[\\x00-\\x7f\n\"é]{0,3}"), 1..6),
    ) {
        let whole = encode(&write(&links, "é", format), encoding);
        let mut file = whole.clone();
        for (place, cut, text) in edits {
            let start = place.index(file.len() + 1);
            file.splice(start..(start + cut).min(file.len()), text.bytes());
        }
        match read(&file, Options::default()) {
            Ok(network) => {
                let snapshot = Measures::of(&network, None);
                let ends: u64 = snapshot.counts.iter().map(|&(k, count)| u64::from(k) * count).sum();
                let each = if snapshot.directed { 1 } else { 2 };
                prop_assert!(snapshot.edges.is_none_or(|edges| ends == each * edges));
                if let Ok(pair) = Comparison::of(&network, &network) {
                    prop_assert_eq!((pair.arrivals, pair.departures), (0, 0));
                }
            }
            Err(error) => prop_assert!(!error.cause.contains(char::is_control)),
        }
    }
}

/// The text is taken in chunks, whose ends must be able to fall anywhere.
#[test]
fn long_files_read_alike_at_every_alignment() {
    let links: Links = (0..4000).map(|i| (i % VERTICES + 1, i * i % 7 + 1)).collect();
    for format in [1, 4, 5] {
        let text =
            write(&links, "語😀\"", format).replace("1,\"", "\"a\nb\",\"").replace('\n', "\r\n");
        for shift in 0..40 {
            let network =
                read(encode(&(" ".repeat(shift) + &text), shift % 2 * 2), Options::default())
                    .unwrap();
            assert_eq!(network.counts, counts(&links, false, format > 1), "{format}, {shift}");
        }
        let broken = read(encode(&format!("{text}\0"), 0), Options::default()).err().unwrap();
        assert_eq!(broken.line, Some(text.lines().count() as u32 + 1));
    }
}
