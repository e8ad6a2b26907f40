//! Nothing that a release offered is gone. `tests/stored/released` has a list for each.

use super::offered::{self, Names};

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

/// `HUMPYARD_PROGRAM` and `HUMPYARD_PYTHON` may name another version's program and `__init__.py`.
#[test]
#[ignore = "run at a release, with HUMPYARD_LIST naming the new list"]
fn list_what_is_offered() {
    let offered = all_offered(&std::env::var("HUMPYARD_PYTHON").unwrap_or("python/humpyard/__init__.py".into()));
    assert!(offered.len() > 1000);
    let list: String = offered.iter().map(|name| format!("{name}\n")).collect();
    std::fs::write(std::env::var("HUMPYARD_LIST").unwrap(), list).unwrap();
}
