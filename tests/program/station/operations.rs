//! The whole station: named trains, the dispatcher, the departure park and train lists.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::plan_checker::broken_rules;
use crate::support::*;

fn station() -> Value {
    json!({
        "format": 1, "rolling": "norms",
        "run": {"days": 4, "warm_up_days": 1, "replications": 1, "saturated_trains": 12},
        "traffic": {"trains_per_day": 20, "wagons_per_train": 40, "destinations": 7, "no_hump_train_share": 0},
        "receiving_park": {"tracks": 4, "inspection_min": 20},
        "hump": {"humping_per_wagon_min": 0.3, "gap_min": 4, "priority": "least_dwell"},
        "sorting_park": {"tracks": 10, "wagons_per_track": 42, "assignment": "flexible", "opening_stock": "empty"},
        "forming": {"locomotives": 2, "dispatch": "when_ready", "min_wagons": 15, "wagons_per_train": 40, "forming_min": 10, "extra_track_min": 6, "transfer_min": 12,
            "trains": [{"name": "A", "destinations": ["1", "2", "3"]}, {"name": "B", "destinations": ["3", "4"]}]},
        "departure_park": {"tracks": 4, "inspection_min": 25, "headway_min": 7},
    })
}

/// The result, and the rows of `--wagons`.
fn planned(keys: &Value) -> (Value, Vec<Row>) {
    let scratch = Scratch::new();
    let result =
        json(&["run", &scratch.write("station.yaml", keys.to_string()), "--wagons", &scratch.path("wagons.csv")], &[]);
    (result, table(scratch.path("wagons.csv")))
}

#[test]
fn the_checker_passes_a_real_plan_and_catches_a_doctored_one() {
    let (keys, (_, rows)) = (station(), planned(&station()));
    assert_eq!(broken_rules(&keys, &rows), [].into());
    let doctored = [
        ("destination", "7", "groups"),
        ("sorting_track", "1", "track room"),
        ("departure_track", "1", "departure track"),
        ("receiving_track", "1", "receiving track"),
        ("departed_min", "9000", "headway"),
        ("outbound_train", "out1", "train size"),
    ];
    for (column, value, rule) in doctored {
        let changed =
            |row: &Row| Row(row.0.clone().into_iter().chain([(column.to_owned(), value.to_owned())]).collect());
        assert!(broken_rules(&keys, &rows.iter().map(changed).collect::<Vec<_>>()).contains(rule), "{rule}");
    }
}

#[test]
fn the_five_parts_add_up_to_the_dwell_that_the_wagons_show() {
    let (result, rows) = planned(&station());
    let parts: f64 =
        items(&result["dwell_parts"]).iter().map(|part| number(&part["work_h"]) + number(&part["waiting_h"])).sum();
    let inside_min =
        |row: &Row| (row.maybe("departed_min").unwrap_or(7200.0) - row.number("arrived_min").max(1440.0)).max(0.0);
    let arrived = rows.iter().filter(|row| row.number("arrived_min") >= 1440.0).count() as f64;
    assert_near(result.mean("station_dwell_h"), rows.iter().map(inside_min).sum::<f64>() / arrived / 60.0, 1e-6);
    assert_near(parts, result.mean("station_dwell_h"), 1e-9);
    let by_destination: f64 =
        items(&result["destinations"]).iter().map(|own| number(&own["wagons_per_day"]["mean"])).sum();
    assert_near(by_destination, result.mean("wagons_per_day"), 10.0);
}

#[test]
fn a_planned_train_leaves_on_its_path_with_the_wagons_that_made_its_cut_off() {
    let (scratch, mut keys) = (Scratch::new(), station());
    let timetable = scratch.write(
        "trains.csv",
        "train,arrival,destination,wagons,transit\n1,02:00,X,10,\n1,02:00,Y,7,\n2,09:50,X,5,\n3,15:00,,,yes",
    );
    keys["traffic"] = json!({"timetable": timetable, "no_hump_train_share": 0});
    keys["forming"]["trains"] =
        json!([{"name": "Pick-up", "destinations": ["X", "Y"], "cut_off_times": ["10:00"], "paths": ["12:00"]}]);
    let (result, rows) = planned(&keys);
    let sent = |day: f64| rows.iter().filter(|row| row.maybe("departed_min") == Some(1440.0 * day + 720.0)).count();
    assert_eq!([sent(0.0), sent(1.0), sent(3.0)], [17, 22, 22]);
    assert_near(result.mean("station_dwell_h"), (17.0 * 10.0 + 5.0 * (26.0 + 1.0 / 6.0)) / 22.0, 1e-6);
    assert_eq!((result.mean("off_timetable_share"), result.mean("transit_dwell_min")), (0.0, 30.0));
    keys["departure_park"]["inspection_min"] = 100.into();
    let late = planned(&keys).0;
    assert!(late.mean("off_timetable_share") == 1.0 && late["warnings"].to_string().contains("missed their path"));
}

