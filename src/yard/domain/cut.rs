//! A cut on its way through the yard.

use std::ops::Range;

use super::clock::Tick;
use super::entry::{Activity, Entry, Resource, TrainId};
use super::local::Errand;
use crate::rolling::Wagons;

/// A cut, with where it is going and where it came from.
#[derive(Clone, Copy, Debug)]
pub struct Consignment {
    pub wagons: Wagons,
    pub destination: u32,
    pub no_hump: bool,
    pub source: Source,
    /// Which humping first took it, from 1; 0 before that.
    pub humping: u32,
    pub errand: Errand,
    /// The trip that last took it to some sidings, from 1; 0 before that.
    pub trip: u32,
}

impl Consignment {
    pub fn new(wagons: Wagons, destination: u32, no_hump: bool, source: Source) -> Self {
        Self { wagons, destination, no_hump, source, humping: 0, errand: Errand::None, trip: 0 }
    }

    /// Its wagons if they are local or faulty, whose dwell is reported apart.
    #[inline]
    pub fn local_wagons(&self) -> u32 {
        if self.errand == Errand::None { 0 } else { self.wagons.count }
    }
}

/// How wagons came into the yard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Source {
    /// The inbound train's number; `u32::MAX` for the opening stock.
    train: u32,
    /// How long the opening stock had stood when the run began.
    age_min: f32,
    /// At the signal.
    pub arrived: Tick,
}

impl Source {
    pub fn train(number: u64, arrived: Tick) -> Self {
        Self { train: number as u32, age_min: 0.0, arrived }
    }

    pub fn opening_stock(age_min: f64) -> Self {
        Self { train: u32::MAX, age_min: age_min as f32, arrived: 0 }
    }

    #[inline]
    pub fn is_same(self, other: Self) -> bool {
        (self.train == other.train) & (self.age_min == other.age_min) & (self.arrived == other.arrived)
    }

    pub fn id(self) -> TrainId {
        if self.train == u32::MAX { TrainId::None } else { TrainId::Inbound(self.train.into()) }
    }

    /// The entry for a time that some of these wagons spent.
    #[inline]
    pub fn entry(self, resource: Resource, index: usize, activity: Activity, span: Range<Tick>, wagons: u32) -> Entry {
        Entry::span(resource, index, activity, self.id(), span.start, span.end)
            .wagons(wagons)
            .value(self.age_min.into())
    }

    /// Their whole stay in the yard.
    #[inline]
    pub fn stay(self, wagons: u32, until: Tick) -> Entry {
        self.entry(Resource::Yard, 0, Activity::InYard, self.arrived..until, wagons)
    }
}
