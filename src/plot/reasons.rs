//! The two small charts that show why ages measure γ where a tail fit cannot.

use super::axis::Axis;
use super::figure::{Align, Figure, Marker, Stroke};
use super::panel::{Area, Panel};
use super::theme::{Ink, Role};
use crate::model::{Rule, format};
use crate::stats::{AgeProfile, FitRange, round_up};
use crate::study::exponents::LocalSlope;

pub fn draw_local_slope(figure: &mut Figure, exact: &LocalSlope, fit: Option<FitRange>) {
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
    panel.frame(Some("degree k"), "local slope");
    panel.upright(end, Stroke::new(Role::Quiet.solid(), 0.08));
    let room = panel.area.right - panel.place((end, 0.0)).0;
    let note = panel.fitting(&["no vertices this large", "no vertices"], 0.85 * room);
    panel.note((x.max, 0.0), (-0.4, -0.9), note, Role::Text, Align::Right);
    if let Some(gamma) = exact.gamma {
        panel.line([(x.min, gamma), (x.max, gamma)], Stroke::ASYMPTOTE);
        let (note, shift) = if gamma < top { ("", -0.65) } else { (" ↑", 0.8) };
        let note = format!("γ = {}{note}", format::short(gamma, if gamma < 3.0 { 2 } else { 1 }));
        panel.note((x.min, gamma), (0.6, shift), &note, Role::Text, Align::Left);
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

/// Mean degree against age, measured and, for the linear kernel, exact.
pub fn draw_degree_by_age(
    figure: &mut Figure,
    rule: &Rule,
    ages: &AgeProfile,
    exact: Option<impl Fn(f64) -> f64>,
) {
    const OLDEST: f64 = 7.0;
    const LEAST_VERTICES: f64 = 30.0;
    let exact = |age: f64| exact.as_ref().map_or(f64::NAN, |exact| exact(age));
    let means: Vec<_> = ages.means(LEAST_VERTICES).filter(|mean| mean.1 <= OLDEST).collect();
    figure.reading.columns = vec!["age", "vertices", "mean degree", "exact"];
    figure.reading.summary = "Mean degree against age.".into();
    if let [(_, _, young), .., (_, age, old)] = means[..] {
        let [young, age, old] = [young, age, old].map(format::value);
        figure.reading.summary +=
            &format!(" It goes from {young} for the youngest to {old} at {age} turnovers.");
    }

    let Some(area) = Area::inside(figure) else { return };
    // The same range for every r, so that the line is seen to flatten.
    let (c, offset) = (rule.c(), rule.kernel.offset);
    let y = if rule.directed {
        // An in-degree starts from nothing, and at first grows by about this much in a turnover.
        let pace = if rule.kernel.is_linear() { c * offset / (c + offset) } else { c };
        Axis::log(0.1 * pace, round_up(500.0 * pace))
    } else {
        Axis::log(0.5 * c, round_up(if rule.is_plain() { 40.0 } else { 150.0 } * c))
    };
    let mut panel = Panel { figure, area, x: Axis::linear(0.0, OLDEST), y };
    panel.frame(
        Some("age, in turnovers"),
        if rule.directed { "mean in-degree" } else { "mean degree" },
    );
    let line = (0..=70).map(|i| OLDEST * f64::from(i) / 70.0).map(|age| (age, exact(age)));
    panel.line(line, Stroke::EXACT);
    panel.dots(means.iter().map(|&(_, age, degree)| (age, degree)), Marker::MEASURED);
    for (count, age, degree) in means {
        let [age_text, measured, exact] = [age, degree, exact(age)].map(format::value);
        panel.probe(
            (age, degree),
            vec![age_text, format::count(count as u64), measured, exact],
            None,
        );
    }
}
