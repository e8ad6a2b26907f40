//! Scaled traffic, and arrivals with a rhythm.

use crate::support::*;

/// The first row of each inbound train in `--wagons`.
fn arrivals(set: &[&str]) -> Vec<Row> {
    let scratch = Scratch::new();
    let quick = ["rolling=norms", "run={warm_up_days: 0, replications: 1, saturated_trains: 12}"];
    json(&["run", "--wagons", &scratch.path("wagons.csv")], &[&quick[..], set].concat());
    let (mut rows, mut seen) = (table(scratch.path("wagons.csv")), std::collections::HashSet::new());
    rows.retain(|row| !row.text("inbound_train").is_empty() && seen.insert(row.text("inbound_train").to_owned()));
    rows
}

fn timetable(scratch: &Scratch) -> String {
    let table = "train,arrival,destination,wagons,transit\n1,02:00,X,10,\n2,08:00,Y,20,\n3,14:00,X,10,\n4,20:00,Y,20,\n5,21:00,,,yes";
    format!("traffic.timetable={}", scratch.write("trains.csv", table))
}

#[test]
fn scaled_drawn_traffic_is_that_of_as_many_more_trains() {
    let scaled = run("reference", &[SHORT, "rolling=norms", "traffic={trains_per_day: 16, scale: 1.5}"]);
    assert_eq!(scaled.metrics, run("reference", &[SHORT, "rolling=norms", "traffic.trains_per_day=24"]).metrics);
    assert_refused(&["run"], &["traffic.scale=900"], &["traffic.scale", "19800"]);
}

#[test]
fn a_scaled_timetable_keeps_its_shares_its_times_and_its_transit_trains() {
    let scratch = Scratch::new();
    for scale in [0.5, 1.3, 2.0] {
        let set =
            [&timetable(&scratch), &format!("traffic.scale={scale}"), "departure_park={tracks: 9}", "run.days=100"];
        let trains = arrivals(&set);
        for (destination, hour) in [("X", 2.0), ("Y", 8.0), ("X", 14.0), ("Y", 20.0)] {
            let is_like = |row: &&Row| {
                row.text("destination") == destination && (row.number("arrived_min") % 1440.0 / 60.0).floor() == hour
            };
            assert_near(trains.iter().filter(is_like).count() as f64, 100.0 * scale, 1.0);
        }
        assert_near(trains.len() as f64, 400.0 * scale, 4.0);
        let events = scratch.path("events.csv");
        json(
            &["run", "--events", &events],
            &[&set[..], &["rolling=norms", "run={replications: 1, saturated_trains: 12, warm_up_days: 0}"]].concat(),
        );
        let is_transit = |row: &&Row| row.text("run") == "traffic" && row.text("activity") == "transit";
        assert_eq!(table(events).iter().filter(is_transit).count(), 100);
    }
}

#[test]
fn capacity_and_studies_try_other_traffic_on_a_timetable() {
    let scratch = Scratch::new();
    let set = [&timetable(&scratch), "departure_park={tracks: 9}", SHORT, "rolling=norms"];
    let doubled = json(&["run"], &[&set[..], &["traffic.scale=2"]].concat());
    let advice = json(&["capacity", "--locomotives", "1", "--traffic", "8"], &set);
    assert_eq!(advice["rows"][0]["by_traffic"][0]["metrics"]["station_dwell_h"], doubled["metrics"]["station_dwell_h"]);
    let study = scratch.write(
        "study.yaml",
        "format: 1\nscenario: reference\ntrains_per_day: [8]\nvariants: [{name: two, set: {hump.locomotives: 2}}]",
    );
    printed(&["study", &study, "--out", &scratch.path("out")], &set);
    let is_doubled = |row: &Row| {
        row.number("arriving_trains_per_day") == 8.0
            && (row.number("estimate") - doubled.mean("station_dwell_h")).abs() < 1e-3
    };
    assert!(table(scratch.path("out/by_traffic.csv")).iter().any(is_doubled));
}

#[test]
fn a_rhythm_moves_trains_in_time_and_keeps_their_mean() {
    let by_hour = format!("traffic.by_hour={:?}", [[0; 6], [1; 6], [3; 6], [2; 6]].concat());
    let set = [
        &by_hour,
        "traffic.by_weekday=[2, 1, 1, 1, 1, 1, 0]",
        "traffic={arrivals: regular, wagons_per_train: 5, trains_per_day: 30}",
    ];
    let minutes = Vec::from_iter(arrivals(&set).iter().map(|row| row.number("arrived_min")));
    let share = |unit_min: f64, units: usize, unit: usize| {
        minutes.iter().filter(|&minute| (minute / unit_min) as usize % units == unit).count() as f64
            / minutes.len() as f64
    };
    // Left out, the days are rounded up to 18 whole weeks.
    assert_near(minutes.len() as f64, 126.0 * 30.0, 1.0);
    [0.0, 1.0, 3.0, 2.0]
        .into_iter()
        .enumerate()
        .for_each(|(part, weight)| assert_near(share(360.0, 4, part), weight / 6.0, 0.02));
    [(0, 2.0), (1, 1.0), (6, 0.0)]
        .into_iter()
        .for_each(|(day, weight)| assert_near(share(1440.0, 7, day), weight / 7.0, 0.01));
    assert!(json(&["run"], &[set[1], SHORT, "run.days=4"])["warnings"].to_string().contains("whole weeks"));
    assert_refused(&["run"], &["traffic.by_hour=[1, 2]"], &["24 weights"]);
    assert_refused(&["run"], &["traffic.by_weekday=[0, 0, 0, 0, 0, 0, 0]"], &["not all zero"]);
}
