//! The report of `fill`.

use super::{metric_cell, metrics_table, percent};
use crate::filling::Couplings;
use crate::input::Provenance;
use crate::report::chart::{Chart, Mark};
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, palette};
use crate::yard::answers::fill::FillResult;

/// One track on its own has no use for these keys.
const OF_WHOLE_YARD: [&str; 37] = [
    "rolling",
    "run.days",
    "run.warm_up_days",
    "run.saturated_trains",
    "traffic.arrivals",
    "traffic.trains_per_day",
    "traffic.scale",
    "traffic.arrival_cv",
    "traffic.by_hour",
    "traffic.by_weekday",
    "traffic.transit",
    "traffic.repairs",
    "traffic.lateness_min",
    "traffic.wagons_per_train",
    "traffic.destinations",
    "traffic.no_hump_train_share",
    "receiving_park",
    "hump",
    "sorting_park.tracks",
    "sorting_park.assignment",
    "sorting_park.opening_stock",
    "forming.locomotives",
    "forming.dispatch",
    "forming.dispatcher",
    "forming.path_reserve_min",
    "forming.forming_min",
    "forming.base_min",
    "forming.per_wagon_min",
    "forming.misrouted_cut_min",
    "forming.transfer_min",
    "forming.transfer_train_share",
    "forming.transfer_m",
    "forming.transfer_km_h",
    "departure_park",
    "interruptions",
    "half_trip",
    "handbook",
];

pub(super) fn speed_chart(couplings: &Couplings) -> Chart {
    let mut chart =
        Chart::histogram(text!("chart-coupling"), label("speed_m_s"), couplings.bin_m_s, &couplings.histogram);
    let top = chart.points().map(|point| point.1).fold(f64::NAN, f64::max);
    if top.is_finite() {
        chart.limit(
            text!("key-safe-speed", speed = (couplings.limits_m_s[0], 2)),
            (couplings.limits_m_s[0], 0.0),
            (couplings.limits_m_s[0], top),
        );
    }
    chart
}

pub(super) fn bands_table<'a>(couplings: &Couplings) -> Table<'a> {
    let band = |(band, count): (usize, &u64)| {
        let above_m_s = band.checked_sub(1).map_or(0.0, |below| couplings.limits_m_s[below]);
        cells![(above_m_s, 2), Cell::optional(couplings.limits_m_s.get(band).copied(), 2), *count as usize]
    };
    Table::new(
        "couplings",
        Audience::PageAndFiles,
        "above_m_s up_to_m_s couplings",
        couplings.bands.iter().enumerate().map(band),
    )
}

fn track_chart(result: &FillResult) -> Chart {
    let mut chart =
        Chart { height: 330, ..Chart::new(text!("chart-track"), text!("axis-along-track"), text!("axis-after-cut")) };
    chart.x.covers = vec![0.0, result.track_length_m];
    chart.y.names = Some((1..=result.first_cuts.len()).rev().map(Into::into).collect());
    for (row, groups) in result.first_cuts.iter().rev().enumerate() {
        let block = |from_m, to_m, colour| Mark::Block((from_m, row as f64 - 0.35), (to_m, row as f64 + 0.35), colour);
        chart.marks.extend(groups.last().map(|nearest| block(nearest.from_m, result.track_length_m, palette::SAND)));
        chart.marks.extend(groups.iter().map(|group| block(group.from_m, group.to_m, palette::INDIGO)));
    }
    chart.key(label("wagons"), palette::INDIGO);
    chart.key(text!("key-windows"), palette::SAND);
    chart
}

pub fn report<'a>(result: &'a FillResult, provenance: &'a Provenance) -> Report<'a> {
    let (mut report, metrics) = (Report::new("fill", provenance, &result.warnings), &result.metrics);
    report.leave_out(&OF_WHOLE_YARD);
    let (safe, short) = (metrics["safe_coupling_share"].mean, metrics["window_share"].mean);
    report.answer.push(text!(
        "answer-fill",
        safe = percent(safe, 1),
        short = percent(short, 1),
        hard = percent(1.0 - safe - short, 1)
    ));
    report.answer.push(text!("answer-fill-windows", metres = metric_cell(metrics, "window_m_per_wagon").text()));
    report.tables = vec![
        metrics_table(Audience::Everywhere, metrics, |_| true),
        Table { audience: Audience::Everywhere, ..bands_table(&result.couplings) },
    ];
    report.charts = Box::new(|| vec![track_chart(result), speed_chart(&result.couplings)]);
    report
}
