//! The yard against queueing theory.

use humpyard::Estimate;

use crate::support::*;

/// With room for everything, so that only the queue under test forms.
const AMPLE: [&str; 4] = [
    "run={days: 400, replications: 12, saturated_trains: 12}",
    "receiving_park.tracks=200",
    "sorting_park.length_m=5000",
    "forming.locomotives=20",
];

#[track_caller]
fn assert_agrees(estimate: Estimate, expected: f64) {
    let ci95 = estimate.ci95.unwrap();
    assert!(ci95 < 0.05 * expected, "the run is too short to tell: ± {ci95}");
    assert_near(estimate.mean, expected, 1.5 * ci95);
}

#[test]
fn one_locomotive_repeats_a_25_minute_cycle() {
    assert_near(run(NORMS, &[SHORT, "hump.locomotives=1"]).mean("hump_interval_min"), 25.0, 1e-9);
}

#[test]
fn two_locomotives_repeat_a_44_minute_cycle() {
    let result = json(&["run", NORMS], &[]);
    assert_near(result.mean("hump_interval_min"), 44.0 / 3.0, 1e-9);
    assert_near(result.mean("hump_load"), 60.0 * 44.0 / 3.0 / 1440.0, 1e-9);
    assert!(result["overloaded"] == false && items(&result["warnings"]).is_empty());
}

#[test]
fn one_locomotive_gives_the_pollaczek_khinchine_wait() {
    let hump = "hump={locomotives: 1, humping_min: {mean: 10, cv: 0.5}, trimming: {per_train_min: 0}}";
    let result =
        run(NORMS, &[&AMPLE[..], &[hump, "traffic.trains_per_day=48", "receiving_park.inspection_min=0"]].concat());
    let (rate, mean_min, variance) = (48.0 / 1440.0, 21.0_f64, 25.0);
    assert_agrees(
        result.metrics["wait_for_locomotive_min"],
        rate * (variance + mean_min.powi(2)) / (2.0 * (1.0 - rate * mean_min)),
    );
    assert_agrees(result.metrics["hump_locomotive_utilisation"], rate * mean_min);
}

#[test]
fn two_crews_give_the_erlang_c_wait() {
    let result = run(NORMS, &[&AMPLE[..], &["receiving_park.inspection_min={mean: 30, cv: 1}"]].concat());
    let load: f64 = 60.0 / 1440.0 * 30.0 / 2.0;
    assert_agrees(
        result.metrics["wait_for_inspection_min"],
        2.0 * load.powi(2) / (1.0 + load) * 30.0 / (2.0 * (1.0 - load)),
    );
    assert_agrees(result.metrics["crew_load"], load);
}

#[test]
fn a_destination_holds_half_a_train_less_half_a_wagon() {
    let result = run(NORMS, &AMPLE);
    assert_agrees(result.metrics["stock_wagons_per_destination"], 27.0);
    assert_agrees(result.metrics["accumulation_h"], 20.0 * 27.0 / (3300.0 / 24.0));
    assert_agrees(result.metrics["accumulation_parameter"], 24.0 * 27.0 / 55.0);
}

#[test]
fn littles_law_holds_in_both_parks() {
    let (mut counted, mut expected) = ([0.0; 2], [0.0; 2]);
    for seed in 1..=16 {
        let result = json(&["run", NORMS], &[&format!("run={{seed: {seed}, replications: 1}}"), AMPLE[2]]);
        let readings = items(&result["occupancy"]);
        for (sum, gauge) in counted.iter_mut().zip(["trains_on_receiving_tracks", "wagons_on_sorting_tracks"]) {
            *sum += readings.iter().map(|reading| number(&reading[gauge])).sum::<f64>() / readings.len() as f64;
        }
        expected[0] += result.mean("trains_per_day") / 1440.0 * result.mean("receiving_dwell_min");
        // A wagon takes room on its track from the start of its humping to the end of forming.
        expected[1] += result.mean("wagons_per_day") / 1440.0
            * (10.0 + 60.0 * result.mean("accumulation_h") + result.mean("wait_for_forming_min") + 6.4);
    }
    assert_near(counted[0] / expected[0], 1.0, 0.04);
    assert_near(counted[1] / expected[1], 1.0, 0.01);
}
