//! Each option of the yard has its effect.

use crate::support::*;

/// One locomotive and trains far apart, so that a train's times simply add up.
fn quiet(set: &[&str]) -> humpyard::RunResult {
    run(
        NORMS,
        &[
            &[
                SHORT,
                "traffic={arrivals: regular, trains_per_day: 12}",
                "hump.locomotives=1",
                "receiving_park.inspection_min=20",
                "sorting_park.length_m=3000",
            ],
            set,
        ]
        .concat(),
    )
}

fn busy(set: &[&str]) -> humpyard::RunResult {
    run(NORMS, &[&["run={days: 60, replications: 4}", "sorting_park.length_m=3000"], set].concat())
}

#[test]
fn times_left_out_come_from_the_norms() {
    let half_trip_min =
        |wagons: f64, length_m: f64, km_h: f64| ((2.44 + 0.1 * wagons) * km_h / 2.0 + 3.6 * length_m / km_h) / 60.0;
    let dwell_cases = [
        ("hump.gap_min=1", 0.0),
        ("receiving_park.inspection_min=null", 0.4 * 55.0 - 20.0),
        ("hump={push_min: null, push_m: 500, push_km_h: 5}", 0.06 * 500.0 / 5.0 + 0.3 - 6.0),
        ("hump={approach_min: null, approach_km_h: 20}", 0.06 * (270.0 + 2.0 * 850.0 + 340.0) / 20.0 + 0.3 - 5.0),
        (
            "hump={approach_min: null, approach_norm: half_trips}",
            half_trip_min(0.0, 1460.0, 22.5) + 0.15 + half_trip_min(0.0, 850.0, 22.5) - 5.0,
        ),
    ];
    for (setting, more_min) in dwell_cases {
        assert_near(quiet(&[setting]).mean("receiving_dwell_min"), 41.0 + more_min, 1e-6);
    }
    let singles = quiet(&[
        "hump={humping_min: null, humping_speed_m_s: 1.7}",
        "traffic.runners=[good]",
        "hump.trimming.per_train_min=null",
    ]);
    assert_near(
        singles.mean("hump_interval_min"),
        11.0 + 14.5 * 55.0 / 1.7 / 60.0 * (1.0 - 1.0 / 110.0) + 0.06 * 55.0,
        1e-6,
    );
    let tail = quiet(&["forming={forming_min: null, transfer_min: null}"]);
    let train_min = 0.32 + 0.11 * 55.0 + 2.0 * (half_trip_min(55.0, 1400.0, 20.0) + half_trip_min(0.0, 1400.0, 20.0));
    assert_near(tail.mean("tail_load"), 12.0 * train_min / 2880.0, 1e-6);
}

#[test]
fn an_early_approach_hides_the_approach_under_the_inspection() {
    assert_near(quiet(&["hump.early_approach=yes"]).mean("receiving_dwell_min"), 36.0, 1e-6);
}

#[test]
fn side_by_side_parks_add_a_pull_out_that_frees_the_track() {
    let (result, pull_out_min) = (quiet(&["hump.layout=side_by_side"]), 0.06 * (250.0 + 850.0) / 10.0 + 0.3);
    assert_near(result.mean("hump_interval_min"), 25.0 + pull_out_min, 1e-6);
    assert_near(result.mean("receiving_dwell_min"), 25.0 + pull_out_min, 1e-6);
}

#[test]
fn side_by_side_the_locomotive_does_not_run_round_the_receiving_park() {
    let hump = "hump={layout: side_by_side, approach_min: null, approach_km_h: 20, push_min: 3, pull_out_min: 7}";
    let result = quiet(&[hump, "hump.trimming.per_train_min=0"]);
    assert_near(result.mean("hump_interval_min"), 0.06 * (270.0 + 250.0) / 20.0 + 0.3 + 7.0 + 3.0 + 10.0, 1e-6);
}

#[test]
fn no_hump_wagons_hold_the_hump_or_a_tail_locomotive() {
    let own = quiet(&["traffic.no_hump_train_share=1"]);
    let second = quiet(&["traffic.no_hump_train_share=1", "hump.no_hump.method=second_locomotive"]);
    assert_near(own.mean("hump_interval_min"), 37.0, 1e-6);
    assert_near(second.mean("hump_interval_min"), 29.0, 1e-6);
    assert_near(
        second.mean("tail_locomotive_utilisation") - own.mean("tail_locomotive_utilisation"),
        12.0 * 15.0 / 2880.0,
        0.001,
    );
}

