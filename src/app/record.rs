//! What `run.json` keeps of a run: what was asked, of which input, and how it ended.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::choices::{CHOICES, Choice, MAPPINGS};
use super::commands::Order;
use super::folder::{entries, inside, is_yaml, plain_path, shown};
use super::worker::{Ending, ExampleInput};
use super::{copies, variants};
use crate::error::{Cause, Error};
use crate::input::{Files, digest_of_bytes};
use crate::job::validation;
use crate::language::Language;
use crate::settings::word;
use crate::system::disk;

pub const RECORD: &str = "run.json";

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    Going,
    Done,
    /// By the user, or by the end of the workbench.
    Stopped,
    Failed,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Record {
    format: u32,
    /// The command line that does the same, but for `--out`.
    pub arguments: Vec<String>,
    pub file: String,
    pub kind: String,
    pub started_unix_s: u64,
    /// The file's keys with their defaults, and the digests of the other files that it read.
    pub keys: BTreeMap<String, String>,
    pub files: BTreeMap<String, String>,
    /// Every file that it read, with the digest of the copy that is kept. Version 0.2.0 kept none.
    pub inputs: BTreeMap<String, String>,
    /// Those on the pages that it rests on.
    pub choices: Vec<Choice>,
    pub options: BTreeMap<String, String>,
    pub errors: Vec<String>,
    pub examples: Vec<ExampleInput>,
    /// None in a record of version 0.2.0.
    state: Option<State>,
    pub exit_status: Option<u8>,
    pub causes: Vec<Cause>,
}

impl Record {
    pub fn of(order: &Order, language: Language) -> Result<Self, Error> {
        let (arguments, file) = (order.arguments(language)?, order.files[0].clone());
        let started_unix_s = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let mut record =
            Self { format: 1, arguments, file, started_unix_s, options: order.options.clone(), ..Self::default() };
        // The command itself says what is wrong with a file.
        let document = Some(&record.file).filter(|file| is_yaml(file)).or(order.options.get("rates")).cloned();
        if let Some(valid) =
            document.as_ref().and_then(|file| validation::document(Files::default(), file, &[], None).ok())
        {
            record.kind = word(valid.kind);
            record.keys = valid.provenance.rows().into_iter().collect();
            record.files = valid.read.iter().map(|(path, bytes)| (shown(path), digest_of_bytes(bytes))).collect();
            for (path, bytes) in &valid.read {
                record.inputs.insert(plain_path(&shown(path))?, copies::keep_bytes(bytes)?);
            }
            record.files.retain(|name, _| Some(name) != document.as_ref());
        }
        let is_small = |file: &&String| {
            inside(file).is_ok_and(|path| path.metadata().is_ok_and(|found| found.is_file() && found.len() < 1 << 26))
        };
        let table = order.table().filter(is_small);
        record.files.extend(table.and_then(|file| Some((file.clone(), digest_of_bytes(&std::fs::read(file).ok()?)))));
        let compared = variants::compared_in(&record.file);
        record.choices.extend(order.table().map(|table| Choice::now(MAPPINGS, table)));
        record.choices.extend(compared.iter().map(|file| Choice::now(CHOICES, &format!("costs of {file}"))));
        record.choices.extend(match order.command.as_str() {
            "sort" => Some(Choice::now(CHOICES, "sort")),
            "calibrate" => Some(Choice::now(CHOICES, "log")),
            _ => None,
        });
        let named = order.table().into_iter().chain(order.options.get("formation-plan")).chain(&compared);
        for path in named.filter_map(|file| inside(file).ok()) {
            for path in if path.is_dir() { entries(path) } else { vec![path.to_owned()] } {
                record.inputs.extend(plain_path(&shown(&path)).ok().zip(copies::keep(&path)?));
            }
        }
        Ok(record)
    }

    /// Whether the workbench ended before the run did. It is only asked of a run that is not going.
    pub fn is_cut_off(&self) -> bool {
        self.state == Some(State::Going)
    }

    pub fn begin(&mut self) {
        self.state = Some(State::Going);
        self.exit_status = None;
        self.errors.clear();
        self.causes.clear();
    }

    pub fn stop(&mut self) {
        self.state = Some(State::Stopped);
    }

    pub fn end(&mut self, ending: Ending) {
        self.state = Some(if ending.has_results { State::Done } else { State::Failed });
        self.exit_status = Some(ending.exit_status);
        self.errors = ending.errors;
        self.causes = ending.causes;
        self.examples = ending.examples;
    }

    /// How a run that is not going ended. Version 0.2.0 did not record that, but wrote the workbook last of all its results.
    pub fn state(&self, folder: &Path) -> State {
        match self.state {
            // The workbench ended before the run did.
            Some(State::Going) => State::Stopped,
            Some(state) => state,
            None if folder.join("result.xlsx").is_file() => State::Done,
            None if self.errors.is_empty() => State::Stopped,
            None => State::Failed,
        }
    }

    pub fn save(&self, folder: &Path) -> Result<(), Error> {
        Ok(disk::write_bytes(&folder.join(RECORD), format!("{:#}", serde_json::json!(self)).as_bytes())?)
    }
}
