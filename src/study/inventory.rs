//! What a scenario has that costs money: tracks, crews, locomotives, retarders, automation and earthworks.

use std::collections::HashMap;

use crate::design::throat::TRACK_SPACING_M;
use crate::economics::{Asset, Stock};
use crate::filling::ReleaseControl;
use crate::rolling::descent::Descent;
use crate::rolling::{DeviceKind, Zone};
use crate::yard::{Resource, Yard};

/// Volumes are summed in slices this long.
const SLICE_M: f64 = 2.0;

fn slices_m(length_m: f64) -> impl Iterator<Item = f64> {
    (0..(length_m / SLICE_M).round() as u32).map(|slice| (f64::from(slice) + 0.5) * SLICE_M)
}

fn add_devices(stock: &mut Stock, zone: &Zone, times: f64) {
    let asset = if zone.kind == Some(DeviceKind::Booster) { Asset::Booster } else { Asset::PointRetarder };
    stock.assets[asset as usize] += times * f64::from(zone.count);
}

/// The share of a point's track that one way answers for: ways that go on to the same switch share it.
fn shares(descent: &Descent, at_m: f64) -> Vec<f64> {
    let mut counts = HashMap::new();
    let next: Vec<_> = descent.ways.iter().map(|way| way.switch_after(at_m)).collect();
    next.iter().flatten().for_each(|switch| *counts.entry(switch).or_insert(0.0) += 1.0);
    next.iter().map(|switch| switch.map_or(1.0, |switch| 1.0 / counts[&switch])).collect()
}

/// Counts a descent's equipment, and returns the volume of its bank above the sorting tracks.
/// A low descent joins the main one at the heads of the bundles, so only what lies above them is its own.
fn add_descent(stock: &mut Stock, descent: &Descent, is_low: bool) -> f64 {
    for (index, way) in descent.ways.iter().enumerate() {
        let keys = &way.route.keys;
        let share = |at_m: f64| if is_low && at_m >= keys.snow_from_m { 0.0 } else { shares(descent, at_m)[index] };
        keys.point_retarders.iter().for_each(|zone| add_devices(stock, zone, share(zone.at_m)));
        for beam in &keys.beam_retarders {
            let is_park = way.route.park() == Some(beam);
            stock.assets[if is_park { Asset::ParkRetarder } else { Asset::BeamRetarder } as usize] +=
                share(beam.at_m) * f64::from(beam.count.unwrap_or(1));
            stock.assets[Asset::Automation as usize] += if is_park { 0.0 } else { share(beam.at_m) };
        }
    }
    let slice_m3 = |at_m: f64| {
        let own = descent
            .ways
            .iter()
            .zip(shares(descent, at_m))
            .filter(|(way, _)| at_m < if is_low { way.route.keys.snow_from_m } else { way.route.track_start_m() });
        own.map(|(way, share)| share * way.route.line.drop_m(at_m, way.route.track_start_m())).sum::<f64>()
            * SLICE_M
            * TRACK_SPACING_M
    };
    slices_m(descent.ways.iter().map(|way| way.route.track_start_m()).fold(0.0, f64::max)).map(slice_m3).sum()
}

/// The volume between two parks' profiles, which meet at the park retarder because the hump stays where it is.
fn regrading_m3(yard: &Yard, baseline: &Yard) -> f64 {
    let (park, other) = (&yard.keys.sorting_park, &baseline.keys.sorting_park);
    let depth_m = |at_m| (yard.track.line.drop_m(0.0, at_m) - baseline.track.line.drop_m(0.0, at_m)).abs();
    slices_m(park.length_m.min(other.length_m)).map(depth_m).sum::<f64>()
        * SLICE_M
        * TRACK_SPACING_M
        * park.tracks as f64
}

pub fn stock(yard: &Yard, baseline: &Yard) -> Stock {
    let (keys, mut stock) = (&yard.keys, Stock::default());
    let (park, tracks) = (&keys.sorting_park, keys.sorting_park.tracks as f64);
    let counts = [
        (Asset::Locomotive, keys.hump.locomotives + keys.forming.locomotives),
        (Asset::SortingTrack, park.tracks),
        (Asset::ReceivingTrack, keys.receiving_park.tracks),
        (Asset::DepartureTrack, yard.count_of(Resource::DepartureTrack)),
        (Asset::PushTrack, keys.hump.push_tracks),
        (Asset::DescentTrack, keys.hump.descent_tracks + usize::from(yard.descents.len() > 1)),
    ];
    counts.into_iter().for_each(|(asset, count)| stock.assets[asset as usize] = count as f64);
    stock.assets[Asset::TrackM as usize] = tracks
        * park
            .wagons_per_track
            .filter(|_| !keys.has_physics())
            .map_or(park.length_m, |wagons| f64::from(wagons) * yard.mix.mean_wagon_length_m())
        + keys.receiving_park.tracks as f64 * keys.receiving_park.length_m;
    stock.crews = (yard.count_of(Resource::Crew) + yard.count_of(Resource::DepartureCrew)) as f64;
    stock.assets[Asset::TrackM as usize] +=
        keys.departure_park.as_ref().map_or(0.0, |park| park.tracks as f64 * park.length_m);
    if keys.has_physics() {
        park.zones().iter().for_each(|zone| add_devices(&mut stock, zone, tracks));
        let banks_m3: f64 =
            yard.descents.iter().enumerate().map(|(index, descent)| add_descent(&mut stock, descent, index > 0)).sum();
        let aiming =
            u32::from(park.park_retarder.control == ReleaseControl::Aimed) + u32::from(park.second_position.is_some());
        stock.assets[Asset::Automation as usize] += tracks * f64::from(aiming);
        stock.assets[Asset::ParkRetarder as usize] +=
            tracks * park.second_position.as_ref().map_or(0.0, |second| f64::from(second.retarders));
        stock.assets[Asset::AirSupply as usize] = f64::from(stock.assets[Asset::Booster as usize] > 0.0);
        stock.assets[Asset::Earthworks as usize] = banks_m3 + regrading_m3(yard, baseline);
        stock.equipped_tracks = if park.zones().is_empty() { 0.0 } else { tracks };
        stock.pull_out_mj_per_wagon = yard.pull_out(yard.outbound_wagons()).1 / yard.outbound_wagons();
        stock.skate_tracks = if park.skates.is_some() { tracks } else { 0.0 };
    }
    // Shares of shared track add up to whole things.
    stock.assets = stock.assets.map(f64::round);
    stock
}
