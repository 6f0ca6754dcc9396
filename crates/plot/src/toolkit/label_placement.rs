//! Places labels on a chart where no line or dot will cross them.

use super::area::{Area, Point};
use super::figure::{Align, Figure, Mark, Stroke};
use super::panel::NOTE_TEXT;
use super::theme::Role;

/// In ems: the height of a row, the room for a swatch, and the gap kept around the words.
const ROW: f64 = 1.12;
const SWATCH: f64 = 1.1;
const GAP: f64 = 0.3;

/// A few rows of words, each perhaps after a dash of some colour.
pub struct TextBlock {
    pub rows: Vec<(Option<Role>, String)>,
    pub role: Role,
}

/// Holds the obstacles inside a frame, which labels must avoid.
#[derive(Clone)]
pub struct LabelPlacer {
    frame: Area,
    em: f64,
    segments: Vec<[Point; 2]>,
    boxes: Vec<Area>,
}

impl LabelPlacer {
    /// A placer that keeps labels clear of the lines, dots and text among `marks`.
    pub fn new(frame: Area, em: f64, marks: &[Mark]) -> Self {
        let (mut segments, mut boxes) = (Vec::new(), Vec::new());
        for mark in marks {
            match mark {
                Mark::Line(points, _) => {
                    segments.extend(points.windows(2).map(|ends| [ends[0], ends[1]]))
                }
                Mark::Segments(lines, _) => segments.extend(lines),
                Mark::Disc { at, .. } => segments.push([*at, *at]),
                // A small area is a marker, and a large one is shading that words may lie on.
                Mark::Area(corners, _)
                    if corners.iter().all(|c| (c.0 - corners[0].0).abs() < em) =>
                {
                    segments.push([corners[0], corners[2]])
                }
                Mark::Text { bounds, .. } => boxes.push(*bounds),
                _ => {}
            }
        }
        Self { frame, em, segments, boxes }
    }

    /// Claims the first free place of this `size` on either side of `line`, whose points are tried in order.
    pub fn beside(&mut self, line: &[Point], size: Point) -> Option<Area> {
        let (em, gap) = (self.em, 1.3 * GAP * self.em);
        let spots = line.windows(2).flat_map(|ends| {
            let (from, dx, dy) = (ends[0], ends[1].0 - ends[0].0, ends[1].1 - ends[0].1);
            let steps = (dx.hypot(dy) / (0.6 * em)).ceil();
            (0..steps as u32)
                .map(move |i| f64::from(i) / steps)
                .map(move |t| (from.0 + t * dx, from.1 + t * dy))
        });
        // A falling line leaves room at the first two corners, and a rising one at the others.
        let corners = spots.flat_map(|(x, y)| {
            let (right, left, above, below) =
                (x + gap, x - gap - size.0, y - gap - size.1, y + gap);
            [(right, above), (left, below), (left, above), (right, below)]
        });
        self.claim(corners, size)
    }

    /// Writes the first of `wordings` that finds a place beside `line`.
    pub fn write_beside(&mut self, figure: &mut Figure, line: &[Point], wordings: &[TextBlock]) {
        let mut placed = wordings
            .iter()
            .filter_map(|words| Some((words, self.beside(line, words.size(figure))?)));
        if let Some((words, place)) = placed.next() {
            words.write(figure, place);
        }
    }

    /// Claims a free place, as near the top right or else the bottom left corner as may be.
    pub fn cornered(&mut self, size: Point) -> Option<Area> {
        let (Area { left, top, right, bottom }, em) = (self.frame, self.em);
        let insets = (0..12).map(|i| (0.7 + 2.0 * f64::from(i)) * em);
        let corners = insets.flat_map(|inset| {
            [(right - inset - size.0, top + 0.7 * em), (left + inset, bottom - 0.7 * em - size.1)]
        });
        self.claim(corners, size)
    }

    /// Claims a free place that is centred under `point`, and as near to it as may be.
    pub fn under(&mut self, (x, y): Point, size: Point) -> Option<Area> {
        let em = self.em;
        self.claim((2..18).map(|i| (x - size.0 / 2.0, y + 0.5 * em * f64::from(i))), size)
    }

    /// Claims the free place whose middle is nearest to `point`, if one lies within `reach` ems.
    pub fn near(&mut self, (x, y): Point, reach: i32, size: Point) -> Option<Area> {
        let step = 0.5 * self.em;
        // Ring by ring outwards, and on each from the middles of its sides to its corners.
        let shifts = (0..=2 * reach).flat_map(|ring| {
            let sides = move |along| [(along, -ring), (ring, along), (-ring, along), (along, ring)];
            (0..=ring).flat_map(|along| [along, -along]).flat_map(sides)
        });
        let corner = |(across, down): (i32, i32)| {
            (x + step * f64::from(across) - size.0 / 2.0, y + step * f64::from(down) - size.1 / 2.0)
        };
        self.claim(shifts.map(corner), size)
    }

    fn claim(&mut self, corners: impl Iterator<Item = Point>, size: Point) -> Option<Area> {
        let place =
            corners.map(|corner| Area::at(corner, size)).find(|place| self.is_free(place))?;
        self.boxes.push(place);
        Some(place)
    }

    fn is_free(&self, place: &Area) -> bool {
        let ticks = place.widened(0.55 * self.em);
        let place = place.widened(GAP * self.em);
        self.frame.holds(&ticks)
            && !self.boxes.iter().any(|other| other.overlaps(&place))
            && !self.segments.iter().any(|&[from, to]| place.clip(from, to).is_some())
    }
}

impl TextBlock {
    pub fn plain(rows: &[&str], role: Role) -> Self {
        Self { rows: rows.iter().map(|&row| (None, row.into())).collect(), role }
    }

    pub fn size(&self, figure: &Figure) -> Point {
        let widths = self.rows.iter().map(|row| figure.text_width(&row.1, NOTE_TEXT));
        let em = figure.sheet.em;
        (self.indent() * em + widths.fold(0.0, f64::max), ROW * em * self.rows.len() as f64)
    }

    /// Writes the words on paper, which keeps the grid out of them.
    pub fn write(&self, figure: &mut Figure, Area { left, top, right, bottom }: Area) {
        let em = figure.sheet.em;
        figure.rectangle((left, top), (right, bottom), Role::Paper.solid());
        for (index, (swatch, text)) in self.rows.iter().enumerate() {
            let y = top + ROW * em * (index as f64 + 0.5);
            if let Some(role) = swatch {
                let ends = vec![(left, y), (left + (SWATCH - 0.3) * em, y)];
                figure.marks.push(Mark::Line(ends, Stroke::new(role.solid(), 0.3)));
            }
            figure.text((left + self.indent() * em, y), text, NOTE_TEXT, self.role, Align::Left);
        }
    }

    fn indent(&self) -> f64 {
        if self.rows.iter().any(|row| row.0.is_some()) { SWATCH } else { 0.0 }
    }
}
