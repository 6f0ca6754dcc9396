//! A real network on the page: its charts, and its life as the living network.

use super::{SMALL_CEILING, View, Workbench};
use crate::page::run::Run;
use netchurn_engine::model::{Error, Params, format};
use netchurn_engine::sim::ImportedNetwork;
use netchurn_engine::stats::Tally;
use netchurn_engine::study::forecast::{Companion, Prediction};
use netchurn_engine::study::real_network::{FittedTail, Real, SnapshotPair, as_filed};
use netchurn_engine::theory::{Curve, Steady};
use netchurn_plot::distribution::{Chart, Subject};
use netchurn_plot::{Figure, snapshot_pair};

/// What the page is told of a real network.
#[cfg_attr(
    target_arch = "wasm32",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub struct Dataset {
    pub name: String,
    pub directed: bool,
    pub holds_zero: bool,
    pub counts: Vec<(u32, u64)>,
    pub fit: Option<FittedTail>,
    pub pair: Option<SnapshotPair>,
}

pub struct Shown {
    pub(super) name: String,
    pub(super) pair: Option<SnapshotPair>,
    directed: bool,
    holds_zero: bool,
    snapshot: Real,
}

/// The real network that the living one set out from.
pub struct Origin {
    name: String,
    given: ImportedNetwork,
    /// Whether it has hubs that are likely to be linked already, which the rate equation leaves out.
    crowded: bool,
}

/// What became of a real network as it came to life.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Awakening {
    pub dropped: u64,
    pub crowded: bool,
    /// Whether it fits the drawing.
    pub small: bool,
}

impl Workbench {
    pub fn show_real(&mut self, dataset: Option<Dataset>) {
        self.real = dataset.map(|Dataset { name, directed, holds_zero, counts, fit, pair }| {
            Shown { name, pair, directed, holds_zero, snapshot: Real::new(&counts, fit) }
        });
    }

    pub fn is_real(&self) -> bool {
        self.settings.view == View::Real
    }

    pub fn real_dots(&self) -> Option<&Tally> {
        self.real.as_ref().map(|real| &real.snapshot.tally)
    }

    /// The c that suits the real network under the present rule, and the mean degree that it gives.
    pub fn matching_c(&self) -> Option<(u32, f64)> {
        self.real
            .as_ref()
            .map(|real| real.snapshot.matching_c(&self.settings.params.rule(), real.holds_zero))
    }

    /// Makes the real network the living one, with these link `ends` or else from its degrees. The
    /// rule must have its direction. It lasts until something starts the run afresh.
    pub fn awaken(&mut self, ends: Option<&[u32]>) -> Result<Awakening, Error> {
        let real = self.real.as_ref().filter(|real| real.directed == self.settings.params.directed);
        let real =
            real.ok_or_else(|| Error::new("There is no real network with links like the rule’s"))?;
        let tally = &real.snapshot.tally;
        let given = match ends {
            Some(ends) => ImportedNetwork::from_links(tally.vertices, ends)?,
            None => ImportedNetwork::from_counts(
                &tally.counts,
                real.directed,
                self.settings.params.seed,
            )?,
        };
        let crowded =
            (tally.highest_degree() as f64).powi(2) > tally.mean_degree() * tally.vertices as f64;
        let run = Run::imported(&given_params(&self.settings.params, &given), None, &given)?;
        let awakening =
            Awakening { dropped: given.dropped, crowded, small: given.vertices <= SMALL_CEILING };
        self.origin = Some(Origin { name: real.name.clone(), given, crowded });
        self.runs = [Some(run), None];
        Ok(awakening)
    }

    /// That of the large run or of the `small` one, if it has one.
    pub(super) fn origin_of(&self, small: bool) -> Option<&Origin> {
        self.origin.as_ref().filter(|origin| !small || origin.given.vertices <= SMALL_CEILING)
    }

    /// The name of the real network that the run on show set out from.
    pub fn origin_name(&self) -> Option<&str> {
        self.origin_of(self.is_small()).map(|origin| origin.name.as_str())
    }

    pub(super) fn real_exact(&self, kmax: usize) -> Option<Curve> {
        Some(as_filed(
            &Steady::new(&self.settings.params.rule()).ok()?,
            kmax,
            self.real.as_ref()?.holds_zero,
        ))
    }

    pub(super) fn describe_real(&self) -> Vec<String> {
        let describe = |real: &Shown| {
            let size = format!("{} vertices", format::count(real.snapshot.tally.vertices));
            [real.name.clone(), size]
                .into_iter()
                .chain((!real.holds_zero).then(|| "degree 0 left out".into()))
        };
        self.real.iter().flat_map(describe).collect()
    }

    pub(super) fn draw_real(&self, figure: &mut Figure) {
        let Some(Shown { name, directed, snapshot, .. }) = &self.real else { return };
        let shown = !self.settings.hide;
        let exact = shown.then(|| self.real_exact(snapshot.extent.curve_kmax())).flatten();
        let fit = snapshot.fit.as_ref().filter(|_| shown);
        let remark: &[&str] = match (exact.is_some(), directed, self.settings.params.directed) {
            (true, true, false) => &["These links are directed,", "and the model’s are not."],
            (true, false, true) => &["The model’s links are directed,", "and these are not."],
            _ => &[],
        };
        Chart {
            measured: Some(&snapshot.tally),
            live: None,
            prediction: exact
                .as_ref()
                .map(|exact| Prediction { exact, companion: Companion::None }),
            pins: &[],
            extent: snapshot.extent,
            cusp: 0,
            form: self.settings.form,
            axes: self.settings.axes,
            subject: Subject { directed: *directed, real: Some(name), fit, remark },
        }
        .draw(figure);
    }

    pub(super) fn draw_assumption(&self, figure: &mut Figure, gains: bool) {
        if let Some(pair) = self.real.as_ref().and_then(|real| real.pair.as_ref()) {
            (if gains { snapshot_pair::draw_gains } else { snapshot_pair::draw_departures })(
                figure, pair,
            );
        }
    }
}

impl Origin {
    pub(super) fn params(&self, params: &Params) -> Params {
        given_params(params, &self.given)
    }

    pub(super) fn run(&self, params: &Params, small: bool) -> Result<Run, Error> {
        Run::imported(params, small.then_some(SMALL_CEILING), &self.given)
    }

    pub(super) fn remark(&self) -> &'static [&'static str] {
        if self.crowded {
            &["Its hubs are so large that", "the curve is only a guide."]
        } else {
            &[]
        }
    }
}

fn given_params(params: &Params, given: &ImportedNetwork) -> Params {
    Params { n: given.vertices as u32, samples: Some(1), ..params.clone() }
}
