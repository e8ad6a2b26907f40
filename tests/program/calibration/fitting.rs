//! `calibrate` on logs from a station whose settings it is not told.

use serde_json::Value;

use super::made_log::{Station, rows, stamp};
use crate::support::*;

const YARD: &str = "format: 1\nrolling: norms\nrun: {days: 150, replications: 4, saturated_trains: 300}\nreceiving_park: {tracks: 12}\nforming: {locomotives: 3}";

pub fn write_log(scratch: &Scratch, rows: &[Vec<String>]) -> String {
    scratch.write("log.csv", rows.iter().map(|row| row.join(";") + "\n").collect::<String>())
}

pub fn calibrated(scratch: &Scratch, rows: &[Vec<String>], set: &[&str]) -> Value {
    json(
        &[
            "calibrate",
            &scratch.write("yard.yaml", YARD),
            "--records",
            &write_log(scratch, rows),
            "--out",
            &scratch.path("out"),
        ],
        set,
    )
}

/// Null for a key that the calibration left alone.
pub fn setting<'a>(result: &'a Value, key: &str) -> &'a Value {
    items(&result["settings"]).iter().find(|own| own["key"] == key).map_or(&Value::Null, |own| &own["value"])
}

pub fn dwell_min(scratch: &Scratch, trains_per_day: f64) -> f64 {
    let result = run(&scratch.path("out/calibrated.yaml"), &[&format!("traffic.trains_per_day={trains_per_day}")]);
    result.mean("receiving_dwell_min") + result.mean("held_at_signal_min")
}

#[test]
#[ignore = "slow"]
fn the_hump_interval_and_the_dwell_are_found_for_light_and_heavy_load() {
    for (seed, (trains_per_day, locomotives)) in
        (0..cases(1)).flat_map(|seed| [(20.0, 1), (41.0, 1), (28.0, 2), (56.0, 2)].map(|own| (seed, own)))
    {
        let (scratch, station) = (Scratch::new(), Station::new(trains_per_day, locomotives));
        // The scenario states no locomotives, so the log decides.
        let result = calibrated(&scratch, &rows(&station.trains(36.0, seed.into())), &[]);
        assert_near(result.mean("hump_interval_min") / station.interval_min(), 1.0, 0.03);
        assert_eq!(result["agrees"], true, "{}", result["differences"]);
        for trains_per_day in [trains_per_day, 1.2 * trains_per_day] {
            assert_near(
                dwell_min(&scratch, trains_per_day) / Station { trains_per_day, ..station }.dwell_min(),
                1.0,
                0.1,
            );
        }
    }
}

#[test]
#[ignore = "slow"]
fn logs_with_fewer_columns_or_clock_times_alone_give_the_same_interval() {
    for (locomotives, dropped) in [(1, &[3, 4][..]), (2, &[3, 5]), (1, &[6]), (2, &[])] {
        let (scratch, station) = (Scratch::new(), Station::new(15.0 + 20.0 * locomotives as f64, locomotives));
        let mut rows = rows(&station.trains(30.0, 7));
        rows.iter_mut().for_each(|row| dropped.iter().rev().for_each(|column| _ = row.remove(*column)));
        rows[1..]
            .iter_mut()
            .flat_map(|row| &mut row[2..])
            .filter(|_| dropped.len() < 2)
            .for_each(|cell| *cell = cell[11..].to_owned());
        let result = calibrated(&scratch, &rows, &[&format!("hump.locomotives={locomotives}")]);
        assert_near(result.mean("hump_interval_min") / station.interval_min(), 1.0, 0.03);
        assert_near(dwell_min(&scratch, station.trains_per_day) / station.dwell_min(), 1.0, 0.1);
        assert!(result["fitted_days"] == 20 && items(&result["left_out"]).is_empty());
    }
}

