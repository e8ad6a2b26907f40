//! On random stations, every answer is compared with what the model then does.

use rayon::prelude::*;
use serde_json::{Value, json};

use super::generator::Station;
use super::plan_checker::{broken_rules, miscounted_trains, runs_on};
use crate::support::*;

const CAPACITY: &str = "yard_capacity_wagons_per_day";
/// Among so many trains, a tenth too many cannot hide in chance or on the tracks.
const LONG_RUN_TRAINS: f64 = 8000.0;

/// Of the observed mix, rounded down.
const MEAN_WAGON_M: f64 = 13.8;
const MEAN_WAGON_T: f64 = 61.0;
/// A plain `cargo test` has time for two stations that need no search.
const FIRST_QUICK_CASE: u32 = 21;

type Claim = Result<(), String>;

fn require(holds: bool, fault: impl FnOnce() -> String) -> Claim {
    if holds { Ok(()) } else { Err(fault()) }
}

/// The keys with the value at a dotted path changed.
fn with(keys: &Value, path: &str, value: impl Into<Value>) -> Value {
    let mut keys = keys.clone();
    *path.split('.').fold(&mut keys, |node, key| &mut node[key]) = value.into();
    keys
}

fn run_of(station: &Station, keys: &Value) -> Value {
    json(&["run", &station.write(keys)], &[])
}

/// The share of the wagons that are still in the station at the end, beyond what its sorting tracks hold.
fn share_behind(station: &Station, result: &Value) -> f64 {
    let park = &station.keys["sorting_park"];
    let room =
        number(&park["tracks"]) * park["wagons_per_track"].as_f64().unwrap_or(number(&park["length_m"]) / MEAN_WAGON_M);
    let replications = items(&result["samples"][CAPACITY]).len() as f64;
    (number(&result["wagons"]["in_yard"]) - replications * room) / number(&result["wagons"]["arrived"])
}

/// The highest load of any set of trains with set times, by trying every set.
fn tightest_load(station: &Station, wagons_per_day: f64) -> f64 {
    let trains = items(&station.keys["forming"]["trains"]);
    let limit = |key: &str| station.keys["forming"][key].as_f64().unwrap_or(f64::INFINITY);
    let by_size = (limit("train_length_m") / MEAN_WAGON_M).min(limit("train_mass_t") / MEAN_WAGON_T);
    let room_a_day = |train: &Value| {
        let times = ["cut_off_times", "paths"].iter().filter_map(|key| train[key].as_array().map(Vec::len)).min();
        let running = (0..14).filter(|day| runs_on(train, *day)).count() as f64 / 14.0;
        times.map_or(f64::INFINITY, |times| running * times as f64 * number(&train["wagons_per_train"]).min(by_size))
    };
    let load_of = |set: u32| {
        let is_in_set = |place: &usize| set >> place & 1 == 1;
        let needs_set = |destination: &usize| {
            let takes =
                |place: &usize| items(&trains[*place]["destinations"]).contains(&format!("D{destination}").into());
            let takers: Vec<usize> = (0..trains.len()).filter(takes).collect();
            !takers.is_empty() && takers.iter().all(is_in_set)
        };
        let share: f64 =
            (0..station.shares.len()).filter(needs_set).map(|destination| station.shares[destination]).sum();
        wagons_per_day * share
            / (0..trains.len()).filter(is_in_set).map(|place| room_a_day(&trains[place])).sum::<f64>()
    };
    (1..1 << trains.len()).map(load_of).fold(0.0, f64::max)
}

/// A long run with so many wagons a day: whether it is called overloaded, and how far behind it falls.
fn long_run(station: &Station, wagons_per_day: f64) -> (bool, f64) {
    let times = wagons_per_day / station.wagons_per_day;
    let days = (LONG_RUN_TRAINS / (times * station.trains_per_day) / 7.0).ceil().min(600.0) * 7.0;
    let mut keys = with(&station.keys, "traffic.scale", times * number(&station.keys["traffic"]["scale"]));
    (keys["run"]["days"], keys["run"]["replications"]) = (days.into(), 2.into());
    let result = run_of(station, &keys);
    (result["overloaded"] == true, share_behind(station, &result))
}

