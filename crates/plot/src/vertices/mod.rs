//! The picture of a small network, with one dot for each vertex.
//!
//! It has two arrangements: by age and degree, and as a drawing of the links. Between them each dot
//! flies along a straight line.

use super::degree_by_age::{self, OLDEST};
use crate::toolkit::{Align, Figure, Ink, Key, Mark, Marker, Panel, Point, Role, Shape, Stroke};
use std::f64::consts::{PI, TAU};

const MEAN: Marker = Marker::circle(Role::Text.solid(), 0.26);
const DOT: Marker = Marker::circle(Ink(Role::Simulation, 0.55), 0.18);
/// The drawing colours its dots by age, in so many steps up to this age.
const SHADES: usize = 6;
const DARKEST_AGE: f64 = 3.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub id: u64,
    pub degree: u32,
    pub age: f64,
    /// Its place in the drawing, within the unit circle.
    pub at: Point,
}

/// A vertex and some links to single out, in one colour.
pub struct Highlight {
    pub ink: Ink,
    pub vertex: Option<Vertex>,
    pub links: Vec<[Vertex; 2]>,
    /// These have their ids written beside them.
    pub named: Vec<Vertex>,
    /// What has left the network is drawn hollow and dashed.
    pub gone: bool,
}

pub struct Chart<'a> {
    pub vertices: &'a [Vertex],
    /// Those to draw, as places in `vertices`, the maker first.
    pub links: &'a [[u32; 2]],
    /// The radius within which the largest component lies, if there are others.
    pub rim: Option<f64>,
    /// From 0, by age, to 1, the drawing.
    pub blend: f64,
    pub ages: degree_by_age::Chart<'a>,
    /// Whether the rule has changed, so that the exact line is only where the dots are heading.
    pub heading: bool,
    /// The degrees that are being pointed at. All other vertices fade.
    pub degrees: Option<(u32, u32)>,
    pub highlights: &'a [Highlight],
}

/// Where the dots go on one sheet, and how large they are.
struct Placement<'p> {
    panel: Panel<'p>,
    blend: f64,
    centre: Point,
    radius: f64,
    /// The typical distance between neighbouring dots of the drawing.
    spacing: f64,
    mean_degree: f64,
}

