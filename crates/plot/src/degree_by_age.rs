//! The chart of mean degree against age, whose slope is 1/(γ − 1).

use super::axis::Axis;
use super::figure::{Figure, Marker, Stroke};
use super::panel::{Area, Panel};
use netchurn_engine::model::{Rule, format};
use netchurn_engine::stats::{AgeProfile, round_up};

/// Mean degree against age, measured and, for the linear kernel, exact.
pub fn draw(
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
