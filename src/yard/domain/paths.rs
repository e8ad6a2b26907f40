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

    /// The longest time from one to the next; 0 if there are no times after all.
    pub fn longest_gap(self) -> Tick {
        (0..self.a_round()).map(|number| self.time(number + 1) - self.time(number)).max().unwrap_or(0)
    }

    /// The first at a time or after it. None if there are no times after all.
    pub fn next_from(self, at: Tick) -> Option<Tick> {
        (!self.times.is_empty()).then(|| self.time(self.first_from(at)))
    }

    /// Whether none is nearer to a time than the headway, before it or after it.
    pub fn are_clear_of(self, at: Tick, headway: Tick) -> bool {
        // A round later, so that there is time before it.
        let at = at + self.period;
        self.next_from(at + 1 - headway).is_none_or(|path| path >= at + headway)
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn searching_the_times_agrees_with_trying_each(
            mut times in prop::collection::vec(0..40_u64, 0..5), at in 0..100_u64, headway in 0..=20_u64,
        ) {
            times.sort_unstable();
            let paths = Paths { times: &times, period: 40 };
            let until = |time: &Tick| (time + 40 - at % 40) % 40;
            prop_assert_eq!(paths.next_from(at), times.iter().map(|time| at + until(time)).min());
            let is_clear = times.iter().all(|time| until(time).min(40 - until(time)) >= headway);
            prop_assert_eq!(paths.are_clear_of(at, headway), is_clear);
        }
    }
}
