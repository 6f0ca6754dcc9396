//! The native command. Not part of the library's interface.

mod arguments;
mod commands;
mod measure;
mod model_flags;
mod output;
mod threads;

use arguments::{Arguments, Command};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Refused(#[from] crate::Error),
    #[error("{0}: commas separate the values here; for decimal commas write \"0,5; 0,75;\"")]
    InCommaList(crate::Error),
    /// A file to be read, or a pair of them.
    #[error("{0}")]
    Input(String),
    #[error("cannot write {what}: {cause}")]
    Output { what: String, cause: std::io::Error },
}

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    let outcome = match Arguments::of_process().command {
        Command::Theory(arguments) => commands::theory(&arguments),
        Command::Simulate(arguments) => commands::simulate(&arguments),
        Command::Sweep(arguments) => commands::sweep(&arguments),
        Command::Measure(arguments) => measure::measure(&arguments),
    };
    let Err(failure) = outcome else { return ExitCode::SUCCESS };
    // The reader has all it wanted, as `head` does.
    if matches!(&failure, Failure::Output { cause, .. } if cause.kind() == ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    tell(&format!("error: {failure}"));
    ExitCode::from(if matches!(failure, Failure::Output { .. }) { 1 } else { 2 })
}

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
fn tell(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}