#[test]
fn each_further_no_hump_cut_is_a_further_move() {
    let scratch = Scratch::new();
    let with = |rolling: &str, marked: usize| {
        let rows: String = (0..11).map(|cut| format!("1,00:00,D{cut},5,{}\n", u8::from(cut < marked))).collect();
        let table = scratch.write("trains.csv", format!("train,arrival,destination,wagons,no_hump\n{rows}"));
        run("reference", &[SHORT, rolling, &format!("traffic.timetable={table}")]).mean("hump_interval_min")
    };
    assert_near(with("rolling=norms", 8) - with("rolling=norms", 1), 7.0 * 0.5 * 12.0, 1e-6);
    assert!(with("rolling=sorting_tracks", 8) > with("rolling=sorting_tracks", 1) + 35.0);
}

#[test]
fn one_push_track_keeps_the_next_push_until_the_humping_ends() {
    // Push 6 and humping 10 follow each other, and every third train's 12 min of trimming hide a push.
    assert_near(busy(&["hump.push_tracks=1"]).mean("hump_interval_min"), (16.0 + 16.0 + 22.0) / 3.0, 1e-6);
}

#[test]
fn a_third_locomotive_leaves_only_humping_gap_and_trimming() {
    assert_near(
        busy(&["hump={locomotives: 3, gap_min: 3}"]).mean("hump_interval_min"),
        (13.0 + 13.0 + 22.0) / 3.0,
        1e-6,
    );
}

#[test]
fn steadier_arrivals_wait_less() {
    let waits = ["poisson", "erlang, arrival_cv: 0.5", "regular"]
        .map(|arrivals| busy(&[&format!("traffic={{arrivals: {arrivals}}}")]).mean("wait_for_locomotive_min"));
    assert!(waits[0] > 1.5 * waits[1] && waits[1] > 1.5 * waits[2], "{waits:?}");
}

#[test]
fn taking_first_the_train_that_completes_one_shortens_accumulation() {
    let with = |priority| {
        busy(&["traffic.trains_per_day=93", "receiving_park.tracks=12", "forming.locomotives=4", priority])
            .mean("accumulation_h")
    };
    assert!(with("hump.priority=completes_train") < 0.98 * with("hump.priority=longest_ready"));
}

#[test]
fn parallel_humping_doubles_capacity_when_trains_keep_to_their_halves() {
    let scratch = Scratch::new();
    let with = |rows: &str, descents: &str| {
        let timetable = format!(
            "traffic.timetable={}",
            scratch.write("trains.csv", format!("train,arrival,destination,wagons\n{rows}"))
        );
        let park = [
            "traffic={arrivals: timetable, destinations: [{name: A, tracks: [1]}, {name: B, tracks: [22]}]}",
            "hump={locomotives: 6, push_tracks: 4, trimming: {per_train_min: 0}}",
        ];
        busy(&[&timetable, park[0], park[1], descents])
    };
    let pure = "1,01:00,A,50\n2,02:00,B,50";
    assert_near(with(pure, "hump.descent_tracks=1").mean("hump_interval_min"), 11.0, 1e-6);
    assert_near(with(pure, "hump.descent_tracks=2").mean("hump_interval_min"), 5.5, 0.01);
    let mixed = "1,01:00,A,40\n1,01:00,B,10\n2,02:00,B,40\n2,02:00,A,10";
    assert_near(with(mixed, "hump={descent_tracks: 2, max_cross_share: 0.5}").mean("rehumped_share"), 0.2, 0.01);
    assert_eq!(with(mixed, "hump={descent_tracks: 2, max_cross_share: 0.1}").mean("rehumped_share"), 0.0);
}

#[test]
fn overflow_is_humped_again_and_with_no_spare_track_humping_waits() {
    let tight = ["sorting_park.length_m=790", "forming.locomotives=2"];
    let (spare, none) = (busy(&tight), busy(&[tight[0], "sorting_park.tracks=20"]));
    assert!(spare.mean("rehumped_share") > 0.05 && none.mean("rehumped_share") == 0.0);
    assert!(none.mean("receiving_dwell_min") > 1.1 * busy(&[]).mean("receiving_dwell_min"));
    assert!(
        busy(&[tight[0], "hump.rehumping.wagons=5"]).mean("hump_locomotive_utilisation")
            > 1.1 * spare.mean("hump_locomotive_utilisation")
    );
}

