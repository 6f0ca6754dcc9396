//! The degree distribution: simulated dots, exact lines, and the strip of their ratio.

mod annotations;
mod far;
mod pins;
mod ratio;
mod series;
mod sparse;

pub use far::Zoom;
pub use pins::Binned;
pub use pins::Pinned;

use crate::toolkit::{Area, Axis, Figure, Ink, Marker, Panel, Point, Role, Spot, Stroke};
use netchurn_engine::stats::{Bin, Tally, log_bins, unit_bins};
use netchurn_engine::study::extent::Extent;
use netchurn_engine::study::forecast::{Companion, Prediction};
use netchurn_engine::study::real_network::FittedTail;
use netchurn_engine::theory::Curve;
use series::Series;

const GROWING: Marker = Marker { ink: Ink(Role::Simulation, 0.25), ..Marker::MEASURED };
const AHEAD: Stroke = Stroke::new(Ink(Role::Exact, 0.45), 0.16);
const FIT: Stroke = Stroke::new(Role::Fit.solid(), 0.2);
const NOISE: Ink = Ink(Role::Quiet, 0.2);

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

/// The live network, where the solid dots may be others.
pub struct Live<'a> {
    /// `None` while there is nothing to draw faintly. Its place in the legend stays.
    pub tally: Option<&'a Tally>,
    pub settled: bool,
}

pub struct Chart<'a> {
    /// The degree counts that are drawn as solid dots.
    pub measured: Option<&'a Tally>,
    pub live: Option<Live<'a>>,
    pub prediction: Option<Prediction<'a>>,
    /// The pinned curves and the present run, or empty if nothing is pinned.
    pub pins: &'a [Pinned<'a>],
    pub extent: Extent,
    /// The newcomers' usual degree, where the distribution has a cusp.
    pub cusp: usize,
    pub form: Form,
    pub axes: Axes,
    pub subject: Subject<'a>,
}

/// What the dots are, and what to mark on the chart.
#[derive(Clone, Copy, Default)]
pub struct Subject<'a> {
    pub directed: bool,
    /// The name of the real network, if the dots do not come from a simulation.
    pub real: Option<&'a str>,
    pub fit: Option<&'a (FittedTail, Curve)>,
    /// A warning, in a few short rows.
    pub remark: Option<&'a str>,
    /// Which theory is drawn, in a few words.
    pub theory: Option<&'a str>,
    /// Whether to say, for a newcomer to the chart, where the peak comes from and where the hubs are.
    pub landmarks: bool,
    /// A degree whose bin is marked.
    pub pointed: Option<usize>,
    /// Whether to add the strip of ratios, if there is room.
    pub ratios: bool,
}

/// Where the pins are named.
#[derive(Clone, Copy, PartialEq)]
enum Labels {
    InFrame,
    /// In the frame too, with no more words than tell them apart.
    ShortInFrame,
    InLegend,
    None,
}

/// How the degrees are grouped for dots and for lines.
struct Grouping {
    dots: Vec<Bin>,
    lines: Vec<Bin>,
}

