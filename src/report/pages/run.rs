//! The report of `run`.

use super::replay::{Replay, technological_chart};
use super::{fill, metric_cell, metrics_table, percent, trains};
use crate::input::Provenance;
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, drawings, palette};
use crate::yard::Yard;
use crate::yard::answers::run::RunResult;
use crate::yard::answers::sustained::{CapacityTest, FoundBy};
use crate::yard::answers::warnings::highest_load;

/// What fits one screen.
const HEADLINES: [&str; 17] = [
    "hump_interval_min",
    "capacity_wagons_per_day",
    "handbook_capacity_wagons_per_day",
    "hump_load",
    "handbook_hump_load",
    "yard_load",
    "wagons_per_day",
    "yard_dwell_h",
    "receiving_dwell_min",
    "accumulation_h",
    "hump_locomotive_utilisation",
    "tail_locomotive_utilisation",
    "trimming_min_per_train",
    "rehumped_share",
    "safe_coupling_share",
    "window_share",
    "damaged_per_1000",
];

fn charts(yard: &Yard, result: &RunResult) -> Vec<Chart> {
    let mut from_h = 0.0;
    let stage = |stage: &crate::yard::answers::run::DwellStage| {
        let caption = Text::List(vec![Text::term("stage", stage.stage), (stage.hours, 2).into()], ": ");
        from_h += stage.hours;
        (caption, from_h - stage.hours, from_h, palette::INDIGO)
    };
    let stages = result.dwell_stages.iter().filter(|stage| stage.hours >= 0.005).map(stage).collect();
    let mut charts = vec![
        technological_chart(yard, &result.day),
        Chart::bars(text!("chart-wagon-time"), text!("axis-hours"), stages),
    ];
    charts.extend(
        result
            .distributions
            .get("yard_dwell_h")
            .map(|dwell| Chart::histogram(text!("chart-dwell"), label("yard_dwell_h"), dwell.bin, &dwell.histogram)),
    );
    charts.extend(result.couplings.as_ref().map(fill::speed_chart));

    let mut trains = Chart::new(text!("chart-trains"), text!("axis-day"), text!("axis-trains")).with_zero();
    trains.line(
        text!("key-on-receiving-tracks"),
        palette::INDIGO,
        result.occupancy.iter().map(|reading| (reading.day, reading.trains_on_receiving_tracks as f64)),
    );
    trains.line(
        text!("key-at-signal"),
        palette::ROSE,
        result.occupancy.iter().map(|reading| (reading.day, reading.trains_at_signal as f64)),
    );
    let mut wagons = Chart::new(text!("chart-wagons"), text!("axis-day"), label("wagons")).with_zero();
    wagons.line(
        text!("key-on-sorting-tracks"),
        palette::INDIGO,
        result.occupancy.iter().map(|reading| (reading.day, reading.wagons_on_sorting_tracks as f64)),
    );
    charts.into_iter().chain([trains, wagons]).collect()
}

/// How a capacity was tested. Arithmetic that leaves room for no train needs no test.
pub(super) fn test_sentence(found_by: FoundBy, test: Option<CapacityTest>) -> Option<Text> {
    match test {
        Some(test) if test.exceeds_train_room => Some(text!("answer-tested-below", below = (test.keeps_up_at, 0))),
        Some(test) if test.keeps_up_at > 0.0 => {
            Some(text!("answer-tested", below = (test.keeps_up_at, 0), above = (test.falls_behind_at, 0)))
        }
        None if found_by != FoundBy::Transit => Some(text!("answer-untested")),
        _ => None,
    }
}

