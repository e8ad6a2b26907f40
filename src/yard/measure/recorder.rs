//! Sums the entries of one run.
//!
//! An entry counts as an observation if it ends inside the measured window. For shares of time it
//! counts with the part that lies inside.

use std::ops::Range;

use hdrhistogram::Histogram;

use crate::filling::Tally;
use crate::yard::clock::{DAY, NEVER, Tick, ticks};
use crate::yard::measure::log::LogPart;
use crate::yard::measure::wagons::WagonLog;
use crate::yard::traffic::outbound::Formed;
use crate::yard::traffic::train::Consignment;
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

/// The waits and dwells that have histograms: the metric, its entries, and its unit in minutes.
pub const WAITS: [(&str, Resource, Activity, f64); 8] = [
    ("held_at_signal_min", Resource::Signal, Activity::HeldAtSignal, 1.0),
    ("wait_for_inspection_min", Resource::ReceivingTrack, Activity::WaitForInspection, 1.0),
    ("wait_for_locomotive_min", Resource::ReceivingTrack, Activity::WaitForLocomotive, 1.0),
    ("receiving_dwell_min", Resource::ReceivingTrack, Activity::Occupied, 1.0),
    ("accumulation_h", Resource::SortingTrack, Activity::Accumulating, 60.0),
    ("wait_for_forming_min", Resource::SortingTrack, Activity::WaitForForming, 1.0),
    ("yard_dwell_h", Resource::Yard, Activity::InYard, 60.0),
    ("transit_dwell_min", Resource::Yard, Activity::Transit, 1.0),
];

/// A saturated run that is to span whole days ends after this many trains all the same.
const MOST_TRAINS: u64 = 200_000;

const BATCH: usize = 256;

/// Histograms count in seconds.
pub const HISTOGRAM_TICK: Tick = 1_000_000;

/// The entries of one activity on one kind of resource. Times are in ticks.
#[derive(Clone, Copy, Debug, Default)]
pub struct Total {
    pub count: f64,
    pub wagons: f64,
    pub value: f64,
    pub duration: f64,
    pub wagon_duration: f64,
    pub time_inside: f64,
    pub wagon_time_inside: f64,
}

/// One destination's sums inside the window.
#[derive(Clone, Copy, Debug, Default)]
pub struct DestinationTotal {
    pub wagons: f64,
    /// Of accumulation, in ticks.
    pub wagon_time: f64,
    /// The trains that took some of its wagons, and all their wagons.
    pub trains: f64,
    pub train_wagons: f64,
}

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
    fn note_start(&mut self, at: Tick, wagons: u32, window: &mut Range<Tick>) {
        if self.trains_to_skip > 0 || self.done {
            self.trains_to_skip = self.trains_to_skip.saturating_sub(1);
            return;
        }
        if self.first_start.is_some() {
            self.trains += 1;
            self.wagons += u64::from(self.last_wagons);
        }
        window.start = *self.first_start.get_or_insert(at);
        (self.last_start, self.last_wagons) = (at, wagons);
        if self.trains >= self.least_trains {
            let span =
                if self.least_span == 0 { 0 } else { (at - window.start).max(self.least_span).next_multiple_of(DAY) };
            self.done = at >= *self.close_after.get_or_insert(window.start + span) || self.trains >= MOST_TRAINS;
        }
        if self.done {
            window.end = at;
        }
    }
}

/// What is in the yard now.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gauges {
    pub trains_admitted: u64,
    pub transits_admitted: u64,
    pub trains_on_receiving_tracks: u64,
    /// Receiving tracks that have fallen free since the signal last looked, and whether it waits for one.
    pub tracks_vacated: usize,
    pub signal_waits: bool,
    pub wagons_on_sorting_tracks: u64,
}

