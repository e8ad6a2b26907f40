//! Pick-up trains that are sorted into order, and local and faulty wagons.

use serde_json::{Value, json};

use super::directions::{assert_station_refused, logged, roomy};
use crate::support::*;

const SECTION: &str = "traffic.destinations=[{name: A, tracks: [1]}, {name: B, tracks: [1]}, {name: C, tracks: [1]}, {name: D, tracks: [1]}]";
const PICK_UP: &str = "forming.trains=[{name: T, destinations: [C, A, D, B], cut_off_times: ['04:00', '12:00', '20:00'], in_order: {tracks: 3}}]";
const SIDINGS: &str = "traffic.destinations=[{name: A, share: 0.6}, {name: B, share: 0.2}, \
                       {name: Goods, share: 0.2, local: {placing_times: ['07:00', '19:00'], trip_min: 40, stay_h: 6}}, \
                       {name: Depot, share: 0, local: {placing_times: ['09:00'], trip_min: 25, stay_h: 20}}]";
const REPAIRS: &str = "traffic.repairs={share: 0.1, destination: Depot}";

#[test]
fn forming_takes_the_minutes_that_sort_gives_for_the_same_wagons() {
    let (scratch, (result, rows)) = (Scratch::new(), logged(&roomy(), &[SECTION, PICK_UP]));
    let formed = Vec::from_iter(rows.iter().filter(|row| row.maybe("forming_end_min").is_some()));
    for train in formed.chunk_by(|a, b| a.text("outbound_train") == b.text("outbound_train")).step_by(20) {
        let file = scratch.write(
            "train.csv",
            format!("destination\n{}", Vec::from_iter(train.iter().map(|row| row.text("destination"))).join("\n")),
        );
        let minutes = number(&json(&["sort", &file, "--order", "C,A,D,B", "--tracks", "3"], &[])["minutes"]);
        assert_near(train[0].number("forming_end_min") - train[0].number("forming_start_min"), 10.0 + minutes, 1e-6);
    }
    let sorting_min = result.mean("sorting_min_per_train");
    assert!(sorting_min > 30.0);
    assert_near(result.mean("tail_load"), 3.0 * (25.0 + sorting_min) / (2.0 * 1440.0), 0.002);
    assert_station_refused(&[SECTION, PICK_UP, "forming.trains.0.in_order.tracks=1"], "at least two tracks");
}

#[test]
fn sorting_asks_for_more_tail_locomotives_and_a_cut_off_for_more_time() {
    let scratch = Scratch::new();
    let station = scratch.write("station.yaml", roomy().to_string());
    let advised = |in_order: &str| {
        let train = format!("forming.trains=[{{name: T, destinations: [A, B, C, D], in_order: {in_order}}}]");
        let set = [SECTION, &train, "traffic={trains_per_day: 22, wagons_per_train: 55}", "departure_park=null"];
        number(
            &json(&["capacity", &station, "--locomotives", "1", "--traffic", "22"], &set)["recommended_tail_locomotives"],
        )
    };
    assert_eq!([advised("null"), advised("{tracks: 3}")], [1.0, 2.0]);
    let (result, _) = logged(&roomy(), &[SECTION, PICK_UP, "forming.trains.0.paths=['07:00', '15:00', '23:00']"]);
    assert_near(
        number(&result["trains"][0]["pairs"][0]["needs_min"]),
        55.0 + result.mean("sorting_min_per_train"),
        4.0,
    );
}

#[test]
fn a_local_wagons_dwell_is_that_worked_out_by_hand() {
    let scratch = Scratch::new();
    let table = scratch.write("trains.csv", "train,arrival,destination,wagons\n1,02:00,Goods,8\n1,02:00,A,12");
    let mut keys = roomy();
    keys["traffic"] = json!({"timetable": table, "no_hump_train_share": 0, "destinations": [
        {"name": "A", "departure_times": ["22:00"]},
        {"name": "Goods", "local": {"placing_times": ["07:00", "19:00"], "trip_min": 40, "stay_h": 6}},
    ]});
    // Placed at 07:20 and back at 19:40, they catch the cut-off at 22:00. That train leaves 10 + 15 + 30 min later, as do
    // the through wagons. With 13 h they stay until 07:20, and leave a day later.
    for (stay_h, days) in [(6, 0.0), (12, 0.0), (13, 1.0)] {
        let (result, rows) = logged(&keys, &[&format!("traffic.destinations.1.local.stay_h={stay_h}")]);
        assert_near(result.mean("local_dwell_h"), 20.0 + 55.0 / 60.0 + 24.0 * days, 1e-6);
        assert_near(result.mean("station_dwell_h"), 20.0 + 55.0 / 60.0, 1e-6);
        let parts =
            items(&result["dwell_parts"]).iter().map(|part| number(&part["work_h"]) + number(&part["waiting_h"]));
        assert_near(parts.sum(), result.mean("station_dwell_h"), 1e-6);
        assert_near(result.mean("tail_load"), (25.0 + 40.0 * (2.0 - days)) / (2.0 * 1440.0), 1e-6);
        let first = rows.iter().find(|row| row.text("local_kind") == "local").unwrap();
        assert_eq!([first.number("placed_min"), first.number("returned_min")], [440.0, 1180.0 + 720.0 * days]);
    }
}

