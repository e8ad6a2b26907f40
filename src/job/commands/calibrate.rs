//! `calibrate`: a scenario fitted to a station's records.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::calibrated_base::Base;
use super::calibrated_file::scenario_text;
use crate::calibration::{self, CalibrateResult, Departures, Log};
use crate::error::{Error, Fault, InputError, Warning};
use crate::input::{Checked, Files, Kind, Node, Override, Provenance, digest, flow, is_calibrated};
use crate::job::outcome::Outcome;
use crate::job::table_options::TableOptions;
use crate::job::work::{Work, open};
use crate::report::pages;

const FILE: &str = "calibrated.yaml";

/// Does the model agree with a station's log? The outcome's file is `calibrated.yaml`.
///
/// If the scenario is only in memory, it is saved beside that, with the files in memory that it names. A
/// different file of such a name is never replaced.
///
/// ```
/// use humpyard::job::{Calibrate, Context, Init, Job};
///
/// let log = Init::new("station-log.csv").perform(&Context::new())?;
/// let mut job = Calibrate::new("station", ["log.csv"]);
/// job.set = vec!["rolling=norms".into(), "run={days: 10, replications: 2, saturated_trains: 60}".into()];
/// let outcome = job.perform(&Context::new().file("log.csv", log.result()))?;
/// assert!(outcome.result().agrees.is_some());
/// for setting in &outcome.result().settings {
///     println!("{}: {} (was {})", setting.key, setting.value, setting.was);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Calibrate {
    /// The station's scenario: a path or a built-in name.
    pub scenario: String,
    /// A log of trains, a log of departures, a table of coupling speeds, or one of each.
    pub records: Vec<String>,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
    /// How to read the table.
    #[serde(default)]
    pub reading: TableOptions,
}

impl Calibrate {
    /// With the defaults of the command.
    pub fn new(scenario: impl Into<String>, records: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self {
            scenario: scenario.into(),
            records: records.into_iter().map(Into::into).collect(),
            set: Vec::new(),
            seed: None,
            reading: TableOptions::default(),
        }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<CalibrateResult>, Error> {
        let files = work.files();
        let (tree, mut warnings) =
            open(&files, Kind::Scenario, &self.scenario, &self.set, self.seed, Some("run.seed"))?;
        if warnings.contains(&Warning::HumpAsScenario) {
            return Err(Error::refused(&self.scenario, Fault::HumpAsStation));
        }
        let given_hash = files.scenario((tree.clone(), warnings.clone()), true)?.provenance.hash;
        let records = self.read_records(&files)?;
        let base = Base::of(&self.scenario, work, &files)?;
        if work.would_replace_input(FILE) || base.copies.contains_key(Path::new(FILE)) {
            return Err(Error::refused("--out", Fault::WouldReplaceScenario));
        }

        if !base.is_whole(&self.scenario, work, FILE) {
            warnings.push(Warning::CalibratedIncomplete);
        }

        let scenario_with = |changes: &[(&str, &Value)]| files.scenario((changed(&tree, changes)?, Vec::new()), true);
        let logged_departures = records.log.as_ref().and_then(|log| log.value.1.as_ref());
        let result = calibration::calibrate(
            &|changes| Ok(scenario_with(changes)?.value),
            &|key| tree.at(key).is_some_and(|value| !value.loose().is_null()) && !is_calibrated(&tree, key),
            calibration::Records {
                log: records.log.as_ref().map(|log| &log.value.0),
                departures: records.departures.as_ref().map(|departures| &departures.value).or(logged_departures),
                speeds_m_s: records.speeds.as_ref().map(|speeds| &speeds.value[..]),
            },
            &|share| work.meter.add(share),
        )?;

        // The report lists the keys of the fitted scenario, but its input is the given one and the records.
        let marked = Value::from_iter(result.settings.iter().map(|setting| setting.key));
        let mut changes = Vec::from_iter(result.settings.iter().map(|setting| (setting.key, &setting.value)));
        changes.push(("calibrated", &marked));
        let provenance = Provenance {
            hash: digest(&(given_hash, Vec::from_iter(records.tables().map(|table| &table.hash)))),
            readings: records.tables().flat_map(|table| table.readings.clone()).collect(),
            warnings: records.tables().flat_map(|table| table.warnings.clone()).chain(warnings).collect(),
            ..scenario_with(&changes)?.provenance
        };
        let text = scenario_text(&result, &tree, &base.reference, work.context.language);
        let mut outcome = work.reported(result, provenance, pages::calibration::report);
        outcome.delivery.copies = base.copies;
        outcome.delivery.files.insert(FILE.into(), text);
        Ok(outcome)
    }

    fn read_records(&self, files: &Files) -> Result<Records, Error> {
        if self.records.is_empty() {
            return Err(Error::refused("--records", Fault::RecordsMissing));
        }
        let mut records = Records { log: None, departures: None, speeds: None };
        for file in &self.records {
            let source = self.reading.source(files, file)?;
            let is_second = match files.table_kind(&source) {
                "couplings" => records.speeds.replace(files.coupling_speeds(&source)?).is_some(),
                "departures" => records.departures.replace(files.departures(&source)?).is_some(),
                _ => records.log.replace(files.records(&source)?).is_some(),
            };
            let has_two_of_departures =
                records.departures.is_some() && records.log.iter().any(|log| log.value.1.is_some());
            if is_second || has_two_of_departures {
                return Err(Error::refused("--records", Fault::TooManyRecords));
            }
        }
        Ok(records)
    }
}

struct Records {
    log: Option<Checked<(Log, Option<Departures>)>>,
    departures: Option<Checked<Departures>>,
    speeds: Option<Checked<Vec<f64>>>,
}

impl Records {
    fn tables(&self) -> impl Iterator<Item = &Provenance> {
        let logs = self.log.iter().map(|log| &log.provenance).chain(self.departures.iter().map(|log| &log.provenance));
        logs.chain(self.speeds.iter().map(|speeds| &speeds.provenance))
    }
}

fn changed(tree: &Node, changes: &[(&str, &Value)]) -> Result<Node, InputError> {
    let mut tree = tree.clone();
    for (key, value) in changes {
        tree = Override::parse(&format!("{key}={}", flow(value)), &mut Vec::new())?.apply(&tree)?;
    }
    Ok(tree)
}
