//! Finds the rules that a `--wagons` file breaks. It knows the scenario's keys, and nothing of the model.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::support::*;

const SLACK_MIN: f64 = 1e-4;

fn at(row: &Row, column: &str) -> f64 {
    row.maybe(column).unwrap_or(f64::INFINITY)
}

/// The most that are held at once. Each is a start, an end and an amount.
fn peak(spans: impl Iterator<Item = (f64, f64, i32)>) -> i32 {
    let mut changes: Vec<_> = spans
        .filter(|span| span.0 < span.1)
        .flat_map(|(from, to, amount)| [(from + SLACK_MIN, amount), (to, -amount)])
        .collect();
    changes.sort_by(|a, b| a.0.total_cmp(&b.0));
    changes.iter().fold((0, 0), |(held, most), change| (held + change.1, most.max(held + change.1))).1
}

fn grouped<'a>(rows: impl IntoIterator<Item = &'a Row>, column: &str) -> Vec<Vec<&'a Row>> {
    let mut groups: BTreeMap<&str, Vec<&Row>> = BTreeMap::new();
    rows.into_iter()
        .filter(|row| !row.text(column).is_empty())
        .for_each(|row| groups.entry(row.text(column)).or_default().push(row));
    groups.into_values().collect()
}

fn minutes_of_day(times: &Value) -> Vec<f64> {
    let minute = |time: &Value| {
        time.as_str().unwrap().split(':').fold(0.0, |sum, part| 60.0 * sum + part.parse::<f64>().unwrap())
    };
    times.as_array().into_iter().flatten().map(minute).collect()
}

/// How many of some times of day fall on a minute.
fn times_at(times: &Value, minute: f64) -> usize {
    minutes_of_day(times).into_iter().filter(|time| (minute % 1440.0 - time).abs() < SLACK_MIN).count()
}

fn listed<'a>(keys: &'a Value, row: &Row) -> Option<&'a Value> {
    items(&keys["forming"]["trains"]).iter().find(|train| train["name"] == row.text("outbound_name"))
}

fn listed_paths<'a>(keys: &'a Value, row: &Row) -> Option<&'a Value> {
    listed(keys, row)?.get("paths")
}

/// Whether a train runs on a day, counted from a Monday with an odd date.
pub fn runs_on(train: &Value, day: usize) -> bool {
    let names = [["mon", "tue", "wed", "thu", "fri", "sat", "sun"][day % 7], ["odd", "even"][day % 2]];
    train["days"].as_array().is_none_or(|days| days.iter().any(|day| names.iter().any(|name| day == name)))
}

/// The keys that give a wagon's train its headway and its paths.
fn direction<'a>(keys: &'a Value, row: &Row) -> &'a Value {
    let mut lines = keys["departure_park"]["directions"].as_array().into_iter().flatten();
    lines
        .find(|line| items(&line["destinations"]).contains(&row.text("destination").into()))
        .unwrap_or(&keys["departure_park"])
}

/// Compares a result's counts of trains with the rows. The run has one replication and no warm-up.
pub fn miscounted_trains(keys: &Value, rows: &[Row], result: &Value) -> BTreeSet<&'static str> {
    let mut broken = BTreeSet::new();
    let gone = grouped(rows.iter().filter(|row| row.maybe("departed_min").is_some()), "outbound_train");
    for train in items(&keys["forming"]["trains"]) {
        let counts = items(&result["trains"]).iter().find(|counts| counts["name"] == train["name"]).unwrap();
        let count = |key: &str| number(&counts[key]["mean"]) as usize;
        let runs: Vec<_> = gone.iter().filter(|wagons| train["name"] == wagons[0].text("outbound_name")).collect();
        let cut_offs = minutes_of_day(&train["cut_off_times"]);
        // Only want of room sends a train that is short, or that has wagons from after its last cut-off.
        let is_forced = |wagons: &&&Vec<&Row>| {
            let start = at(wagons[0], "forming_start_min");
            let since_cut_off =
                cut_offs.iter().map(|time| (start + SLACK_MIN - time).rem_euclid(1440.0)).reduce(f64::min);
            let is_too_new = |row: &&Row| {
                since_cut_off.is_some_and(|since| row.maybe("humping_end_min") > Some(start - since + 2.0 * SLACK_MIN))
            };
            let is_chosen = !cut_offs.is_empty() || keys["forming"]["dispatch"] == "when_ready";
            wagons.iter().any(is_too_new) || is_chosen && train["min_wagons"].as_f64() > Some(wagons.len() as f64)
        };
        broken.extend((runs.len() != count("ran")).then_some("trains that ran"));
        broken.extend((runs.iter().filter(is_forced).count() > count("early")).then_some("trains that left early"));
        // At the end, some trains have been started, and up to two days' trains may still wait for the tail.
        let is_own = |row: &&Row| train["name"] == row.text("outbound_name") && row.maybe("departed_min").is_none();
        let started = grouped(rows.iter().filter(is_own), "outbound_train").len();
        let last_path = minutes_of_day(&train["paths"]).into_iter().reduce(f64::max).unwrap_or(f64::INFINITY);
        let on_day =
            |day: usize| cut_offs.iter().filter(|time| runs_on(train, day + usize::from(**time >= last_path))).count();
        let all_cut_offs: usize = (0..number(&result["days"]) as usize).map(on_day).sum();
        let counted = count("ran") - count("early") + count("cancelled");
        let unstarted = 2 * cut_offs.len();
        let is_whole = (counted..=counted + started + unstarted).contains(&all_cut_offs);
        broken.extend((!cut_offs.is_empty() && !is_whole).then_some("cancelled trains"));
    }
    broken
}

