//! The report of `capacity`.

use super::metric_cell;
use crate::input::Provenance;
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, palette};
use crate::stats::Estimate;
use crate::yard::measure::capacity::{CapacityResult, LocomotiveRow, Outcome};
use crate::yard::measure::needs::Needs;
use crate::yard::measure::warnings::LOAD_LIMIT;

/// A dwell in an overloaded yard only says how long the run was, so it is not shown.
fn steady(outcome: &Outcome, name: &str) -> Estimate {
    let grows = outcome.overloaded && crate::stats::grows_when_overloaded(name);
    if grows { Estimate::of([]) } else { outcome.metrics[name] }
}

/// A table whose leading cells are given, and whose other columns are metrics.
fn table<'a, 'b>(
    name: &'static str,
    audience: Audience,
    leading: &str,
    metrics: &[&str],
    rows: impl Iterator<Item = (Vec<Cell>, &'b Outcome)>,
) -> Table<'a> {
    let columns = format!("{leading} {}± overloaded", metrics.join("± "));
    let row = |(mut cells, outcome): (Vec<Cell>, &Outcome)| {
        cells.extend(metrics.iter().map(|name| {
            if steady(outcome, name).mean.is_nan() { Cell::EMPTY } else { metric_cell(&outcome.metrics, name) }
        }));
        cells.into_iter().chain([Cell::yes_no(outcome.overloaded)]).collect()
    };
    Table::new(name, audience, &columns, rows.map(row))
}

fn charts(result: &CapacityResult) -> Vec<Chart> {
    let mut rows: Vec<&LocomotiveRow> = result.rows.iter().collect();
    rows.sort_by_key(|row| row.locomotives);
    let by_count = |title, name: &str, y| {
        let mut chart = Chart::new(title, label("locomotives"), y).with_zero();
        chart.x.names = Some(rows.iter().map(|row| row.locomotives.into()).collect());
        let points: Vec<_> =
            rows.iter().enumerate().map(|(index, row)| (index as f64, steady(&row.outcome, name))).collect();
        chart.estimates((name == "capacity_wagons_per_day").then(|| label(name)), palette::INDIGO, &points);
        chart
    };
    let mut capacity = by_count(text!("chart-capacity"), "capacity_wagons_per_day", text!("axis-wagons-a-day"));
    let series = |value: &dyn Fn(&LocomotiveRow) -> Estimate| {
        rows.iter().enumerate().map(|(index, row)| (index as f64, value(row))).collect::<Vec<_>>()
    };
    capacity.estimates(
        Some(label("handbook_capacity_wagons_per_day")),
        palette::ROSE,
        &series(&|row| row.outcome.metrics["handbook_capacity_wagons_per_day"]),
    );
    capacity.estimates(
        Some(label("sustained_wagons_per_day")),
        palette::TEAL,
        &series(&|row| row.sustained.wagons_per_day),
    );
    let needed = result.demand_wagons_per_day / LOAD_LIMIT;
    capacity.limit(text!("key-needed-capacity"), (-0.5, needed), (rows.len() as f64 - 0.5, needed));
    let mut charts = vec![
        capacity,
        by_count(text!("chart-interval"), "hump_interval_min", label("hump_interval_min")),
        by_count(text!("chart-dwell-by-count"), "yard_dwell_h", label("yard_dwell_h")),
    ];
    let traffic = || rows[0].by_traffic.iter().map(|own| own.trains_per_day);
    for (title, name) in [(text!("chart-load"), "hump_load"), (text!("chart-dwell-by-traffic"), "yard_dwell_h")]
        .into_iter()
        .filter(|_| traffic().count() > 0)
    {
        let mut chart = Chart::new(title, label("arriving_trains_per_day"), label(name)).with_zero();
        for (index, row) in rows.iter().enumerate() {
            let mut points: Vec<_> =
                row.by_traffic.iter().map(|own| (own.trains_per_day, steady(&own.outcome, name))).collect();
            points.sort_by(|a, b| a.0.total_cmp(&b.0));
            chart.estimates(Some(text!("key-locomotives", count = row.locomotives)), palette::series(index), &points);
        }
        if name == "hump_load" {
            chart.limit(
                text!("key-load-limit"),
                (traffic().fold(f64::MAX, f64::min), LOAD_LIMIT),
                (traffic().fold(0.0, f64::max), LOAD_LIMIT),
            );
        }
        charts.push(chart);
    }
    charts
}

