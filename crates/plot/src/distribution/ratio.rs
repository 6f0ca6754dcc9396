//! Draws the strip of simulation ÷ theory, with a band of two Poisson standard deviations.

use super::{NOISE, Series};
use crate::toolkit::{Ink, Marker, Panel, Stroke};
use netchurn_engine::stats::Bin;

pub fn draw_frame(panel: &mut Panel, x_titles: &[&str]) {
    panel.frame(x_titles, &["dots ÷ line", "ratio"]);
    let (left, right) = (panel.x.min, panel.x.max);
    panel.line([(left, 1.0), (right, 1.0)], Stroke { width: 0.1, ..Stroke::EXACT });
}

pub fn draw(panel: &mut Panel, bins: &[Bin], measured: &Series, exact: &Series, ink: Ink) {
    let expected = |bin: Bin| exact.share(bin) * measured.vertices.unwrap_or(0.0);
    // Where hardly one vertex is expected, the ratio is all noise.
    let bins: Vec<Bin> = bins.iter().copied().filter(|&bin| expected(bin) >= 3.0).collect();
    let noise = bins.iter().map(|&bin| (exact.point(bin).0, 2.0 / expected(bin).sqrt()));
    let band: Vec<_> = noise.map(|(k, noise)| (k, 1.0 - noise, 1.0 + noise)).collect();
    panel.band(&band, NOISE);
    let ratio = |&bin: &Bin| (exact.point(bin).0, measured.share(bin) / exact.share(bin));
    let ratios: Vec<_> = bins.iter().map(ratio).collect();
    panel.dots_or_arrows(&ratios, Marker { radius: 0.17, ink, ..Marker::MEASURED });
}