pub fn report<'a>(yard: &'a Yard, result: &'a RunResult, provenance: &'a Provenance) -> Report<'a> {
    let (mut report, metrics) = (Report::new("run", provenance, &result.warnings), &result.metrics);
    let figure = |name| metric_cell(metrics, name).text();
    let (demand, limit) = ((yard.demand_wagons_per_day(), 0), result.bottleneck.text());
    let (load, (busiest, highest)) =
        (metrics["yard_load"].mean, highest_load(|load| metrics.get(load).map_or(0.0, |own| own.mean)));
    report.answer.push(if metrics["yard_capacity_wagons_per_day"].mean == 0.0 {
        text!("answer-run-nothing")
    } else {
        text!("answer-run", capacity = figure("yard_capacity_wagons_per_day"), demand = demand, load = percent(load, 0))
    });
    report.answer.extend(
        (highest > load + 0.01).then(|| text!("answer-run-busiest", what = label(busiest), load = percent(highest, 0))),
    );
    report.answer.push(if result.overloaded && !result.bottleneck.limiting_trains.is_empty() {
        // Their wagons may still get away, in trains outside the timetable.
        text!("answer-run-no-room", limit = limit)
    } else if result.overloaded {
        text!("answer-run-overloaded", limit = limit)
    } else {
        text!("answer-run-dwell", limit = limit, dwell = figure("station_dwell_h"))
    });
    report.answer.extend(result.limits_nearly_tie.then(|| text!("answer-near-tie")));
    let has_local_dwell = yard.local_work.is_some() && !result.overloaded;
    report.answer.extend(has_local_dwell.then(|| text!("answer-run-local", dwell = figure("local_dwell_h"))));
    report.answer.extend(test_sentence(result.capacity_found_by, result.capacity_test));
    report.answer.extend(result.hump_design.as_deref().map(|design| text!("answer-run-hump", design = design)));

    let waits = result
        .distributions
        .iter()
        .map(|(name, own)| cells![Cell::Word((*name).into(), label(name)), (own.p50, 2), (own.p90, 2), (own.p99, 2)]);
    let activities = result.resources.iter().flat_map(|own| {
        let row = |(activity, share): (_, &f64)| {
            cells![Cell::choice("resource", own.resource), own.count, Cell::choice("activity", activity), (*share, 3)]
        };
        own.share_by_activity.iter().map(row)
    });
    let (wagons, handbook) = (result.wagons, result.handbook);
    let coefficients = cells![
        (handbook.route_conflict_factor, 2),
        (handbook.fixed_min, 0),
        (handbook.resorting_factor, 3),
        (handbook.failure_factor, 3),
        (handbook.local_wagons, 0)
    ];
    report.tables = vec![
        metrics_table(Audience::Terminal, metrics, |name| {
            let of_station = ["station_dwell_h", "transit_dwell_min", "off_timetable_share"].contains(&name)
                && yard.keys.departure_park.is_some();
            let of_local_work = ["local_dwell_h", "sorting_min_per_train"].contains(&name);
            HEADLINES.contains(&name)
                || of_station
                || of_local_work
                || name == "misrouted_share" && !yard.descents.is_empty()
        }),
        metrics_table(Audience::PageAndFiles, metrics, |_| true),
        Table::new(
            "dwell_parts",
            Audience::PageAndFiles,
            "part work_h waiting_h",
            result
                .dwell_parts
                .iter()
                .map(|own| cells![Cell::word("part", own.part), (own.work_h, 2), (own.waiting_h, 2)]),
        ),
        Table::new(
            "by_destination",
            Audience::PageAndFiles,
            "destination wagons_per_day± outbound_trains_per_day± accumulation_h± accumulation_parameter±",
            result.destinations.iter().map(|own| {
                let figures = [own.wagons_per_day, own.trains_per_day, own.accumulation_h, own.accumulation_parameter];
                std::iter::once(own.name.as_str().into())
                    .chain(figures.map(|figure| Cell::Estimate(figure, 2)))
                    .collect()
            }),
        ),
        Table::new("percentiles", Audience::PageAndFiles, "metric p50 p90 p99", waits),
        Table::new(
            "handbook",
            Audience::PageAndFiles,
            "route_conflict_factor fixed_min resorting_factor failure_factor local_wagons",
            [coefficients],
        ),
        Table::new("resources", Audience::PageAndFiles, "resource count activity time_share", activities),
        Table::new(
            "dwell",
            Audience::Files,
            "stage hours",
            result.dwell_stages.iter().map(|own| cells![Cell::word("stage", own.stage), (own.hours, 3)]),
        ),
        Table::new(
            "balance",
            Audience::PageAndFiles,
            "arrived departed in_yard",
            [cells![wagons.arrived as usize, wagons.departed as usize, wagons.in_yard as usize]],
        ),
    ];
    report.tables.extend(trains::tables(&result.trains, Audience::Everywhere));
    report.tables.extend(trains::directions_table(&result.directions, Audience::Everywhere));
    report.tables.extend(result.couplings.as_ref().map(fill::bands_table));
    report.charts = Box::new(|| charts(yard, result));
    report.drawings = Box::new(|wording| {
        let cycle = drawings::cycle::drawing(&result.cycle, metrics["hump_interval_min"].mean, wording);
        vec![cycle, drawings::plan_graph::drawing(yard, &result.day, wording)]
    });
    report.working = Some(&result.working);
    report.replay = Some(Replay { yard, day: &result.day });
    report
}
