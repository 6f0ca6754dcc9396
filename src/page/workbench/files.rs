//! Feeds the page's data exports from its state.

use super::Workbench;
use netchurn_engine::formats::caption::caption;
use netchurn_engine::formats::export;
use netchurn_engine::model::Params;
use std::io::{Error, Result, Write};

const UNSETTLED: &str =
    "No network has settled yet, so there is no histogram to export: let it play first";

#[derive(Clone, Copy, Debug, serde::Deserialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum FileName {
    Histogram,
    Sweep,
    Edges,
    Graphml,
}

impl Workbench {
    pub fn write(&mut self, file: FileName, out: &mut dyn Write) -> Result<()> {
        match file {
            FileName::Histogram if self.is_real() => {
                let measured =
                    self.real_dots().ok_or_else(|| Error::other("No network is loaded"))?;
                let exact = self.real_exact(measured.highest_degree().max(1));
                export::histogram_csv(out, measured, exact.as_ref().map(|curve| &curve.p[..]))
            }
            FileName::Histogram => {
                let run = self.run();
                while !run.follow() {}
                let measured = run.shown().ok_or_else(|| Error::other(UNSETTLED))?;
                let exact = run.forecast().probabilities(measured.highest_degree());
                export::histogram_csv(out, &measured, exact.as_deref())
            }
            FileName::Sweep => {
                writeln!(out, "{}", export::SWEEP_HEADER)?;
                self.sweeps
                    .present
                    .full_rows()
                    .iter()
                    .try_for_each(|row| export::sweep_row(out, row))
            }
            FileName::Edges => {
                let header = format!("# {}", self.describe_network());
                export::edges(out, self.run().sample().network(), &header, ' ')
            }
            FileName::Graphml => {
                let description = self.describe_network();
                export::graphml(out, self.run().sample().network(), &description)
            }
        }
    }

    /// The present network is the last sample of the run that this describes.
    pub fn describe_network(&mut self) -> String {
        // Its name is the user's text, and stays out of the files' markup.
        let real = if self.origin_name().is_some() { ", started from a real network" } else { "" };
        let run = self.run();
        let samples = if run.is_kept() { 1 } else { run.index() + 1 };
        let params = Params { samples: Some(samples), ..run.params().clone() };
        let kept = if run.is_kept() { ", kept through changes of rule" } else { "" };
        let steps = run.sample().network().steps();
        format!(
            "netchurn: {}{real}{kept}; the last sample at step {steps}",
            caption(&params).join(", ")
        )
    }
}
