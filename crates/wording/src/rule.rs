//! Writes the parameters in words, for captions, labels and the headers of files.

use netchurn_engine::model::{Arrivals, Kernel, Params, format};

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

/// How a kernel picks its targets, in a word or two.
pub fn attachment(kernel: Kernel) -> String {
    match kernel.power {
        0.0 => "uniform".into(),
        1.0 => "preferential".into(),
        power => format!("preferential (power {})", format::short(power, 9)),
    }
}

/// The rule as a sentence, in pieces between which a line may break. `with_r` is false where r varies.
pub fn rule_sentence(params: &Params, with_r: bool) -> Vec<String> {
    let rule = params.rule();
    let kind = if rule.directed { "directed link" } else { "link" };
    let links = format!(
        "c = {} {kind}{}",
        format::short(rule.c(), 9),
        if rule.c() == 1.0 { "" } else { "s" }
    );
    let law = phrases(params).find(|phrase| phrase.0 == "arrivals").map(|phrase| phrase.1);
    let law = law.filter(|_| !matches!(rule.arrivals, Arrivals::Fixed(_)));
    let offset =
        (params.offset > 0.0).then(|| format!(" with offset {}", format::short(params.offset, 9)));
    let mut pieces = vec![format!("Each newcomer makes {links}")];
    pieces.extend(law.map(|law| format!("on average ({law})")));
    let (kernel, offset) = (attachment(rule.kernel), offset.unwrap_or_default());
    pieces.push(format!("by {kernel} attachment{offset}{}", if with_r { "," } else { "." }));
    pieces.extend(
        with_r.then(|| format!("and r = {} vertices leave per arrival.", format::short(rule.r, 9))),
    );
    pieces.extend(
        (rule.repair > 0.0).then(|| format!("A share {} of lost links is repaired.", rule.repair)),
    );
    pieces
}

/// What was simulated, as the end of a sentence.
pub fn networks(params: &Params) -> String {
    let count = match params.samples() {
        1 => "one simulated network".into(),
        samples => format!("{samples} simulated networks"),
    };
    format!("{count} of {} vertices (seed {})", format::count(params.n.into()), params.seed)
}

/// The caption of a histogram.
pub fn caption(params: &Params) -> Vec<String> {
    [rule_sentence(params, true), vec![format!("The dots count {}.", networks(params))]].concat()
}

/// The parameters as the header of a file lists them.
pub fn parameter_list(params: &Params) -> Vec<String> {
    phrases(params).map(|(_, phrase)| phrase).collect()
}