impl Chart<'_> {
    pub fn draw(&self, figure: &mut Figure) {
        let line = Stroke { dashed: self.heading, ..Stroke::EXACT };
        self.legend(figure, line);
        let (top, (width, height)) = (figure.top, (figure.sheet.width, figure.sheet.height));
        let em = figure.sheet.em;
        let Some(panel) = self.ages.panel(figure) else { return };
        let count = self.vertices.len().max(1) as f64;
        let degrees: f64 = self.vertices.iter().map(|vertex| f64::from(vertex.degree)).sum();
        let radius = width.min(height - top) / 2.0 - 0.5 * em;
        let mut place = Placement {
            panel,
            blend: self.blend,
            centre: (width / 2.0, (top + height) / 2.0),
            radius,
            spacing: (radius * (PI / count).sqrt()).min(2.2 * em),
            mean_degree: degrees / count,
        };
        if self.blend == 0.0 {
            self.ages.draw_frame(&mut place.panel);
            place.panel.figure.end_backdrop();
        } else {
            self.draw_links(&mut place);
        }
        self.draw_dots(&mut place);
        if self.blend == 0.0 {
            self.ages.draw_means(&mut place.panel, line, MEAN);
        }
        for highlight in self.highlights {
            place.draw_highlight(highlight, self.ages.directed);
        }
        let spots = self.vertices.iter().map(|vertex| (place.of(vertex), vertex.id)).collect();
        place.panel.figure.vertices = spots;
    }

    fn legend(&self, figure: &mut Figure, line: Stroke) {
        let dot = |age, radius| Key::Dot(Marker::circle(Role::Age(age).solid(), radius));
        let mut entries = match self.blend < 0.5 {
            true => {
                vec![Key::Dot(DOT).named("a vertex").or("vertex"), Key::Dot(MEAN).named("mean")]
            }
            false => vec![
                dot(0.0, 0.26).named("young"),
                dot(1.0, 0.26).named("old"),
                dot(0.6, 0.46).named("many links").or("hub"),
            ],
        };
        if self.blend < 0.5 && self.ages.exact.is_some() {
            entries.push(Key::Line(line).named(if self.heading {
                "heading for"
            } else {
                "theory"
            }));
        }
        let new_link = Stroke::new(Role::Newcomer.solid(), 0.12);
        entries.push(Key::Line(new_link).named("new links").or("new"));
        figure.legend(&entries);
    }

    fn draw_links(&self, place: &mut Placement) {
        let opacity = (32.0 / (self.links.len() as f64).powf(0.85)).clamp(0.1, 0.6);
        // Short links, as in a tree, cross too little to need fading.
        let opacity = if place.mean_degree < 4.0 { opacity.max(0.35) } else { opacity };
        let ink = Ink(Role::Quiet, opacity * self.blend.powi(4));
        let links = self.links.iter().map(|link| link.map(|end| self.vertices[end as usize]));
        let arrows = self.ages.directed && self.vertices.len() <= 300;
        place.draw_links(links, Stroke::new(ink, 0.06), arrows);
        if let Some(rim) = self.rim.filter(|_| self.blend == 1.0) {
            let angles = (0..=72).map(|i| TAU * f64::from(i) / 72.0);
            let circle = angles.map(|angle| ray(place.centre, rim * place.radius, angle));
            let stroke = Stroke { dashed: true, ..Stroke::new(Ink(Role::Quiet, 0.4), 0.06) };
            place.panel.figure.line(circle.collect::<Vec<_>>(), stroke);
        }
    }

    /// In batches of one colour each, the oldest on top.
    fn draw_dots(&self, place: &mut Placement) {
        let is_lit = |vertex: &Vertex| {
            self.degrees.is_some_and(|(first, last)| (first..=last).contains(&vertex.degree))
        };
        if let Some((first, last)) = self.degrees.filter(|_| self.blend == 0.0) {
            let span = |x| (x, f64::from(first) - 0.4, f64::from(last) + 0.4);
            place.panel.band(&[span(place.panel.x.min), span(OLDEST)], Ink(Role::Pointed, 0.22));
        }
        let strength = if self.degrees.is_some() { 0.35 } else { 1.0 };
        let mut shades = vec![Vec::new(); if self.blend < 0.5 { 1 } else { SHADES }];
        let (mut lit, em) = (Vec::new(), place.panel.figure.sheet.em);
        for vertex in self.vertices {
            let (at, radius) = (place.of(vertex), place.radius_of(vertex));
            let shade = (vertex.age / DARKEST_AGE * SHADES as f64) as usize;
            if is_lit(vertex) {
                lit.push((at, radius.max(0.2 * em)));
            } else if self.blend == 0.0 && vertex.age > OLDEST {
                place.panel.figure.marker(at, Marker { shape: Shape::Right, ..DOT });
            } else {
                let shade = shade.min(shades.len() - 1);
                shades[shade].push((at, radius));
            }
        }
        // A thin crowd needs stronger dots than a thick one.
        let opacity = (14.0 / (self.vertices.len() as f64).sqrt()).clamp(0.4, 0.8);
        let marks = &mut place.panel.figure.marks;
        for (shade, dots) in shades.into_iter().enumerate() {
            let by_age = Ink(Role::Age(shade as f64 / (SHADES - 1) as f64), strength);
            let ink =
                if self.blend < 0.5 { Ink(Role::Simulation, opacity * strength) } else { by_age };
            marks.push(Mark::Discs(dots, ink));
        }
        let rims = lit.iter().map(|&(at, radius)| (at, radius + 0.06 * em)).collect();
        marks.push(Mark::Discs(rims, Role::Text.solid()));
        marks.push(Mark::Discs(lit, Role::Pointed.solid()));
    }
}

