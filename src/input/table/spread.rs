//! A timetable with a row a train and a column a destination.

use super::grid::Grid;
use super::header::{Header, SPREAD, named};
use super::matching::{Heading, Strength};
use super::vocabulary::{Word, words};
use crate::settings::table_source::{ColumnSource, TableKeys};

/// This many first rows show what a column holds.
const SAMPLE_ROWS: usize = 300;
/// Words that may stand over, or in, the name of a destination.
const NEUTRAL: &str = "filler destination direction station wagon wagons count including loaded empty parity cut";
/// No timetable has a column for these, but names of places begin like them: Кривий Ріг, Снігурівка, Одеса-Сортувальна.
const LIKE_PLACES: &str = "turn switch crossing angle snow braking sorting";

/// A column that holds wagons for one destination. Loaded and empty ones may have a column each.
#[derive(Clone, Debug)]
pub struct Spread {
    pub place: usize,
    pub heading: String,
    pub destination: String,
}

/// Wagons in a cell: a count, a dash, or loaded and empty as `12/3`.
pub fn wagons_in(typed: &str) -> Option<u32> {
    let count = |part: &str| match part.trim() {
        "-" | "–" | "—" => Some(0),
        digits => digits
            .trim_end_matches(".0")
            .trim_end_matches(",0")
            .parse::<u16>()
            .ok()
            .filter(|count| *count <= 300)
            .map(u32::from),
    };
    typed.splitn(2, ['/', '+']).map(count).sum()
}

/// Whether cells are written as wagons over axles or tonnes. Loaded and empty wagons are never all so unequal.
pub fn are_over_axles<'a>(cells: impl Iterator<Item = &'a str>) -> bool {
    let is_over_axles = |typed: &str| {
        let counts = typed.split_once('/').and_then(|(first, second)| wagons_in(first).zip(wagons_in(second)));
        counts.is_some_and(|(wagons, other)| wagons > 0 && other >= 4 * wagons)
    };
    let filled: Vec<&str> = cells.filter(|typed| wagons_in(typed) > Some(0)).collect();
    filled.len() > 1 && filled.into_iter().all(is_over_axles)
}

fn is_group(word: &Word) -> bool {
    word.is_any("destination direction")
}

/// The destination that a heading could name, and whether a group above says that it is one.
fn destination_of(heading: &Heading) -> Option<(String, bool)> {
    let is_state = |part: &&String| {
        words(part)
            .iter()
            .all(|word| word.is_any("loaded empty wagons") || word.units().any(|unit| unit.measure == "count"))
    };
    let (name, above) = heading
        .parts
        .iter()
        .filter(|part| !is_state(part))
        .collect::<Vec<_>>()
        .split_last()
        .map(|(name, above)| ((*name).clone(), above.to_vec()))?;
    let (own, above): (_, Vec<Word>) = (words(&name), above.into_iter().flat_map(|part| words(part)).collect());
    let is_neutral = |word: &Word| {
        word.concepts().next().is_none()
            || word.is_any(NEUTRAL)
            || word.is_any(LIKE_PLACES)
            || word.typed.chars().count() == 1
    };
    let grouped = above.iter().any(is_group);
    let is_name = if grouped {
        !own.iter().any(|word| word.is_any("total mass length note"))
    } else {
        own.iter().all(is_neutral)
            && heading.matched.as_ref().is_none_or(|own| {
                own.strength == Strength::Word
                    || heading.parts.last().is_some_and(|part| is_state(&part))
                        && own.column.summed
                        && words(&name).iter().any(|word| !word.is_known())
            })
    };
    let kept = name.split_whitespace().filter(|piece| !words(piece).iter().any(|word| word.is_any("loaded empty")));
    (is_name && above.iter().all(|word| is_neutral(word) || word.is("train")))
        .then(|| (kept.collect::<Vec<_>>().join(" ").trim_end_matches(',').to_owned(), grouped))
}