pub struct Recorder {
    pub window: Range<Tick>,
    totals: [[Total; Activity::ALL.len()]; Resource::COUNT],
    pub histograms: Vec<Histogram<u64>>,
    uncounted: Vec<(Tick, u32, u8)>,
    pub tally: Tally,
    pub saturation: Option<Saturation>,
    pub gauges: Gauges,
    pub destinations: Vec<DestinationTotal>,
    in_train: Vec<u32>,
    pub wagons: Option<WagonLog>,
    pub wagons_at_opening: u64,
    /// Reached the signal inside the window.
    pub wagons_entered: f64,
    pub wagons_departed: u64,
    pub short_trains: u64,
    /// Each model adds the wagons that it holds when the run closes.
    pub wagons_left: u64,
    /// The entries that touch one day, for its chart and replay.
    pub day: Option<(Range<Tick>, Vec<Entry>)>,
    pub(in crate::yard) log: Option<LogPart>,
    traced: bool,
}

impl Recorder {
    pub fn measuring(window: Range<Tick>) -> Self {
        // Three significant figures; the histograms grow as needed, up to a fixed bound.
        let histograms = WAITS.iter().filter_map(|_| Histogram::new(3).ok()).collect();
        Self { window, histograms, saturation: None, ..Self::saturated(Saturation::default()) }
    }

    pub fn saturated(saturation: Saturation) -> Self {
        Self {
            window: NEVER..NEVER,
            totals: [[Total::default(); Activity::ALL.len()]; Resource::COUNT],
            histograms: Vec::new(),
            uncounted: Vec::new(),
            tally: Tally::default(),
            saturation: Some(saturation),
            gauges: Gauges::default(),
            destinations: Vec::new(),
            in_train: Vec::new(),
            wagons: None,
            wagons_at_opening: 0,
            wagons_entered: 0.0,
            wagons_departed: 0,
            short_trains: 0,
            wagons_left: 0,
            day: None,
            log: None,
            traced: tracing::enabled!(tracing::Level::DEBUG),
        }
    }

    pub fn total(&self, resource: Resource, activity: Activity) -> &Total {
        &self.totals[resource as usize][activity as usize]
    }

    pub fn wants_more_trains(&self) -> bool {
        self.saturation.as_ref().is_some_and(|saturation| !saturation.done)
    }

    /// Whether entries that no metric needs are wanted.
    pub fn wants_detail(&self) -> bool {
        self.day.is_some() || self.log.is_some() || self.traced
    }

    #[inline]
    pub fn wagon_log(&mut self, write: impl FnOnce(&mut WagonLog)) {
        self.wagons.as_mut().map(write);
    }

    pub fn next_humping(&self) -> u32 {
        self.wagons.as_ref().map_or(0, |log| log.next_humping)
    }

    fn inside(&self, span: &Range<Tick>) -> f64 {
        span.end.min(self.window.end).saturating_sub(span.start.max(self.window.start)) as i64 as f64
    }

    /// A cut goes over the hump for the first time.
    #[inline(always)]
    pub fn note_humped(&mut self, cut: &Consignment, now: Tick) {
        if self.window.contains(&now) {
            self.destinations[cut.destination as usize].wagons += f64::from(cut.wagons.count);
        }
        self.wagon_log(|log| log.humped(cut, now));
    }

    #[inline(always)]
    pub fn note_accumulated(&mut self, cut: &Consignment, track: usize, span: Range<Tick>) {
        self.destinations[cut.destination as usize].wagon_time += f64::from(cut.wagons.count) * self.inside(&span);
        if self.in_train.last() != Some(&cut.destination) && !self.in_train.contains(&cut.destination) {
            self.in_train.push(cut.destination);
        }
        self.record(cut.source.entry(Resource::SortingTrack, track, Activity::Accumulating, span, cut.wagons.count));
    }

