//! The years of dates that are written without one.

use jiff::civil::Date;

/// A month, and a day of it.
pub type MonthDay = (i8, i8);

/// No real date lies so early, so a reader can tell that the year is made up.
const LEAP_YEAR: i16 = 1904;

/// Gives each of a set of dates its year. They begin after the longest gap in the calendar, and their February has
/// 29 days only if that day is among them.
#[derive(Clone, Copy, Debug)]
pub struct Years {
    first: MonthDay,
    first_year: i16,
}

impl Years {
    /// Dates that no year has are passed over.
    pub fn of(dates: impl IntoIterator<Item = MonthDay>) -> Self {
        let real = dates.into_iter().filter_map(|(month, day)| Date::new(LEAP_YEAR, month, day).ok());
        let dates = Vec::from_iter(std::collections::BTreeSet::from_iter(real));
        let gap_before = |index: &usize| {
            let before = dates[(index + dates.len() - 1) % dates.len()];
            (dates[*index].day_of_year() - before.day_of_year()).rem_euclid(366)
        };
        // A whole year with no 29 February has no gap there.
        let first = (0..dates.len()).rev().max_by_key(|index| gap_before(index).max(2));
        let first = first.map_or((1, 1), |index| (dates[index].month(), dates[index].day()));
        let has_leap_day = dates.iter().any(|date| (date.month(), date.day()) == (2, 29));
        let february_year = LEAP_YEAR - i16::from(!has_leap_day);
        Self { first, first_year: february_year - i16::from(first > (2, 29)) }
    }

    /// The same order, in the years that give one of the dates its own.
    pub fn through(self, known: Date) -> Self {
        Self { first_year: known.year() - i16::from((known.month(), known.day()) < self.first), ..self }
    }

    pub fn date(self, (month, day): MonthDay) -> Option<Date> {
        Date::new(self.first_year + i16::from((month, day) < self.first), month, day).ok()
    }

    /// From 1, for the first of January of the first year.
    pub fn day_number(self, date: MonthDay) -> Option<i64> {
        Some(self.date(date)?.duration_since(Date::new(self.first_year, 1, 1).ok()?).as_hours() / 24 + 1)
    }
}
