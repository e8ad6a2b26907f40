//! The sums of one run's entries, from which every metric follows.

use std::ops::Range;

use hdrhistogram::Histogram;

use crate::filling::Tally;
use crate::yard::domain::clock::Tick;
use crate::yard::domain::{Activity, Entry, Resource, Saturation};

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
    /// The part of `wagons`, and of that time, that is of local and faulty wagons.
    pub local_wagons: f64,
    pub local_time_inside: f64,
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
    /// From time zero: the wagons that have been humped, and those that have fallen due.
    pub ever_humped: u64,
    pub ever_due: u64,
}

/// One service's trains inside the window.
#[derive(Clone, Copy, Debug, Default)]
pub struct ServiceTotal {
    pub ran: f64,
    pub wagons: f64,
    /// So many fewer would have run, had those formed in spare time waited to be full.
    pub spare: f64,
    /// Of those that ran: missed their path, or left for want of room.
    pub late: f64,
    pub early: f64,
    pub cancelled: f64,
    /// Of those cancelled: had their wagons, but no way out.
    pub cancelled_with_wagons: f64,
}

/// The trains that left in one direction inside the window, and their waits for a path, in ticks.
#[derive(Clone, Copy, Debug, Default)]
pub struct DirectionTotal {
    pub trains: f64,
    pub wait: f64,
}

/// What is in the yard now.
#[derive(Clone, Copy, Debug, Default)]
pub struct Gauges {
    pub trains_admitted: u64,
    pub transits_admitted: u64,
    pub trains_on_receiving_tracks: u64,
    pub wagons_on_sorting_tracks: u64,
}

pub struct Record {
    /// The time that is measured.
    pub window: Range<Tick>,
    pub(super) totals: [[Total; Activity::ALL.len()]; Resource::COUNT],
    /// One for each of [`WAITS`]; none in a saturated run.
    pub histograms: Vec<Histogram<u64>>,
    pub tally: Tally,
    pub saturation: Saturation,
    pub gauges: Gauges,
    pub destinations: Vec<DestinationTotal>,
    pub services: Vec<ServiceTotal>,
    pub directions: Vec<DirectionTotal>,
    pub wagons_at_opening: u64,
    /// Reached the signal inside the window.
    pub wagons_entered: f64,
    pub local_entered: f64,
    /// The transit trains that were let in inside the window, and their minutes at the signal.
    pub transits_entered: f64,
    pub transits_held_min: f64,
    pub wagons_departed: u64,
    pub short_trains: u64,
    /// Each model adds the wagons that it holds when the run closes.
    pub wagons_left: u64,
    /// The entries that touch one day, for its chart and replay.
    pub day: Option<(Range<Tick>, Vec<Entry>)>,
}

impl Record {
    pub fn new(window: Range<Tick>) -> Self {
        Self {
            window,
            totals: [[Total::default(); Activity::ALL.len()]; Resource::COUNT],
            histograms: Vec::new(),
            tally: Tally::default(),
            saturation: Saturation::default(),
            gauges: Gauges::default(),
            destinations: Vec::new(),
            services: Vec::new(),
            directions: Vec::new(),
            wagons_at_opening: 0,
            wagons_entered: 0.0,
            local_entered: 0.0,
            transits_entered: 0.0,
            transits_held_min: 0.0,
            wagons_departed: 0,
            short_trains: 0,
            wagons_left: 0,
            day: None,
        }
    }

    pub fn with_histograms(self) -> Self {
        // Three significant figures; the histograms grow as needed, up to a fixed bound.
        Self { histograms: WAITS.iter().filter_map(|_| Histogram::new(3).ok()).collect(), ..self }
    }

    pub fn total(&self, resource: Resource, activity: Activity) -> &Total {
        &self.totals[resource as usize][activity as usize]
    }
}
