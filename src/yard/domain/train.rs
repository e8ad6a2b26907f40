//! A train to be humped.

use super::clock::Tick;
use super::cut::Consignment;
use super::entry::TrainId;

#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    pub number: u64,
    pub at: Tick,
    pub wagons: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    ReceivingTrack(usize),
    /// An overflow track or a pool, by its index in the sorting park.
    SortingTrack(usize),
    /// Wagons that a trip has brought back take no track.
    Sidings,
}

#[derive(Debug)]
pub struct Train {
    pub id: TrainId,
    pub origin: Origin,
    pub cuts: Vec<Consignment>,
    pub wagons: u32,
    /// Those of them that are local or faulty.
    pub local_wagons: u32,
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

/// How far a train has been humped: the cuts before `cut`, and `wagons` of that one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cursor {
    pub cut: usize,
    pub wagons: u32,
}