#[test]
fn local_wagons_go_on_by_the_others_shares_and_faulty_ones_keep_their_own() {
    let (result, rows) = logged(&roomy(), &[SIDINGS, REPAIRS, "run.days=280"]);
    let share = |kind: &str, destination: &str| {
        let of_kind = Vec::from_iter(
            rows.iter().filter(|row| row.text("local_kind") == kind && row.maybe("departed_min").is_some()),
        );
        of_kind.iter().filter(|row| row.text("destination") == destination).count() as f64 / of_kind.len() as f64
    };
    ["", "local", "faulty"].into_iter().for_each(|kind| assert_near(share(kind, "A"), 0.75, 0.03));
    // A wagon for the goods yard may be faulty too, and then visits both.
    assert_near(result.mean("local_share"), 0.2 + 0.8 * 0.1, 0.015);
    assert_near(result.mean("humped_back_share"), 0.2 + 0.1, 0.015);
    for (metric, is_local) in [("station_dwell_h", false), ("local_dwell_h", true)] {
        let own = rows.iter().filter(|row| row.text("local_kind").is_empty() != is_local);
        let dwells_h =
            Vec::from_iter(own.filter_map(|row| Some((row.maybe("departed_min")? - row.number("arrived_min")) / 60.0)));
        assert_near(result.mean(metric) / (dwells_h.iter().sum::<f64>() / dwells_h.len() as f64), 1.0, 0.02);
    }
    let table = Scratch::new();
    let timetable = format!(
        "traffic={{arrivals: timetable, timetable: {}}}",
        table.write("t.csv", "train,arrival,destination,wagons\n1,02:00,B,20\n2,09:00,A,20")
    );
    let (_, rows) = logged(&roomy(), &[SIDINGS, REPAIRS, &timetable]);
    assert!(rows.iter().all(|row| (row.number("arrived_min") % 1440.0 == 120.0) == (row.text("destination") == "B")));
}

#[test]
fn second_humpings_take_the_humps_capacity() {
    let set = ["traffic.wagons_per_train=50", "hump.gap_min=0", "run.saturated_trains=600"];
    let sidings = SIDINGS
        .replace("stay_h: 6", "stay_h: 6, wagons_per_trip: 300")
        .replace("['07:00', '19:00']", "['01:00', '07:00', '13:00', '19:00']");
    let (result, _) = logged(&roomy(), &[&set[..], &[&sidings]].concat());
    // A wagon takes 8/50 + 0.25 min, and a fifth of them 0.25 more. Four trips a day each take an approach and a push.
    assert_near(result.mean("capacity_wagons_per_day") / ((1440.0 - 4.0 * 8.0) / (0.41 + 0.05)), 1.0, 0.01);
    assert_near(result.mean("handbook_hump_load") * result.mean("handbook_capacity_wagons_per_day"), 300.0, 1e-6);
    let (through, _) = logged(&roomy(), &[&set[..], &[&sidings, "traffic.destinations.2.local=null"]].concat());
    let handbook = |result: &Value| result.mean("handbook_capacity_wagons_per_day");
    assert_near(handbook(&through) / handbook(&result), 1.2, 0.01);
}

