//! How a table was read, with what its columns could be.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

use super::folder::{Folder, OWN, inside};
use super::problems;
use crate::error::Error;
use crate::input::{Files, Location, Source};
use crate::job::validation;
use crate::language::{Language, Text};
use crate::report::pages::reading;
use crate::settings::table_source::TableKeys;
use crate::system::locks::lock;
use crate::system::{confine, disk};

#[derive(Deserialize)]
pub struct Asked {
    file: String,
    /// What it is taken for if its header says nothing else.
    expected: Option<String>,
    /// Left out: as it was last read here.
    keys: Option<TableKeys>,
    #[serde(default)]
    remember: bool,
}

/// A log or a table of costs is named on the command line, and has no YAML file to keep its mapping in.
fn mappings_path() -> std::path::PathBuf {
    Path::new(OWN).join("tables.json")
}

fn mappings() -> BTreeMap<String, TableKeys> {
    let bytes = confine::check(&mappings_path()).and_then(|()| std::fs::read(mappings_path()));
    bytes.ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
}

pub fn remembered(file: &str) -> TableKeys {
    mappings().remove(file).unwrap_or_else(|| TableKeys { file: file.into(), ..TableKeys::default() })
}

pub fn read(folder: &Folder, asked: &Asked, language: Language) -> Result<Value, Error> {
    let (files, location) = (Files::default(), Location::File(inside(&asked.file)?.to_owned()));
    let source = Source { location, keys: asked.keys.clone().unwrap_or_else(|| remembered(&asked.file)) };
    if asked.remember {
        let (_turn, mut all) = (lock(&folder.written), mappings());
        all.insert(asked.file.clone(), source.keys.clone());
        disk::prepare_folder(Path::new(OWN))?;
        disk::write_bytes(&mappings_path(), format!("{:#}", json!(all)).as_bytes())?;
    }
    let (mut answer, read) = if files.has_train_lists(&source.location) {
        (json!({"kind": "train_lists"}), files.lists_as_timetable(&source.location, None).map(|lists| lists.provenance))
    } else {
        let kind = match (files.table_kind(&source), asked.expected.as_deref()) {
            ("timetable", Some("records")) => "records",
            ("timetable", Some("formation_plan")) => "formation_plan",
            ("timetable", Some("survey")) => "survey",
            ("timetable", Some("route")) => "route",
            (_, Some("timetable")) if !source.keys.columns.is_empty() => "timetable",
            ("records", Some("timetable")) => "timetable",
            (kind, _) => kind,
        };
        let glance = files.glance(&source, kind);
        let meaning = |&(name, needed): &(&str, bool)| json!({"name": name, "label": language.say(&Text::term("meaning", name)), "needed": needed});
        let meanings: Value = glance.meanings.iter().map(meaning).collect();
        (
            json!({"kind": kind, "keys": source.keys, "meanings": meanings, "glance": glance}),
            validation::table(&files, &source, kind),
        )
    };
    match read {
        Ok(read) => {
            answer["read"] = read.readings.iter().map(|own| language.say(&reading::sentence(own))).collect();
            super::add_warnings(&mut answer, &read.warnings, language);
        }
        Err(error) => answer["problems"] = problems(&error.into(), language),
    }
    Ok(answer)
}
