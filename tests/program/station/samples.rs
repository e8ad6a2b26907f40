//! Small stations whose figures can be worked out by hand, and ways to run them.

use serde_json::{Value, json};

use crate::support::*;

pub const CAPACITY: &str = "yard_capacity_wagons_per_day";

/// A station by the norms, with 55 wagons a train. Each destination is a name, a share and a count of tracks.
pub fn station(trains_per_day: f64, destinations: &[(&str, f64, u32)], trains: Value) -> Value {
    let (mut tracks, mut listed) = (0, Vec::new());
    for &(name, share, count) in destinations {
        listed.push(json!({"name": name, "share": share, "tracks": Vec::from_iter(tracks + 1..=tracks + count)}));
        tracks += count;
    }
    json!({
        "format": 1, "rolling": "norms", "run": {"replications": 2, "days": 60},
        "traffic": {"trains_per_day": trains_per_day, "destinations": listed},
        "sorting_park": {"tracks": tracks + 2, "length_m": 950},
        "forming": {"locomotives": 3, "trains": trains},
        "departure_park": {"tracks": 10, "inspection_crews": 4},
    })
}

pub fn answer(command: &[&str], keys: &Value, set: &[&str]) -> Value {
    let scratch = Scratch::new();
    json(&[&[command[0], &scratch.write("station.yaml", keys.to_string())], &command[1..]].concat(), set)
}

pub fn run_of(keys: &Value, set: &[&str]) -> Value {
    answer(&["run"], keys, set)
}

#[track_caller]
pub fn assert_warns(result: &Value, words: &[&str]) {
    let has_all = |warning: &Value| words.iter().all(|word| warning.as_str().unwrap().contains(word));
    assert!(items(&result["warnings"]).iter().any(has_all), "{words:?} are not in {}", result["warnings"]);
}

/// How many of the first named train ran, were late, were early and were cancelled.
pub fn counts(result: &Value) -> [f64; 4] {
    ["ran", "late", "early", "cancelled"].map(|count| number(&result["trains"][0][count]["mean"]))
}

pub fn branch(trains_per_day: f64, share: f64, train: Value) -> Value {
    let rest = (1.0 - share) / 3.0;
    let mut keys = station(
        trains_per_day,
        &[("Branch", share, 2), ("A", rest, 2), ("B", rest, 2), ("C", rest, 2)],
        json!([train]),
    );
    keys["hump"] = json!({"locomotives": 2});
    keys
}

pub fn branch_train(cut_offs: &[&str], paths: &[&str]) -> Value {
    json!({"name": "3501", "destinations": ["Branch"], "cut_off_times": cut_offs, "paths": paths})
}

/// Twelve trains twice a day, in bunches of four that are ten minutes apart, each 90 min before its path.
pub fn bunched(trains_per_day: f64) -> Value {
    let names: Vec<String> = (0..12).map(|number| format!("D{number}")).collect();
    let times = |minute: usize| [minute, minute + 720].map(|minute| format!("{}:{:02}", minute / 60 % 24, minute % 60));
    let train = |(number, name): (usize, &String)| {
        let cut_off = 120 + number / 4 * 240 + number % 4 * 10;
        json!({"name": format!("T{number}"), "destinations": [name], "cut_off_times": times(cut_off), "paths": times(cut_off + 90)})
    };
    let destinations: Vec<_> = names.iter().map(|name| (name.as_str(), 1.0 / 12.0, 2)).collect();
    let mut keys = station(trains_per_day, &destinations, names.iter().enumerate().map(train).collect());
    keys["sorting_park"]["tracks"] = 24.into();
    keys
}

/// Minutes of the day, evenly apart.
pub fn every(count: usize, first: usize, gap_min: usize) -> Vec<String> {
    (0..count)
        .map(|turn| (first + turn * gap_min) % 1440)
        .map(|minute| format!("{}:{:02}", minute / 60, minute % 60))
        .collect()
}

pub fn with_flexible_tracks(mut keys: Value, tracks: u32) -> Value {
    keys["sorting_park"] = json!({"tracks": tracks, "length_m": 1400, "assignment": "flexible"});
    keys["traffic"]["destinations"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|destination| destination["tracks"] = json!([]));
    keys
}

/// Few trains to hump, and a departure park that mostly serves transit trains.
pub fn transit_station(trains_per_day: f64, transit: Value, departure_park: Value) -> Value {
    json!({
        "format": 1, "rolling": "norms", "run": {"replications": 2},
        "traffic": {"trains_per_day": trains_per_day, "wagons_per_train": 50, "destinations": 3, "transit": transit},
        "sorting_park": {"tracks": 8}, "forming": {"wagons_per_train": 50}, "departure_park": departure_park,
    })
}
