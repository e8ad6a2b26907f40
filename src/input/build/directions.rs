//! The lines on which a scenario's trains leave.

use std::collections::HashSet;

use super::names::name_key;
use super::times_of_day::{Times, times_of_day};
use crate::error::{Fault, Warning, shorten, suggest};
use crate::input::Review;
use crate::yard::clock::{Tick, ticks};
use crate::yard::keys::{DepartureKeys, ScenarioKeys};
use crate::yard::{Direction, Layout};

const PATH: &str = "departure_park.directions";
/// Shares that are typed to three places may miss their sum by so much.
const ROUNDING: f64 = 0.0015;

/// The park's own, and then those that it lists.
fn directions(park: &DepartureKeys, review: &mut Review) -> Vec<Direction> {
    let listed_share: f64 = park.directions.iter().filter_map(|line| line.transit_share).sum();
    review.require(listed_share <= 1.0 + ROUNDING, PATH, || Fault::TransitSharesOverOne);
    let whole = if listed_share >= 1.0 - ROUNDING { listed_share } else { 1.0 };
    let mut directions = vec![Direction {
        name: String::new(),
        headway: ticks(park.headway_min),
        paths: times_of_day(Times::Paths, &park.paths, "departure_park.paths", review),
        transit_share: 1.0 - listed_share / whole,
    }];
    let mut names = HashSet::new();
    for (index, line) in park.directions.iter().enumerate() {
        let name_path = format!("{PATH}.{index}.name");
        review.require(!line.name.trim().is_empty(), &name_path, || Fault::DirectionNeedsName);
        review.require(names.insert(name_key(&line.name)), &name_path, || Fault::RepeatedName);
        directions.push(Direction {
            name: line.name.clone(),
            headway: ticks(line.headway_min.unwrap_or(park.headway_min)),
            paths: times_of_day(Times::Paths, &line.paths, &format!("{PATH}.{index}.paths"), review),
            transit_share: line.transit_share.unwrap_or(0.0) / whole,
        });
    }
    directions
}

/// For each destination, its direction. `from_table` says that the destinations are those that a timetable happens to have.
fn of_destinations(park: &DepartureKeys, layout: &Layout, from_table: bool, review: &mut Review) -> Vec<usize> {
    let (mut directions, all) = (vec![0; layout.destinations.len()], &layout.destinations);
    let keys = Vec::from_iter(all.iter().map(|destination| name_key(&destination.name)));
    for (index, line) in park.directions.iter().enumerate() {
        let path = format!("{PATH}.{index}.destinations");
        for name in &line.destinations {
            let wanted = name_key(name);
            match keys.iter().position(|key| *key == wanted) {
                Some(known) if directions[known] > 0 => {
                    review.error(&path, Fault::InTwoDirections { name: shorten(name) })
                }
                Some(known) => directions[known] = index + 1,
                None if from_table => review.pass_on(&[Warning::DirectionsDestinationAbsent {
                    direction: line.name.clone(),
                    name: name.clone(),
                }]),
                None => {
                    let advice = suggest(name, all.iter().map(|destination| destination.name.as_str()));
                    review.error(&path, Fault::UnknownDestination { name: shorten(name), advice });
                }
            }
        }
    }
    directions
}

/// Two trains whose own paths are nearer than their direction's headway could never both leave.
fn check_own_paths(layout: &Layout, direction: usize, review: &mut Review) {
    let (period, mut paths) = (layout.period(), Vec::<(Tick, &str)>::new());
    for (_, service) in layout.services_to(direction) {
        for round in (0..period).step_by(service.period as usize) {
            paths.extend(service.paths.iter().map(|path| (round + path, service.name.as_str())));
        }
    }
    paths.sort_unstable();
    let next = paths.iter().skip(1).copied().chain(paths.first().map(|first| (first.0 + period, first.1)));
    let headway = layout.directions[direction].headway;
    if let Some((first, second)) = paths.iter().zip(next).find(|(path, next)| next.0 - path.0 < headway) {
        let key =
            direction.checked_sub(1).map_or("departure_park.headway_min".into(), |index| format!("{PATH}.{index}"));
        review.error(&key, Fault::PathsTooNear { first: shorten(first.1), second: shorten(second.1) });
    }
}

/// Gives the layout its directions, and each service its own.
pub fn add(keys: &ScenarioKeys, layout: &mut Layout, from_table: bool, review: &mut Review) {
    let Some(park) = &keys.departure_park else {
        layout.directions = directions(&DepartureKeys::default(), review);
        let has_paths = layout.services.iter().any(|service| !service.paths.is_empty());
        return review.require(!has_paths, "forming.trains", || Fault::PathsNeedDeparturePark);
    };
    layout.directions = directions(park, review);
    let of_destination = of_destinations(park, layout, from_table, review);
    for (number, service) in layout.services.iter_mut().enumerate() {
        let Some(&first) = service.destinations.first() else { continue };
        service.direction = of_destination[first];
        review.require(service.trips.is_none() || service.direction == 0, PATH, || Fault::LocalDoesNotLeave {
            name: shorten(&service.name),
        });
        if let Some(&other) = service.destinations.iter().find(|&&other| of_destination[other] != service.direction) {
            let [first, second] = [first, other].map(|destination| shorten(&layout.destinations[destination].name));
            let path = if service.is_listed { format!("forming.trains.{number}.destinations") } else { PATH.into() };
            review.error(&path, Fault::GroupsInTwoDirections { first, second });
        }
    }
    let is_park_line_used = layout.services.iter().any(|service| service.direction == 0 && service.trips.is_none())
        || layout.directions[0].transit_share > 0.0;
    let is_headway_used = is_park_line_used || park.directions.iter().any(|line| line.headway_min.is_none());
    let idle = [("departure_park.paths", is_park_line_used), ("departure_park.headway_min", is_headway_used)];
    for (key, is_used) in idle {
        review.without_effect(!is_used && !park.directions.is_empty(), PATH, &[key]);
    }
    (0..layout.directions.len()).for_each(|direction| check_own_paths(layout, direction, review));
}