/// `Порожні пв` is a flow of empty gondolas, and not the empty wagons for a place called `пв`. A state that begins a
/// heading is therefore part of the name, unless another column is for the same place.
fn with_leading_states(mut columns: Vec<Spread>, header: &Header) -> Vec<Spread> {
    let places = Vec::from_iter(columns.iter().map(|column| column.destination.clone()));
    for column in &mut columns {
        let heading = header.headings.iter().find(|heading| heading.place == column.place);
        let begins_with_state = |name: &&String| words(name).first().is_some_and(|word| word.is_any("loaded empty"));
        let whole = heading.and_then(|heading| heading.parts.last()).filter(begins_with_state);
        let is_alone = places.iter().filter(|place| **place == column.destination).count() == 1;
        if let Some(whole) = whole.filter(|whole| is_alone && whole.ends_with(&column.destination)) {
            column.destination = whole.clone();
        }
    }
    columns
}

/// Takes such columns out of the header. The flag says that neither a group nor the totals confirm them.
pub fn take(grid: &Grid, header: &mut Header, keys: &TableKeys) -> (Vec<Spread>, bool) {
    let spread = |heading: &Heading, destination| Spread { place: heading.place, heading: heading.text(), destination };
    if let Some(source) = keys.columns.get(SPREAD) {
        let listed = if let ColumnSource::Several(listed) = source { &listed[..] } else { &[] };
        let headings =
            listed.iter().filter_map(|typed| named(&header.headings, typed)).map(|index| &header.headings[index]);
        let columns = headings.map(|own| spread(own, destination_of(own).map_or(own.text(), |found| found.0)));
        return (with_leading_states(columns.collect(), header), false);
    }
    let place_of = |name: &str| {
        header.headings.iter().find(|own| {
            own.matched.as_ref().is_some_and(|own| own.column.name == name && own.strength > Strength::Word)
        })
    };
    let has_time = |row: &usize| {
        place_of("arrival").is_none_or(|own| {
            grid.cell(*row, own.place).is_some_and(|cell| cell.text.contains(|digit: char| digit.is_ascii_digit()))
        })
    };
    let rows: Vec<usize> = (header.rows.end..grid.len()).filter(has_time).take(SAMPLE_ROWS).collect();
    let count = |row: usize, place: usize| wagons_in(grid.cell(row, place)?.text);
    let (mut found, mut grouped) = (Vec::new(), false);
    for heading in header.headings.iter().filter(|heading| !grid.is_hidden_place(heading.place)) {
        let cells = || rows.iter().filter(|&&row| grid.cell(row, heading.place).is_some());
        // A slip in one cell must be refused there, not make the column unknown.
        let holds_wagons = 2 * cells().filter(|&&row| count(row, heading.place).is_some()).count() >= cells().count();
        let is_mapped = heading.matched.as_ref().is_some_and(|own| own.strength == Strength::Mapping);
        if let Some((destination, in_group)) = destination_of(heading).filter(|_| holds_wagons && !is_mapped) {
            grouped |= in_group;
            found.push(spread(heading, destination));
        }
    }
    let is_taken = |heading: &Heading| found.iter().any(|own| own.place == heading.place);
    let names_destination = |heading: &&Heading| {
        heading.matched.as_ref().is_some_and(|own| ["destination", "wagon_number"].contains(&own.column.name.as_str()))
    };
    let sum = |row: usize| found.iter().filter_map(|own| count(row, own.place)).sum::<u32>();
    let total = place_of("total_wagons").or(place_of("wagons")).filter(|own| !is_taken(own));
    let agrees = total
        .map(|total| 2 * rows.iter().filter(|&&row| count(row, total.place) == Some(sum(row))).count() > rows.len());
    let filled = found.iter().filter(|own| rows.iter().any(|&row| count(row, own.place).is_some())).count();
    if filled < 2
        || header.headings.iter().filter(names_destination).any(|own| !is_taken(own))
        || !grouped && agrees == Some(false)
    {
        return (Vec::new(), false);
    }
    header.headings.iter_mut().filter(|heading| is_taken(heading)).for_each(|heading| heading.matched = None);
    (with_leading_states(found, header), !grouped && agrees.is_none())
}
