//! Lays out a chart's legend in rows above the frame, where it covers no data.

use super::figure::{Align, Figure, Mark, Marker, Stroke};
use super::theme::{Ink, Role};

pub enum Key {
    Dot(Marker),
    Line(Stroke),
    Shade(Ink),
    /// A series that comes and goes, with its label for now. The entry's own label only holds the
    /// place, so that nothing moves.
    Changing(Option<(Marker, &'static str)>),
}

const SIZE: f64 = 0.92;

impl Figure {
    pub(super) fn legend(&mut self, entries: &[(Key, &str)]) {
        let em = self.sheet.em;
        let left = if self.sheet.width > 40.0 * em { 4.4 * em } else { 0.6 * em };
        let mut x = left;
        for (key, label) in entries {
            let sample = if matches!(key, Key::Line(_)) { 1.6 * em } else { 0.6 * em };
            let width = sample + 0.4 * em + self.text_width(label, SIZE);
            if x > left && x + width > self.sheet.width {
                (x, self.top) = (left, self.top + 1.3 * em);
            }
            let y = self.top + 0.75 * em;
            match *key {
                Key::Dot(marker) | Key::Changing(Some((marker, _))) => {
                    self.marker((x + sample / 2.0, y), marker)
                }
                Key::Line(stroke) => {
                    self.marks.push(Mark::Line(vec![(x, y), (x + sample, y)], stroke))
                }
                Key::Shade(ink) => {
                    self.rectangle((x, y - 0.4 * em), (x + sample, y + 0.4 * em), ink)
                }
                Key::Changing(None) => {}
            }
            let label =
                if let Key::Changing(now) = key { now.map_or("", |now| now.1) } else { label };
            self.text((x + sample + 0.4 * em, y), label, SIZE, Role::Text, Align::Left);
            x += width + 1.1 * em;
        }
        self.top += 1.5 * em;
    }
}
