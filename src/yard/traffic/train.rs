//! A train to be humped, with the times that its operations will take.

use std::ops::Range;

use crate::rolling::Wagons;
use crate::stats::{Amount, Purpose, Seed, Stream, chance};
use crate::yard::clock::{Tick, ticks};
use crate::yard::keys::{Delay, NoHumpMethod, ParkLayout};
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

/// A cut, with where it is going and where it came from.
#[derive(Clone, Copy, Debug)]
pub struct Consignment {
    pub wagons: Wagons,
    pub destination: u32,
    pub no_hump: bool,
    pub source: Source,
    /// Which humping first took it, where every wagon is logged; 0 before that.
    pub humping: u32,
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    ReceivingTrack(usize),
    /// An overflow track or a pool, by its index in the sorting park.
    SortingTrack(usize),
}

#[derive(Debug)]
pub struct Train {
    pub id: TrainId,
    pub origin: Origin,
    pub cuts: Vec<Consignment>,
    pub wagons: u32,
    /// The end of its inspection.
    pub ready: Tick,
    pub approach: Tick,
    pub route_conflict: Tick,
    pub pull_out: Tick,
    pub push: Tick,
    pub humping_min: f64,
    pub failed_uncouplings: Tick,
    /// What its no-hump wagons take from the hump, and from a tail locomotive.
    pub no_hump: Tick,
    pub no_hump_tail: Tick,
    pub norm_trimming: Tick,
    pub gap: Tick,
}

fn delays_min(delay: &Option<Delay>, occasions: usize, stream: &mut Stream) -> f64 {
    let Some(delay) = delay else { return 0.0 };
    (0..occasions).map(|_| if chance(stream, delay.share) { delay.delay_min.draw(stream) } else { 0.0 }).sum()
}

impl Train {
    /// Draws all the times at once from the train's own streams, so that they do not depend on the yard's state.
    /// `interrupted` is false in the run that measures the bare hump interval.
    pub fn new(
        yard: &Yard,
        seed: Seed,
        id: TrainId,
        origin: Origin,
        cuts: Vec<Consignment>,
        ready: Tick,
        interrupted: bool,
    ) -> Self {
        let keys = &yard.keys;
        let wagons = cuts.iter().map(|cut| cut.wagons.count).sum();
        let share = if matches!(id, TrainId::Again(_)) { f64::from(wagons) / yard.wagons_per_train() } else { 1.0 };
        let stream = &mut seed.stream(Purpose::OperationTimes, id.stream_item());
        let mut train = Self {
            id,
            origin,
            wagons,
            ready,
            approach: ticks(keys.approach_min(stream)),
            push: ticks(keys.push_min(stream)),
            humping_min: keys.humping_min(wagons, cuts.len(), share, stream),
            gap: ticks(keys.hump.gap_min.draw(stream)),
            norm_trimming: ticks(keys.norm_trimming_min(wagons, share, stream)),
            pull_out: if keys.hump.layout == ParkLayout::SideBySide { ticks(keys.pull_out_min(stream)) } else { 0 },
            route_conflict: 0,
            failed_uncouplings: 0,
            no_hump: 0,
            no_hump_tail: 0,
            cuts,
        };
        // Neighbours for one track go in one move.
        let groups = train.cuts.chunk_by(|a, b| (a.no_hump, a.destination) == (b.no_hump, b.destination));
        if let Some(further) = groups.filter(|group| group[0].no_hump).count().checked_sub(1) {
            let no_hump = &keys.hump.no_hump;
            let mut moves =
                |first: &Amount| ticks(first.draw(stream) * (1.0 + no_hump.further_cut_share * further as f64));
            (train.no_hump, train.no_hump_tail) = match no_hump.method {
                NoHumpMethod::HumpLocomotive => (moves(&no_hump.extra_min), 0),
                NoHumpMethod::SecondLocomotive => (moves(&no_hump.hump_min), moves(&no_hump.tail_min)),
            };
        }
        if interrupted {
            let stream = &mut seed.stream(Purpose::Delays, id.stream_item());
            train.route_conflict = ticks(delays_min(&keys.interruptions.route_conflicts, 1, stream));
            train.failed_uncouplings =
                ticks(delays_min(&keys.interruptions.failed_uncouplings, train.cuts.len(), stream));
        }
        train
    }
}
