//! A frame with two axes. Everything drawn through it is clipped to it and thinned to the pixels.

use super::area::{Area, Point};
use super::axis::{Axis, Label};
use super::figure::{Align, Figure, Mark, Marker, Probe, Shape, Stroke, Target};
use super::frame::Frame;
use super::sheet::MARGINS;
use super::text::SMALLEST;
use super::theme::{Ink, Role};

const GRID: Stroke = Stroke::new(Ink(Role::Quiet, 0.14), 0.07);
const FRAME: Stroke = Stroke::new(Ink(Role::Quiet, 0.9), 0.07);
const TICK_TEXT: f64 = 0.92;
pub const NOTE_TEXT: f64 = 0.85;

impl Area {
    /// What the legend leaves of the sheet, less margins for ticks and titles. `None` if too small.
    pub fn inside(figure: &Figure) -> Option<Self> {
        let (sheet, em) = (&figure.sheet, figure.sheet.em);
        Self {
            left: MARGINS.left * em,
            top: figure.top + MARGINS.top * em,
            right: sheet.width - MARGINS.right * em,
            bottom: sheet.height - MARGINS.bottom * em,
        }
        .usable(em)
    }
}

pub struct Panel<'a> {
    pub figure: &'a mut Figure,
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

impl Figure {
    /// The main panel again, to draw over what is there.
    pub(crate) fn main_panel(&mut self) -> Option<Panel<'_>> {
        let Frame { area, x, y } = self.frame?;
        Some(Panel { figure: self, area, x, y })
    }
}

