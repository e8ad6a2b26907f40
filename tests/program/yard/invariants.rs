//! The yard's invariants, and what physics does in it.

use proptest::prelude::*;

use crate::support::*;

#[test]
fn the_reference_yard_has_the_published_interval_before_trimming() {
    let result =
        run("reference", &["rolling=norms", "hump.trimming.per_train_min=0", "run={days: 1, saturated_trains: 6000}"]);
    assert_near(result.mean("hump_interval_min"), 21.14, 0.1);
}

#[test]
fn a_full_track_whose_train_is_being_formed_sends_no_short_train() {
    let result = run("reference", &[SHORT, "traffic.trains_per_day=40", "hump.locomotives=2"]);
    assert!(result.mean("rehumped_share") > 0.02);
    assert_eq!(result.mean("outbound_wagons_per_train"), 55.0);
}

#[test]
fn the_default_run_leads_with_the_answer_and_fits_one_screen() {
    let summary = printed(&["run"], &[]);
    assert!(summary.starts_with("The yard can take") && summary.contains('±'), "{summary}");
    assert!(summary.lines().count() <= 24 && summary.lines().all(|line| line.chars().count() <= 100), "{summary}");
}

#[test]
fn the_json_is_the_same_for_any_number_of_jobs() {
    for rolling in ["rolling=norms", "rolling=sorting_tracks", "rolling=whole_route"] {
        let with = |jobs, seed| {
            printed(&["run", "--json", "--jobs", jobs, "--seed", seed], &[rolling, SHORT, "run.replications=5"])
        };
        let alone = with("1", "1");
        assert!(alone == with("2", "1") && alone == with("7", "1") && alone != with("1", "2"));
    }
}

#[test]
fn steeper_tracks_cut_trimming_and_the_interval_by_physics_alone() {
    let with = |rolling: &str, gradient: u32| {
        let park = format!(
            "sorting_park={{gradient_permille: {gradient}, park_retarder: {{control: fixed}}, point_retarders: {{per_m: 0.5}}}}"
        );
        run("reference", &[SHORT, rolling, &park])
    };
    let (gentle, steep) = (with("rolling=sorting_tracks", 1), with("rolling=sorting_tracks", 3));
    assert!(steep.mean("trimming_min_per_train") < 0.5 * gentle.mean("trimming_min_per_train"));
    assert!(steep.mean("hump_interval_min") < gentle.mean("hump_interval_min") - 5.0);
    assert_eq!(with("rolling=norms", 1).metrics, with("rolling=norms", 3).metrics);
}

#[test]
fn trimming_time_follows_from_the_windows_closed() {
    let result = run("reference", &[SHORT, "hump.trimming={entry_min: 2, push_km_h: 30, return_km_h: 60}"]);
    let slower = run("reference", &[SHORT, "hump.trimming={entry_min: 2, push_km_h: 3, return_km_h: 6}"]);
    // Trimmings a train, from 22.6 cuts; what is left of the time grows tenfold with a tenth of the speeds.
    let running_min = |result: &humpyard::RunResult| {
        result.mean("trimming_min_per_train") - 2.0 * 22.6 * result.mean("trimmings_per_1000_cuts") / 1000.0
    };
    assert_near(running_min(&slower) / running_min(&result), 10.0, 0.6);
}

#[test]
fn spare_length_of_the_sorting_tracks_costs_no_capacity() {
    let with = |length_m: u32| {
        let length = format!("sorting_park.length_m={length_m}");
        run("reference", &["run={days: 1, replications: 4}", &length]).mean("capacity_wagons_per_day")
    };
    let usual = with(900);
    assert!(with(1250) > 0.995 * usual && with(3000) > 0.995 * usual);
}

#[test]
fn each_bottleneck_is_reported_as_overload_and_a_busy_yard_is_not() {
    for setting in [
        "hump.locomotives=1",
        "forming.locomotives=1",
        "receiving_park={inspection_crews: 1, inspection_min: 26}",
        "receiving_park.tracks=1",
    ] {
        let result = json(&["run", NORMS], &["run.replications=2", setting]);
        assert!(
            result["overloaded"] == true && result["warnings"][0].as_str().unwrap().contains("no steady state"),
            "{setting}"
        );
    }
    assert!(!run(NORMS, &["traffic.trains_per_day=90"]).overloaded);
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "slow"]
fn four_times_the_capacity_for_twenty_years_ends_within_256_mb() {
    let set = "--set traffic.trains_per_day=393 --set run.days=7305 --set run.replications=1";
    let line = format!("ulimit -d 262144; exec \"$0\" run {NORMS} --jobs 1 {set}");
    let ended =
        std::process::Command::new("sh").args(["-c", &line]).arg(command(&[], &[]).get_program()).output().unwrap();
    assert!(ended.status.success() && String::from_utf8_lossy(&ended.stdout).contains("overloaded"), "{ended:?}");
}

