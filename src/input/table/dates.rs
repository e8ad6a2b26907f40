//! Dates as they are written, with their year or without.

use jiff::civil::Date;

use super::vocabulary::month;
use crate::input::calendar::{MonthDay, Years};
use crate::yard::FirstDay;

/// Day 0 of a spreadsheet's numbers.
const EPOCH: Date = Date::constant(1899, 12, 30);

/// The day and the month are in that order unless `either`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Written {
    year: Option<i16>,
    pair: [i8; 2],
    pub either: bool,
}

impl Written {
    fn month_day(self, month_first: bool) -> MonthDay {
        if month_first && self.either { (self.pair[0], self.pair[1]) } else { (self.pair[1], self.pair[0]) }
    }

    fn whole(self, month_first: bool) -> Option<Date> {
        let (month, day) = self.month_day(month_first);
        Date::new(self.year?, month, day).ok()
    }

    /// As a spreadsheet numbers it.
    pub fn day(self, month_first: bool, years: Years) -> Option<i32> {
        let date = if self.year.is_some() { self.whole(month_first) } else { years.date(self.month_day(month_first)) };
        Some((date?.duration_since(EPOCH).as_hours() / 24) as i32)
    }
}

/// What a table's first day says of the calendar. It is a date, or else a number that counts from an odd Monday.
pub fn first_day(day: i32) -> FirstDay {
    /// No table numbers its days this far, and dates with no year are put soon after it.
    const LEAST_DATE: i32 = 1000;
    const LEAST_REAL_YEAR: i16 = 1950;
    let date = EPOCH.checked_add(jiff::SignedDuration::from_hours(24 * i64::from(day)));
    match date.ok().filter(|_| day >= LEAST_DATE) {
        Some(date) => FirstDay {
            weekday: (date.year() >= LEAST_REAL_YEAR).then(|| date.weekday().to_monday_zero_offset() as u64),
            is_even: date.day() % 2 == 0,
        },
        None => FirstDay { weekday: Some((day.max(1) - 1) as u64 % 7), is_even: day > 0 && day % 2 == 0 },
    }
}

/// The years of those of a table's dates that have none.
pub fn years(dates: &[Written], month_first: bool) -> Years {
    let years = Years::of(dates.iter().map(|date| date.month_day(month_first)));
    dates.iter().find_map(|date| date.whole(month_first)).map_or(years, |known| years.through(known))
}

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The first date in a text that has a year, and what follows it.
pub fn date_in(typed: &str) -> Option<(Written, &str)> {
    let (first, rest) = digits(typed.trim_start_matches(|letter: char| !letter.is_ascii_digit()));
    let mark = rest.chars().next().filter(|mark| "-./ ".contains(*mark))?;
    let rest = &rest[1..];
    let (second, rest) = rest.split_at(rest.find(|letter: char| !letter.is_alphanumeric())?);
    let (third, rest) = digits(rest.strip_prefix(mark)?);
    let (named, number) = (second.parse::<i8>().is_err(), second.parse::<i8>().ok().filter(|_| mark != ' '));
    let middle = if named { month(second) } else { number }?;
    let written = match (first.len(), third.len()) {
        (4, 1 | 2) => Written { year: Some(first.parse().ok()?), pair: [third.parse().ok()?, middle], either: false },
        // In `13 March 15:20` the hour stands where a year would.
        (1 | 2, 2) if mark == ' ' && rest.starts_with([':', '-', '.']) && !digits(&rest[1..]).0.is_empty() => {
            return None;
        }
        (1 | 2, 2 | 4) => {
            let year = third.parse::<i16>().ok()? + if third.len() == 2 { 2000 } else { 0 };
            Written { year: Some(year), pair: [first.parse().ok()?, middle], either: mark != '.' && !named }
        }
        _ => return None,
    };
    Some((written, rest))
}

/// A date with no year that a text begins with, such as `13.03` or `13 March`, and what follows it.
pub fn short_date_in(typed: &str) -> Option<(Written, &str)> {
    let (day, rest) = digits(typed);
    let mark = rest.chars().next().filter(|mark| "-./ ".contains(*mark) && (1..=2).contains(&day.len()))?;
    let rest = &rest[1..];
    let (second, rest) = rest.split_at(rest.find(|letter: char| !letter.is_alphanumeric()).unwrap_or(rest.len()));
    let number = second.parse::<i8>().ok().filter(|_| second.len() <= 2 && "./".contains(mark));
    let middle = number.or_else(|| month(second))?;
    let written = Written { year: None, pair: [day.parse().ok()?, middle], either: mark == '/' && number.is_some() };
    let rest = rest.strip_prefix('.').unwrap_or(rest);
    let is_real = |month_first| written.day(month_first, years(&[written], month_first)).is_some();
    ((rest.is_empty() || rest.starts_with([' ', ',', '\n'])) && (is_real(false) || is_real(true)))
        .then_some((written, rest))
}
