//! The tables of named trains, and of directions.

use crate::report::table::{Audience, Cell, Table, cells};
use crate::yard::answers::directions::DirectionResult;
use crate::yard::answers::trains::TrainResult;

/// More trains than this would push the answer off the terminal.
const MOST_ON_TERMINAL: usize = 16;

/// `audience` is for the table of trains, if that is short enough and has set times.
pub fn tables<'a>(trains: &[TrainResult], audience: Audience) -> Vec<Table<'a>> {
    let row = |train: &TrainResult| {
        let times_a_day = Cell::exact(train.times_a_day.map(|times| (100.0 * times).round() / 100.0));
        let mut row = cells![train.name.as_str(), times_a_day, (train.most_wagons, 1), Cell::optional(train.load, 2)];
        row.extend([train.ran, train.late, train.early, train.cancelled].map(|count| Cell::from((count.mean, 1))));
        row
    };
    let mut pairs = Vec::new();
    for train in trains {
        for pair in &train.pairs {
            pairs.push(cells![
                train.name.as_str(),
                pair.cut_off.as_str(),
                pair.path.as_str(),
                (pair.lead_min, 0),
                (pair.needs_min, 1)
            ]);
        }
    }
    let is_for_terminal = trains.len() <= MOST_ON_TERMINAL && trains.iter().any(|train| train.times_a_day.is_some());
    let audience = if is_for_terminal { audience } else { Audience::PageAndFiles };
    let mut tables = Vec::new();
    if !trains.is_empty() {
        let columns = "train times_a_day most_wagons load ran late early cancelled";
        tables.push(Table::new("outbound_trains", audience, columns, trains.iter().map(row)));
    }
    if !pairs.is_empty() {
        tables.push(Table::new("cut_offs", Audience::PageAndFiles, "train cut_off path lead_min needs_min", pairs));
    }
    tables
}

pub fn directions_table<'a>(directions: &[DirectionResult], audience: Audience) -> Option<Table<'a>> {
    let row = |line: &DirectionResult| {
        let name = if line.name.is_empty() { Cell::word("direction", "other") } else { line.name.as_str().into() };
        vec![
            name,
            Cell::Estimate(line.trains_per_day, 1),
            Cell::Estimate(line.wait_for_path_min, 1),
            Cell::Estimate(line.load, 2),
        ]
    };
    let columns = "direction departures_per_day± wait_for_path_min± load±";
    (!directions.is_empty()).then(|| Table::new("directions", audience, columns, directions.iter().map(row)))
}
