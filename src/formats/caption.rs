//! The parameters in words, for captions, labels and the heads of files.

use crate::model::{Params, format};

/// Each parameter's name, and its phrase, such as `r = 0.5`.
pub fn phrases(params: &Params) -> impl Iterator<Item = (&'static str, String)> {
    const LONGEST: usize = 60;
    let c = params.rule().c();
    params.fields().into_iter().map(move |(name, text)| {
        let text = match name {
            // A table's mean replaces it.
            "c" => format::short(c, 9),
            _ if text.len() > LONGEST => format!("{}…", &text[..LONGEST]),
            _ => text,
        };
        (name, format!("{name} = {text}"))
    })
}

pub fn caption(params: &Params) -> Vec<String> {
    phrases(params).map(|(_, phrase)| phrase).collect()
}
