//! Puts figures on a canvas, sharp at any pixel ratio, and redraws only what has changed.

use netchurn_plot::{Figure, Mark, SUBPIXELS, Sheet, render};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Remembers the figure that it drew last.
#[derive(Default)]
pub struct Painter {
    last: Option<(Figure, HtmlCanvasElement)>,
    /// That figure's backdrop as a picture, once it has been the same twice.
    backdrop: Option<HtmlCanvasElement>,
}

impl Painter {
    /// Sizes the canvas to `ratio` device pixels per CSS pixel, and draws.
    pub fn paint(
        &mut self,
        figure: Figure,
        canvas: HtmlCanvasElement,
        ratio: f64,
    ) -> Result<(), JsError> {
        let sheet = &figure.sheet;
        let [width, height] = [sheet.width, sheet.height].map(|side| (side * ratio).round() as u32);
        let resized = (canvas.width(), canvas.height()) != (width, height);
        if resized {
            canvas.set_width(width);
            canvas.set_height(height);
        }
        let last =
            self.last.take().filter(|last| !resized && last.1 == canvas && last.0.sheet == *sheet);
        let (backdrop, rest) = figure.marks.split_at(figure.backdrop);
        match last.map(|last| last.0) {
            Some(last) if last.marks == figure.marks => {}
            Some(last) if !backdrop.is_empty() && last.marks[..last.backdrop] == *backdrop => {
                let picture = match self.backdrop.take() {
                    Some(picture) => picture,
                    None => {
                        let blank = canvas.clone_node().map_err(|_| unusable())?.unchecked_into();
                        draw(sheet, backdrop, &blank, ratio).map(|()| blank)?
                    }
                };
                (context(&canvas, 1.0)?.draw_image_with_html_canvas_element(&picture, 0.0, 0.0))
                    .map_err(|_| unusable())?;
                self.backdrop = Some(picture);
                draw(sheet, rest, &canvas, ratio)?;
            }
            _ => {
                self.backdrop = None;
                draw(sheet, &figure.marks, &canvas, ratio)?;
            }
        }
        self.last = Some((figure, canvas));
        Ok(())
    }

    pub fn figure(&self) -> Option<&Figure> {
        self.last.as_ref().map(|last| &last.0)
    }
}

fn draw(
    sheet: &Sheet,
    marks: &[Mark],
    canvas: &HtmlCanvasElement,
    ratio: f64,
) -> Result<(), JsError> {
    context(canvas, ratio / SUBPIXELS)?.set_line_join("round");
    let mut backend = CanvasBackend::with_canvas_object(canvas.clone()).ok_or_else(unusable)?;
    render(sheet, marks, &mut backend, 1.0).map_err(|_| unusable())
}

fn context(canvas: &HtmlCanvasElement, scale: f64) -> Result<CanvasRenderingContext2d, JsError> {
    let context = canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).map_err(|_| unusable())?;
    Ok(context)
}

fn unusable() -> JsError {
    JsError::new("the browser gave no canvas to draw on")
}
