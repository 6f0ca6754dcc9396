//! Which part of the drawing is in view.

use crate::toolkit::{Figure, Plane, Point};

const CLOSEST: f64 = 16.0;

/// Its methods take the `figure` that was last drawn, and places on that in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    /// The place of the drawing that is in the middle of the sheet.
    focus: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self { zoom: 1.0, focus: (0.0, 0.0) }
    }
}

impl Camera {
    /// The place of the drawing that lies under a pixel.
    pub fn place_under(&self, figure: &Figure, (x, y): Point) -> Option<Point> {
        let (centre, radii) = self.ellipse(figure.reading.plane.as_ref()?);
        Some(((x - centre.0) / radii.0, (y - centre.1) / radii.1))
    }

    /// Brings what lies under one pixel to another, and magnifies it by a `factor`.
    pub fn shift(&mut self, figure: &Figure, from: Point, to: Point, factor: f64) {
        let closer = Self { zoom: (self.zoom * factor).clamp(1.0, CLOSEST), ..*self };
        if let Some((held, reached)) =
            self.place_under(figure, from).zip(closer.place_under(figure, to))
        {
            // The drawing cannot be lost, and it is back in the middle once it is zoomed out.
            let most = if factor < 1.0 { 1.0 - 1.0 / closer.zoom } else { 1.0 };
            let moved = |old: f64, by: f64| (old + by).max(-most).min(most);
            let focus =
                (moved(self.focus.0, held.0 - reached.0), moved(self.focus.1, held.1 - reached.1));
            *self = Self { focus, ..closer };
        }
    }

    /// The centre and the radii, in pixels, of the unit circle that fills `frame` when all is in view.
    pub(super) fn ellipse(&self, frame: &Plane) -> (Point, Point) {
        let along = |low: f64, high: f64, focus: f64| {
            let radius = self.zoom * (high - low) / 2.0;
            ((low + high) / 2.0 - radius * focus, radius)
        };
        let (x, y) = (
            along(frame.left, frame.right, self.focus.0),
            along(frame.top, frame.bottom, self.focus.1),
        );
        ((x.0, y.0), (x.1, y.1))
    }
}
