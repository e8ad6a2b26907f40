//! Carrying a change of a list into a copy of it that has changes of its own.
//!
//! A file that extends another holds the whole of any list in which it changes a cell. This keeps the other cells in step.

use serde_json::Value;

use super::differences::{has_records, is_section};

/// Where the row at `index` of one list is in another.
fn twin(index: usize, from: &[Value], to: &[Value]) -> Option<usize> {
    let place_of = |name: &Value, rows: &[Value]| rows.iter().position(|row| !name.is_null() && row["name"] == *name);
    if let Some(namesake) = place_of(&from[index]["name"], to) {
        return Some(namesake);
    }
    if from.len() == to.len() {
        // It has no name, or has been given another.
        return place_of(&to[index]["name"], from).is_none().then_some(index);
    }
    // Rows were put in or taken out somewhere. Those before and after that place are still alike.
    let alike_at_start = from.iter().zip(to).take_while(|(one, other)| one == other).count();
    let alike_at_end = from.iter().rev().zip(to.iter().rev()).take_while(|(one, other)| one == other).count();
    if index < alike_at_start {
        return Some(index);
    }
    let shifted = (index + to.len()).checked_sub(from.len());
    shifted.filter(|shifted| from.len() - index <= alike_at_end && *shifted >= alike_at_start)
}

/// Rows with no names mean what they do by their places, as in a profile. A change of `own` whose place is gone must
/// not land in another.
fn loses_a_place(was: &[Value], is: &[Value], own: &[Value]) -> bool {
    let is_changed = |index: usize| twin(index, was, own).is_none_or(|kept| own[kept] != was[index]);
    let is_gone = |index: &usize| was[*index]["name"].is_null() && twin(*index, was, is).is_none();
    (0..was.len()).filter(is_gone).any(|index| is_changed(index) || own.len() != was.len())
}

fn merged_rows(was: &[Value], is: &[Value], own: &[Value]) -> Value {
    let mut rows = Vec::from_iter(own.iter().cloned().map(Some));
    // For each row of `is`: none if it is new, and else its place in `own`, if it has one.
    let mut places = vec![None; is.len()];
    for (index, old) in was.iter().enumerate() {
        let (new, kept) = (twin(index, was, is), twin(index, was, own));
        match (new, kept) {
            (Some(new), Some(kept)) => rows[kept] = Some(merged(old, &is[new], &own[kept])),
            (None, Some(kept)) if own[kept] == *old => rows[kept] = None,
            _ => {}
        }
        new.into_iter().for_each(|new| places[new] = Some(kept));
    }
    let (mut added_before, mut next) = (vec![Vec::new(); own.len() + 1], 0);
    for (row, place) in is.iter().zip(places) {
        let has_namesake = !row["name"].is_null() && own.iter().any(|other| other["name"] == row["name"]);
        match place {
            Some(Some(kept)) => next = kept + 1,
            None if !has_namesake => added_before[next].push(row.clone()),
            _ => {}
        }
    }
    added_before
        .into_iter()
        .zip(rows.into_iter().chain([None]))
        .flat_map(|(added, row)| added.into_iter().chain(row))
        .collect()
}

/// `own` began as a copy of `was`, which has since become `is`. Where both have changed a value, `own` keeps its own.
pub fn merged(was: &Value, is: &Value, own: &Value) -> Value {
    match (was, is, own) {
        _ if own == was => is.clone(),
        (Value::Array(old), Value::Array(new), Value::Array(kept))
            if has_records(was) && !loses_a_place(old, new, kept) =>
        {
            merged_rows(old, new, kept)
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
    fn a_copy_follows_its_list_in_all_that_it_has_not_changed() {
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
            ("_11 _11", "_11", "_91 _11", "_91"),
        ] {
            assert_eq!(merged(&rows(was), &rows(is), &rows(own)), rows(wanted), "{was} / {is} / {own}");
        }
    }
}
