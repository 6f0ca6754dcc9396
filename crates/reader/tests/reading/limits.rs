//! Files past the limits. Those here have no end, so only a refusal can stop them.

use super::{gzip, refusal};
use netchurn_reader::{Fault, Options};
use std::io::{self, Read};

struct Endless<'a>(std::iter::Cycle<std::slice::Iter<'a, u8>>);

impl Read for Endless<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        buffer.iter_mut().zip(&mut self.0).for_each(|(place, byte)| *place = *byte);
        Ok(buffer.len())
    }
}

#[test]
fn endless_files_are_stopped() {
    let bomb = gzip(&b"a b\n".repeat(250_000));
    for (start, repeated, words) in [
        ("", &bomb[..], "unpacked"),
        ("a b\n", b"c", "one line"),
        ("a,b\nb,c\n\"", b"c,d\n", "one line"),
        ("a,b\nb,c\n", &[&[b','; 2_000_000][..], b"\n"].concat(), "cells"),
        ("graph [ ", b"a [ ", "nesting"),
        ("graph [ a \"", b"b\n", "one line"),
        ("{\"a\": ", b"[", "nesting"),
        ("{\"a", b"b", "one line"),
        ("<graphml>", b"<a>", "nesting"),
        ("<graphml><!--", b"a\n", "one line"),
    ] {
        let mut file = start.as_bytes().chain(Endless(repeated.iter().cycle()));
        let error = netchurn_reader::read(&mut file, Options::default()).err().unwrap();
        assert!(error.fault == Fault::Limit && error.cause.contains(words), "{start:?}: {error}");
    }
}

#[test]
fn absurd_numbers_are_refused_on_their_line() {
    for file in [
        "%\n*Vertices 4000000000\n",
        "%%MatrixMarket matrix coordinate pattern general\n99999999999999999999 99999999999999999999 1\n",
        "%%MatrixMarket matrix coordinate pattern general\n5 5 1e15\n",
        "3\n1e12\n",
        "k,count\n4294967297,1\n",
        "k,count\n1,1e30\n",
    ] {
        let error = refusal(file);
        assert_eq!((error.fault, error.line), (Fault::Limit, Some(2)), "{file:?}");
    }
}
