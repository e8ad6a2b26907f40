//! The station's own sidings: the wagons that stand there, and the trips that exchange them.

use std::collections::VecDeque;

use crate::yard::domain::clock::{Tick, ticks};
use crate::yard::domain::{Activity, Consignment, Entry, Outbound, Resource, Train, TrainId};
use crate::yard::record::recorder::Recorder;
use crate::yard::shared::Shared;

/// The wagons that one trip has placed.
struct Batch {
    trip: u32,
    /// When their stay is over.
    ready: Tick,
    cuts: Vec<Consignment>,
}

pub struct Sidings {
    shared: Shared,
    /// For each service, the oldest first.
    standing: Vec<VecDeque<Batch>>,
    trips: u32,
}

pub struct Trip {
    /// When it has left the sorting track, and when it is back.
    pub left: Tick,
    pub end: Tick,
    pub brought: Option<Train>,
}

impl Sidings {
    pub fn new(shared: &Shared) -> Self {
        Self {
            standing: shared.yard.layout.services.iter().map(|_| VecDeque::new()).collect(),
            trips: 0,
            shared: shared.clone(),
        }
    }

    /// Books a locomotive's trip from `start`, with the wagons that are `taken`. None if it would neither take nor bring any.
    pub fn trip(&mut self, service: usize, taken: Option<&Outbound>, locomotive: usize, start: Tick) -> Option<Trip> {
        let (yard, mut recorder) = (&self.shared.yard, self.shared.recorder());
        let (trips, breaks) = (yard.layout.services[service].trips?, &yard.tail_breaks);
        let picking_min =
            f64::from(taken.map_or(0, |taken| taken.misrouted_cuts)) * yard.keys.forming.misrouted_cut_min;
        let left = breaks.after(start, ticks(picking_min));
        let (there, end) = (breaks.after(left, trips.length / 2), breaks.after(left, trips.length));
        let (standing, mut brought) = (&mut self.standing[service], Vec::new());
        while let Some(batch) = standing.pop_front_if(|batch| batch.ready <= there) {
            recorder.wagon_log(|log| log.returned(batch.trip, end));
            brought.extend(batch.cuts);
        }
        if taken.is_none() && brought.is_empty() {
            recorder.note_cancelled(service, false, start);
            return None;
        }
        let number = u64::from(self.trips);
        self.trips += 1;
        if let Some(taken) = taken {
            let cuts = taken.cuts.iter().map(|(cut, _)| Consignment { trip: self.trips, ..*cut }).collect();
            standing.push_back(Batch { trip: self.trips, ready: there + trips.stay, cuts });
            recorder.wagon_log(|log| log.placed(self.trips, service, there));
        }
        let (wagons, early) = taken.map_or((0, false), |taken| (taken.wagons, taken.early));
        let work =
            Entry::span(Resource::TailLocomotive, locomotive, Activity::LocalTrip, TrainId::Local(number), start, end);
        recorder.record_work(work.wagons(wagons).local_wagons(wagons).value(service as f64 + 1.0), breaks);
        recorder.note_trip(service, wagons, early, end);
        Some(Trip { left, end, brought: yard.brought_back(self.shared.seed, number, &brought, end) })
    }

    /// The run closes.
    pub fn close(&self, until: Tick, recorder: &mut Recorder) {
        for cut in self.standing.iter().flatten().flat_map(|batch| &batch.cuts) {
            recorder.note_left(cut, None, until);
        }
    }
}
