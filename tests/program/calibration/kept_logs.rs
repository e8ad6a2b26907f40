//! Logs as stations keep them: rounded, with transit and outbound trains, a rhythm, or two clocks.

use rand::{RngExt, SeedableRng};
use serde_json::Value;

use super::fitting::{calibrated, dwell_min, setting, write_log};
use super::made_log::{Station, Train, rows, stamp};
use crate::support::*;

const QUICK: &str = "run={days: 30, replications: 2, saturated_trains: 300}";

fn warns(result: &Value, code: &str) -> bool {
    items(&result["warning_codes"]).contains(&code.into())
}

/// One locomotive, no trimming, and an approach that is well skewed.
fn plain_station() -> Station {
    let cvs = [0.2, 0.3, 0.15, 0.8, 0.2];
    Station { minutes: [20.0, 9.0, 10.5, 2.0, 0.0], cvs, is_lognormal: true, ..Station::new(42.0, 1) }
}

#[test]
#[ignore = "slow"]
fn a_plain_log_gets_no_second_locomotive_and_no_trimming_even_if_it_is_rounded() {
    for step_min in [1.0, 5.0] {
        let rounded = |(wagons, times): Train| (wagons, times.map(|time| step_min * (time / step_min).round()));
        let trains = Vec::from_iter(plain_station().trains(21.0, 2).into_iter().map(rounded));
        let result = calibrated(&Scratch::new(), &rows(&trains), &[QUICK]);
        assert!(result["agrees"] == true && setting(&result, "hump.locomotives").is_null(), "{result}");
        assert!(
            setting(&result, "hump.trimming.per_train_min") == 0.0 && setting(&result, "traffic.by_hour").is_null()
        );
        assert_near(result.mean("hump_interval_min"), 19.5, 0.04 * 19.5);
    }
}

#[test]
#[ignore = "slow"]
fn a_stated_count_is_kept_and_a_poor_fit_warns_in_every_later_result() {
    let (scratch, rows) = (Scratch::new(), rows(&Station::new(56.0, 2).trains(12.0, 4)));
    let result = calibrated(&scratch, &rows, &[QUICK, "hump.locomotives=1", "receiving_park.inspection_crews=1"]);
    assert!(result["agrees"] == false && result["differences"].to_string().contains("`hump.locomotives: 2`"));
    assert!(
        setting(&result, "hump.locomotives").is_null() && setting(&result, "receiving_park.inspection_crews").is_null()
    );
    assert!(warns(&result, "other_crews"));

    let written = scratch.path("out/calibrated.yaml");
    let child = scratch.write("child.yaml", "format: 1\nextends: out/calibrated.yaml\ntraffic: {trains_per_day: 9}");
    let study = scratch.write("study.yaml", "format: 1\nscenario: child.yaml\nvary: {hump.push_km_h: [8, 9]}");
    for words in [
        &["validate", &written][..],
        &["run", &child],
        &["fill", &child, "--cuts", "5"],
        &["study", &study, "--out", &scratch.path("study")],
    ] {
        assert!(printed(&[words, &["--json"]].concat(), &[]).contains("\"poor_fit\""), "{words:?}");
    }
    let mended = ["hump.locomotives=2", "receiving_park.inspection_crews=2"];
    let again =
        json(&["calibrate", &written, "--records", &scratch.path("log.csv"), "--out", &scratch.path("again")], &mended);
    assert!(again["agrees"] == true && !warns(&again, "poor_fit"), "{again}");
    assert!(!printed(&["validate", &scratch.path("again/calibrated.yaml"), "--json"], &[]).contains("\"poor_fit\""));
}

#[test]
#[ignore = "slow"]
fn transit_trains_are_not_humped() {
    let (scratch, trains) = (Scratch::new(), plain_station().trains(12.0, 3));
    let mut all = rows(&trains);
    let through = |row: &Vec<String>| [&[format!("T{}", row[0])], &row[1..5], &["".into(), "".into()]].concat();
    let through: Vec<_> = all[1..].iter().step_by(4).map(through).collect();
    let (humped, share) = (all.len(), through.len() as f64 / trains.len() as f64);
    all.extend(through);
    all[1..].sort_by_key(|row| [&row[2][3..5], &row[2][..2], &row[2][11..]].concat());
    assert!(warns(&calibrated(&scratch, &all, &[QUICK]), "never_humped") && all.len() > humped);
    for (number, row) in all.iter_mut().enumerate() {
        row.push(
            if number == 0 {
                "Транзит"
            } else if row[0].starts_with('T') {
                "да"
            } else {
                ""
            }
            .into(),
        );
    }
    let result = calibrated(&scratch, &all, &[QUICK, "departure_park={tracks: 8, inspection_crews: 4}"]);
    let trains_per_day = number(setting(&result, "traffic.trains_per_day"));
    assert_near(trains_per_day, trains.len() as f64 / 12.0, 0.5);
    assert_near(number(setting(&result, "traffic.transit.trains_per_day")), share * trains_per_day, 0.05);
    assert!(result["agrees"] == true && items(&result["left_out"]).is_empty());
}

