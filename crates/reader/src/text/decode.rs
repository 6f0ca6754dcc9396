//! Turns bytes in any usual encoding into text.
//!
//! Names only have to be told apart, never shown, so a legacy code page need not be identified:
//! any one-to-one reading gives the same network.

use crate::interface::{Encoding, Error, Result};

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it is Latin-1.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// How files that are not text begin.
const BINARY: [(&[u8], &str); 11] = [
    (b"PK\x03\x04", "a zip archive that is packed again: unpack it once"),
    (b"\xd0\xcf\x11\xe0", "a workbook: save the sheet as CSV"),
    (b"\x1f\x8b", "gzipped twice: unpack it once"),
    (b"BZh91AY", "packed with bzip2: unpack it first"),
    (b"\xfd7zXZ", "packed with xz: unpack it first"),
    (b"\x28\xb5\x2f\xfd", "packed with zstd: unpack it first"),
    (b"%PDF-", "a PDF document, not a network"),
    (b"\x89PNG", "a PNG picture, not a network"),
    (b"\xff\xd8\xff", "a JPEG picture, not a network"),
    (b"GIF87a", "a GIF picture, not a network"),
    (b"GIF89a", "a GIF picture, not a network"),
];

pub struct Decoder {
    pub encoding: Encoding,
    big_endian: bool,
    /// Those that have yet to be decoded.
    pub bytes: Vec<u8>,
}

impl Decoder {
    /// Goes by the byte-order mark or, without one, by where the zeros are.
    pub fn new(start: Vec<u8>) -> Result<Self> {
        if let Some((_, what)) = BINARY.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(Error::foreign(format!("this file is {what}")));
        }
        if start.get(257..263).is_some_and(|magic| magic == b"ustar\0" || magic == b"ustar ")
            && start.contains(&0)
        {
            return Err(Error::foreign("this file is a tar archive: unpack it first"));
        }
        let is_media = matches!(start.get(4..8), Some(b"ftyp")) || start.starts_with(b"RIFF");
        if is_media && start.iter().take(32).any(|&byte| byte == 0) {
            return Err(Error::foreign("this file is a picture or a recording, not a network"));
        }
        let units = start.len().min(400) / 2;
        let mostly_zero = |side: usize| {
            4 * start.iter().skip(side).step_by(2).take(units).filter(|&&byte| byte == 0).count()
                > units
        };
        let (encoding, big_endian) = match (&start[..], mostly_zero(0), mostly_zero(1)) {
            ([0xff, 0xfe, 0, 0, ..], ..) => (Encoding::Utf32, false),
            ([0, 0, 0xfe, 0xff, ..], ..) => (Encoding::Utf32, true),
            ([0xff, 0xfe, ..], ..) | (_, false, true) => (Encoding::Utf16, false),
            ([0xfe, 0xff, ..], ..) | (_, true, false) => (Encoding::Utf16, true),
            _ => (Encoding::Utf8, false),
        };
        Ok(Self { encoding, big_endian, bytes: start })
    }

    /// Moves the bytes to the end of `text`. A character that may be unfinished stays, unless these
    /// bytes are the `last`. After an error, `text` ends where it was found.
    pub fn decode(&mut self, last: bool, text: &mut String) -> Result<()> {
        let used = match self.encoding {
            Encoding::Utf16 => self.wide(2, text)?,
            Encoding::Utf32 => self.wide(4, text)?,
            Encoding::Utf8 | Encoding::Legacy => self.narrow(last, text),
        };
        self.bytes.drain(..used);
        if last && !self.bytes.is_empty() {
            return Err(Error::broken("the file ends in the middle of a character"));
        }
        Ok(())
    }

    fn narrow(&mut self, last: bool, text: &mut String) -> usize {
        let bytes = &self.bytes;
        if let Ok(valid) = str::from_utf8(bytes) {
            text.push_str(valid);
            return bytes.len();
        }
        let mut used = 0;
        for chunk in bytes.utf8_chunks() {
            text.push_str(chunk.valid());
            used += chunk.valid().len();
            if !last && used + chunk.invalid().len() == bytes.len() {
                break;
            }
            for &byte in chunk.invalid() {
                self.encoding = Encoding::Legacy;
                let special = (byte < 0xa0).then(|| WINDOWS.chars().nth(usize::from(byte - 0x80)));
                text.push(special.flatten().unwrap_or(char::from(byte)));
            }
            used += chunk.invalid().len();
        }
        used
    }

    fn wide(&self, width: usize, text: &mut String) -> Result<usize> {
        let join = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
        let mut units = self.bytes.chunks_exact(width).map(|unit| match self.big_endian {
            true => unit.iter().fold(0, join),
            false => unit.iter().rfold(0, join),
        });
        let mut used = 0;
        while let Some(mut code) = units.next() {
            if width == 2 && (0xd800..0xdc00).contains(&code) {
                let Some(low) = units.next() else { break };
                if (0xdc00..0xe000).contains(&low) {
                    code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
                    used += width;
                }
            }
            let invalid = || Error::broken("these bytes are no character in the file's encoding");
            text.push(char::from_u32(code).ok_or_else(invalid)?);
            used += width;
        }
        Ok(used)
    }
}
