//! A station's own records: its logs of trains, and measured coupling speeds.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::calibration::{
    Departures, LEAST_DEPARTURES, Log, LoggedRow, RowFault, STEPS, rounding_step_min, rounding_variance,
};
use crate::error::{Fault, InputError, Warning};
use crate::input::table::{Clock, LEAST_SERIAL, Moment, Row, Source, Table, offset_min};
use crate::input::{Checked, Files, digest};
use crate::language::Text;
use crate::stats::mean;
use crate::yard::clock::minutes;

const LEAST_SPEEDS: usize = 30;
/// No yard's cuts couple so fast on average, but that is an ordinary speed in km/h.
const UNLIKELY_MEAN_M_S: f64 = 3.0;
const OUTBOUND_STEPS: [&str; 2] = ["forming_end", "departure"];
/// No formed train stands so long.
const LONGEST_STAY_MIN: f64 = 48.0 * 60.0;
/// The first of a spreadsheet's days that is a Monday.
const FIRST_MONDAY: usize = 2;
/// A time with no date is taken to lie from this long before the time that it follows, until a day after that.
const OUT_OF_TURN_MIN: f64 = 300.0;

fn next_at(time_of_day_min: f64, after_min: f64) -> f64 {
    after_min - OUT_OF_TURN_MIN + (time_of_day_min - after_min + OUT_OF_TURN_MIN).rem_euclid(1440.0)
}

/// In minutes from the calendar's start, or with no dates, from the first midnight. `recent` are the last arrivals.
fn place(moments: [Option<Moment>; 5], day: Option<i32>, recent: &mut Vec<f64>) -> [Option<f64>; 5] {
    // One wrong time must not move all that follow into another day.
    let mut last = recent[recent.len().saturating_sub(3)..].to_vec();
    last.sort_by(f64::total_cmp);
    let (mut after, mut day) = (last.get(last.len() / 2).copied(), day);
    let times = moments.map(|moment| {
        let (row_day, moment) = (day.take(), moment?);
        let time = minutes(moment.time);
        after =
            Some(moment.day.or(row_day).map_or_else(
                || after.map_or(time, |after| next_at(time, after)),
                |day| 1440.0 * f64::from(day) + time,
            ));
        after
    });
    recent.extend(times[0]);
    times
}

