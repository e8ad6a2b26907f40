//! Breaks and failures, which stop the hump's clock: work under way resumes when they end.

use std::collections::VecDeque;
use std::ops::Range;

use crate::stats::Stream;
use crate::yard::domain::clock::{DAY, NEVER, Tick, ticks};
use crate::yard::domain::{Activity, Entry, Resource, TrainId};
use crate::yard::keys::Failures;
use crate::yard::record::recorder::Recorder;

pub struct Stoppages {
    breaks: Vec<(Tick, Tick)>,
    breaks_issued: usize,
    failures: Option<Failures>,
    next_failure: Range<Tick>,
    stream: Stream,
    stopped_until: Tick,
    /// Those already issued that may still be needed, in order.
    issued: VecDeque<Range<Tick>>,
}

impl Stoppages {
    pub fn new(breaks: Vec<(Tick, Tick)>, failures: Option<Failures>, stream: Stream) -> Self {
        let mut stoppages = Self {
            breaks,
            breaks_issued: 0,
            failures,
            next_failure: 0..0,
            stream,
            stopped_until: 0,
            issued: VecDeque::new(),
        };
        stoppages.draw_failure();
        stoppages
    }

    fn draw_failure(&mut self) {
        self.next_failure = self.failures.as_ref().map_or(NEVER..NEVER, |failures| {
            let start = self.next_failure.end
                + ticks(60.0 * failures.mean_between_h * crate::stats::draw(&mut self.stream, rand_distr::Exp1));
            start..start + ticks(failures.repair_min.draw(&mut self.stream))
        });
    }

    fn next_break(&self) -> Range<Tick> {
        let Some(day) = self.breaks_issued.checked_div(self.breaks.len()) else { return NEVER..NEVER };
        let (time_of_day, length) = self.breaks[self.breaks_issued % self.breaks.len()];
        let start = day as Tick * DAY + time_of_day;
        start..start + length
    }

    /// Issues and records the next stoppage, if it starts before `until`.
    fn issue(&mut self, until: Tick, recorder: &mut Recorder) -> bool {
        let next_break = self.next_break();
        if next_break.start.min(self.next_failure.start) >= until {
            return false;
        }
        let (activity, span) = if next_break.start <= self.next_failure.start {
            self.breaks_issued += 1;
            (Activity::Break, next_break)
        } else {
            let failure = self.next_failure.clone();
            self.draw_failure();
            (Activity::Failure, failure)
        };
        // Where two overlap, the time is the first one's.
        let span = span.start.max(self.stopped_until)..span.end;
        if !span.is_empty() {
            recorder.record(Entry::span(Resource::Hump, 0, activity, TrainId::None, span.start, span.end));
            self.stopped_until = span.end;
            self.issued.push_back(span);
        }
        true
    }

    /// Records the stoppages up to `now`, and forgets those that were over by `needed_from`.
    pub fn pass(&mut self, now: Tick, needed_from: Tick, recorder: &mut Recorder) {
        loop {
            while self.issued.front().is_some_and(|span| span.end <= needed_from) {
                self.issued.pop_front();
            }
            if !self.issue(now, recorder) {
                break;
            }
        }
    }

    /// The parts of a time that has passed in which nothing stopped the hump.
    pub fn running_parts(&self, span: Range<Tick>) -> impl Iterator<Item = Range<Tick>> {
        let starts = [0].into_iter().chain(self.issued.iter().map(|stoppage| stoppage.end));
        let ends = self.issued.iter().map(|stoppage| stoppage.start).chain([NEVER]);
        starts
            .zip(ends)
            .map(move |(start, end)| start.max(span.start)..end.min(span.end))
            .filter(|part| !part.is_empty())
    }

    /// When work begun at `start` ends. `piece` is told of each part, and whether it was working time.
    pub fn work(
        &mut self,
        start: Tick,
        mut left: Tick,
        recorder: &mut Recorder,
        mut piece: impl FnMut(&mut Recorder, Range<Tick>, bool),
    ) -> Tick {
        let (mut at, mut index) = (start, 0);
        while left > 0 && (index < self.issued.len() || self.issue(at + left, recorder)) {
            let Some(stoppage) = self.issued.get(index).cloned() else { continue };
            index += 1;
            if stoppage.start >= at + left {
                break;
            }
            if stoppage.start > at {
                piece(recorder, at..stoppage.start, true);
                left -= stoppage.start - at;
                at = stoppage.start;
            }
            if stoppage.end > at {
                piece(recorder, at..stoppage.end, false);
                at = stoppage.end;
            }
        }
        if left > 0 {
            piece(recorder, at..at + left, true);
        }
        at + left
    }
}
