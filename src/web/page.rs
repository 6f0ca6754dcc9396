//! One page's [`Workbench`], as a JavaScript class.

use super::canvas::Painter;
use super::pairs::Pairs;
use super::worker::{Job, Report};
use crate::page::readout::Readout;
use crate::page::run::{Source, Stop};
use crate::page::settings::Settings;
use crate::page::sweep::SweepStatus;
use crate::page::workbench::{Awakening, ChartName, Dataset, FileName, Print, Workbench};
use js_sys::Uint8Array;
use netchurn_engine::sim::StepRecord;
use netchurn_engine::stats::Tally;
use netchurn_engine::study::batch::tally;
use netchurn_plot::{Reading, Sheet, to_svg};
use std::io::{BufWriter, Write};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// The run on show, and its totals: pooled once it is done.
#[derive(serde::Serialize, Tsify)]
pub struct Snapshot {
    params: Pairs,
    totals: Tally,
    shown: Option<Tally>,
}

fn optional<T: Tsify + serde::Serialize>(value: Option<T>) -> Result<Option<Ts<T>>, JsError> {
    Ok(value.map(|value| value.into_ts()).transpose()?)
}

#[wasm_bindgen]
pub struct Page {
    bench: Workbench,
    defaults: Settings,
    /// One for each chart.
    painters: [Painter; 9],
}

#[wasm_bindgen]
impl Page {
    #[wasm_bindgen(constructor)]
    pub fn new(stops: u32) -> Result<Page, JsError> {
        let defaults = Settings::for_page(stops)?;
        Ok(Self { bench: Workbench::new(defaults.clone()), defaults, painters: Default::default() })
    }

    /// Takes the settings of a link read on top of the `base` settings, and gives its notices.
    pub fn open(&mut self, link: &str, base: Ts<Pairs>) -> Result<Vec<String>, JsError> {
        let (settings, notices) = self.defaults.with(base.to_rust()?.borrowed())?.open(link);
        self.bench.replace(settings);
        Ok(notices)
    }

    /// The link to the present settings, with `changes`.
    pub fn link(&self, changes: Ts<Pairs>) -> Result<String, JsError> {
        Ok(self.bench.settings().with(changes.to_rust()?.borrowed())?.link(&self.defaults))
    }

    pub fn settings(&self) -> Result<Ts<Pairs>, JsError> {
        Ok(Pairs::new(self.bench.settings().pairs()).into_ts()?)
    }

    pub fn apply(&mut self, pairs: Ts<Pairs>, keep: bool) -> Result<bool, JsError> {
        Ok(self.bench.apply(&pairs.to_rust()?.borrowed(), keep)?)
    }

    pub fn stop(&mut self) -> Result<Option<Ts<Stop>>, JsError> {
        optional(self.bench.run().stop())
    }

    pub fn source(&mut self) -> Result<Option<Ts<Source>>, JsError> {
        optional(self.bench.run().source())
    }

    /// Starts afresh, the pictures included.
    pub fn reset(&mut self) {
        self.bench.reset();
        self.painters = Default::default();
    }

    pub fn pace(&mut self) -> f64 {
        self.bench.pace()
    }

    pub fn advance(&mut self, steps: u32) -> Result<u32, JsError> {
        Ok(self.bench.advance(steps.into())? as u32)
    }

    pub fn step(&mut self) -> Result<Option<Ts<StepRecord>>, JsError> {
        optional(self.bench.step()?)
    }

    pub fn prime(&mut self) -> Result<bool, JsError> {
        Ok(self.bench.run().prime()?)
    }

    pub fn follow(&mut self) -> bool {
        self.bench.run().follow()
    }

    pub fn readout(&mut self) -> Result<Ts<Readout>, JsError> {
        Ok(Readout::of(self.bench.run()).into_ts()?)
    }

    pub fn snapshot(&mut self) -> Result<Ts<Snapshot>, JsError> {
        let real = self.bench.is_real().then(|| self.bench.real_dots().cloned());
        let run = self.bench.run();
        let done = run.stop() == Some(Stop::Done);
        let shown = run.shown();
        let totals =
            shown.clone().filter(|_| done).unwrap_or_else(|| tally(run.sample().network()));
        Ok(Snapshot {
            params: Pairs::new(run.params().fields()),
            totals,
            shown: real.unwrap_or(shown),
        }
        .into_ts()?)
    }

    /// Each vertex's id, degree, age and chance of the next link, in a flat list.
    pub fn vertices(&mut self) -> Vec<f64> {
        let network = self.bench.run().sample().network();
        let members = network.members().zip(network.chances());
        members.flat_map(|(v, chance)| [v.id as f64, f64::from(v.degree), v.age, chance]).collect()
    }

    /// The two ids of each edge, in a flat list.
    pub fn edges(&mut self) -> Vec<f64> {
        self.bench
            .run()
            .sample()
            .network()
            .edges()
            .flat_map(|(a, b)| [a as f64, b as f64])
            .collect()
    }

