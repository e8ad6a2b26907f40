//! The commands that help with files: `init`, `validate`, `schema`, `catalogue` and `completions`.

use std::io::Write;
use std::path::PathBuf;

use clap::CommandFactory;
use serde_json::json;

use super::arguments::{Arguments, Common};
use super::output::print;
use super::{Outcome, misuse};
use crate::Error;
use crate::input::{Files, InputError, Kind, builtin_text, catalogue, manual, suggest};
use crate::language::Text;
use crate::settings::word;
use crate::study::{Request, Study};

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
        misuse(
            name,
            format!("there is no built-in of this name; {}", suggest(name, catalogue().iter().map(|entry| entry.name))),
        )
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
        let Some(path) = path else { return print(|output| output.write_all(text.as_bytes())) };
        if path.symlink_metadata().is_ok() {
            return Err(misuse(&path.display().to_string(), "this file exists already, and is left as it is"));
        }
        super::output::try_folder(crate::disk::folder_of(&path))?;
        crate::disk::write_bytes(&path, text.as_bytes())?;
        print(|output| writeln!(output, "{}", path.display()))
    }

    /// The file's kind, and its warnings.
    fn validate_one(&self, reference: &str) -> Result<(String, Vec<Text>), Error> {
        let files = Files::default();
        if [".csv", ".tsv", ".txt", ".xlsx"].iter().any(|ending| reference.to_lowercase().ends_with(ending)) {
            return Ok((
                "timetable".into(),
                files.timetable(&files.locate_argument(None, reference)?)?.provenance.warnings.clone(),
            ));
        }
        let kind = match catalogue_kind(reference) {
            Some(kind) => kind,
            None => files.kind_of(&files.locate_argument(Some(Kind::Scenario), reference)?)?,
        };
        let (tree, location) =
            (|| self.tree(&files, kind, reference, None), files.locate_argument(Some(kind), reference)?);
        let provenance = match kind {
            Kind::Scenario => files.scenario(tree()?, true)?.provenance,
            Kind::Case => files.case(tree()?)?.provenance,
            Kind::Brief => files.brief(tree()?)?.provenance,
            Kind::Study => {
                Study::load(
                    Files::default(),
                    Request { study: reference.into(), set: self.set.clone(), seed: self.seed },
                )?
                .provenance
            }
            _ if !self.set.is_empty() => {
                return Err(misuse("--set", "only a scenario, a study, a case or a brief can be changed here"));
            }
            Kind::Rates => files.rates(&location)?.provenance.clone(),
            Kind::Mix => files.mix(&location)?.provenance.clone(),
            Kind::Climate => files.climate(&location)?.provenance.clone(),
            Kind::Wagon => files.wagon(&location)?.provenance.clone(),
            Kind::Runner => files.runner(&location)?.provenance.clone(),
            Kind::Retarder => files.retarder(&location)?.provenance.clone(),
        };
        Ok((word(kind), provenance.warnings))
    }

    pub fn validate(&self, references: &[String]) -> Outcome {
        self.refuse("validate", &["--out"])?;
        let (mut valid, mut problems) = (Vec::new(), Vec::new());
        for reference in references {
            match self.validate_one(reference) {
                Ok((kind, warnings)) => valid.push((reference, kind, warnings)),
                Err(Error::Input(error)) => problems.extend(error.0),
                Err(other) => return Err(other),
            }
        }
        InputError::unless_empty(problems)?;
        if self.json {
            let files: Vec<_> = valid
                .iter()
                .map(|(file, kind, warnings)| json!({"file": file, "kind": kind, "warnings": warnings}))
                .collect();
            return print(|output| {
                writeln!(output, "{:#}", json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "files": files}))
            });
        }
        let lines = valid.into_iter().flat_map(|(file, kind, warnings)| {
            std::iter::once(text!("answer-valid", file = file.as_str(), kind = kind))
                .chain(warnings.into_iter().map(|warning| text!("warning-line", warning = warning)))
        });
        print(|output| lines.into_iter().try_for_each(|line| writeln!(output, "{}", self.lang.say(&line))))
    }

    pub fn schema(&self, kind: Kind, markdown: bool) -> Outcome {
        self.refuse("schema", &["--set", "--seed", "--out"])?;
        print(|output| {
            if markdown {
                write!(output, "{}", manual::key_reference())
            } else {
                writeln!(output, "{:#}", manual::file_schema(kind))
            }
        })
    }

    pub fn catalogue(&self, name: Option<&str>) -> Outcome {
        self.refuse("catalogue", &["--set", "--seed", "--out"])?;
        match name.map(builtin).transpose()? {
            Some(text) => print(|output| output.write_all(text.as_bytes())),
            None if self.json => print(|output| {
                writeln!(
                    output,
                    "{:#}",
                    json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "entries": catalogue()})
                )
            }),
            None => print(|output| {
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
        print(|output| output.write_all(&script))
    }
}

fn catalogue_kind(name: &str) -> Option<Kind> {
    builtin_text(name).and_then(|_| catalogue().into_iter().find(|entry| entry.name == name)).map(|entry| entry.kind)
}
