//! Directions, running days, and breaks that stop the tail and the crews.

use serde_json::{Value, json};

use crate::support::*;

/// Trains for two destinations, with plenty of everything.
pub(super) fn roomy() -> Value {
    json!({
        "format": 1, "rolling": "norms",
        "run": {"days": 28, "warm_up_days": 7, "replications": 1, "saturated_trains": 24},
        "traffic": {"arrivals": "regular", "trains_per_day": 6, "wagons_per_train": 20, "no_hump_train_share": 0,
            "destinations": [{"name": "A", "share": 0.5}, {"name": "B", "share": 0.5}]},
        "receiving_park": {"inspection_min": 20},
        "hump": {"approach_min": 5, "push_min": 3, "humping_per_wagon_min": 0.25, "trimming": {"per_train_min": 0}},
        "sorting_park": {"tracks": 6, "wagons_per_track": 300, "opening_stock": "empty"},
        "forming": {"locomotives": 2, "forming_min": 10, "transfer_min": 15},
        "departure_park": {"tracks": 200, "inspection_crews": 50, "inspection_min": 30},
    })
}

/// The result, and the rows of `--wagons`.
pub(super) fn logged(keys: &Value, set: &[&str]) -> (Value, Vec<Row>) {
    let scratch = Scratch::new();
    let words = ["run", &scratch.write("station.yaml", keys.to_string()), "--wagons", &scratch.path("wagons.csv")];
    let result = json(&words, set);
    let wagons = |key: &str| number(&result["wagons"][key]);
    assert_eq!(wagons("arrived"), wagons("departed") + wagons("in_yard"));
    (result, table(scratch.path("wagons.csv")))
}

#[track_caller]
pub(super) fn assert_station_refused(set: &[&str], says: &str) {
    let scratch = Scratch::new();
    assert_refused(&["run", &scratch.write("station.yaml", roomy().to_string())], set, &[says]);
}

const LINES: &str = "departure_park.directions=[{name: North, destinations: [A], headway_min: 20, transit_share: 0.6}, \
                     {name: South, destinations: [B], headway_min: 45, transit_share: 0.4}]";

#[test]
fn two_directions_wait_as_two_queues_with_fixed_service_do() {
    let set = [
        LINES,
        "traffic={trains_per_day: 0.1, wagons_per_train: 1, transit: {trains_per_day: 48}}",
        "run={days: 4000, replications: 2}",
    ];
    let (result, _) = logged(&roomy(), &set);
    for (line, (trains, headway_min)) in items(&result["directions"]).iter().zip([(28.8, 20.0), (19.2, 45.0)]) {
        // Pollaczek and Khinchine, for Poisson arrivals.
        let load: f64 = trains * headway_min / 1440.0;
        assert_near(
            number(&line["wait_for_path_min"]["mean"]) / (load * headway_min / (2.0 * (1.0 - load))),
            1.0,
            0.03,
        );
        assert_near(number(&line["load"]["mean"]), load, 0.001);
    }
    assert_near(result.mean("departure_path_load"), 0.6, 0.001);
}

#[test]
fn a_direction_that_limits_the_station_is_named() {
    let lines = "departure_park={tracks: 6, directions: [{name: North, destinations: [A], headway_min: 8}, \
                 {name: South, destinations: [B], paths: ['06:10', '12:10', '18:40']}]}";
    let (result, rows) = logged(&roomy(), &[lines, "run.saturated_trains=600", "sorting_park.wagons_per_track=70"]);
    assert_near(result.mean("yard_capacity_wagons_per_day") / (3.0 * 55.0 / 0.5), 1.0, 0.06);
    assert!(result["limited_by"] == "paths" && result["limiting_direction"] == "South");
    let southbound =
        rows.iter().filter(|row| row.text("destination") == "B").filter_map(|row| row.maybe("departed_min"));
    assert!(
        southbound.clone().count() > 1000
            && southbound.clone().all(|at| [370.0, 730.0, 1120.0].contains(&(at % 1440.0)))
    );
}

