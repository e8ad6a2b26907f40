//! The runs: each is a worker's process, and a folder under `runs` with its results and `run.json`.

use std::collections::HashMap;
use std::fs::File;
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::process::Child;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use super::commands::{Order, as_typed, has_no_way_out};
use super::folder::{RUNS, entries, inside, plain_name};
use super::process::{Launcher, Pipes, Said};
use super::record::{RECORD, Record, State};
use super::worker::{Assignment, Ending};
use super::{refusal, unknown_request};
use crate::error::{Cause, Error, Fault};
use crate::language::{Language, translated_built_in};
use crate::report::Wording;
use crate::system::locks::lock;
use crate::system::{confine, disk};

const MOST_WAIT_FOR_STOP: Duration = Duration::from_millis(500);
/// Holds the newest run's name. A scenario may extend a run's file, so a deleted run's name must never go to another.
const LAST_RUN: &str = "runs/.last";

struct Going {
    child: Child,
    share: f64,
    is_stopped: bool,
}

impl Going {
    /// How the run ended, now that its worker is silent. None if the user stopped it.
    fn ending(mut self, said: Said, language: Language) -> Option<Ending> {
        let status = self.child.wait().map_or_else(|cause| cause.to_string(), |status| status.to_string());
        if said.ending.is_some() || self.is_stopped {
            return said.ending;
        }
        let mut ending = Ending::failed(&Error::failed(Fault::ProcessEnded { status }), language);
        ending.errors.extend(said.crash_lines);
        Some(ending)
    }
}

/// The records that could not be saved, as on a full disk, which is just when their causes are wanted.
type Unsaved = Mutex<HashMap<String, Record>>;

pub struct Runs {
    launcher: Launcher,
    going: Arc<Mutex<HashMap<String, Going>>>,
    unsaved: Arc<Unsaved>,
}

pub fn folder(run: &str) -> Result<PathBuf, Error> {
    Ok(inside(&format!("{RUNS}/{}", plain_name(run)?))?.to_owned())
}

fn with_out(arguments: &[String], run: &str) -> Vec<String> {
    [arguments, &["--out".into(), format!("{RUNS}/{run}")]].concat()
}

fn plain_cause(cause: &Cause, wording: &Wording) -> Value {
    let label = cause.key.as_ref().map(|key| wording.without_keys(&format!("`{key}`")));
    json!({"file": cause.file, "line": cause.line, "label": label, "plain": wording.without_keys(&cause.message)})
}

fn next_name(command: &str) -> String {
    let number = |path: PathBuf| path.file_name()?.to_str()?.split('-').next()?.parse::<u32>().ok();
    let noted = confine::check(Path::new(LAST_RUN)).and_then(|()| std::fs::read_to_string(LAST_RUN)).ok();
    let names = entries(Path::new(RUNS)).into_iter().chain(noted.map(PathBuf::from));
    let last = names.filter_map(number).max().unwrap_or(0);
    format!("{:04}-{command}", u64::from(last) + 1)
}

/// Keeps a run's progress while it goes, and then records how it ended.
fn follow(
    going: &Mutex<HashMap<String, Going>>,
    unsaved: &Unsaved,
    run: &str,
    pipes: Pipes,
    mut record: Record,
    language: Language,
) {
    let said = pipes.listen(|share| {
        if let Some(going) = lock(going).get_mut(run) {
            going.share = share;
        }
    });
    // Locked until the record is saved, so that no one sees a finished run as stopped.
    let mut going = lock(going);
    match going.remove(run).and_then(|ended| ended.ending(said, language)) {
        Some(ending) => record.end(ending),
        None => record.stop(),
    }
    if folder(run).and_then(|folder| record.save(&folder)).is_err() {
        lock(unsaved).insert(run.to_owned(), record);
    }
}

impl Runs {
    pub fn new(launcher: Launcher) -> Self {
        Self { launcher, going: Arc::default(), unsaved: Arc::default() }
    }

    pub fn open(&self, run: &str, name: &str) -> Result<File, Error> {
        let path = inside(&format!("{}/{}", folder(run)?.display(), plain_name(name)?))?.to_owned();
        if path.is_file() {
            Ok(File::open(path)?)
        } else {
            Err(refusal(run, "", Fault::NoFile { path: name.to_string() }))
        }
    }

    pub fn json<T: serde::de::DeserializeOwned>(&self, run: &str, name: &str) -> Result<T, Error> {
        let unreadable = |cause| refusal(name, "", Fault::CannotRead { cause: Fault::foreign(cause).into() });
        serde_json::from_reader(BufReader::new(self.open(run, name)?)).map_err(unreadable)
    }

