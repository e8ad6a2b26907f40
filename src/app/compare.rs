//! Two runs side by side: what was changed, and what that did.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::record::Record;
use super::refusal;
use super::runs::Runs;
use crate::error::{Error, Fault};
use crate::input::described::describe;
use crate::input::{Kind, edit};
use crate::language::{Language, Text};
use crate::report::table::{Cell, label};
use crate::settings::word;
use crate::stats::{Estimate, METRICS, grows_when_overloaded};

/// What is compared for each of a result's many rows.
const MAIN: [&str; 6] = [
    "net_saving",
    "yard_capacity_wagons_per_day",
    "yard_load",
    "yard_dwell_h",
    "safe_coupling_share",
    "max_humping_speed_m_s",
];
const MOST_ROWS: usize = 50;

struct Figure {
    label: Text,
    decimals: usize,
    estimate: Estimate,
    /// By replication, where the result keeps them.
    samples: Vec<f64>,
}

/// The figures of a result, or of one of its rows.
fn figures_of(result: &Value, row: Option<Text>) -> Vec<Figure> {
    let answers = [
        "recommended_locomotives",
        "recommended_tail_locomotives",
        "recommended_crews",
        "recommended_departure_tracks",
        "recommended_departure_crews",
        "net_saving",
    ]
    .map(|name| (name, 0));
    let names = answers.into_iter().chain([("height_m", 2)]).chain(METRICS.iter().map(|own| (own.name, own.decimals)));
    let is_overloaded = result["overloaded"] == true || result["status"] == "overloaded";
    let figure = |(name, decimals): (&str, usize)| {
        let own = result["metrics"].get(name).unwrap_or(&result[name]);
        let samples = result["samples"][name].as_array().into_iter().flatten();
        Some(Figure {
            label: Text::List(row.clone().into_iter().chain([label(name)]).collect(), " · "),
            decimals,
            estimate: Estimate { mean: own.as_f64().or(own["mean"].as_f64())?, ci95: own["ci95"].as_f64() },
            samples: samples.map(|own| own.as_f64().unwrap_or(f64::NAN)).collect(),
        })
    };
    let has_meaning = |(name, _): &(&str, usize)| {
        (row.is_none() || MAIN.contains(name)) && !(is_overloaded && grows_when_overloaded(name))
    };
    names.filter(has_meaning).filter_map(figure).collect()
}

fn figures(result: &Value) -> Vec<Figure> {
    let rows = ["rows", "variants"].into_iter().filter_map(|list| result[list].as_array()).flatten().take(MOST_ROWS);
    let name = |row: &Value| match row["locomotives"].as_f64() {
        Some(count) => Text::List(vec![label("locomotives"), (count, 0).into()], ": "),
        None => row["variant"].as_str().or(row["name"].as_str()).unwrap_or_default().into(),
    };
    figures_of(result, None).into_iter().chain(rows.flat_map(|row| figures_of(row, Some(name(row))))).collect()
}

/// The second less the first, and whether that was taken pair by pair.
fn difference(first: &Figure, second: &Figure) -> (Estimate, bool) {
    if first.samples.len() > 1 && first.samples.len() == second.samples.len() {
        return (Estimate::of(first.samples.iter().zip(&second.samples).map(|(first, second)| second - first)), true);
    }
    let ci95 = first.estimate.ci95.zip(second.estimate.ci95).map(|(first, second)| libm::hypot(first, second));
    (Estimate { mean: second.estimate.mean - first.estimate.mean, ci95 }, false)
}

fn changed([first, second]: [&BTreeMap<String, String>; 2]) -> impl Iterator<Item = (&String, [Option<&String>; 2])> {
    let names: BTreeSet<&String> = first.keys().chain(second.keys()).collect();
    names
        .into_iter()
        .map(move |name| (name, [first.get(name), second.get(name)]))
        .filter(|(_, [first, second])| first != second)
}

fn changes([first, second]: &[Record; 2], language: Language) -> Value {
    let kind = Kind::all().iter().find(|kind| word(kind) == second.kind);
    let keys = changed([&first.keys, &second.keys]).map(|(key, values)| {
        let declared = kind.and_then(|kind| kind.key_at(key));
        let in_words = |typed: &String| match (declared, edit::read(typed)) {
            (Some((name, schema)), Ok(node)) => language.say(&describe(name, schema, &node.as_written())),
            _ => typed.clone(),
        };
        let [was, is] = values.map(|typed| typed.map(in_words));
        json!([kind.and_then(|kind| kind.label(key)).map_or(key.clone(), |label| language.say(&label)), was, is])
    });
    let short = |digest: Option<&String>| digest.map(|digest| digest.chars().take(8).collect::<String>());
    let files = changed([&first.files, &second.files]).map(|(file, [was, is])| {
        json!([format!("{file} ({})", language.say(&text!("app-contents"))), short(was), short(is)])
    });
    let [was, is] = [first, second].map(|own| own.arguments.join(" ").split(" --lang").next().map(str::to_owned));
    keys.chain(files).chain((was != is).then(|| json!([language.say(&text!("app-command")), was, is]))).collect()
}

pub fn compare(runs: &Runs, names: [&str; 2], language: Language) -> Result<Value, Error> {
    let result = |run| runs.json::<Value>(run, "result.json").map_err(|_| refusal(run, "", Fault::RunsUnfinished));
    let (records, results) = ([runs.record(names[0])?, runs.record(names[1])?], [result(names[0])?, result(names[1])?]);
    let [firsts, seconds] = results.each_ref().map(figures);
    let row = |first: &Figure| {
        let second = seconds.iter().find(|own| own.label == first.label)?;
        let (difference, is_paired) = difference(first, second);
        let is_exact = !is_paired && first.samples.is_empty() && first.estimate.ci95.is_none();
        Some(json!({
            "label": language.say(&first.label),
            "cells": ([first.estimate, second.estimate, difference].map(|own| Cell::Estimate(own, first.decimals).shown(language))),
            "difference": difference,
            "is_unpaired": !is_paired && difference.ci95.is_some(),
            "is_clear": difference.ci95.or(is_exact.then_some(0.0)).is_some_and(|ci95| difference.mean.abs() > ci95 + 1e-9),
        }))
    };
    Ok(json!({
        "changes": changes(&records, language),
        "figures": firsts.iter().filter_map(row).collect::<Value>(),
        "is_overloaded": results.iter().any(|result| result["overloaded"] == true),
    }))
}