#[test]
fn directions_that_contradict_the_trains_are_refused() {
    assert_station_refused(
        &[LINES, "forming.trains=[{name: T, destinations: [A, B]}]"],
        "`A` and `B` leave in one train, but are in different directions",
    );
    assert_station_refused(
        &[LINES, "traffic.destinations=[{name: A, tracks: [1]}, {name: B, tracks: [1]}]"],
        "different directions",
    );
    assert_station_refused(&[LINES, "departure_park.directions.1.destinations=[A]"], "already in a direction");
    assert_station_refused(&[LINES, "departure_park.directions.1.transit_share=0.5"], "more than one");
    assert_station_refused(&[LINES, "departure_park.directions.1.destinations=[C]"], "no destination `C`");
}

#[test]
fn a_train_leaves_on_its_days_only_and_its_load_counts_the_whole_week() {
    for (times, days, period, running) in [
        ("cut_off_times: ['04:00']", "[mon, wed, fri]", 7.0, &[0.0, 2.0, 4.0][..]),
        ("cut_off_times: ['23:00'], paths: ['01:30']", "[mon, thu]", 7.0, &[0.0, 3.0]),
        ("paths: ['12:00']", "[even]", 2.0, &[1.0]),
    ] {
        let train =
            format!("forming.trains=[{{name: T, destinations: [A], wagons_per_train: 70, {times}, days: {days}}}]");
        let (result, rows) = logged(&roomy(), &[&train, "traffic.trains_per_day=1", "departure_park.length_m=1500"]);
        let departures = Vec::from_iter(
            rows.iter().filter(|row| row.text("outbound_name") == "T").filter_map(|row| row.maybe("departed_min")),
        );
        assert!(
            departures.len() > 200 && departures.iter().all(|at| running.contains(&((at / 1440.0).floor() % period))),
            "{days}"
        );
        assert_near(number(&result["trains"][0]["load"]), 10.0 / (70.0 * running.len() as f64 / period), 1e-6);
    }
    assert_station_refused(
        &["forming.trains=[{name: T, destinations: [A], days: [mon]}]"],
        "needs `cut_off_times` or `paths`",
    );
    assert_station_refused(
        &["forming.trains=[{name: T, destinations: [A], paths: ['01:00'], days: [mon, odd]}]"],
        "either weekdays",
    );
}

#[test]
fn a_full_track_waits_for_its_trains_day_and_the_yard_does_not_lock() {
    let train = "forming.trains=[{name: T, destinations: [A], cut_off_times: ['04:00'], days: [tue]}]";
    for assignment in ["fixed", "flexible"] {
        let park = format!("sorting_park={{tracks: 2, wagons_per_track: 60, assignment: {assignment}}}");
        let (result, rows) = logged(&roomy(), &[train, &park]);
        let starts = Vec::from_iter(
            rows.iter().filter(|row| row.text("outbound_name") == "T").map(|row| row.number("forming_start_min")),
        );
        assert!(
            starts.iter().all(|at| (at / 1440.0).floor() % 7.0 == 1.0) && starts.iter().any(|at| *at > 28.0 * 1440.0)
        );
        assert_eq!(result["overloaded"], true);
    }
}

#[test]
fn a_timetables_running_days_give_the_week_that_they_stand_for() {
    let scratch = Scratch::new();
    let arrivals = |header: &str, days: [&str; 3]| {
        let rows = format!(
            "train;arrival;wagons;{header}\n1;02:00;10;{}\n2;05:00;20;{}\n3;09:00;30;{}",
            days[0], days[1], days[2]
        );
        let timetable = format!("traffic={{arrivals: timetable, timetable: {}}}", scratch.write("trains.csv", rows));
        let (_, rows) = logged(&roomy(), &[&timetable, "run={days: 14, warm_up_days: 0}"]);
        std::collections::BTreeSet::from_iter(rows.iter().map(|row| row.number("arrived_min") as u32))
    };
    let expected = |runs: [fn(u32) -> bool; 3]| {
        let on_day = |day: u32| {
            [120, 300, 540].into_iter().zip(runs).filter(move |(_, runs)| runs(day)).map(move |(at, _)| 1440 * day + at)
        };
        std::collections::BTreeSet::from_iter((0..14).flat_map(on_day))
    };
    let weekly = expected([|day| [0, 2, 4].contains(&(day % 7)), |day| day % 7 >= 5 || day % 7 == 0, |_| true]);
    assert_eq!(arrivals("days", ["1,3,5", "6-1", ""]), weekly);
    assert_eq!(arrivals("Дні курсування", ["пн ср пт", "сб, нд, пн", "щодня"]), weekly);
    assert_eq!(arrivals("running_days", ["135", "sat - mon", "1-7"]), weekly);
    assert_eq!(
        arrivals("Дни обращения", ["по нечётным", "чет", "1.2"]),
        expected([|day| day % 2 == 0, |day| day % 2 == 1, |day| day % 7 < 2])
    );
    let bad = scratch.write("bad.csv", "train,arrival,days\n1,02:00,1 8");
    assert_refused(&["validate", &bad], &[], &["bad.csv:2", "not running days"]);
}

