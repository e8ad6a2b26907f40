//! What a scenario has that costs money: tracks, crews, locomotives, retarders, automation and earthworks.

use crate::design::throat::TRACK_SPACING_M;
use crate::economics::{Asset, Stock, YardAge};
use crate::filling::ReleaseControl;
use crate::rolling::descent::Descent;
use crate::rolling::route::BeamKeys;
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

/// Counts a descent's equipment, and returns the volume of its bank above the sorting tracks.
/// A low descent joins the main one at the heads of the bundles, so only what lies above them is its own.
fn add_descent(stock: &mut Stock, descent: &Descent, is_low: bool) -> f64 {
    for (index, way) in descent.ways.iter().enumerate() {
        let keys = &way.route.keys;
        let share = |at_m: f64| if is_low && at_m >= keys.snow_from_m { 0.0 } else { descent.shares(at_m)[index] };
        keys.point_retarders.iter().for_each(|zone| add_devices(stock, zone, share(zone.at_m)));
        stock.assets[Asset::ParkRetarder as usize] +=
            keys.catch_position.as_ref().filter(|_| !is_low).map_or(0.0, |own| own.count.into());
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
            .zip(descent.shares(at_m))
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

/// What it takes to make the baseline's descent into this one, where both have one plan: the volume that is cut and filled,
/// and the retarders of the descent and of the park that give way to another type.
fn rebuilding(descent: &Descent, present: &Descent) -> (f64, [f64; 2]) {
    let mut replaced = [0.0; 2];
    for (index, (own, old)) in descent.ways.iter().zip(&present.ways).enumerate() {
        for beam in &own.route.keys.beam_retarders {
            let differs = |other: &&BeamKeys| {
                other.name == beam.name
                    && (&other.retarder, other.entry_limit_m_s) != (&beam.retarder, beam.entry_limit_m_s)
            };
            let count = old
                .route
                .keys
                .beam_retarders
                .iter()
                .find(differs)
                .map_or(0, |other| other.count.unwrap_or(1).min(beam.count.unwrap_or(1)));
            replaced[usize::from(own.route.park() == Some(beam))] +=
                descent.shares(beam.at_m)[index] * f64::from(count);
        }
    }
    (descent.moved_from_m2(present).iter().sum::<f64>() * TRACK_SPACING_M, replaced.map(f64::round))
}

pub fn stock(yard: &Yard, baseline: &Yard, age: YardAge) -> Stock {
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
        let mut banks_m3: f64 =
            yard.descents.iter().enumerate().map(|(index, descent)| add_descent(&mut stock, descent, index > 0)).sum();
        let stands = yard
            .descents
            .first()
            .zip(baseline.descents.first())
            .filter(|(own, old)| age == YardAge::Existing && own.has_plan_of(old));
        if let Some((own, old)) = stands {
            let bank_m3 = |descent| add_descent(&mut Stock::default(), descent, false);
            let moved_m3;
            (moved_m3, stock.replaced_retarders) = rebuilding(own, old);
            banks_m3 += bank_m3(old) - bank_m3(own) + moved_m3;
        }
        // The other descent tracks share the main one's retarders, unless those stand before the crossovers.
        for (main, own) in yard.descents.first().into_iter().zip(&yard.parallel) {
            let first = main
                .hardest
                .descent_beams()
                .first()
                .filter(|first| main.ways[0].switch_after(first.at_m) == main.ways[0].switch_after(0.0));
            let further = if own.ways[0].route.keys.plan == main.ways[0].route.keys.plan { 1.0 } else { 2.0 };
            stock.assets[Asset::BeamRetarder as usize] +=
                first.map_or(0.0, |first| further * f64::from(first.count.unwrap_or(1)));
        }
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
