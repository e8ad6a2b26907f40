//! `validate`: input files checked without running them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Fault, InputError, Warning, with_codes};
use crate::input::{Provenance, Reading};
use crate::job::outcome::Outcome;
use crate::job::table_options::TableOptions;
use crate::job::validation;
use crate::job::work::Work;
use crate::report::{formats, pages};
use crate::settings::word;

/// Checks input files without running them. The error lists the problems of all of them.
///
/// ```
/// use humpyard::job::{Context, Job, Validate};
///
/// let context = Context::new().file("yard.yaml", "format: 1\nhump: {locomotivs: 2}\n");
/// assert_eq!(Validate::new(["station"]).perform(&context)?.result()[0].kind, "scenario");
///
/// let error = Validate::new(["yard.yaml"]).perform(&context).unwrap_err();
/// let cause = &error.causes(humpyard::Language::Uk)[0];
/// assert_eq!((cause.code.as_str(), cause.line), ("unknown_key", Some(2)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Validate {
    /// YAML files of any kind, tables, or train lists.
    pub files: Vec<String>,
    /// Changes to the keys of each YAML file, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// For a study: the seed in place of the file's.
    pub seed: Option<u64>,
    /// How to read the tables.
    #[serde(default)]
    pub reading: TableOptions,
}

impl Validate {
    /// With the defaults of the command.
    pub fn new(files: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            files: files.into_iter().map(Into::into).collect(),
            set: Vec::new(),
            seed: None,
            reading: TableOptions::default(),
        }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<Vec<ValidFile>>, Error> {
        work.refuse_folder("validate")?;
        if self.files.is_empty() {
            return Err(Error::refused("", Fault::NothingToRead));
        }
        let (mut valid, mut summary, mut problems) = (Vec::new(), String::new(), Vec::new());
        for file in &self.files {
            match self.validate_one(work, file) {
                Ok((kind, read)) => {
                    summary += &formats::summary(&pages::reading::validated(file, &kind, &read), work.context.language);
                    valid.push(ValidFile { file: file.clone(), kind, warnings: read.warnings, reading: read.readings });
                }
                Err(Error::Input(error)) => problems.extend(error.0),
                Err(other) => return Err(other),
            }
        }
        InputError::unless_empty(problems)?;
        let readings = Vec::from_iter(valid.iter().flat_map(|file| &file.reading));
        let json =
            serde_json::json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "files": valid, "reading": readings});
        let warnings = valid.iter().flat_map(|file| file.warnings.clone()).collect();
        let mut outcome = work.printed(valid, summary, format!("{json:#}\n"));
        outcome.delivery.warnings = warnings;
        Ok(outcome)
    }

    /// The file's kind, and how it was read.
    fn validate_one(&self, work: &Work, reference: &str) -> Result<(String, Provenance), Error> {
        let files = work.files();
        if let Ok(location) = files.locate_argument(None, reference)
            && files.has_train_lists(&location)
        {
            return Ok((validation::TRAIN_LISTS.into(), files.lists_as_timetable(&location, None)?.provenance));
        }
        if validation::is_table(reference) {
            let source = self.reading.source(&files, reference)?;
            let kind = files.table_kind(&source);
            return Ok((kind.into(), validation::table(&files, &source, kind)?));
        }
        if self.reading != TableOptions::default() {
            return Err(Error::refused(reference, Fault::NotATable));
        }
        let valid = validation::document(files, reference, &self.set, self.seed)?;
        Ok((word(valid.kind), valid.provenance))
    }
}

/// A file that has passed [`Validate`].
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ValidFile {
    /// As it was named.
    pub file: String,
    /// Such as `scenario` or `timetable`.
    pub kind: String,
    #[serde(flatten, serialize_with = "with_codes")]
    warnings: Vec<Warning>,
    reading: Vec<Arc<Reading>>,
}

impl ValidFile {
    /// Doubts about this file, in English.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(Warning::to_string).collect()
    }

    /// The code of each of those.
    pub fn warning_codes(&self) -> Vec<&'static str> {
        self.warnings.iter().map(Warning::code).collect()
    }
}