    /// The cuts that have just ended their accumulation make a train.
    pub fn note_train_due(&mut self, wagons: u32, now: Tick) {
        for destination in self.in_train.drain(..).filter(|_| self.window.contains(&now)) {
            let own = &mut self.destinations[destination as usize];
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
        *if at <= end { &mut self.wagons_departed } else { &mut self.wagons_left } += u64::from(train.wagons);
        self.wagon_log(|log| {
            train.cuts.iter().for_each(|(cut, track)| log.write(cut, Some(*track), Some((formed, at))))
        });
        let entry = |activity| {
            Entry::moment(Resource::Yard, 0, activity, TrainId::Outbound(formed.number), at).wagons(train.wagons)
        };
        if (service.by_clock || !service.paths.is_empty()) && train.wagons > 0 && at <= end {
            self.record(entry(Activity::Departed));
            (missed_path || train.early && service.by_clock).then(|| self.record(entry(Activity::OffTimetable)));
        }
    }

    /// Counts wagons that have not been formed when the run closes.
    pub fn note_left(&mut self, cut: &Consignment, track: Option<usize>, until: Tick) {
        self.wagons_left += u64::from(cut.wagons.count);
        self.record(cut.source.stay(cut.wagons.count, until));
        self.wagon_log(|log| log.write(cut, track, None));
    }

    #[inline(always)]
    pub fn record(&mut self, entry: Entry) {
        if self.wants_detail() {
            self.keep(entry);
        }
        if let (Activity::HumpingStarted, Some(saturation)) = (entry.activity, &mut self.saturation) {
            saturation.note_start(entry.to, entry.wagons, &mut self.window);
        }
        if entry.activity == Activity::HeldAtSignal && self.window.contains(&entry.from) {
            self.wagons_entered += f64::from(entry.wagons);
        }
        let total = &mut self.totals[entry.resource as usize][entry.activity as usize];
        let wagons = f64::from(entry.wagons);
        let inside = entry.to.min(self.window.end).saturating_sub(entry.from.max(self.window.start)) as i64 as f64;
        total.time_inside += inside;
        total.wagon_time_inside += wagons * inside;
        if entry.to <= self.window.start || entry.to > self.window.end {
            return;
        }
        let duration = entry.to - entry.from;
        total.count += 1.0;
        total.wagons += wagons;
        total.value += entry.value;
        total.duration += duration as i64 as f64;
        total.wagon_duration += wagons * duration as i64 as f64;
        match entry.activity {
            Activity::Coupling => self.tally.count(entry.wagons, Some(entry.value), entry.fill_share),
            Activity::Window => self.tally.count(entry.wagons, None, entry.fill_share),
            activity => {
                let wait = WAITS.iter().position(|wait| wait.2 == activity && wait.1 == entry.resource);
                if let Some(wait) = wait.filter(|_| !self.histograms.is_empty()) {
                    let weight =
                        if matches!(activity, Activity::Accumulating | Activity::InYard) { entry.wagons } else { 1 };
                    let age = if matches!(activity, Activity::Accumulating | Activity::InYard) {
                        ticks(entry.value)
                    } else {
                        0
                    };
                    self.uncounted.push((duration + age, weight, wait as u8));
                    if self.uncounted.len() == BATCH {
                        self.count_waits();
                    }
                }
            }
        }
    }

    /// Enters the waits in their histograms. In a batch, the waits for memory overlap.
    #[inline(never)]
    pub fn count_waits(&mut self) {
        for (length, weight, wait) in self.uncounted.drain(..) {
            // A histogram that resizes itself takes every value.
            let _ = self.histograms[usize::from(wait)]
                .record_n((length + HISTOGRAM_TICK / 2) / HISTOGRAM_TICK, weight.into());
        }
    }

    #[cold]
    fn keep(&mut self, entry: Entry) {
        if self.traced {
            let (from_min, to_min) = (crate::yard::clock::minutes(entry.from), crate::yard::clock::minutes(entry.to));
            tracing::debug_span!("yard", sim_time_min = from_min, resource = ?entry.resource, number = entry.index + 1)
                .in_scope(|| {
                    tracing::debug!(activity = ?entry.activity, train = %entry.train, until_min = to_min,
                    wagons = entry.wagons)
                });
        }
        if let Some(log) = &mut self.log {
            log.write(&entry);
        }
        if let Some((day, entries)) = &mut self.day {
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
