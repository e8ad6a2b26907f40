//! A scenario's local destinations and its faulty wagons.

use super::names::name_key;
use crate::error::{Fault, shorten, suggest};
use crate::input::Review;
use crate::stats::Shares;
use crate::yard::LocalWork;
use crate::yard::keys::{DestinationKeys, RepairKeys};

fn depot(repairs: &RepairKeys, named: &[DestinationKeys], review: &mut Review) -> Option<usize> {
    const PATH: &str = "traffic.repairs.destination";
    let name = shorten(&repairs.destination);
    match named.iter().position(|destination| name_key(&destination.name) == name_key(&repairs.destination)) {
        Some(depot) if named[depot].local.is_some() => return Some(depot),
        Some(_) => review.error(PATH, Fault::DepotNotLocal { name }),
        None => {
            let advice = suggest(&repairs.destination, named.iter().map(|destination| destination.name.as_str()));
            review.error(PATH, Fault::UnknownDestination { name, advice });
        }
    }
    None
}

/// None with no local destination. `flows` are the destinations' shares of the arriving wagons.
pub fn of(
    named: &[DestinationKeys],
    flows: &[f64],
    repairs: Option<&RepairKeys>,
    review: &mut Review,
) -> Option<LocalWork> {
    let repairs = repairs.and_then(|repairs| Some((depot(repairs, named, review)?, repairs.share)));
    let is_local = Vec::from_iter(named.iter().map(|destination| destination.local.is_some()));
    let onward =
        Vec::from_iter(flows.iter().zip(&is_local).map(|(flow, is_local)| if *is_local { 0.0 } else { *flow }));
    let (has_local, has_way_out) = (is_local.contains(&true), onward.iter().any(|flow| *flow > 0.0));
    review.require(has_way_out || !has_local, "traffic.destinations", || Fault::OnlyLocalDestinations);
    (has_local && has_way_out).then(|| LocalWork { is_local, onward: Shares::new(onward), repairs })
}
