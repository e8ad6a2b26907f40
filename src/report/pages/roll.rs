//! The report of `roll`, and the pictures of rolling that `check` and `design` share.

use std::ops::Range;

use serde_json::{Value, json};

use super::{hand_method, known_name, name_cell};
use crate::input::Provenance;
use crate::language::Language;
use crate::report::chart::{Chart, Mark};
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, palette};
use crate::rolling::Motion;
use crate::rolling::case::{CaseModel, RollBraking};
use crate::rolling::rollout::{RollResult, Rollout, RunnerRoll};
use crate::rolling::route::{Route, spans};

const CURVE_POINTS: u32 = 240;

/// How far pictures go: a little past the design point.
fn shown_m(route: &Route) -> f64 {
    (route.design_point_m() + 30.0).min(route.length_m)
}

/// A rollout at even steps, ending where it stops.
pub(super) fn states(route: &Route, rollout: &Rollout) -> Vec<Motion> {
    let (from_m, to_m) = (rollout.detach_m(), shown_m(route).min(rollout.trace.last().at_m) - 1e-6);
    (0..=CURVE_POINTS)
        .filter_map(|step| rollout.trace.at(from_m + (to_m - from_m) * f64::from(step) / f64::from(CURVE_POINTS)))
        .collect()
}

/// The profile above the design point, with its retarders and each runner's energy line.
pub(super) fn profile_chart(case: &CaseModel, rollouts: &[Rollout]) -> Chart {
    let route = case.route();
    let level_m = |at_m: f64| route.line.drop_m(at_m, route.design_point_m());
    let along = |from_m: f64, to_m: f64, steps: u32| {
        (0..=steps)
            .map(move |step| from_m + (to_m - from_m) * f64::from(step) / f64::from(steps))
            .map(|at_m| (at_m, level_m(at_m)))
    };
    let mut chart = Chart { height: 260, ..Chart::new(text!("chart-profile"), label("at_m"), text!("axis-level")) };
    let beams =
        route.keys.beam_retarders.iter().map(|beam| (beam.at_m, beam.length_m, text!("key-beams"), palette::CYAN));
    let zones = route
        .keys
        .point_retarders
        .iter()
        .map(|zone| (zone.at_m, zone.length_m, text!("key-point-retarders"), palette::SAND));
    for (at_m, length_m, name, colour) in beams.chain(zones).filter(|own| own.0 < shown_m(route)) {
        chart.marks.push(Mark::Block(
            (at_m, 0.0),
            ((at_m + length_m).min(shown_m(route)), level_m(at_m + length_m / 2.0)),
            colour,
        ));
        chart.key(name, colour);
    }
    chart.line(text!("key-profile"), palette::INK, along(0.0, shown_m(route), CURVE_POINTS));
    for (index, (runner, rollout)) in case.runners.iter().zip(rollouts).enumerate() {
        // The hand method has a point mass; the others are placed by their first axle, ahead of the middle.
        let behind_m = if rollout.table.is_empty() { runner.cut.wheelbase_m / 2.0 } else { 0.0 };
        let line = states(route, rollout)
            .into_iter()
            .map(|state| (state.at_m, level_m(state.at_m - behind_m) + runner.cut.energy_height_m(state.speed_m_s)));
        chart.line(known_name(&runner.name), palette::series(index), line);
    }
    chart
}

pub(super) fn curve_chart(
    case: &CaseModel,
    rollouts: &[Rollout],
    title: crate::language::Text,
    y: &str,
    value: fn(&Motion) -> f64,
) -> Chart {
    let mut chart = Chart::new(title, label("at_m"), label(y)).with_zero();
    chart.x.covers.push(0.0);
    for (index, (runner, rollout)) in case.runners.iter().zip(rollouts).enumerate() {
        chart.line(
            known_name(&runner.name),
            palette::series(index),
            states(case.route(), rollout).iter().map(|state| (state.at_m, value(state))),
        );
    }
    chart
}

