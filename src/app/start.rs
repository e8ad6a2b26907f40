//! The files that each of the user's questions starts from. All of them are of the folder's one station.

use std::path::Path;

use serde_json::{Value, json};

use super::folder::{Folder, free_path, inside, plain_path, read, shown};
use super::history::{Action, Steps};
use super::{copies, unknown_request};
use crate::error::Error;
use crate::input::{builtin_text, edit, flow};

const STATION: &str = "station.yaml";
pub const HUMP: &str = "hump.yaml";
pub const PRICES: &str = "prices.yaml";
const TRAINS: &str = "station-trains.csv";
const LOG: &str = "station-log.csv";
/// An example's name says what it is like, and would head the user's reports when that is no longer true.
const NAME: &[&str] = &["name"];

/// The first is the one to open. The others are those that it names.
fn files_of(question: &str) -> Option<&'static [&'static str]> {
    Some(match question {
        "capacity" | "whole" | "calibrate" | "variants" => &[STATION],
        "study" => &["retarders.yaml", STATION, PRICES],
        "prices" => &[PRICES],
        "check" => &[HUMP],
        "design" => &["brief.yaml", STATION],
        _ => return None,
    })
}

/// A built-in file that is marked as an example, with some keys set and others taken out.
fn example(name: &str, set: &[(&str, Value)], taken_out: &[&[&str]]) -> Option<String> {
    let mut text = builtin_text(name)?.to_owned();
    for steps in taken_out {
        text = edit::without_key(&text, steps)?;
    }
    for (key, value) in set {
        text = edit::with_value(&text, key, value)?;
    }
    Some(text + &mark(name))
}

fn mark(example: &str) -> String {
    format!("example:   # its values are marked until they are changed or confirmed\n  name: {example}\n")
}

fn first_text(file: &str) -> Option<String> {
    match file {
        STATION => example("station", &[], &[]),
        // With no sections of its own, they follow the plan and the retarders.
        HUMP => example("hump-case", &[], &[NAME, &["route", "separating_sections"]]),
        PRICES => Some(format!("format: 1\nextends: uah-2012-prices\n{}", mark("uah-2012-prices"))),
        "retarders.yaml" => {
            let mut taken_out = vec![NAME, &["job"], &["trains_per_day"]];
            let station = read(STATION).ok().and_then(|(text, _)| edit::read(&text).ok());
            if station.is_some_and(|station| station.at("weather").is_some()) {
                taken_out.push(&["set", "weather.climate"]);
            }
            let text = example("flagship", &[("scenario", json!(STATION)), ("rates", json!(PRICES))], &taken_out)?;
            // Its comments at the head, and on the traffic, are about the reference yard.
            let is_kept = |line: &&str| !line.starts_with('#');
            Some(text.lines().filter(is_kept).map(|line| format!("{line}\n")).collect())
        }
        "brief.yaml" => example("hump-brief", &[("yard", json!(STATION))], &[NAME]),
        table => builtin_text(table).map(String::from),
    }
}

/// Whether a file is still the example that it began as, byte for byte.
pub fn is_as_first_made(file: &str) -> bool {
    first_text(file).is_some_and(|first| read(file).is_ok_and(|(text, _)| text == first))
}

impl Folder {
    /// A file that is there already is the user's, and is opened as it is.
    pub fn start(&self, question: &str) -> Result<&'static str, Error> {
        let files = files_of(question).ok_or_else(unknown_request)?;
        let is_missing = |file: &&str| Path::new(file).symlink_metadata().is_err();
        let mut wanted = if is_missing(&files[0]) { files.to_vec() } else { Vec::new() };
        wanted.retain(is_missing);
        wanted.extend(wanted.contains(&STATION).then_some(TRAINS).filter(is_missing));
        wanted.extend((question == "calibrate").then_some(LOG).filter(is_missing));
        // A file whose making was undone comes back as it was, so that the later steps can still be redone.
        let steps = Steps::read().unwrap_or_default();
        let bytes = |file| steps.undone_making(file).and_then(copies::bytes).or_else(|| Some(first_text(file)?.into()));
        let texts: Option<Vec<_>> = wanted.into_iter().map(|file| Some((file, bytes(file)?))).collect();
        self.write(Action::Added, &texts.ok_or_else(unknown_request)?)?;
        Ok(files[0])
    }

    /// The brief for redesigning a hump. One that is there already may have the user's wishes, and stays as it is.
    pub fn brief_for(&self, hump: &str) -> Result<String, Error> {
        let plan = format!("plan: {}\n", flow(&plain_path(hump)?.into()));
        let is_for_it = |path: &Path| read(&shown(path)).is_ok_and(|(text, _)| text.contains(&plan));
        let brief = free_path(Path::new("."), "redesign.yaml", is_for_it);
        if !brief.exists() {
            let yard = if Path::new(STATION).is_file() { format!("yard: {STATION}\n") } else { String::new() };
            self.write(Action::Added, &[(shown(&brief), format!("format: 1\n{plan}{yard}"))])?;
        }
        Ok(shown(&brief))
    }

    /// A new file over one that a run wrote, so that changes leave the result as it is.
    pub fn extend(&self, file: &str) -> Result<String, Error> {
        let name = inside(file)?.file_name().unwrap_or_default().to_string_lossy();
        let text = format!("format: 1\nextends: {}\n", flow(&file.into()));
        self.receive(&name, None, None, &mut text.as_bytes())
    }
}
