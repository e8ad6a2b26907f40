//! Times and dates in cells. What one cell leaves open, the rest of its column settles.

use super::cells::{Row, Table};
use super::dates::{Written, date_in, short_date_in, years};
use super::grid::{Cell, CellKind};
use super::vocabulary::{weekday, words};
use crate::error::{Fault, Warning, shorten};
use crate::input::calendar::Years;
use crate::input::number::read_time_of_day;
use crate::language::Text;
use crate::yard::clock::{DAY, HOUR, MINUTE, Tick};

const SECOND: Tick = MINUTE / 60;
/// A plain number from here on is a spreadsheet's date.
pub const LEAST_SERIAL: f64 = 20_000.0;

/// A time, which may run past midnight, with its day if the table gives one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Moment {
    pub day: Option<i32>,
    pub time: Tick,
}

/// `8:15`, `8-15`, `8.15`, `8h15`, `0815` or `2:05 PM`, up to the end of the next day.
fn clock_time(typed: &str) -> Option<Tick> {
    if let Some(time) = read_time_of_day(typed) {
        return Some(time);
    }
    let parts: Vec<&str> =
        typed.split(|letter: char| !letter.is_ascii_digit()).filter(|part| !part.is_empty()).collect();
    let is_plain = typed.starts_with(|digit: char| digit.is_ascii_digit())
        && typed
            .split(|letter: char| !letter.is_alphabetic())
            .all(|word| ["", "h", "ч", "г", "год", "час", "м", "мин", "хв", "m", "min"].contains(&word));
    let (hours, minutes, seconds) = match parts[..] {
        [joined] if (3..=4).contains(&joined.len()) => (&joined[..joined.len() - 2], &joined[joined.len() - 2..], "00"),
        [hours, minutes] => (hours, minutes, "00"),
        [hours, minutes, seconds] => (hours, minutes, seconds),
        _ => return None,
    };
    let sixtieths = |part: &str| part.parse::<Tick>().ok().filter(|count| part.len() == 2 && *count < 60);
    let hours = hours.parse::<Tick>().ok().filter(|hours| *hours < 48 && is_plain)?;
    Some(hours * HOUR + sixtieths(minutes)? * MINUTE + sixtieths(seconds)? * SECOND)
}

/// An ISO time without its offset, and the offset in minutes.
fn without_offset(typed: &str) -> (&str, Option<i64>) {
    let offset = || {
        let (time, rest) = typed.split_at(typed.rfind(['+', '-']).filter(|&at| typed[..at].contains(':'))?);
        let digits = rest[1..].replace(':', "");
        let number = digits.parse::<i64>().ok().filter(|_| [2, 4].contains(&digits.len()))?;
        let minutes = if digits.len() == 2 { 60 * number } else { number / 100 * 60 + number % 100 };
        Some((time.trim_end(), Some(if rest.starts_with('-') { -minutes } else { minutes })))
    };
    typed.strip_suffix(['Z', 'z']).map(|time| (time, Some(0))).or_else(offset).unwrap_or((typed, None))
}

/// A cell's date, if it has one, and its time.
fn split(typed: &str) -> (Option<Written>, &str) {
    let is_time = |text: &str| text.contains(':') && !text.contains(['.', '/']);
    let (before, after) =
        typed.split_once(' ').filter(|(first, _)| is_time(first) && first.len() <= 8).unwrap_or(("", typed));
    // Alone in a cell, `13.03` is a time.
    let has_time = |(_, rest): &(Written, &str)| {
        !before.is_empty()
            || rest.trim_start_matches([' ', ',', '\n']).starts_with(|digit: char| digit.is_ascii_digit())
    };
    match date_in(after).or_else(|| short_date_in(after).filter(has_time)) {
        Some((date, _)) if !before.is_empty() => (Some(date), before),
        Some((date, rest)) => (Some(date), rest.trim_start_matches(|letter: char| !letter.is_ascii_digit())),
        None => (None, typed),
    }
}

/// The offset from UTC that a time states.
pub fn offset_min(typed: &str) -> Option<i64> {
    without_offset(split(typed).1).1
}

