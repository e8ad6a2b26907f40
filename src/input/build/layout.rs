//! A scenario's destinations, and the tracks that they take.

use super::names::name_key;
use crate::error::{Fault, shorten, suggest};
use crate::filling::Assignment;
use crate::input::Review;
use crate::yard::keys::{DestinationKeys, Destinations, ScenarioKeys};
use crate::yard::{Destination, Timetable};

pub fn unlisted(name: String) -> DestinationKeys {
    DestinationKeys { name, share: None, tracks: Vec::new(), departure_times: Vec::new(), local: None }
}

pub fn name_destinations(
    keys: &ScenarioKeys,
    timetable: Option<&Timetable>,
    review: &mut Review,
) -> Vec<DestinationKeys> {
    const PATH: &str = "traffic.destinations";
    match (&keys.traffic.destinations, timetable.filter(|timetable| !timetable.destinations.is_empty())) {
        (Destinations::Count(_), Some(timetable)) => timetable.destinations.iter().cloned().map(unlisted).collect(),
        (Destinations::Count(count), None) => (1..=*count).map(|number| unlisted(number.to_string())).collect(),
        (Destinations::Named(list), _) => {
            let mut seen = std::collections::HashSet::new();
            for (index, destination) in list.iter().enumerate() {
                review.require(seen.insert(name_key(&destination.name)), &format!("{PATH}.{index}.name"), || {
                    Fault::RepeatedName
                });
            }
            match list.iter().position(|destination| destination.share.is_none()) {
                None => review.shares_sum_to_one(PATH, list.iter().filter_map(|destination| destination.share)),
                Some(index) => review.require(
                    list.iter().all(|destination| destination.share.is_none()),
                    &format!("{PATH}.{index}"),
                    || Fault::SomeSharesMissing,
                ),
            }
            list.clone()
        }
    }
}

pub fn match_destinations(timetable: &Timetable, named: &[DestinationKeys], review: &mut Review) -> Vec<u32> {
    let known: std::collections::HashMap<String, usize> =
        named.iter().enumerate().map(|(index, own)| (name_key(&own.name), index)).collect();
    let mut find = |name: &String| {
        let index = known.get(&name_key(name));
        review.require(index.is_some(), "traffic.destinations", || Fault::DestinationNotListed {
            name: shorten(name),
            advice: suggest(name, named.iter().map(|own| own.name.as_str())),
        });
        index.map(|index| *index as u32)
    };
    timetable.destinations.iter().map_while(&mut find).collect()
}

/// Each destination's share of the wagons. `matched` gives the destination of each of the timetable's.
pub fn flows(named: &[DestinationKeys], timetable: Option<&Timetable>, matched: &[u32]) -> Vec<f64> {
    let mut flows = vec![0.0; named.len()];
    for cut in timetable.iter().flat_map(|timetable| &timetable.trains).flat_map(|train| &train.cuts) {
        matched.get(cut.destination as usize).into_iter().for_each(|&own| flows[own as usize] += f64::from(cut.wagons));
    }
    if flows.iter().all(|wagons| *wagons == 0.0) {
        flows = named.iter().map(|destination| destination.share.unwrap_or(1.0)).collect();
    }
    let total: f64 = flows.iter().sum();
    flows.into_iter().map(|flow| flow / total).collect()
}

/// Each destination's tracks. For parallel humping, those that list none go to the half with less flow.
pub fn assign_tracks(
    keys: &ScenarioKeys,
    named: &[DestinationKeys],
    flows: &[f64],
    review: &mut Review,
) -> Option<Vec<Destination>> {
    let count = keys.sorting_park.tracks;
    let new = |index: usize, tracks: Vec<usize>, half| Destination {
        name: named[index].name.clone(),
        tracks,
        half,
        flow: flows[index],
        services: Vec::new(),
    };
    if keys.sorting_park.assignment == Assignment::Flexible {
        for index in (0..named.len()).filter(|&index| !named[index].tracks.is_empty()).take(1) {
            review.error(&format!("traffic.destinations.{index}.tracks"), Fault::OwnTracksWhenFlexible);
        }
        return Some((0..named.len()).map(|index| new(index, Vec::new(), 0)).collect());
    }
    let half_of = |track: usize| usize::from(keys.hump.descent_tracks == 2 && 2 * track >= count);
    let (mut taken, mut half_flows) = (vec![false; count], [0.0; 2]);
    let mut tracks: Vec<Vec<usize>> =
        named.iter().map(|own| own.tracks.iter().map(|track| track - 1).collect()).collect();
    for (index, own) in tracks.iter_mut().enumerate() {
        if let Some(track) = own.iter().find(|&&track| track >= count) {
            let fault = Fault::NoSuchTrack { track: track + 1, tracks: count };
            review.error(&format!("traffic.destinations.{index}.tracks"), fault);
            return None;
        }
        own.sort_unstable();
        own.dedup();
        own.iter().for_each(|&track| taken[track] = true);
        own.first().into_iter().for_each(|&track| half_flows[half_of(track)] += flows[index]);
    }
    let mut unplaced: Vec<usize> = (0..named.len()).filter(|&index| tracks[index].is_empty()).collect();
    if keys.hump.descent_tracks == 2 {
        unplaced.sort_by(|a, b| flows[*b].total_cmp(&flows[*a]));
    }
    for index in unplaced {
        let free = (0..count).filter(|&track| !taken[track]);
        let Some(track) = free.min_by(|a, b| half_flows[half_of(*a)].total_cmp(&half_flows[half_of(*b)])) else {
            let path = if review.tree.at("sorting_park.tracks").is_some() {
                "sorting_park.tracks"
            } else {
                "traffic.destinations"
            };
            review.error(path, Fault::TooFewTracks { destinations: named.len(), tracks: count });
            return None;
        };
        (taken[track], tracks[index]) = (true, vec![track]);
        half_flows[half_of(track)] += flows[index];
    }
    Some(tracks.into_iter().enumerate().map(|(index, tracks)| new(index, tracks.clone(), half_of(tracks[0]))).collect())
}