#[test]
fn trips_add_their_own_minutes_to_the_tails_load_and_nothing_to_a_lines_whatever_is_overloaded() {
    // 120 wagons a day leave in 6 trains of 25 min, on a line with a headway. Two trips a day go to the sidings.
    for (headway_min, trip_min) in [(10.0, 40.0), (480.0, 40.0), (10.0, 700.0)] {
        let sidings = format!(
            "traffic.destinations=[{{name: A, share: 0.8}}, {{name: Goods, share: 0.2, local: \
             {{placing_times: ['07:00', '19:00'], trip_min: {trip_min}, stay_h: 6, wagons_per_trip: 300}}}}]"
        );
        let line = format!("departure_park={{tracks: 2, headway_min: {headway_min}}}");
        let (result, _) = logged(&roomy(), &[&sidings, &line, "forming={locomotives: 1, wagons_per_train: 20}"]);
        assert_near(result.mean("tail_load"), (6.0 * 25.0 + 2.0 * trip_min) / 1440.0, 0.01);
        assert_near(result.mean("departure_path_load"), 6.0 * headway_min / 1440.0, 0.01);
        assert_eq!(result["overloaded"], headway_min > 240.0 || trip_min > 645.0);
    }
}

#[test]
fn the_warm_up_must_outlast_a_long_stay_however_few_wagons_make_it() {
    let set =
        [SIDINGS, "traffic.repairs={share: 0.002, destination: Depot}", "traffic.destinations.3.local.stay_h=480"];
    let warns = |days: u32| {
        let warm_up = format!("run.warm_up_days={days}");
        logged(&roomy(), &[&set[..], &[&warm_up]].concat()).0["warnings"].to_string().contains("warm_up_days")
    };
    assert!(warns(20) && !warns(28));
}

#[test]
fn a_study_prices_the_hours_of_local_wagons() {
    let scratch = Scratch::new();
    let study = json!({
        "format": 1, "scenario": scratch.write("station.yaml", roomy().to_string()),
        "rates": scratch.write("rates.yaml", "format: 1\nwagon_hour: 1\ncapital_charge_per_year: 0.1"),
        "variants": [{"name": "slow", "set": {"traffic.destinations.2.local.stay_h": 30}}],
    });
    let result =
        json(&["study", &scratch.write("study.yaml", study.to_string()), "--out", &scratch.path("out")], &[SIDINGS]);
    let variant: &Value = &result["variants"][0];
    // A day longer for each of them.
    assert_near(variant.mean("dwell_saving") / (-365.0 * 120.0 * variant.mean("local_share") * 24.0), 1.0, 0.1);
}

#[test]
fn local_work_that_cannot_be_done_is_refused() {
    assert_station_refused(
        &[SIDINGS, "traffic.repairs={share: 0.1, destination: A}"],
        "`A` is not a local destination",
    );
    assert_station_refused(&[SIDINGS, "forming.trains=[{name: T, destinations: [A, Goods]}]"], "and not in a train");
    assert_station_refused(
        &[SIDINGS, "departure_park.directions=[{name: N, destinations: [Goods]}]"],
        "and not in a train",
    );
    assert_station_refused(
        &[SIDINGS, "traffic.destinations.1.tracks=[1]", "traffic.destinations.2.tracks=[1]"],
        "a track of its own",
    );
    assert_station_refused(
        &["traffic.destinations=[{name: G, local: {placing_times: ['07:00'], trip_min: 9, stay_h: 1}}]"],
        "not local needs wagons",
    );
}

#[test]
fn groups_that_never_meet_on_a_track_are_said_to_need_no_sorting() {
    let apart = "traffic.destinations=[{name: A}, {name: B}, {name: C}, {name: D}]";
    let warns = |set: &[&str]| logged(&roomy(), set).0["warnings"].to_string().contains("need no sorting");
    assert!(warns(&[apart, PICK_UP]) && warns(&[apart, PICK_UP, "sorting_park.assignment=flexible"]));
    assert!(!warns(&[SECTION, PICK_UP]));
    let with_sidings = "traffic.destinations.3.local={placing_times: ['07:00'], trip_min: 9, stay_h: 1}";
    assert_station_refused(
        &[SECTION, with_sidings, "forming.trains=[{name: T, destinations: [A, B, C]}]"],
        "of its own",
    );
}

