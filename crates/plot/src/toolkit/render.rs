//! Draws a [`Figure`] with Plotters.

use super::area::Point;
use super::figure::{Align, Figure, Mark, Stroke};
use super::sheet::Sheet;
use super::theme::Ink;
use plotters::element::{DashedPathElement, Drawable};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{BackendCoord, DrawingErrorKind};

/// Backend units per CSS pixel. Plotters has whole coordinates only, on which curves would wobble.
pub const SUBPIXELS: f64 = 8.0;

pub const FONT: &str = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/// Draws in units of 1/[`SUBPIXELS`] pixel; the backend must scale them back.
/// `type_scale` corrects for a backend that shrinks text.
pub fn render<B: DrawingBackend>(
    sheet: &Sheet,
    marks: &[Mark],
    backend: &mut B,
    type_scale: f64,
) -> Result<(), DrawingErrorKind<B::ErrorType>> {
    let (size, dark) = ((units(sheet.width) as u32, units(sheet.height) as u32), sheet.dark);
    let pen = |stroke: &Stroke| {
        stroke.ink.colour(dark).stroke_width(units(stroke.width * sheet.em).max(1) as u32)
    };
    let disc = |backend: &mut B, at, radius, ink: &Ink| {
        backend.draw_circle(place(at), units(radius) as u32, &ink.colour(dark), true)
    };
    for mark in marks {
        match mark {
            Mark::Line(line, stroke) if stroke.dashed => {
                let (points, dash) = (line.iter().map(place), 5 * pen(stroke).stroke_width as i32);
                let path = DashedPathElement::new(points.clone(), dash, dash, pen(stroke));
                path.draw(points, backend, size)?;
            }
            Mark::Line(line, stroke) => backend.draw_path(line.iter().map(place), &pen(stroke))?,
            Mark::Segments(segments, stroke) => {
                for ends in segments {
                    backend.draw_path(ends.iter().map(place), &pen(stroke))?;
                }
            }
            Mark::Disc { at, radius, ink } => disc(backend, at, *radius, ink)?,
            Mark::Discs(discs, ink) => {
                discs.iter().try_for_each(|(at, radius)| disc(backend, at, *radius, ink))?;
            }
            Mark::Area(points, ink) => {
                backend.fill_polygon(points.iter().map(place), &ink.colour(dark))?;
            }
            Mark::Text { at, text, size, ink, align, .. } => {
                let (anchor, turn) = match align {
                    Align::Left => (HPos::Left, FontTransform::None),
                    Align::Centre => (HPos::Center, FontTransform::None),
                    Align::Right => (HPos::Right, FontTransform::None),
                    Align::Upwards => (HPos::Center, FontTransform::Rotate270),
                };
                let size = size * sheet.em * SUBPIXELS * type_scale;
                let font = FontDesc::new(FontFamily::Name(FONT), size, FontStyle::Normal);
                let style = font.transform(turn).color(&ink.colour(dark));
                backend.draw_text(text, &style.pos(Pos::new(anchor, VPos::Center)), place(at))?;
            }
        }
    }
    backend.present()
}

/// The figure as a standalone SVG document.
pub fn to_svg(Figure { sheet, marks, .. }: &Figure) -> String {
    const SVG_TYPE_SCALE: f64 = 1.24;
    let (width, height) = (sheet.width, sheet.height);
    let size = (units(width) as u32, units(height) as u32);
    let mut svg = String::new();
    render(sheet, marks, &mut SVGBackend::with_string(&mut svg, size), SVG_TYPE_SCALE)
        .expect("writing to a string cannot fail");
    // The view box keeps the fine units, and the document shrinks to the sheet.
    let fine = format!(r#"width="{}" height="{}""#, size.0, size.1);
    svg.replacen(&fine, &format!(r#"width="{width}" height="{height}" stroke-linejoin="round""#), 1)
}

fn units(pixels: f64) -> i32 {
    (pixels * SUBPIXELS).round() as i32
}

fn place(point: &Point) -> BackendCoord {
    (units(point.0), units(point.1))
}
