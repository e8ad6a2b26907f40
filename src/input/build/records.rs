//! A station's own records: its log of trains, and measured coupling speeds.

use serde_json::json;

use crate::calibration::{Log, LoggedRow, RowFault, STEPS};
use crate::error::{Fault, InputError};
use crate::input::table::{Moment, Row, Source};
use crate::input::{Checked, Files, digest};
use crate::yard::clock::minutes;

const LEAST_SPEEDS: usize = 30;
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

impl Files {
    /// A row that cannot be right is listed and left out, since no log is without some.
    pub fn records(&self, source: &Source) -> Result<Checked<Log>, InputError> {
        let mut table = self.table(source, "records")?;
        let (clocks, mut recent) = (STEPS.map(|column| table.clock(column)), Vec::new());
        let read = |row: &mut Row| {
            let (name, day) = (row.text("train").unwrap_or_default().to_owned(), clocks[0].day(row));
            let times = place(clocks.each_ref().map(|clock| clock.moment(row)), day, &mut recent);
            let is_whole = STEPS.iter().zip(times).all(|(column, time)| time.is_some() || !row.table.has(column));
            let wagons = row.count("wagons", 300).filter(|wagons| *wagons > 0);
            let fault = (!is_whole || wagons.is_none()).then_some(RowFault::Incomplete);
            LoggedRow { line: row.table.line(row.index), name, wagons, times, fault }
        };
        let (mut rows, problems): (Vec<_>, Vec<_>) = table.rows_with_problems(read).into_iter().unzip();
        // Where most rows cannot be read, it is the table's form that is wrong, and the errors say how.
        if 2 * problems.iter().filter(|own| !own.is_empty()).count() > rows.len() {
            return Err(InputError(problems.into_iter().flatten().take(10).collect()));
        }
        rows.iter_mut()
            .zip(problems)
            .filter(|own| !own.1.is_empty())
            .for_each(|(row, _)| row.fault = Some(RowFault::Unreadable));
        let shown: Vec<_> = rows
            .iter()
            .take(5)
            .map(|row| {
                let time = |at: f64| format!("{:02}:{:02}", (at / 60.0) as i64 % 24, at as i64 % 60);
                let times = STEPS
                    .iter()
                    .zip(row.times)
                    .filter(|own| table.has(own.0))
                    .map(|(column, at)| (*column, json!(at.map(time))));
                [("train", json!(row.name)), ("wagons", json!(row.wagons))].into_iter().chain(times).collect()
            })
            .collect();
        let log = Log::clean(rows).map_err(|fault| table.problem("", fault))?;
        for warning in clocks.into_iter().flat_map(|clock| clock.warnings) {
            table.warnings.extend((!table.warnings.contains(&warning)).then_some(warning));
        }
        let totals = json!({"days": log.days(), "trains": log.trains.len(), "wagons": log.trains.iter().map(|train| train.wagons).sum::<u32>()});
        Ok(Checked { provenance: table.finish(digest(&log), totals, shown), value: log })
    }

    pub fn coupling_speeds(&self, source: &Source) -> Result<Checked<Vec<f64>>, InputError> {
        let table = self.table(source, "couplings")?;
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