fn capacity_holds(station: &Station, result: &Value) -> Claim {
    let capacity = result.mean(CAPACITY);
    if capacity == 0.0 {
        let transit_h = |days: u32| {
            run_of(station, &with(&with(&station.keys, "traffic.scale", 0.05), "run.days", days))
                .mean("transit_dwell_min")
                / 60.0
        };
        return require(transit_h(200) > 2.0 * transit_h(50), || "no capacity, but no queue grows".into());
    }
    let (overloaded, behind) = long_run(station, 0.9 * capacity);
    require(!overloaded && behind < 0.01 && tightest_load(station, capacity) < 1.0 + 1e-6, || {
        format!("at 0.9 of {capacity:.0}: overloaded {overloaded}, behind {behind:.3}")
    })?;
    let (overloaded, behind) = long_run(station, 1.1 * capacity);
    require(overloaded && (behind > 0.01 || tightest_load(station, 1.1 * capacity) > 1.0), || {
        format!("at 1.1 of {capacity:.0}: overloaded {overloaded}, behind {behind:.3}")
    })?;
    let load = station.wagons_per_day / capacity;
    require((0.9..1.1).contains(&load) || result["overloaded"] == (load > 1.0), || {
        format!("the flag is wrong at a load of {load:.2}")
    })
}

fn plan_holds(station: &Station) -> Claim {
    let keys = with(
        &station.keys,
        "run",
        json!({"days": 7, "warm_up_days": 0, "replications": 1, "saturated_trains": 12, "seed": station.keys["run"]["seed"]}),
    );
    let (scenario, wagons) = (station.write(&keys), station.scratch.path("wagons.csv"));
    let (result, rows) = (json(&["run", &scenario, "--wagons", &wagons], &[]), table(&wagons));
    require(result == json(&["run", &scenario], &[]), || "`--wagons` changes the result".into())?;
    let [arrived, departed, in_yard] =
        ["arrived", "departed", "in_yard"].map(|key| number(&result["wagons"][key]) as usize);
    let gone = rows.iter().filter(|row| row.maybe("departed_min").is_some()).count();
    require((arrived, arrived, departed) == (departed + in_yard, rows.len(), gone), || "wagons are lost".into())?;
    let mut broken = broken_rules(&keys, &rows);
    broken.extend(miscounted_trains(&keys, &rows, &result));
    require(broken.is_empty(), || format!("broken rules: {broken:?}"))
}

/// Whether a metric is worse, in the direction of `sign`, by more than three paired standard errors and 2%.
fn is_worse(before: &Value, after: &Value, metric: &str, sign: f64) -> bool {
    let [before_each, after_each] = [before, after].map(|result| items(&result["samples"][metric]));
    let rises: Vec<f64> =
        before_each.iter().zip(after_each).map(|(one, other)| sign * (number(other) - number(one))).collect();
    let count = rises.len() as f64;
    let rise = rises.iter().sum::<f64>() / count;
    let variance = rises.iter().map(|each| (each - rise).powi(2)).sum::<f64>() / (count - 1.0);
    rise > 3.0 * (variance / count).sqrt() + 0.02 * before.mean(metric)
}

/// The dwell is compared only where the smaller station `is_sound`.
fn harm(before: &Value, after: &Value, is_sound: bool) -> Option<String> {
    let harmed = [(CAPACITY, -1.0, true), ("station_dwell_h", 1.0, is_sound)];
    let (metric, ..) =
        harmed.into_iter().find(|&(metric, sign, applies)| applies && is_worse(before, after, metric, sign))?;
    Some(format!("{metric} goes from {:.2} to {:.2}", before.mean(metric), after.mean(metric)))
}

