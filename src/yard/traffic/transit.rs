//! When transit trains arrive: at random, and as the timetable marks them.

use crate::stats::{Purpose, Seed, Stream};
use crate::yard::Yard;
use crate::yard::clock::{NEVER, Tick, ticks};

/// Copies give the same trains, so a queue at the signal takes no memory.
#[derive(Clone)]
pub struct TransitProcess {
    stream: Stream,
    next_random: Tick,
    next_listed: Tick,
    listed: usize,
}

impl TransitProcess {
    pub fn new(yard: &Yard, seed: Seed) -> Self {
        let mut process = Self { stream: seed.stream(Purpose::Transit, 0), next_random: 0, next_listed: 0, listed: 0 };
        process.draw_random(yard);
        process.draw_listed(yard);
        process
    }

    fn draw_random(&mut self, yard: &Yard) {
        let gap_min =
            1440.0 / yard.keys.traffic.transit.trains_per_day * crate::stats::draw(&mut self.stream, rand_distr::Exp1);
        self.next_random = (self.next_random + ticks(gap_min)).min(NEVER);
    }

    /// A late train holds up those behind it.
    fn draw_listed(&mut self, yard: &Yard) {
        let timetable = yard.timetable.as_ref().filter(|timetable| !timetable.transit.is_empty());
        let due = timetable.map_or(NEVER, |own| {
            (self.listed / own.transit.len()) as Tick * own.period + own.transit[self.listed % own.transit.len()].at
        });
        let late = yard.keys.traffic.lateness_min.as_ref().map_or(0, |amount| ticks(amount.draw(&mut self.stream)));
        (self.next_listed, self.listed) = (self.next_listed.max(due + late), self.listed + 1);
    }

    /// The next train's time; never, if there are none.
    pub fn peek(&self) -> Tick {
        self.next_random.min(self.next_listed)
    }

    /// Passes to the train after it. Returns its place in the timetable, if it has one.
    pub fn advance(&mut self, yard: &Yard) -> Option<usize> {
        let listed = (self.next_listed <= self.next_random).then_some(self.listed - 1);
        if listed.is_some() {
            self.draw_listed(yard)
        } else {
            self.draw_random(yard)
        }
        listed
    }
}
