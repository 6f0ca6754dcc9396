//! Where a finished chart has its axes, so that more can be drawn on it and a pointer can be read.

use super::area::{Area, Point};
use super::axis::Axis;

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub area: Area,
    pub x: Axis,
    pub y: Axis,
}

impl Frame {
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
