//! The flags. They are taken as text, and read by the same parser as the page's boxes and links.

use crate::model::{Error, Params};
use clap::{Arg, ArgMatches, Args, FromArgMatches, Parser, Subcommand};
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
Samples run in parallel, on Linux only as many as fit in memory. RAYON_NUM_THREADS sets a limit.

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

/// The model's parameters that were given, one flag each.
pub struct Model(Vec<(&'static str, String)>);

impl Args for Model {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.allow_negative_numbers(true).args(Params::entries().into_iter().map(|entry| {
            let help = format!("{}: {} [default: {}]", entry.meaning, entry.values, entry.default);
            // A list such as -1,2 is for our parser to refuse, by name and range.
            let is_list = entry.name == "r";
            Arg::new(entry.name).long(entry.name).help(help).allow_hyphen_values(is_list)
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Model {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |&name| Some((name, matches.get_one::<String>(name)?.clone()));
        Ok(Self(Params::NAMES.iter().filter_map(given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|model| *self = model)
    }
}

impl Model {
    pub fn params(&self) -> Result<Params, Error> {
        Params::parse(self.pairs())
    }

    pub fn given(&self, name: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == name).map(|pair| pair.1)
    }

    /// One set of parameters for each r of the list, all with the same seed.
    pub fn sweep(&self) -> Result<Vec<Params>, Error> {
        let shared = Params::parse(self.pairs().filter(|pair| pair.0 != "r"))?;
        let Some(list) = self.given("r") else { return Ok(vec![shared]) };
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
            Ok(sweep) if sweep.is_empty() => shared.with([("r", list)]).map(|params| vec![params]),
            Err(error) if by_commas && list.contains(',') => Err(error.because(
                "commas separate the values here; for decimal commas write \"0,5; 0,75;\"",
            )),
            sweep => sweep,
        }
    }

    fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (*name, text.as_str()))
    }
}
