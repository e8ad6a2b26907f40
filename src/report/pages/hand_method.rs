//! The table of the hand method, for `roll`, `check` and `design`.

use super::name_cell;
use crate::design::check::HandTable;
use crate::report::table::{Audience, Cell, Table, cells};
use crate::rolling::tabular::WorkedRow;

/// `roll` has released its columns in their order, so those of the plan come last.
pub const COLUMNS: &str = "runner at_m length_m gradient_permille fall_m basic_loss_m snow_loss_m braking_m first_height_m \
    first_speed_m_s mean_speed_m_s air_n_kn air_loss_m curve_loss_m energy_height_m speed_m_s row_time_s time_s switches \
    angle_deg";

pub fn row(runner: &str, worked: &WorkedRow) -> Vec<Cell> {
    cells![
        name_cell(runner),
        (worked.at_m, 2),
        (worked.row.length_m, 2),
        (worked.row.gradient_permille, 2),
        (worked.fall_m, 3),
        (worked.basic_loss_m, 3),
        (worked.snow_loss_m, 3),
        (worked.row.braking_m, 3),
        (worked.first_height_m, 3),
        (worked.first_speed_m_s, 2),
        (worked.mean_speed_m_s, 2),
        (worked.air_n_kn, 2),
        (worked.air_loss_m, 3),
        (worked.curve_loss_m, 3),
        (worked.height_m, 3),
        (worked.speed_m_s, 2),
        (worked.row_time_s, 2),
        (worked.time_s, 2),
        (worked.row.switches, 2),
        (worked.row.angle_deg, 2)
    ]
}

fn totals_row(table: &HandTable) -> Vec<Cell> {
    let totals = &table.totals;
    let cell = |column: &str| match column {
        "runner" => name_cell(&table.runner),
        "at_m" => Cell::Word("total".into(), text!("name-total")),
        "length_m" => (totals.length_m, 2).into(),
        "fall_m" => (totals.fall_m, 3).into(),
        "basic_loss_m" => (totals.basic_loss_m, 3).into(),
        "snow_loss_m" => (totals.snow_loss_m, 3).into(),
        "braking_m" => (totals.braking_m, 3).into(),
        "air_loss_m" => (totals.air_loss_m, 3).into(),
        "curve_loss_m" => (totals.curve_loss_m, 3).into(),
        "row_time_s" => (totals.time_s, 2).into(),
        "switches" => (totals.switches, 2).into(),
        "angle_deg" => (totals.angle_deg, 2).into(),
        _ => Cell::EMPTY,
    };
    COLUMNS.split_whitespace().map(cell).collect()
}

/// For the page, each runner's rows with their numbers, and then its totals. For the files, the rows as `roll` has them.
pub fn hand_tables<'a>(tables: &[HandTable]) -> Vec<Table<'a>> {
    let (mut on_page, mut in_files) = (Vec::new(), Vec::new());
    for table in tables {
        for (index, worked) in table.rows.iter().enumerate() {
            on_page.push([cells![index + 1], row(&table.runner, worked)].concat());
            in_files.push(row(&table.runner, worked));
        }
        on_page.push([vec![Cell::EMPTY], totals_row(table)].concat());
    }
    if in_files.is_empty() {
        return Vec::new();
    }
    vec![
        Table::new("hand_method", Audience::Page, &format!("line {COLUMNS}"), on_page),
        Table::new("hand_method", Audience::Files, COLUMNS, in_files),
    ]
}
