//! The degree distribution: simulated dots, exact lines, and the strip of their ratio.

mod extent;
mod series;

pub use extent::Extent;

use super::axis::Axis;
use super::figure::{Align, Figure, Marker, Stroke};
use super::format;
use super::legend::Key;
use super::panel::{Area, NOTE_TEXT, Panel};
use super::theme::{Ink, Role};
use crate::stats::{Bin, Tally, log_bins, unit_bins};
use crate::theory::{Curve, Regime};
use series::Series;

const GROWING: Marker = Marker { ink: Ink(Role::Simulation, 0.25), ..Marker::MEASURED };
const AHEAD: Stroke = Stroke::new(Ink(Role::Exact, 0.45), 0.16);
const NOISE: Ink = Ink(Role::Quiet, 0.2);
const PINNED: Stroke = Stroke::new(Ink(Role::Exact, 0.6), 0.09);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Binned,
    Raw,
    Cumulative,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axes {
    LogLog,
    SemiLog,
    Linear,
}

/// An exact curve that stays on the chart while the parameters move on.
pub struct Pin {
    pub label: String,
    pub curve: Curve,
}

/// What the theory contributes to the chart.
pub struct Prediction<'a> {
    pub exact: &'a Curve,
    pub companion: Companion<'a>,
}

pub enum Companion<'a> {
    /// The exact curve is steady, and tends to this tail.
    Tail(&'a Curve, Regime),
    /// The exact curve is moving towards this steady state.
    Ahead(&'a Curve),
}

pub struct Chart<'a> {
    pub measured: &'a Tally,
    /// Whether `measured` is, or will be, a pool of several networks.
    pub pooling: bool,
    /// The network that will join the pool next.
    pub growing: Option<&'a Tally>,
    pub prediction: Option<Prediction<'a>>,
    pub pins: &'a [Pin],
    pub extent: Extent,
    /// The newcomers' usual degree, where the distribution has a cusp.
    pub cusp: usize,
    pub form: Form,
    pub axes: Axes,
}

/// How the degrees are grouped for dots and for lines.
struct Grouping {
    dots: Vec<Bin>,
    lines: Vec<Bin>,
}