/// The date of a cell that holds no time.
fn date_of(cell: Cell) -> Option<Written> {
    // A spreadsheet takes `13.10` for a number, and drops its zero.
    let october = cell.text.strip_suffix(".1").filter(|_| cell.kind == CellKind::Number).map(|day| format!("{day}.10"));
    let typed = october.as_deref().unwrap_or(cell.text);
    date_in(typed).or_else(|| short_date_in(typed)).map(|(date, _)| date)
}

/// A span as Python writes it, `1 days 00:10:00`: its days, and the rest.
fn without_days(typed: &str) -> (Tick, &str) {
    let parts = typed.split_once(" day").and_then(|(days, rest)| Some((days.parse::<u16>().ok()?, rest)));
    parts.map_or((0, typed), |(days, rest)| (Tick::from(days) * DAY, rest.trim_start_matches(['s', ',', ' '])))
}

fn plain_number(cell: Cell) -> Option<f64> {
    let is_plain = cell.text.bytes().all(|digit| b"0123456789.,".contains(&digit));
    is_plain.then(|| cell.text.replace(',', ".").parse().ok())?
}

/// Whether a number could be hours and minutes with a point between.
fn is_pointed(value: f64) -> bool {
    let hundredths = 100.0 * value;
    (hundredths - hundredths.round()).abs() < 1e-6 && hundredths.round() % 100.0 < 60.0 && value < 48.0
}

/// What a column's plain numbers mean.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    /// Of this length each.
    Units(f64),
    /// `8.15`.
    Pointed,
    /// `815`.
    Joined,
    Unclear,
}

/// How to read one column of times.
pub struct Clock {
    column: &'static str,
    numbers: Numbers,
    /// Cells in a time format that hold `8.15`, which a spreadsheet takes for eight days and a bit.
    pointed_days: bool,
    has_days: bool,
    /// None if nothing says whether the day or the month comes first.
    month_first: Option<bool>,
    years: Years,
    /// The offset to which all times are brought: that of the first row, unless another is set.
    pub offset_min: Option<i64>,
    pub warnings: Vec<Warning>,
}

impl Table {
    fn numbers_of(&self, column: &str) -> Numbers {
        let plain = self
            .cells(column)
            .filter(|cell| cell.kind != CellKind::Days)
            .filter_map(|cell| Some((cell, plain_number(cell)?)));
        let plain = plain.filter(|own| own.1 < LEAST_SERIAL);
        let all = |holds: fn(f64) -> bool| plain.clone().all(|own| holds(own.1));
        let unit = self.unit(column).filter(|unit| unit.measure == Some("time")).map(|unit| unit.factor);
        let two_places = plain.clone().all(|(cell, _)| {
            cell.kind == CellKind::Text && cell.text.rfind(['.', ',']).is_some_and(|at| at + 3 == cell.text.len())
        });
        let says_clock = self.unit(column).is_some_and(|unit| unit.measure == Some("clock"));
        match unit {
            Some(hours)
                if self.is_mapped(column)
                    || hours != 1.0
                    || !all(is_pointed)
                    || all(|value| value.fract() == 0.0 && value < 48.0) =>
            {
                Numbers::Units(hours * HOUR as f64)
            }
            _ if all(|value| value.fract() == 0.0) => {
                if all(|value| value <= 24.0) && plain.clone().all(|own| own.0.text.len() < 3) {
                    Numbers::Units(HOUR as f64)
                } else {
                    Numbers::Joined
                }
            }
            _ if all(|value| value <= 1.0) && !two_places || all(|value| value < 2.0) && !all(is_pointed) => {
                Numbers::Units(DAY as f64)
            }
            // 8.5 and 8.25 may as well be hours with a fraction.
            _ if all(is_pointed)
                && (says_clock || unit.is_none() && (two_places || !all(|value| (4.0 * value).fract() == 0.0))) =>
            {
                Numbers::Pointed
            }
            _ => Numbers::Unclear,
        }
    }