#[test]
fn pulling_down_from_the_tail_takes_trimming_off_the_hump() {
    let (from_hump, from_tail) =
        (quiet(&["forming.locomotives=10"]), quiet(&["forming.locomotives=10", "hump.trimming.pull_down=yes"]));
    assert_eq!(from_tail.mean("trimming_min_per_train"), 0.0);
    assert_near(
        from_tail.mean("tail_locomotive_utilisation") - from_hump.mean("tail_locomotive_utilisation"),
        12.0 * 4.0 / 14_400.0,
        0.0001,
    );
    let with = |setting| run("reference", &[SHORT, setting]).mean("hump_interval_min");
    assert!(with("hump.trimming.pull_down=yes") < with("hump.trimming.pull_down=no") - 1.0);
}

#[test]
fn trimming_every_third_train_closes_the_short_tracks() {
    let with = |min_free_m: u32| {
        run("reference", &[SHORT, &format!("hump.trimming={{policy: every_n_trains, min_free_m: {min_free_m}}}")])
            .mean("trimming_min_per_train")
    };
    assert!(with(600) > 1.5 * with(100));
}

#[test]
fn trains_leave_by_length_by_mass_or_by_the_clock() {
    let wagons = |forming: &str| quiet(&["traffic.runners=[good]", forming]).mean("outbound_wagons_per_train");
    assert_eq!(wagons("forming={wagons_per_train: null, train_length_m: 850}"), (850.0_f64 / 13.92).floor());
    assert_eq!(wagons("forming={wagons_per_train: 55, train_mass_t: 3000}"), (3000.0_f64 / 70.0).floor());
    assert_near(wagons("forming.wagons_per_train={min: 40, max: 50}"), 45.0, 0.5);
    // Humpings end 41 min after each even hour, which is 12, 10 ... 2 h before the next departure.
    let by_clock = quiet(&["forming.departure_times=['00:00', '12:00']", "forming.locomotives=20"]);
    assert_near(by_clock.mean("accumulation_h"), 7.0 - 41.0 / 60.0, 0.02);
    assert_near(by_clock.mean("outbound_wagons_per_train"), 660.0 / 40.0, 0.3);
}

#[test]
fn shares_and_track_assignments_decide_where_wagons_gather() {
    let stock_h = |destinations: &str| {
        quiet(&["run.days=200", &format!("traffic.destinations={destinations}")]).mean("accumulation_h")
    };
    // Each track in use holds 27 wagons on average, whatever its share.
    assert_near(stock_h("[{name: A, share: 0.9}, {name: B, share: 0.1}]"), 2.0 * 27.0 / 27.5, 0.1);
    assert_near(
        stock_h("[{name: A, tracks: [3]}, {name: B, tracks: [3]}, {name: C}, {name: D}]"),
        3.0 * 27.0 / 27.5,
        0.1,
    );
    let two_tracks = |tracks: &str| {
        busy(&[
            "sorting_park={length_m: 790, tracks: 5}",
            "hump.rehumping.overflow=always",
            &format!("traffic.destinations=[{{name: A, share: 0.9, tracks: {tracks}}}, {{name: B, share: 0.1}}]"),
        ])
        .mean("rehumped_share")
    };
    assert!(two_tracks("[1, 2, 3]") < 0.5 * two_tracks("[1]"));
}

#[test]
fn a_climate_gives_each_month_its_weather() {
    let windows = |weather: &str| {
        run(
            "reference",
            &[
                SHORT,
                "sorting_park.park_retarder.control=fixed",
                "sorting_park.gradient_permille=2",
                &format!("weather={weather}"),
            ],
        )
        .mean("window_share")
    };
    let [july, year, january] =
        ["[7]", "[]", "[1]"].map(|months| windows(&format!("{{climate: cold, months: {months}}}")));
    assert!(july < year && year < january, "{july} {year} {january}");
    let scratch = Scratch::new();
    let northerly = scratch
        .write("climate.yaml", "format: 1\nextends: temperate\nwind_rose: [{from_deg: 0, share: 1, mean_m_s: 5}]");
    let [into, away] = [0, 180].map(|bearing| windows(&format!("{{climate: '{northerly}', bearing_deg: {bearing}}}")));
    assert!(into > 1.5 * away);
}
