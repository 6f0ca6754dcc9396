//! Checks on figures, for the tests of this crate and of the page.

use crate::toolkit::{Area, Figure, Mark, to_svg};

impl Figure {
    /// Panics if any text is cut by the edge of the sheet, or overlaps other text.
    pub fn assert_legible(&self, context: &str) {
        let texts = self.texts();
        for (index, (text, bounds)) in texts.iter().enumerate() {
            assert!(self.sheet.area().holds(bounds), "{context}: “{text}” is cut");
            for (other, place) in &texts[..index] {
                assert!(
                    !bounds.widened(-0.01).overlaps(place),
                    "{context}: “{text}” meets “{other}”"
                );
            }
        }
    }

    /// Whether one of its texts holds `words`.
    pub fn says(&self, words: &str) -> bool {
        self.texts().iter().any(|text| text.0.contains(words))
    }

    /// The share of the sheet that lies inside the largest frame.
    pub fn plot_share(&self) -> f64 {
        let framed = |mark: &Mark| match mark {
            Mark::Line(outline, _) if outline.len() == 5 && outline[0] == outline[4] => {
                (outline[2].0 - outline[0].0) * (outline[2].1 - outline[0].1)
            }
            _ => 0.0,
        };
        self.marks.iter().map(framed).fold(0.0, f64::max) / (self.sheet.width * self.sheet.height)
    }

    fn texts(&self) -> Vec<(&str, Area)> {
        let mut texts = Vec::new();
        for mark in &self.marks {
            if let Mark::Text { text, bounds, .. } = mark {
                texts.push((text.as_str(), *bounds));
            }
        }
        texts
    }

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
