//! `mix`: random traffic that is like a timetable.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Fault};
use crate::input::{Kind, to_yaml};
use crate::job::outcome::Outcome;
use crate::job::table_options::TableOptions;
use crate::job::work::Work;
use crate::report::pages;
use crate::yard::traffic::observed::MixResult;

/// Derives a traffic mix from a timetable or from train lists. The outcome's files are `mix.yaml` and `traffic.yaml`.
///
/// ```
/// use humpyard::job::{Context, Job, Mix};
///
/// let table = "No.,comes,wagons\n2001,02:10,55\n2003,09:40,60\n2005,18:05,50\n";
/// let mut job = Mix::new("trains.csv");
/// job.reading.columns.insert("train".into(), "No.".into());
/// job.reading.columns.insert("arrival".into(), "comes".into());
/// let outcome = job.perform(&Context::new().file("trains.csv", table))?;
/// assert_eq!(outcome.result().trains, 3);
/// println!("{}", outcome.files()["traffic.yaml"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Mix {
    /// A table of trains, or a file or a folder of train lists.
    pub timetable: String,
    /// For train lists: the table that gives each station code its destination.
    pub formation_plan: Option<String>,
    /// How to read the table.
    #[serde(default)]
    pub reading: TableOptions,
}

impl Mix {
    /// With the defaults of the command.
    pub fn new(timetable: impl Into<String>) -> Self {
        Self { timetable: timetable.into(), formation_plan: None, reading: TableOptions::default() }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<MixResult>, Error> {
        let files = work.files();
        let source = self.reading.source(&files, &self.timetable)?;
        let timetable = if files.has_train_lists(&source.location) {
            let plan =
                self.formation_plan.as_ref().map(|plan| TableOptions::default().source(&files, plan)).transpose()?;
            Arc::new(files.lists_as_timetable(&source.location, plan)?)
        } else if self.formation_plan.is_some() {
            return Err(Error::refused("--formation-plan", Fault::PlanWithTimetable));
        } else {
            files.timetable(&source)?
        };
        let standard = files.mix(&files.locate_argument(Some(Kind::Mix), "observed")?)?;
        let result = timetable.value.observe(&standard.value);
        work.folder()?;
        let mut outcome = work.reported(result, timetable.provenance.clone(), pages::mix::report);
        outcome.delivery.files = files_of(outcome.result());
        Ok(outcome)
    }
}

fn files_of(result: &MixResult) -> BTreeMap<String, String> {
    let mix = to_yaml(
        "Written by `humpyard mix`. Resistances, and whatever the timetable lacks, are the standard mix's.",
        &result.mix,
    );
    let mut scenario = serde_json::json!({"traffic": result.traffic});
    if result.traffic.transit.trains_per_day > 0.0 {
        // Transit trains need one, and the timetable says nothing of it.
        scenario["departure_park"] = serde_json::json!({});
    }
    let traffic =
        to_yaml("Written by `humpyard mix`: a scenario to extend, with random trains like the timetable's.", &scenario);
    BTreeMap::from([("mix.yaml".into(), mix), ("traffic.yaml".into(), traffic)])
}
