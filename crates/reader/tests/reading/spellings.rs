//! One vertex under two spellings, within a file and between two.

use super::{measure, read};
use netchurn_reader::{Comparison, Error, Options};

fn loose() -> Options {
    Options { loose_ids: Some(true), ..Options::default() }
}

fn compare(before: &str, after: &str, options: &Options) -> Result<Comparison, Error> {
    Comparison::of(&read(before, options.clone())?, &read(after, options.clone())?)
}

/// A chain with shortcuts, over these vertices.
fn chain(vertices: std::ops::Range<u32>, name: impl Fn(u32) -> String) -> String {
    let links = vertices.clone().flat_map(|v| [(v, v + 1), (v, v + 3)]);
    let links = links.filter(|(_, to)| vertices.contains(to));
    links.fold("from;to\n".into(), |text, (a, b)| format!("{text}{};{}\n", name(a), name(b)))
}

#[test]
fn respelled_departures_are_counted_and_can_be_matched() {
    type Spelling = fn(u32) -> String;
    let named: Spelling = |v| format!("zoë{v}");
    let cases: [(Spelling, Spelling, u32); 4] = [
        (|v| format!("{v:03}"), |v| v.to_string(), 90),
        (|v| format!("{}{v}", if v % 3 == 0 { "Zoë" } else { "zoë" }), named, 46),
        (|v| format!("{}{v}", if v < 20 { "zoe\u{308}" } else { "zoë" }), named, 10),
        (|v| if v < 20 { format!("“zoë{v}”") } else { format!("zoë{v}") }, named, 10),
    ];
    for (earlier, later, count) in cases {
        let (before, after) = (chain(0..150, earlier), chain(10..200, later));
        let strict = compare(&before, &after, &Options::default()).unwrap();
        assert_eq!((strict.respelled, strict.departures), (count, count + 10));
        assert!(strict.spelling.unwrap().starts_with(&format!("{count} of the {}", count + 10)));
        let right = compare(&chain(0..150, later), &after, &Options::default()).unwrap();
        assert_eq!((right.departures, &right.spelling), (10, &None));
        assert_eq!(compare(&before, &after, &loose()).unwrap(), right);
    }
}

#[test]
fn a_refusal_names_the_spelling() {
    let labelled = |names: [&str; 4]| {
        let id =
            |name: &str| names.iter().position(|own| own.eq_ignore_ascii_case(name)).unwrap() + 1;
        let [a, b, c, d] = names;
        format!(
            "*Vertices 4\n1 {a}\n2 {b}\n3 {c}\n4 {d}\n*Edges\n{} {}\n{} {}\n",
            id("a"),
            id("b"),
            id("c"),
            id("d")
        )
    };
    for (before, after, example) in [
        (chain(0..9, |v| format!("{v}.0")), chain(0..9, |v| v.to_string()), "“0.0” and “0”"),
        (labelled(["a", "b", "c", "d"]), labelled(["A", "C", "B", "D"]), "“a” and “A”"),
    ] {
        let error = compare(&before, &after, &Options::default()).unwrap_err();
        assert!(error.cause.contains(example) && error.suggestions == [loose()], "{error}");
        assert_eq!(compare(&before, &after, &loose()).unwrap().persistence, Some(1.0));
    }
}

#[test]
fn a_refusal_names_links_that_are_turned_round() {
    let directed = Options { directed: Some(true), ..Options::default() };
    let plain = chain(0..99, |v| v.to_string());
    // With links that run both ways, a quarter would persist as they are.
    let mutual = (0..30).fold(plain.clone(), |text, v| format!("{text}{};{v}\n", v + 1));
    for before in [plain, mutual] {
        let error = compare(&before, &before.replace("from;to", "to;from"), &directed).unwrap_err();
        assert!(error.cause.contains("the other way round"), "{error}");
        assert!(compare(&before, &before, &directed).is_ok());
    }
}

#[test]
fn the_account_names_two_spellings_in_one_file() {
    let file = "Ann bo\nANN cy\nbo Zoë\ncy Zoe\u{308}\nAnn ANN\n";
    let strict = measure(file);
    let told = "2 ids differ from another only in spelling: “Ann” and “ANN”; “Zoë” and “Zoe\u{308}”, in two encodings.";
    assert_eq!((strict.vertices, &strict.alternatives[..]), (6, &[loose()][..]));
    assert!(strict.notes.concat().contains(told), "{:?}", strict.notes);
    let merged = read(file, loose()).unwrap();
    assert_eq!((&merged.counts[..], merged.account.loops), (&[(2, 4)][..], 1));
    assert!(merged.notes().concat().contains(&format!("{told} They were merged.")));
    let two_mode = Options { two_mode: Some(true), ..loose() };
    assert_eq!(read("1 01\n2 1\n", two_mode).unwrap().vertices, 3);
}
