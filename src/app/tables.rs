//! A table on the page: how it was read, what its columns could be, and its rows.

use serde::Deserialize;
use serde_json::{Value, json};

use super::choices::{Choice, MAPPINGS};
use super::folder::{Folder, inside, plain_path};
use super::history::Action;
use super::{copies, problems, refusal};
use crate::error::{Error, Fault, InputError};
use crate::input::{Cells, Files, Location, Source, name_key};
use crate::job::validation;
use crate::language::{Language, Text};
use crate::report::pages::reading;
use crate::settings::table_source::TableKeys;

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

/// A larger table is read, but not shown.
const MOST_CELLS_SHOWN: usize = 500_000;

pub fn remembered(file: &str) -> TableKeys {
    serde_json::from_value(Choice::now(MAPPINGS, file).value)
        .unwrap_or_else(|_| TableKeys { file: file.into(), ..TableKeys::default() })
}

fn source_of(file: &str, keys: Option<&TableKeys>) -> Result<Source, Error> {
    Ok(Source {
        location: Location::File(inside(file)?.to_owned()),
        keys: keys.cloned().unwrap_or_else(|| remembered(file)),
    })
}

impl Asked {
    fn kind(&self, files: &Files, source: &Source) -> &'static str {
        match (files.table_kind(source), self.expected.as_deref()) {
            (_, Some("consist")) => "consist",
            ("timetable", Some("records")) => "records",
            ("timetable", Some("formation_plan")) => "formation_plan",
            ("timetable", Some("survey")) => "survey",
            ("timetable", Some("route")) => "route",
            (_, Some("timetable")) if !source.keys.columns.is_empty() => "timetable",
            ("records", Some("timetable")) => "timetable",
            (kind, _) => kind,
        }
    }

    fn cells(&self) -> Result<Option<Cells>, Error> {
        let (files, source) = (Files::default(), source_of(&self.file, self.keys.as_ref())?);
        Ok(files.cells(&source, self.kind(&files, &source), MOST_CELLS_SHOWN).map_err(InputError::from)?)
    }
}

pub fn read(folder: &Folder, asked: &Asked, language: Language) -> Result<Value, Error> {
    let (files, source) = (Files::default(), source_of(&asked.file, asked.keys.as_ref())?);
    if asked.remember {
        folder.choose(MAPPINGS, &asked.file, json!(source.keys))?;
    }
    let (mut answer, read) = if files.has_train_lists(&source.location) {
        (json!({"kind": "train_lists"}), files.lists_as_timetable(&source.location, None).map(|lists| lists.provenance))
    } else {
        let kind = asked.kind(&files, &source);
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
            super::add_warnings(&mut answer, &read.warnings, None, language);
        }
        Err(error) => answer["problems"] = problems(&error.into(), language),
    }
    Ok(answer)
}

pub fn cells(asked: &Asked) -> Result<Value, Error> {
    Ok(json!({"cells": asked.cells()?, "version": copies::digest_of(inside(&asked.file)?)?}))
}

#[derive(Deserialize)]
pub struct NewRows {
    #[serde(flatten)]
    table: Asked,
    version: String,
    rows: Vec<Vec<String>>,
}

/// Puts other rows under a text table's header.
pub fn save_rows(folder: &Folder, new: &NewRows) -> Result<Value, Error> {
    let file = &new.table.file;
    let Some(Cells { head, delimiter: Some(delimiter), .. }) = new.table.cells()? else {
        return Err(refusal(file, "", Fault::TableNotEditable));
    };
    // With this mark Excel reads the file as Unicode.
    let start = "\u{feff}".as_bytes().to_vec();
    let mut writer = csv::WriterBuilder::new().delimiter(delimiter as u8).flexible(true).from_writer(start);
    head.iter().chain(&new.rows).try_for_each(|row| writer.write_record(row)).map_err(std::io::Error::other)?;
    let digest = copies::keep_bytes(&writer.into_inner().map_err(|failure| failure.into_error())?)?;
    folder.in_turn(|history| {
        if copies::digest_of(inside(file)?)?.as_ref() != Some(&new.version) {
            return Err(refusal(file, "", Fault::ChangedElsewhere));
        }
        Ok(history.change(Action::Changed, vec![(plain_path(file)?, Some(digest))])?)
    })?;
    cells(&new.table)
}

/// The groups of a train that is to be sorted, each with its wagons, in the order in which they first come.
pub fn groups(file: &str, plan: Option<&str>, train: Option<&str>) -> Result<Value, Error> {
    let plan =
        plan.map(|plan| source_of(plan, Some(&TableKeys { file: plan.into(), ..TableKeys::default() }))).transpose()?;
    let mut groups: Vec<(String, usize)> = Vec::new();
    for wagon in Files::default().consist(&source_of(file, None)?, plan.as_ref(), train)?.value {
        match groups.iter_mut().find(|(name, _)| name_key(name) == name_key(&wagon.destination)) {
            Some((_, wagons)) => *wagons += 1,
            None => groups.push((wagon.destination, 1)),
        }
    }
    Ok(json!({"groups": groups}))
}
