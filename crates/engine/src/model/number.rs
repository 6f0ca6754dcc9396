//! Parses numbers as people write them: `0,75`, `3/4`, `1E5`, `100 000`.

use super::{Error, Expected, Reason};
use std::ops::RangeInclusive;

/// No number needs more characters; longer text is refused unread.
const LONGEST: usize = 400;

/// Reads a real number. A single comma is a decimal mark: no range here reaches a thousand.
pub fn real(name: &str, text: &str, range: RangeInclusive<f64>) -> Result<f64, Error> {
    within(name, read(text), text, range)
}

/// Checks a real number, if there is one. A refusal quotes it as it was `given`.
pub fn within(
    name: &str,
    value: Option<f64>,
    given: &str,
    range: RangeInclusive<f64>,
) -> Result<f64, Error> {
    let refusal = || Error::invalid(name, Expected::Number(*range.start(), *range.end()), given);
    // Adding zero turns −0 into 0.
    value.filter(|value| range.contains(value)).map(|value| value + 0.0).ok_or_else(refusal)
}

/// The same for a whole number.
pub fn whole_within(
    name: &str,
    value: Option<f64>,
    given: &str,
    range: RangeInclusive<u32>,
) -> Result<u32, Error> {
    let (least, most) = range.into_inner();
    let fits = |value: &f64| value.fract() == 0.0 && (least.into()..=most.into()).contains(value);
    let refusal = || Error::invalid(name, Expected::Whole(least, most), given);
    value.filter(fits).map(|value| value as u32).ok_or_else(refusal)
}

/// Reads a whole number, whose digits may be grouped in threes.
pub fn whole(name: &str, text: &str, range: RangeInclusive<u32>) -> Result<u32, Error> {
    let trimmed = trim(text);
    let value = match ungroup(trimmed, |c| c == '.') {
        Some(digits) if trimmed.matches('.').count() == 1 => {
            let refusal = whole_within(name, None, text, range);
            return refusal.map_err(|error| error.because(Reason::AmbiguousPoint { digits }));
        }
        Some(digits) => read(&digits),
        None => read(ungroup(trimmed, |c| c == ',').as_deref().unwrap_or(trimmed)),
    };
    whole_within(name, value, text, range)
}

/// Whether a point or comma in `text` could be a thousands mark.
pub fn has_groups(text: &str) -> bool {
    ungroup(trim(text), |c| matches!(c, '.' | ',')).is_some()
}

/// Any finite number or fraction.
pub fn read(text: &str) -> Option<f64> {
    if text.len() > LONGEST {
        return None;
    }
    let value = match text.split_once(['/', '⁄']) {
        Some((above, below)) => decimal(above)? / decimal(below)?,
        None => decimal(text)?,
    };
    // Adding zero turns −0 into 0.
    value.is_finite().then_some(value + 0.0)
}

/// The shortest text that reads back as `value`.
pub fn exact(value: f64) -> String {
    let plain = value == 0.0 || (1e-5..1e15).contains(&value.abs());
    if plain { format!("{value}") } else { format!("{value:e}") }
}

fn decimal(text: &str) -> Option<f64> {
    let text = trim(text);
    let spaced = ungroup(text, |c| c.is_whitespace() || matches!(c, '_' | '\'' | '’'));
    let plain = spaced.as_deref().unwrap_or(text).replace(',', ".").replace('−', "-");
    plain.parse().ok().filter(|value: &f64| value.is_finite())
}

/// Strips white space, and the invisible marks that come along with copied text.
pub fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
}

/// The digits of `text`, if it is groups of three with a `separator` between them.
fn ungroup(text: &str, separator: impl Fn(char) -> bool) -> Option<String> {
    let groups: Vec<&str> = text.split(separator).take(LONGEST).collect();
    let (first, rest) = groups.split_first()?;
    let grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && !rest.is_empty()
        && rest.iter().all(|group| group.len() == 3)
        && groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    grouped.then(|| groups.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reals_mean_what_they_say() {
        for text in ["0.75", "0,75", "3/4", ".75", ",75", " 3 / 4\u{a0}", "75E-2", "+0,750"] {
            assert_eq!(real("r", text, 0.0..=2.0), Ok(0.75), "{text}");
        }
        assert!(real("r", "-0", 0.0..=2.0).unwrap().is_sign_positive());
    }

    #[test]
    fn whole_numbers_may_be_grouped() {
        let spaces = ["100 000", "100\u{2009}000", "100\u{a0}000", "100\u{202f}000"];
        let others = ["1e5", "1E5", "100,000", "100_000", "100'000", "0,1e6", "100000.0"];
        for text in spaces.into_iter().chain(others) {
            assert_eq!(whole("n", text, 10..=u32::MAX), Ok(100_000), "{text}");
        }
        assert_eq!(whole("n", "1.000.000", 10..=u32::MAX), Ok(1_000_000));
    }

    #[test]
    fn ambiguity_is_explained() {
        let message = whole("n", "100.000", 10..=u32::MAX).unwrap_err().to_string();
        assert!(message.contains("ambiguous") && message.contains("write 100000"), "{message}");
    }

    #[test]
    fn nonsense_is_refused_by_name_and_range() {
        for text in ["", "NaN", "inf", "1/0", "1/inf", "0 5", "1 1/2", "0.5.1", "2.01", "−1"] {
            let message = real("r", text, 0.0..=2.0).unwrap_err().to_string();
            assert!(message.starts_with("r must be a number from 0 to 2"), "{message}");
        }
        for text in ["2.5", "2,5", "1 0", "0x10", "101", "1e99"] {
            assert!(whole("c", text, 1..=100).is_err(), "{text}");
        }
    }
}