fn needs_sentence(needs: &Needs) -> Text {
    let (load, then, limit) =
        ((needs.yard_load, 2), (needs.yard_load_then, 2), Text::choice("limit", needs.limited_by_then));
    let keys = Text::list(needs.also_needs.iter().map(|(key, value)| format!("`{key}: {value}`").into()));
    match (needs.also_needs.is_empty(), needs.yard_load_then > LOAD_LIMIT) {
        (true, false) => text!("answer-needs-nothing", load = load),
        (false, false) => text!("answer-needs", load = load, keys = keys, then = then),
        (true, true) => text!("answer-needs-hump", load = load, limit = limit),
        (false, true) => text!("answer-needs-unmet", load = load, keys = keys, then = then, limit = limit),
    }
}

pub fn report<'a>(result: &'a CapacityResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("capacity", provenance, &result.warnings);
    let (demand, sustained) = ((result.demand_wagons_per_day, 0), &result.sustained);
    let count = |count: Option<usize>| count.map_or(text!("none-tried"), Text::from);
    report.answer = vec![
        match result.recommended_locomotives {
            Some(hump) => text!(
                "answer-capacity",
                demand = demand,
                hump = hump,
                tail = count(result.recommended_tail_locomotives),
                crews = count(result.recommended_crews)
            ),
            None => text!("answer-capacity-none", demand = demand, most = result.studied_locomotives),
        },
        needs_sentence(&result.with_recommended),
        text!(
            "answer-sustained",
            locomotives = result.studied_locomotives,
            wagons = Cell::Estimate(sustained.wagons_per_day, 0).text(),
            trains = (sustained.trains_per_day, 1),
            limit = Text::choice("limit", sustained.limited_by)
        ),
    ];
    let hump = [
        "hump_interval_min",
        "capacity_wagons_per_day",
        "handbook_capacity_wagons_per_day",
        "hump_load",
        "handbook_hump_load",
        "yard_dwell_h",
    ];
    let limits = result.rows.iter().map(|row| {
        cells![
            row.locomotives,
            Cell::Estimate(row.sustained.wagons_per_day, 0),
            (row.sustained.trains_per_day, 1),
            metric_cell(&row.outcome.metrics, "yard_load"),
            Cell::choice("limit", row.sustained.limited_by)
        ]
    });
    let by_traffic = result.rows.iter().flat_map(|row| {
        row.by_traffic.iter().map(|own| (cells![row.locomotives, (own.trains_per_day, 1)], &own.outcome))
    });
    report.tables = vec![
        table(
            "locomotives",
            Audience::Everywhere,
            "locomotives",
            &hump,
            result.rows.iter().map(|row| (cells![row.locomotives], &row.outcome)),
        ),
        Table::new(
            "sustained",
            Audience::Everywhere,
            "locomotives sustained_wagons_per_day± arriving_trains_per_day yard_load± limited_by",
            limits,
        ),
        table(
            "tail",
            Audience::Everywhere,
            "count",
            &["tail_load", "wait_for_forming_min", "yard_dwell_h"],
            result.tail_rows.iter().map(|row| (cells![row.count], &row.outcome)),
        ),
        table(
            "crews",
            Audience::Everywhere,
            "count",
            &["crew_load", "wait_for_inspection_min", "yard_dwell_h"],
            result.crew_rows.iter().map(|row| (cells![row.count], &row.outcome)),
        ),
        table(
            "traffic",
            Audience::PageAndFiles,
            "locomotives arriving_trains_per_day",
            &["hump_load", "yard_load", "yard_dwell_h"],
            by_traffic,
        ),
    ];
    report.charts = Box::new(|| charts(result));
    report
}
