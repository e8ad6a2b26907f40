//! Which repeated rows of a timetable are slips. Cuts may well be alike, but no train or wagon comes twice at once.

use std::collections::HashMap;

use super::Visit;
use crate::error::{Fault, Problem, Warning};
use crate::input::table::Table;
use crate::language::Text;
use crate::yard::TimetableTrain;

/// The rows that repeat a train in the row above, or a numbered wagon of their own train.
pub fn repeated_rows(table: &Table) -> Vec<usize> {
    let mut repeats = Vec::new();
    let is_same_train = |index: usize| {
        let is_same =
            |column| table.is_blank(index, column) || table.text(index, column) == table.text(index - 1, column);
        index > 0
            && ["train", "arrival", "date", "day", "running_days"].into_iter().all(is_same)
            && table.is_same_day(index - 1, index)
    };
    if table.has("wagon_number") {
        let mut rows_of_train = HashMap::new();
        for index in 0..table.len() {
            if !is_same_train(index) {
                rows_of_train.clear();
            }
            let first = table
                .text(index, "wagon_number")
                .filter(|number| number.contains(|digit| ('1'..='9').contains(&digit)))
                .map(|number| *rows_of_train.entry(number).or_insert(index));
            repeats.extend(first.filter(|first| *first != index && table.are_alike(*first, index)).map(|_| index));
        }
    } else if !table.has("destination") {
        let further_rows: Vec<usize> = (0..table.len()).filter(|index| is_same_train(*index)).collect();
        // Where a train has rows that differ, the rows are its cuts.
        if further_rows.iter().all(|index| !table.is_blank(*index, "train") && table.are_alike(index - 1, *index)) {
            repeats = further_rows;
        }
    }
    repeats
}

/// In a table with a row a train and no dates: the visits that repeat an earlier row, and without which the times would
/// go on rising. Left in, each would begin another day. One with other figures may be a correction, and is refused.
pub fn stray_visits(visits: &[Visit], table: &Table) -> Result<Vec<usize>, Problem> {
    if visits.iter().any(|visit| visit.moment.day.is_some() || visit.days.period_days > 1)
        || table.keys.period_days > Some(1)
    {
        return Ok(Vec::new());
    }
    let (mut first_rows, mut strays, mut before) = (HashMap::new(), Vec::new(), 0);
    for (index, visit) in visits.iter().enumerate() {
        let first_row = *first_rows.entry((&visit.train.name, visit.moment)).or_insert(visit.first_row);
        let goes_on = visits.get(index + 1).is_none_or(|next| next.moment.time > before);
        if first_row != visit.first_row && visit.moment.time < before && goes_on {
            if !table.are_alike(first_row, visit.first_row) {
                let fault = Fault::TrainListedTwice { line: table.line(first_row) };
                return Err(Problem::new(&table.label, table.line(visit.first_row), "train", fault));
            }
            strays.push(index);
        }
        before = visit.moment.time;
    }
    Ok(strays)
}

/// With a row a cut: the trains whose wagons seem to be counted twice. Either may be chance, so they only draw warnings.
pub fn doubled_trains(trains: &[TimetableTrain], file: &str) -> Vec<Warning> {
    let has_equal_halves = |train: &&TimetableTrain| {
        let cuts = Vec::from_iter(train.cuts.iter().map(|cut| (cut.destination, cut.wagons, cut.wagon_mass_t)));
        let (first, second) = cuts.split_at(cuts.len() / 2);
        first == second && first.iter().any(|cut| *cut != first[0])
    };
    let names = Vec::from_iter(trains.iter().filter(has_equal_halves).take(10).map(|train| train.name.as_str().into()));
    let mut long = trains.iter().filter(|train| train.cuts.len() > 2).peekable();
    let begin_with_totals = long.peek().is_some() && long.all(|train| train.wagons == Some(2 * train.cuts[0].wagons));
    let pasted = (!names.is_empty()).then(|| Warning::CutsTwice { file: file.into(), trains: Text::list(names) });
    pasted.into_iter().chain(begin_with_totals.then(|| Warning::FirstCutIsTotal { file: file.into() })).collect()
}
