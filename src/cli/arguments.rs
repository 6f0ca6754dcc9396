//! The flags. They are taken as text, and read by the same parser as the page's boxes and links.

use crate::model::{Error, Params};
use clap::{Args, Parser, Subcommand};
use std::path::PathBuf;

/// Networks whose vertices both arrive and leave: simulation and exact theory.
///
/// Data goes to standard output as CSV; progress and messages go to standard error.
#[derive(Parser)]
#[command(
    name = "netchurn",
    version,
    after_help = "\
Examples:
  netchurn theory --r 0.5 --kmax 1000
  netchurn simulate --r 0.9 --n 1e6 --samples 4 --plot degrees.svg
  netchurn sweep --r 0,0.5,0.9"
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the exact steady state: k,p
    #[command(after_help = "Example:\n  netchurn theory --r 1 --power 0 --kmax 40")]
    Theory(Theory),
    /// Simulate networks and print their pooled histogram: k,count,p,theory
    #[command(after_help = "\
Samples run in parallel; set RAYON_NUM_THREADS to limit the threads, and with them the memory.

Example:
  netchurn simulate --r 0.5 --n 1e5 --seed 7 --edges edges.csv --plot degrees.svg")]
    Simulate(Simulate),
    /// Measure the exponent at each r of a list: r,gamma_theory,gamma,low,high,tail_fit
    #[command(after_help = "\
Separate the values of r with commas; or with semicolons or spaces, to use decimal commas.

Example:
  netchurn sweep --r 0,0.5,0.9 --samples 20")]
    Sweep(Model),
}

#[derive(Args)]
pub struct Theory {
    /// The last degree, up to 1e7
    #[arg(long, value_name = "K", default_value = "1000", allow_hyphen_values = true)]
    pub kmax: String,
    #[command(flatten)]
    pub model: Model,
}

#[derive(Args)]
pub struct Simulate {
    #[command(flatten)]
    pub model: Model,
    /// Write the last sample's edges: source,target
    #[arg(long, value_name = "FILE")]
    pub edges: Option<PathBuf>,
    /// Write the last sample's vertices: id,age,degree
    #[arg(long, value_name = "FILE")]
    pub vertices: Option<PathBuf>,
    /// Draw the page's chart
    #[arg(long, value_name = "FILE.svg")]
    pub plot: Option<PathBuf>,
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Model {
    /// Vertices removed per arrival, 0 to 2 [default: 0.5]
    #[arg(long, allow_hyphen_values = true)]
    pub r: Option<String>,
    /// Links per arrival, 1 to 100 [default: 10]
    #[arg(long)]
    c: Option<String>,
    /// A target's weight is (degree + offset)^power; 0 to 2 [default: 1]
    #[arg(long)]
    power: Option<String>,
    /// 0 to 100 [default: 0]
    #[arg(long)]
    offset: Option<String>,
    /// fixed, poisson, or a table of degree:weight such as "1:3;5:1" [default: fixed]
    #[arg(long)]
    arrivals: Option<String>,
    /// Final size, from 10; c·n is at most 2e8 [default: 100000]
    #[arg(long)]
    n: Option<String>,
    /// Independent networks, 1 to 100000 [default: 1; 10 in a sweep]
    #[arg(long)]
    samples: Option<String>,
    /// 0 to 4294967295 [default: drawn at random, and shown]
    #[arg(long)]
    pub seed: Option<String>,
}

impl Model {
    pub fn params(&self) -> Result<Params, Error> {
        self.params_at(self.r.as_deref())
    }

    /// One set of parameters for each r of the list, all with the same seed.
    pub fn sweep(&self) -> Result<Vec<Params>, Error> {
        let shared = self.params_at(None)?;
        let Some(list) = &self.r else { return Ok(vec![shared]) };
        let words: Vec<&str> = list
            .split(|c: char| c == ';' || c.is_whitespace())
            .filter(|word| !word.is_empty())
            .collect();
        let by_commas = !list.contains(';') && (words.len() < 2 || list.contains('.'));
        let values: Vec<&str> = match by_commas {
            true => words.iter().flat_map(|word| word.split(',')).collect(),
            false => words.iter().map(|word| word.trim_end_matches(',')).collect(),
        };
        let values = values.into_iter().filter(|value| !value.is_empty());
        let sweep: Result<Vec<Params>, Error> = values.map(|r| shared.with([("r", r)])).collect();
        match sweep {
            Ok(sweep) if sweep.is_empty() => {
                shared.with([("r", list.as_str())]).map(|params| vec![params])
            }
            Err(error) if by_commas && list.contains(',') => Err(error.because(
                "commas separate the values here; for decimal commas write \"0,5; 0,75;\"",
            )),
            sweep => sweep,
        }
    }

    fn params_at(&self, r: Option<&str>) -> Result<Params, Error> {
        let others = [
            &self.c,
            &self.power,
            &self.offset,
            &self.arrivals,
            &self.n,
            &self.samples,
            &self.seed,
        ];
        let values = std::iter::once(r).chain(others.map(Option::as_deref));
        Params::parse(
            Params::NAMES.into_iter().zip(values).filter_map(|(name, text)| Some((name, text?))),
        )
    }
}
