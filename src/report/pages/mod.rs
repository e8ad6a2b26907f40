//! What each command's report says.

pub mod calibration;
pub mod capacity;
pub mod check;
pub mod cost;
pub mod design;
pub mod fill;
mod hand_method;
pub mod mix;
mod money;
mod odds;
mod present;
pub mod reading;
pub(super) mod replay;
pub mod roll;
pub mod run;
pub mod sort;
pub mod study;
mod study_charts;
mod traffic;
mod trains;
mod years;

use super::table::{Audience, Cell, Table, cells, label};
use crate::language::{Text, known_name};
use crate::stats::{METRICS, Metrics, metric};

fn metric_cell(metrics: &Metrics, name: &str) -> Cell {
    metrics
        .get(name)
        .map_or(Cell::EMPTY, |estimate| Cell::Estimate(*estimate, metric(name).map_or(3, |metric| metric.decimals)))
}

fn metrics_table<'a>(audience: Audience, metrics: &Metrics, wanted: impl Fn(&str) -> bool) -> Table<'a> {
    let names = METRICS.iter().map(|metric| metric.name).filter(|name| metrics.contains_key(*name) && wanted(name));
    Table::new(
        "metrics",
        audience,
        "metric estimate±",
        names.map(|name| cells![Cell::Word(name.into(), label(name)), metric_cell(metrics, name)]),
    )
}

fn name_cell(name: &str) -> Cell {
    Cell::Word(name.to_owned(), known_name(name))
}

fn percent(share: f64, decimals: usize) -> Text {
    Text::Number(100.0 * share, decimals)
}
