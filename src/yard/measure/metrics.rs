//! One replication's metrics, from the sums of its entries.

use crate::filling::Tally;
use crate::stats::{Sample, ratio};
use crate::working::Working;
use crate::yard::domain::clock::{DAY, MINUTE};
use crate::yard::domain::{Activity, Resource};
use crate::yard::keys::Rolling;
use crate::yard::plan::Yard;
use crate::yard::record::sums::{Record, WAITS};

/// The resources whose time is reported by activity.
pub const WORKERS: [Resource; 7] = [
    Resource::ReceivingTrack,
    Resource::Crew,
    Resource::HumpLocomotive,
    Resource::Hump,
    Resource::TailLocomotive,
    Resource::DepartureTrack,
    Resource::DepartureCrew,
];

/// What a saturated run measured.
#[derive(Clone, Copy, Debug)]
pub struct Throughput {
    pub interval_min: f64,
    pub wagons_per_day: f64,
}

impl Yard {
    pub fn count_of(&self, resource: Resource) -> usize {
        let keys = &self.keys;
        match resource {
            Resource::ReceivingTrack => keys.receiving_park.tracks,
            Resource::Crew => keys.receiving_park.inspection_crews,
            Resource::HumpLocomotive => keys.hump.locomotives,
            Resource::Hump => keys.hump.descent_tracks,
            Resource::SortingTrack => keys.sorting_park.tracks,
            Resource::TailLocomotive => keys.forming.locomotives,
            Resource::DepartureTrack => keys.departure_park.as_ref().map_or(0, |park| park.tracks),
            Resource::DepartureCrew => keys.departure_park.as_ref().map_or(0, |park| park.inspection_crews),
            Resource::Signal | Resource::Yard => 1,
        }
    }

    /// The metrics of the sorting tracks.
    pub fn track_sample(&self, tally: &Tally) -> Sample {
        let mut sample = tally.sample(&self.keys.damage);
        sample.push(("holders_needed", self.holding().needed.into()));
        sample
    }
}

impl Record {
    pub fn span(&self) -> f64 {
        self.window.end.saturating_sub(self.window.start) as f64
    }

    pub fn days(&self) -> f64 {
        self.span() / DAY as f64
    }

    pub fn throughput(&self) -> Throughput {
        let saturation = &self.saturation;
        let span = (saturation.last_start - saturation.first_start.unwrap_or(0)) as f64;
        Throughput {
            interval_min: ratio(span / MINUTE as f64, saturation.trains as f64),
            wagons_per_day: ratio(saturation.wagons as f64, span / DAY as f64),
        }
    }

    /// The hump locomotives' minutes of an activity, for each train humped.
    pub fn per_train_min(&self, activity: Activity) -> f64 {
        let humped = self.total(Resource::Hump, Activity::Humped);
        ratio(self.total(Resource::HumpLocomotive, activity).duration / MINUTE as f64, humped.count)
    }

    /// The share of a resource's time that goes on an activity.
    pub fn time_share(&self, yard: &Yard, resource: Resource, activity: Activity) -> f64 {
        // A stoppage is recorded once, and holds every descent track.
        let count = if matches!(activity, Activity::Break | Activity::Failure) { 1 } else { yard.count_of(resource) };
        let mut time = self.total(resource, activity).time_inside;
        if activity == Activity::Occupied && time > 0.0 {
            // What is left of the occupation once its named parts are taken out.
            let parts =
                [Activity::WaitForInspection, Activity::Inspection, Activity::WaitForLocomotive, Activity::WaitForPath];
            time -= parts.iter().map(|&part| self.total(resource, part).time_inside).sum::<f64>();
        }
        ratio(time, self.span() * count as f64)
    }

    pub fn utilisation(&self, yard: &Yard, resource: Resource) -> f64 {
        let working = Activity::ALL.iter().filter(|&&activity| activity != Activity::Servicing);
        working.map(|&activity| self.time_share(yard, resource, activity)).sum()
    }