#[test]
fn wagons_that_the_placing_times_cannot_carry_go_by_further_trips_and_overload_only_a_busy_tail() {
    // Of 120 wagons a day, 60 are local. They have one trip, which its size or its track holds to 20 or 56 wagons.
    for (wagons_per_trip, track_wagons, trip_min, is_overloaded) in
        [(200, 100, 40.0, false), (200, 56, 40.0, false), (20, 100, 40.0, false), (20, 100, 500.0, true)]
    {
        let sidings = format!(
            "traffic.destinations=[{{name: A, share: 0.5}}, {{name: Goods, share: 0.5, local: \
             {{placing_times: ['07:00'], trip_min: {trip_min}, stay_h: 6, wagons_per_trip: {wagons_per_trip}}}}}]"
        );
        let track = format!("sorting_park.wagons_per_track={track_wagons}");
        let (result, _) = logged(&roomy(), &[&sidings, &track, "forming={locomotives: 1, wagons_per_train: 20}"]);
        let a_trip = f64::from(i32::min(wagons_per_trip, track_wagons));
        assert_eq!(result["overloaded"], is_overloaded);
        assert_eq!(items(&result["warning_codes"]).contains(&"further_trips".into()), a_trip < 60.0);
        assert!(!items(&result["warning_codes"]).contains(&"trains_off".into()));
        assert_near(number(&result["trains"][0]["load"]), 60.0 / a_trip, 1e-6);
        if a_trip == 20.0 {
            assert_near(result.mean("tail_load"), (6.0 * 25.0 + 3.0 * trip_min) / 1440.0, 0.02);
        }
    }
}

/// One tail locomotive serves two lines, a pick-up train and two sidings.
fn small_station(trains_per_day: f64) -> Value {
    let local = |times: &[&str], trip_min: u32, stay_h: u32| json!({"placing_times": times, "trip_min": trip_min, "stay_h": stay_h});
    json!({
        "format": 1, "rolling": "norms", "run": {"days": 56, "warm_up_days": 14},
        "traffic": {"arrivals": "erlang", "trains_per_day": trains_per_day, "wagons_per_train": 50, "no_hump_train_share": 0,
            "destinations": [
                {"name": "A", "share": 0.4}, {"name": "B", "share": 0.3}, {"name": "C", "share": 0.2},
                {"name": "P1", "share": 0.02, "tracks": [4]}, {"name": "P2", "share": 0.02, "tracks": [4]},
                {"name": "P3", "share": 0.01, "tracks": [4]},
                {"name": "Port", "share": 0.05, "local": local(&["06:00", "18:00"], 60, 8)},
                {"name": "Depot", "share": 0, "local": local(&["10:00"], 30, 20)}],
            "repairs": {"share": 0.01, "destination": "Depot"}, "transit": {"trains_per_day": 10}},
        "sorting_park": {"tracks": 9, "length_m": 1100},
        "forming": {"locomotives": 1, "wagons_per_train": 50, "trains": [{"name": "PU", "destinations": ["P1", "P2", "P3"],
            "in_order": {"tracks": 3}, "cut_off_times": ["03:00", "15:00"], "paths": ["06:30", "18:30"]}]},
        "departure_park": {"tracks": 5, "directions": [
            {"name": "East", "destinations": ["A", "P1", "P2", "P3"], "headway_min": 15, "transit_share": 0.5},
            {"name": "West", "destinations": ["B", "C"], "headway_min": 30, "transit_share": 0.5}]},
    })
}

#[test]
#[ignore = "slow"]
fn quicker_sorting_saves_in_a_study_also_where_two_tactics_are_nearly_as_good() {
    for (trains_per_day, seed) in [(14.4, 2), (13.0, 1), (15.0, 3)] {
        let scratch = Scratch::new();
        let kicking = json!({"forming.trains.0.in_order": {"tracks": 3, "method": "kicking", "lead_permille": 5}});
        let study = json!({
            "format": 1, "scenario": scratch.write("station.yaml", small_station(trains_per_day).to_string()),
            "rates": "uah-2012", "set": {"run.seed": seed}, "variants": [{"name": "kicking", "set": kicking}],
        });
        let result =
            json(&["study", &scratch.write("study.yaml", study.to_string()), "--out", &scratch.path("out")], &[]);
        assert_eq!(result["best"], "kicking", "{trains_per_day}");
    }
}

#[test]
#[ignore = "slow"]
fn a_station_that_has_enough_is_not_advised_to_trade_departure_tracks_for_a_locomotive() {
    let scratch = Scratch::new();
    let station = scratch.write("station.yaml", small_station(30.0).to_string());
    let set = [
        "run={replications: 2, saturated_trains: 100}",
        "interruptions.breaks=[{at: '07:30', duration_min: 60, stops: [tail, crews, hump]}, \
         {at: '19:30', duration_min: 60, stops: [tail, crews]}]",
    ];
    let advice = json(&["capacity", &station, "--locomotives", "1", "--traffic", "30"], &set);
    assert!(advice["recommended_tail_locomotives"] == 1 && advice["with_recommended"]["enough"] == true);
}
