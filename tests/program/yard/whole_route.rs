//! Cuts that roll from the crest.

use crate::support::*;

fn whole(set: &[&str]) -> humpyard::RunResult {
    run(
        "reference",
        &[&["rolling=whole_route", "run={days: 40, warm_up_days: 2, replications: 2, saturated_trains: 120}"], set]
            .concat(),
    )
}

/// On this hump the runners fail to part at each switch before they would meet on their way to it.
const MEDIUM: &str = "medium-0.2.0";

/// The speed from which design runners, sent in turn to the medium hump's first track and another, are misrouted.
fn onset_m_s(other_track: u32, throw_s: f64) -> f64 {
    let scratch = Scratch::new();
    let timetable = scratch
        .write("trains.csv", format!("train,arrival,destination,wagons\n{}", "1,01:00,A,1\n1,01:00,B,1\n".repeat(3)));
    let traffic = format!(
        "traffic={{timetable: '{timetable}', no_hump_train_share: 0, runners: [very_bad, good], destinations: [{{name: A, tracks: [1]}}, {{name: B, tracks: [{other_track}]}}]}}"
    );
    let (mut clean, mut failing) = (1.0, 4.0);
    for _ in 0..9 {
        let speed = (clean + failing) / 2.0;
        let hump = format!(
            "hump={{design: {MEDIUM}, humping_speed_m_s: {speed}, control: {{rollability_sd_n_kn: 0, exit_sd_m_s: 0, switch_throw_s: {throw_s}}}}}"
        );
        let park = "sorting_park={tracks: 24, park_retarder: {control: fixed, exit_speed_m_s: 2, exit_sd_m_s: 0}}";
        let result = whole(&[
            &traffic,
            &hump,
            park,
            "weather={temperature_c: -19.5, wind_m_s: 4, wind_angle_deg: 20}",
            "run={days: 1, replications: 1, saturated_trains: 12}",
        ]);
        if result.mean("misrouted_share") > 0.0 { failing = speed } else { clean = speed }
    }
    failing
}

#[test]
#[ignore = "slow"]
fn misroutes_begin_at_the_speed_that_check_gives() {
    // Like for like: `check` keeps 1 s in hand, so either the switch takes that long or `check` keeps 0.55 s.
    let checked = json(&["check", MEDIUM], &["check.random_cuts=0"]);
    let first = &checked["sections"][0];
    assert_eq!(first["name"], "switch 1");
    assert_near(onset_m_s(24, 1.0), number(&first["max_humping_speed_m_s"]), 0.05);
    for (other_track, switch) in [(24, "switch 1"), (7, "switch 2"), (6, "switch 4"), (2, "switch 8")] {
        // The good runner takes the other track, and is braked for that one.
        let automatic = json(
            &["check", MEDIUM],
            &["check={random_cuts: 0, min_reserve_s: 0.55, braking: automatic}", &format!("track={other_track}")],
        );
        let section = items(&automatic["sections"]).iter().find(|section| section["name"] == switch).unwrap();
        assert_near(onset_m_s(other_track, 0.55), number(&section["max_humping_speed_m_s"]), 0.05);
    }
}

#[test]
fn misroutes_are_rare_at_the_usual_speed_and_rise_with_it() {
    let results = [1.4, 1.9, 2.4, 2.9].map(|speed| whole(&[&format!("hump.humping_speed_m_s={speed}")]));
    assert!(results[0].mean("misrouted_share") < 0.01);
    for pair in results.windows(2) {
        for metric in ["misrouted_share", "catch_ups_per_1000_cuts"] {
            assert!(pair[0].mean(metric) < pair[1].mean(metric), "{metric}");
        }
    }
    assert!(
        results[3].mean("rehumped_share")
            > results[0].mean("rehumped_share") + 0.8 * results[3].mean("misrouted_share")
    );
}

#[test]
fn the_humping_time_follows_from_the_speed() {
    let dwell_min = |speed: &str| {
        whole(&[
            "traffic={arrivals: regular, runners: [good], no_hump_train_share: 0}",
            "hump.trimming={entry_min: 0, push_km_h: 30, return_km_h: 60}",
            speed,
        ])
        .mean("receiving_dwell_min")
    };
    assert_near(
        dwell_min("hump.humping_speed_m_s=1") - dwell_min("hump.humping_speed_m_s=1.6"),
        54.5 * 13.92 * (1.0 - 1.0 / 1.6) / 60.0,
        0.05,
    );
}

#[test]
fn a_variable_speed_is_faster_for_the_same_misroutes() {
    let variable = whole(&["hump.variable_speed={min_m_s: 1.2, max_m_s: 3}"]);
    let fixed = whole(&[&format!("hump.humping_speed_m_s={}", variable.mean("humping_speed_m_s"))]);
    assert!(
        variable.mean("humping_speed_m_s") > 1.7 && variable.mean("misrouted_share") < fixed.mean("misrouted_share")
    );
}

