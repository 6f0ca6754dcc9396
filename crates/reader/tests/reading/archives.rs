//! Zip archives.

use super::{gzip, measure, refusal, size, zip};
use netchurn_reader::Fault;

const PATH: &[u8] = b"a b\nb c\n";
const GML: &[u8] = b"graph [ edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]";

#[test]
fn the_one_network_is_found_among_other_files() {
    let archives: [&[(&str, &[u8])]; 6] = [
        &[("x/README.txt", b"A toy."), ("x/toy.txt", PATH), ("__MACOSX/x/._toy.txt", b"\0\0")],
        &[("toy.txt", b"See Toy"), ("toy.gml", GML), ("toy.png", b"\x89PNG")],
        &[("people.csv", b"1,Ann\n2,Bo\n3,Cy\n"), ("ties.csv", b"from,to\n1,2\n2,3\n")],
        &[
            ("nodes.csv", b"# index, name\n0,7\n1,8\n"),
            ("edges.csv", PATH),
            ("datapackage.json", b"{\"name\": 1}"),
        ],
        &[("toy.gml", GML), ("toy.net", b"*Vertices 3\n*Edges\n1 2\n2 3\n")],
        &[("toy.gz", &gzip(PATH))],
    ];
    for files in archives {
        assert_eq!(size(zip(files)), (3, 2), "{}", files[0].0);
    }
    let notes = measure(zip(archives[0])).notes;
    assert_eq!(notes[2], "Took “toy.txt” from the zip archive, and left out “README.txt”.");
}

#[test]
fn an_archive_without_one_readable_network_is_refused() {
    let whole = zip(&[("a", PATH)]);
    for (archive, words) in [
        (zip(&[("2019.txt", PATH), ("2020.txt", b"a b\n")]), "“2019.txt” and “2020.txt”"),
        (
            zip(&[("README", b"A toy."), ("links", b"a b\nb c\nd\n")]),
            "in links, this link has no target",
        ),
        (zip(&[("README", b"A toy."), ("LICENSE", b"Public domain")]), "no network"),
        (zip(&[("[Content_Types].xml", b"<Types/>")]), "save the sheet as CSV"),
        (zip(&[("inner.zip", &whole)]), "packed again"),
        (zip(&[]), "no network"),
        (whole[..whole.len() - 30].to_vec(), "damaged"),
    ] {
        let error = refusal(archive);
        assert!(error.cause.contains(words), "{words}: {error}");
    }
}

#[test]
fn no_damaged_byte_changes_the_network_in_silence() {
    let whole = zip(&[("a", PATH)]);
    for place in 4..whole.len() {
        let mut damaged = whole.clone();
        damaged[place] ^= 4;
        let outcome = super::read(damaged, Default::default());
        assert!(outcome.map_or(true, |network| network.counts == [(1, 2), (2, 1)]), "{place}");
    }
}

#[test]
fn the_limits_on_unpacking_hold() {
    let bomb = b"# nothing but a comment\n".repeat(1_000_000);
    for archive in [zip(&[("a", &bomb)]), zip(&[("a.gz", &gzip(&bomb))])] {
        let error = refusal(archive);
        assert!(error.fault == Fault::Limit && error.cause.contains("unpacked"), "{error}");
    }
}