impl Chart<'_> {
    pub fn draw(&self, figure: &mut Figure) {
        let (marks, top) = (figure.marks.len(), figure.top);
        for labels in [Labels::InFrame, Labels::ShortInFrame, Labels::InLegend, Labels::None] {
            if self.lay_out(figure, labels) {
                return;
            }
            figure.marks.truncate(marks);
            (figure.top, figure.backdrop) = (top, 0);
        }
    }

    /// Gives up if there is no room for the pins' `labels`.
    fn lay_out(&self, figure: &mut Figure, labels: Labels) -> bool {
        figure.reading.summary = self.summary();
        figure.reading.columns = vec![
            "degree",
            "vertices",
            if self.form == Form::Binned { "share for each degree" } else { "share" },
            "theory",
            "ratio",
        ];
        let em = figure.sheet.em;
        let in_legend = labels == Labels::InLegend;
        if !self.legend(figure, in_legend) && in_legend {
            return false;
        }
        let Some(whole) = Area::inside(figure) else { return true };
        let (area, strip) = self.split(figure, whole);
        let grouping = self.grouping(area.width(), em);
        let (x, y) = self.ranges(&grouping);
        let exact = self.prediction.as_ref().map(|theory| Series::exact(theory.exact, self.form));
        let strip = strip.zip(exact.as_ref());
        let ratios = Axis::linear(0.5, 1.5);

        let mut panel = Panel { figure, area, x, y };
        panel.frame(if strip.is_none() { self.x_titles() } else { &[] }, self.y_titles());
        if let Some((area, _)) = strip {
            ratio::draw_frame(
                &mut Panel { figure: panel.figure, area, x, y: ratios },
                self.x_titles(),
            );
        }
        self.draw_pins(&mut panel, &grouping.lines);
        panel.figure.end_backdrop();

        self.mark_pointed_bin(&mut panel, &grouping.dots);
        let [dot_ink, line_ink] =
            [Role::Simulation, Role::Exact].map(|usual| self.present_role(usual).solid());
        let count = |tally: &Tally| Series::measured(tally, self.form, &grouping.dots);
        let measured = count(self.measured.unwrap_or(&Tally::default()));
        let radius = if self.form == Form::Raw { 0.18 } else { Marker::MEASURED.radius };
        let draw_dots = |panel: &mut Panel| {
            let marker = Marker { radius, ink: dot_ink, ..Marker::MEASURED };
            panel.dots(measured.dots(&grouping.dots), marker);
            sparse::draw_ticks(panel, measured.ticks(), dot_ink);
        };
        let tail = self.companion(&grouping.lines);
        if let Some(exact) = &exact {
            panel.line(exact.points(&grouping.lines), Stroke { ink: line_ink, ..Stroke::EXACT });
        } else {
            draw_dots(&mut panel);
        }
        if let Some((points, stroke)) = &tail {
            panel.line(points.iter().copied(), *stroke);
        }

        if let Some((fit, curve)) = self.subject.fit {
            let within = |bin: &&Bin| (fit.kmin..=fit.kmax).contains(&(bin.first as u32));
            let bins: Vec<Bin> = grouping.lines.iter().filter(within).copied().collect();
            panel.line(Series::exact(curve, self.form).points(&bins), FIT);
        }

        // Labels avoid only the marks drawn so far. Those hold still, so the labels do too.
        if self.pins.is_empty() {
            self.explain_tail(&mut panel, tail.as_ref().map_or(&[], |tail| &tail.0));
        } else if matches!(labels, Labels::InFrame | Labels::ShortInFrame)
            && !self.label_pins(&mut panel, &grouping.lines, labels)
        {
            return false;
        }
        panel.label(Spot::Corner, Role::Quiet, self.subject.remark.as_slice());
        if let Some(exact) =
            exact.as_ref().filter(|_| self.subject.landmarks && self.pins.is_empty())
        {
            self.name_landmarks(&mut panel, exact, &grouping.lines);
        }
        if let Some(faint) = self.faint() {
            panel.dots(count(faint).dots(&grouping.dots), GROWING);
        }
        if exact.is_some() {
            draw_dots(&mut panel);
        }
        self.add_probes(&mut panel, &grouping.dots, &measured, exact.as_ref());
        if let Some((area, exact)) = strip {
            let mut panel = Panel { figure, area, x, y: ratios };
            ratio::draw(&mut panel, &grouping.dots, &measured, exact, dot_ink);
        }
        true
    }

    fn mark_pointed_bin(&self, panel: &mut Panel, bins: &[Bin]) {
        let holds =
            |bin: &&Bin| self.subject.pointed.is_some_and(|k| (bin.first..=bin.last).contains(&k));
        if let Some(bin) = bins.iter().find(holds) {
            let (em, area) = (panel.figure.sheet.em, panel.area);
            let [left, right] = [bin.first, bin.last].map(|k| panel.clamped((k as f64, 1.0)).0);
            let (left, right) =
                ((left - 0.3 * em).max(area.left), (right + 0.3 * em).min(area.right));
            panel.figure.fill(Area { left, right, ..area }, Ink(Role::Pointed, 0.3));
        }
    }

    fn x_titles(&self) -> &'static [&'static str] {
        if self.subject.directed {
            &["links pointing to a vertex (in-degree k)", "in-degree k"]
        } else {
            &["links of a vertex (degree k)", "degree k"]
        }
    }

    fn y_titles(&self) -> &'static [&'static str] {
        match self.form {
            Form::Cumulative => &["share with degree k or more", "share with k or more", "share"],
            _ => &["share of vertices, p(k)", "share, p(k)", "p(k)"],
        }
    }

    /// The exact curve, if it is on its way to a steady state.
    fn moving(&self) -> Option<&Curve> {
        let Prediction { exact, companion } = self.prediction.as_ref()?;
        matches!(companion, Companion::Ahead(_)).then_some(exact)
    }

    fn faint(&self) -> Option<&Tally> {
        self.live.as_ref()?.tally
    }

    /// Whether to draw the ratio strip. For a few hundred vertices the ratio is all noise.
    fn has_strip(&self, figure: &Figure) -> bool {
        self.prediction.is_some()
            && self.subject.ratios
            && self.extent.vertices > 400.0
            && figure.sheet.spare_height() > 5.5 * figure.sheet.em
    }

    /// The main panel's part of `area`, and the ratio strip's.
    fn split(&self, figure: &Figure, area: Area) -> (Area, Option<Area>) {
        let em = figure.sheet.em;
        if !self.has_strip(figure) || area.height() <= 8.0 * em {
            return (area, None);
        }
        let strip = Area { top: area.bottom - (0.16 * area.height()).max(3.1 * em), ..area };
        (Area { bottom: strip.top - 1.1 * em, ..area }, Some(strip))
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
                    self.measured
                        .into_iter()
                        .chain(self.faint())
                        .any(|tally| seen(tally, bin.first))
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
        // The lowest dot there can be: the fewest vertices that get one, in the widest bin.
        let widest = grouping.lines.iter().map(|bin| bin.width()).fold(1.0, f64::max);
        let fewest = if self.form == Form::Binned { sparse::FEWEST } else { 1.0 };
        let lowest = 0.7 * fewest / (self.extent.vertices * widest);
        (x, Axis::log(10f64.powf(lowest.log10().floor()), if cumulative { 1.6 } else { 1.0 }))
    }

    /// The steady state ahead, or the tail's form. Among pins that would be one line too many.
    fn companion(&self, bins: &[Bin]) -> Option<(Vec<Point>, Stroke)> {
        let points = |curve, bins| Series::exact(curve, self.form).points(bins).collect();
        match self.prediction.as_ref()?.companion {
            Companion::Ahead(curve) => Some((points(curve, bins), AHEAD)),
            Companion::None => None,
            Companion::Tail(..) if !self.pins.is_empty() => None,
            Companion::Tail(curve, _) => {
                let start = curve.p.iter().position(|&p| p > 0.0).unwrap_or(usize::MAX);
                let first = bins.partition_point(|bin| bin.first < start.max(3 * self.cusp / 2));
                Some((points(curve, &bins[first..]), Stroke::ASYMPTOTE))
            }
        }
    }
}
