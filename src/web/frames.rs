//! Turns places on a chart, as it was last drawn, into values and back, for handles that lie over it.

use super::page::{Page, optional};
use crate::page::charts::ChartName;
use netchurn_plot::Slope;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Page {
    /// The value on the upright axis at this height.
    #[wasm_bindgen(js_name = valueAtHeight)]
    pub fn value_at_height(&self, chart: Ts<ChartName>, y: f64) -> Result<Option<f64>, JsError> {
        let frame = self.last_drawn(chart.to_rust()?).and_then(|figure| figure.frame);
        Ok(frame.map(|frame| frame.values_at((0.0, y)).1))
    }

    #[wasm_bindgen(js_name = heightOfValue)]
    pub fn height_of_value(
        &self,
        chart: Ts<ChartName>,
        value: f64,
    ) -> Result<Option<f64>, JsError> {
        let frame = self.last_drawn(chart.to_rust()?).and_then(|figure| figure.frame);
        Ok(frame.map(|frame| {
            frame.area.bottom - frame.y.fraction(value).min(1.0) * frame.area.height()
        }))
    }

    /// `places` holds x and y of one end, and then of the other.
    #[wasm_bindgen(js_name = slopeBetween)]
    pub fn slope_between(
        &self,
        chart: Ts<ChartName>,
        places: &[f64],
    ) -> Result<Option<Ts<Slope>>, JsError> {
        let frame = self.last_drawn(chart.to_rust()?).and_then(|figure| figure.frame);
        let &[x1, y1, x2, y2] = places else { return Ok(None) };
        optional(frame.map(|frame| frame.slope_between((x1, y1), (x2, y2))))
    }
}