/// The route with its runners' speeds, as the workbench draws it. Each stretch has `from_m` and `to_m`.
pub fn sketch(case: &CaseModel, result: &RollResult, language: Language) -> Value {
    let (route, named) = (case.route(), |name: &str| language.say(&known_name(name)));
    let keys = &route.keys;
    let stretch = |span_m: Range<f64>, mut more: Value| {
        (more["from_m"], more["to_m"]) = (span_m.start.into(), span_m.end.into());
        more
    };
    let steps_m = (0..=CURVE_POINTS).map(|step| shown_m(route) * f64::from(step) / f64::from(CURVE_POINTS));
    let profile = spans(keys.profile.iter().map(|element| element.length_m)).into_iter().zip(&keys.profile);
    let plan = spans(keys.plan.iter().map(|element| element.length_m)).into_iter().zip(&keys.plan);
    let runner = |(run, rollout): (&RunnerRoll, &Rollout)| {
        let speeds = states(route, rollout).into_iter().map(|state| json!([state.at_m, state.speed_m_s]));
        json!({"name": named(&run.runner), "speeds": speeds.collect::<Value>(), "stop_m": run.stop_m})
    };
    json!({
        "end_m": shown_m(route),
        "design_point_m": route.design_point_m(),
        "height_m": route.height_m(),
        "levels": steps_m.map(|at_m| json!([at_m, route.line.drop_m(at_m, route.design_point_m())])).collect::<Value>(),
        "profile": profile.map(|(span_m, element)| stretch(span_m, json!({"permille": element.gradient_permille}))).collect::<Value>(),
        "plan": plan.map(|(span_m, element)| stretch(span_m, json!({"switches": element.switches, "turn_deg": element.turn_deg()}))).collect::<Value>(),
        "positions": keys.beam_retarders.iter().map(|beam| stretch(beam.at_m..beam.end_m(), json!({"name": named(&beam.name)}))).collect::<Value>(),
        "zones": keys.point_retarders.iter().map(|zone| stretch(zone.at_m..zone.at_m + zone.length_m, json!({}))).collect::<Value>(),
        "sections": route.sections.iter().map(|section| stretch(section.from_m..section.to_m, json!({"name": named(&section.name)}))).collect::<Value>(),
        "runners": result.runs.iter().zip(&result.rollouts).map(runner).collect::<Value>(),
    })
}

pub fn report<'a>(case: &'a CaseModel, result: &'a RollResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("roll", provenance, &[]);
    for (run, rollout) in result.runs.iter().zip(&result.rollouts) {
        let (runner, top) =
            (known_name(&run.runner), (rollout.trace.0.iter().map(|state| state.speed_m_s).fold(0.0, f64::max), 2));
        report.answer.push(match run.stop_m {
            _ if run.detach_m.is_nan() => text!("answer-roll-stays", runner = runner),
            Some(stop_m) => text!("answer-roll-stops", runner = runner, top = top, stop = (stop_m, 1)),
            None => text!("answer-roll-ends", runner = runner, top = top, speed = (rollout.trace.last().speed_m_s, 2)),
        });
    }
    let points = result.runs.iter().flat_map(|run| {
        run.points.iter().map(|point| {
            cells![
                name_cell(&run.runner),
                (point.at_m, 2),
                (point.speed_m_s, 2),
                Cell::optional(point.time_s, 2),
                (point.energy_height_m, 3),
                (point.effective_acceleration_m_s2, 3)
            ]
        })
    });
    let worked = result.runs.iter().flat_map(|run| run.table.iter().map(|row| hand_method::row(&run.runner, row)));
    let braking = result.runs.iter().flat_map(|run| {
        run.braking_m.iter().map(|(name, height_m)| cells![name_cell(&run.runner), name_cell(name), (*height_m, 3)])
    });
    report.leave_out(&["summer"]);
    if case.keys.braking == RollBraking::Given {
        report.leave_out(&["check"]);
    }
    report.tables = vec![
        Table::new(
            "runners",
            Audience::PageAndFiles,
            "runner detach_m stop_m",
            result
                .runs
                .iter()
                .map(|run| cells![name_cell(&run.runner), (run.detach_m, 2), Cell::optional(run.stop_m, 1)]),
        ),
        Table::new("braking", Audience::Everywhere, "runner position braking_m", braking),
        Table::new(
            "points",
            Audience::Everywhere,
            "runner at_m speed_m_s time_s energy_height_m effective_acceleration_m_s2",
            points,
        ),
        Table::new("hand_method", Audience::Everywhere, hand_method::COLUMNS, worked),
    ];
    report.charts = Box::new(|| {
        let curve = |title, y, value| curve_chart(case, &result.rollouts, title, y, value);
        vec![
            profile_chart(case, &result.rollouts),
            curve(text!("chart-speed"), "speed_m_s", |state| state.speed_m_s),
            curve(text!("chart-time"), "time_s", |state| state.time_s),
        ]
    });
    report
}
