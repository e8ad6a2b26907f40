//! What a job gives: a typed result, and every form in which the command shows or saves it.

use std::collections::BTreeMap;
use std::fmt;
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use super::content::{Content, PageOf};
use super::work::Work;
use crate::error::{Error, Failure, Warning};
use crate::input::examples::ExampleValue;
use crate::language::{Language, Text};
use crate::report::formats::{self, DataTable};
use crate::report::{Report, TitleBlock};
use crate::system::disk::{OutputFolder, write_whole};
use crate::system::locks::lock;
use crate::yard::Spool;

/// What a job gives: a typed result, and every form in which the command shows or saves it.
pub struct Outcome<T> {
    result: Arc<T>,
    pub(super) delivery: Delivery,
}

/// All of an outcome that does not depend on its result's type.
pub(super) struct Delivery {
    content: Content,
    language: Language,
    title_block: TitleBlock,
    pub warnings: Vec<Warning>,
    /// Where the report and `files` are saved.
    pub folder: Option<OutputFolder>,
    pub files: BTreeMap<String, String>,
    /// Files that were only in memory, and that one of `files` names.
    pub copies: BTreeMap<PathBuf, Arc<[u8]>>,
    /// Those that are not yet saved.
    pub logs: Mutex<Vec<Log>>,
    /// What saving has found in the folder.
    notices: Mutex<Vec<Text>>,
    pub verdict: Verdict,
}

/// A run's log of events or of wagons, which waits in temporary files.
pub(super) struct Log {
    pub path: PathBuf,
    pub header: &'static str,
    pub spool: Spool,
}

pub(super) enum Verdict {
    Passed,
    FailedCheck,
    /// There is a report, but nothing in it can be used.
    Failed(Failure),
}

impl Work<'_> {
    fn outcome<T>(&self, result: Arc<T>, content: Content, warnings: Vec<Warning>) -> Outcome<T> {
        let delivery = Delivery {
            content,
            language: self.context.language,
            title_block: self.context.title_block.clone(),
            warnings,
            folder: self.context.out.clone().map(|path| OutputFolder::new(path, self.inputs.clone())),
            files: BTreeMap::new(),
            copies: BTreeMap::new(),
            logs: Mutex::default(),
            notices: Mutex::default(),
            verdict: Verdict::Passed,
        };
        Outcome { result, delivery }
    }

    pub fn reported<T, I>(&self, result: T, input: I, build: for<'a> fn(&'a T, &'a I) -> Report<'a>) -> Outcome<T>
    where
        T: serde::Serialize + Send + Sync + 'static,
        I: Send + Sync + 'static,
    {
        let result = Arc::new(result);
        let warnings = build(&result, &input).with_warning_of_examples().warnings;
        self.outcome(result.clone(), Content::Page(Box::new(PageOf { result, input, build })), warnings)
    }

    pub fn printed<T>(&self, result: T, summary: String, json: String) -> Outcome<T> {
        self.outcome(Arc::new(result), Content::Printed { summary, json }, Vec::new())
    }
}

impl<T> Outcome<T> {
    /// The main figures, as types. [`json`](Self::json) and [`tables`](Self::tables) have all the rest.
    pub fn result(&self) -> &T {
        &self.result
    }

    /// What the command prints, in the context's language.
    pub fn summary(&self) -> String {
        match &self.delivery.content {
            Content::Page(page) => formats::summary(&page.report(), self.delivery.language),
            Content::Printed { summary, .. } => summary.clone(),
        }
    }

    /// What the command prints with `--json`. A job that gives a file's text, such as `Init`, gives its summary here too.
    pub fn json(&self) -> String {
        let mut bytes = Vec::new();
        // Memory takes every write.
        let _ = self.write_json(&mut bytes);
        String::from_utf8_lossy(&bytes).into_owned()
    }

    /// The same, without holding all of it in memory.
    pub fn write_json(&self, mut writer: impl Write) -> io::Result<()> {
        match &self.delivery.content {
            Content::Page(page) => page.write_json(&mut writer),
            Content::Printed { json, .. } => writer.write_all(json.as_bytes()),
        }
    }

