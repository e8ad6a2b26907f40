//! The commented scenario that `calibrate` writes.

use std::path::Path;

use serde_json::Value;

use crate::calibration::CalibrateResult;
use crate::input::{Node, flow, is_calibrated};
use crate::language::{Language, Text};
use crate::report::pages;

/// Dotted keys as nested lines, each with its comment.
fn nested(mut lines: Vec<(String, String, String)>) -> String {
    lines.sort_by(|a, b| a.0.split('.').cmp(b.0.split('.')));
    let (mut text, mut open) = (String::new(), Vec::new());
    for (key, value, comment) in &lines {
        let mut keys: Vec<&str> = key.split('.').collect();
        let last = keys.pop().unwrap_or_default();
        let shared = keys.iter().zip(&open).take_while(|(a, b)| a == b).count();
        keys.iter()
            .enumerate()
            .skip(shared)
            .for_each(|(depth, key)| text += &format!("{}{key}:\n", "  ".repeat(depth)));
        text += &format!("{:<44} # {comment}\n", format!("{}{last}: {value}", "  ".repeat(keys.len())));
        open = keys;
    }
    text
}

/// The values that the command line laid over a scenario, by their dotted keys.
fn typed_values(node: &Node, path: &str, found: &mut Vec<(String, Value)>) {
    for (key, own) in node.entries() {
        let has_typed_item = own.items().iter().any(|item| item.source.location.is_none());
        if !own.entries().is_empty() {
            typed_values(own, &format!("{path}{key}."), found);
        } else if own.source.location.is_none() || has_typed_item {
            // A path on the command line was relative to where it was typed.
            let file =
                own.text().filter(|text| text.contains('.')).and_then(|text| Path::new(text).canonicalize().ok());
            found.push((
                format!("{path}{key}"),
                file.map_or_else(|| own.loose(), |file| file.display().to_string().into()),
            ));
        }
    }
}

pub fn scenario_text(result: &CalibrateResult, given: &Node, extends: &str, language: Language) -> String {
    let mut typed = Vec::new();
    typed_values(given, "", &mut typed);
    typed.retain(|(key, _)| result.settings.iter().all(|own| !format!("{key}.").starts_with(&format!("{}.", own.key))));
    let typed = typed.into_iter().map(|(key, value)| (key, flow(&value), language.say(&text!("source-typed"))));
    let found = result.settings.iter().map(|own| (own.key.to_owned(), flow(&own.value), language.say(&own.source)));
    let earlier = given
        .at("calibrated")
        .into_iter()
        .flat_map(Node::items)
        .filter_map(Node::text)
        .filter(|key| is_calibrated(given, key));
    let marked: std::collections::BTreeSet<&str> =
        result.settings.iter().filter(|own| !own.value.is_null()).map(|own| own.key).chain(earlier).collect();
    let remarks = [pages::calibration::verdict(result)]
        .into_iter()
        .chain(result.differences.iter().chain(&result.not_told_apart).cloned());
    let remarks: String = std::iter::once(text!("source-heading"))
        .chain(remarks)
        .map(|remark: Text| format!("# {}\n", language.say(&remark)))
        .collect();
    let marked: String = marked.iter().map(|key| format!("  - {key}\n")).collect();
    format!(
        "{remarks}format: 1\nextends: {}\n\n{}\ncalibrated:\n{marked}",
        flow(&extends.into()),
        nested(found.chain(typed).collect())
    )
}
