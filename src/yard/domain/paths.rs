//! Paths that repeat every day.

use super::clock::{DAY, Tick};

/// Times of day, in order; there is at least one. They are numbered from the first of the first day on.
#[derive(Clone, Copy)]
pub struct DailyPaths<'a>(pub &'a [Tick]);

impl DailyPaths<'_> {
    pub fn a_day(self) -> u64 {
        self.0.len() as u64
    }

    pub fn time(self, number: u64) -> Tick {
        number / self.a_day() * DAY + self.0[(number % self.a_day()) as usize]
    }

    /// The most of them that can be used every day, with a headway between departures.
    pub fn usable_a_day(self, headway: Tick) -> usize {
        let from = |first: u64| {
            let next = |&number: &u64| Some(self.first_from(self.time(number) + headway).max(number + 1));
            let is_today =
                |&number: &u64| number < first + self.a_day() && self.time(number) + headway <= self.time(first) + DAY;
            std::iter::successors(Some(first), next).take_while(is_today).count()
        };
        (0..self.a_day()).map(from).max().unwrap_or(0)
    }

    /// The number of the first that is at a time or after it.
    pub fn first_from(self, at: Tick) -> u64 {
        at / DAY * self.a_day() + self.0.partition_point(|&path| path < at % DAY) as u64
    }
}

/// The path of its own service that a train counts on when it falls due.
#[derive(Clone, Copy, Debug)]
pub struct PathClaim {
    /// Tells it from the service's other claims.
    pub ticket: u64,
    /// Earlier paths belong to other trains.
    pub not_before: Tick,
    /// It is late if it leaves after this.
    pub meant: Option<Tick>,
    /// Until then it would only wait on a departure track.
    pub start_by: Tick,
}
