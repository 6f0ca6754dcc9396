//! Puts figures on a canvas, sharp at any pixel ratio, and redraws only what has changed.

use netchurn_plot::{Figure, Ink, Mark, SUBPIXELS, Sheet, render};
use plotters_canvas::CanvasBackend;
use std::f64::consts::{PI, TAU};
use std::slice::from_ref;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// Among so many discs, one whose radius is under so many device pixels is drawn as a square of its
/// area. They look alike, and without a graphics card the square is seven times as fast.
const CROWD: usize = 1400;
const SPECK: f64 = 2.35;
/// So many faint lines are drawn one device pixel wide and darker to match, up to this opacity. They
/// then have the same ink, and are several times as fast.
const TANGLE: usize = 200;
const DARKEST: f64 = 0.8;

/// Remembers the figure that it drew last.
#[derive(Default)]
pub struct Painter {
    last: Option<(Figure, HtmlCanvasElement)>,
    /// That figure's backdrop as a picture, once it has been the same twice.
    backdrop: Option<Backdrop>,
}

struct Backdrop(HtmlCanvasElement);

impl Drop for Backdrop {
    /// iOS caps the memory of all canvases together, and counts a dropped one until it is collected.
    fn drop(&mut self) {
        self.0.set_width(0);
    }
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
        let [backdrop, rest] = figure.layers();
        match last.map(|last| last.0) {
            Some(last) if last.marks == figure.marks => {}
            Some(last) if figure.backdrop > 0 && last.layers()[0] == backdrop => {
                let picture = match self.backdrop.take() {
                    Some(picture) => picture,
                    None => {
                        let blank = Backdrop(blank_copy(&canvas)?);
                        draw(sheet, &backdrop, &blank.0, ratio).map(|()| blank)?
                    }
                };
                (context(&canvas, 1.0)?.draw_image_with_html_canvas_element(&picture.0, 0.0, 0.0))
                    .map_err(|_| unusable())?;
                self.backdrop = Some(picture);
                draw(sheet, &rest, &canvas, ratio)?;
            }
            _ => {
                self.backdrop = None;
                draw(sheet, &[&figure.marks], &canvas, ratio)?;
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
    stretches: &[&[Mark]],
    canvas: &HtmlCanvasElement,
    ratio: f64,
) -> Result<(), JsError> {
    let pen = context(canvas, ratio / SUBPIXELS)?;
    pen.set_line_join("round");
    let mut backend = CanvasBackend::with_canvas_object(canvas.clone()).ok_or_else(unusable)?;
    let fine = |pixels: f64| pixels * SUBPIXELS;
    let discs = |mark: &Mark| if let Mark::Discs(discs, _) = mark { discs.len() } else { 0 };
    let marks = stretches.iter().copied().flatten();
    let is_crowded = marks.clone().map(discs).sum::<usize>() > CROWD;
    // Plotters would send the colour again for each of a batch's thousands of shapes. Each shape is
    // still a path of its own, because one path with many crossings is far slower to rasterise. Lines
    // of at most one pixel are the exception, since they are never outlined.
    for mark in marks {
        match mark {
            Mark::Discs(discs, ink) => {
                pen.set_fill_style_str(&ink.css(sheet.dark));
                for &((x, y), radius) in discs {
                    if is_crowded && radius * ratio < SPECK {
                        let side = fine(radius) * PI.sqrt();
                        pen.fill_rect(fine(x) - side / 2.0, fine(y) - side / 2.0, side, side);
                        continue;
                    }
                    pen.begin_path();
                    pen.arc(fine(x), fine(y), fine(radius), 0.0, TAU).map_err(|_| unusable())?;
                    pen.fill();
                }
            }
            Mark::Segments(segments, stroke) => {
                let (Ink(role, mut opacity), mut width) =
                    (stroke.ink, stroke.width * sheet.em * ratio);
                if segments.len() > TANGLE && width > 1.0 && opacity * width <= DARKEST {
                    // A width of exactly 1 could be rounded up on its way.
                    (opacity, width) = (opacity * width, 0.99);
                }
                pen.set_stroke_style_str(&Ink(role, opacity).css(sheet.dark));
                pen.set_line_width(fine(width / ratio));
                for path in segments.chunks(if width <= 1.0 { 64 } else { 1 }) {
                    pen.begin_path();
                    for [from, to] in path {
                        pen.move_to(fine(from.0), fine(from.1));
                        pen.line_to(fine(to.0), fine(to.1));
                    }
                    pen.stroke();
                }
            }
            _ => render(sheet, from_ref(mark), &mut backend, 1.0).map_err(|_| unusable())?,
        }
    }
    Ok(())
}

pub fn blank_copy(canvas: &HtmlCanvasElement) -> Result<HtmlCanvasElement, JsError> {
    Ok(canvas.clone_node().map_err(|_| unusable())?.unchecked_into())
}

pub fn context(
    canvas: &HtmlCanvasElement,
    scale: f64,
) -> Result<CanvasRenderingContext2d, JsError> {
    let context = canvas.get_context("2d").ok().flatten().ok_or_else(unusable)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    context.set_transform(scale, 0.0, 0.0, scale, 0.0, 0.0).map_err(|_| unusable())?;
    Ok(context)
}

fn unusable() -> JsError {
    JsError::new("the browser gave no canvas to draw on")
}
