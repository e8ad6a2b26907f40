//! The fewest tail locomotives, crews and departure tracks that keep the loads under the limit and the timetable.
//!
//! A mean load is not enough to go by: trains whose cut-offs are bunched need several of each at once. So every count
//! is tried in an ordinary run.

use super::counted::{Counted, Counts, MOST};
use super::other_counts::OtherCounts;
use super::trains::OFTEN;
use super::trial::Trial;
use super::warnings::MOST_OFF_TIMETABLE;
use crate::error::Failure;
use crate::yard::domain::LOAD_LIMIT;
use crate::yard::plan::Yard;

const MOST_TRIALS: usize = 60;
/// Where even plenty of everything leaves trains off their times, so much more is allowed, or what chance explains.
const SLACK: f64 = 0.02;

/// With set times, the dwell may be so many times that with plenty of everything.
const MOST_DWELL_RATIO: f64 = 1.25;

struct Search<'a> {
    runs: &'a OtherCounts<'a>,
    /// The most that is allowed of each of [`Trial::off_shares`].
    allowed_off: [f64; 2],
    /// A longer dwell shows that the counts jam a station with set times, which its loads may not.
    allowed_dwell_h: f64,
}

impl Search<'_> {
    /// How far a trial is from keeping the timetable and the dwell; 0 if it does.
    fn excess_off(&self, trial: &Trial) -> f64 {
        let off: f64 =
            trial.off_shares().iter().zip(self.allowed_off).map(|(share, allowed)| (share - allowed).max(0.0)).sum();
        off + (trial.mean("station_dwell_h") / self.allowed_dwell_h - 1.0).max(0.0)
    }

    fn overworked(counts: &Counts, trial: &Trial) -> Option<Counted> {
        counts.keys().copied().find(|counted| trial.mean(counted.load()) > LOAD_LIMIT)
    }

    /// One more of whichever helps the timetable most; of each, if none helps alone.
    fn more_punctual(&self, counts: &Counts, excess_off: f64) -> Result<Counts, Failure> {
        let (mut all_raised, mut best) = (counts.clone(), None);
        let mut least_off = 0.9 * excess_off;
        for (&counted, &count) in counts.iter().filter(|(counted, _)| **counted != Counted::Crews) {
            let raised = with_count(counts, counted, count + 1);
            let off = self.excess_off(&self.runs.trial(&raised)?);
            if off < least_off {
                (least_off, best) = (off, Some(raised));
            }
            all_raised = with_count(&all_raised, counted, count + 1);
        }
        Ok(best.unwrap_or(all_raised))
    }

    /// Raises the counts until they are enough. None if that takes too long.
    fn raise(&self, mut counts: Counts) -> Result<Option<Counts>, Failure> {
        for _ in 0..MOST_TRIALS {
            let trial = self.runs.trial(&counts)?;
            counts = match (Self::overworked(&counts, &trial), self.excess_off(&trial)) {
                (Some(counted), _) => with_count(&counts, counted, counts[&counted] + 1),
                (None, 0.0) => return Ok(Some(counts)),
                (None, excess_off) => self.more_punctual(&counts, excess_off)?,
            };
        }
        Ok(None)
    }

    fn is_enough(&self, counts: &Counts) -> Result<bool, Failure> {
        let trial = self.runs.trial(counts)?;
        Ok(Self::overworked(counts, &trial).is_none() && self.excess_off(&trial) == 0.0)
    }

    /// Takes back whatever later steps have made needless. `by_load` are the counts that the search began with.
    fn lower(&self, mut counts: Counts, by_load: &Counts) -> Result<Counts, Failure> {
        for (&counted, &first_tried) in by_load {
            // Trains that queue for a path fill any tracks that there are, so the load of many says little of a few.
            let least = if counted == Counted::DepartureTracks { 1 } else { first_tried };
            // From below, since a count in between may happen to do worse than a smaller one.
            for count in least..counts[&counted] {
                let lowered = with_count(&counts, counted, count);
                if self.is_enough(&lowered)? {
                    counts = lowered;
                    break;
                }
            }
        }
        Ok(counts)
    }
}

