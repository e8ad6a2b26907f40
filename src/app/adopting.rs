//! From a run back to the station: its inputs as they were, or what it found.

use std::io::Read;
use std::path::Path;

use serde_json::Value;

use super::editing::Draft;
use super::folder::{self, Folder};
use super::history::Action;
use super::record::Record;
use super::runs::Runs;
use super::start::{self, HUMP};
use super::{choices, copies, refusal, unknown_request, variants};
use crate::error::{Error, Fault};
use crate::input::{FILE_KEYS, Kind, MAX_YAML_BYTES, Node, differences, edit, place::Place};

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

/// A calibration draws its arrivals. A station that has its own trains keeps them, and takes the rest.
fn take_calibration(draft: &mut Draft, calibrated: &Node) -> Result<(), Error> {
    let station = draft.tree()?;
    let keeps_trains = ["traffic.timetable", "traffic.consists"].iter().any(|key| station.at(key).is_some());
    let is_taken = |key: &str| !(keeps_trains && key.starts_with("traffic"));
    let mut values = Vec::new();
    add_values(calibrated, Vec::new(), &mut values);
    for (steps, node) in values.into_iter().filter(|(steps, _)| is_taken(steps[0])) {
        let value = match steps[..] {
            ["calibrated"] => node.items().iter().filter_map(Node::text).filter(|key| is_taken(key)).collect(),
            _ => node.as_written(),
        };
        draft.set(&steps, &value)?;
    }
    Ok(())
}

/// Only what differs is set, so the hump keeps its name, its speed, its comments and its marks, and a variant stays one.
fn take_redesign(draft: &mut Draft, designed: &Node) -> Result<(), Error> {
    let present = draft.tree()?;
    let follows_plan = present.at("route.separating_sections").is_none();
    for difference in differences::between(&present.as_written(), &designed.as_written()) {
        let steps = Vec::from_iter(difference.steps.iter().map(String::as_str));
        let is_kept = matches!(steps[..], ["name" | "humping_speed_m_s"])
            || follows_plan && steps == ["route", "separating_sections"];
        if !is_kept {
            draft.set(&steps, &difference.is)?;
        }
    }
    Ok(())
}

/// What a run found holds for the files that it was given, and for no others.
fn refuse_if_changed(record: &Record) -> Result<(), Error> {
    for (file, digest) in &record.inputs {
        if copies::digest_of(file.as_ref())?.as_ref() != Some(digest) {
            return Err(refusal(file, "", Fault::ChangedSinceRun));
        }
    }
    Ok(())
}

fn text_of(runs: &Runs, run: &str, name: &str) -> Result<String, Error> {
    let mut text = String::new();
    runs.open(run, name)?.take(MAX_YAML_BYTES as u64).read_to_string(&mut text)?;
    Ok(text)
}

impl Folder {
    pub fn restore(&self, record: &Record) -> Result<(), Error> {
        if let Some((file, _)) = record.inputs.iter().find(|(_, digest)| !copies::has(digest)) {
            return Err(refusal(file, "", Fault::NoCopyKept { file: file.clone() }));
        }
        let files = record.inputs.iter().map(|(file, digest)| (file.clone(), Some(digest.clone())));
        self.in_turn(|history| {
            Ok(history.change(Action::Restored, files.chain(choices::files_with(&record.choices)?).collect())?)
        })
    }

    /// It takes the place of the example only. A hump that the user has worked on, or made variants of, stays.
    fn add_new_hump(&self, record: &Record, text: String) -> Result<String, Error> {
        // The hump's file would show them, as its weather for one, as the user's own.
        let count = record.examples.iter().filter(|example| example.file == record.file).count();
        if count > 0 {
            return Err(refusal(&record.file, "", Fault::DesignRestsOnExample { count }));
        }
        let is_spare = |path: &Path| start::is_as_first_made(&folder::shown(path)) && !variants::has_any(HUMP);
        let file = folder::shown(&folder::free_path(Path::new("."), HUMP, is_spare));
        self.write(Action::Changed, &[(&file, text)]).map(|()| file)
    }

    /// Makes a calibration's values the scenario's own, or a design the hump's. Returns the file that has them.
    pub fn adopt(&self, runs: &Runs, run: &str) -> Result<String, Error> {
        let record = runs.record(run)?;
        let is_design = match record.arguments.first().map(String::as_str) {
            Some("design") => true,
            Some("calibrate") => false,
            _ => return Err(unknown_request()),
        };
        let found = if is_design { "hump.yaml" } else { "calibrated.yaml" };
        // Of a run of 0.2.0 it is not known what it was given, so what it found becomes a file of its own.
        if record.inputs.is_empty() {
            return self.extend(&format!("runs/{run}/{found}"));
        }
        refuse_if_changed(&record)?;
        let (text, mut file) = (text_of(runs, run, found)?, record.file.clone());
        if is_design {
            let brief = edit::read(&folder::read(&file)?.0)?;
            let plan = brief.at("plan").and_then(Node::text).filter(|plan| record.inputs.contains_key(*plan));
            let Some(plan) = plan else { return self.add_new_hump(&record, text) };
            file = plan.to_owned();
            if runs.json::<Value>(run, "result.json")?["present"]["kept"] == true {
                return Ok(file);
            }
        }
        self.replace(Action::Changed, &file, None, |old| {
            let mut draft = Draft::new(&file, old)?;
            let take = if is_design { take_redesign } else { take_calibration };
            take(&mut draft, &edit::read(&text)?)?;
            Ok(draft.text)
        })?;
        Ok(file)
    }
}
