//! Yards unlike the reference one: few tracks, uneven flows, long timetables.

use crate::support::*;

const FEW_TRACKS: [&str; 5] = [
    "rolling=norms",
    "traffic.trains_per_day=66",
    "receiving_park={tracks: 3, inspection_crews: 3, inspection_min: 40}",
    "hump.locomotives=2",
    "forming.locomotives=3",
];

/// Destinations whose shares fall as a power of their rank.
fn ranked_flows(count: u32, power: f64) -> String {
    let total: f64 = (1..=count).map(|rank| f64::from(rank).powf(-power)).sum();
    let one = |rank| format!("{{name: d{rank}, share: {}}}", f64::from(rank).powf(-power) / total);
    format!("traffic.destinations=[{}]", (1..=count).map(one).collect::<Vec<_>>().join(", "))
}

#[test]
#[ignore = "slow"]
fn a_yard_held_back_by_its_receiving_tracks_says_so() {
    let result = run("reference", &FEW_TRACKS);
    assert_near(result.mean("yard_capacity_wagons_per_day") / 55.0, 68.4, 0.7);
    assert!(result.mean("hump_load") < 0.73 && result.warnings()[0].contains("The limit: receiving tracks"));
    assert!(printed(&["run"], &FEW_TRACKS).lines().next().unwrap().ends_with("97%."));
    let counts = json(&["capacity", "--locomotives", "2", "--traffic", "60"], &[&FEW_TRACKS[..], &[SHORT]].concat());
    assert_eq!(counts["with_recommended"]["also_needs"], serde_json::json!({"receiving_park.tracks": 4.0}));
}

#[test]
fn overflow_of_uneven_flows_takes_from_the_whole_yards_capacity() {
    let yard = [
        "rolling=norms",
        "run.days=1",
        "receiving_park={tracks: 10, inspection_crews: 4}",
        "hump.locomotives=2",
        "forming.locomotives=4",
        &ranked_flows(20, 1.0),
    ];
    let result = json(&["run"], &yard);
    assert_near(result.mean("capacity_wagons_per_day"), 5072.0, 70.0);
    assert_near(result.mean("yard_capacity_wagons_per_day"), 4570.0, 90.0);
    assert_eq!(result["limited_by"], "sorting_tracks");
}

#[test]
fn with_an_ample_tail_the_whole_yard_passes_what_its_hump_does() {
    let result = run(
        "reference",
        &["run={days: 1, replications: 4}", "forming.locomotives=8", "receiving_park.inspection_crews=6"],
    );
    assert_near(result.mean("yard_capacity_wagons_per_day") / result.mean("capacity_wagons_per_day"), 0.99, 0.01);
}

#[test]
fn a_spare_track_is_not_used_where_waiting_passes_more() {
    let yard = [
        "run.days=1",
        "receiving_park.tracks=2",
        "forming={locomotives: 2, wagons_per_train: 20}",
        &ranked_flows(3, 1.4),
    ];
    let with = |park| run("reference", &[&yard[..], &[park]].concat()).mean("yard_capacity_wagons_per_day");
    assert!(with("sorting_park={tracks: 5, length_m: 500}") > 0.99 * with("sorting_park={tracks: 3, length_m: 500}"));
}

#[test]
fn a_second_descent_is_used_only_where_it_gains() {
    let with = |hump: &str| {
        run("reference", &["rolling=norms", "run={days: 1, replications: 4}", hump]).mean("capacity_wagons_per_day")
    };
    let one = with("hump.locomotives=2");
    assert!(with("hump={locomotives: 2, descent_tracks: 2}") >= one);
    assert!(with("hump={locomotives: 2, descent_tracks: 2, max_cross_share: 0.5}") < 0.9 * one);
}

#[test]
fn the_handbooks_coefficients_come_from_its_tables_and_its_load_draws_a_warning() {
    let busy = json(&["run"], &["rolling=norms", "run.days=1", "traffic.trains_per_day=48", "forming.locomotives=2"]);
    assert_near(busy.mean("hump_load"), 0.81, 0.01);
    assert_near(busy.mean("handbook_hump_load"), 0.92, 0.01);
    assert!(busy["warnings"].to_string().contains("By the handbook capacity"));
    // Wagons are 13.92 m long. The interval is 25 min with one locomotive, and 14.7 with two.
    let cases = [
        ("hump.locomotives=1", "{retarders: KV-3, bundles: 3}", (20, 1000.0, 50), [30.0, 1.16, 0.06]),
        ("hump.locomotives=2", "{retarders: KNP-5, automated: yes}", (10, 440.0, 40), [32.0, 1.09, 0.08]),
        ("hump.descent_tracks=2", "{retarders: vzpg}", (20, 1725.0, 75), [16.0, 1.04, 0.06]),
        ("hump.locomotives=2", "{retarders: none}", (20, 1500.0, 50), [0.0, 1.01, 0.03]),
    ];
    for (hump, handbook, (count, room, train), expected) in cases {
        let park = [
            format!("handbook={handbook}"),
            format!("traffic.destinations={count}"),
            format!("sorting_park.length_m={}", 13.9201 * room / f64::from(count)),
            format!("forming.wagons_per_train={train}"),
        ];
        let scratch = Scratch::new();
        let mix = format!(
            "traffic.mix={}",
            scratch.write("mix.yaml", "format: 1\nextends: observed\nwagon_types: [{wagon: gondola, share: 1}]")
        );
        let result = json(&["run", NORMS], &[SHORT, hump, &mix, &park[0], &park[1], &park[2], &park[3]]);
        for (name, value) in ["fixed_min", "resorting_factor", "failure_factor"].into_iter().zip(expected) {
            assert_near(number(&result["handbook"][name]), value, 1e-4);
        }
    }
}

