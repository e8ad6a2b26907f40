//! The whole yard with a train always at the signal: what it passes, and what holds it back.

use std::sync::Arc;

use rayon::prelude::*;

use super::recorder::Recorder;
use crate::filling::Assignment;
use crate::stats::mean;
use crate::yard::bench::Bench;
use crate::yard::clock::DAY;
use crate::yard::keys::{DepartureKeys, Rolling, ScenarioKeys};
use crate::yard::models::Mode;
use crate::yard::{Activity, Failure, Resource, Yard};

/// A change must add this share of traffic to count.
pub const NOTABLE_GAIN: f64 = 0.02;
/// Experiments meet the same trains, so a few replications tell them apart.
const EXPERIMENT_REPLICATIONS: u32 = 3;

choices! {
    enum Limit {
        HumpLocomotives, TailLocomotives, InspectionCrews, ReceivingTracks, PushTracks, SortingTracks, Hump,
        DepartureTracks, DepartureCrews, Paths,
    }
}

/// What one flooded run measured. The shares are of the time.
#[derive(Clone, Copy, Debug)]
pub struct Flood {
    pub wagons_per_day: f64,
    /// At work, with no waits: the hump locomotives, the tail locomotives, the crews and the hump.
    busy: [f64; 4],
    /// A hump locomotive had no train; it had no push track.
    starved: f64,
    unpushed: f64,
    /// Wagons found no room in the sorting park.
    pub crowded: bool,
    /// Trains humped again, for each that arrived.
    pub again_share: f64,
    /// It passed nearly all that the hump does with nothing to wait for, so no other park holds it back.
    pub is_at_humps_own: bool,
    /// Nearly every train stood at the crest before the hump was free for it.
    is_hump_fed: bool,
    /// Some trains left short, for want of room.
    has_short_trains: bool,
    /// The share of the departure tracks' time that is taken: in all, by waits for a crew, and by waits for a path.
    departure: [f64; 3],
}

impl Flood {
    pub fn of(yard: &Yard, recorder: &Recorder) -> Self {
        let share = |resource, activity| recorder.time_share(yard, resource, activity);
        let waits = [Activity::WaitToPush, Activity::WaitAtCrest, Activity::WaitForRoom];
        let busy = |resource| {
            recorder.utilisation(yard, resource) - waits.iter().map(|&wait| share(resource, wait)).sum::<f64>()
        };
        // The tracks can hide a slow tail for a long time, so its work sets a bound of its own.
        let by_tail = yard.demand_wagons_per_day() / recorder.tail_load(yard);
        let (locomotives, departing) = (Resource::HumpLocomotive, Resource::DepartureTrack);
        let humpings = [Activity::Humped, Activity::HumpedAgain]
            .map(|own| recorder.total(Resource::Hump, own).count)
            .iter()
            .sum::<f64>();
        // So does what a departure park lets through.
        let transferred =
            recorder.total(Resource::TailLocomotive, Activity::Transfer).wagons / recorder.span() * DAY as f64;
        let by_tail = if yard.keys.departure_park.is_some() { by_tail.min(transferred) } else { by_tail };
        Self {
            wagons_per_day: recorder.throughput().wagons_per_day.min(by_tail),
            busy: [locomotives, Resource::TailLocomotive, Resource::Crew, Resource::Hump].map(busy),
            starved: 1.0 - recorder.utilisation(yard, locomotives) - share(locomotives, Activity::Servicing),
            departure: [
                recorder.utilisation(yard, departing),
                share(departing, Activity::WaitForInspection),
                share(departing, Activity::WaitForPath),
            ],
            unpushed: share(locomotives, Activity::WaitToPush),
            again_share: recorder.total(Resource::Hump, Activity::HumpedAgain).count
                / recorder.total(Resource::Hump, Activity::Humped).count.max(1.0),
            is_at_humps_own: false,
            is_hump_fed: yard.keys.hump.descent_tracks == 1
                && recorder.total(locomotives, Activity::WaitAtCrest).count >= 0.99 * humpings,
            has_short_trains: recorder.short_trains > 0,
            crowded: share(Resource::Hump, Activity::WaitForRoom)
                + recorder.total(Resource::Hump, Activity::HumpedAgain).count
                > 0.0,
        }
    }
}

impl Flood {
    fn is_tail_flat_out(&self) -> bool {
        self.busy[1] > 1.0 - NOTABLE_GAIN / 2.0
    }
}

impl Limit {
    /// Whether more of it could help a yard that floods like this.
    fn may_bind(self, flood: &Flood) -> bool {
        match self {
            // A tail that never rests passes no more, whatever comes before the sorting park.
            Self::HumpLocomotives | Self::InspectionCrews | Self::ReceivingTracks | Self::PushTracks
                if flood.is_tail_flat_out() =>
            {
                false
            }
            Self::SortingTracks if flood.is_tail_flat_out() && !flood.has_short_trains => false,
            Self::HumpLocomotives | Self::PushTracks if flood.is_hump_fed => false,
            Self::HumpLocomotives => true,
            Self::TailLocomotives | Self::InspectionCrews | Self::ReceivingTracks if flood.is_at_humps_own => false,
            Self::TailLocomotives => flood.crowded || flood.busy[1] > 0.5,
            Self::InspectionCrews | Self::ReceivingTracks => flood.starved > 0.005,
            Self::PushTracks => flood.unpushed > 0.0,
            Self::SortingTracks => flood.crowded,
            Self::DepartureTracks => flood.departure[0] > 0.3,
            Self::DepartureCrews => flood.departure[1] > 0.01,
            Self::Paths => flood.departure[2] > 0.01,
            Self::Hump => false,
        }
    }

