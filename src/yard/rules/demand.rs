//! What the outbound trains ask of the departure park in a day, by arithmetic at the mean times.

use std::ops::Range;

use crate::yard::domain::clock::minutes;
use crate::yard::domain::{LOAD_LIMIT, Service};
use crate::yard::keys::DepartureKeys;
use crate::yard::plan::Yard;

/// The most wagons a day that the station could take, by its trains' room and the humping alone.
fn most_traffic(yard: &Yard) -> f64 {
    let (keys, train_wagons) = (&yard.keys, yard.wagons_per_train());
    let hump_min = keys.usual_humping_min(train_wagons.round() as u32) + keys.hump.gap_min.mean();
    yard.trains_bound().min(1440.0 * train_wagons / hump_min.max(1.0))
}

/// What trains ask of the departure park in a day.
#[derive(Default)]
struct Demand {
    trains: f64,
    track_min: f64,
}

impl Demand {
    /// That of transit trains and of the services that `counts`, with so many wagons a day, in some `directions`.
    fn of(
        yard: &Yard,
        park: &DepartureKeys,
        wagons_per_day: f64,
        directions: Range<usize>,
        counts: fn(&Service) -> bool,
    ) -> Self {
        let (layout, mut demand) = (&yard.layout, Self::default());
        let mut add = |direction: usize, trains: f64, readying_min: f64| {
            let paths = &layout.directions[direction].paths;
            let path_wait_min = if paths.is_empty() { 0.0 } else { 720.0 / paths.len() as f64 };
            demand.trains += trains;
            demand.track_min += trains * (readying_min + path_wait_min);
        };
        let service_min = yard.keys.traffic.transit.service_min.mean();
        for direction in directions.clone() {
            let trains = yard.transit_trains_per_day() * layout.directions[direction].transit_share;
            add(direction, trains, service_min + park.locomotive_wait_min.mean());
        }
        let services = directions.flat_map(|direction| layout.services_to(direction));
        for (number, service) in services.filter(|(_, service)| counts(service)) {
            let wagons = yard.train_rooms()[number].most_wagons;
            let share = layout.flow_of(service);
            let full_trains = share * wagons_per_day / wagons;
            let trains = layout.times_a_day(number).filter(|_| service.by_clock).unwrap_or(full_trains);
            let readying_min = yard.usual_readying_min(service, wagons as u32, yard.usual_tracks(service, wagons));
            add(service.direction, trains, readying_min);
        }
        demand
    }
}

/// The departure tracks that all other trains need, with one in hand, at the most traffic that the station could take.
pub(super) fn tracks_for_others(yard: &Yard, park: &DepartureKeys) -> usize {
    let track_min =
        Demand::of(yard, park, most_traffic(yard), 0..yard.layout.directions.len(), |service| service.paths.is_empty())
            .track_min;
    if track_min > 0.0 { (track_min / 1440.0 / LOAD_LIMIT).ceil() as usize + 1 } else { 0 }
}

/// A direction's load by arithmetic, if every cut-off runs.
pub fn planned_load(yard: &Yard, park: &DepartureKeys, wagons_per_day: f64, direction: usize) -> f64 {
    let line = &yard.layout.directions[direction];
    let trains = |counts| Demand::of(yard, park, wagons_per_day, direction..direction + 1, counts).trains;
    let by_paths =
        if line.paths.is_empty() { 0.0 } else { trains(|service| service.paths.is_empty()) / line.paths.len() as f64 };
    by_paths.max(trains(|_| true) * minutes(line.headway) / 1440.0)
}
