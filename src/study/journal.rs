//! Finished results on disk: a line each, added as each ends, with a checksum.
//!
//! A line that a kill or a full disk cut short fails its checksum, and only that job is done again.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::change::Change;
use super::search::Trial;
use crate::error::Fault;
use crate::input::digest;
use crate::language::{Text, Translations};
use crate::stats::mean;
use crate::yard::answers::warnings::highest_load;

/// The trials of a search are filed as replications from this number on.
pub const FIRST_TRIAL: u32 = 1 << 30;
const CHECKSUM_LENGTH: usize = 16;
/// A killed process loses nothing that it wrote. Against a power cut, the file is flushed this often.
const SYNC_EVERY: Duration = Duration::from_secs(2);

/// Why a variant is run. All but the first depend on earlier results, so they are made when a study concludes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Occasion {
    /// As the study lists it.
    #[default]
    Listed,
    /// At a traffic between the listed ones, in thousandths of a train a day.
    Between(u32),
    /// With the traffic of a later year, and the settings that it was built with.
    Year(u32),
    /// With one draw of the doubts, from 0.
    Draw(u32),
}

impl Occasion {
    fn is_listed(&self) -> bool {
        *self == Self::Listed
    }
}

/// A record's occasion, variant and first replication.
pub type Slot = (Occasion, usize, u32);

/// Some replications of one variant.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    #[serde(skip_serializing_if = "Occasion::is_listed")]
    pub occasion: Occasion,
    pub variant: usize,
    pub first_replication: u32,
    pub error: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_code: Option<String>,
    #[serde(skip_serializing_if = "Translations::is_empty")]
    pub error_in: Translations,
    pub overloaded: bool,
    pub wagons_per_day: Option<f64>,
    /// Older records have `stock` or `inventory` in its place, and are compared afresh when they are read.
    /// A trial has an empty one, which only tells it from those.
    pub change: Option<Change>,
    /// Which warnings `run` would give for it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warned: Vec<String>,
    /// The values of its `tune` keys, and how many settings were tried to find them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tuned: Vec<f64>,
    pub trials: usize,
    /// Set where the record is only one trial of a search.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trial: Option<Trial>,
    /// Each metric's value in each replication.
    pub metrics: BTreeMap<String, Vec<Option<f64>>>,
}

impl Record {
    pub fn failed(self, code: &str, cause: &Text) -> Self {
        Self { error: Some(cause.to_string()), error_code: Some(code.into()), error_in: cause.translations(), ..self }
    }

    /// Why the variant has no result.
    pub fn cause(&self) -> Option<Text> {
        Some(Text::Stored(self.error.clone()?, self.error_in.clone()))
    }

    pub fn replications(&self) -> usize {
        self.metrics.values().next().map_or(0, Vec::len)
    }

    pub fn value(&self, metric: &str, replication: usize) -> Option<f64> {
        *self.metrics.get(metric)?.get(replication)?
    }

    pub fn mean(&self, metric: &str) -> f64 {
        mean((0..self.replications()).filter_map(|replication| self.value(metric, replication)))
    }

    pub fn fails_check(&self) -> bool {
        self.mean("passed") == 0.0 || self.change.as_ref().is_some_and(|change| change.fails_check)
    }

    pub fn highest_load(&self) -> f64 {
        highest_load(|load| self.mean(load)).1
    }

    fn from_line(line: &[u8]) -> Option<Self> {
        let (checksum, json) = std::str::from_utf8(line).ok()?.trim_end().split_once(' ')?;
        (digest(&json)[..CHECKSUM_LENGTH] == *checksum).then(|| serde_json::from_str(json).ok())?
    }
}

/// Where each record is.
#[derive(Default)]
pub struct Index {
    paths: Vec<PathBuf>,
    places: BTreeMap<Slot, (usize, u64)>,
    open: Option<(usize, BufReader<File>)>,
}

impl Index {
    /// Records that `is_outdated` are passed over, so that their jobs are done again.
    pub fn scan(paths: Vec<PathBuf>, is_outdated: impl Fn(&Record) -> bool) -> io::Result<Self> {
        let mut places = BTreeMap::new();
        for (file, path) in paths.iter().enumerate() {
            let (mut reader, mut line, mut offset) = (BufReader::new(File::open(path)?), Vec::new(), 0);
            while reader.read_until(b'\n', &mut line)? > 0 {
                if let Some(record) = Record::from_line(&line).filter(|record| !is_outdated(record)) {
                    places.entry((record.occasion, record.variant, record.first_replication)).or_insert((file, offset));
                }
                offset += line.len() as u64;
                line.clear();
            }
        }
        Ok(Self { paths, places, open: None })
    }

    pub fn has(&self, slot: Slot) -> bool {
        self.places.contains_key(&slot)
    }

    pub fn keys(&self) -> Vec<Slot> {
        self.places.keys().copied().collect()
    }

    pub fn read(&mut self, slot: Slot) -> io::Result<Record> {
        let lost = || io::Error::other(Fault::JournalChanged { variant: slot.1 });
        let &(file, offset) = self.places.get(&slot).ok_or_else(lost)?;
        let reader = match &mut self.open {
            Some((open, reader)) if *open == file => reader,
            other => &mut other.insert((file, BufReader::new(File::open(&self.paths[file])?))).1,
        };
        let mut line = Vec::new();
        reader.seek(SeekFrom::Start(offset))?;
        reader.read_until(b'\n', &mut line)?;
        Record::from_line(&line).ok_or_else(lost)
    }
}

/// The file that one process adds to.
pub struct Journal {
    file: File,
    synced: Instant,
    /// Under Windows a lock shuts out readers too, so it is held on a file that nobody reads.
    _lock: File,
}

impl Journal {
    /// None if another process has it open.
    pub fn open(path: &Path) -> io::Result<Option<Self>> {
        let open = |path: &Path| File::options().create(true).read(true).append(true).open(path);
        let (mut file, lock) = (open(path)?, open(&path.with_extension("lock"))?);
        // Some network file systems cannot lock; the checksums still protect the results there.
        if let Err(std::fs::TryLockError::WouldBlock) = lock.try_lock() {
            return Ok(None);
        }
        // A last line that was cut short must not run into the next.
        if file.metadata()?.len() > 0 {
            file.write_all(b"\n")?;
        }
        Ok(Some(Self { file, synced: Instant::now(), _lock: lock }))
    }

    pub fn add(&mut self, record: &Record) -> io::Result<()> {
        let json = serde_json::to_string(record)?;
        self.file.write_all(format!("{} {json}\n", &digest(&json)[..CHECKSUM_LENGTH]).as_bytes())?;
        if self.synced.elapsed() > SYNC_EVERY { self.sync() } else { Ok(()) }
    }

    pub fn sync(&mut self) -> io::Result<()> {
        self.synced = Instant::now();
        self.file.sync_data()
    }
}
