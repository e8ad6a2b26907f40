//! Carrying a change of a list into a copy of it that has changes of its own.
//!
//! A file that extends another holds the whole of any list in which it changes a cell. This keeps the other cells in step.

use serde_json::Value;

use super::differences::{has_records, is_section};

/// For each row of one list, where it is in another.
type Places = Vec<Option<usize>>;

/// A row that is in its old place with a new name is still that row.
fn places_by_name(from: &[Value], to: &[Value]) -> Places {
    let namesake = |row: &Value, rows: &[Value]| rows.iter().position(|other| other["name"] == row["name"]);
    let is_renamed = |index: &usize| from.len() == to.len() && namesake(&to[*index], from).is_none();
    from.iter().enumerate().map(|(index, row)| namesake(row, to).or(Some(index).filter(is_renamed))).collect()
}

/// Rows with no names, as in a profile, can be followed through one kind of change: of their cells, or of one run of
/// rows that is put in or taken out.
fn places_by_order(from: &[Value], to: &[Value]) -> Option<Places> {
    if from.len() == to.len() {
        let changed = || (0..from.len()).filter(|&index| from[index] != to[index]);
        let has_moved = changed().any(|index| changed().any(|other| from[index] == to[other]));
        return (!has_moved).then(|| (0..from.len()).map(Some).collect());
    }
    let kept = from.len().min(to.len());
    let before_run = from.iter().zip(to).take_while(|(one, other)| one == other).count();
    let after_run = kept - before_run;
    let place = |index: usize| match index {
        _ if index < before_run => Some(index),
        _ if index >= from.len() - after_run => Some(index + to.len() - from.len()),
        _ => None,
    };
    (from[from.len() - after_run..] == to[to.len() - after_run..]).then(|| (0..from.len()).map(place).collect())
}

/// Where the rows of `was` are in `is` and in `own`. None where a change might land in a wrong row.
fn places(was: &[Value], is: &[Value], own: &[Value]) -> Option<(Places, Places)> {
    if was.iter().chain(is).chain(own).all(|row| !row["name"].is_null()) {
        return Some((places_by_name(was, is), places_by_name(was, own)));
    }
    let (in_is, in_own) = (places_by_order(was, is)?, places_by_order(was, own)?);
    let both_change_length = is.len() != was.len() && own.len() != was.len();
    let loses_a_change = |index: usize| in_is[index].is_none() && own[index] != was[index];
    (!both_change_length && !(0..was.len()).any(loses_a_change)).then_some((in_is, in_own))
}

fn merged_rows(was: &[Value], is: &[Value], own: &[Value]) -> Option<Value> {
    let (in_is, in_own) = places(was, is, own)?;
    // Each row of `own` has a slot, and new rows go into the slot of the row before them. The first slot is for those with none.
    let mut slots = vec![Vec::new()];
    slots.extend(own.iter().map(|row| vec![row.clone()]));
    for (index, row) in was.iter().enumerate() {
        match (in_is[index], in_own[index]) {
            (Some(at_is), Some(at_own)) => slots[at_own + 1] = vec![merged(row, &is[at_is], &own[at_own])],
            (None, Some(at_own)) if own[at_own] == *row => slots[at_own + 1].clear(),
            _ => {}
        }
    }
    let mut slot = 0;
    for (at_is, row) in is.iter().enumerate() {
        let has_namesake = !row["name"].is_null() && own.iter().any(|other| other["name"] == row["name"]);
        match in_is.iter().position(|place| *place == Some(at_is)) {
            Some(index) => slot = in_own[index].map_or(slot, |at_own| at_own + 1),
            None if has_namesake => {}
            None => slots[slot].push(row.clone()),
        }
    }
    Some(slots.concat().into())
}

/// `own` began as a copy of `was`, which has since become `is`. Where both have changed a value, `own` keeps its own.
pub fn merged(was: &Value, is: &Value, own: &Value) -> Value {
    match (was, is, own) {
        _ if own == was => is.clone(),
        (Value::Array(was_rows), Value::Array(is_rows), Value::Array(own_rows)) if has_records(was) => {
            merged_rows(was_rows, is_rows, own_rows).unwrap_or_else(|| own.clone())
        }
        (Value::Object(_), Value::Object(new), Value::Object(kept)) if is_section(was) => {
            let keys = kept.keys().chain(new.keys().filter(|key| !kept.contains_key(*key)));
            let entries = keys.map(|key| (key.clone(), merged(&was[key], &is[key], &own[key])));
            entries.filter(|(_, value)| !value.is_null()).collect()
        }
        _ => own.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each word is a row: its name or `_`, and two one-letter cells.
    fn rows(words: &str) -> Value {
        let row = |word: &str| {
            let cells = ["name", "a", "b"].into_iter().zip(word.chars()).filter(|(_, letter)| *letter != '_');
            cells.map(|(key, letter)| (key, letter.to_string())).collect::<Value>()
        };
        words.split_whitespace().map(row).collect()
    }

    #[test]
    fn a_copy_follows_its_list_where_the_rows_can_be_told_apart_and_else_stays_whole() {
        for (was, is, own, wanted) in [
            ("A11 B11", "A12 B21", "A91 B11", "A92 B21"),
            ("A11 B11", "A21 B11", "A91 B11", "A91 B11"),
            ("A11 B11", "C11 A11 B1_", "B91 A11", "C11 B9_ A11"),
            ("A11 B11 C11", "A11", "A11 B91 C11", "A11 B91"),
            ("A11 B11", "A11 B22 C11", "A11 D11 E11", "A11 C11 D11 E11"),
            ("A11 B11", "Z11 B11", "A91 B11", "Z91 B11"),
            ("_11 _22 _33", "_11 _55 _22 _33", "_11 _22 _93", "_11 _55 _22 _93"),
            ("_11 _22 _33", "_11 _33", "_91 _22 _33", "_91 _33"),
            ("_11 _22", "_11 _27", "_11 _55 _22", "_11 _55 _27"),
            ("_11 _22", "_55 _66 _77", "_91 _22", "_91 _22"),
            ("_11 _22", "_55 _66 _77", "_11 _99 _22", "_11 _99 _22"),
            ("_11 _22 _33", "_11 _22 _33 _55", "_91 _22 _33 _44", "_91 _22 _33 _44"),
            ("_11", "_11 _22", "_11 _22", "_11 _22"),
            ("_11 _22 _33", "_11 _27 _33", "_11 _52 _22", "_11 _52 _22"),
            ("_11 _11", "_11", "_91 _11", "_91"),
        ] {
            assert_eq!(merged(&rows(was), &rows(is), &rows(own)), rows(wanted), "{was} / {is} / {own}");
        }
    }
}