#[test]
#[ignore = "slow"]
fn a_scenario_with_physics_keeps_it_and_marks_what_was_calibrated() {
    let (scratch, station) = (Scratch::new(), Station::new(35.0, 1));
    let result = calibrated(&scratch, &rows(&station.trains(21.0, 3)), &["rolling=sorting_tracks", SHORT]);
    assert_near(result.mean("hump_interval_min") / station.interval_min(), 1.0, 0.03);
    let file = scratch.path("out/calibrated.yaml");
    let again = json(&["run", &file, "--out", &scratch.path("run")], &["hump.trimming.entry_min=1"]);
    assert!(again.mean("safe_coupling_share") > 0.0 && again["warnings"].to_string().matches("no effect").count() == 0);
    let page = scratch.read("run/report.html");
    let origin = |key: &str| page.split(key).nth(1).unwrap().split("</tr>").next().unwrap().contains(">calibrated<");
    assert!(origin("hump.approach_min") && !origin("hump.trimming.entry_min") && !origin("hump.gap_min"));
}

#[test]
#[ignore = "slow"]
fn an_unstated_break_is_a_poor_fit_and_is_located() {
    let (scratch, station) = (Scratch::new(), Station { has_break: true, ..Station::new(30.0, 1) });
    let rows = rows(&station.trains(30.0, 5));
    let result = calibrated(&scratch, &rows, &[]);
    let differences = result["differences"].to_string();
    assert!(
        result["agrees"] == false && differences.contains("from 13:") && differences.contains("to 15:00"),
        "{differences}"
    );
    assert_eq!(
        calibrated(&scratch, &rows, &["interruptions.breaks=[{at: '13:10', duration_min: 105}]"])["agrees"],
        true
    );
}

#[test]
#[ignore = "slow"]
fn spoiled_rows_are_listed_and_hardly_move_the_result() {
    let (scratch, station) = (Scratch::new(), Station::new(55.0, 2));
    let trains = station.trains(24.0, 11);
    let (mut rows, mut spoiled) = (rows(&trains), Vec::new());
    let clean = calibrated(&scratch, &rows, &["hump.locomotives=2"]);
    for (kind, index) in (10..trains.len()).step_by(20).enumerate().collect::<Vec<_>>().into_iter().rev() {
        let (row, times) = (&mut rows[index + 1], trains[index].1);
        match kind % 6 {
            0 => row.swap(5, 6),
            1 => row[6] = stamp(times[4] + 3.0 * 1440.0),
            2 => row[2] = stamp(times[0] + 365.0 * 1440.0),
            3 => row[4] = "??".into(),
            4 => row[5].clear(),
            _ => rows.insert(index + 1, rows[index + 1].clone()),
        }
        spoiled.push(rows[index + 1][0].clone());
    }
    let result = calibrated(&scratch, &rows, &["hump.locomotives=2"]);
    assert!(items(&result["left_out"]).iter().rev().map(|own| own["train"].as_str().unwrap()).eq(&spoiled));
    assert_near(result.mean("hump_interval_min") / clean.mean("hump_interval_min"), 1.0, 0.01);
    assert_near(result.mean("trains_per_day") / clean.mean("trains_per_day"), 1.0, 0.002);
    assert_eq!(result["agrees"], true, "{}", result["differences"]);
    assert_refused(
        &["calibrate", "reference", "--records", &write_log(&scratch, &rows[..90])],
        &[],
        &["too short", "at least 150 trains"],
    );
}

#[test]
fn measured_coupling_speeds_give_the_aim_and_the_errors() {
    let (scratch, control) = (
        Scratch::new(),
        "sorting_park.park_retarder={aim_speed_m_s: 1.1, exit_sd_m_s: 0.11, rollability_sd_n_kn: 0.1}",
    );
    let truth = json(&["fill", "--cuts", "300", "--seed", "9"], &[control]);
    let bins = items(&truth["couplings"]["histogram"]).iter().zip(0..);
    let speeds: String = bins
        .map(|(count, bin)| format!("{:.2}\n", 3.6 * (0.1 * f64::from(bin) + 0.05)).repeat(number(count) as usize))
        .collect();
    let file = scratch.write("speeds.csv", format!("Швидкість співударяння (км/год)\n{speeds}"));
    let result = json(&["calibrate", "reference", "--records", &file], &[SHORT]);
    let value = |key: &str| {
        number(
            &items(&result["settings"]).iter().find(|own| own["key"].as_str().unwrap().ends_with(key)).unwrap()["value"],
        )
    };
    assert_near(value("aim_speed_m_s"), 1.1, 0.04);
    assert_near(value("exit_sd_m_s"), 0.11, 0.02);
    assert_eq!(result["agrees"], true);
}
