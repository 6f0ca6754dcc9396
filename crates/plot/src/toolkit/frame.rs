//! Where a finished chart has its axes, so that more can be drawn on it and a pointer can be read.

use super::area::{Area, Point};
use super::axis::{Axis, Spacing};

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

/// The slope between two places on a chart.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Slope {
    slope: f64,
    /// Across, and then up.
    spacings: (Spacing, Spacing),
    /// The values at the two places, as text.
    ends: Vec<(String, String)>,
}

impl Frame {
    pub fn slope_between(&self, from: Point, to: Point) -> Slope {
        let [(x1, y1), (x2, y2)] = [from, to].map(|place| {
            let (x, y) = self.values_at(place);
            (self.x.coordinate(x), self.y.coordinate(y))
        });
        let (slope, spacings) = ((y2.1 - y1.1) / (x2.1 - x1.1), (x1.0, y1.0));
        Slope { slope, spacings, ends: vec![(x1.2, y1.2), (x2.2, y2.2)] }
    }

    /// The values at a place on the sheet, or at the nearest place inside the frame.
    pub fn values_at(&self, (x, y): Point) -> Point {
        let area = self.area;
        let (across, up) = ((x - area.left) / area.width(), (area.bottom - y) / area.height());
        (self.x.value(across), self.y.value(up))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::toolkit::{Figure, Panel, Sheet};

    #[test]
    fn a_slope_is_taken_in_the_axes_own_terms() {
        let area = Area::between((50.0, 20.0), (650.0, 420.0));
        let (log, exponents) = (Axis::log(1e-9, 1.0), Axis::exponents(-300.0, 0.0));
        for (x, y, ends, slope) in [
            (Axis::log(1.0, 1e3), log, [(2.0, 0.125), (10.0, 0.001)], -3.0),
            (Axis::log(1.0, 1e6), exponents, [(10.0, -1.0), (100.0, -202.0)], -201.0),
            (Axis::root(100.0), log, [(4.0, (-4f64).exp()), (49.0, (-14f64).exp())], -2.0),
            (Axis::stretched(1.0, 0.1), Axis::linear(0.0, 1.0), [(0.0, 0.5), (0.9, 0.05)], -0.5),
        ] {
            let figure = &mut Figure::new(Sheet::PRINT);
            let [from, to] = ends.map(|end| Panel { figure, area, x, y }.place(end));
            assert!((Frame { area, x, y }.slope_between(from, to).slope - slope).abs() < 1e-6);
        }
    }

    #[test]
    fn a_place_gives_back_the_values_that_were_drawn_there() {
        let area = Area::between((50.0, 20.0), (650.0, 420.0));
        for (x, y, point) in [
            (Axis::linear(-1.0, 4.0), Axis::log(1e-9, 1.0), (0.25, 3e-8)),
            (Axis::stretched(0.56, 0.1), Axis::log_with_zero(500.0), (0.55, 0.5)),
        ] {
            let figure = &mut Figure::new(Sheet::PRINT);
            Panel { figure, area, x, y }.frame(&["x"], &["y"]);
            let place = figure.main_panel().unwrap().place(point);
            let read = figure.frame.unwrap().values_at(place);
            assert!((read.0 / point.0 - 1.0).abs() + (read.1 / point.1 - 1.0).abs() < 1e-9);
        }
    }
}