#[test]
fn a_break_costs_the_tail_and_the_crews_its_length_and_leaves_the_hump_alone() {
    let train =
        "forming.trains=[{name: T, destinations: [A, B], cut_off_times: ['09:55', '21:55'], wagons_per_train: 70}]";
    let run = |stops: &str| {
        logged(
            &roomy(),
            &[
                train,
                "forming.extra_track_min=0",
                &format!("interruptions.breaks=[{{at: '10:00', duration_min: 144, stops: [{stops}]}}]"),
            ],
        )
    };
    let ((free, _), (tail, rows), (crews, _)) =
        (logged(&roomy(), &[train, "forming.extra_track_min=0"]), run("tail"), run("crews"));
    for row in rows.iter().filter(|row| row.maybe("forming_end_min").is_some()) {
        let is_in_morning = row.number("forming_start_min") % 1440.0 < 720.0;
        assert_near(
            row.number("forming_end_min") - row.number("forming_start_min"),
            if is_in_morning { 154.0 } else { 10.0 },
            1e-6,
        );
    }
    for (result, slowed) in [(&tail, [0.9, 1.0, 1.0]), (&crews, [1.0, 0.9, 0.9])] {
        for (load, share) in ["tail_load", "crew_load", "departure_crew_load"].into_iter().zip(slowed) {
            assert_near(share * result.mean(load) / free.mean(load), 1.0, 0.01);
        }
        assert_eq!(result.mean("handbook_capacity_wagons_per_day"), free.mean("handbook_capacity_wagons_per_day"));
        assert!(result.mean("station_dwell_h") > free.mean("station_dwell_h") + 0.5);
    }
}

#[test]
fn a_train_that_falls_due_in_a_break_waits_for_forming_until_its_end() {
    let train = "forming.trains=[{name: T, destinations: [A, B], cut_off_times: ['10:30'], wagons_per_train: 55}]";
    let (result, _) = logged(
        &roomy(),
        &[train, "traffic.trains_per_day=2", "interruptions.breaks=[{at: '10:00', duration_min: 120, stops: [tail]}]"],
    );
    assert_near(result.mean("wait_for_forming_min"), 90.0, 1e-6);
}

#[test]
fn paths_are_planned_round_the_breaks_of_the_tail_and_the_crews() {
    let run = |times: &str, stops: &str| {
        let train = format!("forming.trains=[{{name: T, destinations: [A, B], wagons_per_train: 130, {times}}}]");
        let breaks = format!("interruptions.breaks=[{{at: '04:00', duration_min: 180, stops: [{stops}]}}]");
        logged(&roomy(), &[&train, &breaks, "forming.extra_track_min=0"]).0["trains"][0].take()
    };
    // Forming, the transfer and the inspection take 55 min. The crews' break holds up only the last 30.
    for (stops, needs_min) in [("tail", 235.0), ("crews", 210.0), ("tail, crews", 235.0)] {
        let train = run("cut_off_times: ['04:00'], paths: ['06:00', '09:00']", stops);
        assert_eq!((&train["pairs"][0]["path"], number(&train["pairs"][0]["needs_min"])), (&json!("09:00"), needs_min));
        let train = run("paths: ['07:10'], min_wagons: 1", stops);
        assert!(number(&train["late"]["mean"]) == 0.0 && number(&train["ran"]["mean"]) > 20.0, "{stops}: {train}");
    }
}

#[test]
fn no_days_and_nobody_to_stop_are_not_taken_for_every_day_and_the_hump() {
    let train = "forming.trains=[{name: T, destinations: [A], cut_off_times: ['04:00'], days: []}]";
    assert_station_refused(&[train], "an empty list");
    assert_station_refused(&["interruptions.breaks=[{at: '04:00', duration_min: 20, stops: []}]"], "an empty list");
}

