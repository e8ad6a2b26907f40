//! The days on which a train runs.

use crate::yard::domain::FirstDay;
use crate::yard::domain::clock::{DAY, Tick};
use crate::yard::keys::RunningDay;

#[derive(Clone, Debug, PartialEq)]
pub struct RunningDays {
    /// After so many days they repeat.
    pub period_days: u64,
    /// In order, from 0 for the first day of a run.
    days: Vec<u64>,
}

impl Default for RunningDays {
    fn default() -> Self {
        Self { period_days: 1, days: vec![0] }
    }
}

impl RunningDay {
    pub const WEEK: [Self; 7] = [Self::Mon, Self::Tue, Self::Wed, Self::Thu, Self::Fri, Self::Sat, Self::Sun];
}

impl RunningDays {
    /// In a run that begins on an odd Monday. With none listed, it is every day. None if they mix weekdays with dates.
    pub fn of(listed: &[RunningDay]) -> Option<Self> {
        let dates = listed.iter().filter(|day| **day >= RunningDay::Odd).count();
        let (period_days, first) = if dates == 0 { (7, 0) } else { (2, RunningDay::Odd as u64) };
        if dates > 0 && dates < listed.len() {
            return None;
        }
        let days = Vec::from_iter((0..period_days).filter(|day| listed.iter().any(|own| *own as u64 - first == *day)));
        let is_daily = days.is_empty() || days.len() as u64 == period_days;
        Some(if is_daily { Self::default() } else { Self { period_days, days } })
    }

    /// The same days of the calendar, in a run that begins on another.
    pub fn counted_from(mut self, first: FirstDay) -> Self {
        let period = self.period_days;
        let days_gone = if period == 2 { u64::from(first.is_even) } else { first.weekday.unwrap_or(0) % period };
        self.days.iter_mut().for_each(|day| *day = (*day + period - days_gone) % period);
        self.days.sort_unstable();
        self
    }

    pub fn has(&self, day: u64) -> bool {
        self.days.contains(&(day % self.period_days))
    }

    /// A time of day on each of them, or `days_before` each, from the start of a round.
    pub fn times(&self, time_of_day: Tick, days_before: u64) -> impl Iterator<Item = Tick> {
        (0..self.period_days).filter(move |day| self.has(day + days_before)).map(move |day| day * DAY + time_of_day)
    }
}