/// A time that the scenario does not give as a number is not checked.
pub fn broken_rules(keys: &Value, rows: &[Row]) -> BTreeSet<&'static str> {
    let key = |path: &str| keys.pointer(path).and_then(Value::as_f64).unwrap_or(0.0);
    let mut broken = BTreeSet::new();
    let mut rule = |name, holds: bool| broken.extend((!holds).then_some(name));
    let lasts = |from: f64, to: f64, least_min: f64| to.is_infinite() || to - from >= least_min - SLACK_MIN;
    let steps = [
        "arrived_min",
        "received_min",
        "humping_start_min",
        "humping_end_min",
        "forming_start_min",
        "forming_end_min",
        "transfer_end_min",
        "departed_min",
    ];
    // The opening stock has no first steps.
    let first_step = |row: &Row| if row.text("inbound_train").is_empty() { 4 } else { 0 };
    rule("order", rows.iter().all(|row| steps[first_step(row)..].iter().map(|step| at(row, step)).is_sorted()));

    let inbound = grouped(rows, "inbound_train");
    let humping = |train: &Vec<&Row>| {
        (
            train.iter().map(|row| at(row, "humping_start_min")).fold(f64::INFINITY, f64::min),
            train.iter().map(|row| at(row, "humping_end_min")).fold(0.0, f64::max),
        )
    };
    rule(
        "inspection",
        inbound
            .iter()
            .all(|train| lasts(at(train[0], "received_min"), humping(train).0, key("/receiving_park/inspection_min"))),
    );
    let each_min = if keys["rolling"] == "whole_route" { 0.0 } else { key("/hump/humping_per_wagon_min") };
    rule(
        "humping time",
        inbound.iter().all(|train| lasts(humping(train).0, humping(train).1, each_min * train.len() as f64)),
    );
    let on_hump = inbound.iter().map(humping).map(|(start, end)| (start, end + key("/hump/gap_min"), 1));
    rule("hump", f64::from(peak(on_hump)) <= key("/hump/descent_tracks").max(1.0));
    for track in grouped(inbound.iter().map(|train| train[0]), "receiving_track") {
        // Side by side, a train leaves its track at some time after its inspection.
        let is_pulled_out = keys["hump"]["layout"] == "side_by_side";
        let end = |row: &Row| {
            if is_pulled_out {
                return at(row, "received_min") + key("/receiving_park/inspection_min");
            }
            inbound
                .iter()
                .find(|train| train[0].text("inbound_train") == row.text("inbound_train"))
                .map_or(0.0, |train| humping(train).1)
        };
        rule(
            "receiving track",
            at(track[0], "receiving_track") <= key("/receiving_park/tracks")
                && peak(track.iter().map(|row| (at(row, "received_min"), end(row), 1))) <= 1,
        );
    }
    // A wagon that was humped again stood elsewhere first, and the file does not say until when.
    for track in grouped(rows.iter().filter(|row| row.text("local_kind").is_empty()), "sorting_track")
        .into_iter()
        .filter(|_| keys["sorting_park"]["assignment"] == "flexible" && keys["rolling"] != "whole_route")
    {
        let stays = |rows: &[&Row]| {
            rows.iter()
                .map(|row| (row.maybe("humping_start_min").unwrap_or(0.0), at(row, "forming_end_min"), 1))
                .collect::<Vec<_>>()
        };
        // No wagon is shorter than 12 m.
        let room = keys["sorting_park"]["wagons_per_track"].as_f64().unwrap_or(key("/sorting_park/length_m") / 12.0);
        rule("track room", f64::from(peak(stays(&track).into_iter())) <= room);
        let by_destination: Vec<_> =
            grouped(track.iter().copied(), "destination").iter().map(|own| stays(own)).collect();
        let meets = |a: &[(f64, f64, i32)], b: &[(f64, f64, i32)]| {
            a.iter().any(|a| b.iter().any(|b| a.0 + SLACK_MIN < b.1 && b.0 + SLACK_MIN < a.1))
        };
        rule(
            "one destination",
            by_destination
                .iter()
                .enumerate()
                .all(|(index, own)| by_destination[..index].iter().all(|other| !meets(own, other))),
        );
    }
    rule(
        "sorting tracks",
        rows.iter().all(|row| row.maybe("sorting_track").is_none_or(|track| track <= key("/sorting_park/tracks"))),
    );

    let outbound = grouped(rows, "outbound_train");
    for train in &outbound {
        let (first, listed) = (train[0], listed(keys, train[0]));
        let has = |row: &&Row| {
            listed.map_or(row.text("destination") == first.text("outbound_name"), |own| {
                items(&own["destinations"]).contains(&row.text("destination").into())
            })
        };
        rule("groups", train.iter().all(has));
        let most = listed.and_then(|listed| listed["wagons_per_train"].as_f64());
        rule("train size", train.len() as f64 <= most.unwrap_or(key("/forming/wagons_per_train")));
        rule("short", keys["forming"]["min_wagons"].as_f64().is_none_or(|least| train.len() as f64 >= least));
        let further = grouped(train.iter().copied(), "sorting_track").len() as f64 - 1.0;
        rule(
            "forming time",
            lasts(
                at(first, "forming_start_min"),
                at(first, "forming_end_min"),
                key("/forming/forming_min") + further * key("/forming/extra_track_min"),
            ),
        );
        rule(
            "departure inspection",
            lasts(at(first, "transfer_end_min"), at(first, "departed_min"), key("/departure_park/inspection_min")),
        );
        let paths_of = |row: &Row| listed_paths(keys, row).unwrap_or(&direction(keys, row)["paths"]);
        let shares_path = |other: &&Vec<&Row>| {
            other[0].text("departed_min") == first.text("departed_min")
                && std::ptr::eq(paths_of(other[0]), paths_of(first))
        };
        if let Some(departed) = first.maybe("departed_min").filter(|_| listed_paths(keys, first).is_some()) {
            rule("running days", runs_on(listed.unwrap(), (departed / 1440.0) as usize));
        }
        if let Some(departed) = first.maybe("departed_min").filter(|_| paths_of(first).is_array()) {
            rule("path", outbound.iter().filter(shares_path).count() <= times_at(paths_of(first), departed));
        }
    }
    let spans = |from: &'static str, to: &'static str, more_min: f64| {
        outbound.iter().map(move |train| (at(train[0], from), at(train[0], to) + more_min, 1))
    };
    rule(
        "tail locomotives",
        f64::from(peak(spans("forming_start_min", "transfer_end_min", 0.0))) <= key("/forming/locomotives"),
    );
    for line in keys["departure_park"]["directions"].as_array().into_iter().flatten().chain([&keys["departure_park"]]) {
        let departures = outbound
            .iter()
            .filter(|train| std::ptr::eq(direction(keys, train[0]), line))
            .map(|train| at(train[0], "departed_min"));
        rule("headway", peak(departures.map(|at| (at, at + line["headway_min"].as_f64().unwrap_or(0.0), 1))) <= 1);
    }
    for row in rows.iter().filter(|row| !row.text("local_kind").is_empty()) {
        let mut destinations = keys["traffic"]["destinations"].as_array().into_iter().flatten();
        let local = destinations.find(|own| own["name"] == row.text("sidings")).map(|own| &own["local"]);
        let away_min = local.map_or(0.0, |local| 60.0 * number(&local["stay_h"]) + number(&local["trip_min"]) / 2.0);
        let visit = ["humping_end_min", "placed_min", "returned_min", "forming_start_min"].map(|step| at(row, step));
        rule("stay", visit.is_sorted() && lasts(visit[1], visit[2], away_min));
    }
    for track in grouped(outbound.iter().map(|train| train[0]), "departure_track") {
        let held = track.iter().map(|row| (at(row, "forming_start_min"), at(row, "departed_min"), 1));
        rule("departure track", at(track[0], "departure_track") <= key("/departure_park/tracks") && peak(held) <= 1);
    }
    broken
}
