//! The work that the traffic needs of each resource, over what that can do.

use crate::stats::{Sample, ratio};
use crate::yard::domain::clock::{DAY, MINUTE, Tick, minutes};
use crate::yard::domain::{Activity, Paths, Resource, Service};
use crate::yard::plan::Yard;
use crate::yard::record::sums::Record;

/// The loads that are work over time, and so can exceed one.
pub const WORK_LOADS: [&str; 4] = ["tail_load", "crew_load", "departure_crew_load", "departure_path_load"];

/// Traffic that is so many times what the tail formed has been held back, and not merely drawn low.
const HELD_BACK: f64 = 1.1;
/// Paths of which this share is taken have a queue that hardly ever clears.
const JAMMED_LOAD: f64 = 0.99;

impl Record {
    /// The traffic over the wagons that the tail formed, if the station held wagons back.
    fn held_back_scale(&self, yard: &Yard) -> Option<f64> {
        let formed = self.total(Resource::TailLocomotive, Activity::Transfer).wagons;
        Some(ratio(yard.demand_wagons_per_day() * self.days(), formed)).filter(|&scale| scale > HELD_BACK)
    }

    /// The work on outbound trains is scaled by their wagons. But trains with cut-offs would get longer, and no more.
    /// This is the share of the scaled trains that would run.
    fn share_of_trains_needed(&self, yard: &Yard) -> f64 {
        let Some(scale) = self.held_back_scale(yard) else { return 1.0 };
        let (mut scaled, mut needed) = (0.0, 0.0);
        for (number, service) in yard.layout.services.iter().enumerate().filter(|(_, own)| own.trips.is_none()) {
            let total = &self.services[number];
            let cut_offs = yard.layout.times_a_day(number).filter(|_| service.by_clock).unwrap_or(f64::INFINITY);
            let full_trains = scale * total.wagons / yard.train_rooms()[number].most_wagons;
            scaled += scale * total.ran;
            needed += (scale * total.ran).min((cut_offs * self.days()).max(total.ran).max(full_trains));
        }
        if needed < scaled { needed / scaled } else { 1.0 }
    }

    /// The minutes of a resource's work that the traffic did not need: on short trains, or on those started ahead.
    fn spare_min(&self, resource: Resource) -> f64 {
        self.total(resource, Activity::SpareTime).value
    }

    fn work_min(&self, resource: Resource) -> f64 {
        let work = Activity::ALL.iter().filter(|&&activity| activity != Activity::Stopped);
        work.map(|&activity| self.total(resource, activity).duration).sum::<f64>() / MINUTE as f64
    }

    fn trip_min(&self, resource: Resource) -> f64 {
        self.total(resource, Activity::LocalTrip).duration / MINUTE as f64
    }

    /// The minutes a day that trips to the sidings need, with those that an overloaded tail did not get to.
    fn trip_min_a_day(&self, yard: &Yard) -> f64 {
        let planned_min = |(number, service): (usize, &Service)| {
            let trip_min = minutes(service.trips?.length);
            let at_set_times = yard.layout.times_a_day(number)? - self.services[number].cancelled / self.days();
            Some(at_set_times.max(yard.full_trips_a_day(number)) * trip_min)
        };
        let planned_min: f64 = yard.layout.services.iter().enumerate().filter_map(planned_min).sum();
        (self.trip_min(Resource::TailLocomotive) / self.days()).max(planned_min)
    }

    /// The work that the traffic needs of a resource, over what it can do. Unlike its utilisation, this can exceed one.
    /// Trips to the sidings go by the clock, so they do not grow with the wagons.
    fn offered_load(&self, yard: &Yard, resource: Resource, served: Activity) -> f64 {
        let wagons_min = self.work_min(resource) - self.spare_min(resource) - self.trip_min(resource);
        let wagon_min = ratio(wagons_min, self.total(resource, served).wagons);
        let (wagon_min, trip_min) = match resource {
            Resource::TailLocomotive => (wagon_min * self.share_of_trains_needed(yard), self.trip_min_a_day(yard)),
            _ => (wagon_min, 0.0),
        };
        (wagon_min * yard.demand_wagons_per_day() + trip_min)
            / yard.working_min(resource)
            / yard.count_of(resource) as f64
    }

    /// The wagons a day that the tail would form if it never rested, in trains like those of this run.
    pub fn tail_wagons_per_day(&self, yard: &Yard) -> f64 {
        let tail = Resource::TailLocomotive;
        yard.working_min(tail)
            * yard.count_of(tail) as f64
            * ratio(self.total(tail, Activity::Transfer).wagons, self.work_min(tail))
    }

    pub fn tail_load(&self, yard: &Yard) -> f64 {
        self.offered_load(yard, Resource::TailLocomotive, Activity::Transfer)
    }

    pub fn crew_load(&self, yard: &Yard) -> f64 {
        self.offered_load(yard, Resource::Crew, Activity::Inspection)
    }

