//! The runs: each is a process of the command, and a folder under `runs` with its results and `run.json`.

use std::collections::{BTreeMap, HashMap};
use std::ffi::OsString;
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::commands::{Order, as_typed, has_no_way_out};
use super::folder::{RUNS, entries, inside, is_yaml, plain_name, shown};
use super::{refusal, unknown_request};
use crate::error::{Error, Fault};
use crate::input::{Files, digest_of_bytes};
use crate::job::validation;
use crate::language::Language;
use crate::settings::word;
use crate::system::disk;
use crate::system::locks::lock;

const RECORD: &str = "run.json";
/// The last of the results to be written.
const WORKBOOK: &str = "result.xlsx";

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    format: u32,
    /// All but `--out`.
    pub arguments: Vec<String>,
    pub file: String,
    pub kind: String,
    started_unix_s: u64,
    /// The file's keys with their defaults, and the digests of the other files that it read.
    pub keys: BTreeMap<String, String>,
    pub files: BTreeMap<String, String>,
    errors: Vec<String>,
}

struct Going {
    child: Child,
    share: f64,
    is_stopped: bool,
}

pub struct Runs {
    launcher: Vec<OsString>,
    going: Arc<Mutex<HashMap<String, Going>>>,
}

fn folder(run: &str) -> Result<PathBuf, Error> {
    Ok(inside(&format!("{RUNS}/{}", plain_name(run)?))?.to_owned())
}

fn with_out(arguments: &[String], run: &str) -> Vec<String> {
    [arguments, &["--out".into(), format!("{RUNS}/{run}")]].concat()
}

fn next_name(command: &str) -> String {
    let number = |path: PathBuf| path.file_name()?.to_str()?.split('-').next()?.parse::<u32>().ok();
    let last = entries(Path::new(RUNS)).into_iter().filter_map(number).max().unwrap_or(0);
    format!("{:04}-{command}", u64::from(last) + 1)
}

impl Record {
    fn of(order: &Order, language: Language) -> Result<Self, Error> {
        let (arguments, file) = (order.arguments(language)?, order.files[0].clone());
        let started_unix_s = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let mut record = Self { format: 1, arguments, file, started_unix_s, ..Self::default() };
        // The command itself says what is wrong with a file.
        let document = Some(&record.file).filter(|file| is_yaml(file)).or(order.options.get("rates")).cloned();
        if let Some(valid) =
            document.as_ref().and_then(|file| validation::document(Files::default(), file, &[], None).ok())
        {
            record.kind = word(valid.kind);
            record.keys = valid.provenance.rows().into_iter().map(|row| (row.key, row.value)).collect();
            record.files = valid.read.iter().map(|(path, bytes)| (shown(path), digest_of_bytes(bytes))).collect();
            record.files.retain(|name, _| Some(name) != document.as_ref());
        }
        let is_small = |file: &&String| {
            inside(file).is_ok_and(|path| path.metadata().is_ok_and(|own| own.is_file() && own.len() < 1 << 26))
        };
        let table = order.table().filter(is_small);
        record.files.extend(table.and_then(|file| Some((file.clone(), digest_of_bytes(&std::fs::read(file).ok()?)))));
        Ok(record)
    }

    fn save(&self, run: &str) -> Result<(), Error> {
        Ok(disk::write_bytes(&folder(run)?.join(RECORD), format!("{:#}", json!(self)).as_bytes())?)
    }
}

impl Runs {
    pub fn new(launcher: Vec<OsString>) -> Self {
        Self { launcher, going: Arc::default() }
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
        self.json(run, RECORD)
    }

    pub fn command(&self, order: &Order, language: Language) -> Result<Value, Error> {
        Ok(json!({"typed": as_typed(&with_out(&order.arguments(language)?, &next_name(&order.command)))}))
    }

    pub fn start(&self, order: &Order, language: Language) -> Result<Value, Error> {
        let record = Record::of(order, language)?;
        let run = {
            let (_turn, run) = (lock(&self.going), next_name(&order.command));
            disk::prepare_folder(&folder(&run)?)?;
            run
        };
        self.launch(&run, record)
    }

