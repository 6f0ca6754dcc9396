//! Measures text in the font that this browser really draws charts with.

use super::canvas::{blank_copy, context};
use netchurn_plot::{FONT, Ruler};
use std::cell::RefCell;
use wasm_bindgen::JsError;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// The type size at which text is measured, in pixels.
const SIZE: f64 = 100.0;
/// A drag makes new labels without end, so the cache starts afresh when it holds so many.
const MOST_CACHED: usize = 1000;

struct Gauge {
    pen: CanvasRenderingContext2d,
    /// The widths measured so far, in the order of their texts.
    widths: Vec<(String, f64)>,
}

thread_local! {
    static GAUGE: RefCell<Option<Gauge>> = const { RefCell::new(None) };
}

/// The ruler for text on this canvas, or any other.
pub fn ruler(canvas: &HtmlCanvasElement) -> Result<Ruler, JsError> {
    if GAUGE.with_borrow(Option::is_none) {
        let own = blank_copy(canvas)?;
        own.set_width(1);
        let pen = context(&own, 1.0)?;
        pen.set_font(&format!("{SIZE}px {FONT}"));
        GAUGE.set(Some(Gauge { pen, widths: Vec::new() }));
    }
    Ok(Ruler(|text| {
        let width = GAUGE.with_borrow_mut(|gauge| gauge.as_mut()?.width(text));
        width.unwrap_or_else(|| (Ruler::ANY_FONT.0)(text))
    }))
}

impl Gauge {
    fn width(&mut self, text: &str) -> Option<f64> {
        if self.widths.len() >= MOST_CACHED {
            self.widths.clear();
        }
        match self.widths.binary_search_by(|known| known.0.as_str().cmp(text)) {
            Ok(place) => Some(self.widths[place].1),
            Err(place) => {
                let width = self.pen.measure_text(text).ok()?.width() / SIZE;
                self.widths.insert(place, (text.into(), width));
                Some(width)
            }
        }
    }
}
