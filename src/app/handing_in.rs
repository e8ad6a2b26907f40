//! A run's drawings as one archive.

use std::io::{self, Cursor};

use zip::write::SimpleFileOptions;

use super::runs::Runs;
use crate::error::Error;

pub const DRAWINGS: &str = "drawings.zip";

pub fn drawings(runs: &Runs, run: &str) -> Result<Vec<u8>, Error> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in runs.results(run)?.iter().filter(|name| name.ends_with(".svg") || name.ends_with(".dxf")) {
        archive.start_file(name, SimpleFileOptions::default()).map_err(io::Error::other)?;
        io::copy(&mut runs.open(run, name)?, &mut archive)?;
    }
    Ok(archive.finish().map_err(io::Error::other)?.into_inner())
}