    /// The page `report.html`, which needs no other file. None for the jobs that only help with files.
    pub fn html(&self) -> Option<String> {
        formats::page(&self.report()?, self.delivery.language, &self.delivery.title_block).ok()
    }

    /// The tables that are saved as CSV files.
    pub fn tables(&self) -> Vec<DataTable> {
        self.report().map_or_else(Vec::new, |report| formats::data_tables(&report))
    }

    /// The texts that are saved beside the report, by their names, such as `hump.yaml`.
    pub fn files(&self) -> &BTreeMap<String, String> {
        &self.delivery.files
    }

    /// Doubts about the input and the result, in the context's language.
    pub fn warnings(&self) -> Vec<String> {
        self.delivery.warnings.iter().map(|warning| self.delivery.language.say(&warning.text())).collect()
    }

    /// The code of each of those, such as `overloaded`. It is the same in every language and every later version.
    pub fn warning_codes(&self) -> Vec<&'static str> {
        self.delivery.warnings.iter().map(Warning::code).collect()
    }

    /// Why a study's report is of no use: every variant failed.
    pub fn failure(&self) -> Option<&Failure> {
        match &self.delivery.verdict {
            Verdict::Failed(failure) => Some(failure),
            Verdict::Passed | Verdict::FailedCheck => None,
        }
    }

    /// What the command would exit with: 1 for a hump that fails its check or for a [`failure`](Self::failure), else 0.
    pub fn exit_status(&self) -> u8 {
        u8::from(!matches!(self.delivery.verdict, Verdict::Passed))
    }

    /// Writes the report to the context's folder, if it has one, and a run's logs. A file that cannot be written does
    /// not stop the others, and this may be called again. [`Job::perform`](super::Job::perform) has called it already.
    pub fn save(&self) -> Result<(), Error> {
        let delivery = &self.delivery;
        let mut faults = Vec::new();
        if let (Some(folder), Content::Page(page)) = (&delivery.folder, &delivery.content) {
            for (name, bytes) in &delivery.copies {
                faults.extend(folder.write_bytes(name, bytes).err());
            }
            for (name, text) in &delivery.files {
                faults.extend(folder.write_bytes(name, text).err());
            }
            let written = page.write_folder(delivery.language, &delivery.title_block, folder);
            faults.extend(written.faults);
            *lock(&delivery.notices) = written.notices;
        }
        // Dropping a saved log deletes its temporary files, which are as large as it is.
        lock(&delivery.logs).retain(|log| {
            let written = write_whole(&log.path, |writer| log.spool.write_to(log.header, writer));
            written.map_err(|cause| faults.push(cause.into())).is_err()
        });
        Ok(Failure::unless_empty(faults)?)
    }

    /// What the last [`save`](Self::save) found in the folder: an edited note that it set aside, or an earlier result's drawings.
    pub fn notices(&self) -> Vec<String> {
        lock(&self.delivery.notices).iter().map(|notice| self.delivery.language.say(notice)).collect()
    }

    /// Saves, and then fails if there is a [`failure`](Self::failure).
    pub fn finish(&self) -> Result<(), Error> {
        self.save()?;
        match self.failure() {
            Some(failure) => Err(failure.clone().into()),
            None => Ok(()),
        }
    }

    pub(crate) fn example_values(&self) -> Vec<ExampleValue> {
        self.report().map(|report| report.example_values()).unwrap_or_default()
    }

    fn report(&self) -> Option<Report<'_>> {
        match &self.delivery.content {
            Content::Page(page) => Some(page.report()),
            Content::Printed { .. } => None,
        }
    }

    pub(super) fn untyped(self) -> Outcome<()> {
        Outcome { result: Arc::new(()), delivery: self.delivery }
    }
}

impl<T> fmt::Debug for Outcome<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Outcome").field("summary", &self.summary()).finish_non_exhaustive()
    }
}
