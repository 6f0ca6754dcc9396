//! Writes the command's results to files or to standard output.

use super::Failure;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

pub fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    buffered(io::stdout().lock(), write)
        .map_err(|cause| Failure::Output { what: "the output".into(), cause })
}

pub fn to_file(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    File::create(path).and_then(|file| buffered(file, write)).map_err(|cause| failure(path, cause))
}

/// Checks that each path can be written and that no two are the same, and changes no file.
pub fn check<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<(), Failure> {
    let mut seen = Vec::new();
    for path in paths {
        let real = probe(path).map_err(|cause| failure(path, cause))?;
        if real.is_some() && seen.contains(&real) {
            return Err(failure(path, io::Error::other("it is named for two outputs")));
        }
        seen.push(real);
    }
    Ok(())
}

/// The real path of a writable file. Pipes and devices are left unopened, and have none.
fn probe(path: &Path) -> io::Result<Option<PathBuf>> {
    match fs::metadata(path) {
        Ok(found) if !found.is_file() && !found.is_dir() => Ok(None),
        Ok(_) => OpenOptions::new()
            .append(true)
            .open(path)
            .and_then(|_| fs::canonicalize(path))
            .map(Some),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            File::create(path)?;
            let real = fs::canonicalize(path)?;
            fs::remove_file(&real).map(|()| Some(real))
        }
        Err(error) => Err(error),
    }
}

fn buffered(
    sink: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, sink);
    write(&mut out)?;
    out.flush()
}

fn failure(path: &Path, cause: io::Error) -> Failure {
    Failure::Output { what: path.display().to_string(), cause }
}

/// Refuses a `--plot` whose name promises another format.
pub fn check_svg(plot: Option<&Path>) -> Result<(), crate::Error> {
    match plot {
        Some(path) if !path.extension().is_some_and(|end| end.eq_ignore_ascii_case("svg")) => {
            Err(crate::Error::invalid(
                "plot",
                netchurn_engine::model::Expected::SvgFile,
                &path.to_string_lossy(),
            ))
        }
        _ => Ok(()),
    }
}