#[test]
fn a_share_of_transit_trains_that_do_not_run_is_said_to_have_no_effect() {
    let warns = |set: &[&str]| logged(&roomy(), set).0["warnings"].to_string().contains("directions.1.transit_share");
    assert!(warns(&[LINES]) && !warns(&[LINES, "traffic.transit.trains_per_day=2"]));
}

#[test]
fn a_break_over_midnight_is_the_same_as_its_two_parts() {
    let train = "forming.trains=[{name: T, destinations: [A], cut_off_times: ['01:00'], paths: ['03:00', '05:00']}]";
    for who in ["tail", "crews"] {
        let pause = |at: &str, minutes: u32| format!("{{at: '{at}', duration_min: {minutes}, stops: [{who}]}}");
        let [whole, in_parts] =
            [pause("23:50", 180), format!("{}, {}", pause("23:50", 10), pause("00:00", 170))].map(|breaks| {
                logged(&roomy(), &[train, "traffic.trains_per_day=3", &format!("interruptions.breaks=[{breaks}]")]).0
            });
        assert!(whole["trains"] == in_parts["trains"] && whole["trains"][0]["pairs"][0]["path"] == "05:00", "{who}");
    }
}

#[test]
fn running_days_follow_the_calendar_of_a_timetable() {
    let scratch = Scratch::new();
    // Each train brings wagons for B. The one that is marked brings some for A too, four hours before their cut-off.
    let week = ["thu", "fri", "sat", "sun", "*mon", "tue", "wed"].map(String::from).to_vec();
    let dates = |days: std::ops::Range<u32>, marked: u32| {
        Vec::from_iter(days.map(|day| format!("{}{day:02}.03.2026", if day == marked { "*" } else { "" })))
    };
    for (column, table_days, running) in
        [("day", week, "mon"), ("date", dates(5..12, 9), "mon"), ("date", dates(2..6, 3), "odd")]
    {
        let row = |day: &String| match day.strip_prefix('*') {
            Some(day) => format!("{day},1,08:00,B,10\n{day},1,08:00,A,10\n"),
            None => format!("{day},1,08:00,B,10\n"),
        };
        let table =
            format!("{column},train,arrival,destination,wagons\n{}", String::from_iter(table_days.iter().map(row)));
        let timetable = format!("traffic={{arrivals: timetable, timetable: {}}}", scratch.write("t.csv", table));
        let train =
            format!("forming.trains=[{{name: T, destinations: [A], cut_off_times: ['12:00'], days: [{running}]}}]");
        let (_, rows) = logged(&roomy(), &[&timetable, &train]);
        let formed = rows.iter().filter(|row| row.text("outbound_name") == "T");
        let waits = Vec::from_iter(formed.map(|row| row.number("forming_start_min") - row.number("arrived_min")));
        assert!(waits.len() >= 40 && waits.iter().all(|wait| *wait == 240.0), "{table_days:?}: {waits:?}");
    }
}

#[test]
fn running_days_may_be_a_range_with_dots_and_a_time_after_midnight_is_on_the_next_day() {
    let scratch = Scratch::new();
    let read = |row: &str| {
        let file = scratch.write("t.csv", format!("train;arrival;wagons;running days\n{row}"));
        json(&["mix", &file], &[])["reading"][0].take()
    };
    for days in ["1..5", "пн..пт", "1…5", "1÷5"] {
        assert_eq!(read(&format!("1;08:00;50;{days}"))["totals"]["trains"], 5, "{days}");
    }
    assert_eq!(read("1;24:10;50;пн")["first_rows"][0]["day"], 2);
    assert_eq!(read("1;24:10;50;нд")["first_rows"][0]["day"], 1);
}

#[test]
fn no_number_of_departure_tracks_is_advised_for_a_line_that_is_overloaded() {
    let scratch = Scratch::new();
    let station = scratch.write("station.yaml", roomy().to_string());
    let advised = |headway_min: u32| {
        let park = format!("departure_park={{tracks: 4, inspection_crews: 2, headway_min: {headway_min}}}");
        let words = ["capacity", &station, "--locomotives", "1", "--traffic", "6"];
        json(&words, &[&park, "forming.wagons_per_train=20"])["recommended_departure_tracks"].take()
    };
    assert!(advised(120).is_number() && advised(250).is_null());
}
