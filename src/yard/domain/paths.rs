//! Paths that repeat every day, or with the days on which their train runs.

use super::clock::{DAY, Tick};

/// There is at least one. They are numbered from the first of the first round on.
#[derive(Clone, Copy)]
pub struct Paths<'a> {
    /// In order, from the start of a round.
    pub times: &'a [Tick],
    /// The length of a round, in whole days.
    pub period: Tick,
}

impl<'a> Paths<'a> {
    pub fn daily(times: &'a [Tick]) -> Self {
        Self { times, period: DAY }
    }

    pub fn a_round(self) -> u64 {
        self.times.len() as u64
    }

    pub fn time(self, number: u64) -> Tick {
        number / self.a_round() * self.period + self.times[(number % self.a_round()) as usize]
    }

    /// The most of them that can be used in every round, with a headway between departures.
    pub fn usable(self, headway: Tick) -> usize {
        let from = |first: u64| {
            let next = |&number: &u64| Some(self.first_from(self.time(number) + headway).max(number + 1));
            let is_in_round = |&number: &u64| {
                number < first + self.a_round() && self.time(number) + headway <= self.time(first) + self.period
            };
            std::iter::successors(Some(first), next).take_while(is_in_round).count()
        };
        (0..self.a_round()).map(from).max().unwrap_or(0)
    }

    /// The number of the first that is at a time or after it.
    pub fn first_from(self, at: Tick) -> u64 {
        at / self.period * self.a_round() + self.times.partition_point(|&path| path < at % self.period) as u64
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
