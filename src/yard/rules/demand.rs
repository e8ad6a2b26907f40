//! What the outbound trains ask of the station in a day, by arithmetic at the mean times.

use std::ops::Range;

use crate::yard::domain::clock::minutes;
use crate::yard::domain::{LOAD_LIMIT, Resource, Service};
use crate::yard::keys::DepartureKeys;
use crate::yard::plan::Yard;

/// Above this load a queue for the paths would hardly ever clear.
const OVERBOOKED_LOAD: f64 = 0.9;
/// So many halvings find an amount of traffic to a few wagons a day.
const HALVINGS: usize = 12;

/// The most wagons a day that the station could take, by its trains' room and the humping alone.
pub(super) fn most_traffic(yard: &Yard) -> f64 {
    let (keys, train_wagons) = (&yard.keys, yard.wagons_per_train());
    let hump_min = keys.usual_humping_min(train_wagons.round() as u32) + keys.hump.gap_min.mean();
    yard.trains_bound().min(1440.0 * train_wagons / hump_min.max(1.0))
}

/// What trains ask of the tail and the departure park in a day.
#[derive(Default)]
struct Demand {
    trains: f64,
    tail_min: f64,
    crew_min: f64,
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
        let mut add = |direction: usize, trains: f64, tail_min: f64, crew_min: f64, readying_min: f64| {
            let paths = &layout.directions[direction].paths;
            let path_wait_min = if paths.is_empty() { 0.0 } else { 720.0 / paths.len() as f64 };
            demand.trains += trains;
            demand.tail_min += trains * tail_min;
            demand.crew_min += trains * crew_min;
            demand.track_min += trains * (readying_min + path_wait_min);
        };
        let service_min = yard.keys.traffic.transit.service_min.mean();
        for direction in directions.clone() {
            let trains = yard.transit_trains_per_day() * layout.directions[direction].transit_share;
            add(direction, trains, 0.0, service_min, service_min + park.locomotive_wait_min.mean());
        }
        let services = directions.flat_map(|direction| layout.services_to(direction));
        for (number, service) in services.filter(|(_, service)| counts(service)) {
            let wagons = yard.train_rooms()[number].most_wagons;
            let share = layout.flow_of(service);
            let full_trains = share * wagons_per_day / wagons;
            let trains = layout.times_a_day(number).filter(|_| service.by_clock).unwrap_or(full_trains);
            let (tracks, wagons) = (yard.usual_tracks(service, wagons), wagons as u32);
            add(
                service.direction,
                trains,
                yard.usual_delivery_min(service, wagons, tracks) + yard.usual_way_back_min(wagons),
                park.inspection_min.mean(),
                yard.usual_readying_min(service, wagons, tracks),
            );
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

/// The highest load of the tail, the departure crews and the departure tracks, if every cut-off runs.
fn equipment_load(yard: &Yard, park: &DepartureKeys, wagons_per_day: f64) -> f64 {
    let all = Demand::of(yard, park, wagons_per_day, 0..yard.layout.directions.len(), |_| true);
    let of = |resource, work_min: f64| work_min / yard.working_min(resource) / yard.count_of(resource) as f64;
    of(Resource::TailLocomotive, all.tail_min)
        .max(of(Resource::DepartureCrew, all.crew_min))
        .max(all.track_min / 1440.0 / park.tracks as f64)
}

/// Whether running every cut-off would take nearly all of a direction's paths, so that short trains are cancelled.
///
/// They are only if the paths run out before the equipment does. Cancelling spares that too, and the more so the longer
/// trains are held up, so a station would otherwise pass more with fewer crews. This is judged at the traffic where
/// cancelling would begin, so that a station which falls behind does not keep up again with more traffic.
pub(super) fn is_overbooked(yard: &Yard, wagons_per_day: f64, direction: usize) -> bool {
    let shares_paths = |(_, service): (usize, &Service)| service.is_timed_train() && service.paths.is_empty();
    let has_such_trains = yard.layout.services_to(direction).any(shares_paths);
    let Some(park) = yard.keys.departure_park.as_ref().filter(|_| has_such_trains) else {
        return false;
    };
    let path_load = |wagons_per_day| planned_load(yard, park, wagons_per_day, direction);
    if path_load(wagons_per_day) <= OVERBOOKED_LOAD {
        return false;
    }
    let (mut below, mut begins_at) = (0.0, wagons_per_day);
    for _ in 0..HALVINGS {
        let middle = 0.5 * (below + begins_at);
        if path_load(middle) > OVERBOOKED_LOAD { begins_at = middle } else { below = middle }
    }
    equipment_load(yard, park, begins_at) <= path_load(begins_at)
}

/// Whether short trains are cancelled in any direction.
pub fn cancels_trains(yard: &Yard, wagons_per_day: f64) -> bool {
    (0..yard.layout.directions.len()).any(|direction| is_overbooked(yard, wagons_per_day, direction))
}
