//! Daily breaks of a resource whose work is booked ahead. Work under way resumes when one ends.

use std::ops::Range;

use super::clock::{DAY, MINUTE, NEVER, Tick, minutes};

/// Each one's time of day and its length, in order. They do not overlap, and leave some of the day.
#[derive(Clone, Debug, Default)]
pub struct DailyBreaks(pub Vec<(Tick, Tick)>);

/// A train's way from the start of its forming until it is ready to leave, at the mean times.
#[derive(Clone, Copy)]
pub struct Readying<'a> {
    /// All of it, when no break stops it.
    pub unbroken: Tick,
    /// The work of the tail and then of the crews, each with its breaks.
    pub stages: [(Tick, &'a DailyBreaks); 2],
}

impl Readying<'_> {
    /// How long breaks hold up a train that is started at a time.
    pub fn pause(&self, start: Tick) -> Tick {
        let end = self.stages.iter().fold(start, |at, (work, breaks)| breaks.after(at, *work));
        end - start - self.stages.iter().map(|(work, _)| work).sum::<Tick>()
    }

    /// When a train must be started to have `lead` for its work before a time, besides the breaks.
    pub fn start_by(&self, at: Tick, lead: Tick) -> Tick {
        let mut start = at.saturating_sub(lead);
        while start > 0 && start + lead + self.pause(start) > at {
            start = start.saturating_sub(MINUTE);
        }
        start
    }
}

impl DailyBreaks {
    pub fn minutes_a_day(&self) -> f64 {
        minutes(self.0.iter().map(|(_, length)| length).sum())
    }

    /// The one that goes on at a time, or else the next.
    fn next(&self, at: Tick) -> Range<Tick> {
        let on_day =
            |day: Tick| self.0.iter().map(move |(start, length)| day * DAY + start..day * DAY + start + length);
        // The day before the first has no times of its own, but its last break may run on past midnight.
        let first_night = self.0.last().map(|(start, length)| 0..(start + length).saturating_sub(DAY));
        let mut around = first_night.into_iter().chain(((at / DAY).saturating_sub(1)..at / DAY + 2).flat_map(on_day));
        around.find(|span| span.end > at && !span.is_empty()).unwrap_or(NEVER..NEVER)
    }

    /// When work can begin that is ready at a time.
    pub fn resumed(&self, mut at: Tick) -> Tick {
        while self.next(at).contains(&at) {
            at = self.next(at).end;
        }
        at
    }

    /// When so much work ends that is begun at `at`.
    #[inline]
    pub fn after(&self, mut at: Tick, mut work: Tick) -> Tick {
        while !self.0.is_empty() && work > 0 && at + work < NEVER {
            let next = self.next(at);
            if next.start >= at + work {
                break;
            }
            work -= next.start.saturating_sub(at);
            at = next.end;
        }
        at + work
    }

    /// The parts of a time that breaks take, in order.
    pub fn within(&self, span: Range<Tick>) -> impl Iterator<Item = Range<Tick>> {
        let breaks = std::iter::successors(Some(self.next(span.start)), |before| Some(self.next(before.end)));
        breaks
            .take_while(move |pause| pause.start < span.end)
            .map(move |pause| pause.start.max(span.start)..pause.end.min(span.end))
    }
}
