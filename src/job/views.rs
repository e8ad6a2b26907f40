//! What the workbench shows beside a form or a running study. None of it is a result, and none is saved.

use std::path::Path;
use std::time::Duration;

use serde_json::{Value, json};

use super::work::on_own_threads;
use super::{Cancel, Context};
use crate::error::Error;
use crate::input::{Files, Kind};
use crate::language::Language;
use crate::report::table::{Cell, label};
use crate::report::{Wording, pages};
use crate::study::{Folder, Request, Study};

/// The timing of a study gives up after this long.
const MOST_TIMING: Duration = Duration::from_secs(20);
const MOST_LEADERS: usize = 8;

/// A scenario's destinations, even while its trains and directions are not yet right.
pub fn destinations(scenario: &str) -> Result<Vec<String>, Error> {
    let files = Files::default();
    let (tree, warnings) = files.open(Kind::Scenario, scenario, [""; 0])?;
    let listed = tree.at("traffic.destinations").into_iter().flat_map(|list| list.items());
    let mut names = Vec::from_iter(listed.filter_map(|destination| Some(destination.at("name")?.text()?.to_owned())));
    let unlisted = (!names.is_empty()).then_some("traffic.destinations=null");
    let bare = [
        "forming=null",
        "departure_park={directions: null}",
        "traffic.repairs=null",
        "sorting_park.tracks=512",
        "rolling=norms",
    ];
    let has_timetable = tree.at("traffic.timetable").is_some();
    if names.is_empty() || has_timetable {
        let yard = files
            .scenario((files.open(Kind::Scenario, scenario, bare.into_iter().chain(unlisted))?.0, warnings), true)?
            .value;
        let is_named = yard.timetable.as_ref().is_some_and(|timetable| !timetable.destinations.is_empty());
        for destination in yard.layout.destinations.iter().filter(|_| is_named || unlisted.is_none()) {
            names.extend((!names.contains(&destination.name)).then(|| destination.name.clone()));
        }
    }
    Ok(names)
}

/// A case's route and its runners' speeds, for a drawing.
pub fn hump(case: &str, language: Language) -> Result<Value, Error> {
    let files = Files::default();
    let case = files.case(files.open(Kind::Case, case, [""; 0])?)?.value.braked_for_roll();
    let rolled = case.roll(&[]).map_err(|fault| Error::refused("", fault))?;
    Ok(pages::roll::sketch(&case, &rolled, language))
}

/// About how long a study takes on so many threads, or on all. None if even one of its runs is too long to time.
pub fn study_seconds(study: &str, threads: Option<usize>) -> Result<Option<f64>, Error> {
    let (cancel, request) = (Cancel::new(), Request { study: study.into(), set: Vec::new(), seed: None });
    let context = Context::new().threads(1).cancelled_by(&cancel);
    std::thread::spawn(move || {
        std::thread::sleep(MOST_TIMING);
        cancel.cancel();
    });
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    match on_own_threads(&context, |work| Ok(Study::load(work.files(), request)?.estimated_s())) {
        Ok(seconds) => Ok(Some(seconds / threads.map_or(cores, |threads| threads.min(cores)) as f64)),
        Err(Error::Cancelled) => Ok(None),
        Err(error) => Err(error),
    }
}

/// The leaders of the study that is at work in a folder.
pub fn standings(folder: &Path, language: Language) -> Result<Value, Error> {
    let Some(standings) = Folder(folder).standings()? else { return Ok(json!({"leaders": []})) };
    let (study, metric) = (&standings.study, standings.objective.metric);
    let varied_keys = study.varied_keys();
    let wording = Wording::new(language, &study.inputs(), Some(&varied_keys));
    let of_yard = crate::stats::metric(metric);
    let is_money = of_yard.is_none() && !standings.objective.is_return();
    let decimals = of_yard.map_or(if is_money { 0 } else { 2 }, |metric| metric.decimals);
    let leaders = standings.leaders.iter().take(MOST_LEADERS).map(|leader| {
        json!({
            "name": wording.say(&leader.name.as_str().into()),
            "figure": Cell::Estimate(leader.objective, decimals).shown(language),
            "is_provisional": leader.is_provisional,
        })
    });
    let currency = study.currency().filter(|currency| is_money && !currency.is_empty());
    let heading = crate::language::Text::list([label(metric)].into_iter().chain(currency.map(Into::into)));
    Ok(json!({"objective": wording.say(&heading), "done": standings.done, "leaders": leaders.collect::<Value>()}))
}
