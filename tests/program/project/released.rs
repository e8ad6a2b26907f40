//! Nothing that a release offered is gone. `tests/stored/released` has a list for each.

use super::offered::{self, Names};
use crate::support::*;

#[path = "../../stored/0.1.0/program.rs"]
mod program_of_0_1_0;
#[path = "../../stored/0.3.0/program.rs"]
mod program_of_0_3_0;

fn all_offered(python_module: &str) -> Names {
    let module = std::fs::read_to_string(python_module).unwrap_or_default();
    [offered::flags(), offered::keys(), offered::results(), offered::routes(), offered::python(&module)]
        .into_iter()
        .flatten()
        .collect()
}

#[test]
fn every_released_flag_key_column_route_and_argument_is_still_offered() {
    let offered = all_offered("python/humpyard/__init__.py");
    for version in ["0.1.0", "0.2.0"] {
        let list = std::fs::read_to_string(format!("tests/stored/released/{version}.txt")).unwrap();
        assert!(list.lines().count() > 1000);
        let gone = Vec::from_iter(list.lines().filter(|name| !offered.contains(*name)));
        assert!(gone.is_empty(), "gone since {version}: {gone:#?}");
    }
}

#[test]
fn a_file_that_was_written_over_the_earlier_example_station_keeps_it() {
    let scratch = Scratch::new();
    let over = |example: &str, keys: &str| {
        let file = scratch.write("station.yaml", format!("format: 1\nextends: {example}\n{keys}"));
        json(&["run", &file], &["run={days: 4, warm_up_days: 1, replications: 2, saturated_trains: 24}"])
    };
    let warns = |result: &serde_json::Value, code: &str| result["warning_codes"].to_string().contains(code);
    let headway = "departure_park: {headway_min: 30}";
    for keys in [
        headway,
        "sorting_park: {tracks: 14}",
        "traffic: {destinations: 9}\nforming: {trains: []}",
        "departure_park: null\nforming: {trains: []}\ntraffic: {transit: null}",
    ] {
        let (stored, earlier) = (over("whole-station", keys), over("whole-station-0.2.0", keys));
        assert!(stored["metrics"] == earlier["metrics"] && warns(&stored, "extends_earlier_example"), "{keys}");
    }
    assert_eq!(items(&over("whole-station", "hump: {push_m: 250}")["directions"]).len(), 3);
    assert!(warns(&over("whole-station-0.3.0", headway), "no_effect"));
}

/// `HUMPYARD_PROGRAM` and `HUMPYARD_PYTHON` may name another version's program and `__init__.py`.
#[test]
#[ignore = "run at a release, with HUMPYARD_LIST naming the new list"]
fn list_what_is_offered() {
    let offered = all_offered(&std::env::var("HUMPYARD_PYTHON").unwrap_or("python/humpyard/__init__.py".into()));
    assert!(offered.len() > 1000);
    let list: String = offered.iter().map(|name| format!("{name}\n")).collect();
    std::fs::write(std::env::var("HUMPYARD_LIST").unwrap(), list).unwrap();
}
