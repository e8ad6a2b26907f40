//! `init`, `catalogue` and `schema`: what the program carries in itself.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Fault, suggest};
use crate::input::{CatalogueEntry, Kind, builtin_text, catalogue, manual, schema};
use crate::job::outcome::Outcome;
use crate::job::work::{Work, try_folder};
use crate::job::{limits, paths};
use crate::settings::word;
use crate::system::disk::{folder_of, write_bytes};

/// The built-in file that starts a kind.
fn template_of(kind: Kind) -> &'static str {
    match kind {
        Kind::Scenario => "reference",
        Kind::Study => "flagship",
        Kind::Case => "hump-case",
        Kind::Brief => "hump-brief",
        Kind::Rates => "uah-2012",
        Kind::Mix => "observed",
        Kind::Climate => "temperate",
        Kind::Wagon => "gondola",
        Kind::Runner => "very_bad",
        Kind::Retarder => "VZPG-5",
    }
}

fn built_in(name: &str) -> Result<&'static str, Error> {
    builtin_text(name).ok_or_else(|| {
        Error::refused(name, Fault::NoBuiltIn { advice: suggest(name, catalogue().iter().map(|entry| entry.name)) })
    })
}

/// Gives the commented text of a built-in file.
///
/// With a `file`, or a folder in the context, it writes the text there too. It replaces no file.
///
/// ```
/// use humpyard::job::{Context, Init, Job};
///
/// let outcome = Init::new("brief").perform(&Context::new())?;
/// assert!(outcome.result().contains("format: 1"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Init {
    /// A kind of file, such as `scenario`, or a built-in name.
    pub template: String,
    /// The file to create, in the context's folder if it has one.
    #[serde(default, deserialize_with = "paths::optional")]
    pub file: Option<PathBuf>,
}

impl Init {
    /// With the defaults of the command.
    pub fn new(template: impl Into<String>) -> Self {
        Self { template: template.into(), file: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<String>, Error> {
        limits::refuse_empty("[FILE]", &self.file)?;
        let template = &self.template;
        let of_kind = Kind::all().iter().find(|kind| word(kind) == *template);
        let text = built_in(of_kind.map_or(template, |kind| template_of(*kind)))?;
        let usual_name = || if template.contains('.') { template.clone() } else { format!("{template}.yaml") };
        let path = match work.folder()? {
            Some(folder) => folder.join(self.file.clone().unwrap_or_else(|| usual_name().into())),
            None => match &self.file {
                Some(file) => file.clone(),
                None => return Ok(work.printed(text.into(), text.into(), text.into())),
            },
        };
        if path.symlink_metadata().is_ok() {
            return Err(Error::refused(&path.display().to_string(), Fault::WouldReplaceFile));
        }
        try_folder(folder_of(&path))?;
        write_bytes(&path, text.as_bytes())?;
        let line = format!("{}\n", path.display());
        Ok(work.printed(text.into(), line.clone(), line))
    }
}

/// Lists the built-in files.
///
/// ```
/// use humpyard::job::{Catalogue, Context, Job};
///
/// let outcome = Catalogue::new().perform(&Context::new())?;
/// assert!(outcome.result().iter().any(|entry| entry.name == "reference"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Catalogue {
    /// Lists only this one, and makes its text the outcome's summary.
    pub name: Option<String>,
}

impl Catalogue {
    /// Of all the files.
    pub fn new() -> Self {
        Self::default()
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<Vec<CatalogueEntry>>, Error> {
        work.refuse_folder("catalogue")?;
        let mut entries = catalogue();
        if let Some(name) = &self.name {
            let text = built_in(name)?;
            entries.retain(|entry| entry.name == name);
            return Ok(work.printed(entries, text.into(), text.into()));
        }
        let line = |entry: &CatalogueEntry| format!("{:<9} {:<17} {}\n", word(entry.kind), entry.name, entry.title);
        let summary = entries.iter().map(line).collect();
        let json = serde_json::json!({"format": 1, "version": env!("CARGO_PKG_VERSION"), "entries": entries});
        Ok(work.printed(entries, summary, format!("{json:#}\n")))
    }
}

/// Gives the JSON Schema of a kind of file, with the keys' meanings in the context's language.
///
/// ```
/// use humpyard::job::{Context, Job, Kind, Schema};
///
/// let outcome = Schema::new(Kind::Brief).perform(&Context::new())?;
/// assert!(outcome.result().contains("wagons_per_day"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Schema {
    /// The kind of file.
    pub kind: Kind,
    /// Gives the keys of all kinds as a Markdown page instead.
    #[serde(default)]
    pub markdown: bool,
}

impl Schema {
    /// With the defaults of the command.
    pub fn new(kind: Kind) -> Self {
        Self { kind, markdown: false }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<String>, Error> {
        work.refuse_folder("schema")?;
        let language = work.context.language;
        let text = if self.markdown {
            manual::key_reference(language)
        } else {
            format!("{:#}\n", schema::file_schema(self.kind, language))
        };
        Ok(work.printed(text.clone(), text.clone(), text))
    }
}