/// A log's columns of times, all brought to one offset from UTC.
struct Clocks<const COUNT: usize> {
    columns: [&'static str; COUNT],
    clocks: [Clock; COUNT],
    /// The station's own: the commonest that is not UTC itself.
    offset_min: Option<i64>,
}

impl<const COUNT: usize> Clocks<COUNT> {
    fn of(table: &mut Table, columns: [&'static str; COUNT]) -> Self {
        let mut counts = BTreeMap::<i64, usize>::new();
        for offset in columns.iter().flat_map(|column| table.cells(column)).filter_map(|cell| offset_min(cell.text)) {
            *counts.entry(offset).or_default() += 1;
        }
        let offset_min =
            counts.into_iter().max_by_key(|(offset, count)| (*offset != 0, *count)).map(|(offset, _)| offset);
        let mut clocks = columns.map(|column| table.clock(column));
        let lacks_offset =
            |(column, clock): (&&str, &Clock)| table.cells(column).next().is_some() && clock.offset_min.is_none();
        let is_in_part = offset_min.is_some() && columns.iter().zip(&clocks).any(lacks_offset);
        let mut warnings =
            Vec::from_iter(is_in_part.then(|| Warning::OffsetsInPart { file: table.label.as_str().into() }));
        for clock in &mut clocks {
            clock.offset_min = offset_min;
            warnings.append(&mut clock.warnings);
        }
        for warning in warnings {
            table.warnings.extend((!table.warnings.contains(&warning)).then_some(warning));
        }
        Self { columns, clocks, offset_min }
    }

    fn moments(&self, row: &mut Row) -> [Option<Moment>; COUNT] {
        self.clocks.each_ref().map(|clock| clock.moment(row))
    }

    /// What the station's clock is ahead in this row, as in summer.
    fn ahead_min(&self, row: &Row) -> f64 {
        let offsets = self.columns.iter().filter_map(|column| offset_min(row.table.text(row.index, column)?));
        let own = offsets.into_iter().find(|offset| *offset != 0).zip(self.offset_min);
        own.map(|(own, usual)| own - usual).filter(|ahead| ahead.abs() == 60).unwrap_or(0) as f64
    }
}

/// None if the table has no such columns. Rows that cannot be right are named in a warning.
fn departures(table: &mut Table) -> Option<Departures> {
    if !OUTBOUND_STEPS.iter().all(|column| table.has(column)) {
        table.settle("forming_end", None);
        table.settle("departure", None);
        return None;
    }
    let clocks = Clocks::of(table, OUTBOUND_STEPS);
    let read = |row: &mut Row| {
        let [formed, left] = clocks.moments(row);
        let (formed, left) = formed.zip(left)?;
        let (formed_min, left_min) = (minutes(formed.time), minutes(left.time));
        let stay_min = match formed.day.zip(left.day) {
            Some((first, last)) => 1440.0 * f64::from(last - first) + left_min - formed_min,
            None => next_at(left_min, formed_min) - formed_min,
        };
        Some([formed_min, left_min, stay_min]).filter(|_| (0.0..LONGEST_STAY_MIN).contains(&stay_min))
    };
    let rows: Vec<Option<[f64; 3]>> = table.rows_with_problems(read).into_iter().map(|(times, _)| times).collect();
    let is_spoiled = |index: &usize| rows[*index].is_none() && !table.is_blank(*index, "forming_end");
    let spoiled: Vec<usize> = (0..rows.len()).filter(is_spoiled).map(|index| table.line(index)).collect();
    if !spoiled.is_empty() {
        let lines = Text::list(spoiled.iter().take(12).map(|line| Text::from(*line)));
        table.warnings.push(Warning::RowsLeftOut { count: spoiled.len().into(), rows: lines });
    }
    let [formed, left, stays] = [0, 1, 2].map(|part| Vec::from_iter(rows.iter().flatten().map(|times| times[part])));
    let rounding = rounding_variance(rounding_step_min(&formed)) + rounding_variance(rounding_step_min(&left));
    Some(Departures { minutes: stays, rounding })
}

/// The first rows, as they were understood.
fn shown(table: &Table, rows: &[LoggedRow]) -> Vec<Value> {
    let time = |at: f64| format!("{:02}:{:02}", (at / 60.0) as i64 % 24, at as i64 % 60);
    let understood = |row: &LoggedRow| {
        let steps = STEPS.iter().zip(row.times).filter(|(column, _)| table.has(column));
        let times = steps.map(|(column, at)| (*column, json!(at.map(time))));
        [("train", json!(row.name)), ("wagons", json!(row.wagons))].into_iter().chain(times).collect()
    };
    rows.iter().take(5).map(understood).collect()
}

/// The rows of the trains that are humped, and those of the transit trains.
fn inbound_rows(table: &mut Table) -> Result<[Vec<LoggedRow>; 2], InputError> {
    let (clocks, marks_transit, mut recent) = (Clocks::of(table, STEPS), table.marks_transit(), Vec::new());
    if !marks_transit {
        table.settle("transit", None);
    }
    let read = |row: &mut Row| {
        let is_outbound = ["arrival", "humping_start", "humping_end"].iter().all(|column| row.is_blank(column))
            && OUTBOUND_STEPS.iter().any(|column| !row.is_blank(column));
        if is_outbound {
            return None;
        }
        let (name, day) = (row.text("train").unwrap_or_default().to_owned(), clocks.clocks[0].day(row));
        let ahead_min = clocks.ahead_min(row);
        let times = place(clocks.moments(row), day, &mut recent).map(|time| Some(time? + ahead_min));
        let is_whole = STEPS.iter().zip(times).all(|(column, time)| time.is_some() || !row.table.has(column));
        let wagons = row.count("wagons", 300).filter(|wagons| *wagons > 0);
        let fault = (!is_whole || wagons.is_none()).then_some(RowFault::Incomplete);
        let is_transit = marks_transit && row.is_transit() == Some(true);
        Some((LoggedRow { line: row.table.line(row.index), name, wagons, times, fault }, is_transit))
    };
    let (mut kinds, mut problems, mut unreadable) = ([Vec::new(), Vec::new()], Vec::new(), 0);
    for (read, own_problems) in table.rows_with_problems(read) {
        let Some((mut row, is_transit)) = read else { continue };
        if !own_problems.is_empty() && !is_transit {
            (row.fault, unreadable) = (Some(RowFault::Unreadable), unreadable + 1);
            problems.extend(own_problems.into_iter().take(10 - problems.len()));
        }
        kinds[usize::from(is_transit)].push(row);
    }
    // Where most rows cannot be read, it is the table's form that is wrong, and the errors say how.
    if 2 * unreadable > kinds[0].len() { Err(InputError(problems)) } else { Ok(kinds) }
}

impl Files {
    /// A log of arrivals, with its outbound trains if it has enough. A row that cannot be right is listed and left out,
    /// since no log is without some.
    pub fn records(&self, source: &Source) -> Result<Checked<(Log, Option<Departures>)>, InputError> {
        let mut table = self.table(source, "records")?;
        let [rows, transit] = inbound_rows(&mut table)?;
        let is_dated = rows.iter().filter_map(|row| row.times[0]).any(|at_min| at_min >= 1440.0 * LEAST_SERIAL);
        let shown = shown(&table, &rows);
        let log =
            Log::clean(rows, &transit, is_dated.then_some(FIRST_MONDAY)).map_err(|fault| table.problem("", fault))?;
        let wagons: u64 = log.trains.iter().map(|train| u64::from(train.wagons)).sum();
        let mut totals = json!({"days": log.days(), "trains": log.trains.len(), "wagons": wagons});
        if !transit.is_empty() {
            totals["transit_trains"] = transit.len().into();
        }
        let mut outbound = departures(&mut table);
        if let Some(count) = outbound.as_ref().map(|outbound| outbound.minutes.len()) {
            totals["outbound_trains"] = count.into();
            if count < LEAST_DEPARTURES {
                table.warnings.push(Warning::FewDepartures { count: count.into(), least: LEAST_DEPARTURES.into() });
                outbound = None;
            }
        }
        let value = (log, outbound);
        Ok(Checked { provenance: table.finish(digest(&value), totals, shown), value })
    }

