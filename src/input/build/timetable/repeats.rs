//! Which repeated rows of a timetable are slips. Cuts may well be alike, but no train or wagon comes twice at once.

use std::collections::HashMap;

use super::Visit;
use crate::input::table::Table;

/// The rows that repeat a train in the row above, or a numbered wagon of their own train.
pub fn repeated_rows(table: &Table) -> Vec<usize> {
    let mut repeats = Vec::new();
    let is_same_train = |index: usize| {
        let is_same =
            |column| table.is_blank(index, column) || table.text(index, column) == table.text(index - 1, column);
        index > 0 && ["train", "arrival", "date", "day"].into_iter().all(is_same) && table.is_same_day(index - 1, index)
    };
    if table.has("wagon_number") {
        let mut rows_of_train = HashMap::new();
        for index in 0..table.len() {
            if !is_same_train(index) {
                rows_of_train.clear();
            }
            let first = table.text(index, "wagon_number").map(|number| *rows_of_train.entry(number).or_insert(index));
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
/// go on rising. Left in, each would begin another day.
pub fn stray_visits(visits: &[Visit], table: &Table) -> Vec<usize> {
    let (mut first_rows, time) = (HashMap::new(), |index: usize| visits[index].moment.time);
    let mut is_stray = |index: &usize| {
        let visit = &visits[*index];
        let first_row = *first_rows.entry((&visit.train.name, visit.moment)).or_insert(visit.first_row);
        let is_repeat = first_row != visit.first_row && table.are_alike(first_row, visit.first_row);
        is_repeat && time(*index) < time(index - 1) && (index + 1 == visits.len() || time(index + 1) > time(index - 1))
    };
    let may_have_any = visits.iter().all(|visit| visit.moment.day.is_none()) && table.keys.period_days <= Some(1);
    (0..visits.len()).filter(|index| may_have_any && is_stray(index)).collect()
}
