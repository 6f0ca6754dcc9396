//! The flags. They are taken as text, and read by the same parser as the page's boxes and links.

use super::model_flags::Model;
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
