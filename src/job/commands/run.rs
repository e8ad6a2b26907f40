//! `run`: how a yard works.

use std::path::{Path, PathBuf};
use std::sync::Mutex;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Fault};
use crate::input::Kind;
use crate::job::outcome::{Log, Outcome};
use crate::job::work::{Work, open, try_folder};
use crate::job::{limits, paths};
use crate::report::pages;
use crate::system::disk::{folder_of, is_same_target, through_links};
use crate::yard::answers::run::RunResult;
use crate::yard::record::log::EVENTS_HEADER;
use crate::yard::record::wagons::WAGONS_HEADER;
use crate::yard::{Logs, Spool};

/// How does this yard work?
///
/// ```
/// use humpyard::job::{Context, Job, Run};
///
/// let mut job = Run::new("reference");
/// job.set.push("run={days: 10, replications: 2, saturated_trains: 60}".into());
/// let outcome = job.perform(&Context::new())?;
/// assert!(outcome.result().metrics["hump_load"].mean < 1.0);
/// println!("{}", outcome.summary());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Run {
    /// A path or a built-in name. A hump file runs in the reference yard.
    pub scenario: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
    /// A CSV file to write every event to.
    #[serde(default, deserialize_with = "paths::optional")]
    pub events: Option<PathBuf>,
    /// A CSV file to write a row for every wagon to.
    #[serde(default, deserialize_with = "paths::optional")]
    pub wagons: Option<PathBuf>,
    /// The measured day, from 1, that the plan-graph and the replay show. None: the first.
    pub day: Option<u32>,
}

impl Run {
    /// With the defaults of the command.
    pub fn new(scenario: impl Into<String>) -> Self {
        Self { scenario: scenario.into(), set: Vec::new(), seed: None, events: None, wagons: None, day: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<RunResult>, Error> {
        let day = self.day.unwrap_or(1);
        limits::DAY.require(day.into())?;
        limits::refuse_empty("--events", &self.events)?;
        limits::refuse_empty("--wagons", &self.wagons)?;
        let files = work.files();
        let tree = open(&files, Kind::Scenario, &self.scenario, &self.set, self.seed, Some("run.seed"))?;
        let input = files.scenario(tree, true)?;
        let yard = &input.value;
        work.folder()?;
        if f64::from(day) > yard.days().ceil() {
            return Err(Error::refused("--day", Fault::DayNotMeasured { days: yard.days() }));
        }
        let events = self.events.as_deref().map(|path| self.log(work, "--events", path, EVENTS_HEADER)).transpose()?;
        let wagons = self.wagons.as_deref().map(|path| self.log(work, "--wagons", path, WAGONS_HEADER)).transpose()?;
        let logs =
            Logs { events: events.as_ref().map(|log| &log.spool), wagons: wagons.as_ref().map(|log| &log.spool) };
        let result = yard.run(Some(day - 1), logs, &|share| work.meter.add(share))?;
        let mut outcome =
            work.reported(result, input, |result, yard| pages::run::report(&yard.value, result, &yard.provenance));
        outcome.delivery.logs = Mutex::new(events.into_iter().chain(wagons).collect());
        Ok(outcome)
    }

    /// Tries the log's folder, so that a bad one shows before the run.
    fn log(&self, work: &Work, flag: &str, path: &Path, header: &'static str) -> Result<Log, Error> {
        let target = through_links(path);
        try_folder(folder_of(&target))?;
        let both = self.events.as_deref().zip(self.wagons.as_deref());
        if path.exists() && !path.is_file() || both.is_some_and(|(events, wagons)| is_same_target(events, wagons)) {
            return Err(Error::refused(flag, Fault::WrongLogFile));
        }
        if work.inputs.has(path) {
            return Err(Error::refused(flag, Fault::WouldReplaceInput));
        }
        Ok(Log { path: path.to_owned(), header, spool: Spool::new(folder_of(&target)) })
    }
}
