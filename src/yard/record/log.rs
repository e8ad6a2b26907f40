//! The logs of events and of wagons: CSV rows, spooled to disk so that memory stays flat.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use crate::settings::word;
use crate::system::locks::lock;
use crate::yard::domain::clock::{Tick, minutes};
use crate::yard::domain::{Activity, Entry, Mode};

pub const EVENTS_HEADER: &str =
    "replication,run,time_min,end_min,train,resource,number,activity,wagons,value,fill_share,local_wagons";

/// The logs that a run is to write.
#[derive(Clone, Copy, Default)]
pub struct Logs<'a> {
    pub events: Option<&'a Spool>,
    pub wagons: Option<&'a Spool>,
}

/// Gathers the runs' logs, and joins them in an order that does not depend on the threads.
pub struct Spool {
    spool_folder: PathBuf,
    parts: Mutex<BTreeMap<(u32, Mode), tempfile::TempPath>>,
}

/// One run's rows.
pub struct LogPart {
    key: (u32, Mode),
    prefix: String,
    activities: Vec<String>,
    writer: BufWriter<tempfile::NamedTempFile>,
    fault: io::Result<()>,
}

impl Spool {
    pub fn new(spool_folder: &Path) -> Self {
        Self { spool_folder: spool_folder.to_owned(), parts: Mutex::default() }
    }

    pub(in crate::yard) fn open_part(&self, replication: u32, mode: Mode) -> io::Result<LogPart> {
        Ok(LogPart {
            key: (replication, mode),
            prefix: format!("{},{}", replication + 1, word(mode)),
            activities: Activity::ALL.iter().map(word).collect(),
            writer: BufWriter::new(tempfile::NamedTempFile::new_in(&self.spool_folder)?),
            fault: Ok(()),
        })
    }

    pub(in crate::yard) fn close_part(&self, part: LogPart) -> io::Result<()> {
        part.fault?;
        let path = part.writer.into_inner().map_err(io::IntoInnerError::into_error)?.into_temp_path();
        lock(&self.parts).insert(part.key, path);
        Ok(())
    }

    pub fn write_to(&self, header: &str, output: &mut dyn Write) -> io::Result<()> {
        writeln!(output, "{header}")?;
        for path in lock(&self.parts).values() {
            io::copy(&mut File::open(path)?, output)?;
        }
        Ok(())
    }
}

impl LogPart {
    pub fn write_line(&mut self, line: std::fmt::Arguments) {
        if self.fault.is_ok() {
            self.fault = writeln!(self.writer, "{line}");
        }
    }

    pub fn write(&mut self, entry: &Entry) {
        if self.fault.is_ok() {
            let Entry { train, wagons, value, fill_share, local_wagons, .. } = entry;
            let (from, to, number) = (minutes(entry.from), minutes(entry.to), entry.index + 1);
            let (resource, activity) = (word(entry.resource), &self.activities[entry.activity as usize]);
            self.fault = writeln!(
                self.writer,
                "{},{from},{to},{train},{resource},{number},{activity},{wagons},{value},{fill_share},{local_wagons}",
                self.prefix
            );
        }
    }

    /// The row that says which part of the run was measured.
    pub fn write_window(&mut self, window: &std::ops::Range<Tick>) {
        if self.fault.is_ok() {
            self.fault = writeln!(
                self.writer,
                "{},{},{},,yard,1,measured,0,0,0,0",
                self.prefix,
                minutes(window.start),
                minutes(window.end)
            );
        }
    }
}
