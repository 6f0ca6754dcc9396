//! The series of the picture of the vertices.

use crate::page::picture::Picture;
use crate::page::picture::scene::{GLOW_TIME, LitStep, Scene};
use crate::page::settings::View;
use crate::page::state::PageState;
use netchurn_engine::model::{Rule, format, sorted_by};
use netchurn_engine::stats::{AgeProfile, Observation};
use netchurn_plot::vertices::{Chart, Highlight, Vertex};
use netchurn_plot::{Figure, Ink, Point, Probe, Reading, Role, Target, degree_by_age};

const COLUMNS: [&str; 4] = ["vertex", "degree", "age", "chance of next link"];
/// The drawing's table lists this many of the best linked vertices.
const MOST_ROWS: usize = 300;

pub fn draw(state: &PageState, figure: &mut Figure) {
    let Some(picture) = state.runs.picture() else { return };
    let (scene, rule) = (&picture.scene, &picture.run.params().rule());
    let observe =
        |vertex: &Vertex| Observation { age: vertex.age, degree: vertex.degree, starter: false };
    let exact = state.answer().and_then(|answer| answer.degree_by_age(rule));
    let thinning = thinning(picture);
    let is_drawn = |link: &[u32; 2]| {
        // They are chosen by their ids, so that the same links stay from frame to frame.
        let [a, b] = link.map(|end| scene.vertices[end as usize].id as u32);
        ((a.wrapping_mul(40503) ^ b).wrapping_mul(0x9e37_79b1) >> 16).is_multiple_of(thinning)
    };
    let links: Vec<_> =
        scene.links.iter().copied().filter(|link| scene.blend() > 0.0 && is_drawn(link)).collect();
    let size = format::count(scene.vertices.len() as u64);
    figure.reading.summary = format!("A small network of {size} vertices. ");
    Chart {
        vertices: &scene.vertices,
        links: &links,
        rim: scene.rim(),
        blend: scene.blend(),
        ages: degree_by_age::Chart {
            directed: rule.directed,
            highest: highest_degree(rule, picture.size)
                .max(1.2 * picture.network().highest_degree() as f64),
            ages: &AgeProfile::of(scene.vertices.iter().map(observe)),
            least_vertices: (scene.vertices.len() as f64 / 100.0).max(6.0),
            exact: exact.as_ref().map(|exact| exact as _),
        },
        heading: picture.run.is_kept() || rule.r > 1.0,
        degrees: state.pointed.and_then(Target::degrees),
        highlights: &highlights(state, picture),
    }
    .draw(figure);
    if scene.blend() == 1.0 {
        let placed: Vec<_> = scene.vertices.iter().zip(&figure.vertices).collect();
        let ranked = sorted_by(&placed, |(vertex, _)| u64::from(u32::MAX - vertex.degree));
        let rows = if ranked.len() <= MOST_ROWS { MOST_ROWS } else { MOST_ROWS / 10 };
        let probes =
            describe(picture, ranked.iter().take(rows).map(|(vertex, spot)| (**vertex, spot.0)));
        let summary = format!("A drawing of a small network of {size} vertices.");
        figure.reading = Reading { summary, ..probes };
    }
}

/// The drawing shows one link in so many. Those of a sparse network are short, so more of them fit.
pub fn thinning(picture: &Picture) -> u32 {
    let links = picture.network().edge_count() as u32;
    let most = if links < 2 * picture.network().size() as u32 { 4000 } else { 1200 };
    let most = if picture.is_draft() { most / 4 } else { most };
    links.div_ceil(most).next_power_of_two()
}

/// The values of the vertex that `figure` shows nearest to a place, if one is within reach.
pub fn vertex_at(state: &PageState, figure: &Figure, (x, y): Point) -> Option<Reading> {
    let distance = |spot: &(Point, u64)| (spot.0.0 - x).hypot(spot.0.1 - y);
    let nearest = figure.vertices.iter().min_by(|a, b| distance(a).total_cmp(&distance(b)));
    let (at, id) = *nearest.filter(|spot| distance(spot) < 2.0 * figure.sheet.em)?;
    let picture = state.runs.picture()?;
    Some(describe(picture, [(picture.scene.find(id)?, at)].into_iter()))
}

