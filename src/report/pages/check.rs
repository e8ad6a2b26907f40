//! The report of `check`.

use super::hand_method::hand_tables;
use super::roll::{curve_chart, profile_chart, states};
use super::{known_name, name_cell};
use crate::design::check::{CheckResult, FASTEST_TRIED_M_S, SectionCheck};
use crate::design::{Rule, RuleStatus};
use crate::error::Warning;
use crate::input::Provenance;
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::drawings::{Drawing, sheet};
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::wording::Wording;
use crate::report::{Report, palette};
use crate::rolling::case::CaseModel;

pub(super) fn rules_table<'a, 'b>(rules: impl Iterator<Item = &'b Rule>) -> Table<'a> {
    let row = |rule: &Rule| {
        let [value, limit, margin] = [rule.value, rule.limit, rule.margin].map(|figure| Cell::optional(figure, 2));
        cells![
            Cell::word("rule", rule.rule),
            name_cell(rule.place.as_deref().unwrap_or_default()),
            Cell::choice("status", rule.status),
            value,
            limit,
            margin
        ]
    };
    Table::new("rules", Audience::Everywhere, "rule place status value limit margin", rules.map(row))
}

pub(super) fn tables<'a>(result: &CheckResult) -> Vec<Table<'a>> {
    let digest = result.sections.iter().map(|own| {
        cells![
            name_cell(&own.name),
            (own.orders[0].reserve_s, 2),
            (own.orders[1].reserve_s, 2),
            Cell::optional(own.max_humping_speed_m_s, 2)
        ]
    });
    let sections = result.sections.iter().flat_map(|section| {
        section.orders.iter().map(|order| {
            let times = cells![
                Cell::optional(order.first_clears_s, 2),
                Cell::optional(order.second_enters_s, 2),
                (order.interval_s, 2),
                (order.reserve_s, 2)
            ];
            [
                cells![name_cell(&section.name), (section.from_m, 2), name_cell(&order.first)],
                times,
                cells![Cell::optional(section.max_humping_speed_m_s, 2)],
            ]
            .concat()
        })
    });
    let braking = result.braking.iter().flat_map(|own| {
        own.braking_m.iter().filter(|(_, height_m)| **height_m > 0.0).map(|(name, height_m)| {
            cells![
                name_cell(&own.runner),
                name_cell(name),
                (*height_m, 3),
                Cell::word("braking", result.braking_source)
            ]
        })
    });
    let chances = result.random_cuts.iter().flat_map(|own| {
        [("failed_separation_share", own.failed_separation), ("stopping_short_share", own.stopping_short)]
    });
    vec![
        Table::new(
            "reserves",
            Audience::Terminal,
            "section first_ahead_s second_ahead_s max_humping_speed_m_s",
            digest,
        ),
        Table::new(
            "reserves",
            Audience::PageAndFiles,
            "section at_m ahead clears_s enters_s interval_s reserve_s max_humping_speed_m_s",
            sections,
        ),
        Table::new("braking", Audience::Everywhere, "runner position braking_m origin", braking),
        Table::new(
            "random_cuts",
            Audience::Everywhere,
            "metric estimate±",
            chances.map(|(name, share)| cells![Cell::Word(name.into(), label(name)), Cell::Estimate(share, 4)]),
        ),
    ]
}

/// Time curves of the first runner, the second, and the first again, with the reserves between them.
fn time_chart(case: &CaseModel, result: &CheckResult) -> Option<Chart> {
    let mut chart =
        Chart { height: 340, ..Chart::new(text!("chart-reserves"), label("at_m"), label("time_s")).with_zero() };
    let finite = |section: &&SectionCheck| section.orders.iter().all(|order| order.reserve_s.is_finite());
    let timed = result.sections.iter().find(finite)?;
    let [second_s, again_s] = timed.orders.each_ref().map(|order| order.crest_interval_s);
    let last_m = result.sections.iter().map(|section| section.to_m).fold(0.0, f64::max) + 25.0;
    for section in result.sections.iter().filter(finite) {
        for (order, start_s) in section.orders.iter().zip([0.0, second_s]) {
            let (clears_s, enough) = (start_s + order.first_clears_s?, order.reserve_s >= section.required_s - 1e-9);
            let (name, colour) =
                if enough { (text!("key-reserve"), palette::TEAL) } else { (text!("key-reserve-short"), palette::INK) };
            chart.marks.push(Mark::Block(
                (section.from_m, clears_s),
                (section.to_m.max(section.from_m + 2.0), clears_s + order.reserve_s),
                colour,
            ));
            chart.key(name, colour);
        }
    }
    for (runner, start_s) in [(0, 0.0), (1, second_s), (0, second_s + again_s)] {
        let curve = states(case.route(), &result.rollouts[runner])
            .into_iter()
            .filter(|state| state.at_m <= last_m)
            .map(|state| (state.at_m, start_s + state.time_s));
        chart.line(known_name(&timed.orders[runner].first), palette::series(runner), curve);
    }
    Some(chart)
}

pub(super) fn charts(case: &CaseModel, result: &CheckResult) -> Vec<Chart> {
    let speeds = curve_chart(case, &result.rollouts, text!("chart-speed"), "speed_m_s", |state| state.speed_m_s);
    [profile_chart(case, &result.rollouts), speeds].into_iter().chain(time_chart(case, result)).collect()
}

pub(super) fn sheets(case: &CaseModel, result: &CheckResult, wording: &Wording) -> Vec<Drawing> {
    case.seasons(result).iter().map(|season| sheet::drawing(season, &case.keys.name, wording)).collect()
}

pub(super) fn speed_sentences(result: &CheckResult) -> impl Iterator<Item = Text> {
    let tighter = result.tighter().map(|own| {
        let section = known_name(own.limiting_section.as_deref().unwrap_or_default());
        text!(
            "answer-check-tighter",
            rule = Text::term("rule", own.rule),
            speed = (own.max_humping_speed_m_s.unwrap_or(0.0), 2),
            section = section
        )
    });
    std::iter::once(speed_sentence(result)).chain(tighter)
}

pub(super) fn level_sentence(result: &CheckResult) -> Option<Text> {
    let found = result.level_difference?;
    Some(text!(
        "answer-level-difference",
        metres = (found.metres, 2),
        track = found.tracks[0],
        neighbour = found.tracks[1]
    ))
}

fn speed_sentence(result: &CheckResult) -> Text {
    match (result.max_humping_speed_m_s, result.limiting_section.as_deref().map(known_name)) {
        (Some(speed_m_s), _) if speed_m_s >= FASTEST_TRIED_M_S => {
            text!("answer-check-any-speed", speed = (speed_m_s, 2))
        }
        (Some(speed_m_s), Some(section)) => text!("answer-check-speed", speed = (speed_m_s, 2), section = section),
        (None, Some(section)) => text!("answer-check-no-speed", section = section),
        (_, None) => text!("answer-check-no-sections"),
    }
}

pub fn report<'a>(case: &'a CaseModel, result: &'a CheckResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("check", provenance, &result.warnings);
    let with = |status| result.rules.iter().filter(move |rule| rule.status == status);
    let speed = (result.humping_speed_m_s, 2);
    report.answer.push(match Rule::failed_labels(&result.rules) {
        Some(rules) => text!("answer-check-failed", speed = speed, rules = rules),
        None if result.passed => {
            text!("answer-check-passed", speed = speed, count = with(RuleStatus::NotCheckable).count())
        }
        None => Warning::NothingChecked.text(),
    });
    report.answer.extend(speed_sentences(result));
    let settled: Vec<_> = with(RuleStatus::Failed)
        .filter(|rule| rule.rule == "settled_m")
        .filter_map(|rule| rule.place.as_deref())
        .map(known_name)
        .collect();
    report.answer.extend((!settled.is_empty()).then(|| text!("answer-settled", places = Text::List(settled, "; "))));
    report.answer.extend(level_sentence(result));
    let reach_m = result.rules.iter().find(|rule| rule.rule == "reach_m").and_then(|rule| rule.value);
    let is_at_end = |reach_m: &f64| case.routes.iter().any(|route| (route.length_m - reach_m).abs() < 0.01);
    report.answer.extend(reach_m.filter(is_at_end).map(|reach_m| text!("answer-reach-past-end", at = (reach_m, 1))));
    report.tables = std::iter::once(rules_table(result.rules.iter())).chain(tables(result)).collect();
    let is_breached = result.profile_rules.iter().any(Rule::fails);
    let audience = if is_breached { Audience::Everywhere } else { Audience::PageAndFiles };
    report.tables.insert(1, Table { name: "profile_rules", audience, ..rules_table(result.profile_rules.iter()) });
    report.tables.extend(hand_tables(&result.hand_method));
    report.charts = Box::new(|| charts(case, result));
    report.drawings = Box::new(|wording| sheets(case, result, wording));
    report.working = Some(&result.working);
    report.leave_out(&["braking"]);
    report
}
