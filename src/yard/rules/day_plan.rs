//! What a yardmaster works out beforehand from the set times: each cut-off's path, and the departure tracks to spare.

use super::demand::tracks_for_others;
use super::pairing::pair;
use crate::yard::domain::clock::{DAY, Tick, ticks};
use crate::yard::plan::Yard;

/// A cut-off of the first round, and the numbers of its service's paths.
#[derive(Clone, Copy, Debug)]
pub struct PlannedCutOff {
    pub at: Tick,
    /// The path that the timetable means it for.
    pub meant: u64,
    /// The one that it makes at the mean times. It is later only if the timetable cannot be kept.
    pub made: u64,
    /// From the cut-off until a usual train is ready to leave, with the breaks that it meets.
    pub needs: Tick,
}

/// The plan of a service that has paths of its own. For any other it is empty.
#[derive(Clone, Debug, Default)]
pub struct ServicePlan {
    /// In order, without those for which no path is left.
    pub cut_offs: Vec<PlannedCutOff>,
    /// Each cut-off has its own path, and takes no earlier one.
    pub is_paired: bool,
    /// How long before its path a train is started that has no cut-off for that path.
    pub lead: Tick,
}

pub struct DayPlan {
    pub services: Vec<ServicePlan>,
    /// The most departure tracks that trains with paths of their own hold at once.
    pub planned_departure_tracks: usize,
    /// How many trains may stand in the departure park before their time.
    pub spare_departure_tracks: usize,
}

impl DayPlan {
    /// `is_flooded` makes every train a full one.
    pub fn new(yard: &Yard, is_flooded: bool) -> Self {
        let plan = |service| ServicePlan::new(yard, service, is_flooded);
        let mut plan = Self {
            services: (0..yard.layout.services.len()).map(plan).collect(),
            planned_departure_tracks: 0,
            spare_departure_tracks: 0,
        };
        if let Some(park) = yard.keys.departure_park.as_ref().filter(|_| yard.has_own_paths()) {
            plan.planned_departure_tracks = plan.planned_peak(yard);
            plan.spare_departure_tracks =
                park.tracks.saturating_sub(plan.planned_departure_tracks + tracks_for_others(yard, park));
        }
        plan
    }

    fn planned_peak(&self, yard: &Yard) -> usize {
        let (mut stays, period) = (Vec::new(), yard.layout.period());
        for (plan, service) in self.services.iter().zip(&yard.layout.services) {
            for round in (0..period).step_by(service.period as usize) {
                if service.by_clock {
                    let paths = service.own_paths();
                    stays.extend(
                        plan.cut_offs.iter().map(|cut_off| (round + cut_off.at, paths.time(cut_off.made) - cut_off.at)),
                    );
                } else {
                    stays.extend(
                        service
                            .paths
                            .iter()
                            .map(|path| ((round + path + period - plan.lead % period) % period, plan.lead)),
                    );
                }
            }
        }
        let at_midnight: i64 = stays.iter().map(|(start, length)| ((start + length) / period) as i64).sum();
        let mut changes: Vec<(Tick, i64)> =
            stays.iter().flat_map(|(start, length)| [(*start, 1), ((start + length) % period, -1)]).collect();
        changes.sort_unstable();
        let (mut held, mut most) = (at_midnight, at_midnight);
        for (_, change) in changes {
            held += change;
            most = most.max(held);
        }
        most as usize
    }
}

impl ServicePlan {
    fn new(yard: &Yard, number: usize, is_flooded: bool) -> Self {
        let service = &yard.layout.services[number];
        if service.paths.is_empty() {
            return Self::default();
        }
        let fill = yard.train_load(number).filter(|_| service.by_clock && !is_flooded).unwrap_or(1.0).min(1.0);
        let wagons = (fill * yard.train_rooms()[number].most_wagons).max(service.min_wagons.into());
        let readying = yard.usual_readying(service, wagons.round() as u32, yard.usual_tracks(service, wagons));
        let needs = readying.unbroken;
        // A break costs a train what a later cut-off would.
        let delayed = |times: &[Tick]| Vec::from_iter(times.iter().map(|at| at + readying.pause(*at)));
        let (times, paths) = (&service.cut_offs, service.own_paths());
        let running = times.iter().zip(pair(&delayed(times), paths, needs)).filter_map(|(at, path)| Some((*at, path?)));
        let (times, made): (Vec<Tick>, Vec<u64>) = running.unzip();
        // No timetable means a train to wait a whole day while its own path goes by. Such a train is late.
        let waits_a_day = times.iter().zip(&made).any(|(at, &path)| paths.time(path) - at >= DAY);
        let meant = if waits_a_day { pair(&times, paths, 0) } else { pair(&delayed(&times), paths, needs) };
        let planned = |((&at, &made), meant): ((&Tick, &u64), Option<u64>)| PlannedCutOff {
            at,
            made,
            meant: meant.unwrap_or(made),
            needs: needs + readying.pause(at),
        };
        let cut_offs: Vec<_> = times.iter().zip(&made).zip(meant).map(planned).collect();
        let shortest_lead = cut_offs.iter().map(|cut_off| paths.time(cut_off.made) - cut_off.at).min();
        Self {
            is_paired: cut_offs.len() == service.paths.len(),
            lead: shortest_lead.unwrap_or(needs + ticks(yard.keys.forming.path_reserve_min)),
            cut_offs,
        }
    }
}
