//! Finds round numbers for the ends of ranges and for ticks.

/// The nearest of …, 1, 2, 5, 10, … at or above a positive `value`.
pub fn round_up(value: f64) -> f64 {
    round_numbers(value).find(|&round| round >= value * (1.0 - 1e-12)).unwrap_or(value)
}

/// The nearest of …, 1, 2, 5, 10, … at or below a positive `value`.
pub fn round_down(value: f64) -> f64 {
    round_numbers(value).rfind(|&round| round <= value * (1.0 + 1e-12)).unwrap_or(value)
}

fn round_numbers(near: f64) -> impl DoubleEndedIterator<Item = f64> {
    let decade = 10f64.powi(near.log10().floor() as i32);
    [1.0, 2.0, 5.0, 10.0].into_iter().map(move |digit| digit * decade)
}
