//! `fill` against the published grids, the observed couplings, and the reference integrator.

use humpyard::{FillResult, Scenario};
use rayon::prelude::*;

use crate::support::*;

fn fill(scenario: &str, cuts: u64, set: &[&str]) -> FillResult {
    Scenario::load(scenario, set).unwrap().fill(cuts).unwrap()
}

fn cell(kind: &str, gradient: f64, per_m: f64) -> String {
    format!("sorting_park={{gradient_permille: {gradient}, point_retarders: {{kind: {kind}, per_m: {per_m}}}}}")
}

fn published_errors(kind: &str) -> Vec<f64> {
    let error = |row: &Row| {
        let result =
            fill("published-track", 10_000, &[&cell(kind, row.number("gradient_permille"), row.number("per_m"))]);
        (result.metrics["safe_coupling_share"].mean - row.number("up_to_1_4") / 10_000.0).abs()
    };
    table(format!("tests/reference/filling/{kind}s.expected.csv")).iter().map(error).collect()
}

#[test]
fn the_calibrated_track_gives_the_published_safe_shares() {
    for (kind, cells, mean_within) in [("retarder", 77, 0.05), ("booster", 8, 0.08)] {
        let errors = published_errors(kind);
        assert_eq!(errors.len(), cells);
        assert!(
            errors.iter().sum::<f64>() / cells as f64 <= mean_within && errors.iter().all(|error| *error <= 0.15),
            "{errors:?}"
        );
    }
}

#[test]
fn the_calibrated_track_gives_the_published_trimming_times() {
    let error = |row: &Row| {
        let cell = cell("retarder", row.number("gradient_permille"), row.number("per_m"));
        let result =
            run("published-track", &[&cell, "run={days: 10, warm_up_days: 2, replications: 1, saturated_trains: 12}"]);
        (result.mean("trimming_min_per_train") / row.number("trimming_min_per_train") - 1.0).abs()
    };
    let errors: Vec<f64> =
        table("tests/reference/filling/trimming.expected.csv").iter().step_by(4).map(error).collect();
    assert!(errors.iter().sum::<f64>() <= 0.15 * errors.len() as f64, "{errors:?}");
}

#[test]
#[ignore = "slow"]
fn averaged_agrees_with_axle_over_gradients_and_densities() {
    let grid = ["retarder", "booster"].into_iter().flat_map(|kind| {
        [0.6, 1.5, 2.5, 3.5]
            .into_iter()
            .flat_map(move |gradient| [0.0, 0.1, 0.3, 1.0].map(|per_m| cell(kind, gradient, per_m)))
    });
    grid.collect::<Vec<_>>().par_iter().for_each(|cell| {
        let safe = |integrator: &str| {
            fill(TRACK, 2500, &[cell, &format!("sorting_park.integrator={integrator}"),
            "run.replications=1"]).metrics["safe_coupling_share"].mean
        };
        let (averaged, axle) = (safe("averaged"), safe("axle"));
        assert!((averaged - axle).abs() <= 0.02, "{cell}: {averaged} against {axle}");
    });
}

#[test]
fn aimed_braking_cannot_be_told_from_the_observed_couplings() {
    let observed: Vec<f64> = table("tests/reference/filling/observed-coupling-speeds.csv")
        .iter()
        .map(|row| row.number("speed_m_s"))
        .collect();
    let result = json(&["fill", "reference"], &[]);
    let counts: Vec<f64> = items(&result["couplings"]["histogram"]).iter().map(number).collect();
    let (simulated, seen) = (counts.iter().sum::<f64>(), observed.len() as f64);
    // Mann and Whitney's U: the pairs in which the simulated speed is the lower. Observations lie on the bins' edges.
    let lower: f64 = observed.iter().map(|speed| counts[..(speed * 10.0).round() as usize].iter().sum::<f64>()).sum();
    let z = (lower - simulated * seen / 2.0) / (simulated * seen * (simulated + seen + 1.0) / 12.0).sqrt();
    assert!(z.abs() < 1.96, "z = {z}");
    let mean = result.mean("coupling_speed_m_s");
    let variance =
        counts.iter().enumerate().map(|(bin, count)| count * (0.1 * bin as f64 + 0.05 - mean).powi(2)).sum::<f64>()
            / simulated;
    assert_near(mean, 1.39, 0.03);
    assert_near(variance.sqrt(), 0.42, 0.03);
}

#[test]
fn every_corner_of_the_flagships_doubts_about_the_control_fits_the_observed_couplings() {
    let flagship = printed(&["catalogue", "flagship"], &[]);
    let ends = |key: &str| {
        let range = flagship.split(&format!("park_retarder.{key}: {{min: ")).nth(1).unwrap().split('}').next().unwrap();
        range.split(", max: ").map(|end| format!("sorting_park.park_retarder.{key}={end}")).collect::<Vec<_>>()
    };
    let ranges = ["exit_sd_m_s", "rollability_sd_n_kn", "wind_sd_m_s"].map(ends);
    for corner in 0..8 {
        let set: Vec<&str> = (0..3).map(|key| ranges[key][corner >> key & 1].as_str()).collect();
        let result = json(&["fill", "--cuts", "3000"], &set);
        let (counts, mean) = (items(&result["couplings"]["histogram"]), result.mean("coupling_speed_m_s"));
        let squares =
            counts.iter().enumerate().map(|(bin, count)| number(count) * (0.1 * bin as f64 + 0.05 - mean).powi(2));
        let deviation = (squares.sum::<f64>() / counts.iter().map(number).sum::<f64>()).sqrt();
        // The 95% bootstrap intervals of the 80 observations.
        assert!((1.30..=1.48).contains(&mean) && (0.31..=0.54).contains(&deviation), "{set:?}: {mean} {deviation}");
    }
}