impl Placement<'_> {
    fn of(&self, vertex: &Vertex) -> Point {
        // Degrees are whole, so each vertex keeps a small offset of its own, or they would hide one another.
        let jitter = 0.7 * ((vertex.id as f64 * 0.618_033_988_75).fract() - 0.5);
        let by_age = self.panel.clamped((vertex.age, f64::from(vertex.degree) + jitter));
        let drawn =
            (self.centre.0 + self.radius * vertex.at.0, self.centre.1 + self.radius * vertex.at.1);
        (self.between(by_age.0, drawn.0), self.between(by_age.1, drawn.1))
    }

    /// In the drawing, hubs are large.
    fn radius_of(&self, vertex: &Vertex) -> f64 {
        let em = self.panel.figure.sheet.em;
        let standing = (f64::from(vertex.degree) / self.mean_degree.max(2.0)).powf(0.75);
        let drawn = (self.spacing * (0.07 + 0.11 * standing)).clamp(0.075 * em, 1.1 * em);
        self.between((0.2 * self.spacing).clamp(0.11 * em, 0.22 * em), drawn)
    }

    fn between(&self, by_age: f64, drawn: f64) -> f64 {
        by_age + self.blend * (drawn - by_age)
    }

    /// An arrow's tip lies on the rim of its target.
    fn draw_links(
        &mut self,
        links: impl Iterator<Item = [Vertex; 2]>,
        stroke: Stroke,
        arrows: bool,
    ) {
        let length = (0.36 + 2.0 * stroke.width) * self.panel.figure.sheet.em;
        let mut segments = Vec::new();
        for [maker, target] in links {
            let (from, to) = (self.of(&maker), self.of(&target));
            segments.push([from, to]);
            if arrows {
                let angle = (from.1 - to.1).atan2(from.0 - to.0);
                let tip = ray(to, self.radius_of(&target), angle);
                segments.extend([-0.38, 0.38].map(|turn| [tip, ray(tip, length, angle + turn)]));
            }
        }
        if stroke.dashed {
            segments.into_iter().for_each(|ends| self.panel.figure.line(ends, stroke));
        } else {
            self.panel.figure.marks.push(Mark::Segments(segments, stroke));
        }
    }

    fn draw_highlight(&mut self, highlight: &Highlight, directed: bool) {
        let Highlight { ink, vertex, ref links, ref named, gone } = *highlight;
        let em = self.panel.figure.sheet.em;
        let width = if self.spacing > em { 0.14 } else { 0.08 };
        let stroke = Stroke { ink, width, dashed: gone };
        self.draw_links(links.iter().copied(), stroke, directed && !gone);
        if let Some(vertex) = &vertex {
            let (at, radius) = (self.of(vertex), self.radius_of(vertex));
            let marks = &mut self.panel.figure.marks;
            marks.push(Mark::Disc { at, radius: radius + 0.1 * em, ink });
            marks.extend(gone.then_some(Mark::Disc { at, radius, ink: Role::Paper.solid() }));
        }
        for vertex in named {
            let ((x, y), name) = (self.of(vertex), vertex.id.to_string());
            let (reach, figure) = (self.radius_of(vertex) + 0.75 * em, &mut *self.panel.figure);
            let places = [(x, y - reach), (x, y + reach)]
                .map(|at| (at, figure.bounds_of(at, &name, 0.9, Align::Centre).widened(0.05 * em)));
            if let Some((at, place)) = places.into_iter().find(|place| figure.is_blank(&place.1)) {
                figure.fill(place, Ink(Role::Paper, 0.85));
                figure.text(at, &name, 0.9, Role::Text, Align::Centre);
            }
        }
    }
}

/// The point that lies `reach` away from another, in the direction of `angle`.
fn ray((x, y): Point, reach: f64, angle: f64) -> Point {
    (x + reach * angle.cos(), y + reach * angle.sin())
}
