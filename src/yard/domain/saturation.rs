//! How long a run goes on in which a train always waits.

use std::ops::Range;

use super::clock::{DAY, NEVER, Tick};

/// A saturated run that is to span whole days ends after this many trains all the same.
const MOST_TRAINS: u64 = 200_000;

/// Opens and closes a saturated run's window on the starts of humpings.
#[derive(Clone, Debug, Default)]
pub struct Saturation {
    pub trains_to_skip: u64,
    pub least_trains: u64,
    /// If not zero, the window spans at least this and then whole days, so that daily breaks count fairly.
    pub least_span: Tick,
    pub trains: u64,
    pub wagons: u64,
    pub first_start: Option<Tick>,
    pub last_start: Tick,
    pub close_after: Option<Tick>,
    pub last_wagons: u32,
    pub done: bool,
}

impl Saturation {
    /// The humping of a train of so many wagons begins.
    pub fn note_start(&mut self, at: Tick, wagons: u32) {
        if self.trains_to_skip > 0 || self.done {
            self.trains_to_skip = self.trains_to_skip.saturating_sub(1);
            return;
        }
        if self.first_start.is_some() {
            self.trains += 1;
            self.wagons += u64::from(self.last_wagons);
        }
        let first = *self.first_start.get_or_insert(at);
        (self.last_start, self.last_wagons) = (at, wagons);
        if self.trains >= self.least_trains {
            let span = if self.least_span == 0 { 0 } else { (at - first).max(self.least_span).next_multiple_of(DAY) };
            self.done = at >= *self.close_after.get_or_insert(first + span) || self.trains >= MOST_TRAINS;
        }
    }

    pub fn window(&self) -> Range<Tick> {
        self.first_start.unwrap_or(NEVER)..if self.done { self.last_start } else { NEVER }
    }
}