    pub fn record(&self, run: &str) -> Result<Record, Error> {
        lock(&self.unsaved).get(run).cloned().map_or_else(|| self.json(run, RECORD), Ok)
    }

    pub fn command(&self, order: &Order, language: Language) -> Result<Value, Error> {
        Ok(json!({"typed": as_typed(&with_out(&order.arguments(language)?, &next_name(&order.command)))}))
    }

    pub fn start(&self, order: &Order, language: Language) -> Result<Value, Error> {
        let record = Record::of(order, language)?;
        let run = {
            let (_turn, run) = (lock(&self.going), next_name(&order.command));
            disk::prepare_folder(&folder(&run)?)?;
            disk::write_bytes(Path::new(LAST_RUN), run.as_bytes())?;
            run
        };
        self.launch(&run, record, order, language)
    }

    /// The same command in the same folder, from which a study goes on.
    pub fn resume(&self, run: &str) -> Result<Value, Error> {
        let record = self.record(run)?;
        // The record is a file like any other, so only what the page could have asked for is taken from it.
        let order =
            Order { command: "study".into(), files: vec![record.file.clone()], options: record.options.clone() };
        let is_same = |language| order.arguments(language).is_ok_and(|own| own == record.arguments);
        let language = Language::ALL.into_iter().find(|language| is_same(*language)).ok_or_else(unknown_request)?;
        has_no_way_out(&folder(run)?.to_string_lossy())?;
        self.launch(run, record, &order, language)
    }

    fn launch(&self, run: &str, mut record: Record, order: &Order, language: Language) -> Result<Value, Error> {
        let out = folder(run)?;
        let mut going = lock(&self.going);
        if going.contains_key(run) {
            return Err(refusal(run, "", Fault::RunStillGoing));
        }
        record.begin();
        record.save(&out)?;
        lock(&self.unsaved).remove(run);
        let (threads, title_block) = (self.threads(), order.title_block());
        let assignment = |job| Assignment { job, language, out: out.clone(), threads, title_block };
        match order.job().and_then(|job| Ok(self.launcher.start(&assignment(job))?)) {
            Ok((child, pipes)) => {
                going.insert(run.to_owned(), Going { child, share: 0.0, is_stopped: false });
                let (all_going, unsaved, run) = (self.going.clone(), self.unsaved.clone(), run.to_owned());
                std::thread::spawn(move || follow(&all_going, &unsaved, &run, pipes, record, language));
            }
            Err(error) => {
                record.end(Ending::failed(&error, language));
                record.save(&out)?;
            }
        }
        drop(going);
        self.state(run, language)
    }

    pub fn stop(&self, run: &str, language: Language) -> Result<Value, Error> {
        if let Some(going) = lock(&self.going).get_mut(run) {
            going.is_stopped = true;
            going.child.kill()?;
        }
        let deadline = Instant::now() + MOST_WAIT_FOR_STOP;
        while lock(&self.going).contains_key(run) && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(5));
        }
        self.state(run, language)
    }

    pub fn threads(&self) -> Option<usize> {
        self.launcher.threads
    }

    /// The names of the files that a run wrote for the user.
    pub fn results(&self, run: &str) -> Result<Vec<String>, Error> {
        let names = entries(&folder(run)?)
            .into_iter()
            .filter(|path| path.is_file())
            .filter_map(|path| Some(path.file_name()?.to_str()?.to_owned()));
        Ok(names.filter(|name| name != RECORD && !name.starts_with("journal") && name != "manifest.json").collect())
    }

    pub fn state(&self, run: &str, language: Language) -> Result<Value, Error> {
        let share = lock(&self.going).get(run).map(|going| going.share);
        let record = self.record(run)?;
        let wording = Wording::of_kinds(language, &[]);
        let state = if share.is_some() { State::Going } else { record.state(&folder(run)?) };
        Ok(json!({
            "run": run,
            "command": record.arguments.first(),
            "file": record.file,
            "typed": as_typed(&with_out(&record.arguments, run)),
            "started_unix_s": record.started_unix_s,
            "state": state,
            "share": share,
            "errors": record.errors,
            "causes": record.causes,
            "exit_status": record.exit_status,
            "results": self.results(run)?,
            "name": record.keys.get("name").filter(|name| translated_built_in(name).is_none()),
            "plain_causes": record.causes.iter().map(|cause| plain_cause(cause, &wording)).collect::<Value>(),
            "is_cut_off": share.is_none() && record.is_cut_off(),
            "examples": record.examples,
        }))
    }

    /// The newest first.
    pub fn listing(&self, language: Language) -> Value {
        let state = |path: PathBuf| self.state(path.file_name()?.to_str()?, language).ok();
        json!({"runs": entries(Path::new(RUNS)).into_iter().rev().filter_map(state).collect::<Value>()})
    }
}