impl Panel<'_> {
    pub fn place(&self, (x, y): Point) -> Point {
        let area = self.area;
        (
            area.left + self.x.fraction(x) * area.width(),
            area.bottom - self.y.fraction(y) * area.height(),
        )
    }

    /// Draws grid, frame, ticks and titles. Each title comes in wordings from the longest to the
    /// shortest. Without `x_titles`, the x ticks go unlabelled.
    pub fn frame(&mut self, x_titles: &[&str], y_titles: &[&str]) {
        let (Area { left, top, right, bottom }, em) = (self.area, self.figure.sheet.em);
        // A chart that is laid out again has dropped the marks of its first frame.
        if self.figure.frame.is_none() || self.figure.marks.len() < self.figure.framed {
            self.figure.frame = Some(Frame { area: self.area, x: self.x, y: self.y });
        }
        let (width, height) = (right - left, bottom - top);
        let under = ((left + right) / 2.0, bottom + 2.3 * em);
        self.figure.title(under, x_titles, width + em, Align::Centre);
        let beside = (0.7 * em, (top + bottom) / 2.0);
        self.figure.title(beside, y_titles, height + 0.7 * em, Align::Upwards);

        for (value, label) in self.y.ticks(height / (1.5 * em).max(height.min(30.0 * em) / 12.0)) {
            let y = self.place((self.x.max, value)).1;
            self.tick((left, y), (right, y), (1.0, 0.0), &label);
            self.tick_label((left - 0.35 * em, y), &label, Align::Right);
        }
        for (value, label) in self.x.ticks(width / (3.4 * em)) {
            let x = self.place((value, self.y.max)).0;
            self.tick((x, bottom), (x, top), (0.0, -1.0), &label);
            if !x_titles.is_empty() {
                self.tick_label((x, bottom + 1.05 * em), &label, Align::Centre);
            }
        }
        self.figure.line([&self.area.corners()[..], &[(left, top)]].concat(), FRAME);
        self.figure.framed = self.figure.marks.len();
    }

    fn tick(&mut self, foot: Point, across: Point, inward: Point, label: &Label) {
        let major = *label != Label::None;
        if major {
            self.figure.line([foot, across], GRID);
        }
        let length = self.figure.sheet.em * if major { 0.4 } else { 0.22 };
        let tip = (foot.0 + length * inward.0, foot.1 + length * inward.1);
        self.figure.line([foot, tip], FRAME);
    }

    /// A label that would touch other text is set smaller, or else left out.
    fn tick_label(&mut self, (x, y): Point, label: &Label, align: Align) {
        // A power is two pieces of text, since fonts take their superscript digits from mismatched sources.
        let (base, raised) = match label {
            Label::None => return,
            Label::Plain(text) => (text.as_str(), String::new()),
            Label::PowerOfTen(power) => ("10", power.to_string().replace('-', "−")),
        };
        let figure = &mut *self.figure;
        for size in [TICK_TEXT, SMALLEST * TICK_TEXT] {
            let (small, rise) = (0.74 * size, 0.41 * size * figure.sheet.em);
            let widths = [figure.text_width(base, size), figure.text_width(&raised, small)];
            let (at, align) = match align {
                Align::Centre if raised.is_empty() => ((x, y), Align::Centre),
                Align::Centre => ((x + (widths[0] - widths[1]) / 2.0, y), Align::Right),
                _ => ((x - widths[1], y), Align::Right),
            };
            let pieces = [(at, base, size, align), ((at.0, y - rise), &raised, small, Align::Left)];
            let is_free = |&(at, text, size, align): &(Point, &str, f64, Align)| {
                text.is_empty() || figure.is_blank(&figure.bounds_of(at, text, size, align))
            };
            if pieces.iter().all(is_free) {
                for (at, text, size, align) in pieces {
                    figure.text(at, text, size, Role::Text, align);
                }
                return;
            }
        }
    }

    /// The stretches of a line that fall inside the frame, in pixels.
    pub fn visible(&self, points: impl IntoIterator<Item = Point>) -> Vec<Vec<Point>> {
        let near = |a: Point, b: Point, gap: f64| (a.0 - b.0).abs() + (a.1 - b.1).abs() < gap;
        let mut stretches: Vec<Vec<Point>> = Vec::new();
        let mut previous = (f64::NAN, f64::NAN);
        for point in points.into_iter().map(|point| self.place(point)) {
            if near(previous, point, 1.0) {
                continue;
            }
            if let Some([from, to]) = self.area.clip(previous, point) {
                match stretches.last_mut() {
                    Some(last) if near(last[last.len() - 1], from, 0.01) => last.push(to),
                    _ => stretches.push(vec![from, to]),
                }
            }
            previous = point;
        }
        stretches
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, stroke: Stroke) {
        self.visible(points).into_iter().for_each(|stretch| self.figure.line(stretch, stroke));
    }

    pub fn level(&mut self, y: f64, stroke: Stroke) {
        self.line([(self.x.min, y), (self.x.max, y)], stroke);
    }

    pub fn upright(&mut self, x: f64, stroke: Stroke) {
        self.line([(x, self.y.min), (x, self.y.max)], stroke);
    }

    /// Markers for the points inside the frame, but none that would all but cover an earlier one.
    pub fn dots(&mut self, points: impl IntoIterator<Item = Point>, marker: Marker) {
        let cell = 0.8 * marker.radius * self.figure.sheet.em;
        let mut filled = std::collections::BTreeSet::new();
        for point in points {
            let at = self.place(point);
            if self.area.contains(at) && filled.insert(((at.0 / cell) as i32, (at.1 / cell) as i32))
            {
                self.figure.marker(at, marker);
            }
        }
    }

    /// Like [`Self::dots`], with an arrowhead at the edge for each point above or below the frame.
    pub fn dots_or_arrows(&mut self, points: &[Point], marker: Marker) {
        let Axis { min, max, .. } = self.y;
        self.dots(points.iter().copied(), marker);
        let above = points.iter().filter(|point| point.1 > max).map(|point| (point.0, max));
        self.dots(above, Marker { shape: Shape::Up, ..marker });
        let below = points.iter().filter(|point| point.1 < min).map(|point| (point.0, min));
        self.dots(below, Marker { shape: Shape::Down, ..marker });
    }

    /// Shades between a low and a high value at each x.
    pub fn band(&mut self, spans: &[(f64, f64, f64)], ink: Ink) {
        let lows = spans.iter().map(|&(x, low, _)| self.clamped((x, low)));
        let highs = spans.iter().rev().map(|&(x, _, high)| self.clamped((x, high)));
        let mut outline: Vec<Point> = lows.chain(highs).collect();
        outline.dedup_by(|a, b| (a.0 - b.0).abs() + (a.1 - b.1).abs() < 1.0);
        if outline.len() > 2 {
            self.figure.marks.push(Mark::Area(outline, ink));
        }
    }

    /// The place inside the frame that is nearest to `point`.
    pub fn clamped(&self, (x, y): Point) -> Point {
        self.place((x.max(self.x.min).min(self.x.max), y.max(self.y.min).min(self.y.max)))
    }

    /// Adds a row to the chart's table, whose values can be read off at `point`.
    pub fn probe(&mut self, point: Point, cells: Vec<String>, target: Option<Target>) {
        let (x, y) = self.clamped(point);
        self.figure.reading.probes.push(Probe { x, y, cells, target });
    }
}