    /// All but the capacities and their loads, which come from other runs. `bare` is the hump's with no interruptions.
    pub fn sample(&self, yard: &Yard, bare: Throughput) -> Sample {
        let (keys, days) = (&yard.keys, self.days());
        let (humped, transfers) =
            (self.total(Resource::Hump, Activity::Humped), self.total(Resource::TailLocomotive, Activity::Transfer));
        let on_track = |activity| self.total(Resource::SortingTrack, activity);
        let stock =
            on_track(Activity::Accumulating).wagon_time_inside / self.span() / yard.layout.flows_gathered() as f64;
        let hours_a_day = |resource| 24.0 * self.utilisation(yard, resource) * yard.count_of(resource) as f64;
        let rolled = self.tally.wagons();
        let handbook = yard.handbook_capacity(bare.interval_min, &mut Working::unkept());
        let mut sample = vec![
            ("trains_per_day", humped.count / days),
            ("wagons_per_day", humped.wagons / days),
            ("hump_interval_min", bare.interval_min),
            ("handbook_capacity_wagons_per_day", handbook),
            ("handbook_hump_load", yard.demand_wagons_per_day() / handbook),
            ("hump_locomotive_utilisation", self.utilisation(yard, Resource::HumpLocomotive)),
            ("tail_locomotive_utilisation", self.utilisation(yard, Resource::TailLocomotive)),
            ("tail_load", self.tail_load(yard)),
            ("crew_load", self.crew_load(yard)),
            ("locomotive_hours_per_day", hours_a_day(Resource::HumpLocomotive) + hours_a_day(Resource::TailLocomotive)),
            ("trimming_min_per_train", self.per_train_min(Activity::Trimming)),
            ("rehumped_share", ratio(self.total(Resource::Hump, Activity::HumpedAgain).wagons, humped.wagons)),
            (
                "misrouted_share",
                if keys.rolling == Rolling::WholeRoute {
                    ratio(on_track(Activity::Misrouted).wagons, rolled)
                } else {
                    0.0
                },
            ),
            ("outbound_wagons_per_train", ratio(transfers.wagons, transfers.count)),
            ("stock_wagons_per_destination", stock),
            ("accumulation_parameter", ratio(24.0 * stock * transfers.count, transfers.wagons)),
        ];
        sample.extend(WAITS.map(|(name, resource, activity, unit_min)| {
            let total = self.total(resource, activity);
            let through_time = total.wagon_time_inside - total.local_time_inside;
            // By Little's law, wagons that are still waiting count too, so the run's length does not matter.
            let mean = match activity {
                Activity::InYard => ratio(through_time, self.wagons_entered - self.local_entered),
                Activity::Accumulating => ratio(through_time, humped.wagons - humped.local_wagons),
                _ => ratio(total.duration, total.count),
            };
            (name, mean / MINUTE as f64 / unit_min)
        }));
        sample.retain(|(name, _)| *name != "transit_dwell_min" || yard.transit_trains_per_day() > 0.0);
        sample.push(("station_dwell_h", self.station_dwell_h()));
        if yard.layout.services.iter().any(|service| service.is_timed_train()) {
            let trains = |activity| self.total(Resource::Yard, activity).count;
            sample.push(("off_timetable_share", ratio(trains(Activity::OffTimetable), trains(Activity::Departed))));
        }
        if yard.layout.services.iter().any(|service| service.in_order.is_some()) {
            let sorted = self.total(Resource::TailLocomotive, Activity::Sorted);
            sample.push(("sorting_min_per_train", ratio(sorted.value, sorted.count)));
        }
        if yard.local_work.is_some() {
            sample.extend([
                ("local_dwell_h", self.local_dwell_h()),
                ("local_share", ratio(self.local_entered, self.wagons_entered)),
                ("humped_back_share", ratio(self.total(Resource::Hump, Activity::HumpedBack).wagons, humped.wagons)),
            ]);
        }
        sample.extend(self.departure_loads(yard));
        if keys.has_physics() {
            let mut tally = self.tally.clone();
            tally.closed_m = on_track(Activity::Trimmed).value + on_track(Activity::PulledDown).value;
            tally.trimmings = on_track(Activity::Trimmed).count;
            (tally.boost_j, tally.braking_j) =
                (on_track(Activity::BoostWork).value, on_track(Activity::BrakingWork).value);
            sample.extend(yard.track_sample(&tally));
        }
        if keys.rolling == Rolling::WholeRoute {
            let per_1000_cuts = |activity| {
                ratio(
                    1000.0 * on_track(activity).count,
                    on_track(Activity::Coupling).count + on_track(Activity::Window).count,
                )
            };
            let speeds = self.total(Resource::Hump, Activity::HumpingSpeed);
            sample.extend([
                ("humping_speed_m_s", ratio(speeds.value, speeds.count)),
                ("catch_ups_per_1000_cuts", per_1000_cuts(Activity::CatchUp)),
                ("stalls_per_1000_cuts", per_1000_cuts(Activity::Stall)),
                ("excess_entries_per_1000_cuts", per_1000_cuts(Activity::ExcessEntry)),
                ("clearing_min_per_train", self.per_train_min(Activity::Clearing)),
            ]);
        }
        sample
    }
}