    /// A log of outbound trains alone.
    pub fn departures(&self, source: &Source) -> Result<Checked<Departures>, InputError> {
        let mut table = self.table(source, "departures")?;
        let found = departures(&mut table);
        let count = found.as_ref().map_or(0, |found| found.minutes.len());
        let Some(value) = found.filter(|_| count >= LEAST_DEPARTURES) else {
            let clocks = Clocks::of(&mut table, OUTBOUND_STEPS);
            table.rows(|row| Some(clocks.moments(row)))?;
            return Err(table.problem("", Fault::TooFewDepartures { count, least: LEAST_DEPARTURES }));
        };
        Ok(Checked { provenance: table.finish(digest(&value), json!({"outbound_trains": count}), []), value })
    }

    pub fn coupling_speeds(&self, source: &Source) -> Result<Checked<Vec<f64>>, InputError> {
        let table = self.table(source, "couplings")?;
        let mean_m_s = mean(table.rows(|row| row.number("speed_m_s", 0.0..=1e6))?);
        if mean_m_s > UNLIKELY_MEAN_M_S {
            return Err(table.unlikely_unit("speed_m_s", text!("phrase-mean-coupling", speed = (mean_m_s, 1)), "km/h"));
        }
        let speeds = table.rows(|row| row.required_number("speed_m_s", 0.0..=8.0))?;
        if speeds.len() < LEAST_SPEEDS {
            return Err(table.problem("", Fault::TooFewSpeeds { count: speeds.len(), least: LEAST_SPEEDS }));
        }
        let provenance = table.finish(
            digest(&speeds),
            json!({"couplings": speeds.len()}),
            speeds.iter().map(|speed| json!({"speed_m_s": speed})),
        );
        Ok(Checked { value: speeds, provenance })
    }
}
