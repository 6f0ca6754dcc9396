//! Lays out a chart's legend in rows above the frame, where it covers no data.

use super::area::Area;
use super::figure::{Align, Figure, Marker, Stroke};
use super::text::SMALLEST;
use super::theme::{Ink, Role};

/// In ems: the size of the type, the height of a row, and the gaps after a key and after a label.
const SIZE: f64 = 0.92;
const ROW: f64 = 1.3;
const GAPS: [f64; 2] = [0.4, 1.0];

#[derive(Clone, Copy)]
pub enum Key {
    Dot(Marker),
    Line(Stroke),
    Tick(Stroke),
    Shade(Ink),
    /// For a series of dots that comes and goes. Its entry holds the place, so that nothing moves.
    Absent,
}

/// A key, its label, and its short label.
pub struct Entry(Key, String, String);

/// An entry's row, where it starts and ends in that row, and the label that it has there.
type Place = (usize, f64, f64, String);

impl Entry {
    /// The same entry, with a shorter label for where room is scarce.
    pub fn or(self, short: &str) -> Self {
        Self(self.0, self.1, short.into())
    }
}

impl Key {
    pub fn named(self, label: &str) -> Entry {
        Entry(self, label.into(), label.into())
    }

    fn width(self) -> f64 {
        if matches!(self, Self::Line(_)) { 1.4 } else { 0.6 }
    }
}

impl Figure {
    /// Writes the legend in as few rows as it can, and says whether all of it found room.
    ///
    /// Before it takes another row, it shortens its labels from the last to the first, and then its
    /// type. It takes no row that would leave the plot less than half of the sheet.
    pub(crate) fn legend(&mut self, entries: &[Entry]) -> bool {
        let (em, width) = (self.sheet.em, self.sheet.width);
        let most_rows = 1 + (self.sheet.spare_height() / (ROW * em)).clamp(0.0, 7.0) as usize;
        let shortened = (0..=entries.len()).rev().map(|long| (long, 1.0));
        let styles = shortened.chain([(0, 0.9), (0, SMALLEST)]);
        let fitting = (1..=most_rows).find_map(|rows| {
            styles.clone().find(|&(long, scale)| {
                let places = self.arrange(entries, long, scale);
                places.iter().all(|place| place.0 < rows && place.2 < width)
            })
        });
        let (long, scale) = fitting.unwrap_or((0, SMALLEST));
        let mut places = self.arrange(entries, long, scale);
        places.retain(|place| place.0 < most_rows);
        // It starts level with the frame, if there is room for that.
        let spare = places.iter().fold(width, |spare, place| spare.min(width - place.2));
        let left = (spare / 2.0).min(4.4 * em);
        for ((row, start, _, label), Entry(key, ..)) in places.iter().zip(entries) {
            let (x, y) = (left + start, self.top + (0.75 + ROW * *row as f64) * em);
            let sample = key.width() * scale * em;
            let (middle, half) = (x + sample / 2.0, 0.4 * em);
            match *key {
                Key::Dot(marker) => self.marker((middle, y), marker),
                Key::Line(stroke) => self.line([(x, y), (x + sample, y)], stroke),
                Key::Tick(stroke) => self.line([(middle, y - half), (middle, y + half)], stroke),
                Key::Shade(ink) => self.fill(Area::at((x, y - half), (sample, 2.0 * half)), ink),
                Key::Absent => continue,
            }
            let at = (x + sample + GAPS[0] * scale * em, y);
            self.text(at, label, SIZE * scale, Role::Text, Align::Left);
        }
        self.top += (1.5 + ROW * places.last().map_or(0, |last| last.0) as f64) * em;
        fitting.is_some()
    }

    /// The place of each entry, if the first `long` of them keep their long labels.
    fn arrange(&self, entries: &[Entry], long: usize, scale: f64) -> Vec<Place> {
        let (em, room) = (scale * self.sheet.em, self.sheet.width - 0.6 * self.sheet.em);
        // A user's name for a network may be of any length.
        let longest = (0.4 * room).max(8.5 * em).min(room);
        let (mut row, mut start) = (0, 0.0);
        let place = |(index, Entry(key, label, short)): (usize, &Entry)| {
            let indent = (key.width() + GAPS[0]) * em;
            let cut = || self.cut_to(short, SIZE * scale, longest - indent);
            let label = if index < long { label.clone() } else { cut() };
            let width = indent + self.text_width(&label, SIZE * scale);
            if start > 0.0 && start + width > room {
                (row, start) = (row + 1, 0.0);
            }
            let from = start;
            start += width + GAPS[1] * em;
            (row, from, from + width, label)
        };
        entries.iter().enumerate().map(place).collect()
    }
}