fn more_does_no_harm(station: &mut Station, result: &Value) -> Claim {
    let kinds: [&[&str]; 3] = [
        &[
            "receiving_park.tracks",
            "hump.push_tracks",
            "sorting_park.tracks",
            "sorting_park.tracks",
            "departure_park.tracks",
            "departure_park.tracks",
        ],
        &["receiving_park.inspection_crews", "departure_park.inspection_crews"],
        &["hump.locomotives", "forming.locomotives"],
    ];
    // The promise leaves out stations that send any train for want of room. A stray one is no excuse here.
    let is_sound = result["overloaded"] == false && number(&result["trains_sent_for_room"]["mean"]) < 1.0;
    for kind in kinds {
        let count_of = |key: &str| station.keys.pointer(&format!("/{}", key.replace('.', "/"))).and_then(Value::as_u64);
        let present: Vec<(&str, u64)> = kind.iter().filter_map(|key| Some((*key, count_of(key)?))).collect();
        let (key, count) = station.dice.pick(&present);
        let count = count + station.dice.pick(&[1, 1, 4]);
        let more = with(&station.keys, key, count);
        if harm(result, &run_of(station, &more), is_sound).is_some() {
            // Four replications give a standard error that is itself uncertain. Sixteen leave less room, not more.
            let [before, after] =
                [&station.keys, &more].map(|keys| run_of(station, &with(keys, "run.replications", 16)));
            harm(&before, &after, is_sound).map_or(Ok(()), |harm| Err(format!("with {key} at {count}, {harm}")))?;
        }
    }
    Ok(())
}

fn advice_holds(station: &Station) -> Claim {
    let keys = with(&with(&station.keys, "run.replications", 2), "run.saturated_trains", 200);
    let locomotives = keys["hump"]["locomotives"].to_string();
    let advice = json(&["capacity", &station.write(&keys), "--locomotives", &locomotives, "--traffic", "10"], &[]);
    let shown = &advice["with_recommended"];
    let settings = shown["settings"].as_object().unwrap();
    let advised = settings.iter().fold(keys, |keys, (key, value)| with(&keys, key, number(value) as u64));
    let result = run_of(station, &advised);
    require(result["metrics"] == shown["metrics"] && result["overloaded"] == shown["overloaded"], || {
        format!("a run with {settings:?} is not the one shown")
    })?;
    let value = |metric: &str| result["metrics"][metric]["mean"].as_f64().unwrap_or(0.0);
    let loads = ["yard", "hump", "tail", "crew", "departure_crew", "departure_track", "departure_path"];
    let is_kept = loads.iter().all(|of| value(&format!("{of}_load")) <= 0.85) && value("off_timetable_share") <= 0.05;
    let warns = |words: &str| shown["warnings"].to_string().contains(words);
    let is_explained =
        ["overloaded", "needs relief", "off their times", "missed their path", "cancelled"].into_iter().any(warns);
    require(if shown["enough"] == true { is_kept && result["overloaded"] == false } else { is_explained }, || {
        format!("{settings:?} are called enough, or fall short with no warning")
    })
}

/// What is wrong with the answers for one station. `HUMPYARD_KEEP` names a folder for the stations that fail.
fn faults_of(case: u32) -> Vec<String> {
    let mut station = Station::new(case);
    let result = run_of(&station, &station.keys);
    let claims = [
        plan_holds(&station),
        capacity_holds(&station, &result),
        more_does_no_harm(&mut station, &result),
        advice_holds(&station),
    ];
    let faults: Vec<String> =
        claims.into_iter().filter_map(Result::err).map(|fault| format!("station {case}: {fault}")).collect();
    if let Some(folder) = std::env::var_os("HUMPYARD_KEEP").filter(|_| !faults.is_empty()) {
        station.keep(&std::path::Path::new(&folder).join(case.to_string()));
    }
    faults
}

/// `HUMPYARD_FIRST_CASE` starts further on.
#[test]
fn every_answer_holds_on_random_stations() {
    let usual_first = if std::env::var_os("HUMPYARD_CASES").is_some() { 0 } else { FIRST_QUICK_CASE };
    let first: u32 = std::env::var("HUMPYARD_FIRST_CASE").map_or(usual_first, |case| case.parse().unwrap());
    // Pilot runs keep to one core, so stations side by side fill the others.
    let faults: Vec<String> = (first..first + cases(2)).par_bridge().flat_map_iter(faults_of).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}