    /// The dates of all its columns of times and days, and of its headings.
    fn dates(&self) -> Vec<Written> {
        let mut dates = Vec::new();
        for (slot, measure) in self
            .placed
            .iter()
            .map(|own| own.column.measure.as_deref())
            .enumerate()
            .chain(self.day_slot.map(|slot| (slot, Some("date"))))
        {
            let mut cells: Vec<Cell> = Vec::new();
            if matches!(measure, Some("clock" | "date")) {
                cells.extend((0..self.len()).filter_map(|index| self.cell_in(index, slot)));
            }
            cells.dedup_by_key(|cell| cell.text);
            let read = |cell: Cell| if measure == Some("date") { date_of(cell) } else { split(cell.text).0 };
            dates.extend(cells.into_iter().filter_map(read));
            dates.dedup();
        }
        dates
    }

    /// Whether the month comes first where a date can be read both ways, and whether that is a guess.
    fn month_first(&self, column: &str, dates: &[Written]) -> Option<(bool, bool)> {
        let stated = ["date", "day", column]
            .into_iter()
            .filter_map(|name| self.unit(name)?.measure)
            .find(|measure| measure.ends_with("_first"));
        if let Some(measure) = stated {
            return Some((measure == "month_first", false));
        }
        let days = |month_first| {
            let (years, doubtful) = (years(dates, month_first), dates.iter().filter(|date| date.either));
            doubtful.map(|date| date.day(month_first, years)).collect::<Option<std::collections::BTreeSet<i32>>>()
        };
        let is_unbroken = |days: &std::collections::BTreeSet<i32>| {
            days.first().zip(days.last()).is_some_and(|(first, last)| (last - first) as usize + 1 == days.len())
        };
        match (days(false), days(true)) {
            (Some(day_first), Some(month_first)) if day_first == month_first => Some((false, false)),
            (Some(day_first), Some(month_first)) => {
                (is_unbroken(&day_first) != is_unbroken(&month_first)).then(|| (is_unbroken(&month_first), true))
            }
            (day_first, month_first) => Some((day_first.is_none() && month_first.is_some(), false)),
        }
    }

    pub fn clock(&self, column: &'static str) -> Clock {
        let days = self
            .cells(column)
            .filter(|cell| cell.kind == CellKind::Days)
            .filter_map(plain_number)
            .filter(|days| *days > 1.0);
        let dates = self.known_dates.get_or_init(|| self.dates());
        let (order, file) = (self.month_first(column, dates), self.label.as_str());
        let pointed = days.clone().next().filter(|_| days.clone().all(|days| is_pointed(days) && days < 25.0));
        let mut warnings = Vec::from_iter(
            pointed.map(|typed| Warning::PointedTime { file: file.into(), typed: format!("{typed:.2}").into() }),
        );
        if let Some((month_first, true)) = order {
            warnings.push(Warning::DateOrder {
                file: file.into(),
                form: if month_first { "mm/dd/yyyy" } else { "dd/mm/yyyy" }.into(),
            });
        }
        let offset_min = self.cells(column).next().and_then(|cell| offset_min(cell.text));
        Clock {
            column,
            numbers: self.numbers_of(column),
            pointed_days: pointed.is_some(),
            has_days: self.has("date") || self.has_days(),
            month_first: order.map(|own| own.0),
            years: years(dates, order.is_some_and(|own| own.0)),
            offset_min,
            warnings,
        }
    }

    /// Whether a `day` column holds what can be read as days.
    pub fn has_days(&self) -> bool {
        // `1.2` may as well number a shift.
        let is_date =
            |cell: Cell| cell.text.rsplit('.').next().is_some_and(|last| last.len() != 1) && date_of(cell).is_some();
        let is_day = |cell: Cell| is_date(cell) || day_number(cell.text).is_some();
        self.is_mapped("day") || !self.has("date") && self.cells("day").next().is_some_and(is_day)
    }
}

/// `3`, `Day 3`, or a day of the week.
fn day_number(typed: &str) -> Option<i32> {
    let worded = || {
        words(typed)
            .iter()
            .find_map(|word| word.typed.parse().ok())
            .filter(|_| words(typed).iter().any(|word| word.is("day")))
    };
    typed
        .parse()
        .ok()
        .or_else(|| weekday(typed).map(i32::from))
        .or_else(worded)
        .filter(|day| (0..3_000_000).contains(day))
}

