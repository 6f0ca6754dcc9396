//! One page's [`Workbench`], as a JavaScript class.

use super::canvas::paint;
use super::{borrowed, from_js, to_js};
use crate::page::readout::Readout;
use crate::page::session::Stop;
use crate::page::settings::Settings;
use crate::page::workbench::{ChartName, Workbench};
use crate::plot::{Reading, to_svg};
use crate::study::batch::tally;
use std::io::{BufWriter, Write};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

#[wasm_bindgen]
pub struct Page {
    bench: Workbench,
    defaults: Settings,
    /// The text of each chart as last drawn, handed over only when someone asks.
    readings: [Reading; 5],
}

#[wasm_bindgen]
impl Page {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Result<Page, JsError> {
        let defaults = Settings::for_page()?;
        Ok(Self { bench: Workbench::new(defaults.clone()), defaults, readings: Default::default() })
    }

    /// Takes the settings of a link read on top of the `base` settings, and gives its notices.
    pub fn open(&mut self, link: &str, base: JsValue) -> Result<Vec<String>, JsError> {
        let (settings, notices) = self.defaults.with(borrowed(&from_js(base)?))?.open(link);
        self.bench.replace(settings);
        Ok(notices)
    }

    pub fn link(&self) -> String {
        self.bench.settings().link(&self.defaults)
    }

    pub fn settings(&self) -> Result<JsValue, JsError> {
        to_js(&self.bench.settings().pairs())
    }

    pub fn apply(&mut self, pairs: JsValue, keep: bool) -> Result<bool, JsError> {
        Ok(self.bench.apply(&borrowed(&from_js(pairs)?), keep)?)
    }

    pub fn stop(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.bench.session().stop())
    }

    pub fn reset(&mut self) {
        self.bench.reset();
    }

    pub fn pace(&mut self) -> f64 {
        self.bench.pace()
    }

    pub fn advance(&mut self, steps: u32) -> Result<u32, JsError> {
        Ok(self.bench.session().advance(steps.into())? as u32)
    }

    pub fn step(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.bench.session().step()?)
    }

    pub fn follow(&mut self) -> bool {
        self.bench.session().follow()
    }

    pub fn readout(&mut self) -> Result<JsValue, JsError> {
        to_js(&Readout::of(self.bench.session()))
    }

    /// The parameters of the run on show, and its totals: pooled once it is done.
    pub fn snapshot(&mut self) -> Result<JsValue, JsError> {
        let session = self.bench.session();
        let done = session.stop() == Some(Stop::Done);
        let totals = if done { session.measured() } else { tally(session.sample().network()) };
        to_js(&(session.params().pairs(), totals))
    }

    /// Each vertex's id, degree, age and chance of the next link, in a flat list.
    pub fn vertices(&mut self) -> Vec<f64> {
        let network = self.bench.session().sample().network();
        let members = network.members().zip(network.chances());
        members.flat_map(|(v, chance)| [v.id as f64, f64::from(v.degree), v.age, chance]).collect()
    }

    /// The two ids of each edge, in a flat list.
    pub fn edges(&mut self) -> Vec<f64> {
        self.bench
            .session()
            .sample()
            .network()
            .edges()
            .flat_map(|(a, b)| [a as f64, b as f64])
            .collect()
    }

    pub fn pin(&mut self) -> Result<(), JsError> {
        Ok(self.bench.pin()?)
    }

    pub fn unpin(&mut self) {
        self.bench.unpin_all();
    }

    pub fn pins(&self) -> usize {
        self.bench.pin_count()
    }

    #[wasm_bindgen(js_name = nextJob)]
    pub fn next_job(&mut self) -> Result<JsValue, JsError> {
        to_js(&self.bench.sweep.next_job().map(|(params, index)| (params.pairs(), index)))
    }

    pub fn record(&mut self, measurement: JsValue) -> Result<(), JsError> {
        self.bench.sweep.record(&from_js(measurement)?);
        Ok(())
    }

    #[wasm_bindgen(js_name = extendSweep)]
    pub fn extend_sweep(&mut self) {
        self.bench.sweep.extend();
    }

    #[wasm_bindgen(js_name = sweepStatus)]
    pub fn sweep_status(&self) -> Result<JsValue, JsError> {
        to_js(&self.bench.sweep.status())
    }

    pub fn draw(
        &mut self,
        chart: JsValue,
        sheet: JsValue,
        canvas: HtmlCanvasElement,
        ratio: f64,
    ) -> Result<(), JsError> {
        let chart: ChartName = from_js(chart)?;
        let figure = self.bench.figure(chart, from_js(sheet)?);
        paint(&figure, canvas, ratio)?;
        self.readings[chart as usize] = figure.reading;
        Ok(())
    }

    pub fn reading(&self, chart: JsValue) -> Result<JsValue, JsError> {
        to_js(&self.readings[from_js::<ChartName>(chart)? as usize])
    }

    /// Draws a chart for print.
    pub fn print(
        &mut self,
        chart: JsValue,
        canvas: HtmlCanvasElement,
        ratio: f64,
    ) -> Result<(), JsError> {
        paint(&self.bench.captioned_figure(from_js(chart)?), canvas, ratio)
    }

    pub fn svg(&mut self, chart: JsValue) -> Result<String, JsError> {
        Ok(to_svg(&self.bench.captioned_figure(from_js(chart)?)))
    }

    pub fn describe(&mut self) -> String {
        self.bench.describe_network()
    }

    /// A data file, in pieces for a `Blob`: a large network's would not fit beside it in wasm.
    pub fn file(&mut self, name: JsValue) -> Result<js_sys::Array, JsError> {
        let pieces = js_sys::Array::new();
        let mut out = BufWriter::with_capacity(1 << 20, Pieces(pieces.clone()));
        self.bench.write(from_js(name)?, &mut out)?;
        out.flush()?;
        Ok(pieces)
    }
}

struct Pieces(js_sys::Array);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.push(&js_sys::Uint8Array::from(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