    /// Gives the yard enough more of it to show whether it binds.
    fn relieve(self, keys: &mut ScenarioKeys) {
        let mut unused = DepartureKeys::default();
        let departure = keys.departure_park.as_mut().unwrap_or(&mut unused);
        match self {
            Self::DepartureTracks => departure.tracks *= 2,
            Self::DepartureCrews => departure.inspection_crews *= 2,
            Self::Paths => (departure.headway_min, departure.paths) = (0.0, Vec::new()),
            Self::SortingTracks
                if keys.sorting_park.assignment == Assignment::Flexible && keys.rolling != Rolling::WholeRoute =>
            {
                keys.sorting_park.tracks *= 2
            }
            Self::HumpLocomotives => keys.hump.locomotives += 1,
            Self::TailLocomotives => keys.forming.locomotives *= 2,
            Self::InspectionCrews => keys.receiving_park.inspection_crews *= 2,
            Self::ReceivingTracks => keys.receiving_park.tracks *= 2,
            Self::PushTracks => keys.hump.push_tracks += 1,
            Self::SortingTracks => keys.sorting_park.lengthen(keys.sorting_park.length_m),
            Self::Hump => {}
        }
    }
}

impl Yard {
    fn floods(self: &Arc<Self>) -> Result<Vec<Flood>, Failure> {
        let one = |replication| {
            Ok(Flood::of(
                self,
                &Bench { yard: self, replication, logs: Default::default() }.saturated(Mode::Sustained)?,
            ))
        };
        (0..self.keys.run.replications.min(EXPERIMENT_REPLICATIONS)).into_par_iter().map(one).collect()
    }

    /// The wagons a day that it passes in an experiment.
    pub fn flooded(self: &Arc<Self>) -> Result<f64, Failure> {
        Ok(mean(self.floods()?.iter().map(|flood| flood.wagons_per_day)))
    }

    /// Names the limit by experiment: the resource whose relief lets most more traffic through.
    /// `floods` are this yard's, from its first replication on, if they are known.
    pub fn limit(self: &Arc<Self>, floods: Option<Vec<Flood>>) -> Result<Limit, Failure> {
        use Limit::*;
        let mut floods = floods.map_or_else(|| self.floods(), Ok)?;
        floods.truncate(EXPERIMENT_REPLICATIONS as usize);
        let mut suspects = vec![
            HumpLocomotives,
            TailLocomotives,
            InspectionCrews,
            ReceivingTracks,
            PushTracks,
            SortingTracks,
            DepartureCrews,
            Paths,
            DepartureTracks,
        ];
        suspects.retain(|limit| floods.iter().any(|flood| limit.may_bind(flood)));
        // With no physics, the hump's own capacity does not depend on the tracks.
        suspects.retain(|limit| {
            *limit != SortingTracks || self.keys.has_physics() || !floods.iter().all(|flood| flood.is_at_humps_own)
        });
        if suspects == [TailLocomotives] && floods.iter().all(Flood::is_tail_flat_out) {
            return Ok(TailLocomotives);
        }
        let relieved = |limit: Limit| {
            let mut yard = self.worked_by(self.tactics(), |keys| limit.relieve(keys));
            if limit == Paths {
                let layout = &mut Arc::make_mut(&mut yard).layout;
                layout
                    .services
                    .iter_mut()
                    .map(|service| &mut service.paths)
                    .chain([&mut layout.paths])
                    .for_each(Vec::clear);
            }
            Ok((limit, yard.flooded()?))
        };
        let mut gains: Vec<(Limit, f64)> = suspects.into_par_iter().map(relieved).collect::<Result<_, Failure>>()?;
        let notable = (1.0 + NOTABLE_GAIN) * mean(floods.iter().map(|flood| flood.wagons_per_day));
        gains.retain(|gain| gain.1 > notable);
        // Where no single relief helps, it is the hump itself, unless something else is working flat out.
        let busy = |index: usize| mean(floods.iter().map(|flood| flood.busy[index]));
        let working = [HumpLocomotives, TailLocomotives, InspectionCrews].into_iter().zip([0, 1, 2].map(busy));
        let flat_out = working.filter(|(_, share)| *share > 0.97 && *share > busy(3) + 0.1).collect();
        let most = |among: Vec<(Limit, f64)>| among.into_iter().rev().max_by(|a, b| a.1.total_cmp(&b.1));
        Ok(most(gains).or(most(flat_out)).map_or(Hump, |(limit, _)| limit))
    }
}
