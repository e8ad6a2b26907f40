//! The report of `capacity`.

use super::{metric_cell, trains};
use crate::input::{Kind, Provenance};
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, drawings, palette};
use crate::settings::word;
use crate::stats::Estimate;
use crate::yard::LOAD_LIMIT;
use crate::yard::answers::capacity::{CapacityResult, CountRow, LocomotiveRow};
use crate::yard::answers::counted::Counted;
use crate::yard::answers::needs::Needs;
use crate::yard::answers::outcome::Outcome;

/// A dwell under this share of the recommended one is worth a sentence.
const MUCH_SHORTER: f64 = 0.85;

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
    let (load, then, limit) = ((needs.yard_load, 2), (needs.yard_load_then, 2), needs.bottleneck_then.text());
    // The departure park has a sentence of its own.
    let of_departure_park = [Counted::DepartureCrews.key(), Counted::DepartureTracks.key()];
    let more: Vec<_> = needs.also_needs.iter().filter(|(key, _)| !of_departure_park.contains(&key.as_str())).collect();
    let keys = Text::list(more.iter().map(|(key, value)| format!("`{key}: {value}`").into()));
    if needs.yard_load_then.is_infinite() {
        return text!("answer-run-nothing");
    }
    if needs.has_grown_for_room && (needs.yard_load <= LOAD_LIMIT || needs.yard_load - needs.yard_load_then < 0.01) {
        return text!("answer-needs-room", keys = keys, then = then);
    }
    let load = if more.is_empty() { then } else { load };
    match (more.is_empty(), needs.yard_load_then > LOAD_LIMIT) {
        (true, false) => text!("answer-needs-nothing", load = load),
        (false, false) => text!("answer-needs", load = load, keys = keys, then = then),
        (true, true) => text!("answer-needs-hump", load = load, limit = limit),
        (false, true) => text!("answer-needs-unmet", load = load, keys = keys, then = then, limit = limit),
    }
}

/// How the yard runs with all that is recommended.
fn run_sentences(needs: &Needs) -> Vec<Text> {
    let outcome = &needs.outcome;
    if outcome.overloaded {
        return vec![text!("answer-advice-overloaded")];
    }
    let mut sentences =
        vec![text!("answer-advice-dwell", dwell = metric_cell(&outcome.metrics, "station_dwell_h").text())];
    let off = outcome.mean("off_timetable_share");
    sentences.extend(off.is_finite().then(|| text!("answer-advice-off", percent = (100.0 * off, 1))));
    sentences.extend((!needs.enough).then(|| text!("answer-advice-short")));
    sentences
}

/// Of counts with their dwells: the least above the `advised` one that makes the dwell much shorter than both that count's
/// and `advised_h`.
fn shortening_count(dwells_h: &[(usize, f64)], advised: usize, advised_h: f64) -> Option<(usize, f64)> {
    let beside_h =
        dwells_h.iter().find(|(count, _)| *count == advised).map_or(advised_h, |(_, hours)| hours.min(advised_h));
    let shortening = dwells_h.iter().filter(|(count, hours)| *count > advised && *hours < MUCH_SHORTER * beside_h);
    shortening.min_by_key(|(count, _)| *count).copied()
}

/// The fewest counts keep the loads, but wagons may wait much longer with them than with more.
fn shorter_dwell_sentence(result: &CapacityResult) -> Option<Text> {
    let dwell_h = |outcome: &Outcome| steady(outcome, "station_dwell_h").mean;
    let advised_h = dwell_h(&result.with_recommended.outcome);
    let advised = |key: &str| result.with_recommended.settings.get(key).map_or(0, |count| *count as usize);
    let by_hump = Vec::from_iter(result.rows.iter().map(|row| (row.locomotives, dwell_h(&row.outcome))));
    if let Some((locomotives, hours)) = shortening_count(&by_hump, advised("hump.locomotives"), advised_h) {
        return Some(text!("answer-advice-shorter", locomotives = locomotives, dwell = (hours, 2)));
    }
    let tables = [
        (Counted::TailLocomotives, &result.tail_rows),
        (Counted::Crews, &result.crew_rows),
        (Counted::DepartureCrews, &result.departure_crew_rows),
        (Counted::DepartureTracks, &result.departure_track_rows),
    ];
    let by_one_count = tables.into_iter().find_map(|(counted, rows)| {
        let dwells_h = Vec::from_iter(rows.iter().map(|row| (row.count, dwell_h(&row.outcome))));
        let (count, hours) = shortening_count(&dwells_h, advised(counted.key()), advised_h)?;
        let what = Kind::Scenario.label(counted.key())?;
        Some(text!("answer-advice-shorter-count", what = what, count = count, dwell = (hours, 2)))
    });
    let as_it_stands = by_hump.iter().find(|(count, _)| *count == result.studied_locomotives);
    by_one_count.or_else(|| {
        let (locomotives, hours) = as_it_stands.filter(|(_, hours)| *hours < MUCH_SHORTER * advised_h)?;
        Some(text!("answer-advice-shorter", locomotives = *locomotives, dwell = (*hours, 2)))
    })
}

