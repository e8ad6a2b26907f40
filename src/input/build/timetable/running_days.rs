//! A timetable's column of running days, which makes a week or two days of a table of one.

use crate::error::{Fault, InputError, shorten};
use crate::input::table::{Row, Table, vocabulary};
use crate::yard::clock::{DAY, Tick, common_period_days};
use crate::yard::keys::RunningDay;
use crate::yard::{RunningDays, TimetableTrain};

/// Weekdays from 1 for Monday: by name, or as digits with nothing between them.
fn weekdays(typed: &str) -> Option<Vec<usize>> {
    let digit = |letter: char| letter.to_digit(10).map(|day| day as usize).filter(|day| (1..=7).contains(day));
    vocabulary::weekday(typed).map(|day| vec![day as usize]).or_else(|| typed.chars().map(digit).collect())
}

/// Such as `1,3,5`, `135`, `пн ср пт` or `mon-fri`. A spreadsheet makes a number of `1,3`, and writes that with a point.
fn listed_weekdays(typed: &str) -> Option<Vec<RunningDay>> {
    let typed = typed.replace("...", "-").replace("..", "-");
    let joined = Vec::from_iter(typed.split(['-', '–', '—', '…', '÷']).map(str::trim)).join("-").replace(".-", "-");
    let mut days = Vec::new();
    for part in joined.split([',', ';', '.', '/', ' ']).filter(|part| !part.is_empty()) {
        match part.split_once('-') {
            Some((from, to)) => {
                let (&[from], &[to]) = (&weekdays(from)?[..], &weekdays(to)?[..]) else { return None };
                days.extend(from..=if to < from { to + 7 } else { to });
            }
            None => days.extend(weekdays(part)?),
        }
    }
    (!days.is_empty()).then(|| days.into_iter().map(|day| RunningDay::WEEK[(day - 1) % 7]).collect())
}

fn in_words(typed: &str) -> Option<Vec<RunningDay>> {
    let mut words = vocabulary::words(typed);
    words.retain(|word| !word.is_any("filler dates"));
    match &words[..] {
        [word] if word.is("daily") => Some(Vec::new()),
        [word] if word.is("odd") => Some(vec![RunningDay::Odd]),
        [word] if word.is("even") => Some(vec![RunningDay::Even]),
        _ => None,
    }
}

/// Empty for every day.
pub fn read_running_days(typed: &str) -> Option<Vec<RunningDay>> {
    listed_weekdays(typed).or_else(|| in_words(typed))
}

/// None for an empty cell, and for one that is refused.
pub fn of_row(row: &mut Row) -> Option<RunningDays> {
    let typed = row.text("running_days")?;
    let days = read_running_days(typed).and_then(|days| RunningDays::of(&days));
    days.or_else(|| row.fail("running_days", Fault::NotRunningDays { typed: shorten(typed) }))
}

/// The days after which all of them repeat. `period` is that of the table's own times.
pub fn period<'a>(
    days: impl Iterator<Item = &'a RunningDays>,
    period: Tick,
    table: &Table,
) -> Result<Tick, InputError> {
    match common_period_days(days.map(|days| days.period_days)) {
        1 => Ok(period),
        days if period == DAY => Ok(days * DAY),
        _ => Err(table.problem("running_days", Fault::RunningDaysInLongTable)),
    }
}

/// The train on each day of the `period` on which it runs. A time such as 24:10 is `days_later` than its running day.
pub fn on_each(train: &TimetableTrain, days: &RunningDays, days_later: u64, period: Tick) -> Vec<TimetableTrain> {
    let running = (0..period / DAY).filter(|day| days.has(*day));
    running.map(|day| TimetableTrain { at: (day + days_later) * DAY + train.at % DAY, ..train.clone() }).collect()
}
