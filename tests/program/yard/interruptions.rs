//! Each interruption costs what arithmetic says, in a yard whose one locomotive takes 25 min a train.

use crate::support::*;

const UNINTERRUPTED: f64 = 1440.0 / 25.0 * 55.0;
const BREAKS: &str = "interruptions.breaks=[{at: '08:00', duration_min: 40}, {at: '23:50', duration_min: 50}]";
const CONFLICTS: &str = "interruptions.route_conflicts={share: 0.25, delay_min: 4}";
const FAILURES: &str = "interruptions.failures={mean_between_h: 5, repair_min: {mean: 24, cv: 0.5}}";

fn with(set: &[&str]) -> humpyard::RunResult {
    let result = run(NORMS, &[&["hump.locomotives=1", "run={days: 1, saturated_trains: 3000}"], set].concat());
    assert_near(result.mean("hump_interval_min"), 25.0, 1e-9);
    result
}

#[track_caller]
fn assert_leaves(setting: &str, share: f64) {
    assert_near(with(&[setting]).mean("capacity_wagons_per_day") / UNINTERRUPTED, share, 0.004);
}

#[test]
fn breaks_take_their_minutes_from_the_day() {
    assert_leaves(BREAKS, 1350.0 / 1440.0);
}

#[test]
fn servicing_takes_its_minutes_from_the_locomotive() {
    assert_leaves("interruptions.servicing={every_h: 12, duration_min: 60}", 11.0 / 12.0);
}

#[test]
fn route_conflicts_lengthen_their_share_of_cycles() {
    assert_leaves(CONFLICTS, 25.0 / 26.0);
}

#[test]
fn failures_leave_the_share_of_time_between_them() {
    assert_leaves(FAILURES, 300.0 / 324.0);
}

#[test]
fn failed_uncouplings_lengthen_the_humping_by_the_cut() {
    let result = with(&["interruptions.failed_uncouplings={share: 0.02, delay_min: 2}", "traffic.runners=[good]"]);
    assert_near(result.mean("capacity_wagons_per_day") / UNINTERRUPTED, 25.0 / (25.0 + 55.0 * 0.02 * 2.0), 0.004);
}

#[test]
fn with_matching_settings_the_capacity_is_the_handbooks() {
    let handbook = "handbook={route_conflict_factor: 0.9615, resorting_factor: 1, failure_factor: 0.08, local_wagons: 0, fixed_min: 90}";
    let result = with(&[BREAKS, CONFLICTS, FAILURES, handbook]);
    assert_near(result.mean("handbook_capacity_wagons_per_day"), 0.9615 * 1350.0 * 55.0 / (25.0 * 1.08), 1e-6);
    assert_near(result.mean("capacity_wagons_per_day") / result.mean("handbook_capacity_wagons_per_day"), 1.0, 0.03);
}

#[test]
fn the_shares_of_each_resources_time_add_up_to_one() {
    // A hump that is never idle, and often waits for room through breaks and failures that overlap.
    let stops =
        "interruptions={breaks: [{at: '06:00', duration_min: 300}], failures: {mean_between_h: 2, repair_min: 60}}";
    let result = json(
        &["run", NORMS],
        &[SHORT, stops, "sorting_park={tracks: 20, length_m: 800}", "forming={locomotives: 1, transfer_min: 60}"],
    );
    for resource in items(&result["resources"]) {
        assert_near(resource["share_by_activity"].as_object().unwrap().values().map(number).sum(), 1.0, 1e-9);
    }
    assert!(number(&result["resources"][3]["share_by_activity"]["wait_for_room"]) > 0.1);
}
