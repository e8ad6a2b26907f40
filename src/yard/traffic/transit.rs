//! When transit trains arrive: at random, and as the timetable marks them.

use rand::RngExt;

use super::listed::{ListedArrivals, Scaling};
use crate::stats::{Purpose, Seed, Stream};
use crate::yard::domain::Direction;
use crate::yard::domain::clock::{NEVER, Tick, ticks};
use crate::yard::plan::Yard;

impl Yard {
    /// The direction in which the transit train with this number leaves.
    pub(in crate::yard) fn transit_direction(&self, seed: Seed, number: u64) -> usize {
        let mut left: f64 = seed.stream(Purpose::Direction, number).random();
        let is_drawn = |direction: &Direction| {
            left -= direction.transit_share;
            left < 0.0
        };
        self.layout.directions.iter().rposition(is_drawn).unwrap_or(0)
    }
}

/// Copies give the same trains, so a queue at the signal takes no memory.
#[derive(Clone)]
pub struct TransitProcess {
    stream: Stream,
    next_random: Tick,
    listed: ListedArrivals,
    /// Its time, and its place in the repeated timetable.
    next_listed: (Tick, u64),
}

impl TransitProcess {
    pub fn new(yard: &Yard, seed: Seed) -> Self {
        let mut process = Self {
            stream: seed.stream(Purpose::Transit, 0),
            next_random: 0,
            listed: ListedArrivals::new(Scaling::NONE),
            next_listed: (NEVER, 0),
        };
        process.draw_random(yard);
        process.draw_listed(yard);
        process
    }

    fn draw_random(&mut self, yard: &Yard) {
        let gap_min =
            1440.0 / yard.keys.traffic.transit.trains_per_day * crate::stats::draw(&mut self.stream, rand_distr::Exp1);
        self.next_random = (self.next_random + ticks(gap_min)).min(NEVER);
    }

    fn draw_listed(&mut self, yard: &Yard) {
        if let Some(timetable) = yard.timetable.as_ref().filter(|timetable| !timetable.transit.is_empty()) {
            self.next_listed = self.listed.next(yard, &timetable.transit, timetable.period, &mut self.stream);
        }
    }

    /// The next train's time; never, if there are none.
    pub fn peek(&self) -> Tick {
        self.next_random.min(self.next_listed.0)
    }

    /// Passes to the train after it. Returns its place in the timetable, if it has one.
    pub fn advance(&mut self, yard: &Yard) -> Option<usize> {
        let (listed_at, place) = self.next_listed;
        if listed_at <= self.next_random {
            self.draw_listed(yard);
            Some(place as usize)
        } else {
            self.draw_random(yard);
            None
        }
    }
}
