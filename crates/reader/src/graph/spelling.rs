//! Tells when two ids are one name in two spellings, as `007`, `7` and `7.0` are, or `Ann` and `ANN`.

use super::names::Names;
use super::store::Name;
use crate::interface::{Result, limits};

const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

#[cfg(not(target_arch = "wasm32"))]
fn normalised(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfkc(text).collect()
}

/// The browser has Unicode's tables, which would add a fifth to the module.
#[cfg(target_arch = "wasm32")]
fn normalised(text: &str) -> String {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = ["String", "prototype", "normalize"])]
        fn call(text: &str, form: &str) -> String;
    }
    call(text, "NFKC")
}

/// The name without its case, padding, trailing `.0`, Unicode form and surrounding quotes.
pub fn loose(name: Name) -> String {
    let mut text = name.text();
    text =
        if name.is_ascii() { text.to_ascii_lowercase() } else { normalised(&text).to_lowercase() };
    // The marks that keep vertices apart stand before the name.
    let (mark, mut rest) = text.split_at(usize::from(text.starts_with(['\n', '\r'])));
    rest = rest.trim();
    let unquoted = |&(open, close): &(char, char)| rest.strip_prefix(open)?.strip_suffix(close);
    rest = QUOTES.iter().find_map(unquoted).unwrap_or(rest).trim();
    if let Some((whole, zeros)) = rest.split_once('.')
        && consists_of(whole.strip_prefix('-').unwrap_or(whole), u8::is_ascii_digit)
        && consists_of(zeros, |&byte| byte == b'0')
    {
        rest = whole;
    }
    let (mut key, mut chars) = (String::from(mark), rest.chars().peekable());
    while let Some(c) = chars.next() {
        let leads =
            !key.ends_with(|last: char| last.is_ascii_digit() || last == '.' || last == ',');
        if !(c == '0' && leads && chars.peek().is_some_and(char::is_ascii_digit)) {
            key.push(c);
        }
    }
    key
}

fn consists_of(text: &str, test: fn(&u8) -> bool) -> bool {
    !text.is_empty() && text.as_bytes().iter().all(test)
}

/// A quick test that spares most names the work of `loose`. It may miss a name that is loose already.
fn is_surely_loose(name: Name) -> bool {
    let test = |bytes: &[u8]| {
        let is_plain = |byte: &u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'-' | 0);
        let pads = |at: usize| bytes[at] == b'0' && (at == 0 || !bytes[at - 1].is_ascii_digit());
        bytes.iter().all(is_plain) && !(0..bytes.len()).any(pads)
    };
    match name {
        Name::Short(key) => test(&key.to_le_bytes()),
        Name::Long(bytes) => test(bytes),
    }
}

/// Names that repeat another in a different spelling.
#[derive(Clone, Default)]
pub struct Respellings {
    pub count: u32,
    /// The first few, each after the name that it repeats.
    pub examples: Vec<[String; 2]>,
}

impl Respellings {
    /// O(names). It holds a copy of those that are not loose already.
    pub fn among(names: &Names) -> Result<Self> {
        let (mut found, mut keys, mut firsts) = (Self::default(), Names::default(), Vec::new());
        for (index, name) in (0..).zip(names.iter()).filter(|&(_, name)| !is_surely_loose(name)) {
            let key = loose(name);
            let key = Name::new(&key);
            if key == name {
                continue;
            }
            let first = match names.find(key) {
                Some(first) => first,
                None => {
                    let place = keys.add(key)? as usize;
                    if place == firsts.len() {
                        limits::VERTICES.push(&mut firsts, index)?;
                        continue;
                    }
                    firsts[place]
                }
            };
            found.note(names.get(first.min(index)), names.get(first.max(index)));
        }
        Ok(found)
    }

    pub fn note(&mut self, first: Name, other: Name) {
        self.count += 1;
        if self.examples.len() < 3 {
            self.examples.push([first, other].map(Name::text));
        }
    }

    /// As in: “Ann” and “ANN”; “7” and “07”. It gives at most so `many`.
    pub fn quoted(&self, many: usize) -> String {
        let quote = |name: &String| crate::interface::quote(name.trim_start_matches('\n'));
        let pair = |[first, other]: &[String; 2]| {
            let alike =
                !first.is_ascii() && !other.is_ascii() && normalised(first) == normalised(other);
            let how = if alike { ", in two encodings" } else { "" };
            format!("{} and {}{how}", quote(first), quote(other))
        };
        self.examples.iter().take(many).map(pair).collect::<Vec<_>>().join("; ")
    }
}

/// The loose forms of the names, and each name's number among those.
pub fn loosened(names: &Names) -> Result<(Names, Vec<u32>)> {
    let (mut keys, mut places) = (Names::default(), limits::filled(0, names.len())?);
    for (place, name) in places.iter_mut().zip(names.iter()) {
        *place = keys.add(Name::new(&loose(name)))?;
    }
    Ok((keys, places))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_spelling_is_set_aside() {
        let key = |text| loose(Name::new(text));
        for group in [
            &["7", "007", "7.0", "07.00", "'7'", " 7 ", "７"][..],
            &["0", "000", "0.0"],
            &["zoë", "ZOË", "Zoe\u{308}", "“Zoë”"],
            &["as70", "AS0070"],
        ] {
            group.iter().for_each(|name| assert_eq!(key(name), group[0], "{name}"));
        }
        for name in ["1.05", "1.50", "10.0.0.0", "v1.0", "100", "'t hooft", "\n7", "zoe"] {
            assert_eq!(key(name), name);
        }
    }
}
