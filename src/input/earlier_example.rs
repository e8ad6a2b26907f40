//! Files that were written over the example `whole-station` as it was up to 0.2.0.
//!
//! It has since gained lines, pick-up trains and sidings, which name its destinations and have their own headways. A file
//! that replaces what those rest on would be refused, or be silently overruled. So it keeps the example that it was written for.

use super::{Location, Node};

const NAME: &str = "whole-station";
pub const EARLIER_NAME: &str = "whole-station-0.2.0";
const RESTED_ON: [&str; 5] = [
    "traffic.destinations",
    "traffic.timetable",
    "forming.trains",
    "departure_park.headway_min",
    "departure_park.paths",
];
/// No earlier file has these.
const ADDED_KEYS: [&str; 2] = ["departure_park.directions", "traffic.repairs"];
/// The present example's destinations need so many sorting tracks.
const LEAST_TRACKS: f64 = 15.0;

/// `layers` are the keys of a file, and of those that it extends, down to the one that names `base`.
pub fn is_meant(base: &Location, layers: &[Node]) -> bool {
    let states = |key: &str| layers.iter().any(|layer| layer.along(&Vec::from_iter(key.split('.'))).is_some());
    let tracks = layers.iter().find_map(|layer| layer.at("sorting_park.tracks")?.loose().as_f64());
    let is_changed = RESTED_ON.into_iter().any(states) || tracks.is_some_and(|tracks| tracks < LEAST_TRACKS);
    let is_named =
        layers.last().and_then(|layer| layer.at("extends")?.text()).is_some_and(|name| name.eq_ignore_ascii_case(NAME));
    is_named && matches!(base, Location::Builtin(_)) && is_changed && !ADDED_KEYS.into_iter().any(states)
}
