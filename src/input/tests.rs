use proptest::prelude::*;

use super::number::{Reading, read_number};
use super::*;

#[test]
fn numbers_are_read_as_people_type_them() {
    let forms = [
        ("2,5", 2.5),
        ("1 200,5", 1200.5),
        ("1\u{a0}200", 1200.0),
        ("1,200.5", 1200.5),
        ("1.200,5", 1200.5),
        ("1,200,300", 1_200_300.0),
        ("−0,125", -0.125),
        ("1e3", 1000.0),
        ("+.5", 0.5),
    ];
    for (typed, expected) in forms {
        assert!(matches!(read_number(typed), Some(Reading::Sure(value, _)) if value == expected), "{typed}");
    }
    assert_eq!(read_number("1,200"), Some(Reading::Either { mark: ',', decimal: 1.2, thousands: 1200.0 }));
    for typed in ["", "NaN", "inf", ".inf", "1e999", "1 2", "1,2,3", "12 t", "1.2.3", "-", "."] {
        assert_eq!(read_number(typed), None, "{typed}");
    }
}

#[test]
fn a_week_with_idle_days_is_not_taken_for_decimal_commas() {
    let warnings = |typed: &str| {
        let mut warnings = Vec::new();
        Override::parse(typed, &mut warnings).unwrap();
        warnings.len()
    };
    assert_eq!(["traffic.by_weekday=[1,1,1,1,1,0,0]", "hump.push_min.observed=[0,6,0,8]"].map(warnings), [0, 1]);
}

#[test]
fn written_yaml_reads_back_the_same() {
    let value = serde_json::json!({"name": "yes: a, [b] #c \"d\"", "empty": "null",
        "tracks": [{"plan": [{"length_m": 1.5}], "at_m": 3}], "list": [1, 2.5]});
    let source = std::sync::Arc::new(yaml::node::Source::default());
    let mut read = yaml::parse(&to_yaml("", &value), source, &mut Vec::new()).unwrap().loose();
    read.as_object_mut().unwrap().shift_remove("format");
    assert_eq!(read, value);
}

proptest! {
    #![proptest_config(crate::seeded(500))]

    #[test]
    fn no_typed_setting_causes_a_panic(
        key in prop::sample::select(vec!["hump.push_min", "hump.push_min.observed.0", "traffic.destinations",
            "run.seed", "forming.departure_times", "", "a..b["]),
        pieces in prop::collection::vec(prop::sample::select(vec!["{", "}", "[", "]", ",", " ", "mean: ", "cv: ",
            "min: ", "max: ", "observed: ", "name: ", "1", "0", "-", "e400", ".", "&a ", "*a", "'", ":", "ї", "\n"]), 0..9),
    ) {
        let files = Files::default();
        if let Err(error) = files.open(Kind::Scenario, "reference", [format!("{key}={}", pieces.concat())])
            .and_then(|tree| files.scenario(tree, true)) {
            prop_assert!(!error.to_string().is_empty());
        }
    }
}
