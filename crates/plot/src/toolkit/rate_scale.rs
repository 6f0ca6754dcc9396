//! A scale for r that widens towards the divergence, as the slider does.

/// The stretch levels off this near the limit.
const NEAREST: f64 = 1e-3;

/// From 0 at r = 0 to 1 at the `limit`. Past it the rest of the way to r = 1 is short and even, and
/// past r = 1 positions rise as r does.
pub fn position(r: f64, limit: f64) -> f64 {
    let share = (r / limit).min(1.0);
    let nearness = ((1.0 + NEAREST) / (1.0 - share + NEAREST)).ln() / (1.0 / NEAREST).ln_1p();
    let rest = if limit < 1.0 { ((r - limit) / (1.0 - limit)).clamp(0.0, 1.0) } else { 0.0 };
    (share + nearness) / 2.0 + (0.3 * (1.0 - limit)).min(0.12) * rest + (r - 1.0).max(0.0)
}

/// Round rates whose `fraction`s of the axis are at least `gap` apart.
pub fn ticks(limit: f64, gap: f64, fraction: impl Fn(f64) -> f64) -> Vec<f64> {
    let mut ticks: Vec<f64> = Vec::new();
    let near = [0.1, 0.01, 0.5, 0.2, 0.05, 0.002, 0.8].map(|short: f64| {
        let unit = 10f64.powf((short * limit * 1.001).log10().floor());
        ((1.0 - short) * limit / unit).round() * unit
    });
    for r in [0.0, 1.0].into_iter().chain(near) {
        if ticks.iter().all(|&other| (fraction(other) - fraction(r)).abs() >= gap) {
            ticks.push(r);
        }
    }
    ticks
}
