//! Sums the entries of one run.
//!
//! An entry counts as an observation if it ends inside the measured window. For shares of time it
//! counts with the part that lies inside.

use std::ops::Range;

use super::log::LogPart;
use super::sums::{HISTOGRAM_TICK, Record, WAITS};
use super::wagons::WagonLog;
use crate::yard::domain::clock::{NEVER, Tick, minutes, ticks};
use crate::yard::domain::{
    Activity, Arrival, Consignment, DailyBreaks, Entry, Formed, Resource, Saturation, Source, TrainId,
};
use crate::yard::plan::Yard;

const BATCH: usize = 256;

/// All that the models may do with it is write.
pub struct Recorder {
    sums: Record,
    uncounted: Vec<(Tick, u32, u8)>,
    in_train: Vec<u32>,
    wagons: Option<WagonLog>,
    events: Option<LogPart>,
    traced: bool,
}

/// What has been recorded so far. It is for the bench: no model, rule or park imports it.
pub fn read_back(recorder: &Recorder) -> &Record {
    &recorder.sums
}

/// The record of a run that has ended, with its logs of events and of wagons.
pub fn finish_recording(recorder: &mut Recorder) -> (Record, Option<LogPart>, Option<LogPart>) {
    recorder.count_waits();
    let sums = std::mem::replace(&mut recorder.sums, Record::new(NEVER..NEVER));
    (sums, recorder.events.take(), recorder.wagons.take().map(|log| log.part))
}

impl Recorder {
    pub fn new(sums: Record, events: Option<LogPart>, wagons: Option<WagonLog>) -> Self {
        let traced = tracing::enabled!(tracing::Level::DEBUG);
        Self { sums, uncounted: Vec::new(), in_train: Vec::new(), wagons, events, traced }
    }

    /// Whether entries that no metric needs are wanted.
    fn wants_detail(&self) -> bool {
        self.sums.day.is_some() || self.events.is_some() || self.traced
    }

    #[inline]
    pub fn wagon_log(&mut self, write: impl FnOnce(&mut WagonLog)) {
        self.wagons.as_mut().map(write);
    }

    /// A saturated run has measured this much so far.
    pub fn note_saturation(&mut self, saturation: &Saturation) {
        self.sums.window = saturation.window();
        self.sums.saturation = saturation.clone();
    }

    pub fn note_received(&mut self, arrival: &Arrival, track: usize, now: Tick) {
        self.wagon_log(|log| log.received(arrival, track, now));
        self.sums.gauges.trains_admitted += 1;
        self.sums.gauges.trains_on_receiving_tracks += 1;
    }

    pub fn note_vacated(&mut self, occupation: Entry) {
        self.record(occupation);
        self.sums.gauges.trains_on_receiving_tracks -= 1;
    }

    pub fn note_transit_admitted(&mut self, since: Tick, now: Tick) {
        if self.observes(now) {
            self.sums.transits_entered += 1.0;
            self.sums.transits_held_min += minutes(now - since);
        }
        self.sums.gauges.transits_admitted += 1;
    }

    #[inline(always)]
    pub fn note_onto_sorting_track(&mut self, wagons: u32) {
        self.sums.gauges.wagons_on_sorting_tracks += u64::from(wagons);
    }

    pub fn note_off_sorting_track(&mut self, wagons: u32) {
        self.sums.gauges.wagons_on_sorting_tracks -= u64::from(wagons);
    }

    pub fn note_opening_stock(&mut self, wagons: u32) {
        self.note_onto_sorting_track(wagons);
        self.sums.wagons_at_opening += u64::from(wagons);
    }

    /// A sorting track now holds so many wagons.
    #[inline]
    pub fn note_stock(&mut self, track: usize, wagons: u32, now: Tick) {
        if self.wants_detail() {
            self.record(
                Entry::moment(Resource::SortingTrack, track, Activity::Stock, TrainId::None, now).wagons(wagons),
            );
        }
    }

    pub fn note_short_train(&mut self) {
        self.sums.short_trains += 1;
    }

    /// A train is still at the signal when the run closes.
    pub fn note_never_admitted(&mut self, arrival: &Arrival, local_wagons: u32, until: Tick) {
        let Arrival { number, at, wagons } = *arrival;
        let held = Entry::span(Resource::Signal, 0, Activity::HeldAtSignal, TrainId::Inbound(number), at, until);
        self.record(held.wagons(wagons).local_wagons(local_wagons));
        self.sums.wagons_left += u64::from(wagons);
        self.record(Source::train(number, at).stay(wagons, until).local_wagons(local_wagons));
    }

    fn inside(&self, span: &Range<Tick>) -> f64 {
        span.end.min(self.sums.window.end).saturating_sub(span.start.max(self.sums.window.start)) as i64 as f64
    }