#[test]
fn each_piece_of_track_equipment_has_its_effect() {
    let cases = [
        ("sorting_park.second_position={at_m: 250}", "window_m_per_wagon", -1.0),
        ("sorting_park.skates={attended_share: 1}", "damaged_per_1000", -1.0),
        ("sorting_park.push_through=no", "window_m_per_wagon", 1.0),
        ("sorting_park.park_retarder.reach_m=800", "window_m_per_wagon", -1.0),
        ("sorting_park.park_retarder.exit_sd_m_s=0.5", "damaged_per_1000", 1.0),
        ("sorting_park.park_retarder.rollability_sd_n_kn=0.6", "damaged_per_1000", 1.0),
        ("sorting_park.park_retarder.free_length_sd_m=100", "damaged_per_1000", 1.0),
        ("sorting_park.park_retarder.wind_sd_m_s=3", "damaged_per_1000", 1.0),
        ("sorting_park.park_retarder.control=fixed", "window_share", 1.0),
        ("sorting_park.point_retarders.zones=[{at_m: 0, length_m: 900, count: 300}]", "damaged_per_1000", -1.0),
        (
            "sorting_park.point_retarders.zones=[{at_m: 300, length_m: 20, count: 60, kind: holder}]",
            "window_share",
            1.0,
        ),
        ("sorting_park.profile=[{length_m: 900, gradient_permille: 1.5}]", "window_m_per_wagon", -1.0),
        ("traffic.runners=[very_bad]", "window_m_per_wagon", 1.0),
        ("damage.scale=1", "damaged_per_1000", 1.0),
    ];
    let plain = fill("reference", 5000, &[]);
    for (setting, metric, sign) in cases {
        let (before, after) = (plain.metrics[metric].mean, fill("reference", 5000, &[setting]).metrics[metric].mean);
        assert!(sign * (after - before) > 0.1 * before, "{setting}: {metric} went from {before} to {after}");
    }
}

#[test]
fn the_example_track_fills_as_it_is() {
    let result = json(&["fill", TRACK, "--cuts", "2000"], &[]);
    let couplings: f64 = items(&result["couplings"]["bands"]).iter().map(number).sum();
    assert_near(couplings / 4000.0, 1.0 - result.mean("window_share"), 1e-12);
    assert_eq!(result["warnings"], serde_json::json!([]));
}

#[test]
fn long_groups_that_creep_off_a_steep_zone_end_where_axles_take_them() {
    let park = "sorting_park={length_m: 1100, gradient_permille: 3, point_retarders: {per_m: 0.5}}";
    let [averaged, axle] = ["averaged", "axle"].map(|method| {
        json(
            &["fill", NORMS, "--cuts", "4000"],
            &[park, "rolling=sorting_tracks", "run.replications=2", &format!("sorting_park.integrator={method}")],
        )
    });
    assert_near(averaged.mean("window_m_per_wagon") / axle.mean("window_m_per_wagon"), 1.0, 0.03);
    assert_near(averaged.mean("trimmings_per_1000_cuts"), axle.mean("trimmings_per_1000_cuts"), 1.0);
}

#[test]
fn a_full_train_on_a_steep_track_needs_holders_under_it() {
    const STEEP: &str = "sorting_park.profile=[{length_m: 900, gradient_permille: 4}]";
    let holding = |command: &[&str], set: &[&str]| {
        let result = json(command, &[&[SHORT], set].concat());
        assert_eq!(result.mean("holders_needed"), number(&result["holders_needed"]));
        (number(&result["holders_needed"]), items(&result["warning_codes"]).contains(&"holders_missing".into()))
    };
    let filled = |set: &[&str]| holding(&["fill", "--cuts", "10"], set);
    let zone = |at_m: u32, count: u32| {
        format!("sorting_park.point_retarders.zones=[{{at_m: {at_m}, length_m: 110, count: {count}, kind: holder}}]")
    };
    // 55 × 80 t × 9.81 × (4 − 1.23) N/kN, over 285 N a holder.
    assert_eq!((filled(&[]), filled(&[STEEP])), ((0.0, false), (420.0, true)));
    assert_eq!(holding(&["run"], &[STEEP]), (420.0, true));
    assert_eq!(filled(&[STEEP, "forming.train_mass_t=2400"]).0, 229.0);
    assert!(!filled(&[STEEP, &zone(790, 420)]).1 && filled(&[STEEP, &zone(790, 419)]).1);
    // The train's rear is 134 m from the retarder, and holders that are out of order hold nothing.
    assert!(filled(&[STEEP, &zone(0, 420)]).1);
    assert!(filled(&[STEEP, &zone(790, 420), "sorting_park.point_retarders.failed_share=0.1"]).1);
}