    pub fn pin(&mut self) -> Result<(), JsError> {
        Ok(self.bench.pin()?)
    }

    #[wasm_bindgen(js_name = deepenPin)]
    pub fn deepen_pin(&mut self) {
        self.bench.deepen_pin();
    }

    pub fn unpin(&mut self, index: usize) {
        self.bench.unpin(index);
    }

    /// Their labels.
    pub fn pins(&self) -> Vec<String> {
        self.bench.pin_labels()
    }

    #[wasm_bindgen(js_name = followVertex)]
    pub fn follow_vertex(&mut self, id: Option<f64>) {
        self.bench.follow_vertex(id.map(|id| id as u64));
    }

    #[wasm_bindgen(js_name = showReal)]
    pub fn show_real(&mut self, dataset: Option<Ts<Dataset>>) -> Result<(), JsError> {
        self.bench.show_real(dataset.map(|dataset| dataset.to_rust()).transpose()?);
        Ok(())
    }

    /// The c that suits the real network, and the mean degree that it gives.
    #[wasm_bindgen(js_name = matchingC)]
    pub fn matching_c(&self) -> Vec<f64> {
        self.bench.matching_c().map_or(Vec::new(), |(c, mean)| vec![c.into(), mean])
    }

    pub fn awaken(&mut self, ends: Option<Vec<u32>>) -> Result<Ts<Awakening>, JsError> {
        Ok(self.bench.awaken(ends.as_deref())?.into_ts()?)
    }

    /// The name of the real network that the run on show set out from.
    pub fn origin(&self) -> Option<String> {
        self.bench.origin_name().map(String::from)
    }

    #[wasm_bindgen(js_name = nextJob)]
    pub fn next_job(&mut self, room: f64) -> Result<Option<Ts<Job>>, JsError> {
        optional(self.bench.next_job(room).map(|(id, task)| Job::new(id, &task)))
    }

    /// Whether the live network is the last of several samples.
    #[wasm_bindgen(js_name = isFinishing)]
    pub fn is_finishing(&mut self) -> bool {
        let run = self.bench.run();
        run.is_on_last() && run.index() > 0
    }

    pub fn wants(&mut self, id: u32) -> bool {
        self.bench.wants(id)
    }

    /// Takes back a job that will not be finished.
    pub fn release(&mut self, id: u32) {
        self.bench.take_back(id, None);
    }

    pub fn record(&mut self, report: Ts<Report>) -> Result<(), JsError> {
        let Report { id, outcome, .. } = report.to_rust()?;
        self.bench.take_back(id, outcome);
        Ok(())
    }

    #[wasm_bindgen(js_name = extendSweep)]
    pub fn extend_sweep(&mut self) {
        self.bench.sweeps.present.extend();
    }

    #[wasm_bindgen(js_name = sweepStatus)]
    pub fn sweep_status(&self) -> Result<Ts<SweepStatus>, JsError> {
        Ok(self.bench.sweeps.present.status().into_ts()?)
    }

    pub fn draw(
        &mut self,
        chart: Ts<ChartName>,
        sheet: Ts<Sheet>,
        canvas: HtmlCanvasElement,
        ratio: f64,
        zoom: f64,
    ) -> Result<(), JsError> {
        let chart = chart.to_rust()?;
        let figure = self.bench.figure(chart, sheet.to_rust()?, zoom);
        self.painters[chart as usize].paint(figure, canvas, ratio)
    }

    /// The text of a chart as last drawn.
    pub fn reading(&self, chart: Ts<ChartName>) -> Result<Ts<Reading>, JsError> {
        let figure = self.painters[chart.to_rust()? as usize].figure();
        Ok(figure.map_or(&Reading::default(), |figure| &figure.reading).into_ts()?)
    }

    /// Draws a chart for print.
    pub fn print(
        &mut self,
        chart: Ts<ChartName>,
        print: Ts<Print>,
        canvas: HtmlCanvasElement,
        ratio: f64,
    ) -> Result<(), JsError> {
        Painter::default().paint(
            self.bench.printed(chart.to_rust()?, print.to_rust()?),
            canvas,
            ratio,
        )
    }

    pub fn svg(&mut self, chart: Ts<ChartName>, print: Ts<Print>) -> Result<String, JsError> {
        Ok(to_svg(&self.bench.printed(chart.to_rust()?, print.to_rust()?)))
    }

    pub fn describe(&mut self) -> String {
        self.bench.describe_network()
    }

    /// A data file, in pieces for a `Blob`: a large network's would not fit beside it in wasm.
    pub fn file(&mut self, name: Ts<FileName>) -> Result<Vec<Uint8Array>, JsError> {
        let mut pieces = Vec::new();
        let mut out = BufWriter::with_capacity(1 << 20, Pieces(&mut pieces));
        self.bench.write(name.to_rust()?, &mut out)?;
        out.flush()?;
        drop(out);
        Ok(pieces)
    }
}

struct Pieces<'a>(&'a mut Vec<Uint8Array>);

impl Write for Pieces<'_> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.push(Uint8Array::from(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