    /// A cut goes over the hump for the first time.
    #[inline(always)]
    pub fn note_humped(&mut self, cut: &Consignment, now: Tick) {
        self.note_humped_for_destination(cut, now);
        self.wagon_log(|log| log.humped(cut, now));
    }

    /// It goes over the hump for the first time with this destination.
    #[inline(always)]
    pub fn note_humped_for_destination(&mut self, cut: &Consignment, now: Tick) {
        let total = &mut self.sums.destinations[cut.destination as usize];
        total.ever_humped += u64::from(cut.wagons.count);
        if self.sums.window.contains(&now) {
            total.wagons += f64::from(cut.wagons.count);
        }
    }

    #[inline(always)]
    pub fn note_accumulated(&mut self, cut: &Consignment, track: usize, span: Range<Tick>) {
        let inside = self.inside(&span);
        let total = &mut self.sums.destinations[cut.destination as usize];
        total.wagon_time += f64::from(cut.wagons.count) * inside;
        total.ever_due += u64::from(cut.wagons.count);
        if self.in_train.last() != Some(&cut.destination) && !self.in_train.contains(&cut.destination) {
            self.in_train.push(cut.destination);
        }
        self.record(
            cut.source
                .entry(Resource::SortingTrack, track, Activity::Accumulating, span, cut.wagons.count)
                .local_wagons(cut.local_wagons()),
        );
    }

    /// The cuts that have just ended their accumulation make a train.
    pub fn note_train_due(&mut self, wagons: u32, now: Tick) {
        for destination in self.in_train.drain(..).filter(|_| self.sums.window.contains(&now)) {
            let own = &mut self.sums.destinations[destination as usize];
            (own.trains, own.train_wagons) = (own.trains + 1.0, own.train_wagons + f64::from(wagons));
        }
    }

    /// A train leaves the station, perhaps only after the run has closed.
    pub(in crate::yard) fn note_gone(
        &mut self,
        (yard, end): (&Yard, Tick),
        formed: &Formed,
        at: Tick,
        missed_path: bool,
    ) {
        let (train, service) = (&formed.train, &yard.layout.services[formed.train.service]);
        *if at <= end { &mut self.sums.wagons_departed } else { &mut self.sums.wagons_left } += u64::from(train.wagons);
        self.wagon_log(|log| {
            train.cuts.iter().for_each(|(cut, track)| log.write(cut, Some(*track), Some((formed, at))))
        });
        if train.wagons == 0 || at > end {
            return;
        }
        if self.observes(at) {
            let total = &mut self.sums.services[train.service];
            total.ran += 1.0;
            total.wagons += f64::from(train.wagons);
            total.spare += train.spare_share;
            total.late += f64::from(missed_path && !(train.early && service.by_clock));
            total.early += f64::from(train.early);
        }
        if service.has_set_times() {
            let entry = |activity| {
                let moment = Entry::moment(Resource::Yard, 0, activity, TrainId::Outbound(formed.number), at);
                moment.wagons(train.wagons).value(train.service as f64 + 1.0)
            };
            self.record(entry(Activity::Departed));
            if missed_path || train.early && service.by_clock {
                self.record(entry(Activity::OffTimetable));
            }
        }
    }

    /// A trip to a service's sidings has ended. It took so many wagons there, `early` if their track was full.
    pub fn note_trip(&mut self, service: usize, wagons: u32, early: bool, at: Tick) {
        if self.observes(at) {
            let total = &mut self.sums.services[service];
            total.ran += 1.0;
            total.wagons += f64::from(wagons);
            total.early += f64::from(early);
        }
    }

    /// A train that is ready waits so long for its path.
    pub fn note_path_given(&mut self, direction: usize, wait: Range<Tick>) {
        if self.observes(wait.end) {
            self.sums.directions[direction].trains += 1.0;
            self.sums.directions[direction].wait += (wait.end - wait.start) as f64;
        }
    }

    fn observes(&self, at: Tick) -> bool {
        self.sums.window.start < at && at <= self.sums.window.end
    }

    /// A cut-off has passed with no train.
    pub fn note_cancelled(&mut self, service: usize, had_wagons: bool, now: Tick) {
        if self.observes(now) {
            self.sums.services[service].cancelled += 1.0;
            self.sums.services[service].cancelled_with_wagons += f64::from(had_wagons);
        }
        self.record(
            Entry::moment(Resource::Yard, 0, Activity::Cancelled, TrainId::None, now).value(service as f64 + 1.0),
        );
    }

    /// Counts wagons that have not been formed when the run closes.
    pub fn note_left(&mut self, cut: &Consignment, track: Option<usize>, until: Tick) {
        self.sums.wagons_left += u64::from(cut.wagons.count);
        self.record(cut.source.stay(cut.wagons.count, until).local_wagons(cut.local_wagons()));
        self.wagon_log(|log| log.write(cut, track, None));
    }