fn forms() -> Text {
    text!("phrase-forms-of-time")
}

/// The errors here are advice, which follows the cell's text.
impl Clock {
    fn day_of(&self, date: Written) -> Result<i32, Text> {
        let unclear = || text!("phrase-date-order", forms = forms());
        date.day(self.month_first.or((!date.either).then_some(false)).ok_or_else(unclear)?, self.years)
            .ok_or_else(|| text!("phrase-no-such-date"))
    }

    fn of_number(&self, value: f64, kind: CellKind) -> Result<Moment, Text> {
        let seconds = |length: f64| (length / SECOND as f64).round() as Tick * SECOND;
        let pointed = || value as Tick * HOUR + (100.0 * value.fract()).round() as Tick * MINUTE;
        let time = match self.numbers {
            _ if !(0.0..3e6).contains(&value) => return Err(forms()),
            _ if kind == CellKind::Days => {
                if self.pointed_days && value > 1.0 {
                    pointed()
                } else {
                    seconds(value * DAY as f64)
                }
            }
            Numbers::Units(length) if value < LEAST_SERIAL || length < HOUR as f64 => seconds(value * length),
            _ if value >= LEAST_SERIAL => {
                return Ok(Moment { day: Some(value as i32), time: seconds(value.fract() * DAY as f64) });
            }
            Numbers::Pointed => pointed(),
            Numbers::Joined => clock_time(&format!("{value:04}")).ok_or_else(forms)?,
            _ => {
                return Err(text!("phrase-decimals-of-time"));
            }
        };
        Ok(Moment { day: None, time })
    }

    fn of_cell(&self, cell: Cell) -> Result<Moment, Text> {
        if let Some(value) = plain_number(cell) {
            return self.of_number(value, cell.kind);
        }
        let (date, rest) = split(cell.text);
        let (typed, offset_min) = without_offset(rest);
        let (days, typed) = without_days(typed);
        let (time, day) =
            (days + clock_time(typed).ok_or_else(forms)?, date.map(|date| self.day_of(date)).transpose()?);
        let shift = offset_min.zip(self.offset_min).map_or(0, |(own, first)| first - own) * MINUTE as i64;
        let (earlier, time) = ((time as i64 + shift < 0), (time as i64 + shift));
        Ok(Moment {
            day: day.map(|day| day - i32::from(earlier)),
            time: if earlier { time.rem_euclid(DAY as i64) } else { time } as Tick,
        })
    }

    /// The row's day, from a column of dates or of days, or from a heading above it.
    pub fn day(&self, row: &mut Row) -> Option<i32> {
        let (table, column) = (row.table, if row.table.has("date") { "date" } else { "day" });
        let own = if self.has_days { row.cell(column) } else { None };
        let headed = || {
            table
                .day_slot
                .filter(|&slot| table.cell_in(0, slot).is_some())
                .and_then(|slot| table.cell_in(row.index, slot))
        };
        let cell = own.or_else(headed)?;
        let typed = cell.text;
        let day = date_of(cell).map_or_else(|| day_number(typed).ok_or_else(forms), |date| self.day_of(date));
        day.map_or_else(|advice| row.fail(column, Fault::NotADate { typed: shorten(typed), advice }), Some)
    }

    /// The cell's own time, with its date if it has one.
    pub fn moment(&self, row: &mut Row) -> Option<Moment> {
        let (cell, table) = (row.cell(self.column)?, row.table);
        let mut moment = self
            .of_cell(cell)
            .map_or_else(|advice| row.fail(self.column, Fault::NotATime { typed: shorten(cell.text), advice }), Some)?;
        if let Some(place) = table.slot(self.column).and_then(|slot| table.placed[slot].minutes_place) {
            let minutes = row
                .sound_cell(table.places.iter().rposition(|own| *own == place)?, self.column)
                .and_then(|cell| cell.text.parse::<Tick>().ok());
            moment.time += MINUTE
                * minutes.filter(|minutes| *minutes < 60).or_else(|| row.fail(self.column, Fault::WrongMinutes))?;
        }
        Some(moment)
    }
}
