//! Tables that are read on a guess, and look like something else.

use super::{measure, read};
use netchurn_reader::{Content, Options};

#[test]
fn an_odd_guess_is_told_with_the_other_reading() {
    const FORM: &str = "Timestamp,Your name,Who do you study with?\n\
        2024/01/15 10:23:11,Ann,Bo\n2024/01/15 10:24:50,Bo,Cy\n2024/01/15 10:31:02,Cy,Ann\n";
    for (file, words, vertices) in [
        (FORM, "dates or times", Some(3)),
        ("Student,Friend\nAnn,Bo\nBo,Cy\n", "may be a header", Some(3)),
        (
            "Date,Temperature,Rain\n2024-01-01,3,0\n2024-01-02,5,3\n2024-01-03,3,2\n",
            "measurements",
            None,
        ),
        ("3.5 0.2\n1.5 0.4\n2.5 0.2\n", "measurements", None),
        ("ann paris\nbo rome\ncy oslo\n", "stands alone", None),
    ] {
        let found = measure(file);
        assert!(
            found.doubt.as_ref().is_some_and(|doubt| doubt.contains(words)),
            "{file}: {:?}",
            found.notes
        );
        assert_eq!(found.notes.last(), found.doubt.as_ref());
        if let Some(vertices) = vertices {
            let other = read(file, found.alternatives[0].clone()).unwrap();
            assert_eq!((other.vertices, other.account.doubt), (vertices, None), "{file}");
        }
    }
}

#[test]
fn what_is_declared_or_looks_like_a_network_is_not_doubted() {
    for file in [
        "a b\nb c\nx y\n",
        "source,target\na,b\nc,d\ne,f\n",
        "# undirected\na b\nc d\ne f\n",
        "9 8\n1 2\n2 3\n",
    ] {
        assert_eq!(measure(file).doubt, None, "{file}");
    }
    let chosen = Options { header: Some(false), ..Content::Edges.into() };
    assert_eq!(read("a b\nc d\ne f\n", chosen).unwrap().account.doubt, None);
}