#[test]
fn a_hump_that_takes_no_time_still_ends_its_saturated_runs() {
    let hump = "hump={approach_min: 0, push_min: 0, humping_min: 0, gap_min: 0, trimming: {per_train_min: 0}}";
    let result =
        run(NORMS, &[SHORT, hump, "run.replications=1", "interruptions.breaks=[{at: '12:00', duration_min: 1}]"]);
    assert!(result.mean("hump_interval_min") < 1e-6);
    assert_near(result.mean("wagons_per_day"), 3300.0, 300.0);
}

#[test]
fn traces_carry_simulated_time() {
    let traced =
        output(&["run", NORMS, "-vv"], &["run={days: 0.2, warm_up_days: 0, replications: 1, saturated_trains: 12}"]);
    let trace = String::from_utf8_lossy(&traced.stderr);
    assert!(trace.contains("sim_time_min=") && trace.contains("sim_time_day=") && trace.contains("Humping"));
}

fn one_of(settings: &'static [&'static str]) -> impl Strategy<Value = &'static str> {
    prop::sample::select(settings)
}

proptest! {
    #![proptest_config(seeded(cases(40)))]

    /// Short tracks with few spares, so that overflow, full tracks and overload are all common.
    #[test]
    fn no_wagon_is_lost_and_no_yard_deadlocks(
        (destinations, spare, train, slack_m, trains_per_day) in (2..7u32, 0..3u32, 4..40u32, 1..150u32, 15..150u32),
        (locomotives, push_tracks, descents, receiving, tail) in (1..4u32, 1..3u32, 1..3u32, 1..5u32, 1..3u32),
        rolling in one_of(&["rolling=norms", "rolling=sorting_tracks", "rolling=whole_route"]),
        options in prop::sample::subsequence(vec![
            "hump.layout=side_by_side", "hump.early_approach=yes", "hump.priority=completes_train", "hump.trimming.pull_down=yes",
            "hump.trimming.policy=every_n_trains", "hump.no_hump.method=second_locomotive", "hump.humping_speed_m_s=3.5", "hump.variable_speed={}",
            "hump.rehumping={wagons: 1}", "hump.max_cross_share=0.2", "forming.departure_times=['06:00', '18:00']", "forming.train_mass_t=900",
            "hump={approach_min: 0, push_min: 0, gap_min: 0}", "forming={forming_min: 0, transfer_min: 0}", "weather.climate=cold",
            "interruptions.failures={mean_between_h: 3, repair_min: 30}", "interruptions.breaks=[{at: '23:30', duration_min: 60}]",
            "interruptions.servicing={every_h: 2, duration_min: 20}", "sorting_park.park_retarder.control=fixed",
            "traffic.destinations=[{name: a, tracks: [1, 2]}, {name: b, tracks: [2]}]",
        ], 0..7),
        seed in 0..1000u32,
    ) {
        let yard = [
            format!("run={{days: 4, warm_up_days: 6, replications: 1, saturated_trains: 12, seed: {seed}}}"),
            format!("traffic={{destinations: {destinations}, trains_per_day: {trains_per_day}, wagons_per_train: {{min: 1, max: 60}}}}"),
            format!("sorting_park={{tracks: {}, length_m: {}}}", destinations + spare, 14 * train + slack_m),
            format!("hump={{locomotives: {locomotives}, push_tracks: {push_tracks}, descent_tracks: {descents}}}"),
            format!("receiving_park.tracks={receiving}"),
            format!("forming={{locomotives: {tail}, wagons_per_train: {train}}}"),
        ];
        let result = run("reference",
            &yard.iter().map(String::as_str).chain([rolling]).chain(options).collect::<Vec<_>>());
        prop_assert!(result.mean("wagons_per_day") > 0.0 && result.mean("yard_dwell_h") > 0.0
            && result.mean("hump_interval_min") > 0.0);
        prop_assert!((0.0..=1.0 + 1e-9).contains(&result.mean("hump_locomotive_utilisation")));
    }
}
