//! Puts a figure on a canvas, sharp at any pixel ratio.

use crate::plot::{Figure, SUBPIXELS, render};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Sizes the canvas to `ratio` device pixels per CSS pixel, and draws.
pub fn paint(figure: &Figure, canvas: HtmlCanvasElement, ratio: f64) -> Result<(), JsError> {
    let unusable = || JsError::new("the browser gave no canvas to draw on");
    let [width, height] =
        [figure.sheet.width, figure.sheet.height].map(|side| (side * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context = canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    let scale = ratio / SUBPIXELS;
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).map_err(|_| unusable())?;
    context.set_line_join("round");
    let mut backend = CanvasBackend::with_canvas_object(canvas).ok_or_else(unusable)?;
    render(figure, &mut backend, 1.0).map_err(|_| unusable())
}