/// Rows for one thing that is counted. A station with set times also shows how many trains are off them.
fn count_table<'a>(name: &'static str, metrics: &[&str], rows: &[CountRow]) -> Option<Table<'a>> {
    let is_timed = rows.first()?.outcome.metrics.contains_key("off_timetable_share");
    let metrics = [metrics, if is_timed { &["off_timetable_share"] } else { &[] }].concat();
    Some(table(name, Audience::Everywhere, "count", &metrics, rows.iter().map(|row| (cells![row.count], &row.outcome))))
}

pub fn report<'a>(result: &'a CapacityResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("capacity", provenance, &result.warnings);
    let (demand, sustained) = ((result.demand_wagons_per_day, 0), &result.sustained);
    let count = |count: Option<usize>| count.map_or(text!("none-tried"), Text::from);
    let (tail, crews) = (count(result.recommended_tail_locomotives), count(result.recommended_crews));
    report.answer = vec![match result.recommended_locomotives {
        Some(hump) => text!("answer-capacity", demand = demand, hump = hump, tail = tail, crews = crews),
        None => text!(
            "answer-capacity-none",
            demand = demand,
            most = result.studied_locomotives,
            tail = tail,
            crews = crews
        ),
    }];
    if !result.departure_track_rows.is_empty() {
        let lacks_paths = result.with_recommended.outcome.mean("departure_path_load") > 1.0;
        let no_tracks = if lacks_paths { text!("none-enough-for-paths") } else { text!("none-enough") };
        let tracks = result.recommended_departure_tracks.map_or(no_tracks, Text::from);
        let crews = result.recommended_departure_crews.map_or(text!("none-enough"), Text::from);
        report.answer.push(text!("answer-capacity-departure", tracks = tracks, crews = crews));
    }
    report.answer.push(needs_sentence(&result.with_recommended));
    report.answer.extend(run_sentences(&result.with_recommended));
    report.answer.extend(shorter_dwell_sentence(result));
    report.answer.push(text!(
        "answer-sustained",
        locomotives = result.studied_locomotives,
        wagons = Cell::Estimate(sustained.wagons_per_day, 0).text(),
        trains = (sustained.trains_per_day, 1),
        limit = sustained.bottleneck.text()
    ));
    report.answer.extend(sustained.limits_nearly_tie.then(|| text!("answer-near-tie")));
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
            Cell::Word(word(row.sustained.bottleneck.limited_by), row.sustained.bottleneck.text())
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
    ];
    let counted: [(_, &[&str], _); 4] = [
        ("tail", &["tail_load", "wait_for_forming_min", "yard_dwell_h"], &result.tail_rows),
        ("crews", &["crew_load", "wait_for_inspection_min", "yard_dwell_h"], &result.crew_rows),
        ("departure_tracks", &["departure_track_load", "station_dwell_h"], &result.departure_track_rows),
        ("departure_crews", &["departure_crew_load", "station_dwell_h"], &result.departure_crew_rows),
    ];
    report.tables.extend(counted.into_iter().filter_map(|(name, metrics, rows)| count_table(name, metrics, rows)));
    report.tables.push(table(
        "traffic",
        if result.is_traffic_given { Audience::Everywhere } else { Audience::PageAndFiles },
        "locomotives arriving_trains_per_day",
        &["hump_load", "yard_load", "yard_dwell_h"],
        by_traffic,
    ));
    report.tables.extend(trains::tables(&result.with_recommended.outcome.trains, Audience::PageAndFiles));
    report.tables.extend(trains::directions_table(&result.with_recommended.outcome.directions, Audience::PageAndFiles));
    report.charts = Box::new(|| charts(result));
    report.drawings = Box::new(|wording| {
        // The whole yard may need more hump locomotives than the hump alone.
        let row_of = |count: usize| result.rows.iter().find(|row| row.locomotives == count);
        let advised =
            result.with_recommended.settings.get("hump.locomotives").and_then(|count| row_of(*count as usize));
        let studied = advised.or_else(|| row_of(result.studied_locomotives));
        let drawn =
            |row: &LocomotiveRow| drawings::cycle::drawing(&row.cycle, row.outcome.mean("hump_interval_min"), wording);
        studied.into_iter().map(drawn).collect()
    });
    report.working = Some(&result.working);
    report.leave_out(&["hump.locomotives"]);
    report
}
