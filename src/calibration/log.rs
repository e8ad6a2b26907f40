//! A station's log, with its impossible rows taken out.

use std::collections::HashMap;

use serde::Serialize;

use super::figures::{known, quantile, rounding_step_min, rounding_variance};
use crate::error::Fault;

/// What a log may have of each train, in the order in which it happens.
pub const STEPS: [&str; 5] = ["arrival", "inspection_start", "inspection_end", "humping_start", "humping_end"];
pub const ARRIVAL: usize = 0;
pub const INSPECTING: usize = 1;
pub const READY: usize = 2;
pub const HUMPING: usize = 3;
pub const HUMPED: usize = 4;

/// With fewer, chance in the log hides an error of a tenth in the hump interval.
const LEAST_TRAINS: usize = 150;
const LEAST_DAYS: usize = 3;
/// No train waits this long, or is worked on for a quarter of it.
const LONGEST_STEP_MIN: f64 = 19.0 * 60.0;
/// A number that comes again within this time is the same train.
const REPEAT_MIN: f64 = 4.0 * 60.0;

choices! {
    enum RowFault { Unreadable, Incomplete, EndBeforeStart, DaysApart, Repeated }
}

/// A row as it was read. Times are in minutes.
pub struct LoggedRow {
    pub line: usize,
    pub name: String,
    pub wagons: Option<u32>,
    pub times: [Option<f64>; 5],
    pub fault: Option<RowFault>,
}

/// A train, observed or simulated. Times are in minutes from the first midnight, and NaN where they are not known.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Visit {
    pub wagons: u32,
    pub times: [f64; 5],
}

#[derive(Clone, Debug, Serialize)]
pub struct LeftOut {
    pub row: usize,
    pub train: String,
    pub reason: RowFault,
}

#[derive(Clone, Debug, Serialize)]
pub struct Log {
    /// In order of arrival. A train whose row is wrong still loads the yard, so it stays with only its arrival.
    pub trains: Vec<Visit>,
    pub left_out: Vec<LeftOut>,
    /// The rows that follow whole days with no train, and how many such days. They are closed up.
    pub gaps: Vec<(usize, usize)>,
    /// Which of the steps it has.
    pub has: [bool; 5],
    /// To what each step's times are rounded.
    pub rounding_min: [f64; 5],
    /// For each day, from 0 for Monday; with no calendar, from the log's first day.
    pub weekdays: Vec<usize>,
    pub has_calendar: bool,
    /// For each transit train: the minutes of its inspection, or NaN.
    pub transit: Vec<f64>,
    /// How many of the trains that count as humped have no time of humping at all.
    pub never_humped: usize,
}

impl LoggedRow {
    fn own_fault(&self) -> Option<RowFault> {
        let known: Vec<(usize, f64)> =
            self.times.iter().enumerate().filter_map(|(step, time)| Some((step, (*time)?))).collect();
        known.windows(2).find_map(|pair| {
            let is_work = [(INSPECTING, READY), (HUMPING, HUMPED)].contains(&(pair[0].0, pair[1].0));
            match pair[1].1 - pair[0].1 {
                length if length.abs() > LONGEST_STEP_MIN => Some(RowFault::DaysApart),
                length if length < 0.0 => Some(RowFault::EndBeforeStart),
                length => (is_work && length > LONGEST_STEP_MIN / 4.0).then_some(RowFault::DaysApart),
            }
        })
    }
}

/// In a log that is in order, an arrival far from those of the rows on both sides is wrong. Each such row, and each
/// with no arrival, gets the likeliest of its other times, or that of the row above.
fn mend_arrivals(rows: &mut [LoggedRow]) {
    let arrivals: Vec<Option<f64>> = rows.iter().map(|row| row.times[ARRIVAL]).collect();
    let rising = arrivals.windows(2).filter(|pair| pair[0] <= pair[1]).count();
    if (rows.len() / 4..rows.len() * 3 / 4).contains(&rising) {
        return;
    }
    for (index, row) in rows.iter_mut().enumerate() {
        let near = &arrivals[index.saturating_sub(4)..arrivals.len().min(index + 5)];
        let is_likely =
            |time: &f64| near.iter().flatten().filter(|other| (time - *other).abs() < LONGEST_STEP_MIN).count() > 2;
        if !row.times[ARRIVAL].is_some_and(|time| is_likely(&time)) {
            row.fault = row.fault.or(Some(RowFault::DaysApart));
            row.times[ARRIVAL] =
                row.times.iter().chain(arrivals[..index].iter().rev().take(3)).flatten().copied().find(is_likely);
        }
    }
}

