//! The chart of the exact curve's slope against degree, which shows why a tail fit falls short of γ.

use crate::toolkit::{Align, Area, Axis, Figure, Ink, Panel, Role, Stroke};
use netchurn_engine::model::format;
use netchurn_engine::stats::FitRange;
use netchurn_engine::study::exponents::LocalSlope;

pub fn draw(figure: &mut Figure, exact: &LocalSlope, fit: Option<FitRange>) {
    let (end, slope) = exact.end;
    figure.reading.columns = vec!["degree", "local slope"];
    figure.reading.summary = format!(
        "A network of {} vertices ends near degree {end}, where the exact curve's slope is {}.",
        exact.n,
        format::value(slope),
    );
    let Some(area) = Area::inside(figure) else { return };
    let top = exact.gamma.unwrap_or(f64::INFINITY).min(40.0 * slope.max(1.0));
    let top = exact.points.iter().fold(4.0, |peak, point| point.1.min(top).max(peak));
    let top = 1.3 * exact.gamma.filter(|&gamma| gamma < 2.0 * top).unwrap_or(top).max(top);
    let x =
        Axis::log(exact.points.first().map_or(1.0, |point| point.0), LocalSlope::FURTHEST as f64);
    let mut panel = Panel { figure, area, x, y: Axis::linear(0.0, top) };

    panel.band(&[(end, 0.0, top), (x.max, 0.0, top)], Ink(Role::Quiet, 0.14));
    panel.frame(&["degree k"], &["local slope", "slope"]);
    panel.upright(end, Stroke::new(Role::Quiet.solid(), 0.08));
    panel.note((end, 0.0), (0.4, -0.9), &["no vertices this large", "no vertices"], Align::Left);
    if let Some(gamma) = exact.gamma {
        panel.level(gamma, Stroke::ASYMPTOTE);
        let (note, shift) = if gamma < top { ("", -0.65) } else { (" ↑", 0.8) };
        let note = format!("γ = {}{note}", format::short(gamma, if gamma < 3.0 { 2 } else { 1 }));
        panel.note((x.min, gamma), (0.6, shift), &[&note], Align::Left);
    }
    panel.line(exact.points.iter().copied(), Stroke::EXACT);
    if let Some(FitRange { median: fit, .. }) = fit {
        let ends = [fit.from, fit.to].map(|k| (f64::from(k), fit.gamma));
        panel.line(ends, Stroke::new(Role::Fit.solid(), 0.25));
    }
    for &(k, slope) in exact.points.iter().step_by(3) {
        panel.probe((k, slope), vec![format::count(k as u64), format::value(slope)], None);
    }
}
