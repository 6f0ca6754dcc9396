//! Streams a file's bytes, and unpacks them if they are gzipped.

use crate::interface::{Error, Fault, Result, limits};
use flate2::bufread::GzDecoder;
use std::io::{self, BufRead, BufReader, Chain, Cursor, Read};

/// The file itself. It counts its bytes, and notes its errors to tell them from damaged gzip.
struct Source<'a> {
    bytes: Chain<Cursor<Vec<u8>>, &'a mut dyn Read>,
    given: u64,
    failed: bool,
}

impl Read for Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let outcome = self.bytes.read(buffer);
        self.given += outcome.as_ref().map_or(0, |&count| count as u64);
        self.failed = outcome.is_err();
        // Endless empty members would unpack to nothing, so the packed bytes must be stopped here.
        limits::BYTES.check(self.given).map_err(io::Error::other).and(outcome)
    }
}

/// Gzip's members, one after another. Tapes and some servers pad them with zeros.
struct Members<'a>(Option<GzDecoder<BufReader<Source<'a>>>>);

impl<'a> Members<'a> {
    fn decoder(&mut self) -> &mut GzDecoder<BufReader<Source<'a>>> {
        self.0.as_mut().expect("a decoder is only taken to be replaced")
    }
}

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.decoder().read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let packed = self.decoder().get_mut();
            let ahead = packed.fill_buf()?;
            match ahead.iter().take_while(|&&byte| byte == 0).count() {
                0 if ahead.is_empty() => return Ok(0),
                0 => self.0 = self.0.take().map(|ended| GzDecoder::new(ended.into_inner())),
                zeros => packed.consume(zeros),
            }
        }
    }
}

enum Stream<'a> {
    Plain(Source<'a>),
    Gzip(Box<Members<'a>>),
}

pub struct Unpacked<'a> {
    stream: Stream<'a>,
    /// For a file out of a zip archive, the bytes that it takes there.
    zipped: Option<u64>,
    given: u64,
}

impl<'a> Unpacked<'a> {
    pub fn new(file: &'a mut dyn Read, zipped: Option<u64>) -> Result<Self> {
        let mut start = Vec::new();
        file.take(2).read_to_end(&mut start).map_err(unreadable)?;
        let gzip = start == [0x1f, 0x8b];
        let source = Source { bytes: Cursor::new(start).chain(file), given: 0, failed: false };
        let stream = if gzip {
            Stream::Gzip(Box::new(Members(Some(GzDecoder::new(BufReader::new(source))))))
        } else {
            Stream::Plain(source)
        };
        Ok(Self { stream, zipped, given: 0 })
    }

    pub fn is_gzip(&self) -> bool {
        matches!(self.stream, Stream::Gzip(_))
    }

    /// Appends the next bytes to `bytes`, and says whether there were any.
    pub fn append(&mut self, bytes: &mut Vec<u8>) -> Result<bool> {
        const CHUNK: u64 = 1 << 16;
        let (outcome, source) = match &mut self.stream {
            Stream::Plain(source) => (source.take(CHUNK).read_to_end(bytes), &*source),
            Stream::Gzip(gzip) => {
                (gzip.take(CHUNK).read_to_end(bytes), gzip.decoder().get_ref().get_ref())
            }
        };
        limits::BYTES.check(source.given)?;
        let count = outcome.map_err(|error| match source.failed {
            true => unreadable(error),
            false => Error::broken("the gzip data are damaged or cut short"),
        })?;
        self.given += count as u64;
        limits::UNPACKED_BYTES.check(self.given)?;
        if self.given > limits::PACKING_FROM {
            limits::PACKING.check(self.given / self.zipped.unwrap_or(source.given).max(1))?;
        }
        Ok(count > 0)
    }
}

pub fn unreadable(error: io::Error) -> Error {
    Error::new(Fault::Unreadable, format!("the file could not be read: {error}"))
}
