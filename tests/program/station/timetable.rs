//! How trains keep their cut-offs and paths, and the warnings where they cannot.

use serde_json::json;

use super::samples::*;
use crate::support::*;

#[test]
fn two_cut_offs_before_their_two_paths_run_as_two_trains_do() {
    let joined = branch(20.0, 0.07, branch_train(&["04:00", "06:00"], &["08:00", "10:00"]));
    let mut apart = joined.clone();
    apart["forming"]["trains"] = json!([branch_train(&["04:00"], &["08:00"]), branch_train(&["06:00"], &["10:00"])]);
    apart["forming"]["trains"][1]["name"] = "3503".into();
    let [joined, apart] = [joined, apart].map(|keys| run_of(&keys, &[]));
    assert_near(joined.mean("station_dwell_h") / apart.mean("station_dwell_h"), 1.0, 0.02);
    let [ran, _, early, cancelled] = counts(&joined);
    assert!(ran > 105.0 && (ran - early + cancelled - 120.0).abs() <= 1.0, "{:?}", counts(&joined));
}

#[test]
fn a_train_may_be_planned_to_wait_while_the_next_is_formed() {
    let times = |first: usize| {
        Vec::from_iter((0..12).map(|turn| format!("{}:{:02}", (first / 60 + 2 * turn) % 24, first % 60)))
    };
    let mut keys = branch(
        14.0,
        0.4,
        json!({"name": "Port", "destinations": ["Branch"], "cut_off_times": times(0), "paths": times(150)}),
    );
    keys["sorting_park"]["length_m"] = 2500.into();
    let result = run_of(&keys, &[]);
    assert_eq!(result.mean("off_timetable_share"), 0.0);
    assert!(items(&result["trains"][0]["pairs"]).iter().all(|pair| pair["lead_min"] == 150.0));
}

#[test]
fn with_fewer_paths_than_cut_offs_the_others_are_cancelled_and_named() {
    let result =
        run_of(&branch(10.0, 0.04, branch_train(&["04:00", "16:00"], &["18:00"])), &["traffic.arrivals=regular"]);
    assert_eq!(counts(&result), [60.0, 0.0, 0.0, 60.0]);
    assert_warns(&result, &["always cancelled", "3501 04:00"]);
}

#[test]
fn a_train_does_not_wait_for_its_shunters_way_back() {
    // Forming 6.37, two half-trips with the train 11.05 and inspection 30 make 47.4 min. The way back takes 9.2.
    let late = |path: &str, set: &[&str]| {
        let keys = branch(10.0, 0.07, branch_train(&["04:00"], &[path]));
        let set = [&["traffic.arrivals=regular", "forming={extra_track_min: 0, locomotives: 6}"], set].concat();
        run_of(&keys, &set).mean("off_timetable_share")
    };
    assert_eq!(late("04:48", &[]), 0.0);
    assert_eq!(late("04:48", &["forming.transfer_min=20"]), 1.0);
    assert_eq!(late("04:48", &["forming={transfer_min: 20, transfer_train_share: 0.5}"]), 0.0);
}

#[test]
#[ignore = "slow"]
fn a_timetable_that_cannot_be_kept_at_any_traffic_names_its_trains() {
    let result = run_of(&branch(10.0, 0.05, branch_train(&["04:00"], &["04:20"])), &[]);
    assert_warns(&result, &["cannot be kept at any traffic", "3501"]);
    assert_warns(&result, &["3501 (04:00 to 04:20, but it needs 4"]);
    // With one departure track, the second train of a bunch cannot be started before the first has left.
    let result = run_of(&bunched(8.0), &["departure_park.tracks=1"]);
    assert_warns(&result, &["cannot be kept at any traffic", "T1,"]);
}

#[test]
#[ignore = "slow"]
fn with_few_paths_more_departure_tracks_do_not_raise_the_dispatchers_dwell() {
    let paths = Vec::from_iter((0..30).map(|path| format!("{}:{:02}", path * 48 / 60, path * 48 % 60)));
    let dwell_h = |more: &str| {
        let park = format!("departure_park={}", json!({"paths": paths}));
        let set = [
            "rolling=norms",
            "run={replications: 3, days: 60}",
            "forming={locomotives: 2, dispatch: when_ready}",
            &park,
            more,
        ];
        run("reference", &set).mean("station_dwell_h")
    };
    let [few, many, full_trains, patient] = [
        "departure_park.tracks=4",
        "departure_park.tracks=16",
        "forming.dispatch=full_train",
        "forming.dispatcher.queue_min=600",
    ]
    .map(dwell_h);
    assert!(many < 1.02 * few && few < full_trains && patient > 1.1 * few, "{few} {many} {full_trains} {patient}");
}

#[test]
#[ignore = "slow"]
fn a_late_transit_train_holds_up_no_other() {
    let scratch = Scratch::new();
    let rows = (0..36).map(|train| format!("{},{}:{:02},yes\n", 1000 + train, train * 40 / 60, train * 40 % 60));
    let table = scratch.write("trains.csv", format!("train,arrival,transit\n{}2001,23:50,no", String::from_iter(rows)));
    let traffic = format!("traffic={{timetable: '{table}', lateness_min: {{mean: 60, cv: 1}}}}");
    let result = run(
        "reference",
        &[
            "rolling=norms",
            "run.replications=3",
            &traffic,
            "departure_park={tracks: 30, inspection_crews: 1, inspection_min: 0}",
        ],
    );

    // The same queue, with no part of the product.
    let mut dice = <rand_pcg::Pcg64Mcg as rand::SeedableRng>::seed_from_u64(1);
    let mut arrivals = Vec::from_iter(
        (0..40_000).map(|train| 40.0 * f64::from(train) - 60.0 * rand::RngExt::random::<f64>(&mut dice).ln()),
    );
    arrivals.sort_by(f64::total_cmp);
    let (mut free_at, mut dwell_min) = (0.0_f64, 0.0);
    for arrival in arrivals {
        free_at = free_at.max(arrival) + 30.0;
        dwell_min += (free_at - arrival) / 40_000.0;
    }
    assert_near(result.mean("transit_dwell_min"), dwell_min, 1.0);
}

