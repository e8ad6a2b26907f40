//! What a scenario has that costs money, by kind and by place: tracks, crews, locomotives, retarders and automation.
//!
//! The place matters in a yard that stands, where a thing given up in one place does not pay for one bought in another.

use std::collections::BTreeMap;

use super::earthworks;
use crate::economics::{Asset, Stock, YardAge};
use crate::filling::ReleaseControl;
use crate::rolling::case::CaseModel;
use crate::rolling::descent::{Descent, LOW, MAIN};
use crate::rolling::route::BeamKeys;
use crate::rolling::{DeviceKind, Zone};
use crate::yard::{Resource, Yard};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    /// For what has only one place, and for locomotives, which can move.
    Station,
    ParkPositions,
    SecondPositions {
        at_m: u32,
    },
    /// On the main descent or the low one. A retarder of another `make` is another thing.
    Descent {
        descent: usize,
        position: String,
        make: String,
    },
}

#[derive(Clone, Copy, Default)]
struct Park {
    tracks: f64,
    length_m: f64,
}

#[derive(Default)]
struct Equipment {
    counts: BTreeMap<(Asset, Place), f64>,
    /// The sorting, the receiving and the departure park.
    parks: [Park; 3],
    /// The point retarders of each sorting track.
    zones: Vec<Zone>,
}

fn asset_of(kind: Option<DeviceKind>) -> Asset {
    if kind == Some(DeviceKind::Booster) { Asset::Booster } else { Asset::PointRetarder }
}

fn retarders_in(beam: &BeamKeys) -> f64 {
    beam.count.unwrap_or(1).into()
}

fn make_of(beam: &BeamKeys) -> String {
    let power_m = beam.power_m.unwrap_or_default() / retarders_in(beam);
    format!("{:?} {:?} {:?} {power_m:.3}", beam.retarder, beam.entry_limit_m_s, beam.switching_s)
}

impl Equipment {
    fn of(yard: &Yard) -> Self {
        let (keys, mut equipment) = (&yard.keys, Self::default());
        let (sorting, receiving) = (&keys.sorting_park, &keys.receiving_park);
        for (asset, count) in [
            (Asset::Locomotive, keys.hump.locomotives + keys.forming.locomotives),
            (Asset::SortingTrack, sorting.tracks),
            (Asset::ReceivingTrack, receiving.tracks),
            (Asset::DepartureTrack, yard.count_of(Resource::DepartureTrack)),
            (Asset::PushTrack, keys.hump.push_tracks),
            (Asset::DescentTrack, keys.hump.descent_tracks + usize::from(yard.descents.len() > 1)),
        ] {
            equipment.add(asset, Place::Station, count as f64);
        }
        let sorting_m = match sorting.wagons_per_track {
            Some(wagons) if !keys.has_physics() => f64::from(wagons) * yard.mix.mean_wagon_length_m(),
            _ => sorting.length_m,
        };
        let departure = keys.departure_park.as_ref().map_or((0, 0.0), |park| (park.tracks, park.length_m));
        equipment.parks = [(sorting.tracks, sorting_m), (receiving.tracks, receiving.length_m), departure]
            .map(|(tracks, length_m)| Park { tracks: tracks as f64, length_m });
        if keys.has_physics() {
            equipment.add_speed_control(yard);
        }
        equipment
    }

    fn add(&mut self, asset: Asset, place: Place, count: f64) {
        *self.counts.entry((asset, place)).or_default() += count;
    }

    fn add_speed_control(&mut self, yard: &Yard) {
        let (park, tracks) = (&yard.keys.sorting_park, self.parks[0].tracks);
        self.zones = park.zones();
        if park.park_retarder.control == ReleaseControl::Aimed {
            self.add(Asset::Automation, Place::ParkPositions, tracks);
        }
        if let Some(second) = &park.second_position {
            let place = Place::SecondPositions { at_m: second.at_m.round() as u32 };
            self.add(Asset::Automation, place.clone(), tracks);
            self.add(Asset::ParkRetarder, place, tracks * f64::from(second.retarders));
        }
        for (index, descent) in yard.descents.iter().enumerate() {
            self.add_descent(index, descent);
        }
        if let Some((main, parallel)) = yard.descents.first().zip(yard.parallel.as_ref()) {
            self.add_further_descent_tracks(main, parallel);
        }
        if self.total(Asset::Booster) > 0.0 {
            self.add(Asset::AirSupply, Place::Station, 1.0);
        }
    }

    /// A low descent joins the main one at the heads of the bundles, so only what lies above them is its own.
    fn add_descent(&mut self, index: usize, descent: &Descent) {
        let is_low = index == LOW;
        let place = |position: &str, make: String| Place::Descent { descent: index, position: position.into(), make };
        for (track, way) in descent.ways.iter().enumerate() {
            let keys = &way.route.keys;
            let share = |at_m: f64| if is_low && at_m >= keys.snow_from_m { 0.0 } else { descent.shares(at_m)[track] };
            for zone in &keys.point_retarders {
                self.add(asset_of(zone.kind), place("", String::new()), share(zone.at_m) * f64::from(zone.count));
            }
            if let Some(catch) = keys.catch_position.as_ref().filter(|_| !is_low) {
                self.add(Asset::ParkRetarder, place("catch", String::new()), catch.count.into());
            }
            for beam in keys.beam_retarders.iter().filter(|beam| !beam.is_skates()) {
                let is_park = way.route.park() == Some(beam);
                let asset = if is_park { Asset::ParkRetarder } else { Asset::BeamRetarder };
                self.add(asset, place(&beam.name, make_of(beam)), share(beam.at_m) * retarders_in(beam));
                if !is_park {
                    self.add(Asset::Automation, place(&beam.name, String::new()), share(beam.at_m));
                }
            }
        }
    }

