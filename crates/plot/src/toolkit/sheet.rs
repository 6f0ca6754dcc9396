//! The surface that a chart is laid out for, and the margins around its frame.

use super::area::Area;
use super::ruler::Ruler;

/// The room around a frame for its ticks and titles, in ems.
pub const MARGINS: Area = Area { left: 4.4, top: 0.4, right: 1.3, bottom: 3.1 };

#[derive(Clone, Debug, PartialEq, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Sheet {
    pub width: f64,
    pub height: f64,
    /// The size of ordinary text. Lines and dots scale with it.
    pub em: f64,
    pub dark: bool,
    #[serde(skip)]
    pub ruler: Ruler,
}

impl Sheet {
    /// The size and type of an exported figure.
    pub const PRINT: Self =
        Self { width: 880.0, height: 640.0, em: 16.0, dark: false, ruler: Ruler::ANY_FONT };

    /// The same sheet, with smaller type if the usual margins would leave the plot under half of it.
    pub fn with_room_for_the_plot(mut self) -> Self {
        // Smaller type could not be read, whatever room it made.
        let smallest = (0.6 * self.em).max(9.0);
        while self.spare_height() < 0.0 && self.em > smallest {
            self.em -= 0.5;
        }
        self
    }

    /// How much height a plot with one row of legend can lose, and still fill half of the sheet.
    pub(crate) fn spare_height(&self) -> f64 {
        let Self { width, height, em, .. } = *self;
        const LEGEND: f64 = 1.8;
        // The far tail's long exponents take one more em.
        let across = (width - (MARGINS.left + MARGINS.right + 1.0) * em).max(1.0);
        height - (LEGEND + MARGINS.top + MARGINS.bottom) * em - 0.5 * width * height / across
    }

    pub(crate) fn area(&self) -> Area {
        Area::at((0.0, 0.0), (self.width, self.height))
    }
}
