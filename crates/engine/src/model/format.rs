//! Formats numbers for people to read.

/// Three significant digits, as 0.0123 or 1.23×10⁻⁵.
pub fn value(x: f64) -> String {
    if x.is_infinite() {
        return "∞".into();
    }
    if x == 0.0 {
        return "0".into();
    }
    let scientific = format!("{x:.2e}");
    let Some((digits, exponent)) = scientific.split_once('e') else { return "–".into() };
    match exponent.parse::<i32>() {
        Ok(power @ -3..=4) => format!("{x:.*}", (2 - power).max(0) as usize),
        _ => format!("{digits}×10{}", superscript(exponent)),
    }
    .replace('-', "−")
}

/// Up to `decimals` decimals, without trailing zeros.
pub fn short(x: f64, decimals: usize) -> String {
    let text = format!("{:.*}", decimals, x + 0.0);
    let text = if decimals > 0 { text.trim_end_matches('0').trim_end_matches('.') } else { &text };
    text.replace('-', "−")
}

/// A whole number, in groups of three if it has five digits or more.
pub fn count(n: u64) -> String {
    let digits = n.to_string();
    let mut text = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && digits.len() > 4 && (digits.len() - i).is_multiple_of(3) {
            text.push('\u{202f}');
        }
        text.push(digit);
    }
    text
}

fn superscript(exponent: &str) -> String {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    exponent.chars().map(|c| c.to_digit(10).map_or('⁻', |digit| DIGITS[digit as usize])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_well() {
        let values = [0.012345, 9.9999e-5, 201.4, -0.5, f64::INFINITY].map(value);
        assert_eq!(values, ["0.0123", "1.00×10⁻⁴", "201", "−0.500", "∞"]);
        assert_eq!(
            [short(0.30000000004, 6), short(100.0, 2), short(20.0, 0)],
            ["0.3", "100", "20"]
        );
        assert_eq!([count(5000), count(1_250_000)], ["5000", "1\u{202f}250\u{202f}000"]);
    }
}