impl Log {
    /// `first_monday` is the first of the days from which the rows' times count that is a Monday, if they have dates.
    pub fn clean(mut rows: Vec<LoggedRow>, transit: &[LoggedRow], first_monday: Option<usize>) -> Result<Self, Fault> {
        // A column that is mostly empty is one that the station does not keep.
        let has =
            [0, 1, 2, 3, 4].map(|step| 2 * rows.iter().filter(|row| row.times[step].is_some()).count() > rows.len());
        for row in &mut rows {
            row.times.iter_mut().zip(has).for_each(|(time, has)| *time = time.filter(|_| has));
            let is_whole = row.wagons.is_some() && row.times.map(|time| time.is_some()) == has;
            row.fault = row.fault.filter(|fault| *fault != RowFault::Incomplete || !is_whole).or(row.own_fault());
        }
        let is_never_humped = |row: &&LoggedRow| {
            (has[HUMPING] || has[HUMPED])
                && row.fault == Some(RowFault::Incomplete)
                && row.times[HUMPING..] == [None; 2]
        };
        let never_humped = rows.iter().filter(is_never_humped).count();
        mend_arrivals(&mut rows);
        let arrival = |row: &LoggedRow| row.times[ARRIVAL].unwrap_or(f64::NAN);
        rows.sort_by(|a, b| arrival(a).total_cmp(&arrival(b)).then(a.fault.cmp(&b.fault)));
        let mut seen = HashMap::new();
        for row in rows.iter_mut().filter(|row| !row.name.is_empty()) {
            if seen.insert(row.name.clone(), arrival(row)).is_some_and(|before| arrival(row) - before < REPEAT_MIN) {
                (row.fault, row.times[ARRIVAL]) = (Some(RowFault::Repeated), None);
            }
        }

        let usual_wagons =
            quantile(&rows.iter().filter_map(|row| row.wagons.map(f64::from)).collect::<Vec<_>>(), 0.5) as u32;
        let (mut trains, mut gaps, mut weekdays) = (Vec::<Visit>::new(), Vec::new(), Vec::new());
        let mut timed: Vec<&mut LoggedRow> = rows.iter_mut().filter(|row| row.times[ARRIVAL].is_some()).collect();
        let mut origin = None;
        for run in timed.chunk_by_mut(|a, b| arrival(b) - arrival(a) < 1440.0) {
            if run.len() < 5 {
                run.iter_mut().for_each(|row| row.fault = row.fault.or(Some(RowFault::DaysApart)));
                continue;
            }
            let origin = origin.get_or_insert((arrival(run[0]) / 1440.0).floor() * 1440.0);
            if let Some(last) = trains.last() {
                let days = ((arrival(run[0]) - *origin - last.times[ARRIVAL]) / 1440.0).floor();
                *origin += 1440.0 * days;
                gaps.push((run[0].line, days as usize));
            }
            let last_day = ((arrival(run[run.len() - 1]) - *origin) / 1440.0) as usize;
            let days_before = first_monday.map_or(0, |monday| (*origin / 1440.0) as usize + 7 - monday);
            weekdays.extend((weekdays.len()..=last_day).map(|day| (days_before + day) % 7));
            trains.extend(run.iter().map(|row| Visit {
                wagons: row.wagons.unwrap_or(usual_wagons),
                times: std::array::from_fn(|step| {
                    row.times[step]
                        .filter(|_| step == ARRIVAL || row.fault.is_none())
                        .map_or(f64::NAN, |time| time - *origin)
                }),
            }));
        }
        let mut left_out: Vec<_> = rows
            .iter()
            .filter_map(|row| Some(LeftOut { row: row.line, train: row.name.clone(), reason: row.fault? }))
            .collect();
        left_out.sort_by_key(|own| own.row);
        let rounding_min =
            [0, 1, 2, 3, 4].map(|step| rounding_step_min(&known(trains.iter().map(|train| train.times[step]))));
        let inspection_min = |row: &LoggedRow| {
            let times = row.times[INSPECTING].zip(row.times[READY]).filter(|_| row.own_fault().is_none());
            times.map_or(f64::NAN, |(start, end)| end - start)
        };
        let (transit, has_calendar) = (transit.iter().map(inspection_min).collect(), first_monday.is_some());
        let sound = rows.len() - left_out.len();
        let log = Self { trains, left_out, gaps, has, rounding_min, weekdays, has_calendar, transit, never_humped };
        if sound < LEAST_TRAINS || log.days() < LEAST_DAYS {
            return Err(Fault::LogTooShort {
                sound,
                rows: rows.len(),
                days: log.days(),
                least_trains: LEAST_TRAINS,
                least_days: LEAST_DAYS,
            });
        }
        if log.days() > 3660 {
            return Err(Fault::LogTooLong);
        }
        Ok(log)
    }

    pub fn days(&self) -> usize {
        self.trains.last().map_or(0, |last| (last.times[ARRIVAL] / 1440.0) as usize + 1)
    }

    /// The variance that rounding adds to the time between two steps.
    pub fn rounding(&self, from: usize, to: usize) -> f64 {
        rounding_variance(self.rounding_min[from]) + rounding_variance(self.rounding_min[to])
    }

    pub fn coarsest_step_min(&self) -> f64 {
        self.rounding_min.into_iter().fold(1.0, f64::max)
    }

    pub fn last_step(&self) -> usize {
        (0..STEPS.len()).rfind(|step| self.has[*step]).unwrap_or(ARRIVAL)
    }

    /// The trains that the fit of the yard's work sees.
    pub fn seen(&self) -> &[Visit] {
        let unseen = self.first_unseen_day();
        &self.trains[..self.trains.partition_point(|train| train.day() < unseen)]
    }

    /// The first day, from 0, of the last third of those on which its last step is logged.
    pub fn first_unseen_day(&self) -> usize {
        let last_step = self.last_step();
        let mut days = self.trains.iter().filter(|train| train.times[last_step].is_finite()).map(Visit::day);
        let first = days.next().unwrap_or(0);
        first + (2 * (days.next_back().unwrap_or(first) + 1 - first) + 1) / 3
    }
}

impl Visit {
    pub fn between(&self, from: usize, to: usize) -> f64 {
        self.times[to] - self.times[from]
    }

    pub fn day(&self) -> usize {
        (self.times[ARRIVAL] / 1440.0) as usize
    }
}
