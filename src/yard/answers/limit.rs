//! What holds a yard back, found by experiment.

use std::sync::Arc;

use rayon::prelude::*;

use super::flood::{EXPERIMENT_REPLICATIONS, Flood, NOTABLE_GAIN, mean_passed};
use crate::error::Failure;
use crate::filling::Assignment;
use crate::yard::domain::Direction;
use crate::yard::domain::clock::DAY;
use crate::yard::keys::{DepartureKeys, Rolling, ScenarioKeys};
use crate::yard::plan::Yard;

/// A resource that works for less than this share of a flood's time is not what holds it back.
const MOSTLY_IDLE: f64 = 0.25;

choices! {
    enum Limit {
        HumpLocomotives, TailLocomotives, InspectionCrews, ReceivingTracks, PushTracks, SortingTracks, Hump,
        DepartureTracks, DepartureCrews, Paths, CutOffTimes,
    }
}

/// What the experiments have found.
#[derive(Clone, Copy, Debug)]
pub struct Finding {
    pub limit: Limit,
    /// The share of traffic that its relief added; 0 if none added a notable one. None if no relief could be tried.
    pub gain: Option<f64>,
}

/// Gives a yard plenty of one thing.
type Plenty = fn(&mut ScenarioKeys);

fn departure_park(keys: &mut ScenarioKeys) -> &mut DepartureKeys {
    keys.departure_park.get_or_insert_default()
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
            // They stand and wait for room. Another would only shift the trains in time, which gains by luck.
            Self::HumpLocomotives | Self::PushTracks if flood.crowded && flood.busy[0] < MOSTLY_IDLE => false,
            Self::InspectionCrews if flood.crowded && flood.busy[2] < MOSTLY_IDLE => false,
            Self::HumpLocomotives => true,
            Self::TailLocomotives | Self::InspectionCrews | Self::ReceivingTracks if flood.is_at_humps_own => false,
            Self::TailLocomotives => flood.crowded || flood.busy[1] > 0.5,
            Self::InspectionCrews | Self::ReceivingTracks => flood.starved > 0.005,
            Self::PushTracks => flood.unpushed > 0.0,
            Self::SortingTracks => flood.crowded,
            Self::DepartureTracks => flood.departure[0] > 0.3,
            Self::DepartureCrews => flood.departure[1] > 0.01,
            Self::Paths => flood.departure[2] > 0.01,
            Self::CutOffTimes => flood.tightest_fill > 0.0,
            Self::Hump => false,
        }
    }

    /// The ways to give a yard enough more of it to show whether it binds.
    fn reliefs(self, keys: &ScenarioKeys) -> Vec<Plenty> {
        let longer_tracks: Plenty = |keys| keys.sorting_park.lengthen(keys.sorting_park.length_m);
        // More tracks help only where any destination may take them, and where they need no routes on the hump.
        let may_add_tracks =
            keys.sorting_park.assignment == Assignment::Flexible && keys.rolling != Rolling::WholeRoute;
        let relief: Plenty = match self {
            Self::SortingTracks if may_add_tracks => return vec![|keys| keys.sorting_park.tracks *= 2, longer_tracks],
            Self::SortingTracks => longer_tracks,
            Self::DepartureTracks => |keys| departure_park(keys).tracks *= 2,
            Self::DepartureCrews => |keys| departure_park(keys).inspection_crews *= 2,
            Self::HumpLocomotives => |keys| keys.hump.locomotives += 1,
            Self::TailLocomotives => |keys| keys.forming.locomotives *= 2,
            Self::InspectionCrews => |keys| keys.receiving_park.inspection_crews *= 2,
            Self::ReceivingTracks => |keys| keys.receiving_park.tracks *= 2,
            Self::PushTracks => |keys| keys.hump.push_tracks += 1,
            // Times are lifted in the layout, and not in the keys.
            Self::Hump | Self::Paths | Self::CutOffTimes => |_| (),
        };
        vec![relief]
    }
}

impl Yard {
    /// The same yard with plenty of one thing, in every way at once.
    pub(super) fn relieved_of(&self, limit: Limit) -> Arc<Self> {
        self.relieved_by(limit, &limit.reliefs(&self.keys))
    }

    /// A yard for each way.
    pub(super) fn relieved_in_each_way(&self, limit: Limit) -> impl Iterator<Item = Arc<Self>> {
        limit.reliefs(&self.keys).into_iter().map(move |relief| self.relieved_by(limit, &[relief]))
    }

    /// `CutOffTimes` frees the trains of all their own times, and `Paths` lifts those of every direction.
    fn relieved_by(&self, limit: Limit, reliefs: &[Plenty]) -> Arc<Self> {
        let mut tactics = self.flood_tactics().for_yard;
        if matches!(limit, Limit::TailLocomotives | Limit::DepartureTracks) {
            // Flexible tracks were left unused only to spare the time of these.
            tactics.working_tracks = None;
        }
        let mut yard = self.worked_by(tactics, |keys| reliefs.iter().for_each(|relief| relief(keys)));
        let layout = &mut Arc::make_mut(&mut yard).layout;
        if limit == Limit::Paths {
            layout.directions.iter_mut().for_each(|line| (line.headway, line.paths) = (0, Vec::new()));
        } else if limit == Limit::CutOffTimes {
            layout.departures.retain(|&(_, service)| layout.services[service].trips.is_some());
            for service in layout.services.iter_mut().filter(|service| service.trips.is_none()) {
                let line = &mut layout.directions[service.direction];
                // As many a day as it has on the first day that it runs.
                let first_day = service.paths.chunk_by(|a, b| a / DAY == b / DAY).next().unwrap_or_default();
                if !line.paths.is_empty() {
                    line.paths.extend(first_day.iter().map(|path| path % DAY));
                    line.paths.sort_unstable();
                }
                (service.by_clock, service.period, service.cut_offs, service.paths) =
                    (false, DAY, Vec::new(), Vec::new());
            }
        }
        yard
    }