#[test]
fn a_long_timetable_is_measured_whole_or_with_a_warning() {
    let (scratch, first) = (Scratch::new(), jiff::civil::date(2025, 1, 1));
    let day = |day: i32| {
        let date = first + jiff::Span::new().days(day);
        (0..if day < 140 { 2 } else { 6 })
            .map(move |train| format!("{day}-{train},{date} {:02}:00,55\n", 4 * train + 1))
    };
    let table =
        scratch.write("long.csv", format!("train,arrival,wagons\n{}", (0..200).flat_map(day).collect::<String>()));
    let set = ["rolling=norms", "run.replications=2", &format!("traffic.timetable={table}")];
    assert_near(run("reference", &set).mean("trains_per_day"), 3.2, 0.006);
    let part = json(&["run"], &[&set[..], &["run.days=120"]].concat());
    assert!(part["warnings"].to_string().contains("2.0 trains a day against its 3.2"));
}

#[test]
fn rare_destinations_give_the_same_dwell_at_any_length() {
    let yard = ["rolling=norms", "sorting_park.tracks=30", &ranked_flows(26, 2.2)];
    let with = |more: &[&str]| run("reference", &[&yard[..], more].concat());
    // Each destination holds 27 wagons on average, and 1210 come in a day.
    let accumulation_h = 24.0 * 26.0 * 27.0 / 1210.0;
    let (short, long) = (
        with(&["run={days: 30, replications: 32, saturated_trains: 12}"]),
        with(&["run={days: 1500, replications: 2}"]),
    );
    assert_near(short.mean("accumulation_h") / accumulation_h, 1.0, 0.03);
    assert_near(short.mean("yard_dwell_h") / long.mean("yard_dwell_h"), 1.0, 0.03);
    assert!(with(&["run.days=30", "sorting_park.opening_stock=empty"]).mean("accumulation_h") < 0.96 * accumulation_h);
}

#[test]
fn equal_flows_do_not_fill_in_step() {
    let scratch = Scratch::new();
    let rows = (0..24 * 9).map(|cut| format!("{0},{0:02}:30,D{1},6\n", cut / 9, cut % 18));
    let table = scratch.write("trains.csv", format!("train,arrival,destination,wagons\n{}", rows.collect::<String>()));
    let wait_min = |stock: &str| {
        let set = [
            "rolling=norms",
            "run.days=20",
            "forming.wagons_per_train=54",
            stock,
            &format!("traffic.timetable={table}"),
        ];
        run("reference", &set).mean("wait_for_forming_min")
    };
    assert!(
        wait_min("sorting_park.opening_stock=steady") < 30.0 && wait_min("sorting_park.opening_stock=empty") > 150.0
    );
}

#[test]
fn the_accumulation_parameter_belongs_to_a_destination_however_many_tracks_it_has() {
    let pairs: Vec<_> =
        (0..10).map(|own| format!("{{name: d{own}, tracks: [{}, {}]}}", 2 * own + 1, 2 * own + 2)).collect();
    let result = run("reference", &["rolling=norms", &format!("traffic.destinations=[{}]", pairs.join(", "))]);
    assert_near(result.mean("accumulation_parameter"), 24.0 * 27.0 / 55.0, 0.15);
}

#[test]
fn a_train_longer_than_its_receiving_track_draws_a_warning() {
    let warned = |wagons| {
        humpyard::Scenario::load("reference", &[wagons])
            .unwrap()
            .warnings()
            .concat()
            .contains("`receiving_park.length_m`")
    };
    assert!(
        warned("traffic.wagons_per_train=80")
            && warned("traffic.wagons_per_train={min: 40, max: 70}")
            && !warned("traffic.wagons_per_train=60")
    );
}

#[test]
fn spare_tracks_stay_empty_where_overflow_would_raise_the_dwell() {
    let yard = [
        "rolling=norms",
        "run={days: 60, replications: 4}",
        "traffic.destinations=4",
        "forming.locomotives=2",
        "sorting_park.length_m=850",
    ];
    let [bare, spare] = ["sorting_park.tracks=4", "sorting_park.tracks=6"]
        .map(|tracks| run("reference", &[&yard[..], &[tracks]].concat()));
    let told_to = run("reference", &[&yard[..], &["sorting_park.tracks=6", "hump.rehumping.overflow=always"]].concat());
    assert!(told_to.mean("station_dwell_h") > 1.03 * bare.mean("station_dwell_h"));
    assert!(spare.mean("station_dwell_h") < 1.01 * bare.mean("station_dwell_h"));
    assert!(spare.mean("yard_capacity_wagons_per_day") > 1.02 * bare.mean("yard_capacity_wagons_per_day"));
}
