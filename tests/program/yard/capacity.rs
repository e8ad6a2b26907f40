//! `capacity`: the counts that it recommends, and the limit that it names.

use serde_json::Value;

use crate::support::*;

fn capacity(locomotives: &str, set: &[&str]) -> Value {
    json(
        &["capacity", NORMS, "--locomotives", locomotives, "--traffic", "40"],
        &[&[SHORT, "sorting_park.length_m=3000"], set].concat(),
    )
}

#[test]
fn the_fewest_that_keep_the_load_under_the_limit_are_recommended() {
    let result = capacity("3,1,2", &[]);
    // 60 trains a day: 25 or 14.7 min each on the hump, 26.4 at the tail and 20 under inspection.
    assert_eq!(
        [&result["recommended_locomotives"], &result["recommended_tail_locomotives"], &result["recommended_crews"]],
        [2, 2, 1]
    );
    assert_near(result["rows"][1].mean("capacity_wagons_per_day"), 1440.0 / 25.0 * 55.0, 1e-6);
    assert_near(result["rows"][1]["by_traffic"][0].mean("hump_load"), 40.0 * 25.0 / 1440.0, 1e-9);
    assert!(result["rows"][1]["overloaded"] == true && result["rows"][2]["overloaded"] == false);
    assert_eq!(capacity("1,2", &["traffic.trains_per_day=90"])["recommended_locomotives"], Value::Null);
}

#[test]
#[ignore = "slow"]
fn the_resource_that_limits_the_whole_yard_is_named() {
    let cases = [
        ("1", "forming.locomotives=4", "hump_locomotives", 25.0),
        ("3", "forming.locomotives=4", "hump", 44.0 / 3.0),
        ("2", "forming.locomotives=1", "tail_locomotives", 26.4),
        ("2", "receiving_park={inspection_crews: 1, inspection_min: 24}", "inspection_crews", 24.0),
        ("2", "receiving_park={tracks: 1, inspection_min: 20}", "receiving_tracks", 41.0),
        ("2", "hump.push_tracks=1", "push_tracks", 18.0),
    ];
    for (locomotives, setting, limit, train_min) in cases {
        let sustained =
            &capacity(locomotives, &[setting, "run.saturated_trains=1200", "hump.rehumping.wagons=200"])["sustained"];
        assert_eq!(sustained["limited_by"], limit, "{setting}");
        assert_near(number(&sustained["trains_per_day"]) * train_min / 1440.0, 1.0, 0.03);
    }
}

/// The limit and the capacity of a yard with fixed times, and trains of 40 wagons.
fn limit_of(keys: &str, seed: u32) -> (Value, f64) {
    let scratch = Scratch::new();
    let common = "format: 1\nrolling: norms\nsorting_park: {tracks: 10, length_m: 1400}\n\
        traffic: {trains_per_day: 40, wagons_per_train: 40, destinations: 8, no_hump_train_share: 0}\n";
    let file = scratch.write("yard.yaml", format!("{common}run: {{days: 2, seed: {seed}}}\n{keys}"));
    let result = json(&["run", &file], &[]);
    (result["limited_by"].clone(), result.mean("yard_capacity_wagons_per_day"))
}

#[test]
fn of_limits_that_nearly_tie_the_tightest_is_named() {
    let keys = "receiving_park: {tracks: 3, inspection_crews: 3, inspection_min: 0}
hump: {locomotives: 2, layout: side_by_side, approach_min: 0, pull_out_min: 10, push_min: 10, humping_min: 5, gap_min: 5,
  trimming: {trains: 1, per_train_min: 2.5}}
interruptions: {breaks: [{at: '20:00', duration_min: 10}, {at: '06:00', duration_min: 30}]}
forming: {locomotives: 1, wagons_per_train: 40, transfer_min: 10}
departure_park: {tracks: 4, inspection_crews: 2, inspection_min: 30}";
    for seed in 1..=3 {
        let (limit, wagons_per_day) = limit_of(keys, seed);
        assert_eq!(limit, "departure_crews");
        assert_near(wagons_per_day, 2.0 * 1440.0 / 30.0 * 40.0, 20.0);
    }
}

#[test]
fn locomotives_that_never_rest_are_not_the_limit_if_they_keep_the_hump_fed() {
    // Two locomotives take (9 + 7 + 13) / 2 min a train, and the hump 13 + 1.5.
    let keys = "receiving_park: {tracks: 8, inspection_crews: 3}
hump: {locomotives: 2, approach_min: 9, push_min: 7, humping_min: 13, gap_min: 1.5, trimming: {per_train_min: 0}}
forming: {locomotives: 4, wagons_per_train: 40}";
    let (limit, wagons_per_day) = limit_of(keys, 1);
    assert_eq!(limit, "hump");
    assert_near(wagons_per_day, 1440.0 / 14.5 * 40.0, 20.0);
}

#[test]
fn flexible_tracks_are_the_limit_where_longer_ones_help_most() {
    let keys = "format: 1
rolling: norms
run: {days: 2}
traffic: {trains_per_day: 38, wagons_per_train: 50, destinations: 9}
receiving_park: {tracks: 6, inspection_crews: 2}
hump: {locomotives: 1, approach_min: 11}
sorting_park: {tracks: 11, length_m: 780, assignment: flexible}
forming: {locomotives: 1, wagons_per_train: 50, forming_min: 8, transfer_min: 22}
departure_park: {tracks: 3, inspection_crews: 1, inspection_min: 30}";
    let scratch = Scratch::new();
    let file = scratch.write("yard.yaml", keys);
    let passed = |setting: &str| json(&["run", &file], &[setting]).mean("yard_capacity_wagons_per_day");
    let others = ["forming.locomotives=2", "hump.locomotives=2", "sorting_park.tracks=22"].map(passed);
    let longer = passed("sorting_park.length_m=1560");
    assert!(others.iter().all(|other| *other < longer), "{others:?} {longer}");
    assert_eq!(json(&["run", &file], &[])["limited_by"], "sorting_tracks");
}

#[test]
fn a_relief_that_a_later_one_makes_needless_is_not_asked_for() {
    // The crew, the hump and the tail each take 30 min a train, so short tracks seem to be the limit at first.
    let keys = "format: 1
rolling: norms
run: {days: 30}
traffic: {trains_per_day: 40, wagons_per_train: 48, destinations: 11, no_hump_train_share: 0}
receiving_park: {tracks: 6, inspection_crews: 1, inspection_min: 30}
hump: {locomotives: 1, approach_min: 18, push_min: 3, humping_min: 9, trimming: {per_train_min: 0}}
sorting_park: {tracks: 14, length_m: 780}
forming: {locomotives: 1, wagons_per_train: 48, forming_min: 5, transfer_min: 25}";
    let scratch = Scratch::new();
    let file = scratch.write("yard.yaml", keys);
    for seed in ["run.seed=1", "run.seed=3"] {
        let advice = &json(&["capacity", &file, "--locomotives", "1", "--traffic", "40"], &[seed])["with_recommended"];
        assert_eq!(advice["also_needs"], serde_json::json!({"hump.locomotives": 2.0}));
        assert_eq!(advice["enough"], true);
    }
}

#[test]
fn the_summary_shows_the_traffic_that_was_asked_for() {
    let summary = printed(&["capacity", NORMS, "--locomotives", "1", "--traffic", "17.3"], &[SHORT]);
    assert!(summary.contains(" 17.3 "), "{summary}");
}