#[test]
#[ignore = "slow"]
fn a_rhythm_is_written_and_gives_the_logs_waits() {
    let (scratch, station) = (Scratch::new(), Station { rhythm: [0.7, 0.4], ..Station::new(38.0, 1) });
    let result = calibrated(&scratch, &rows(&station.trains(56.0, 1)), &[]);
    let weight = |key: &str, index: usize| number(&setting(&result, key)[index]);
    // The peak is at 06:00, and a weekday has 1 / (1 − 0.4 × 2/7) of the mean.
    assert_near(weight("traffic.by_hour", 5), 1.7, 0.15);
    assert_near(weight("traffic.by_hour", 17), 0.3, 0.15);
    assert_near(weight("traffic.by_weekday", 2), 1.13, 0.12);
    assert_near(weight("traffic.by_weekday", 6), 0.68, 0.12);
    assert_eq!(result["agrees"], true, "{}", result["differences"]);
    assert_near(dwell_min(&scratch, 38.0) / station.dwell_min(), 1.0, 0.1);
}

#[test]
#[ignore = "slow"]
fn arrivals_that_drawn_ones_cannot_imitate_are_a_poor_fit() {
    // Five days of heavy traffic and five of light take turns, which is neither a daily nor a weekly rhythm.
    let spell = |number: u32| {
        let trains = Station::new([54.0, 18.0][number as usize % 2], 1).trains(4.8, number.into());
        trains.into_iter().map(move |(wagons, times)| (wagons, times.map(|time| time + 7200.0 * f64::from(number))))
    };
    let result = calibrated(&Scratch::new(), &rows(&Vec::from_iter((0..12).flat_map(spell))), &[QUICK]);
    let verdict =
        |name: &str| &items(&result["comparison"]).iter().find(|own| own["quantity"] == name).unwrap()["verdict"];
    assert!(verdict("to_humping_end") != "differs" && verdict("with_drawn_arrivals") == "differs", "{result}");
    assert_eq!(result["agrees"], false);
}

#[test]
#[ignore = "slow"]
fn columns_on_two_clocks_give_the_same_log() {
    let (scratch, trains) = (Scratch::new(), plain_station().trains(6.0, 1));
    let hash = |rows: &[Vec<String>]| {
        json(&["calibrate", "station", "--records", &write_log(&scratch, rows)], &[SHORT, "rolling=norms"])["input_hash"].take()
    };
    let (plain, mut offset) = (rows(&trains), rows(&trains));
    for (row, (_, times)) in offset[1..].iter_mut().zip(&trains) {
        row[2] = stamp(times[0] - 120.0) + "Z";
        row[3..].iter_mut().for_each(|cell| *cell += "+02:00");
    }
    assert_eq!(hash(&offset), hash(&plain));
}

#[test]
#[ignore = "slow"]
fn outbound_trains_give_the_departure_parks_times() {
    let (scratch, mut stream) = (Scratch::new(), rand_pcg::Pcg64::seed_from_u64(1));
    let mut outbound = |mean_min: f64| -> Vec<Vec<String>> {
        let mut row = |number: u32| {
            let formed = 40.0 * f64::from(number);
            vec![(5001 + number).to_string(), stamp(formed), stamp(formed + mean_min * stream.random_range(0.6..1.4))]
        };
        (0..420).map(&mut row).collect()
    };
    let mut all = rows(&plain_station().trains(12.0, 3));
    all.iter_mut().for_each(|row| row.extend(["".into(), "".into()]));
    all[0].splice(7.., ["Конец формирования".into(), "Отправление".into()]);
    all.extend(outbound(110.0).into_iter().map(|row| [&row[..1], &vec![String::new(); 6], &row[1..]].concat()));
    let result = calibrated(&scratch, &all, &[QUICK]);
    let compared = items(&result["comparison"]).iter().find(|own| own["quantity"] == "to_departure").unwrap();
    assert!(result["agrees"] == true && items(&result["left_out"]).is_empty(), "{result}");
    assert_near(number(&compared["simulated"]["mean"]), 110.0, 4.0);

    // A log of its own, of a park that is quicker than the scenario's inspection alone.
    let header = vec!["train".into(), "forming_end".into(), "departure".into()];
    let log = write_log(&scratch, &[vec![header], outbound(35.0)].concat());
    let result = json(
        &["calibrate", "station", "--records", &log],
        &[QUICK, "rolling=norms", "departure_park={inspection_min: 60}"],
    );
    assert!(result["agrees"] == true && setting(&result, "departure_park.locomotive_wait_min") == 0, "{result}");
    assert_near(number(&result["comparison"][0]["simulated"]["mean"]), 35.0, 2.0);
}

#[test]
#[ignore = "slow"]
fn a_log_that_stops_keeping_its_humpings_is_still_tested_on_unseen_days() {
    let (trains, scratch) = (plain_station().trains(18.0, 5), Scratch::new());
    let mut rows = rows(&trains);
    for (row, _) in rows[1..].iter_mut().zip(&trains).filter(|(_, train)| train.1[0] >= 12.0 * 1440.0) {
        row[5..].iter_mut().for_each(String::clear);
    }
    let result = calibrated(&scratch, &rows, &[QUICK]);
    assert!(result["fitted_days"] == 8 && result["comparison"].to_string().contains("to_humping_end"), "{result}");
    rows.iter_mut().for_each(|row| _ = row.remove(5));
    assert!(warns(&calibrated(&scratch, &rows, &[QUICK]), "locomotives_unchecked"));
}