    /// Work in the parts that `breaks` leave of it, with the stops between them. It counts once, with its last part.
    #[inline]
    pub fn record_work(&mut self, mut work: Entry, breaks: &DailyBreaks) {
        if !breaks.0.is_empty() && work.to > work.from {
            for pause in breaks.within(work.from..work.to) {
                if pause.start > work.from {
                    self.record_earlier_part(Entry { to: pause.start, ..work });
                }
                self.record(Entry { activity: Activity::Stopped, from: pause.start, to: pause.end, ..work });
                work.from = pause.end;
            }
        }
        self.record(work);
    }

    fn record_earlier_part(&mut self, part: Entry) {
        let before = *self.sums.total(part.resource, part.activity);
        self.record(part);
        let total = &mut self.sums.totals[part.resource as usize][part.activity as usize];
        (total.count, total.value) = (before.count, before.value);
        (total.wagons, total.local_wagons) = (before.wagons, before.local_wagons);
    }

    #[inline(always)]
    pub fn record(&mut self, entry: Entry) {
        if self.wants_detail() {
            self.keep(entry);
        }
        if entry.activity == Activity::HeldAtSignal && self.sums.window.contains(&entry.from) {
            self.sums.wagons_entered += f64::from(entry.wagons);
            self.sums.local_entered += f64::from(entry.local_wagons);
        }
        let total = &mut self.sums.totals[entry.resource as usize][entry.activity as usize];
        let wagons = f64::from(entry.wagons);
        let inside =
            entry.to.min(self.sums.window.end).saturating_sub(entry.from.max(self.sums.window.start)) as i64 as f64;
        total.time_inside += inside;
        total.wagon_time_inside += wagons * inside;
        total.local_time_inside += f64::from(entry.local_wagons) * inside;
        if entry.to <= self.sums.window.start || entry.to > self.sums.window.end {
            return;
        }
        let duration = entry.to - entry.from;
        total.count += 1.0;
        total.wagons += wagons;
        total.local_wagons += f64::from(entry.local_wagons);
        total.value += entry.value;
        total.duration += duration as i64 as f64;
        total.wagon_duration += wagons * duration as i64 as f64;
        match entry.activity {
            Activity::Coupling => self.sums.tally.count(entry.wagons, Some(entry.value), entry.fill_share),
            Activity::Window => self.sums.tally.count(entry.wagons, None, entry.fill_share),
            activity => {
                let wait = WAITS.iter().position(|wait| wait.2 == activity && wait.1 == entry.resource);
                if let Some(wait) = wait.filter(|_| !self.sums.histograms.is_empty()) {
                    let weight = if matches!(activity, Activity::Accumulating | Activity::InYard) {
                        entry.wagons - entry.local_wagons
                    } else {
                        1
                    };
                    let age = if matches!(activity, Activity::Accumulating | Activity::InYard) {
                        ticks(entry.value)
                    } else {
                        0
                    };
                    self.uncounted.extend((weight > 0).then_some((duration + age, weight, wait as u8)));
                    if self.uncounted.len() == BATCH {
                        self.count_waits();
                    }
                }
            }
        }
    }

    /// Enters the waits in their histograms. In a batch, the waits for memory overlap.
    #[inline(never)]
    fn count_waits(&mut self) {
        for (length, weight, wait) in self.uncounted.drain(..) {
            // A histogram that resizes itself takes every value.
            let _ = self.sums.histograms[usize::from(wait)]
                .record_n((length + HISTOGRAM_TICK / 2) / HISTOGRAM_TICK, weight.into());
        }
    }

    #[cold]
    fn keep(&mut self, entry: Entry) {
        if self.traced {
            let (from_min, to_min) = (minutes(entry.from), minutes(entry.to));
            tracing::debug_span!("yard", sim_time_min = from_min, resource = ?entry.resource, number = entry.index + 1)
                .in_scope(|| {
                    tracing::debug!(activity = ?entry.activity, train = %entry.train, until_min = to_min,
                    wagons = entry.wagons)
                });
        }
        if let Some(log) = &mut self.events {
            log.write(&entry);
        }
        if let Some((day, entries)) = &mut self.sums.day {
            let before = entry.to < day.start;
            if entry.activity == Activity::Stock && before {
                // Only each track's last stock before the day is needed, to start the replay from.
                entries.retain(|kept| kept.activity != Activity::Stock || kept.index != entry.index);
                entries.push(entry);
            } else if !before
                && entry.from <= day.end
                && entry.activity <= Activity::Stock
                && !matches!(entry.activity, Activity::Accumulating | Activity::InYard)
            {
                entries.push(entry);
            }
        }
    }
}