fn with_count(counts: &Counts, counted: Counted, count: usize) -> Counts {
    let mut counts = counts.clone();
    counts.insert(counted, count.min(MOST));
    counts
}

impl Yard {
    /// Whether some trains cannot carry their wagons, however long the sorting tracks are.
    fn has_too_few_trains(&self) -> bool {
        self.demand_wagons_per_day() > self.trains_bound()
            && self.tightest_trains().iter().all(|&service| !self.train_rooms()[service].is_cut_short())
    }
}

impl OtherCounts<'_> {
    /// A thing of which no number is enough is left out.
    pub(super) fn fewest_counts(&self) -> Result<Counts, Failure> {
        let yard = self.yard;
        let timed_trains = yard.layout.departures.len()
            + yard.layout.services.iter().map(|service| service.paths.len()).sum::<usize>();
        let plenty_of = |(counted, count): (Counted, usize)| {
            let work = self.own.mean(counted.load()).max(1.0) * count as f64;
            (counted, (2 * work.min(MOST as f64) as usize + timed_trains.min(60) + 24).min(MOST))
        };
        // Where no times are set and nothing grows, the work is the same with any counts, and the yard's own run has it.
        let is_work_known = !yard.has_set_times()
            && yard.keys.departure_park.is_none()
            && !self.own.overloaded
            && yard.counts().keys().all(|counted| self.own.mean(counted.load()) <= LOAD_LIMIT);
        // The counts that hold nothing up: those are then the yard's own.
        let plenty: Counts =
            if is_work_known { yard.counts() } else { yard.counts().into_iter().map(plenty_of).collect() };
        let mut search =
            Search { runs: self, allowed_off: [MOST_OFF_TIMETABLE, OFTEN], allowed_dwell_h: f64::INFINITY };
        let ample = self.trial(&plenty)?;
        for ((allowed, share), chance) in search.allowed_off.iter_mut().zip(ample.off_shares()).zip(ample.off_chances())
        {
            if share > *allowed {
                *allowed = share + SLACK.max(chance);
            }
        }
        if yard.has_set_times() && ample.mean("station_dwell_h") > 0.0 {
            search.allowed_dwell_h = MOST_DWELL_RATIO * ample.mean("station_dwell_h");
        }
        let mut by_load = Counts::new();
        for (&counted, &count) in plenty.iter().filter(|(counted, _)| ample.mean(counted.load()) <= LOAD_LIMIT) {
            // A little under what the load asks for, since it changes with the count.
            let needed = 0.98 * ample.mean(counted.load()) * count as f64 / LOAD_LIMIT;
            by_load.insert(counted, (needed.ceil() as usize).max(1));
        }
        // Trains queue without end for a line that is overloaded, though a short run may not fill the tracks.
        if ample.mean("departure_path_load") > 1.0 {
            by_load.remove(&Counted::DepartureTracks);
        }
        // Something is full however much of it there is, so the timetable says nothing of the others.
        if by_load.len() < plenty.len() || yard.has_too_few_trains() {
            (search.allowed_off, search.allowed_dwell_h) = ([1.0; 2], f64::INFINITY);
        }
        let Some(enough) = search.raise(by_load.clone())? else { return Ok(Counts::new()) };
        let fewest = search.lower(enough, &by_load)?;
        // More of one thing can make up for fewer of another, but a station that has enough need buy nothing.
        let own = Counts::from_iter(yard.counts().into_iter().filter(|(counted, _)| fewest.contains_key(counted)));
        let asks_for_more = fewest.iter().any(|(counted, count)| *count > own[counted]);
        if asks_for_more && search.is_enough(&own)? { search.lower(own, &by_load) } else { Ok(fewest) }
    }
}