    /// Whether the tail, the crews or the paths have more work than time. That settles it only where trains leave full:
    /// those with set times just get fewer and longer.
    pub fn is_overworked(&self, yard: &Yard) -> bool {
        let mut loads = vec![("tail_load", self.tail_load(yard)), ("crew_load", self.crew_load(yard))];
        loads.extend(self.departure_loads(yard));
        !yard.has_timed_departures() && loads.iter().any(|(name, load)| WORK_LOADS.contains(name) && *load > 1.0)
    }

    /// Empty with no departure park.
    pub fn departure_loads(&self, yard: &Yard) -> Sample {
        let Some(park) = &yard.keys.departure_park else { return Sample::new() };
        let transfers = self.total(Resource::TailLocomotive, Activity::Transfer);
        let needed_min = transfers.count * park.inspection_min.mean() - self.spare_min(Resource::DepartureCrew);
        let work_min = ratio(yard.demand_wagons_per_day() * needed_min, transfers.wagons).max(0.0)
            * self.share_of_trains_needed(yard)
            + yard.transit_trains_per_day() * yard.keys.traffic.transit.service_min.mean();
        let spare_share = self.spare_min(Resource::DepartureTrack) / (1440.0 * self.days() * park.tracks as f64);
        let mut loads = vec![
            (
                "departure_crew_load",
                work_min / yard.working_min(Resource::DepartureCrew) / park.inspection_crews as f64,
            ),
            ("departure_track_load", (self.utilisation(yard, Resource::DepartureTrack) - spare_share).max(0.0)),
        ];
        let path_loads = (0..yard.layout.directions.len()).filter_map(|direction| self.path_load(yard, direction));
        loads.extend(path_loads.reduce(f64::max).map(|load| ("departure_path_load", load)));
        loads
    }

    /// The trains a day that need a path. Those with set times need one however short they are.
    /// In a jam, cut-offs find no wagons since the humping stands. Each then counts that the traffic has wagons for.
    fn trains_needing_a_path(&self, yard: &Yard, number: usize, is_jammed: bool) -> f64 {
        let (total, service) = (&self.services[number], &yard.layout.services[number]);
        if service.has_set_times() {
            let ran = (total.ran - total.spare) / self.days();
            let cut_offs = yard.layout.times_a_day(number).filter(|_| is_jammed && service.paths.is_empty());
            let wagons = self.held_back_scale(yard).unwrap_or(1.0) * total.wagons / self.days();
            return ran.max(cut_offs.unwrap_or(0.0).min(wagons / f64::from(service.min_wagons.max(1))));
        }
        let leaving = self.services.iter().zip(&yard.layout.services).filter(|(_, service)| service.trips.is_none());
        let wagons: f64 = leaving.map(|(total, _)| total.wagons).sum();
        ratio(total.ran - total.spare, wagons).max(0.0) * yard.demand_wagons_per_day()
    }

    /// The trains that need one of a direction's paths over those paths, or the share of the day that the headways of
    /// all its trains take, whichever is more. None if it has neither.
    pub fn path_load(&self, yard: &Yard, direction: usize) -> Option<f64> {
        let as_run = self.path_load_in(yard, direction, false)?;
        if as_run < JAMMED_LOAD { Some(as_run) } else { self.path_load_in(yard, direction, true) }
    }

    fn path_load_in(&self, yard: &Yard, direction: usize, is_jammed: bool) -> Option<f64> {
        let layout = &yard.layout;
        let line = Some(&layout.directions[direction]).filter(|line| line.holds_trains())?;
        let transit = yard.transit_trains_per_day() * line.transit_share;
        let trains_a_day = |services: &[usize]| {
            transit + services.iter().map(|&service| self.trains_needing_a_path(yard, service, is_jammed)).sum::<f64>()
        };
        let mut services: Vec<usize> = layout.services_to(direction).map(|(number, _)| number).collect();
        let by_headway = trains_a_day(&services) * minutes(line.headway) / 1440.0;
        if line.paths.is_empty() {
            return Some(by_headway);
        }
        // Its paths that lie within the headway of a train's own, or of each other, are of no use.
        let is_usable = |path: &&Tick| {
            (0..layout.period())
                .step_by(DAY as usize)
                .any(|midnight| layout.is_clear_of_own_paths(direction, midnight + **path))
        };
        let clear: Vec<_> = line.paths.iter().filter(is_usable).copied().collect();
        let paths = Paths::daily(&clear).usable(line.headway).max(1);
        services.retain(|&service| layout.services[service].paths.is_empty() && self.services[service].ran > 0.0);
        let timed: Option<f64> = services.iter().map(|&service| layout.times_a_day(service)).sum();
        // Where every train has its time and there is a path for each, none need be spare. What counts is their room.
        let is_all_planned = transit == 0.0 && timed.is_some_and(|trains| trains <= paths as f64);
        let needed = if is_all_planned {
            let full_trains =
                |&service: &usize| self.services[service].wagons / yard.train_rooms()[service].most_wagons;
            services.iter().map(full_trains).sum::<f64>() / self.days()
        } else {
            trains_a_day(&services)
        };
        Some(by_headway.max(needed / paths as f64))
    }
}
