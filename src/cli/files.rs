//! The commands that help with files: `init`, `validate`, `schema`, `catalogue` and `completions`.

use std::path::PathBuf;

use clap::CommandFactory;
use serde_json::json;

use super::Outcome;
use super::arguments::{Arguments, Common, TableFlags};
use crate::error::{Error, Fault, InputError, Warning, suggest};
use crate::input::{Kind, Provenance, builtin_text, catalogue, manual, schema};
use crate::job::validation;
use crate::report::{formats, pages};
use crate::settings::word;

/// The built-in that starts each kind of file, in the order of [`Kind`].
const TEMPLATES: [&str; 10] = [
    "reference",
    "flagship",
    "hump-case",
    "hump-brief",
    "uah-2012",
    "observed",
    "temperate",
    "gondola",
    "very_bad",
    "VZPG-5",
];

fn builtin(name: &str) -> Result<&'static str, Error> {
    builtin_text(name).ok_or_else(|| {
        Error::refused(name, Fault::NoBuiltIn { advice: suggest(name, catalogue().iter().map(|entry| entry.name)) })
    })
}

impl Common {
    pub fn init(&self, template: Option<String>, file: Option<PathBuf>) -> Outcome {
        self.refuse("init", &["--set", "--seed"])?;
        let (template, file) = match (template, file) {
            (Some(only), None) if only.ends_with(".yaml") || only.ends_with(".yml") => {
                ("scenario".to_owned(), Some(only.into()))
            }
            (template, file) => (template.unwrap_or_else(|| "scenario".into()), file),
        };
        let text = builtin(
            Kind::all().iter().position(|kind| word(kind) == template).map_or(&template, |kind| TEMPLATES[kind]),
        )?;
        let usual_name = || if template.contains('.') { template.clone() } else { format!("{template}.yaml") };
        let path = match self.folder()? {
            Some(folder) => Some(folder.join(file.unwrap_or_else(|| usual_name().into()))),
            None => file,
        };
        let Some(path) = path else { return self.print(|output| output.write_all(text.as_bytes())) };
        if path.symlink_metadata().is_ok() {
            return Err(Error::refused(&path.display().to_string(), Fault::WouldReplaceFile));
        }
        super::output::try_folder(crate::system::disk::folder_of(&path))?;
        crate::system::disk::write_bytes(&path, text.as_bytes())?;
        self.print(|output| writeln!(output, "{}", path.display()))
    }

    /// The file's kind, and how it was read.
    fn validate_one(&self, reference: &str, flags: &TableFlags) -> Result<(String, Provenance), Error> {
        let files = self.files();
        if let Some(location) =
            files.locate_argument(None, reference).ok().filter(|location| files.has_train_lists(location))
        {
            return Ok((validation::TRAIN_LISTS.into(), files.lists_as_timetable(&location, None)?.provenance));
        }
        if validation::is_table(reference) {
            let source = flags.source(&files, reference)?;
            let kind = files.table_kind(&source);
            return Ok((kind.into(), validation::table(&files, &source, kind)?));
        }
        if flags.sheet.is_some() || flags.period_days.is_some() || !flags.column.is_empty() {
            return Err(Error::refused(reference, Fault::NotATable));
        }
        let valid = validation::document(files, reference, &self.set, self.seed)?;
        Ok((word(valid.kind), valid.provenance))
    }

    pub fn validate(&self, references: &[String], flags: &TableFlags) -> Outcome {
        self.refuse("validate", &["--out"])?;
        let (mut valid, mut problems) = (Vec::new(), Vec::new());
        for reference in references {
            match self.validate_one(reference, flags) {
                Ok((kind, read)) => valid.push((reference, kind, read)),
                Err(Error::Input(error)) => problems.extend(error.0),
                Err(other) => return Err(other),
            }
        }
        InputError::unless_empty(problems)?;
        if self.json {
            let files: Vec<_> = valid
                .iter()
                .map(|(file, kind, read)| json!({"file": file, "kind": kind, "warnings": Vec::from_iter(read.warnings.iter().map(Warning::to_string)), "warning_codes": Vec::from_iter(read.warnings.iter().map(Warning::code)), "reading": read.readings}))
                .collect();
            let readings: Vec<_> = valid.iter().flat_map(|(_, _, read)| &read.readings).collect();
            return self.print(|output| {
                writeln!(
                    output,
                    "{:#}",
                    json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "files": files, "reading": readings})
                )
            });
        }
        let mut summaries = valid
            .iter()
            .map(|(file, kind, read)| formats::summary(&pages::reading::validated(file, kind, read), self.lang));
        self.print(|output| summaries.try_for_each(|summary| output.write_all(summary.as_bytes())))
    }

    pub fn schema(&self, kind: Kind, markdown: bool) -> Outcome {
        self.refuse("schema", &["--set", "--seed", "--out"])?;
        self.print(|output| {
            if markdown {
                write!(output, "{}", manual::key_reference(self.lang))
            } else {
                writeln!(output, "{:#}", schema::file_schema(kind, self.lang))
            }
        })
    }

    pub fn catalogue(&self, name: Option<&str>) -> Outcome {
        self.refuse("catalogue", &["--set", "--seed", "--out"])?;
        match name.map(builtin).transpose()? {
            Some(text) => self.print(|output| output.write_all(text.as_bytes())),
            None if self.json => self.print(|output| {
                writeln!(
                    output,
                    "{:#}",
                    json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "entries": catalogue()})
                )
            }),
            None => self.print(|output| {
                catalogue().iter().try_for_each(|entry| {
                    writeln!(output, "{:<9} {:<17} {}", word(entry.kind), entry.name, entry.title)
                })
            }),
        }
    }

    pub fn completions(&self, shell: clap_complete::Shell) -> Outcome {
        self.refuse("completions", &["--set", "--seed", "--out"])?;
        let mut script = Vec::new();
        clap_complete::generate(shell, &mut Arguments::command(), "humpyard", &mut script);
        self.print(|output| output.write_all(&script))
    }
}