    /// All that this yard has, beside the hump itself.
    fn possible_limits(&self) -> Vec<Limit> {
        use Limit::*;
        let has_park = self.keys.departure_park.is_some();
        let mut limits =
            vec![HumpLocomotives, TailLocomotives, InspectionCrews, ReceivingTracks, PushTracks, SortingTracks];
        limits.extend(has_park.then_some(DepartureCrews));
        limits.extend(self.layout.directions.iter().any(Direction::holds_trains).then_some(Paths));
        limits.extend(has_park.then_some(DepartureTracks));
        limits.extend(self.trains_bound().is_finite().then_some(CutOffTimes));
        limits
    }

    /// Names the limit by experiment: the resource whose relief lets most more traffic through.
    /// `all_floods` are this yard's, from its first replication on.
    pub(super) fn limit(self: &Arc<Self>, all_floods: Vec<Flood>) -> Result<Finding, Failure> {
        use Limit::*;
        let floods = &all_floods[..all_floods.len().min(EXPERIMENT_REPLICATIONS as usize)];
        let mut suspects = self.possible_limits();
        // Set times can make trains need these all at once, however idle they are on average.
        let is_needed_at_once =
            |limit: &Limit| self.has_set_times() && matches!(limit, TailLocomotives | DepartureTracks);
        suspects.retain(|limit| is_needed_at_once(limit) || floods.iter().any(|flood| limit.may_bind(flood)));
        // With no physics, the hump's own capacity does not depend on the tracks.
        suspects.retain(|limit| {
            *limit != SortingTracks || self.keys.has_physics() || !floods.iter().all(|flood| flood.is_at_humps_own)
        });
        let passed = mean_passed(floods);
        let notable = (1.0 + NOTABLE_GAIN) * passed;
        let mut gains = self.passed_with_reliefs(&suspects, &all_floods, notable)?;
        // A flood is too short to show that a thin flow has no room.
        for gain in gains.iter_mut().filter(|gain| gain.0 != CutOffTimes) {
            gain.1 = gain.1.min(self.trains_bound());
        }
        gains.retain(|gain| gain.1 > notable);
        // Trains that are free of their times nearly always pass more. They have room here, so equipment comes first.
        if gains.iter().any(|gain| gain.0 != CutOffTimes) {
            gains.retain(|gain| gain.0 != CutOffTimes);
        }
        let hidden = match gains.into_iter().rev().max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((CutOffTimes, _)) if self.trains_bound() > notable => {
                let mut equipment = self.possible_limits();
                equipment.retain(|limit| *limit != CutOffTimes);
                self.most_missed(&equipment, notable)?.unwrap_or(CutOffTimes)
            }
            Some((limit, relieved)) => return Ok(Finding { limit, gain: Some(relieved / passed - 1.0) }),
            None if suspects == [TailLocomotives] && floods.iter().all(Flood::is_tail_flat_out) => TailLocomotives,
            None => self.most_missed(&self.possible_limits(), notable)?.unwrap_or(Hump),
        };
        Ok(Finding { limit: hidden, gain: (hidden != Hump).then_some(0.0) })
    }

    /// The equipment whose relief lets most through, if that is at least so many `times` what these floods pass.
    /// Rebuilding the sorting park costs most, so it comes last.
    pub(super) fn equipment_that_gives(&self, times: f64, floods: &[Flood]) -> Result<Option<Limit>, Failure> {
        let floods = &floods[..floods.len().min(EXPERIMENT_REPLICATIONS as usize)];
        let wanted = times.max(1.0 + NOTABLE_GAIN) * mean_passed(floods);
        let mut equipment = self.possible_limits();
        equipment.retain(|limit| !matches!(limit, Limit::Paths | Limit::CutOffTimes));
        let enough = self.passed_with_reliefs(&equipment, floods, wanted)?.into_iter().filter(|gain| gain.1 >= wanted);
        let is_cheap = |limit: Limit| limit != Limit::SortingTracks;
        let best = enough.max_by(|a, b| is_cheap(a.0).cmp(&is_cheap(b.0)).then(a.1.total_cmp(&b.1)));
        Ok(best.map(|(limit, _)| limit))
    }

    /// Limits that tie hide each other, even from suspicion, so all are relieved but one. This is the one without which
    /// least passes. None if all together do not pass a `notable` number of wagons a day, or if none is notably missed.
    fn most_missed(self: &Arc<Self>, limits: &[Limit], notable: f64) -> Result<Option<Limit>, Failure> {
        let passed_but_for = |kept: Option<Limit>| {
            let relieved = limits.iter().filter(|limit| Some(**limit) != kept);
            relieved.fold(self.clone(), |yard, limit| yard.relieved_of(*limit)).flooded()
        };
        let with_all = passed_but_for(None)?;
        if with_all <= notable {
            return Ok(None);
        }
        let passed = limits.par_iter().map(|&limit| Ok((limit, passed_but_for(Some(limit))?)));
        let passed: Vec<(Limit, f64)> = passed.collect::<Result<_, Failure>>()?;
        let missed = passed.into_iter().filter(|(_, without)| (1.0 + NOTABLE_GAIN) * without < with_all);
        Ok(missed.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(limit, _)| limit))
    }
}
