//! What a yardmaster works out beforehand from the set times: each cut-off's path, and the departure tracks to spare.

use std::ops::Range;

use super::pairing::pair;
use crate::yard::domain::clock::{DAY, Tick, minutes, ticks};
use crate::yard::domain::{LOAD_LIMIT, Resource, Service};
use crate::yard::keys::DepartureKeys;
use crate::yard::plan::Yard;

/// Above this load a queue for the departure park would hardly ever clear.
const OVERBOOKED_LOAD: f64 = 0.9;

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
    /// More trains are planned than the departure park can pass, so some cut-offs must be left out.
    pub is_overbooked: bool,
}

impl DayPlan {
    /// `is_flooded` makes every train a full one.
    pub fn new(yard: &Yard, is_flooded: bool) -> Self {
        let plan = |service| ServicePlan::new(yard, service, is_flooded);
        let mut plan = Self {
            services: (0..yard.layout.services.len()).map(plan).collect(),
            planned_departure_tracks: 0,
            spare_departure_tracks: 0,
            is_overbooked: is_overbooked(
                yard,
                if is_flooded { most_traffic(yard) } else { yard.demand_wagons_per_day() },
            ),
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
        let mut add = |direction: usize, trains: f64, crew_min: f64, readying_min: f64| {
            let paths = &layout.directions[direction].paths;
            let path_wait_min = if paths.is_empty() { 0.0 } else { 720.0 / paths.len() as f64 };
            demand.trains += trains;
            demand.crew_min += trains * crew_min;
            demand.track_min += trains * (readying_min + path_wait_min);
        };
        let service_min = yard.keys.traffic.transit.service_min.mean();
        for direction in directions.clone() {
            let trains = yard.transit_trains_per_day() * layout.directions[direction].transit_share;
            add(direction, trains, service_min, service_min + park.locomotive_wait_min.mean());
        }
        let services = directions.flat_map(|direction| layout.services_to(direction));
        for (number, service) in services.filter(|(_, service)| counts(service)) {
            let wagons = yard.train_rooms()[number].most_wagons;
            let share = layout.flow_of(service);
            let full_trains = share * wagons_per_day / wagons;
            let trains = layout.times_a_day(number).filter(|_| service.by_clock).unwrap_or(full_trains);
            add(
                service.direction,
                trains,
                park.inspection_min.mean(),
                yard.usual_readying_min(service, wagons as u32, yard.usual_tracks(service, wagons)),
            );
        }
        demand
    }
}

/// The departure tracks that all other trains need, with one in hand, at the most traffic that the station could take.
fn tracks_for_others(yard: &Yard, park: &DepartureKeys) -> usize {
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

/// Whether running every cut-off would take nearly all of the departure park's paths, crews or tracks.
fn is_overbooked(yard: &Yard, wagons_per_day: f64) -> bool {
    let is_unplaced = |service: &Service| service.by_clock && service.paths.is_empty() && service.trips.is_none();
    let Some(park) = yard.keys.departure_park.as_ref().filter(|_| yard.layout.services.iter().any(is_unplaced)) else {
        return false;
    };
    let directions = 0..yard.layout.directions.len();
    let all = Demand::of(yard, park, wagons_per_day, directions.clone(), |_| true);
    let loads = [
        all.crew_min / yard.working_min(Resource::DepartureCrew) / park.inspection_crews as f64,
        all.track_min / 1440.0 / park.tracks as f64,
    ];
    loads
        .into_iter()
        .chain(directions.map(|direction| planned_load(yard, park, wagons_per_day, direction)))
        .any(|load| load > OVERBOOKED_LOAD)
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
