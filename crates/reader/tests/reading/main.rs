//! The reader from outside, on files that are written here. One program, so that it links once.

mod formats;
mod limits;
mod pairs;
mod properties;
mod tables;

use netchurn_reader::{Content, Error, Measures, Network, Options};
use std::io::Write;

const fn read_as(content: Content) -> Options {
    Options { directed: None, content: Some(content) }
}

fn read(file: impl AsRef<[u8]>, options: Options) -> Result<Network, Error> {
    netchurn_reader::read(&mut file.as_ref(), options)
}

fn measure(file: impl AsRef<[u8]>) -> Measures {
    let shown = String::from_utf8_lossy(file.as_ref()).into_owned();
    let network =
        read(file, Options::default()).unwrap_or_else(|error| panic!("{shown:?}: {error}"));
    Measures::of(&network, None)
}

fn refusal(file: impl AsRef<[u8]>) -> Error {
    let outcome = read(&file, Options::default()).map(|network| network.notes());
    outcome.expect_err(&String::from_utf8_lossy(file.as_ref()))
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}
