//! γ against r: the exact curve, and the two ways of measuring it.

use super::axis::Axis;
use super::figure::{Align, Figure, Marker, Shape, Stroke};
use super::legend::Key;
use super::panel::{Area, Panel};
use super::theme::{Ink, Role};
use crate::model::Rule;
use crate::model::format;
use crate::stats::{Exponent, Interval};
use crate::study::measure::Row;
use crate::theory::{Regime, critical_r, margin};

pub(super) const FITTED: Marker =
    Marker { ink: Role::Fit.solid(), radius: 0.27, shape: Shape::Diamond };
const PRESENT: Ink = Ink(Role::Simulation, 0.22);
const FROM_AGES: Marker = Marker { radius: 0.3, ..Marker::MEASURED };

pub struct Chart<'a> {
    /// The present rule, whose kernel gives the exact curve.
    pub rule: &'a Rule,
    pub mark_r: bool,
    pub rows: &'a [Row],
    /// Whether to plot 1/(γ − 1) instead of γ.
    pub reciprocal: bool,
    pub show_exact: bool,
}

impl Chart<'_> {
    pub fn draw(&self, figure: &mut Figure) {
        figure.reading.summary = self.summary();
        figure.reading.columns = vec![
            "r",
            "exact γ",
            "γ from ages",
            "95% interval",
            "tail fit",
            "its range",
            "degrees fitted",
            "samples",
        ];
        let exact = self.show_exact && self.rule.kernel.is_linear();
        let entries = [
            (exact, Key::Line(Stroke::EXACT), "exact"),
            (
                self.rule.kernel.is_proportional(),
                Key::Dot(FROM_AGES),
                "from vertex ages, 95% interval",
            ),
            (self.rule.kernel.is_linear(), Key::Dot(FITTED), "tail fit, range of samples"),
            (self.mark_r, Key::Shade(PRESENT), "present r"),
        ];
        let shown = entries.into_iter().filter(|entry| entry.0).map(|(_, key, label)| (key, label));
        figure.legend(&shown.collect::<Vec<_>>());

        let Some(area) = Area::inside(figure) else { return };
        let (y, title) = match self.reciprocal {
            true => (Axis::linear(-0.04, 0.64), "1 / (γ − 1)"),
            false => (Axis::log(1.8, 500.0), "exponent γ"),
        };
        // The room past r = 1 is for the asymptote's label.
        let x = Axis::linear(
            -0.025,
            1.0 + (1.8 * figure.sheet.em / (area.right - area.left)).min(0.19),
        );
        let mut panel = Panel { figure, area, x, y };
        self.draw_real_networks(&mut panel);
        panel.frame(Some("removals per arrival, r"), title);
        if self.mark_r {
            panel.upright(self.rule.r, Stroke::new(PRESENT, 0.35));
        }
        if exact {
            self.draw_exact(&mut panel);
        }
        for row in self.rows {
            self.draw_row(&mut panel, row);
        }
    }

    /// The height of a margin. Past the frame for one that is not positive, but still finite.
    fn height(&self, margin: f64) -> f64 {
        if self.reciprocal { margin } else { 1.0 + 1.0 / margin.max(1e-9) }
    }

    fn draw_real_networks(&self, panel: &mut Panel) {
        let (two, three) = (self.height(1.0).min(panel.y.max), self.height(0.5));
        let span = |x| (x, two.min(three), two.max(three));
        panel.band(&[span(panel.x.min), span(panel.x.max)], Ink(Role::Quiet, 0.14));
        let middle = (0.5, (two * three).sqrt());
        let room = 0.8 * (panel.area.right - panel.area.left);
        let notes = ["most real networks: γ from 2 to 3", "most real networks"];
        panel.note(middle, (0.0, 0.0), panel.fitting(&notes, room), Role::Text, Align::Centre);
    }

    fn draw_exact(&self, panel: &mut Panel) {
        let limit = critical_r(self.rule);
        panel.line([0.5, -1.0].map(|margin| (limit, self.height(margin))), Stroke::ASYMPTOTE);
        // Ever finer towards the divergence.
        let rates = (0..=200).map(|i| limit * (1.0 - (1.0 - f64::from(i) / 200.0).powi(3)));
        panel.line(rates.map(|r| (r, self.height(margin(&self.rule.with_r(r))))), Stroke::EXACT);

        let name =
            if limit == 1.0 { "r = 1".into() } else { format!("r* = {}", format::short(limit, 4)) };
        let note = format!("γ → ∞ at {name}");
        panel.note(
            (limit, self.height(if self.reciprocal { 0.25 } else { 0.03 })),
            (0.8, 0.0),
            &note,
            Role::Text,
            Align::Upwards,
        );
    }

    fn draw_row(&self, panel: &mut Panel, row: &Row) {
        let mut spot = None;
        let mut mark = |[middle, low, high]: [f64; 3], marker: Marker| {
            let point = (row.r, self.height(middle));
            let bar = [low, high].map(|end| (row.r, self.height(end)));
            panel.line(bar, Stroke::new(marker.ink, 0.11));
            panel.dots_or_arrows(&[point], marker);
            spot = Some(point);
        };
        if let Some(fit) = row.fit {
            mark(
                [fit.median.gamma, fit.lowest, fit.highest].map(|gamma| 1.0 / (gamma - 1.0)),
                FITTED,
            );
        }
        if let Some(Interval { mean, low, high }) = row.margin {
            mark([mean, low, high], FROM_AGES);
        }
        if let Some(spot) = spot {
            panel.probe(spot, self.cells(row), Some(row.r));
        }
    }

    fn cells(&self, row: &Row) -> Vec<String> {
        let or_dash = |text: Option<String>| text.unwrap_or_else(|| "–".into());
        let range = |low: f64, high: f64| match high.is_finite() {
            true => format!("{} to {}", format::value(low), format::value(high)),
            false => format!("γ ≥ {}", format::value(low)),
        };
        let exact = Regime::of(&self.rule.with_r(row.r)).gamma().filter(|_| self.show_exact);
        let ages = row.margin.map(Exponent::from_margin);
        vec![
            format::short(row.r, 6),
            or_dash(exact.map(format::value)),
            or_dash(ages.map(|ages| format::value(ages.gamma))),
            or_dash(ages.map(|ages| range(ages.low, ages.high))),
            or_dash(row.fit.map(|fit| format::value(fit.median.gamma))),
            or_dash(row.fit.map(|fit| range(fit.lowest, fit.highest))),
            or_dash(row.fit.map(|fit| format!("{} to {}", fit.median.from, fit.median.to))),
            row.samples.to_string(),
        ]
    }

    fn summary(&self) -> String {
        let mut text = String::from("The exponent γ against the removal rate r.");
        if let Some(row) = self.rows.iter().rfind(|row| row.margin.is_some() && row.fit.is_some()) {
            let cells = self.cells(row);
            text += &format!(
                " At r = {}, ages give {} and the tail fit gives {}.",
                cells[0], cells[2], cells[4]
            );
        }
        text
    }
}
