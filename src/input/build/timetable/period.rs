//! How many days a timetable stands for, which decides its traffic.

use crate::error::{Fault, InputError, Warning};
use crate::input::table::Table;
use crate::yard::clock::{DAY, HOUR, Tick};

/// The whole days after which arrivals at these times, counted from the first midnight, repeat.
pub fn period(mut times: Vec<Tick>, table: &mut Table) -> Result<Tick, InputError> {
    times.sort_unstable();
    let (Some(&first), Some(&last)) = (times.first(), times.last()) else { return Ok(DAY) };
    match table.keys.period_days.map(|days| Tick::from(days) * DAY) {
        Some(period) if last - first > period => {
            return Err(table.problem(
                "period_days",
                Fault::PeriodTooShort { days: format!("{:.1}", (last - first) as f64 / DAY as f64) },
            ));
        }
        Some(period) => return Ok(period),
        None => {}
    }
    let (file, warnings) = (table.label.as_str(), &mut table.warnings);
    let longest_gap = times.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(0);
    if longest_gap > 7 * DAY {
        warnings.push(Warning::TimetableGap { file: file.into(), days: ((longest_gap / DAY) as usize).into() });
    }
    let dates = last / DAY + 1;
    if dates == 1 {
        return Ok(DAY);
    }
    // A railway's reporting day starts in the evening, so a day's trains bear two dates. Counting both
    // would leave a lull before the table repeats, far longer than any within it.
    let lull = dates * DAY - (last - first);
    let days = dates - Tick::from(lull > longest_gap + 12 * HOUR);
    let even_fit = (days * DAY).abs_diff(last - first) <= (2 * longest_gap).max(3 * HOUR);
    if days < dates || !even_fit {
        let (hours, per_day) = ((last - first) as f64 / HOUR as f64, times.len() as f64 / days as f64);
        let days = days as usize;
        warnings.push(Warning::TimetableSpan {
            file: file.into(),
            hours: (hours, 1).into(),
            days: days.into(),
            trains: (per_day, 1).into(),
        });
    }
    Ok(days * DAY)
}
