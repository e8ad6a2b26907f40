//! From a run back to the station: its inputs as they were, or what it found.

use std::io::Read;

use super::editing::Draft;
use super::folder::{self, Folder};
use super::history::Action;
use super::record::Record;
use super::runs::Runs;
use super::start::HUMP;
use super::{copies, refusal, unknown_request};
use crate::error::{Error, Fault};
use crate::input::{FILE_KEYS, Kind, MAX_YAML_BYTES, Node, edit, place::Place};

/// Each value that a calibrated file gives, with the steps to it.
fn add_values<'a>(node: &'a Node, steps: Vec<&'a str>, found: &mut Vec<(Vec<&'a str>, &'a Node)>) {
    let is_section =
        Place::at(Kind::Scenario, &steps).is_some_and(|place| super::form::control(place.schema) == "group");
    if !is_section || node.entries().is_empty() {
        return found.push((steps, node));
    }
    for (key, inner) in node.entries().iter().filter(|(key, _)| !FILE_KEYS.contains(&key.as_str())) {
        add_values(inner, [&steps[..], &[key.as_str()]].concat(), found);
    }
}

/// What a redesign took over from the station's hump is as much the example's as it was there.
fn with_the_humps_marks(designed: &str) -> Option<String> {
    let hump = edit::read(&folder::read(HUMP).ok()?.0).ok()?;
    edit::with_value(designed, "example", &hump.at("example")?.as_written())
}

impl Folder {
    pub fn restore(&self, record: &Record) -> Result<(), Error> {
        if let Some((file, _)) = record.inputs.iter().find(|(_, digest)| !copies::has(digest)) {
            return Err(refusal(file, "", Fault::NoCopyKept { file: file.clone() }));
        }
        let files = record.inputs.iter().map(|(file, digest)| (file.clone(), Some(digest.clone()))).collect();
        self.in_turn(|history| Ok(history.change(Action::Restored, files)?))
    }

    /// Makes a calibration's values the scenario's own, or a design the station's hump. Returns the file that has them.
    pub fn adopt(&self, runs: &Runs, run: &str) -> Result<String, Error> {
        let record = runs.record(run)?;
        let text_of = |name: &str| {
            let mut text = String::new();
            runs.open(run, name)?.take(MAX_YAML_BYTES as u64).read_to_string(&mut text)?;
            Ok::<_, Error>(text)
        };
        match record.arguments.first().map(String::as_str) {
            Some("design") => {
                let designed = text_of(HUMP)?;
                self.write(Action::Changed, &[(HUMP, with_the_humps_marks(&designed).unwrap_or(designed))])?;
                Ok(HUMP.into())
            }
            Some("calibrate") => {
                // Its verdict is of the scenario that it was given, and of no other.
                if record.inputs.get(&record.file) != copies::digest_of(record.file.as_ref())?.as_ref() {
                    return Err(refusal(&record.file, "", Fault::ChangedSinceCalibration));
                }
                let (found, mut values) = (edit::read(&text_of("calibrated.yaml")?)?, Vec::new());
                add_values(&found, Vec::new(), &mut values);
                self.replace(Action::Changed, &record.file, None, |text| {
                    let mut draft = Draft::new(&record.file, text)?;
                    values.iter().try_for_each(|(steps, node)| draft.set(steps, &node.as_written()))?;
                    Ok(draft.text)
                })?;
                Ok(record.file)
            }
            _ => Err(unknown_request()),
        }
    }
}