    /// The other descent tracks share the main one's retarders, unless those stand before the crossovers.
    fn add_further_descent_tracks(&mut self, main: &Descent, parallel: &Descent) {
        let way = &main.ways[0];
        let first = main.hardest.descent_beams().first();
        if let Some(first) = first.filter(|first| way.switch_after(first.at_m) == way.switch_after(0.0)) {
            let further = if parallel.ways[0].route.keys.plan == way.route.keys.plan { 1.0 } else { 2.0 };
            let place = Place::Descent { descent: MAIN, position: first.name.clone(), make: make_of(first) };
            self.add(Asset::BeamRetarder, place, further * retarders_in(first));
        }
    }

    fn total(&self, asset: Asset) -> f64 {
        self.shared_with(self, asset, |_| true)
    }

    /// How much of an asset both have in the same places. `is_same_throat` is asked for each descent.
    fn shared_with(&self, other: &Self, asset: Asset, is_same_throat: impl Fn(usize) -> bool) -> f64 {
        let mut shared = 0.0;
        for (key, count) in self.counts.iter().filter(|((kind, _), _)| *kind == asset) {
            if !matches!(key.1, Place::Descent { descent, .. } if !is_same_throat(descent)) {
                shared += count.min(other.counts.get(key).copied().unwrap_or_default());
            }
        }
        if asset == Asset::TrackM {
            for (park, other) in self.parks.iter().zip(&other.parks) {
                shared += park.tracks.min(other.tracks) * park.length_m.min(other.length_m);
            }
        }
        let kinds = [DeviceKind::Retarder, DeviceKind::Holder, DeviceKind::Booster].map(Some);
        for kind in kinds.into_iter().filter(|kind| asset_of(*kind) == asset) {
            shared += self.parks[0].tracks.min(other.parks[0].tracks) * shared_devices(&self.zones, &other.zones, kind);
        }
        // Shares of shared track add up to whole things.
        shared.round()
    }
}

/// The devices of a kind that two tracks have in the same stretches.
fn shared_devices(first: &[Zone], second: &[Zone], kind: Option<DeviceKind>) -> f64 {
    let per_m = |zones: &[Zone], at_m: f64| -> f64 {
        zones.iter().filter(|zone| zone.kind == kind).map(|zone| zone.per_m_at(at_m)).sum()
    };
    let mut ends_m: Vec<f64> =
        first.iter().chain(second).flat_map(|zone| [zone.at_m, zone.at_m + zone.length_m]).collect();
    ends_m.sort_by(f64::total_cmp);
    let in_stretch = |stretch: &[f64]| {
        let middle_m = (stretch[0] + stretch[1]) / 2.0;
        (stretch[1] - stretch[0]) * per_m(first, middle_m).min(per_m(second, middle_m))
    };
    ends_m.windows(2).map(in_stretch).sum()
}

fn is_same_throat(yard: &Yard, baseline: &Yard, descent: usize) -> bool {
    yard.humps.get(descent).zip(baseline.humps.get(descent)).is_some_and(|(hump, other)| hump.has_plan_of(other))
}

/// Whether a descent that both have differs in what no rate prices: its track and switches, its skates, or in a new yard the
/// make of its retarders, which all have one price.
pub fn has_unpriced_descent(yard: &Yard, baseline: &Yard, descent: usize, age: YardAge) -> bool {
    let Some((hump, other)) = yard.humps.get(descent).zip(baseline.humps.get(descent)) else { return false };
    let has_other_make = hump.routes.iter().zip(&other.routes).any(|(route, other)| {
        let (beams, others) = (&route.keys.beam_retarders, &other.keys.beam_retarders);
        beams.iter().any(|beam| others.iter().any(|other| other.name == beam.name && make_of(other) != make_of(beam)))
    });
    let skates = |hump: &CaseModel| Vec::from_iter(hump.route().keys.beam_retarders.iter().map(BeamKeys::is_skates));
    let has_other_skates =
        skates(hump) != skates(other) && [hump, other].iter().any(|hump| skates(hump).contains(&true));
    !hump.has_plan_of(other) || has_other_skates || age == YardAge::New && has_other_make
}

pub fn stock(yard: &Yard, baseline: &Yard, age: YardAge) -> Stock {
    let (equipment, present) = (Equipment::of(yard), Equipment::of(baseline));
    let mut stock = Stock { assets: Asset::ALL.map(|asset| equipment.total(asset)), ..Stock::default() };
    if age == YardAge::Existing {
        let mut standing = Equipment::of(baseline);
        standing.zones.truncate(standing.zones.len() - baseline.added_holder_zones);
        stock.replaced = Asset::ALL.map(|asset| {
            let kept = equipment.shared_with(&standing, asset, |descent| is_same_throat(yard, baseline, descent));
            let fewer = (present.total(asset) - equipment.total(asset)).max(0.0);
            standing.total(asset) - kept - fewer
        });
    }
    stock.assets[Asset::Earthworks as usize] =
        earthworks::banks_m3(baseline).round() + earthworks::extra_m3(yard, baseline, age).round();
    stock.crews = (yard.count_of(Resource::Crew) + yard.count_of(Resource::DepartureCrew)) as f64;
    if yard.keys.has_physics() {
        let tracks = yard.keys.sorting_park.tracks as f64;
        stock.equipped_tracks = if equipment.zones.is_empty() { 0.0 } else { tracks };
        stock.pull_out_mj_per_wagon = yard.pull_out(yard.outbound_wagons()).1 / yard.outbound_wagons();
        stock.skate_tracks = if yard.keys.sorting_park.skates.is_some() { tracks } else { 0.0 };
    }
    stock
}
