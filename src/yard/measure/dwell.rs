//! Where a wagon's time goes, and how each destination fares.

use serde::Serialize;

use crate::stats::{Estimate, Sample, ratio};
use crate::yard::domain::clock::{DAY, HOUR};
use crate::yard::domain::{Activity, Resource};
use crate::yard::record::sums::{DestinationTotal, Record};

/// The five parts in which stations report the dwell.
pub const PARTS: [&str; 5] = ["receiving", "breaking_up", "accumulation", "forming", "departure"];

#[derive(Clone, Debug, Serialize)]
pub struct DwellPart {
    pub part: &'static str,
    pub work_h: f64,
    pub waiting_h: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct DestinationResult {
    pub name: String,
    pub wagons_per_day: Estimate,
    pub trains_per_day: Estimate,
    pub accumulation_h: Estimate,
    pub accumulation_parameter: Estimate,
}

impl Record {
    /// By Little's law: the wagon-hours inside the window, over the wagons that arrived in it. Local and faulty ones are left out.
    fn hours(&self, resource: Resource, activities: &[Activity]) -> f64 {
        let totals = activities.iter().map(|&activity| self.total(resource, activity));
        let wagon_time = totals.map(|total| total.wagon_time_inside - total.local_time_inside).sum();
        ratio(wagon_time, self.wagons_entered - self.local_entered) / HOUR as f64 + 0.0
    }

    /// The same of local and faulty wagons, from the signal to their departure.
    pub fn local_dwell_h(&self) -> f64 {
        use Activity::*;
        let departing = [WaitForInspection, Inspection, WaitForLocomotive, WaitForPath]
            .map(|activity| self.total(Resource::DepartureTrack, activity));
        let totals = departing.into_iter().chain([self.total(Resource::Yard, InYard)]);
        ratio(totals.map(|total| total.local_time_inside).sum(), self.local_entered) / HOUR as f64
    }

    fn departure_h(&self) -> [f64; 2] {
        use Activity::*;
        [&[Inspection][..], &[WaitForInspection, WaitForLocomotive, WaitForPath]]
            .map(|own| self.hours(Resource::DepartureTrack, own))
    }

    pub fn station_dwell_h(&self) -> f64 {
        self.hours(Resource::Yard, &[Activity::InYard]) + self.departure_h().iter().sum::<f64>()
    }

    /// Work and waiting in each of [`PARTS`], in hours. Breaking up has what the others leave, humping again included.
    pub fn dwell_parts(&self) -> [[f64; 2]; 5] {
        use Activity::*;
        let receiving = [
            self.hours(Resource::ReceivingTrack, &[Inspection]),
            self.hours(Resource::Signal, &[HeldAtSignal])
                + self.hours(Resource::ReceivingTrack, &[WaitForInspection, WaitForLocomotive]),
        ];
        let accumulation = [0.0, self.hours(Resource::SortingTrack, &[Accumulating])];
        let forming = [
            self.hours(Resource::TailLocomotive, &[Forming, Transfer]),
            self.hours(Resource::SortingTrack, &[WaitForForming]) + self.hours(Resource::TailLocomotive, &[Stopped]),
        ];
        let breaking_h = self.hours(Resource::Yard, &[InYard])
            - [receiving, accumulation, forming].as_flattened().iter().sum::<f64>();
        let work_h = self.hours(Resource::HumpLocomotive, &[Approach, PullOut, Push, Humping, NoHump]).min(breaking_h);
        [receiving, [work_h, breaking_h - work_h], accumulation, forming, self.departure_h()]
    }

    /// The same up to the end of the transfer, by stage. The last is what the others leave.
    pub fn dwell_stages(&self) -> Sample {
        let hours = |resource, activity| self.hours(resource, &[activity]);
        let on_receiving_track = [Activity::WaitForInspection, Activity::Inspection, Activity::WaitForLocomotive]
            .map(|activity| hours(Resource::ReceivingTrack, activity));
        let mut stages = vec![
            ("held_at_signal", hours(Resource::Signal, Activity::HeldAtSignal)),
            ("wait_for_inspection", on_receiving_track[0]),
            ("inspection", on_receiving_track[1]),
            ("wait_for_locomotive", on_receiving_track[2]),
            ("humping", hours(Resource::ReceivingTrack, Activity::Occupied) - on_receiving_track.iter().sum::<f64>()),
            ("accumulating", hours(Resource::SortingTrack, Activity::Accumulating)),
            (
                "wait_for_forming",
                hours(Resource::SortingTrack, Activity::WaitForForming)
                    + hours(Resource::TailLocomotive, Activity::Stopped),
            ),
            ("forming", hours(Resource::TailLocomotive, Activity::Forming)),
            ("transfer", hours(Resource::TailLocomotive, Activity::Transfer)),
        ];
        let named: f64 = stages.iter().map(|stage| stage.1).sum();
        stages.push(("other", (hours(Resource::Yard, Activity::InYard) - named).max(0.0)));
        stages
    }

    /// The part of the dwell that no stage names: that of wagons between their first humping and their own track.
    pub fn unnamed_dwell_h(&self) -> f64 {
        self.dwell_stages().into_iter().find(|(stage, _)| *stage == "other").map_or(0.0, |(_, hours)| hours)
    }

    /// For each destination, the figures of [`DestinationResult`] in order.
    pub fn by_destination(&self) -> Vec<[f64; 4]> {
        let days = self.span() / DAY as f64;
        let figures = |own: &DestinationTotal| {
            let wagon_hours = own.wagon_time / HOUR as f64;
            [
                own.wagons / days,
                own.trains / days,
                ratio(wagon_hours, own.wagons),
                ratio(wagon_hours / days * own.trains, own.train_wagons),
            ]
        };
        self.destinations.iter().map(figures).collect()
    }
}
