//! Writes the text of the degree chart: its legend, its values and its summary.

use super::{AHEAD, Chart, FIT, Form, GROWING, Measured, NOISE, Series, sparse};
use crate::toolkit::{Entry, Figure, Ink, Key, Marker, Panel, Point, Role, Spot, Stroke, Target};
use netchurn_engine::model::format;
use netchurn_engine::stats::Bin;
use netchurn_engine::study::forecast::{Companion, Prediction};
use netchurn_engine::theory::Curve;

impl Chart<'_> {
    /// Says whether all of it found room.
    pub(super) fn legend(&self, figure: &mut Figure, with_pins: bool) -> bool {
        // Where colours tell the curves apart, the legend gives only the shapes.
        let ink = |usual: Role| if self.pins.is_empty() { usual } else { Role::Quiet }.solid();
        let dot = |ink| Key::Dot(Marker { ink, ..Marker::MEASURED });
        let name = self.subject.real.unwrap_or("simulation");
        let mut entries = vec![dot(ink(Role::Simulation)).named(name)];
        if self.prediction.is_some() || self.pins.iter().any(|pin| pin.steady.is_some()) {
            let detail = self.subject.theory.filter(|_| self.pins.is_empty());
            entries.extend(self.theory_entries(ink(Role::Exact), detail));
        }
        if let Some(Prediction { exact, companion: Companion::Tail(curve, regime) }) =
            self.prediction
            && self.pins.is_empty()
        {
            let slope = regime.gamma().map(|gamma| format!("slope −{}", format::short(gamma, 2)));
            let distance = if slope.is_some() { distance(curve, exact) } else { "" };
            let name = slope.as_deref().unwrap_or("tail");
            entries.push(Key::Line(Stroke::ASYMPTOTE).named(&format!("{name}{distance}")).or(name));
        }
        let fit = self.subject.fit.map(|(fit, _)| format!("tail fit, slope −{:.2}", fit.gamma));
        entries.extend(fit.map(|label| Key::Line(FIT).named(&label).or("tail fit")));
        if self.form == Form::Binned {
            entries.push(sparse::entry(ink(Role::Simulation)));
        }
        if self.has_strip(figure) {
            entries.push(Key::Shade(NOISE).named("noise, about 95%").or("noise"));
        }
        entries.extend(self.live.as_ref().map(|live| match (live.tally, live.settled) {
            (None, _) => Key::Absent.named("next network").or("next"),
            (_, true) => Key::Dot(GROWING).named("next network").or("next"),
            (_, false) => Key::Dot(GROWING).named("not settled yet").or("unsettled"),
        }));
        for pin in self.pins.iter().filter(|_| with_pins) {
            let entry = dot(self.role_of(pin).solid()).named(&pin.label.join(", "));
            entries.push(entry.or(&self.short_label(pin).join(", ")));
        }
        figure.legend(&entries)
    }

    /// The exact curve's entry, and if that curve moves, the entry of the state that it heads for.
    pub(super) fn theory_entries(&self, ink: Ink, detail: Option<&str>) -> Vec<Entry> {
        let line = Key::Line(Stroke { ink, ..Stroke::EXACT });
        match (self.moving(), detail) {
            (Some(_), _) => vec![
                line.named("theory, now").or("now"),
                Key::Line(AHEAD).named("steady state").or("steady"),
            ],
            (_, Some(detail)) => vec![line.named(&format!("theory, {detail}")).or("theory")],
            (_, None) => vec![line.named("theory")],
        }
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
        let hubs = exact.points(&bins[bins.partition_point(|bin| bin.first < 15 * self.cusp)..]);
        let tail = panel.visible(hubs.filter(|point| point.1 > 30.0 * panel.y.min)).concat();
        panel.label(Spot::Beside(&tail), Role::Quiet, &["hubs"]);
    }

    pub(super) fn add_probes(
        &self,
        panel: &mut Panel,
        bins: &[Bin],
        measured: &Measured,
        exact: Option<&Series>,
    ) {
        let (total, mut last_x) = (measured.vertices, f64::NEG_INFINITY);
        for &bin in bins {
            let (point, share) = (measured.series.point(bin), measured.series.share(bin));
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
            let is_tick =
                measured.ticks.iter().any(|&k| (bin.first..=bin.last).contains(&(k as usize)));
            let found = if total > 0.0 && !is_tick { point.1 } else { f64::NAN };
            let count = format::count((share * total).round() as u64);
            let vertices = if total > 0.0 { count } else { "–".into() };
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
        if let Some(theory) = self.prediction.as_ref().filter(|_| tally.vertices > 0) {
            let shared: f64 = (0..).zip(&theory.exact.p).map(|(k, p)| p.min(tally.share(k))).sum();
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