    /// The same command in the same folder, from which a study goes on.
    pub fn resume(&self, run: &str) -> Result<Value, Error> {
        let record = self.record(run)?;
        // The record is a file like any other, so only what the page could have asked for is taken from it.
        let order = Order { command: "study".into(), files: vec![record.file.clone()], options: BTreeMap::new() };
        let is_same = |language| order.arguments(language).is_ok_and(|own| own == record.arguments);
        [Language::En, Language::Uk, Language::Ru].into_iter().find(|own| is_same(*own)).ok_or_else(unknown_request)?;
        has_no_way_out(&folder(run)?.to_string_lossy())?;
        self.launch(run, Record { errors: Vec::new(), ..record })
    }

    fn launch(&self, run: &str, mut record: Record) -> Result<Value, Error> {
        let mut going = lock(&self.going);
        if going.contains_key(run) {
            return Err(refusal(run, "", Fault::RunStillGoing));
        }
        record.save(run)?;
        let mut command = Command::new(&self.launcher[0]);
        command.args(&self.launcher[1..]).args(with_out(&record.arguments, run)).arg("--for-workbench");
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, 0x4000); // below normal priority
        // It ends when its standard input does, and so never outlives the workbench.
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
        let said =
            child.stderr.take().into_iter().flat_map(|pipe| BufReader::new(pipe).split(b'\n').map_while(Result::ok));
        going.insert(run.to_owned(), Going { child, share: 0.0, is_stopped: false });
        drop(going);
        let (going, name) = (self.going.clone(), run.to_owned());
        std::thread::spawn(move || {
            for line in said.map(|line| String::from_utf8_lossy(&line).trim_end().to_owned()) {
                match line.strip_prefix(crate::cli::PROGRESS).and_then(|share| share.parse().ok()) {
                    Some(share) => lock(&going).get_mut(&name).into_iter().for_each(|own| own.share = share),
                    None => record.errors.extend((record.errors.len() < 50 && !line.is_empty()).then_some(line)),
                }
            }
            let mut going = lock(&going);
            if let Some(mut own) = going.remove(&name) {
                let _ = own.child.wait();
                // With no errors in its record, a run that has no results was stopped.
                let _ = (!own.is_stopped).then(|| record.save(&name));
            }
        });
        self.state(run)
    }

    pub fn stop(&self, run: &str) -> Result<Value, Error> {
        if let Some(own) = lock(&self.going).get_mut(run) {
            own.is_stopped = true;
            own.child.kill()?;
        }
        let _ = (0..100)
            .take_while(|_| lock(&self.going).contains_key(run))
            .map(|_| std::thread::sleep(Duration::from_millis(5)))
            .count();
        self.state(run)
    }

    pub fn state(&self, run: &str) -> Result<Value, Error> {
        let share = lock(&self.going).get(run).map(|own| own.share);
        let record = self.record(run)?;
        let names = entries(&folder(run)?)
            .into_iter()
            .filter(|path| path.is_file())
            .filter_map(|path| Some(path.file_name()?.to_str()?.to_owned()));
        let results: Vec<String> =
            names.filter(|name| name != RECORD && !name.starts_with("journal") && name != "manifest.json").collect();
        let state = match share {
            Some(_) => "going",
            None if results.iter().any(|name| name == WORKBOOK) => "done",
            None if record.errors.is_empty() => "stopped",
            None => "failed",
        };
        Ok(json!({
            "run": run,
            "command": record.arguments.first(),
            "file": record.file,
            "typed": as_typed(&with_out(&record.arguments, run)),
            "started_unix_s": record.started_unix_s,
            "state": state,
            "share": share,
            "errors": record.errors,
            "results": results,
        }))
    }

    /// The newest first.
    pub fn listing(&self) -> Value {
        let state = |path: PathBuf| self.state(path.file_name()?.to_str()?).ok();
        json!({"runs": entries(Path::new(RUNS)).into_iter().rev().filter_map(state).collect::<Value>()})
    }
}
