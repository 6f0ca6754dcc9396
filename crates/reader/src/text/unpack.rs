//! Streams a file's bytes, and unpacks them if they are gzipped.

use crate::interface::{Error, Result, limits};
use flate2::bufread::GzDecoder;
use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Chain, Cursor, Read};
use std::rc::Rc;

/// The file itself. It counts its bytes, and wraps its errors to tell them from damaged gzip.
struct Source<'a> {
    bytes: Chain<Cursor<Vec<u8>>, &'a mut dyn Read>,
    given: Rc<Cell<u64>>,
}

impl Read for Source<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let wrap = |error: io::Error| io::Error::new(error.kind(), Error::from(error));
        let count = self.bytes.read(buffer).map_err(wrap)?;
        self.given.set(self.given.get() + count as u64);
        // Endless empty members would unpack to nothing, so the packed bytes must be stopped here.
        limits::BYTES.check(self.given.get()).map_err(io::Error::other)?;
        Ok(count)
    }
}

/// Gzip's members, one after another. Tapes and some servers pad them with zeros.
struct Members<'a>(Option<GzDecoder<BufReader<Source<'a>>>>);

impl Read for Members<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let ahead = member.get_mut().fill_buf()?;
            match ahead.iter().take_while(|&&byte| byte == 0).count() {
                0 if ahead.is_empty() => break,
                0 => self.0 = self.0.take().map(|ended| GzDecoder::new(ended.into_inner())),
                zeros => member.get_mut().consume(zeros),
            }
        }
        Ok(0)
    }
}

pub struct Unpacked<'a> {
    stream: Box<dyn Read + 'a>,
    pub is_gzip: bool,
    /// For a file out of a zip archive, the bytes that it takes there.
    zipped: Option<u64>,
    /// The bytes that the source has given, and those that they have unpacked to.
    packed: Rc<Cell<u64>>,
    given: u64,
}

impl<'a> Unpacked<'a> {
    pub fn new(file: &'a mut dyn Read, zipped: Option<u64>) -> Result<Self> {
        let mut start = Vec::new();
        file.take(2).read_to_end(&mut start)?;
        let (is_gzip, packed) = (start == [0x1f, 0x8b], Rc::default());
        let source = Source { bytes: Cursor::new(start).chain(file), given: Rc::clone(&packed) };
        let stream: Box<dyn Read> = match is_gzip {
            true => Box::new(Members(Some(GzDecoder::new(BufReader::new(source))))),
            false => Box::new(source),
        };
        Ok(Self { stream, is_gzip, zipped, packed, given: 0 })
    }

    /// Appends the next bytes to `bytes`, and says whether there were any.
    pub fn append(&mut self, bytes: &mut Vec<u8>) -> Result<bool> {
        const CHUNK: u64 = 1 << 16;
        let damaged = |_| Error::broken("the gzip data are damaged or cut short");
        let outcome = (&mut *self.stream).take(CHUNK).read_to_end(bytes);
        let count = outcome.map_err(|error| error.downcast().unwrap_or_else(damaged))?;
        self.given += count as u64;
        limits::UNPACKED_BYTES.check(self.given)?;
        if self.given > limits::PACKING_FROM {
            limits::PACKING.check(self.given / self.zipped.unwrap_or(self.packed.get()).max(1))?;
        }
        Ok(count > 0)
    }
}
