//! Tables whose links are not simply the first two cells of each row.

use super::{measure, read, refusal, size};
use netchurn_reader::{Column, Content, Fault, Options, Preview};

fn columns(first: u32, second: u32) -> Options {
    Options { columns: Some([first, second].map(Column::Number)), ..Options::default() }
}

/// Rows are separated by slashes.
fn check(cases: &[(&str, (u64, u64))]) {
    for &(rows, expected) in cases {
        assert_eq!(size(rows.replace('/', "\n")), expected, "{rows}");
    }
}

#[test]
fn evidence_displaces_a_column_that_looks_like_something_else() {
    check(&[
        ("3 101 102/7 102 103/12 103 101/12 103 104", (4, 4)),
        ("2020-01-02 10:00 a b/2020-01-01 11:30 b c/2020-01-03 09:00 c a", (3, 3)),
        ("0 ann bo/1 bo cy/2 cy ann/3 cy di", (4, 4)),
        ("0.5 a b/1.5 b c/0.1 c a", (3, 3)),
        ("a pp b/b pp c/c pp a", (3, 3)),
        ("t,p,q,w/20,7,8,2/40,8,9,3/60,9,7,2", (3, 3)),
        ("20 7 8 X Y/20 8 9 Y Y/40 9 7 Y X/60 9 6 Y Y/80 6 7 Y X", (4, 5)),
    ]);
}

#[test]
fn small_times_and_many_kinds_of_link_are_no_ends() {
    let ends = |row: usize| (row * 7 % 30, (row * 7 + 1 + row / 30 % 3) % 30);
    let times = (0..900).map(|row| format!("{} {} {}\n", row / 20, ends(row).0, ends(row).1));
    let kinds = (0..900).map(|row| format!("v{} kind{} v{}\n", ends(row).0, row % 41, ends(row).1));
    assert_eq!([size(times.collect::<String>()), size(kinds.collect::<String>())], [(30, 90); 2]);
}

#[test]
fn the_numbers_that_pandas_gives_to_columns_are_a_header() {
    check(&[("0,1/a,b/b,c", (3, 2)), (",0,1/0,6,7/1,5,6/2,7,5", (3, 3)), ("0,1/1,2/0,2", (3, 3))]);
}

#[test]
fn shared_values_alone_displace_nothing() {
    check(&[
        ("1 101 5/1 102 3/2 101 1/3 103 2/3 101 2", (6, 5)),
        ("101 1 5/101 2 3/102 1 4/102 3 2/103 2 1", (6, 5)),
        ("0 1 4/0 2 3/0 3 1/0 4 2", (5, 4)),
        ("ann chess 2019/bo chess 2020/cy go 2019/ann go 2021", (5, 4)),
        ("1 2 3/2 3 1/3 1 2", (3, 3)),
        ("7 3 1/17 13 5/19 1 2", (6, 3)),
        ("a x 4 2/b y 3 2/c z 1 2/c x 4 3/c y 3 5/d w 2 1/e x 5 4", (9, 7)),
        ("1 201 M F/1 202 F M/2 201 M F", (4, 3)),
    ]);
}

#[test]
fn where_no_pair_clearly_wins_the_user_is_asked() {
    for (file, pair, vertices) in [
        ("20 u1 i1\n40 u2 i2\n60 u3 i1\n80 u1 i3\n", columns(2, 3), 6),
        ("Z,1,A,11,B,12\nZ,1,B,12,C,13\nY,2,A,11,C,13\nY,2,C,13,D,14\n", columns(3, 5), 4),
        ("user,item,stars\n1,7,2\n2,7,5\n1,8,1\n", columns(1, 2), 4),
    ] {
        let error = refusal(file);
        assert_eq!((error.fault, &error.suggestions[0]), (Fault::Ambiguous, &pair), "{file}");
        assert_eq!(error.preview.unwrap().rows.len(), 4);
        assert_eq!(
            read(file, pair).unwrap().counts.iter().map(|count| count.1).sum::<u64>(),
            vertices
        );
    }
}

#[test]
fn matrices_are_read_with_or_without_names() {
    check(&[
        ("0 1 1/1 0 0/1 0 0", (3, 2)),
        ("3/0 1 1/1 0 0/1 0 0", (3, 2)),
        ("0.0e0 2.5e0 1e0/2.5e0 0.0e0 0.0e0/1e0 0.0e0 0.0e0", (3, 2)),
        (",0,1,2/0,0,1,1/1,1,0,0/2,1,0,0", (3, 2)),
        ("0,1,2/0,1,1/1,0,0/1,0,0", (3, 2)),
        ("a,0,1,1/b,1,0,0/c,1,0,0", (3, 2)),
        ("\"V1\" \"V2\" \"V3\"/\"1\" 0 1 1/\"2\" 0 0 0/\"3\" NA 0 0", (3, 2)),
        ("id;7;3;9/7;0;1;1/3;1;0;0/9;1;0;0", (3, 2)),
        ("Who knows whom,,,/,k,n,x/k,,1,1/n,1,,/x,,,", (3, 2)),
        (",a,b,c/c,1,0,0/a,0,4,0/b,0,0,0", (3, 2)),
        (",a,b,a/a,0,1,1/b,1,0,0/a,1,0,0", (3, 2)),
        (",a,b/a,FALSE,TRUE/b,TRUE,FALSE", (2, 1)),
        ("who,E1,E2,E3/ann,1,0,1/bo,0,1,1/cy,0,0,1", (6, 5)),
        (",1,2,3/1,1,0,1/2,0,1,1", (5, 4)),
        (",E1,E2/ann,1,0/bo,0,1/cy,1,1", (5, 4)),
    ]);
    let bare = "1 0 1\n0 1 1\n0 0 1\n1 0 0\n";
    assert_eq!(refusal(bare).suggestions, [Content::Matrix.into()]);
    assert_eq!(read(bare, Content::Matrix.into()).unwrap().links().unwrap().len(), 6);
}

