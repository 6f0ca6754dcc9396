//! A frame with two axes. Everything drawn through it is clipped to it and thinned to the pixels.

use super::axis::{Axis, Label};
use super::figure::{Align, Figure, Mark, Marker, Point, Probe, Shape, Stroke, Target};
use super::theme::{Ink, Role};

const GRID: Stroke = Stroke::new(Ink(Role::Quiet, 0.14), 0.07);
const FRAME: Stroke = Stroke::new(Ink(Role::Quiet, 0.9), 0.07);
const TICK_TEXT: f64 = 0.92;
pub const NOTE_TEXT: f64 = 0.85;

/// A rectangle on the sheet.
#[derive(Clone, Copy, Debug)]
pub struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Area {
    /// What the legend leaves of the sheet, less margins for ticks and titles. `None` if too small.
    pub fn inside(figure: &Figure) -> Option<Self> {
        let (sheet, em) = (&figure.sheet, figure.sheet.em);
        Self {
            left: 4.4 * em,
            top: figure.top + 0.4 * em,
            right: sheet.width - 1.3 * em,
            bottom: sheet.height - 3.1 * em,
        }
        .usable(em)
    }

    pub fn usable(self, em: f64) -> Option<Self> {
        (self.right - self.left > 2.0 * em && self.height() > 1.5 * em).then_some(self)
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right
            && other.left < self.right
            && self.top < other.bottom
            && other.top < self.bottom
    }

    pub fn widened(&self, by: f64) -> Self {
        Self {
            left: self.left - by,
            top: self.top - by,
            right: self.right + by,
            bottom: self.bottom + by,
        }
    }

    pub fn contains(&self, (x, y): Point) -> bool {
        (self.left - 0.01..=self.right + 0.01).contains(&x)
            && (self.top - 0.01..=self.bottom + 0.01).contains(&y)
    }

    /// The part of a segment that lies inside (Liang and Barsky's method).
    pub fn clip(&self, from: Point, to: Point) -> Option<[Point; 2]> {
        let (dx, dy) = (to.0 - from.0, to.1 - from.1);
        let (mut enter, mut leave) = (0.0f64, 1.0f64);
        let sides = [
            (-dx, from.0 - self.left),
            (dx, self.right - from.0),
            (-dy, from.1 - self.top),
            (dy, self.bottom - from.1),
        ];
        for (speed, room) in sides {
            if speed < 0.0 {
                enter = enter.max(room / speed);
            } else if speed > 0.0 {
                leave = leave.min(room / speed);
            } else if room < 0.0 {
                return None;
            }
        }
        let finite = dx.is_finite() && dy.is_finite();
        (finite && enter <= leave)
            .then(|| [enter, leave].map(|t| (from.0 + t * dx, from.1 + t * dy)))
    }
}

pub struct Panel<'a> {
    pub figure: &'a mut Figure,
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

impl Panel<'_> {
    pub fn place(&self, (x, y): Point) -> Point {
        let Area { left, right, bottom, .. } = self.area;
        (
            left + self.x.fraction(x) * (right - left),
            bottom - self.y.fraction(y) * self.area.height(),
        )
    }

    /// Draws grid, frame, ticks and titles. Without an `x_title`, the x ticks go unlabelled.
    pub fn frame(&mut self, x_title: Option<&str>, y_title: &str) {
        let (Area { left, top, right, bottom }, em) = (self.area, self.figure.sheet.em);
        for (value, label) in self.x.ticks((right - left) / (3.4 * em)) {
            let x = self.place((value, self.y.max)).0;
            self.tick((x, bottom), (x, top), (0.0, -1.0), &label);
            if x_title.is_some() {
                self.tick_label((x, bottom + 0.95 * em), label, Align::Centre);
            }
        }
        for (value, label) in self
            .y
            .ticks(self.area.height() / (1.5 * em).max(self.area.height().min(30.0 * em) / 12.0))
        {
            let y = self.place((self.x.max, value)).1;
            self.tick((left, y), (right, y), (1.0, 0.0), &label);
            self.tick_label((left - 0.4 * em, y), label, Align::Right);
        }
        let outline = vec![(left, top), (right, top), (right, bottom), (left, bottom), (left, top)];
        self.figure.marks.push(Mark::Line(outline, FRAME));

        let (middle_x, middle_y) = ((left + right) / 2.0, (top + bottom) / 2.0);
        if let Some(title) = x_title {
            self.figure.text((middle_x, bottom + 2.3 * em), title, 1.0, Role::Text, Align::Centre);
        }
        let fit = (self.area.height() + 1.5 * em) / self.figure.text_width(y_title, 1.0);
        let size = fit.clamp(0.7, 1.0);
        self.figure.text((0.9 * em, middle_y), y_title, size, Role::Text, Align::Upwards);
    }

    fn tick(&mut self, foot: Point, across: Point, inward: Point, label: &Label) {
        let major = *label != Label::None;
        if major {
            self.figure.marks.push(Mark::Line(vec![foot, across], GRID));
        }
        let length = self.figure.sheet.em * if major { 0.4 } else { 0.22 };
        let tip = (foot.0 + length * inward.0, foot.1 + length * inward.1);
        self.figure.marks.push(Mark::Line(vec![foot, tip], FRAME));
    }

    fn tick_label(&mut self, (x, y): Point, label: Label, align: Align) {
        let figure = &mut *self.figure;
        match label {
            Label::None => {}
            Label::Plain(text) => figure.text((x, y), text, TICK_TEXT, Role::Text, align),
            // Two pieces of text: fonts take their superscript digits from mismatched sources.
            Label::PowerOfTen(power) => {
                let exponent = power.to_string().replace('-', "−");
                let (base, raised) =
                    (figure.text_width("10", TICK_TEXT), figure.text_width(&exponent, 0.68));
                let joint =
                    if align == Align::Right { x - raised } else { x + (base - raised) / 2.0 };
                figure.text((joint, y), "10", TICK_TEXT, Role::Text, Align::Right);
                figure.text(
                    (joint, y - 0.38 * figure.sheet.em),
                    exponent,
                    0.68,
                    Role::Text,
                    Align::Left,
                );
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
        let stretches = self.visible(points);
        self.figure.marks.extend(stretches.into_iter().map(|points| Mark::Line(points, stroke)));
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

    /// A remark in small type, `shift` ems away from `point`.
    pub fn note(&mut self, point: Point, shift: Point, text: &str, role: Role, align: Align) {
        let ((x, y), em) = (self.clamped(point), self.figure.sheet.em);
        self.figure.text((x + shift.0 * em, y + shift.1 * em), text, NOTE_TEXT, role, align);
    }

    /// The first of `notes` that fits into `room`, if any.
    pub fn fitting<'n>(&self, notes: &[&'n str], room: f64) -> &'n str {
        notes.iter().find(|note| self.figure.text_width(note, NOTE_TEXT) < room).unwrap_or(&"")
    }

    /// Adds a row to the chart's table, whose values can be read off at `point`.
    pub fn probe(&mut self, point: Point, cells: Vec<String>, target: Option<Target>) {
        let (x, y) = self.clamped(point);
        self.figure.reading.probes.push(Probe { x, y, cells, target });
    }
}
