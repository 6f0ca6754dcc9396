//! Draws the degree chart zoomed out to the far tail, where the exact curve meets its power law.

use super::{AHEAD, Chart, Companion, Series};
use crate::axis::Axis;
use crate::figure::{Align, Figure, Marker, Point, Shape, Stroke};
use crate::legend::Key;
use crate::panel::{Area, NOTE_TEXT, Panel};
use crate::theme::Role;
use netchurn_engine::model::format;
use netchurn_engine::theory::{FarPoint, FarTail};

const END: Marker = Marker { ink: Role::Text.solid(), radius: 0.24, shape: Shape::Diamond };
/// The curve has met its line once it has this share of the line's slope.
const MET: f64 = 0.9;

/// The far tail, and how far out the view has zoomed: from 0 to 1.
pub struct Zoom<'a> {
    pub tail: &'a FarTail,
    pub share: f64,
    /// The size of this run's networks.
    pub n: u32,
}

impl Chart<'_> {
    /// Draws the far tail. The vertical axis holds log₁₀ p, since p itself underflows.
    pub fn draw_far(&self, figure: &mut Figure, zoom: &Zoom) {
        let Some(last) = zoom.tail.points.last() else { return self.draw(figure) };
        let em = figure.sheet.em;
        let moving =
            self.prediction.as_ref().filter(|p| matches!(p.companion, Companion::Ahead(_)));
        let slope = zoom.tail.power_law.map(|(gamma, _)| format::short(gamma, 2));
        let line = slope.map(|slope| format!("power law, slope −{slope}"));
        let mut entries = vec![(Key::Dot(Marker::MEASURED), "simulation")];
        entries.extend(match moving {
            Some(_) => {
                vec![(Key::Line(Stroke::EXACT), "theory, now"), (Key::Line(AHEAD), "steady state")]
            }
            None => vec![(Key::Line(Stroke::EXACT), "theory")],
        });
        entries.extend(line.as_deref().map(|line| (Key::Line(Stroke::ASYMPTOTE), line)));
        figure.legend(&entries);
        figure.reading.columns = vec!["degree", "log₁₀ of the exact share"];
        figure.reading.summary =
            format!("The exact curve far beyond any network. {}", verdict(zoom.tail).join(" "));
        let Some(whole) = Area::inside(figure) else { return };

        // The curve's end stays in the corner, so both axes follow from the last degree on show.
        let between = |near: f64, far: f64| near + zoom.share * (far - near);
        let near = self.split(figure, whole).0;
        // Exponents of three digits need a wider margin.
        let left = between(near.left, whole.left + 0.9 * em);
        let area = Area { left, bottom: between(near.bottom, whole.bottom), ..whole };
        let grouping = self.grouping(area.right - area.left, em);
        let (x, y) = self.ranges(&grouping);
        let reach = between(x.max.ln(), last.k.max(x.max).ln()).exp();
        let floor = y.min.log10().min(
            height_at(zoom.tail, reach)
                + (1.0 - zoom.share) * (y.min.log10() - height_at(zoom.tail, x.max)),
        );
        let (x, y) = (
            Axis::log(x.min, reach),
            Axis::exponents(floor * (1.0 + 0.02 * zoom.share), -0.03 * floor * zoom.share),
        );
        let mut panel = Panel { figure, area, x, y };
        panel.frame(Some(self.x_title()), "share of vertices, p(k)");

        let logarithm = |(k, p): Point| (k, p.log10());
        let curve = zoom.tail.points.iter().map(|point| (point.k, point.log_p));
        panel.line(curve, if moving.is_some() { AHEAD } else { Stroke::EXACT });
        if let Some(moving) = moving {
            panel.line(
                Series::exact(moving.exact, self.form).points(&grouping.lines).map(logarithm),
                Stroke::EXACT,
            );
        }
        if let Some((gamma, amplitude)) = zoom.tail.power_law {
            panel.line(
                [x.min, x.max].map(|k| (k, amplitude - gamma * k.log10())),
                Stroke::ASYMPTOTE,
            );
        }
        if let Some(measured) = self.measured {
            let measured = Series::measured(measured, self.form);
            let radius = between(Marker::MEASURED.radius, 0.17);
            panel.dots(
                measured.points(&grouping.dots).map(logarithm),
                Marker { radius, ..Marker::MEASURED },
            );
        }
        if zoom.share == 1.0 {
            annotate(&mut panel, zoom);
        }
        for point in
            zoom.tail.points.iter().filter(|point| point.k <= reach.round() && is_round(point.k))
        {
            let cells = vec![
                format::count(point.k as u64),
                format!("{:.4}", point.log_p).replace('-', "−"),
            ];
            panel.probe((point.k, point.log_p), cells, None);
        }
    }
}

