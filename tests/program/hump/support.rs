//! What the tests of humps share.

use serde_json::{Value, json};

use crate::support::*;

pub const SMALL: &str = "tests/reference/rolling/small-beam.yaml";
pub const MEDIUM: &str = "tests/reference/rolling/medium-beam.yaml";

pub fn keys(path: &str) -> Value {
    serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

pub fn write(scratch: &Scratch, case: &Value) -> String {
    scratch.write("case.yaml", case.to_string())
}

/// `plan` is a file or a built-in name.
pub fn brief(scratch: &Scratch, plan: &str) -> String {
    let plan = if plan.ends_with(".yaml") { json!(std::path::absolute(plan).unwrap()) } else { json!(plan) };
    scratch.write("brief.yaml", json!({"format": 1, "plan": plan}).to_string())
}

/// Its files are in the scratch folder's `out`.
#[track_caller]
pub fn redesigned(scratch: &Scratch, plan: &str, set: &[&str]) -> Value {
    json(&["design", &brief(scratch, plan), "--out", &scratch.path("out")], set)
}

#[track_caller]
pub fn checked(case: &str, set: &[&str]) -> Value {
    json(&["check", case], &[set, &["check.random_cuts=0"]].concat())
}

pub fn rule<'a>(checked: &'a Value, name: &str) -> &'a Value {
    items(&checked["rules"]).iter().find(|rule| rule["rule"] == name).unwrap()
}

#[track_caller]
pub fn speed(checked: &Value) -> f64 {
    number(&checked["max_humping_speed_m_s"])
}

pub fn warns(result: &Value, code: &str) -> bool {
    items(&result["warning_codes"]).contains(&code.into())
}