#[test]
fn a_winter_headwind_gives_more_windows_and_trimming_than_a_calm_summer() {
    let (winter, summer) =
        (whole(&["weather={temperature_c: -20, wind_m_s: 7}"]), whole(&["weather={temperature_c: 25}"]));
    for metric in ["window_share", "window_m_per_wagon", "trimming_min_per_train"] {
        assert!(
            winter.mean(metric) > 1.05 * summer.mean(metric),
            "{metric}: {} against {}",
            winter.mean(metric),
            summer.mean(metric)
        );
    }
    assert!(winter.mean("retarder_work_kj_per_wagon") < summer.mean("retarder_work_kj_per_wagon"));
}

#[test]
fn a_park_retarder_cannot_speed_up_a_cut_that_comes_slowly() {
    let gale = ["weather={temperature_c: -25, wind_m_s: 12}", "hump={design: medium-low, clearing_min: 7}"];
    let (from_crest, from_park) = (whole(&gale), whole(&[gale[0], "rolling=sorting_tracks"]));
    assert!(from_crest.mean("window_share") > 1.2 * from_park.mean("window_share"));
    assert_near(
        from_crest.mean("clearing_min_per_train") / from_crest.mean("stalls_per_1000_cuts"),
        7.0 * 22.6 / 1000.0,
        0.01,
    );
}

#[test]
fn weak_retarders_let_cuts_in_too_fast() {
    let scratch = Scratch::new();
    let with = |count: u32| {
        let case = format!(
            "format: 1\nextends: hump-case\nroute:\n  beam_retarders:\n    - {{name: first, at_m: 61, length_m: 26, power_m: {count}}}\n    - {{name: park, at_m: 198, length_m: 16, power_m: 1, entry_limit_m_s: 5}}"
        );
        whole(&[
            &format!("hump.design={}", scratch.write("hump.yaml", case)),
            "sorting_park.tracks=8",
            "traffic.destinations=7",
        ])
    };
    let (strong, weak) = (with(2), with(0));
    for metric in ["excess_entries_per_1000_cuts", "damaged_per_1000"] {
        assert!(weak.mean(metric) > 3.0 * strong.mean(metric), "{metric}");
    }
}

#[test]
fn point_retarders_alone_part_the_cuts_and_leave_the_beams_less_work() {
    let (special, standard) = (whole(&["hump.design=medium-special"]), whole(&[]));
    assert!(
        special.mean("misrouted_share") < 0.01
            && special.mean("retarder_work_kj_per_wagon") < 0.7 * standard.mean("retarder_work_kj_per_wagon")
    );
}

#[test]
#[ignore = "slow"]
fn a_combined_hump_sends_to_the_low_descent_what_its_rule_says() {
    let work = |rule: &str| {
        whole(&[&format!("hump={{design: medium-high, low_descent: {rule}}}")]).mean("retarder_work_kj_per_wagon")
    };
    let (high, low) = (work("null"), whole(&["hump.design=medium-low"]).mean("retarder_work_kj_per_wagon"));
    assert_eq!([work("{min_temperature_c: 11}"), work("{min_temperature_c: 10}")], [high, low]);
    for rule in ["{min_wagon_mass_t: 62}", "{min_wagon_mass_t: 62, by_cut: yes}"] {
        assert!((low + 1.0..high - 1.0).contains(&work(rule)), "{rule}");
    }
}

#[test]
fn the_capacity_is_steady_where_cuts_catch_up_as_their_tracks_fill() {
    // Short tracks often fill between two cuts that couple. Wagons that have left must not come back with the second.
    let result = whole(&[
        "hump.humping_speed_m_s=2.8",
        "sorting_park.length_m=400",
        "forming.wagons_per_train=27",
        "run={days: 2, replications: 4, saturated_trains: 200}",
    ]);
    let capacity = result.metrics["capacity_wagons_per_day"];
    assert!(capacity.ci95.unwrap() < 0.06 * capacity.mean, "{capacity:?}");
    let by_interval = 55.0 * 1440.0 / result.mean("hump_interval_min");
    assert!((0.8..1.0).contains(&(capacity.mean / by_interval)), "{capacity:?} against {by_interval}");
}

#[test]
fn frequent_stalls_catch_ups_and_excess_entries_draw_a_warning() {
    let warnings =
        |set: &[&str]| json(&["run"], &[&[SHORT, "rolling=whole_route"], set].concat())["warnings"].to_string();
    assert!(!warnings(&[]).contains("too often"));
    let headwind = ["hump.design=medium-low", "weather={temperature_c: -30, wind_m_s: 9}"];
    assert!(warnings(&headwind).contains("Stops before the track per 1000 cuts"));
    assert!(warnings(&["hump.humping_speed_m_s=2.8"]).contains("Catch-ups per 1000 cuts"));
    assert!(warnings(&["hump.control={exit_sd_m_s: 1.5, margin_m: 0}"]).contains("Excess entry speeds per 1000 cuts"));
}