#[test]
fn a_matrix_with_a_flaw_is_not_taken_for_links() {
    for file in ["id1,id2,id3,note\n0,1,1,x\n1,0,0,y\n1,0,0,z\n", ",U1,U2,U3\na,?,0,1\nb,0,1,1\n"] {
        assert!(refusal(file).cause.contains("looks like a matrix"), "{file}");
    }
}

#[test]
fn a_hashtag_under_a_header_is_a_link_before_an_empty_cell_too() {
    check(&[("source,target,/#owl,ann,/#fox,ann,/# a remark,,", (3, 2))]);
}

#[test]
fn a_matrix_may_be_larger_than_the_rows_that_are_sampled() {
    let row = |i: usize| {
        (0..400).map(|j| if (i + 1) % 400 == j { "1" } else { "0" }).collect::<Vec<_>>().join(" ")
            + "\n"
    };
    assert_eq!(size((0..400).map(row).collect::<String>()), (400, 400));
    let oblong = refusal((0..390).map(row).collect::<String>());
    assert_eq!(oblong.suggestions, [Options { two_mode: Some(true), ..Options::default() }]);
}

#[test]
fn a_first_line_of_counts_is_no_link_unless_it_fits_as_one() {
    check(&[
        ("3 2/0 1/0 2", (3, 2)),
        ("3 2/1 2/1 3", (3, 3)),
        ("3 2/1 2 0.5/1 3 0.5", (3, 2)),
        ("3/2/a b/a c", (3, 2)),
        ("5 5 2/2 1/3 1", (5, 2)),
        ("4/2 1/3 1/1 4", (4, 3)),
        ("9 2/1 2/1 3", (4, 3)),
    ]);
    let header = Options { header: Some(true), ..Options::default() };
    assert_eq!(measure("3 2\n1 2\n1 3\n").alternatives, [header]);
}

#[test]
fn a_zero_is_no_link_only_where_every_pair_is_listed() {
    check(&[
        ("a b 1/a c 0/b c 0", (3, 1)),
        ("from,to,knows/a,b,TRUE/b,a,FALSE/a,c,FALSE/c,a,FALSE/b,c,TRUE/c,b,TRUE", (3, 2)),
        ("u x 1/u y 0/v x 1/v y 1", (4, 3)),
        ("a b 1/b c 0/c d 0", (4, 3)),
    ]);
    assert!(measure("a b 1\nb c 0\nc d 0\n").notes.concat().contains("count as links too"));
}

#[test]
fn lists_of_neighbours_are_read_where_they_are_evident() {
    check(&[("0 1 2 3/1 2/2/3/4", (5, 4)), ("a: b c d/b: a c/c: a b/d: a", (4, 4))]);
    check(&[("0\t1,2,3/1\t0,2/2\t0,1/3\t0", (4, 4))]);
    let row = |v: usize| {
        (v + 1..v + 2 + v % 7).fold(format!("v{v} pp"), |row, to| format!("{row} v{to}"))
    };
    let long: String = (0..6000).map(|v| row(v) + "\n").collect();
    assert_eq!(size(long).1, (0..6000).map(|v| 1 + v % 7).sum::<u64>());
    assert_eq!(refusal("a b c d x\nb c\nc\nd\ne\n").suggestions, [Content::Neighbours.into()]);
    check(&[("a pp b c d/b pp c/c pd d/d pp a/b pd e", (5, 6))]);
}

#[test]
fn options_that_do_not_fit_the_file_are_refused() {
    let named = Options {
        columns: Some(["from", "dest"].map(|name| Column::Name(name.into()))),
        ..Options::default()
    };
    for (file, options, words) in [
        ("a b\nb c\n", columns(1, 3), "no column 3"),
        ("a b\nb c\n", columns(2, 2), "must differ"),
        ("from,to\na,b\n", named, "no column is named “dest”"),
        ("a 1\nb 2\n", columns(1, 2).with(&Content::Degrees.into()), "list of degrees"),
        ("*Vertices 2\n", columns(1, 2), "no columns"),
    ] {
        let error = read(file, options).err().unwrap();
        assert!(error.cause.contains(words), "{file}: {error}");
    }
}

#[test]
fn the_preview_shows_the_first_rows_as_they_were_taken() {
    let rows =
        [["w", "to", "from"], ["2", "<b>", "c"]].map(|row| row.map(String::from).to_vec()).to_vec();
    let expected = Preview {
        rows,
        header: true,
        content: Some(Content::Edges),
        columns: vec![3, 2],
        two_mode: false,
    };
    assert_eq!(measure("Title\nw,to,from\n2,<b>,c\n").preview, Some(expected));
}
