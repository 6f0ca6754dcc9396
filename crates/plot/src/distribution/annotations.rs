//! Writes the text of the degree chart: its legend, its values and its summary.

use super::{AHEAD, Chart, Companion, FIT, Form, GROWING, NOISE, Prediction, Series};
use crate::figure::{Figure, Mark, Marker, Point, Stroke, Target};
use crate::label_placement::{LabelPlacer, TextBlock};
use crate::legend::Key;
use crate::panel::Panel;
use crate::theme::Role;
use netchurn_engine::model::format;
use netchurn_engine::stats::Bin;
use netchurn_engine::theory::{Curve, Regime};

impl Chart<'_> {
    pub(super) fn legend(&self, figure: &mut Figure, with_pins: bool) {
        // Where colours tell the curves apart, the legend gives only the shapes.
        let ink = |usual: Role| if self.pins.is_empty() { usual } else { Role::Quiet }.solid();
        let line = Key::Line(Stroke { ink: ink(Role::Exact), ..Stroke::EXACT });
        let mut entries = vec![(
            Key::Dot(Marker { ink: ink(Role::Simulation), ..Marker::MEASURED }),
            self.subject.real.unwrap_or("simulation"),
        )];
        let tail;
        let theory = match self.subject.attachment {
            words if words.is_empty() || !self.pins.is_empty() => "theory".into(),
            words => format!("theory, {words}"),
        };
        match &self.prediction {
            Some(Prediction { companion: Companion::Ahead(_), .. }) => {
                entries.push((line, "theory, now"));
                entries.push((Key::Line(AHEAD), "steady state"));
            }
            Some(Prediction { exact, companion: Companion::Tail(curve, regime) })
                if self.pins.is_empty() =>
            {
                tail = tail_label(curve, exact, *regime);
                entries.push((line, &theory));
                entries.push((Key::Line(Stroke::ASYMPTOTE), &tail));
            }
            Some(_) => entries.push((line, &theory)),
            None if self.pins.iter().any(|pin| pin.steady.is_some()) => {
                entries.push((line, &theory))
            }
            None => {}
        }
        let fit = self.subject.fit.map(|(fit, _)| format!("tail fit, slope −{:.2}", fit.gamma));
        entries.extend(fit.as_deref().map(|label| (Key::Line(FIT), label)));
        if self.has_strip(figure) {
            entries.push((Key::Shade(NOISE), "noise, about 95%"));
        }
        if let Some(live) = &self.live {
            const UNSETTLED: &str = "not settled yet";
            let label = if live.settled { "being built" } else { UNSETTLED };
            entries.push((Key::Changing(live.tally.map(|_| (GROWING, label))), UNSETTLED));
        }
        let labels: Vec<String> = self.pins.iter().map(|pin| pin.label.join(", ")).collect();
        for (pin, label) in self.pins.iter().zip(&labels).filter(|_| with_pins) {
            entries.push((
                Key::Dot(Marker { ink: self.role_of(pin).solid(), ..Marker::MEASURED }),
                label,
            ));
        }
        figure.legend(&entries);
    }

    pub(super) fn write_remark(&self, panel: &mut Panel, placer: &mut LabelPlacer) {
        let rows = self.subject.remark.iter().map(|row| (None, (*row).into()));
        let words = TextBlock { rows: rows.collect(), role: Role::Quiet };
        if !words.rows.is_empty()
            && let Some(place) = placer.cornered(words.size(panel.figure))
        {
            words.write(panel.figure, place);
        }
    }

    /// Says why the dashed line misses the dots, beside the stretch where it does.
    pub(super) fn explain_tail(&self, panel: &mut Panel, line: &[Point], placer: &mut LabelPlacer) {
        let Some(Prediction { exact, companion: Companion::Tail(tail, regime) }) = &self.prediction
        else {
            return;
        };
        let excess =
            |k: usize| tail.p.get(k).zip(exact.p.get(k)).map_or(1.0, |(tail, exact)| tail / exact);
        let misses = |k: usize| !(0.6..1.6).contains(&excess(k));
        let apart = line.iter().copied().take_while(|point| misses(point.0 as usize));
        let seen = panel.visible(apart).concat();
        let never = misses(exact.reach(1.0 / self.extent.vertices));
        let rows = match (seen.is_empty(), never && regime.gamma().is_some()) {
            (true, false) => return,
            (true, true) => ["The power law only sets in", "far beyond this chart."],
            (false, true) => ["The tail takes this slope only", "far beyond the last dot."],
            (false, false) => ["Only large degrees", "follow this line."],
        };
        let words =
            TextBlock { rows: rows.map(|row| (None, row.into())).into(), role: Role::Quiet };
        let size = words.size(panel.figure);
        if let Some(place) =
            placer.beside(&seen, size).or_else(|| never.then(|| placer.cornered(size))?)
        {
            words.write(panel.figure, place);
        }
    }

    /// Names the cusp at the newcomers' degree, and the hubs if there are any.
    pub(super) fn name_landmarks(
        &self,
        panel: &mut Panel,
        exact: &Series,
        bins: &[Bin],
        placer: &mut LabelPlacer,
    ) {
        let block = |rows: &[&str]| TextBlock {
            rows: rows.iter().map(|&row| (None, row.into())).collect(),
            role: Role::Quiet,
        };
        let peak = panel.place(exact.point(Bin { first: self.cusp, last: self.cusp }));
        let words = block(&[
            "newcomers",
            &format!("bring {} link{}", self.cusp, if self.cusp == 1 { "" } else { "s" }),
        ]);
        if let Some(place) = placer.under(peak, words.size(panel.figure)) {
            let leader = vec![(peak.0, peak.1 + 0.5 * panel.figure.sheet.em), (peak.0, place.top)];
            panel.figure.marks.push(Mark::Line(leader, Stroke::new(Role::Quiet.solid(), 0.06)));
            words.write(panel.figure, place);
        }
        let hubs =
            bins.iter().filter(|bin| bin.first >= 15 * self.cusp).map(|&bin| exact.point(bin));
        let (tail, words) = (
            panel.visible(hubs.filter(|point| point.1 > 30.0 * panel.y.min)).concat(),
            block(&["hubs"]),
        );
        if let Some(place) = placer.beside(&tail, words.size(panel.figure)) {
            words.write(panel.figure, place);
        }
    }

    pub(super) fn add_probes(
        &self,
        panel: &mut Panel,
        bins: &[Bin],
        measured: &Series,
        exact: Option<&Series>,
    ) {
        let total = self.measured.map_or(f64::NAN, |tally| tally.vertices as f64);
        let mut last_x = f64::NEG_INFINITY;
        for &bin in bins {
            let (point, share) = (measured.point(bin), measured.share(bin));
            let theory = exact.map_or(f64::NAN, |exact| exact.point(bin).1);
            let x = panel.place(point).0;
            if (share == 0.0 && (theory.is_nan() || theory <= panel.y.min)) || x - last_x < 2.0 {
                continue;
            }
            last_x = x;
            let degrees = match (self.form, bin.first == bin.last) {
                (Form::Cumulative, _) => format!("{} or more", bin.first),
                (_, true) => bin.first.to_string(),
                (_, false) => format!("{} to {}", bin.first, bin.last),
            };
            // Without solid dots there is only the exact value to read.
            let found = if total > 0.0 { point.1 } else { f64::NAN };
            let vertices = if total > 0.0 {
                format::count((share * total).round() as u64)
            } else {
                "–".into()
            };
            let values = [found, theory, found / theory].map(format::value);
            let last = if self.form == Form::Cumulative { u32::MAX } else { bin.last as u32 };
            let cells = [degrees, vertices].into_iter().chain(values).collect();
            panel.probe(
                (point.0, if share > 0.0 { point.1 } else { theory }),
                cells,
                Some(Target::Degrees(bin.first as u32, last)),
            );
        }
    }

    pub(super) fn summary(&self) -> String {
        let Some(tally) = self.measured else {
            return "Degree distribution. No network has settled yet.".into();
        };
        let mut text = format!(
            "Degree distribution of {} vertices, with mean degree {} and highest degree {}.",
            tally.vertices,
            format::value(tally.mean_degree()),
            tally.highest_degree(),
        );
        if let Some(Prediction { exact, .. }) =
            self.prediction.as_ref().filter(|_| tally.vertices > 0)
        {
            let shared: f64 = exact.p.iter().enumerate().map(|(k, p)| p.min(tally.share(k))).sum();
            let distance = format::value((1.0 - shared).max(0.0));
            text += &format!(" Its total variation distance from the exact curve is {distance}.");
        }
        for pin in self.pins.iter().filter(|pin| pin.shade.is_some()) {
            text += &format!(" Pinned: {}.", pin.label.join(", "));
        }
        text
    }
}

/// A steep power law sets in so late that its asymptote stays far from the curve, or misses the
/// chart altogether.
fn tail_label(tail: &Curve, exact: &Curve, regime: Regime) -> String {
    let Some(gamma) = regime.gamma() else { return "tail".into() };
    let [tail, exact] = [tail, exact].map(|curve| curve.p.last().copied().unwrap_or(0.0));
    let remark = match tail {
        _ if tail == 0.0 || tail > 0.01 => ", off chart",
        _ if tail > 100.0 * exact => ", far out",
        _ => "",
    };
    format!("slope −{}{remark}", format::short(gamma, 2))
}
