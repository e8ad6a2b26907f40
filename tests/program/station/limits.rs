//! What is named as the limit of a station, and whether another is close behind.

use serde_json::{Value, json};

use super::samples::*;
use crate::support::*;

#[test]
fn trains_that_are_nearly_as_full_as_the_tightest_are_named_with_it() {
    let train = |name: &str| json!({"name": name, "destinations": [name], "cut_off_times": ["09:00"]});
    let keys = station(2.0, &[("A", 0.351, 2), ("B", 0.349, 2), ("C", 0.3, 2)], ["A", "B", "C"].map(train).into());
    assert_eq!(run_of(&keys, &[])["limiting_trains"], json!(["A", "B"]));
}

/// A station with 16 cut-offs a day for two thin flows, a tail that forms 40 trains, and 86% of its wagons in full trains.
fn with_frequent_cut_offs(departure_park: Value) -> Value {
    let frequent = |name: &str| json!({"name": name, "destinations": [name], "cut_off_times": every(8, 0, 180)});
    let destinations = [("A", 0.07, 1), ("B", 0.07, 1), ("C", 0.43, 3), ("D", 0.43, 3)];
    let mut keys = station(20.0, &destinations, Value::Null);
    keys["run"] = json!({"days": 20, "replications": 2, "saturated_trains": 400});
    keys["forming"] = json!({
        "locomotives": 1, "forming_min": 8, "transfer_min": 28, "extra_track_min": 0,
        "trains": [frequent("A"), frequent("B")],
    });
    keys["departure_park"] = departure_park;
    keys
}

#[test]
fn every_cut_off_runs_whatever_the_limit_is() {
    let cases = [
        (1, 48, 1440.0 / 40.0, "departure_crews"),
        (4, 48, 40.0, "tail_locomotives"),
        (1, 30, 30.0, "paths"),
        (4, 30, 30.0, "paths"),
    ];
    for (crews, paths, trains_a_day, limit) in cases {
        let paths = every(paths, 0, 1440 / paths);
        let park = json!({"tracks": 12, "inspection_min": 40, "inspection_crews": crews, "paths": paths});
        let result = run_of(&with_frequent_cut_offs(park), &[]);
        assert_eq!(result["limited_by"], limit);
        // The thin trains take 16 of the day's trains, but for the cut-offs at which they find no wagons.
        let thin_trains: f64 = [0, 1].map(|train| number(&result["trains"][train]["ran"]["mean"]) / 20.0).iter().sum();
        let by_arithmetic = |thin_trains: f64| (trains_a_day - thin_trains) * 55.0 / 0.86;
        let expected = 0.98 * by_arithmetic(16.0)..1.02 * by_arithmetic(thin_trains);
        assert!(expected.contains(&result.mean(CAPACITY)), "{limit}: {} {expected:?}", result.mean(CAPACITY));
        assert_eq!(result["trains"][0]["cancelled_with_wagons"]["mean"], 0.0);
    }
}

#[test]
fn cut_offs_with_room_to_spare_are_not_named_where_the_crew_and_the_tail_tie() {
    let result =
        run_of(&with_frequent_cut_offs(json!({"tracks": 12, "inspection_min": 36.2, "inspection_crews": 1})), &[]);
    assert!(result["limited_by"] == "departure_crews" || result["limited_by"] == "tail_locomotives");
    assert_eq!(result["limits_nearly_tie"], true);
}

#[test]
fn a_full_train_is_limited_by_paths_where_a_further_cut_off_would_find_none() {
    let limit_with = |paths: usize| {
        let train =
            |name: &str, first| json!({"name": name, "destinations": [name], "cut_off_times": every(6, first, 240)});
        let keys = station(8.0, &[("A", 0.7, 2), ("B", 0.3, 2)], json!([train("A", 0), train("B", 120)]));
        let park = format!("departure_park.paths={}", json!(every(paths, 100, 1440 / paths)));
        run_of(&keys, &["run.saturated_trains=100", &park])["limited_by"].clone()
    };
    assert_eq!([limit_with(12), limit_with(16)], ["paths", "cut_off_times"]);
}

#[test]
fn a_limit_with_another_close_behind_says_so() {
    // The tail forms 30 trains a day, and the departure crew passes 31 or 48.
    let summary = |inspection_min: f64| {
        let set = [
            "rolling=norms",
            "run={days: 5, replications: 2, saturated_trains: 300}",
            "traffic={trains_per_day: 20, destinations: 9}",
            "hump.locomotives=2",
            "forming={locomotives: 1, wagons_per_train: 50, forming_min: 20, transfer_min: 28}",
            &format!("departure_park={{tracks: 8, inspection_crews: 1, inspection_min: {inspection_min}}}"),
        ];
        printed(&["run"], &set)
    };
    let (close, far) = (summary(1440.0 / 31.0), summary(30.0));
    assert!(close.contains("The limit: tail locomotives") && close.contains("Another limit is close"), "{close}");
    assert!(far.contains("The limit: tail locomotives") && !far.contains("Another limit is close"), "{far}");
}

#[test]
#[ignore = "slow"]
fn a_locomotive_that_makes_parallel_humping_pay_is_the_limit() {
    let keys = json!({
        "format": 1, "run": {"replications": 3, "days": 10},
        "traffic": {"trains_per_day": 79, "destinations": 24},
        "receiving_park": {"tracks": 10, "inspection_crews": 3},
        "hump": {"locomotives": 2, "descent_tracks": 2, "push_tracks": 3},
        "sorting_park": {"tracks": 32, "length_m": 1000},
        "forming": {"locomotives": 4},
    });
    let (two, three) = (run_of(&keys, &[]), run_of(&keys, &["hump.locomotives=3"]));
    assert!(three.mean(CAPACITY) > 1.03 * two.mean(CAPACITY));
    assert_eq!(two["limited_by"], "hump_locomotives");
}

#[test]
fn an_idle_hump_is_not_the_limit_where_two_others_tie() {
    // The line has room for 6 × 55 / 0.42 wagons a day, and the train for 3/7 × 55 / 0.03: both 786.
    let keys = json!({
        "format": 1, "rolling": "norms", "run": {"days": 14},
        "traffic": {
            "trains_per_day": 12, "wagons_per_train": 50,
            "destinations": [{"name": "A", "share": 0.55}, {"name": "B", "share": 0.42}, {"name": "C", "share": 0.03}],
        },
        "sorting_park": {"tracks": 5, "length_m": 950},
        "forming": {"wagons_per_train": 55, "trains": [
            {"name": "P", "destinations": ["C"], "cut_off_times": ["22:00"], "paths": ["03:00"], "days": ["mon", "wed", "fri"]},
        ]},
        "departure_park": {"tracks": 5, "directions": [
            {"name": "S", "destinations": ["B"], "paths": ["02:00", "06:00", "10:00", "14:00", "18:00", "22:00"]},
        ]},
    });
    for seed in 1..=4 {
        let result = run_of(&keys, &[&format!("run.seed={seed}")]);
        assert!(result.mean("hump_load") < 0.3);
        assert_ne!(result["limited_by"], "hump", "{seed}");
    }
}
