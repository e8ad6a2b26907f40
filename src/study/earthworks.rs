//! The earth that a variant moves, against its baseline.

use crate::design::throat::TRACK_SPACING_M;
use crate::economics::YardAge;
use crate::rolling::descent::{Descent, LOW, MAIN, Way};
use crate::yard::Yard;

/// Volumes are summed in slices this long.
const SLICE_M: f64 = 2.0;
const SLICE_M2: f64 = SLICE_M * TRACK_SPACING_M;

fn slices_m(length_m: f64) -> impl Iterator<Item = f64> {
    (0..(length_m / SLICE_M).round() as u32).map(|slice| (f64::from(slice) + 0.5) * SLICE_M)
}

/// The volume of a descent's bank above the sorting tracks.
/// A low descent joins the main one at the heads of the bundles, so only what lies above them is its own.
fn bank_m3(descent: &Descent, which: usize) -> f64 {
    let end_m = |way: &Way| if which == LOW { way.route.keys.snow_from_m } else { way.route.track_start_m() };
    let mut volume_m3 = 0.0;
    for at_m in slices_m(descent.ways.iter().map(end_m).fold(0.0, f64::max)) {
        for (way, share) in descent.ways.iter().zip(descent.shares(at_m)).filter(|(way, _)| at_m < end_m(way)) {
            volume_m3 += share * way.route.line.drop_m(at_m, way.route.track_start_m()) * SLICE_M2;
        }
    }
    volume_m3
}

fn bank_of(yard: &Yard, which: usize) -> f64 {
    yard.descents.get(which).map_or(0.0, |descent| bank_m3(descent, which))
}

pub fn banks_m3(yard: &Yard) -> f64 {
    bank_of(yard, MAIN) + bank_of(yard, LOW)
}

/// The fill under each slice of one sorting track, negative where it lies lower than the baseline's.
/// The two profiles meet at the park retarder, because the hump stays where it is.
fn track_fills_m3(yard: &Yard, baseline: &Yard) -> impl Iterator<Item = f64> {
    let shared_m = yard.keys.sorting_park.length_m.min(baseline.keys.sorting_park.length_m);
    let has_profiles = yard.keys.has_physics() && baseline.keys.has_physics();
    let raised_m = |at_m| baseline.track.line.drop_m(0.0, at_m) - yard.track.line.drop_m(0.0, at_m);
    slices_m(if has_profiles { shared_m } else { 0.0 }).map(move |at_m| raised_m(at_m) * SLICE_M2)
}

/// The cut and the fill that make the baseline's main descent into this one.
fn rebuilding_m3(yard: &Yard, baseline: &Yard) -> f64 {
    match (yard.humps.first(), baseline.humps.first()) {
        (Some(hump), Some(present)) if hump.has_plan_of(present) => {
            let kept_tracks = yard.keys.sorting_park.tracks.min(baseline.keys.sorting_park.tracks);
            let [kept, as_it_is] = [hump, present].map(|hump| Descent::new(&hump.routes, kept_tracks));
            let for_new_tracks_m3 = (bank_of(yard, MAIN) - bank_m3(&kept, MAIN)).max(0.0);
            let regrading = kept.regraded_from(&as_it_is, baseline.keys.sorting_park.length_m);
            (regrading.cut_m2 + regrading.fill_m2) * TRACK_SPACING_M + for_new_tracks_m3
        }
        _ => (bank_of(yard, MAIN) - bank_of(baseline, MAIN)).abs(),
    }
}

/// A yard that is still to be built saves the fill where it lies lower. One that stands pays both to cut and to fill.
pub fn extra_m3(yard: &Yard, baseline: &Yard, age: YardAge) -> f64 {
    let [tracks, baseline_tracks] = [yard, baseline].map(|yard| yard.keys.sorting_park.tracks as f64);
    if age == YardAge::New {
        let under_tracks_m3 = tracks.min(baseline_tracks) * track_fills_m3(yard, baseline).sum::<f64>();
        return banks_m3(yard) - banks_m3(baseline) + under_tracks_m3;
    }
    // A low descent that is given up can stay where it is.
    let low_m3 = if yard.descents.len() > LOW { (bank_of(yard, LOW) - bank_of(baseline, LOW)).abs() } else { 0.0 };
    rebuilding_m3(yard, baseline) + low_m3 + tracks * track_fills_m3(yard, baseline).map(f64::abs).sum::<f64>()
}
