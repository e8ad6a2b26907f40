//! The report's list of inputs has what the result used, and nothing else.

use std::collections::BTreeMap;

use serde_json::Value;

use crate::support::*;

/// Each listed key with its value.
fn listed(words: &[&str], set: &[&str]) -> (Value, BTreeMap<String, String>) {
    let scratch = Scratch::new();
    let result = json(&[words, &["--out", &scratch.path("")]].concat(), set);
    let page = scratch.read("report.html");
    let row = |rest: &str| {
        let value = rest.split("</td>").nth(1).unwrap().rsplit('>').next().unwrap();
        (rest.split('"').next().unwrap().to_owned(), value.to_owned())
    };
    (result, page.split("<td title=\"").skip(1).map(row).collect())
}

#[test]
fn a_timetable_is_listed_with_its_own_trains_and_destinations() {
    let scratch = Scratch::new();
    let rows = (0..42).map(|train| {
        format!("\n{train},{:02}:{:02},to {},{}", train / 2, train % 2 * 30, train % 3, 40 + train % 2 * 10)
    });
    let table = scratch.write("trains.csv", format!("train,arrival,destination,wagons{}", String::from_iter(rows)));
    let (_, inputs) = listed(&["run"], &[SHORT, "rolling=norms", &format!("traffic.timetable={table}")]);
    for (key, value) in
        [("trains_per_day", "42"), ("destinations", "3"), ("wagons_per_train", "45"), ("arrivals", "By the timetable")]
    {
        assert_eq!(inputs[&format!("traffic.{key}")], value);
    }
    assert!(!inputs.keys().any(|key| key.starts_with("weather") || key.starts_with("damage")));
}

#[test]
fn a_timetables_transit_trains_and_a_further_tracks_time_are_listed() {
    let scratch = Scratch::new();
    let table =
        scratch.write("trains.csv", "train,arrival,wagons,transit\n1,06:00,50,no\n2,09:00,50,yes\n3,12:00,50,yes");
    let set = ["rolling=norms", "departure_park={}", "sorting_park.assignment=flexible"];
    let (_, inputs) = listed(&["run"], &[&[SHORT, &format!("traffic.timetable={table}")], &set[..]].concat());
    assert_eq!([&inputs["traffic.transit.trains_per_day"], &inputs["forming.extra_track_min"]], ["2", "5"]);
}

#[test]
fn a_rate_that_prices_nothing_is_left_out() {
    let scratch = Scratch::new();
    let table = scratch.write("costs.csv", "variant,damaged_per_1000,boosters\nnow,0.9,0\nnew,0.1,100");
    let (_, inputs) = listed(&["cost", &table, "--rates", "uah-2012"], &["wagons_per_day=3000"]);
    assert!(
        inputs.contains_key("booster.price")
            && !inputs.contains_key("locomotive.price")
            && !inputs.contains_key("wagon_hour")
    );
}

/// Each key that has a number for its default, with another value within its range.
fn other_values(schema: &Value, path: &str, found: &mut Vec<(String, f64)>) {
    for (name, key) in schema["properties"].as_object().into_iter().flatten() {
        let path = format!("{path}{name}");
        // Any key of a section that may be left out would switch the section on.
        if !key["default"].is_null() {
            other_values(key, &format!("{path}."), found);
        }
        if let (Some(usual), Some(most)) = (key["default"].as_f64(), key["maximum"].as_f64()) {
            let other = if key["type"].to_string().contains("integer") { usual + 1.0 } else { 1.1 * usual + 0.01 };
            found.push((path, if other <= most { other } else { 0.9 * usual }));
        }
    }
}

#[test]
#[ignore = "slow"]
fn no_key_that_is_left_out_has_an_effect() {
    let mut keys = Vec::new();
    other_values(&serde_json::from_str(&printed(&["schema"], &[])).unwrap(), "", &mut keys);
    // At these values they are off, and so say nothing.
    keys.retain(|(key, _)| {
        !["traffic.scale", "traffic.transit.trains_per_day", "sorting_park.point_retarders.per_m"]
            .contains(&key.as_str())
    });
    let run = "run={days: 6, warm_up_days: 2, replications: 1, saturated_trains: 24}";
    let side_by_side = "hump={layout: side_by_side, approach_norm: half_trips, pull_out_min: 4, push_min: 3}";
    for (words, set) in [
        (&["fill", "reference", "--cuts", "300"][..], vec![run]),
        (&["run", NORMS], vec![run, "sorting_park.tracks=20"]),
        (&["run", "whole-station"], vec![run, side_by_side]),
        (
            &["run", "reference"],
            vec![run, "rolling=whole_route", "sorting_park.park_retarder.control=fixed", "hump.approach_min=5"],
        ),
    ] {
        let (result, inputs) = listed(words, &set);
        let changes = Vec::from_iter(
            keys.iter().filter(|(key, _)| !inputs.contains_key(key)).map(|(key, value)| format!("{key}={value}")),
        );
        assert!(
            changes.len() > 10 && !(words[0] == "fill" && inputs.contains_key("traffic.arrivals")),
            "{words:?}: {changes:?}"
        );
        let changed = json(words, &[set, changes.iter().map(String::as_str).collect()].concat());
        assert_eq!(changed["metrics"], result["metrics"], "{words:?}: {changes:?}");
    }
}

#[test]
#[ignore = "slow"]
fn nor_has_one_that_is_left_out_of_a_case_or_a_brief() {
    for (kind, words, set) in [
        ("case", ["check", "hump-case"], &["check.random_cuts=0"][..]),
        ("case", ["roll", "hump-case"], &[]),
        ("brief", ["design", "hump-brief"], &[]),
    ] {
        let mut keys = Vec::new();
        other_values(&serde_json::from_str(&printed(&["schema", kind], &[])).unwrap(), "", &mut keys);
        let (result, inputs) = listed(&words, set);
        keys.retain(|(key, _)| !inputs.contains_key(key));
        let changes = Vec::from_iter(keys.iter().map(|(key, value)| format!("{key}={value}")));
        let changed = json(&words, &[set, &Vec::from_iter(changes.iter().map(String::as_str))].concat());
        for figures in ["runs", "sections", "heights", "profile", "braking", "max_humping_speed_m_s"] {
            assert_eq!(changed[figures], result[figures], "{words:?}: {changes:?}");
        }
        assert!(kind == "brief" || !changes.is_empty(), "{words:?}");
    }
}

#[test]
fn a_guess_that_the_user_has_replaced_is_no_longer_marked() {
    let scratch = Scratch::new();
    let table = scratch.write("costs.csv", "variant,locomotives\nnow,2\nnew,3");
    for (set, origin) in [("index=1", "assumed"), ("locomotive.price=5000000", "given")] {
        let result = json(&["cost", &table, "--rates", "uah-2012", "--out", &scratch.path("out")], &[set]);
        let page = scratch.read("out/report.html");
        let row = page.split("title=\"locomotive.price\"").nth(1).unwrap().split("</tr>").next().unwrap();
        assert!(row.contains(origin), "{row}");
        assert_eq!(result["warnings"].to_string().contains("Locomotive;"), origin == "assumed");
    }
}

#[test]
fn of_a_humps_many_routes_the_one_that_is_worked_is_listed() {
    let (_, inputs) = listed(&["roll", "medium"], &["track=5"]);
    assert!(inputs.contains_key("tracks.4.profile.0") && !inputs.contains_key("tracks.3.profile.0"), "{inputs:?}");
}
