//! A train that the yard makes.

use super::clock::Tick;
use super::cut::{Consignment, Source};
use super::entry::Entry;
use super::paths::PathClaim;
use super::track::Draw;

/// The wagons of an outbound train that one inbound train brought.
#[derive(Clone, Copy)]
pub struct Part {
    pub source: Source,
    pub wagons: u32,
    pub local_wagons: u32,
}

impl Part {
    pub fn stay(&self, until: Tick) -> Entry {
        self.source.stay(self.wagons, until).local_wagons(self.local_wagons)
    }
}

/// A train that is due.
#[derive(Clone)]
pub struct Outbound {
    pub service: usize,
    pub due: Tick,
    /// It leaves before it was meant to, for want of room.
    pub early: bool,
    /// None if its service has no paths of its own.
    pub claim: Option<PathClaim>,
    /// The share of a full train that it lacks, if the dispatcher chose to send it short.
    pub spare_share: f64,
    /// What comes off each track, misrouted wagons included.
    pub draws: Vec<Draw>,
    pub wagons: u32,
    /// Those of them that are local or faulty.
    pub local_wagons: u32,
    pub misrouted_cuts: u32,
    pub parts: Vec<Part>,
    /// Each cut with its track, only where every wagon is logged or the tail needs to know them.
    pub cuts: Vec<(Consignment, usize)>,
}

/// An outbound train with the times of its forming: its start, its end, and the end of the transfer.
#[derive(Clone)]
pub struct Formed {
    pub train: Outbound,
    pub number: u64,
    pub start: Tick,
    pub formed: Tick,
    pub left: Tick,
    /// When the transfer would end at the mean times.
    pub expected: Tick,
    pub departure_track: Option<usize>,
}