/// Marks where networks of a few sizes run out of vertices, with their key in the empty corner.
fn annotate(panel: &mut Panel, zoom: &Zoom) {
    let sizes = [
        ("A", format!("this one, {}", format::count(zoom.n.into())), f64::from(zoom.n).log10()),
        ("B", "the web, 10¹⁰".into(), 10.0),
        ("C", "atoms in the universe, 10⁸⁰".into(), 80.0),
    ];
    let roomy = panel.area.right - panel.area.left > 32.0 * panel.figure.sheet.em;
    let heading =
        if roomy { "Where a network runs out of vertices:" } else { "Vertices run out at:" };
    let mut lines = vec![heading.to_owned()];
    for (letter, name, log_size) in sizes {
        let end = zoom.tail.end_of(log_size);
        let place = end.map_or("off the chart".into(), |FarPoint { k, .. }| {
            let unit = 10f64.powf((k.log10().floor() - 1.0).max(0.0));
            format!("k ≈ {}", format::count(((k / unit).round() * unit) as u64))
        });
        let short = name.split(',').next().unwrap_or("");
        lines.push(format!("{letter}  {}: {place}", if roomy { &name } else { short }));
        if let Some(FarPoint { k, log_p, .. }) = end {
            panel.dots([(k, log_p)], END);
            panel.note((k, log_p), (-0.45, 0.95), letter, Role::Text, Align::Centre);
        }
        panel.figure.reading.summary += &format!(" Vertices run out for {name}: {place}.");
    }
    // A curve that meets its line cuts across the corner, and speaks for itself.
    if roomy || !meets(zoom.tail) {
        lines.push(String::new());
        lines.extend(verdict(zoom.tail));
    }
    let corner = (panel.x.min, panel.y.min);
    let (em, (left, bottom)) = (panel.figure.sheet.em, panel.place(corner));
    let mut height = 1.1;
    for row in lines.iter().rev() {
        // Paper under each row keeps the grid out of the words.
        let (y, width) = (bottom - height * em, panel.figure.text_width(row, NOTE_TEXT));
        let ends = [(left + 0.6 * em, y - 0.6 * em), (left + 0.8 * em + width, y + 0.6 * em)];
        panel.figure.rectangle(ends[0], ends[1], Role::Paper.solid());
        panel.note(corner, (0.8, -height), row, Role::Text, Align::Left);
        height += if row.is_empty() { 0.5 } else { 1.15 };
    }
}

fn meets(tail: &FarTail) -> bool {
    tail.power_law.zip(tail.last_slope()).is_some_and(|((gamma, _), slope)| slope >= MET * gamma)
}

/// Whether the curve meets its line, in two short lines of text.
fn verdict(tail: &FarTail) -> [String; 2] {
    let Some((gamma, _)) = tail.power_law else {
        return ["There is no power law to reach:".into(), "this curve never straightens.".into()];
    };
    let slope = tail.last_slope().unwrap_or(0.0);
    let slopes = format!("−{} against −{}.", format::short(slope, 0), format::short(gamma, 0));
    if !meets(tail) {
        [
            "Too near the divergence even for this zoom:".into(),
            format!("the slope only gets to {slopes}"),
        ]
    } else {
        ["Far enough out, the curve".into(), "does meet its power law.".into()]
    }
}

/// log₁₀ p at degree `k`, between the tail's points.
fn height_at(tail: &FarTail, k: f64) -> f64 {
    let next = tail.points.partition_point(|point| point.k < k);
    match (tail.points.get(next.wrapping_sub(1)), tail.points.get(next)) {
        (Some(a), Some(b)) => a.log_p + (b.log_p - a.log_p) * (k / a.k).ln() / (b.k / a.k).ln(),
        (a, b) => a.or(b).map_or(0.0, |point| point.log_p),
    }
}

/// Whether `k` is a power of ten, or halfway between two on a log axis.
fn is_round(k: f64) -> bool {
    10f64.powf((2.0 * k.log10()).round() / 2.0).round() == k
}
