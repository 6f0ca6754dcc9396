//! Writes the text of the degree chart: its legend, its values and its summary.

use super::{
    AHEAD, Chart, Companion, FIT, Form, GROWING, NOISE, Pinned, Prediction, Series, sparse,
};
use crate::toolkit::{Entry, Figure, Key, Marker, Panel, Point, Role, Spot, Stroke, Target};
use netchurn_engine::model::format;
use netchurn_engine::stats::Bin;
use netchurn_engine::theory::Curve;

impl Chart<'_> {
    /// Says whether all of it found room.
    pub(super) fn legend(&self, figure: &mut Figure, with_pins: bool) -> bool {
        // Where colours tell the curves apart, the legend gives only the shapes.
        let ink = |usual: Role| if self.pins.is_empty() { usual } else { Role::Quiet }.solid();
        let line = Key::Line(Stroke { ink: ink(Role::Exact), ..Stroke::EXACT });
        let dot = Key::Dot(Marker { ink: ink(Role::Simulation), ..Marker::MEASURED });
        let mut entries = vec![dot.named(self.subject.real.unwrap_or("simulation"))];
        let (slope, tail);
        let theory = match self.subject.theory {
            words if words.is_empty() || !self.pins.is_empty() => "theory".into(),
            words => format!("theory, {words}"),
        };
        match &self.prediction {
            Some(Prediction { companion: Companion::Ahead(_), .. }) => {
                entries.push(Entry(line, "theory, now", "now"));
                entries.push(Entry(Key::Line(AHEAD), "steady state", "steady"));
            }
            Some(Prediction { exact, companion: Companion::Tail(curve, regime) })
                if self.pins.is_empty() =>
            {
                slope = regime.gamma().map(|gamma| format!("slope −{}", format::short(gamma, 2)));
                tail = slope.as_ref().map(|slope| format!("{slope}{}", distance(curve, exact)));
                let [tail, slope] = [&tail, &slope].map(|label| label.as_deref().unwrap_or("tail"));
                entries.push(Entry(line, &theory, "theory"));
                entries.push(Entry(Key::Line(Stroke::ASYMPTOTE), tail, slope));
            }
            None if self.pins.iter().all(|pin| pin.steady.is_none()) => {}
            _ => entries.push(Entry(line, &theory, "theory")),
        }
        let fit = self.subject.fit.map(|(fit, _)| format!("tail fit, slope −{:.2}", fit.gamma));
        entries.extend(fit.as_deref().map(|label| Entry(Key::Line(FIT), label, "tail fit")));
        if self.form == Form::Binned {
            let tick = Key::Tick(sparse::tick(ink(Role::Simulation)));
            entries.push(Entry(tick, "too few for a dot", "rare"));
        }
        if self.has_strip(figure) {
            entries.push(Entry(Key::Shade(NOISE), "noise, about 95%", "noise"));
        }
        entries.extend(self.live.as_ref().map(|live| match (live.tally, live.settled) {
            (None, _) => Entry(Key::Absent, "next network", "next"),
            (_, true) => Entry(Key::Dot(GROWING), "next network", "next"),
            (_, false) => Entry(Key::Dot(GROWING), "not settled yet", "unsettled"),
        }));
        let pins = if with_pins { self.pins } else { &[] };
        let labels =
            |pin: &Pinned| [&pin.label, &self.short_label(pin)].map(|parts| parts.join(", "));
        let labels: Vec<_> = pins.iter().map(labels).collect();
        for (pin, [label, short]) in pins.iter().zip(&labels) {
            let key = Key::Dot(Marker { ink: self.role_of(pin).solid(), ..Marker::MEASURED });
            entries.push(Entry(key, label, short));
        }
        figure.legend(&entries)
    }

    /// Says why the dashed line misses the dots, beside the stretch where it does.
    pub(super) fn explain_tail(&self, panel: &mut Panel, line: &[Point]) {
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
        let words = match (seen.is_empty(), never && regime.gamma().is_some()) {
            (true, false) => return,
            (true, true) => "The power law only sets in\nfar beyond this chart.",
            (false, true) => "The tail takes this slope only\nfar beyond the last dot.",
            (false, false) => "Only large degrees\nfollow this line.",
        };
        if !panel.label(Spot::Beside(&seen), Role::Quiet, &[words]) && never {
            panel.label(Spot::Corner, Role::Quiet, &[words]);
        }
    }

    /// Names the cusp at the newcomers' degree, and the hubs if there are any.
    pub(super) fn name_landmarks(&self, panel: &mut Panel, exact: &Series, bins: &[Bin]) {
        let peak = panel.place(exact.point(Bin { first: self.cusp, last: self.cusp }));
        let links = if self.cusp == 1 { "link" } else { "links" };
        let words = format!("newcomers\nbring {} {links}", self.cusp);
        panel.label(Spot::Under(peak), Role::Quiet, &[&words]);
        let hubs =
            bins.iter().filter(|bin| bin.first >= 15 * self.cusp).map(|&bin| exact.point(bin));
        let tail = panel.visible(hubs.filter(|point| point.1 > 30.0 * panel.y.min)).concat();
        panel.label(Spot::Beside(&tail), Role::Quiet, &["hubs"]);
    }

    pub(super) fn add_probes(
        &self,
        panel: &mut Panel,
        bins: &[Bin],
        measured: &Series,
        exact: Option<&Series>,
    ) {
        let (total, mut last_x) = (measured.vertices.unwrap_or(0.0), f64::NEG_INFINITY);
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
            // Without a solid dot there is only the exact value to read.
            let is_tick = measured.sparse.contains(&bin);
            let found = if total > 0.0 && !is_tick { point.1 } else { f64::NAN };
            let vertices = if total > 0.0 {
                format::count((share * total).round() as u64)
            } else {
                "–".into()
            };
            let values = [found, theory, found / theory].map(format::value);
            let last = if self.form == Form::Cumulative { u32::MAX } else { bin.last as u32 };
            let cells = [degrees, vertices].into_iter().chain(values).collect();
            let height = if share > 0.0 { point.1 } else { theory };
            let at = (point.0, if is_tick { panel.y.min } else { height });
            panel.probe(at, cells, Some(Target::Degrees(bin.first as u32, last)));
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
/// chart altogether. These words then say so.
fn distance(tail: &Curve, exact: &Curve) -> &'static str {
    let [tail, exact] = [tail, exact].map(|curve| curve.p.last().copied().unwrap_or(0.0));
    match tail {
        _ if tail == 0.0 || tail > 0.01 => ", off chart",
        _ if tail > 100.0 * exact => ", far out",
        _ => "",
    }
}
