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

fn is_at(times: &Value, minute: f64) -> bool {
    let of_day = |time: &Value| {
        time.as_str().unwrap().split(':').fold(0.0, |sum, part| 60.0 * sum + part.parse::<f64>().unwrap())
    };
    times.as_array().is_none_or(|times| times.iter().any(|time| (minute % 1440.0 - of_day(time)).abs() < SLACK_MIN))
}

/// The scenario gives every time as a number. Trains that had to leave short are named `short`.
pub fn broken_rules(keys: &Value, rows: &[Row]) -> BTreeSet<&'static str> {
    let (key, mut broken) = (|path: &str| number(keys.pointer(path).unwrap()), BTreeSet::new());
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
    rule("order", rows.iter().all(|row| steps.map(|step| at(row, step)).is_sorted()));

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
    rule("hump", peak(inbound.iter().map(humping).map(|(start, end)| (start, end + key("/hump/gap_min"), 1))) <= 1);
    for track in grouped(inbound.iter().map(|train| train[0]), "receiving_track") {
        let end = |row: &Row| {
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
    for track in grouped(rows, "sorting_track")
        .into_iter()
        .filter(|_| keys["sorting_park"]["assignment"] == "flexible" && keys["rolling"] != "whole_route")
    {
        let stays = |rows: &[&Row]| {
            rows.iter().map(|row| (at(row, "humping_start_min"), at(row, "forming_end_min"), 1)).collect::<Vec<_>>()
        };
        rule("track room", f64::from(peak(stays(&track).into_iter())) <= key("/sorting_park/wagons_per_track"));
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
        let (first, listed) = (
            train[0],
            items(&keys["forming"]["trains"]).iter().find(|own| own["name"] == train[0].text("outbound_name")),
        );
        let has = |row: &&Row| {
            listed.map_or(row.text("destination") == first.text("outbound_name"), |own| {
                items(&own["destinations"]).contains(&row.text("destination").into())
            })
        };
        rule("groups", train.iter().all(has));
        rule("train size", train.len() as f64 <= key("/forming/wagons_per_train"));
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
        let paths = listed.and_then(|own| own.get("paths")).unwrap_or(&keys["departure_park"]["paths"]);
        rule("path", first.maybe("departed_min").is_none_or(|departed| is_at(paths, departed)));
    }
    let spans = |from: &'static str, to: &'static str, more_min: f64| {
        outbound.iter().map(move |train| (at(train[0], from), at(train[0], to) + more_min, 1))
    };
    rule(
        "tail locomotives",
        f64::from(peak(spans("forming_start_min", "transfer_end_min", 0.0))) <= key("/forming/locomotives"),
    );
    rule("headway", peak(spans("departed_min", "departed_min", key("/departure_park/headway_min"))) <= 1);
    for track in grouped(outbound.iter().map(|train| train[0]), "departure_track") {
        let held = track.iter().map(|row| (at(row, "forming_start_min"), at(row, "departed_min"), 1));
        rule("departure track", at(track[0], "departure_track") <= key("/departure_park/tracks") && peak(held) <= 1);
    }
    broken
}
