//! One replication: the scenario as it is, and its companion runs.

use std::sync::Arc;

use super::flood::{Flood, NOTABLE_GAIN};
use crate::error::Failure;
use crate::stats::{Sample, ratio};
use crate::yard::domain::{Activity, Mode};
use crate::yard::keys::Rolling;
use crate::yard::measure::bench::{Bench, Finished};
use crate::yard::measure::growth::Growth;
use crate::yard::measure::metrics::Throughput;
use crate::yard::plan::Yard;
use crate::yard::record::log::Logs;
use crate::yard::record::sums::{Record, ServiceTotal};

/// The operations whose time may depend on the rolling or on the trains' own wagons.
pub const TIMED: [Activity; 4] = [Activity::Humping, Activity::NoHump, Activity::Clearing, Activity::Trimming];

/// What the runs measured in which a train always waits. They stand for any amount of the same traffic, which
/// enters them only through the dispatcher's guess at how fast a track refills.
#[derive(Clone, Copy, Debug)]
pub struct Companions {
    /// The hump alone: with no interruptions, and with them.
    pub bare: Throughput,
    pub hump_wagons_per_day: f64,
    /// With no interruptions: a mean train's minutes of each of [`TIMED`].
    pub bare_min: [f64; TIMED.len()],
    pub flood: Flood,
}

#[derive(Clone, Debug)]
pub struct Replication {
    pub number: u32,
    /// Its metrics, without the capacities, which are settled over all the replications.
    pub sample: Sample,
    pub companions: Companions,
    pub growth: Growth,
    pub services: Vec<ServiceTotal>,
    pub directions: Vec<[f64; 3]>,
    /// The mean wait of transit trains at the signal; NaN with none.
    pub transit_held_min: f64,
}

impl Replication {
    pub(super) fn new(yard: &Yard, number: u32, finished: &Finished, companions: Companions) -> Self {
        Self {
            number,
            sample: finished.record.sample(yard, companions.bare),
            companions,
            growth: finished.growth.clone(),
            services: finished.record.services.clone(),
            directions: finished.record.by_direction(yard),
            transit_held_min: ratio(finished.record.transits_held_min, finished.record.transits_entered),
        }
    }
}

impl Yard {
    pub(super) fn companions(self: &Arc<Self>, number: u32, logs: Logs) -> Result<Companions, Failure> {
        let saturated = |mode| Bench { logs, ..self.bench(number, mode) }.saturated(mode);
        let keys = &self.keys;
        let alone = saturated(Mode::Interval)?;
        let (bare, bare_min) = (alone.throughput(), TIMED.map(|activity| alone.per_train_min(activity)));
        let nothing_more = keys.interruptions == Default::default()
            && keys.rolling != Rolling::WholeRoute
            && keys.hump.descent_tracks == 1
            && self.local_work.is_none();
        let interrupted = if nothing_more { bare } else { saturated(Mode::Capacity)?.throughput() };
        let flood = self.flood_beside(&saturated(Mode::Sustained)?, bare, interrupted.wagons_per_day);
        Ok(Companions { bare, bare_min, hump_wagons_per_day: interrupted.wagons_per_day, flood })
    }

    fn flood_beside(&self, record: &Record, bare: Throughput, hump_wagons_per_day: f64) -> Flood {
        let flood = Flood::of(self, record);
        let humps_own = bare.wagons_per_day.max(hump_wagons_per_day);
        Flood { is_at_humps_own: (1.0 + NOTABLE_GAIN / 2.0) * flood.wagons_per_day > humps_own, ..flood }
    }

    /// The companion runs of a yard with the same hump, and this yard's own flood.
    pub(super) fn with_own_flood(self: &Arc<Self>, number: u32, other: Companions) -> Result<Companions, Failure> {
        let record = self.bench(number, Mode::Sustained).saturated(Mode::Sustained)?;
        Ok(Companions { flood: self.flood_beside(&record, other.bare, other.hump_wagons_per_day), ..other })
    }

    pub fn replicate(self: &Arc<Self>, number: u32) -> Result<Replication, Failure> {
        self.replicate_with(number, self.companions(number, Logs::default())?)
    }

    /// The same with companion runs that are known.
    pub(super) fn replicate_with(
        self: &Arc<Self>,
        number: u32,
        companions: Companions,
    ) -> Result<Replication, Failure> {
        Ok(Replication::new(self, number, &self.bench(number, Mode::Traffic).traffic(None, &|_| ())?, companions))
    }
}
