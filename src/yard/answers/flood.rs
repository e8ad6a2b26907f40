//! The whole yard with a train always at the signal, and what it then passes.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use crate::error::Failure;
use crate::stats::{mean, ratio};
use crate::yard::domain::clock::DAY;
use crate::yard::domain::{Activity, Mode, Resource};
use crate::yard::plan::Yard;
use crate::yard::record::sums::Record;

/// A change must add this share of traffic to count.
pub const NOTABLE_GAIN: f64 = 0.02;
/// Experiments meet the same trains, so a few replications tell them apart.
pub const EXPERIMENT_REPLICATIONS: u32 = 3;
/// A departure park that is not filling may end a flood with up to this share of its wagons more than it began with.
const KEPT_BY_CHANCE: f64 = 0.01;

/// What one flooded run measured. The shares are of the time.
#[derive(Clone, Copy, Debug)]
pub struct Flood {
    pub wagons_per_day: f64,
    /// At work, with no waits: the hump locomotives, the tail locomotives, the crews and the hump.
    pub busy: [f64; 4],
    /// A hump locomotive had no train; it had no push track.
    pub starved: f64,
    pub unpushed: f64,
    /// Wagons found no room in the sorting park.
    pub crowded: bool,
    /// Trains humped again, for each that arrived.
    pub again_share: f64,
    /// It passed nearly all that the hump does with nothing to wait for, so no other park holds it back.
    pub is_at_humps_own: bool,
    /// Nearly every train stood at the crest before the hump was free for it.
    pub is_hump_fed: bool,
    /// Some trains left short, for want of room.
    pub has_short_trains: bool,
    /// The share of the departure tracks' time that is taken: in all, by waits for a crew, and by waits for a path.
    pub departure: [f64; 3],
    /// The share of their room that the tightest trains with set times used.
    pub tightest_fill: f64,
}

/// Wagons a day.
pub fn mean_passed(floods: &[Flood]) -> f64 {
    mean(floods.iter().map(|flood| flood.wagons_per_day))
}

/// The wagons a day that the departure park took; or those that it sent on, if it was still filling.
fn let_through(record: &Record) -> f64 {
    let a_day = |resource, activity| record.total(resource, activity).wagons / record.span() * DAY as f64;
    let (taken, sent) =
        (a_day(Resource::TailLocomotive, Activity::Transfer), a_day(Resource::DepartureTrack, Activity::Occupied));
    if sent < (1.0 - KEPT_BY_CHANCE) * taken { sent } else { taken }
}

impl Flood {
    pub fn of(yard: &Yard, record: &Record) -> Self {
        let share = |resource, activity| record.time_share(yard, resource, activity);
        let waits = [Activity::WaitToPush, Activity::WaitAtCrest, Activity::WaitForRoom];
        let busy = |resource| {
            record.utilisation(yard, resource) - waits.iter().map(|&wait| share(resource, wait)).sum::<f64>()
        };
        // The tracks can hide a slow tail for a long time, so its work sets a bound of its own.
        let by_tail = record.tail_wagons_per_day(yard);
        let (locomotives, departing) = (Resource::HumpLocomotive, Resource::DepartureTrack);
        let humpings = [Activity::Humped, Activity::HumpedAgain, Activity::HumpedBack]
            .map(|own| record.total(Resource::Hump, own).count)
            .iter()
            .sum::<f64>();
        // So does what a departure park lets through.
        let by_tail = if yard.keys.departure_park.is_some() { by_tail.min(let_through(record)) } else { by_tail };
        let humped = record.throughput().wagons_per_day;
        let (mut carried, mut room_a_day) = (0.0, 0.0);
        for service in yard.tightest_trains() {
            carried += record.services[service].wagons;
            room_a_day += yard.layout.times_a_day(service).unwrap_or(0.0) * yard.train_rooms()[service].most_wagons;
        }
        Self {
            wagons_per_day: if humped.is_nan() && !record.saturation.done { 0.0 } else { humped.min(by_tail) },
            tightest_fill: ratio(carried, room_a_day * record.span() / DAY as f64),
            busy: [locomotives, Resource::TailLocomotive, Resource::Crew, Resource::Hump].map(busy),
            starved: 1.0 - record.utilisation(yard, locomotives) - share(locomotives, Activity::Servicing),
            departure: [
                record.utilisation(yard, departing),
                share(departing, Activity::WaitForInspection),
                share(departing, Activity::WaitForPath),
            ],
            unpushed: share(locomotives, Activity::WaitToPush),
            again_share: record.total(Resource::Hump, Activity::HumpedAgain).count
                / record.total(Resource::Hump, Activity::Humped).count.max(1.0),
            is_at_humps_own: false,
            is_hump_fed: yard.keys.hump.descent_tracks == 1
                && record.total(locomotives, Activity::WaitAtCrest).count >= 0.99 * humpings,
            has_short_trains: record.short_trains > 0,
            crowded: share(Resource::Hump, Activity::WaitForRoom)
                + record.total(Resource::Hump, Activity::HumpedAgain).count
                > 0.0,
        }
    }

    pub fn is_tail_flat_out(&self) -> bool {
        self.busy[1] > 1.0 - NOTABLE_GAIN / 2.0
    }
}

impl Yard {
    pub(super) fn experiment_replications(&self) -> u32 {
        self.keys.run.replications.min(EXPERIMENT_REPLICATIONS)
    }

    pub(super) fn floods(self: &Arc<Self>) -> Result<Vec<Flood>, Failure> {
        self.floods_of(0..self.experiment_replications())
    }

    pub(super) fn floods_of(self: &Arc<Self>, replications: Range<u32>) -> Result<Vec<Flood>, Failure> {
        let one =
            |replication| Ok(Flood::of(self, &self.bench(replication, Mode::Sustained).saturated(Mode::Sustained)?));
        replications.into_par_iter().map(one).collect()
    }

    /// The wagons a day that it passes in an experiment.
    pub fn flooded(self: &Arc<Self>) -> Result<f64, Failure> {
        Ok(mean_passed(&self.floods()?))
    }
}