#[test]
fn transit_trains_alone_on_one_track_wait_as_m_d_1_says() {
    let set = [
        "traffic={trains_per_day: 0.1, transit: {trains_per_day: 28.8, service_min: 30}}",
        "departure_park={tracks: 1, inspection_min: 0}",
        "forming={forming_min: 0, transfer_min: 0}",
    ];
    let result = run(NORMS, &[&set[..], &["run={days: 600, replications: 4, saturated_trains: 12}"]].concat());
    assert_near(result.mean("transit_dwell_min"), 30.0 + 0.6 * 30.0 / (2.0 * 0.4), 1.0);
}

#[test]
fn a_departure_park_that_is_too_small_backs_up_to_the_signal_and_is_named() {
    let paths = format!(
        "{{paths: [{}]}}",
        (0..48).map(|half| format!("'{}:{}0'", half / 2, half % 2 * 3)).collect::<Vec<_>>().join(", ")
    );
    // A train takes a track for 6.4 + 20 + 30 min, a crew for 30 min, or one of 48 paths.
    for (park, limit, trains) in [
        ("{tracks: 2}", "departure_tracks", 2880.0 / 56.4),
        ("{inspection_crews: 1}", "departure_crews", 48.0),
        (&paths, "paths", 48.0),
    ] {
        let result = json(&["run", NORMS], &[SHORT, "run.saturated_trains=600", &format!("departure_park={park}")]);
        assert!(
            result["limited_by"] == limit && result["overloaded"] == true && result.mean("held_at_signal_min") > 300.0,
            "{limit}"
        );
        assert_near(result.mean("yard_capacity_wagons_per_day") / 55.0 / trains, 1.0, 0.02);
    }
    let counts = json(
        &["capacity", NORMS, "--locomotives", "2", "--traffic", "40"],
        &[SHORT, "departure_park={tracks: 2, inspection_crews: 3}"],
    );
    assert!(
        counts["sustained"]["limited_by"] == "departure_tracks"
            && counts["with_recommended"]["also_needs"]["departure_park.tracks"] == 3.0
    );
}

#[test]
fn the_dispatcher_and_the_hump_priority_shorten_the_dwell() {
    let dwell_h = |change: &dyn Fn(&mut Value)| {
        let mut keys = station();
        (keys["run"]["days"], keys["traffic"]["trains_per_day"], keys["traffic"]["wagons_per_train"]) =
            (60.into(), 40.into(), json!({"min": 5, "max": 60}));
        keys["receiving_park"]["tracks"] = 12.into();
        change(&mut keys);
        json(&["run", &Scratch::new().write("station.yaml", keys.to_string())], &[]).mean("station_dwell_h")
    };
    let best = dwell_h(&|_| ());
    assert!(best < 0.93 * dwell_h(&|keys| keys["forming"]["dispatch"] = "full_train".into()));
    // The order of humping matters where trains queue for it, and some bring more wagons for its time.
    let [least, longest] = ["least_dwell", "longest_ready"].map(|priority| {
        dwell_h(&|keys| {
            keys["hump"] =
                json!({"priority": priority, "humping_min": 27, "gap_min": 1, "approach_min": 1, "push_min": 1})
        })
    });
    assert!(least < 0.97 * longest, "{least} against {longest}");
}

#[test]
fn train_lists_and_the_formation_plan_give_the_trains_their_wagons() {
    let scratch = Scratch::new();
    std::fs::create_dir(scratch.path("lists")).unwrap();
    scratch.write("lists/a.txt", "(:02 1000 3001\n 01 60000007 0221 068 20002\n 02 20000006 0221 000 20002\n 03 70000005 0221 050 01002 0 0 0 0 9:)");
    scratch.write("lists/b.txt", "(:02 1000 3003\n 01 60000007 0221 068 30003:)");
    scratch.write("trains.csv", "train,arrival\n3001,06:00\n3003,18:00");
    let plan = |rows: &str| scratch.write("plan.csv", format!("from,to,destination\n{rows}"));
    let yard = scratch
        .write("yard.yaml", "format: 1\ntraffic: {timetable: trains.csv, consists: lists, formation_plan: plan.csv}");
    plan("100,1999,West\n2000,2999,East\n3000,3999,West");
    let result = json(&["run", &yard], &[SHORT, "rolling=norms"]);
    let flows: Vec<_> = items(&result["destinations"])
        .iter()
        .map(|own| (own["name"].as_str().unwrap(), number(&own["wagons_per_day"]["mean"])))
        .collect();
    assert_eq!(flows, [("East", 2.0), ("West", 2.0)]);
    assert_near(number(&result["resources"][3]["share_by_activity"]["no_hump"]), 12.0 / 1440.0, 1e-9);
    let mix = json(&["mix", &scratch.path("lists"), "--formation-plan", &scratch.path("plan.csv")], &[]);
    assert!(mix["cuts"] == 3 && mix["traffic"]["no_hump_train_share"] == 0.5);
    plan("20,29,East");
    assert_refused(&["run", &yard], &[], &["a.txt:4: station 01002 is in no range", "b.txt:2: station 30003"]);
    plan("00,25,West\n2500,99,East");
    assert_refused(&["run", &yard], &[], &["plan.csv:3", "overlaps that of line 2"]);
}

