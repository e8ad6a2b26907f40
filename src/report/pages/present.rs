//! The hump that stands, beside the new one.

use super::{check, known_name};
use crate::design::{DesignResult, Present, Rule};
use crate::language::{Text, built_in_title};
use crate::report::chart::{Chart, Mark};
use crate::report::palette;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::rolling::route::BeamKeys;

fn kept_answer(present: &Present) -> Vec<Text> {
    let mut answer = Vec::new();
    if let Some(rules) = Rule::failed_labels(&present.rules) {
        answer.push(text!("answer-keep-stated-fails", speed = (present.humping_speed_m_s, 2), rules = rules));
    }
    if let Some(rejected) = &present.rejected {
        let speed = (rejected.max_humping_speed_m_s.unwrap_or(0.0), 2);
        answer.push(text!("answer-keep-rejected", height = (rejected.height_m, 2), speed = speed));
    }
    answer.extend(present.no_rebuild.clone().map(|cause| text!("answer-keep-no-rebuild", cause = cause)));
    answer
}

/// Each position with the count and the type of its retarders, or else with its power.
fn equipment(beams: &[BeamKeys]) -> Text {
    let position = |beam: &BeamKeys| {
        let held = match &beam.retarder {
            Some(kind) => {
                let kind = built_in_title(kind).unwrap_or(kind.as_str().into());
                Text::List(vec![(beam.count.unwrap_or(1) as usize).into(), kind], " × ")
            }
            None => Text::List(vec![label("power_m"), (beam.power_m.unwrap_or(0.0), 2).into()], " = "),
        };
        Text::List(vec![known_name(&beam.name), held], ": ")
    };
    if beams.is_empty() { "–".into() } else { Text::List(beams.iter().map(position).collect(), "; ") }
}

pub fn answer(result: &DesignResult, present: &Present) -> Vec<Text> {
    if present.kept {
        return kept_answer(present);
    }
    let (height, speed) = ((present.height_m, 2), (present.max_humping_speed_m_s.unwrap_or(0.0), 2));
    let mut answer = vec![match Rule::failed_labels(&present.rules_if_kept) {
        Some(rules) => text!("answer-present-fails", height = height, speed = speed, rules = rules),
        None => text!("answer-present", height = height, speed = speed),
    }];
    answer.push(text!("answer-earthworks", cut = (present.cut_m3, 0), fill = (present.fill_m3, 0)));
    answer.push(if present.track_moved_m < 0.005 {
        text!("answer-tracks-stay")
    } else {
        text!("answer-tracks-move", volume = (present.sorting_tracks_m3, 0), metres = (present.track_moved_m, 2))
    });
    let [was, is] = [&present.beams, &result.case.route().keys.beam_retarders];
    let kinds = |beams: &[BeamKeys]| Vec::from_iter(beams.iter().map(|beam| (beam.retarder.clone(), beam.count)));
    answer.extend(
        (kinds(was) != kinds(is)).then(|| text!("answer-retarders-change", was = equipment(was), is = equipment(is))),
    );
    answer
}

pub fn tables<'a>(result: &DesignResult, present: &Present) -> Vec<Table<'a>> {
    let row = |key: &str, label: Text, old: Option<f64>, new: Option<f64>| {
        vec![Cell::Word(key.into(), label), Cell::optional(old, 2), Cell::optional(new, 2)]
    };
    let mut figures = vec![
        row("height_m", label("height_m"), Some(present.height_m), Some(result.height_m)),
        row(
            "max_humping_speed_m_s",
            label("max_humping_speed_m_s"),
            present.max_humping_speed_m_s,
            result.check.max_humping_speed_m_s,
        ),
    ];
    figures.extend(present.braking_power_m.iter().map(|(name, power_m)| {
        let new = result
            .case
            .route()
            .keys
            .beam_retarders
            .iter()
            .find(|beam| beam.name == *name)
            .and_then(|beam| beam.power_m);
        row(&format!("power_m {name}"), Text::List(vec![label("power_m"), known_name(name)], ": "), *power_m, new)
    }));
    let levels = present.levels.iter().map(|own| {
        let raised_m = own.new_m - own.present_m;
        cells![(own.at_m, 2), (own.present_m, 3), (own.new_m, 3), ((-raised_m).max(0.0), 3), (raised_m.max(0.0), 3)]
    });
    let profile = present.profile.iter().map(|own| cells![(own.length_m, 2), (own.gradient_permille, 2)]);
    let detail = if present.kept { Audience::Files } else { Audience::PageAndFiles };
    vec![
        Table::new(
            "present",
            if present.kept { Audience::Files } else { Audience::Everywhere },
            "metric present new",
            figures,
        ),
        Table::new("levels", detail, "at_m present new cut_m fill_m", levels),
        Table::new("present_profile", detail, "length_m gradient_permille", profile),
        Table { name: "present_rules", audience: Audience::PageAndFiles, ..check::rules_table(present.rules.iter()) },
    ]
}

pub fn chart(present: &Present) -> Chart {
    let mut chart = Chart::new(text!("table-levels"), label("at_m"), text!("axis-level"));
    for own in &present.levels {
        let (name, colour) =
            if own.new_m > own.present_m { ("fill_m", palette::TEAL) } else { ("cut_m", palette::ROSE) };
        chart.marks.push(Mark::Hair(vec![(own.at_m, own.present_m), (own.at_m, own.new_m)], colour));
        chart.key(label(name), colour);
    }
    chart.line(label("present"), palette::GREY, present.levels.iter().map(|own| (own.at_m, own.present_m)));
    chart.line(label("new"), palette::INDIGO, present.levels.iter().map(|own| (own.at_m, own.new_m)));
    chart
}