fn describe(picture: &Picture, vertices: impl Iterator<Item = (Vertex, Point)>) -> Reading {
    let chance = picture.network().chance_by_degree();
    let probes = vertices.map(|(Vertex { id, degree, age, .. }, (x, y))| {
        let chance = format!("{}%", format::value(100.0 * chance(degree)));
        let cells = vec![id.to_string(), degree.to_string(), format!("{age:.2} turnovers"), chance];
        Probe { x, y, cells, target: Some(Target::Vertex(id)) }
    });
    Reading { columns: COLUMNS.into(), probes: probes.collect(), ..Reading::default() }
}

/// About the degree of the largest hub that a network of size `n` has at any r.
pub fn highest_degree(rule: &Rule, n: u32) -> f64 {
    let usual = !rule.describe().may_have_giant_hubs();
    if usual { 3.2 * (rule.c() * f64::from(n)).sqrt().max(4.0) } else { 1.2 * f64::from(n) }
}

/// The lit step, and then the vertices that are followed or pointed at.
fn highlights(state: &PageState, picture: &Picture) -> Vec<Highlight> {
    let scene = &picture.scene;
    let is_narrated = state.settings.view == View::Network;
    // A step's links would cross the vertices that a user is looking for.
    let lit = scene.lit.as_ref().filter(|_| state.pointed.is_none());
    let mut highlights = lit.map_or(Vec::new(), |lit| lit_step(scene, lit, is_narrated));
    let followed = picture.histories.followed.as_ref().map(|vertex| vertex.id);
    for id in [followed, state.pointed.and_then(Target::vertex)].into_iter().flatten() {
        highlights.extend(scene.find(id).map(|vertex| Highlight {
            ink: Role::Pointed.solid(),
            vertex: Some(vertex),
            links: scene.links_of(id).collect(),
            named: if followed == Some(id) { vec![vertex] } else { Vec::new() },
            gone: false,
        }));
    }
    highlights
}

/// Where it `is_narrated`, the vertices that the narration speaks of are named, and departures show.
fn lit_step(scene: &Scene, lit: &LitStep, is_narrated: bool) -> Vec<Highlight> {
    let LitStep { record, departed, age } = lit;
    let glow = (2.0 - 2.0 * age / GLOW_TIME).min(1.0) * if is_narrated { 1.0 } else { 0.7 };
    let highlight = |role, vertex: Option<Vertex>, links: Vec<[Vertex; 2]>, most_named| {
        let ends = links.iter().flatten().filter(|_| links.len() <= most_named);
        let mut named: Vec<Vertex> = Vec::new();
        for vertex in vertex.iter().chain(ends).filter(|_| is_narrated) {
            named.extend((!named.contains(vertex)).then_some(vertex));
        }
        Highlight { ink: Ink(role, glow), vertex, links, named, gone: role == Role::Text }
    };
    let star = |centre: Option<Vertex>, others: &[u64]| -> Vec<_> {
        others.iter().filter_map(|&other| Some([centre?, scene.find(other)?])).collect()
    };
    let gone = departed.iter().filter(|_| is_narrated).map(|(vertex, neighbours)| {
        highlight(Role::Text, Some(*vertex), star(Some(*vertex), neighbours), 0)
    });
    let link = |&(maker, target): &(u64, u64)| Some([scene.find(maker)?, scene.find(target)?]);
    let repairs = highlight(Role::Fit, None, record.repairs.iter().filter_map(link).collect(), 2);
    let newcomer = scene.find(record.newcomer);
    let arrival = highlight(Role::Newcomer, newcomer, star(newcomer, &record.targets), 5);
    gone.chain([repairs, arrival]).collect()
}