#[test]
#[ignore = "slow"]
fn the_ready_station_runs_in_every_mode_for_any_jobs_and_draws_its_day() {
    let scratch = Scratch::new();
    for rolling in ["rolling=norms", "rolling=sorting_tracks", "rolling=whole_route"] {
        let with = |jobs| {
            printed(
                &["run", "whole-station", "--json", "--day", "3", "--jobs", jobs, "--out", &scratch.path("")],
                &[SHORT, rolling, "run.replications=3"],
            )
        };
        let alone = with("1");
        assert!(alone == with("3") && alone.contains("\"overloaded\": false"));
    }
    let graph = scratch.read("plan-graph.svg");
    assert!(
        ["width=\"420mm\" height=\"297mm\"", "day 3", "Sorting 5 · Kharkiv", ">3501<", "Departure 7"]
            .iter()
            .all(|words| graph.contains(words))
    );
    assert_refused(&["run", "whole-station"], &["departure_park=null"], &["`paths` need a `departure_park`"]);
    assert_refused(&["run", "whole-station"], &["forming.trains.0.destinations=[Poltva]"], &["did you mean `Poltava`"]);
}

proptest! {
    #![proptest_config(proptest::test_runner::Config { max_shrink_iters: 0, ..seeded(cases(24)) })]

    #[test]
    fn a_random_station_loses_no_wagon_breaks_no_rule_and_never_locks(
        (tracks, room, trains_per_day, seed) in (2..12u32, 10..43u32, 8..70u32, 0..1000u32),
        (hump, tail, departure, transit) in (1..3u32, 1..3u32, 1..5u32, 0..12u32),
        (flexible, when_ready, cut_offs, paths) in any::<(bool, bool, bool, bool)>(),
        rolling in prop::sample::select(vec!["norms", "norms", "sorting_tracks", "whole_route"]),
    ) {
        let mut keys = station();
        (keys["rolling"], keys["run"]["seed"], keys["hump"]["locomotives"], keys["forming"]["locomotives"]) = (rolling.into(), seed.into(), hump.into(), tail.into());
        (keys["traffic"]["trains_per_day"], keys["traffic"]["transit"]) = (trains_per_day.into(), json!({"trains_per_day": transit}));
        (keys["sorting_park"]["tracks"], keys["sorting_park"]["wagons_per_track"]) = ((if flexible { tracks } else { tracks.max(7) }).into(), room.into());
        keys["sorting_park"]["assignment"] = (if flexible { "flexible" } else { "fixed" }).into();
        keys["forming"]["dispatch"] = (if when_ready { "when_ready" } else { "full_train" }).into();
        keys["departure_park"]["tracks"] = departure.into();
        if cut_offs {
            keys["forming"]["trains"][1] = json!({"name": "B", "destinations": ["3", "4"], "cut_off_times": ["03:00", "15:00"], "paths": ["05:00", "11:00", "17:00", "23:00"]});
        }
        if paths {
            keys["departure_park"]["paths"] = (0..48).map(|half| format!("{}:{}5", half / 2, half % 2 * 3)).collect();
        }
        let (result, rows) = planned(&keys);
        let wagons = |key: &str| number(&result["wagons"][key]) as usize;
        prop_assert_eq!((wagons("arrived"), wagons("arrived")), (wagons("departed") + wagons("in_yard"), rows.len()));
        prop_assert_eq!(wagons("departed"), rows.iter().filter(|row| row.maybe("departed_min").is_some()).count());
        let broken = broken_rules(&keys, &rows);
        prop_assert!(broken.iter().all(|rule| *rule == "short"), "{broken:?}");
        prop_assert!(rows.iter().any(|row| row.maybe("departed_min") > Some(5000.0)) && result.mean("yard_capacity_wagons_per_day") > 0.0);
    }
}

#[test]
fn the_ready_station_passes_what_its_pick_up_paths_allow() {
    // Two paths of 55 wagons a day for a flow of 4%. One late train must not make all the later ones late.
    let result = run("whole-station", &["rolling=norms", "run={days: 60, replications: 3}"]);
    assert_near(result.mean("yard_capacity_wagons_per_day") / (110.0 / 0.04), 1.0, 0.1);
    assert!(result.mean("off_timetable_share") < 0.15);
}