impl Chart<'_> {
    pub fn draw(&self, figure: &mut Figure) {
        figure.reading.summary = self.summary();
        figure.reading.columns = vec!["degree", "vertices", "simulation", "exact", "ratio"];
        let em = figure.sheet.em;
        // For a few hundred vertices the ratio is all noise.
        let has_strip = self.prediction.is_some()
            && self.extent.vertices > 400.0
            && figure.sheet.height > 20.0 * em;
        self.legend(figure, has_strip);
        let Some(mut area) = Area::inside(figure) else { return };
        let strip = (has_strip && area.height() > 8.0 * em).then(|| {
            let strip = Area { top: area.bottom - (0.16 * area.height()).max(3.1 * em), ..area };
            area.bottom = strip.top - 1.1 * em;
            strip
        });

        let grouping = self.grouping(area.right - area.left, em);
        let (x, y) = self.ranges(&grouping);
        let measured = Series::measured(self.measured, self.form);
        let exact = self.prediction.as_ref().map(|theory| Series::exact(theory.exact, self.form));

        let mut panel = Panel { figure, area, x, y };
        let y_title = match self.form {
            Form::Cumulative => "share with degree k or more",
            _ => "share of vertices, p(k)",
        };
        panel.frame(strip.is_none().then_some("degree k"), y_title);
        self.draw_pins(&mut panel, &grouping.lines);

        if let Some(growing) = self.growing {
            let growing = Series::measured(growing, self.form);
            panel.dots(growing.points(&grouping.dots).filter(|point| point.1 > 0.0), GROWING);
        }
        if let Some(exact) = &exact {
            panel.line(exact.points(&grouping.lines), Stroke::EXACT);
        }
        self.draw_companion(&mut panel, &grouping.lines);
        let radius = if self.form == Form::Raw { 0.18 } else { Marker::MEASURED.radius };
        let dots = measured.points(&grouping.dots).filter(|point| point.1 > 0.0);
        panel.dots(dots, Marker { radius, ..Marker::MEASURED });
        self.add_probes(&mut panel, &grouping.dots, &measured, exact.as_ref());

        if let (Some(area), Some(exact)) = (strip, &exact) {
            let mut panel = Panel { figure, area, x, y: Axis::linear(0.5, 1.5) };
            self.draw_ratio(&mut panel, &grouping.dots, &measured, exact);
        }
    }

    fn legend(&self, figure: &mut Figure, has_strip: bool) {
        let mut entries = vec![(Key::Dot(Marker::MEASURED), "simulation")];
        let tail;
        match &self.prediction {
            Some(Prediction { companion: Companion::Ahead(_), .. }) => {
                entries.push((Key::Line(Stroke::EXACT), "exact, now"));
                entries.push((Key::Line(AHEAD), "steady state"));
            }
            Some(Prediction { exact, companion: Companion::Tail(curve, regime) }) => {
                tail = tail_label(curve, exact, *regime);
                entries.push((Key::Line(Stroke::EXACT), "exact"));
                entries.push((Key::Line(Stroke::ASYMPTOTE), &tail));
            }
            None => {}
        }
        if has_strip {
            entries.push((Key::Shade(NOISE), "noise, about 95%"));
        }
        if self.pooling {
            entries.push((self.growing.map_or(Key::Unused, |_| Key::Dot(GROWING)), "next sample"));
        }
        figure.legend(&entries);
    }

    fn degrees(&self) -> (usize, usize) {
        match self.axes {
            Axes::LogLog => (self.extent.first, self.extent.last),
            Axes::SemiLog => (0, self.extent.last),
            Axes::Linear => (0, self.extent.bulk),
        }
    }

    fn grouping(&self, width: f64, em: f64) -> Grouping {
        let (first, last) = self.degrees();
        let count = ((width / (0.7 * em)) as usize).clamp(24, 48);
        let bins = if self.axes == Axes::Linear && last <= 4 * count {
            unit_bins(first, last).collect()
        } else {
            log_bins(first, last, count, self.cusp)
        };
        let fine = || {
            let starts = log_bins(first, last, 400, self.cusp).into_iter().map(|bin| bin.first);
            starts.chain([last]).map(|k| Bin { first: k, last: k }).collect()
        };
        match self.form {
            Form::Binned => Grouping { dots: bins.clone(), lines: bins },
            Form::Cumulative => Grouping { dots: bins, lines: fine() },
            Form::Raw => {
                let seen = |tally: &Tally, k: usize| tally.counts.get(k).is_some_and(|&n| n > 0);
                let dots = unit_bins(first, last).filter(|bin| {
                    seen(self.measured, bin.first)
                        || self.growing.is_some_and(|t| seen(t, bin.first))
                });
                Grouping { dots: dots.collect(), lines: fine() }
            }
        }
    }

    fn ranges(&self, grouping: &Grouping) -> (Axis, Axis) {
        let (first, last) = self.degrees();
        let x = match self.axes {
            Axes::LogLog => Axis::log(0.88 * first as f64, last as f64),
            _ => Axis::linear(-0.012 * last as f64, last as f64),
        };
        let cumulative = self.form == Form::Cumulative;
        if self.axes == Axes::Linear {
            return (x, Axis::linear(0.0, if cumulative { 1.05 } else { 1.15 * self.extent.peak }));
        }
        // The lowest dot there can be: one vertex in the widest bin.
        let widest = grouping.lines.iter().map(|bin| bin.width()).fold(1.0, f64::max);
        let lowest = 0.7 / (self.extent.vertices * widest);
        (x, Axis::log(10f64.powf(lowest.log10().floor()), if cumulative { 1.6 } else { 1.0 }))
    }

    fn draw_companion(&self, panel: &mut Panel, bins: &[Bin]) {
        let Some(theory) = &self.prediction else { return };
        match theory.companion {
            Companion::Ahead(curve) => {
                panel.line(Series::exact(curve, self.form).points(bins), AHEAD)
            }
            Companion::Tail(curve, _) => {
                let start = curve.p.iter().position(|&p| p > 0.0).unwrap_or(usize::MAX);
                let bins =
                    &bins[bins.partition_point(|bin| bin.first < start.max(3 * self.cusp / 2))..];
                panel.line(Series::exact(curve, self.form).points(bins), Stroke::ASYMPTOTE);
            }
        }
    }

    /// Each pinned curve is labelled as near its far end as the other labels allow.
    fn draw_pins(&self, panel: &mut Panel, bins: &[Bin]) {
        let em = panel.figure.sheet.em;
        let mut labels: Vec<(Area, &str)> = Vec::new();
        for pin in self.pins {
            let series = Series::exact(&pin.curve, self.form);
            panel.line(series.points(bins), PINNED);
            let half = panel.figure.text_width(&pin.label, NOTE_TEXT) / 2.0 + 0.15 * em;
            let (frame, stretches) = (panel.area, panel.visible(series.points(bins)));
            let mut places = stretches.iter().flatten().rev().map(|&(x, y)| Area {
                left: x - half,
                top: y - 0.55 * em,
                right: x + half,
                bottom: y + 0.55 * em,
            });
            let free = places.find(|place| {
                let inside = place.left > frame.left
                    && place.right < frame.right
                    && place.bottom < frame.bottom - 0.4 * em;
                inside && labels.iter().all(|(other, _)| !other.overlaps(place))
            });
            labels.extend(free.map(|place| (place, pin.label.as_str())));
        }
        for (Area { left, top, right, bottom }, label) in labels {
            panel.figure.rectangle((left, top), (right, bottom), Ink(Role::Paper, 0.85));
            let middle = ((left + right) / 2.0, (top + bottom) / 2.0);
            panel.figure.text(middle, label, NOTE_TEXT, Role::Text, Align::Centre);
        }
    }

    fn draw_ratio(&self, panel: &mut Panel, bins: &[Bin], measured: &Series, exact: &Series) {
        let expected = |bin: Bin| exact.share(bin) * self.measured.vertices as f64;
        // Where hardly one vertex is expected, the ratio is all noise.
        let bins: Vec<Bin> = bins.iter().copied().filter(|&bin| expected(bin) >= 3.0).collect();
        let noise = bins.iter().map(|&bin| (exact.point(bin).0, 2.0 / expected(bin).sqrt()));
        let band: Vec<_> = noise.map(|(k, noise)| (k, 1.0 - noise, 1.0 + noise)).collect();
        panel.band(&band, NOISE);
        panel.frame(Some("degree k"), "sim ÷ exact");
        let (left, right) = (panel.x.min, panel.x.max);
        panel.line([(left, 1.0), (right, 1.0)], Stroke { width: 0.1, ..Stroke::EXACT });
        let ratio = |&bin: &Bin| (exact.point(bin).0, measured.share(bin) / exact.share(bin));
        let ratios: Vec<_> = bins.iter().map(ratio).collect();
        panel.dots_or_arrows(&ratios, Marker { radius: 0.17, ..Marker::MEASURED });
    }

    fn add_probes(
        &self,
        panel: &mut Panel,
        bins: &[Bin],
        measured: &Series,
        exact: Option<&Series>,
    ) {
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
            let vertices = format::count((share * self.measured.vertices as f64).round() as u64);
            let values = [point.1, theory, point.1 / theory].map(format::value);
            let cells = [degrees, vertices].into_iter().chain(values).collect();
            panel.probe((point.0, if share > 0.0 { point.1 } else { theory }), cells, None);
        }
    }

    fn summary(&self) -> String {
        let tally = self.measured;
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
        text
    }
}

/// A steep power law sets in so late that its asymptote stays far from the curve, or misses the
/// chart altogether.
fn tail_label(tail: &Curve, exact: &Curve, regime: Regime) -> String {
    let Some(gamma) = regime.gamma() else { return "tail".into() };
    let [tail, exact] = [tail, exact].map(|curve| curve.p.last().copied().unwrap_or(0.0));
    let remark = match tail {
        _ if tail == 0.0 || tail > 0.01 => " (off the chart)",
        _ if tail > 100.0 * exact => " (reached far out)",
        _ => "",
    };
    format!("tail, slope −{}{remark}", format::short(gamma, 2))
}