#[test]
#[ignore = "slow"]
fn with_two_descents_no_wagon_is_formed_before_it_is_humped() {
    let scratch = Scratch::new();
    let set = [
        "hump={descent_tracks: 2, max_cross_share: 0.5}",
        "traffic.trains_per_day=50",
        "run={days: 40, replications: 1}",
        "rolling=norms",
    ];
    json(&["run", "whole-station", "--wagons", &scratch.path("wagons.csv")], &set);
    let rows = table(scratch.path("wagons.csv"));
    let formed = Vec::from_iter(
        rows.iter().filter(|row| !row.text("inbound_train").is_empty() && row.maybe("forming_start_min").is_some()),
    );
    assert!(
        formed.len() > 100_000
            && formed.iter().all(|row| row.number("humping_end_min") <= row.number("forming_start_min"))
    );
}

#[test]
fn a_longer_reserve_starts_a_train_earlier_for_its_path() {
    let keys = branch(10.0, 0.05, branch_train(&[], &["06:00", "18:00"]));
    let wait_min = |reserve: &str| run_of(&keys, &["departure_park.tracks=2", reserve]).mean("wait_for_forming_min");
    assert!(wait_min("forming.path_reserve_min=300") < wait_min("forming.path_reserve_min=30") - 5.0);
}

#[test]
fn each_constant_of_the_rules_has_an_effect() {
    let busy = [
        SHORT,
        "rolling=norms",
        "traffic.trains_per_day=48",
        "hump.locomotives=1",
        "sorting_park.length_m=830",
        "forming.dispatch=when_ready",
    ];
    let dwell_h = |more: &[&str]| run("whole-station", &[&busy[..], more].concat()).mean("station_dwell_h");
    let usual = dwell_h(&[]);
    for setting in [
        "hump.least_dwell.waiting_worth=5",
        "hump.least_dwell.cut_off_worth=100",
        "hump.least_dwell.patience_h=0.1",
        "forming.dispatcher.coming_min=5000",
    ] {
        assert_ne!(dwell_h(&[setting]), usual, "{setting}");
    }
    let tight =
        [SHORT, "rolling=norms", "traffic.trains_per_day=45", "sorting_park.length_m=810", "hump.rehumping.wagons=3"];
    let [eager, patient] = ["hump.rehumping.share_with_room=0", "hump.rehumping.share_with_room=1"]
        .map(|setting| run("reference", &[&tight[..], &[setting]].concat()).mean("rehumped_share"));
    assert_ne!(eager, patient);
}

#[test]
fn trains_that_wait_for_the_morning_leave_a_track_to_the_planned_one() {
    let mut keys = branch(14.0, 0.04, branch_train(&["02:00"], &["04:00"]));
    keys["departure_park"] = json!({"tracks": 3, "paths": every(36, 480, 20)});
    assert_eq!(counts(&run_of(&keys, &["forming.locomotives=4", "run.saturated_trains=12"]))[1], 0.0);
}

#[test]
fn the_order_of_the_listed_trains_does_not_decide_which_leaves_early() {
    let train = |hour: usize| json!({"name": hour.to_string(), "destinations": ["Branch"], "cut_off_times": every(1, 60 * hour, 0), "paths": every(1, 60 * hour + 120, 0)});
    let early = |hours: [usize; 3]| {
        let mut keys = branch(20.0, 0.13, json!(null));
        (keys["forming"]["trains"], keys["traffic"]["destinations"][0]["tracks"]) =
            (hours.map(train).into(), json!([1]));
        let result = run_of(&keys, &["run.saturated_trains=12"]);
        let of_hour = |hour: &str| {
            number(&items(&result["trains"]).iter().find(|train| train["name"] == hour).unwrap()["early"]["mean"])
        };
        ["4", "12", "20"].map(of_hour)
    };
    let in_order = early([4, 12, 20]);
    assert!(in_order.iter().all(|count| *count > 0.0));
    assert_eq!(in_order, early([20, 12, 4]));
}

#[test]
fn a_time_that_is_listed_twice_draws_a_warning() {
    let result = run_of(&branch(10.0, 0.04, branch_train(&["04:00", "4:00"], &["00:00", "24:00"])), &[SHORT]);
    assert_warns(&result, &["paths` has 00:00 more than once"]);
    assert_warns(&result, &["cut_off_times` has 04:00 more than once"]);
}

#[test]
fn a_path_that_is_just_missed_draws_a_warning_however_often_the_train_runs() {
    for times in [1, 4, 8] {
        let at = |first| every(times, first, 1440 / times);
        let train = json!({"name": "N1", "destinations": ["N"], "cut_off_times": at(0), "paths": at(45)});
        let mut keys = station(4.0, &[("N", 0.1, 2), ("S", 0.9, 2)], json!([train]));
        keys["departure_park"]["inspection_min"] = 45.into();
        assert_warns(&run_of(&keys, &["run.saturated_trains=100"]), &["cannot make the path", "N1"]);
    }
}
