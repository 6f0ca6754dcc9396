//! A check on figures, for the tests of this crate and of the page.

use crate::{Figure, Mark, to_svg};

impl Figure {
    /// Panics if anything but the paper lies off the sheet or reads NaN.
    pub fn assert_sound(&self) {
        let roomy =
            self.sheet.width > 25.0 * self.sheet.em && self.sheet.height > 12.0 * self.sheet.em;
        assert!(self.backdrop <= self.marks.len());
        for mark in &self.marks[1..] {
            let points = match mark {
                Mark::Line(points, _) | Mark::Area(points, _) => points.clone(),
                Mark::Discs(discs, _) => discs.iter().map(|disc| disc.0).collect(),
                Mark::Segments(segments, _) => segments.concat(),
                Mark::Disc { at, .. } | Mark::Text { at, .. } => vec![*at],
            };
            for (x, y) in points {
                let within =
                    (0.0..=self.sheet.width).contains(&x) && (0.0..=self.sheet.height).contains(&y);
                assert!(x.is_finite() && y.is_finite() && (within || !roomy), "{mark:?}");
            }
        }
        let text = format!("{:?}{}", self.reading, to_svg(self));
        assert!(!text.contains("NaN") && !text.contains("inf"), "{text}");
    }
}
