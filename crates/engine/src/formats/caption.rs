//! Writes the parameters in words, for captions, labels and the headers of files.

use crate::model::{Params, format};

/// The parameters of the paper's model and of a run. Any other is a variant.
const ALWAYS: [&str; 8] = ["r", "c", "power", "offset", "arrivals", "n", "samples", "seed"];

/// Each parameter's name, and its phrase, such as `r = 0.5`. A variant is named only while it is on.
pub fn phrases(params: &Params) -> impl Iterator<Item = (&'static str, String)> {
    const LONGEST: usize = 60;
    let c = params.rule().c();
    let fields = params.fields().into_iter().zip(Params::defaults().fields());
    let named = fields.filter(|(field, default)| field != default || ALWAYS.contains(&field.0));
    named.map(move |((name, text), _)| {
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
