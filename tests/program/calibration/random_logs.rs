//! `calibrate` on random made-up stations, whose logs are kept as stations keep them.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use super::fitting::{setting, write_log};
use super::made_log::{Station, rows};
use crate::support::*;

fn station(stream: &mut impl RngExt) -> Station {
    let trains_per_trimming = stream.random_range(1..=4);
    let trimming_min = if stream.random_bool(0.5) { stream.random_range(2.0..5.0) } else { 0.0 };
    let mut minutes = [12.0..25.0, 6.0..11.0, 8.0..14.0, 1.0..3.0, 0.0..1.0].map(|range| stream.random_range(range));
    minutes[4] = trimming_min * trains_per_trimming as f64;
    let station = Station {
        minutes,
        trains_per_trimming,
        crews: stream.random_range(2..=4),
        cvs: [0.1..0.35, 0.05..0.3, 0.05..0.25, 0.5..1.0, 0.1..0.4].map(|range| stream.random_range(range)),
        is_lognormal: stream.random_bool(0.5),
        rhythm: [(0.4, 0.7), (0.25, 0.4)]
            .map(|(share, most)| f64::from(stream.random_bool(share)) * stream.random_range(0.2..most)),
        ..Station::new(1.0, stream.random_range(1..=2))
    };
    let slowest_min = station.interval_min().max(station.minutes[0] / station.crews as f64);
    Station { trains_per_day: stream.random_range(0.4..0.7) * 1440.0 / slowest_min, ..station }
}

/// What is wrong with the calibration on one log, if anything.
fn miss(case: u32) -> Option<String> {
    let (scratch, mut stream) = (Scratch::new(), rand_pcg::Pcg64::seed_from_u64(case.into()));
    let (station, step_min) = (station(&mut stream), [1.0, 1.0, 5.0, 5.0, 10.0][stream.random_range(0..5)]);
    let (mut trains, is_rounded_down) =
        (station.trains(stream.random_range(28..=42).into(), case.into()), stream.random_bool(0.5));
    for time in trains.iter_mut().flat_map(|train| &mut train.1) {
        *time = step_min * (*time / step_min + if is_rounded_down { 0.0 } else { 0.5 }).floor();
    }
    let mut rows = rows(&trains);
    if stream.random_bool(0.3) {
        let marked = |(number, row): (usize, &Vec<String>)| {
            let transit = [&[format!("T{number}")], &row[1..5], &["".into(), "".into(), "yes".into()]].concat();
            let own = [&row[..], &[if number == 0 { "transit" } else { "no" }.into()]].concat();
            [own].into_iter().chain((number % 4 == 1).then_some(transit))
        };
        rows = rows.iter().enumerate().flat_map(marked).collect();
    }
    let Station { locomotives, crews, .. } = station;
    let yard = format!(
        "format: 1\nrolling: norms\nrun: {{days: 140, replications: 6, saturated_trains: 500}}\nhump: {{locomotives: {locomotives}}}
receiving_park: {{tracks: 16, inspection_crews: {crews}}}\nsorting_park: {{length_m: 1500}}\nforming: {{locomotives: 6}}"
    );
    let result = json(&["calibrate", &scratch.write("yard.yaml", yard), "--records", &write_log(&scratch, &rows)], &[]);
    for count in ["hump.locomotives", "receiving_park.inspection_crews"] {
        assert!(setting(&result, count).is_null(), "case {case} changes {count}");
    }
    let interval = result.mean("hump_interval_min") / station.interval_min() - 1.0;
    let dwell = (result.mean("receiving_dwell_min") + result.mean("held_at_signal_min")) / station.dwell_min() - 1.0;
    let trimming = setting(&result, "hump.trimming.per_train_min");
    println!(
        "{case} {interval:.3} {dwell:.3} {} step {step_min} {trimming} {} {station:.2?}",
        result["agrees"], result["warning_codes"]
    );
    let is_right = result["agrees"] == true && interval.abs() <= 0.04 && dwell.abs() <= 0.1;
    (!is_right).then(|| format!("case {case}: interval {interval:+.3}, dwell {dwell:+.3}, {}", result["differences"]))
}

#[test]
fn nine_in_ten_agree_and_none_changes_a_stated_count() {
    let misses: Vec<String> = (0..cases(3)).into_par_iter().filter_map(miss).collect();
    println!("{misses:#?}");
    assert!(misses.len() <= cases(3).div_ceil(10) as usize, "{misses:#?}");
}
