//! With `when_ready`: which train a free tail locomotive forms, from which tracks, and whether it waits.
//!
//! The locomotive's time is what is scarce. Wagons that are left behind wait until their track is worth a visit
//! again, which is long for a thin flow and short for one with more wagons on the way. So a track is worth its
//! wagons times the root of that wait, and the train to form is the one that takes most worth for each minute of work.

use crate::yard::clock::{Tick, minutes};
use crate::yard::park::Tracks;

/// Wagons that are in the yard, and not yet humped, are expected over this time.
const COMING_MIN: f64 = 120.0;

/// A train that could be formed.
pub struct Choice {
    pub service: usize,
    pub tracks: Vec<usize>,
    worth_a_minute: f64,
}

/// A track's wagons and their worth: as they stand, or `later`, when the present humping has ended.
fn worth(tracks: &Tracks, index: usize, later: bool) -> Option<(usize, u32, f64)> {
    let (yard, track) = (&tracks.yard, &tracks[index]);
    let wagons = Some(if later { track.gathered().wagons } else { track.standing() }).filter(|wagons| *wagons > 0)?;
    let destination = track.cuts().iter().find(|placed| !placed.misrouted)?.cut.destination as usize;
    let coming = tracks.expected[destination] + track.gathered().wagons - wagons;
    let wagons_a_minute = yard.layout.destinations[destination].flow * yard.demand_wagons_per_day() / 1440.0
        + f64::from(coming) / COMING_MIN;
    let refill_min = f64::from(wagons) / wagons_a_minute.max(1e-3);
    Some((index, wagons, f64::from(wagons) * refill_min.sqrt()))
}

/// The best train of a service, if the locomotive first waits `wait_min`.
fn best_of(tracks: &Tracks, service: usize, wait_min: Option<f64>) -> Option<Choice> {
    let (yard, own) = (&tracks.yard, &tracks.yard.layout.services[service]);
    if !tracks.is_dispatched(service) || tracks.gathered(service).wagons < own.min_wagons {
        return None;
    }
    let mut worths: Vec<_> =
        tracks.of_service(service).iter().filter_map(|&index| worth(tracks, index, wait_min.is_some())).collect();
    worths.sort_by(|a, b| b.2.total_cmp(&a.2));
    let most = crate::yard::norms::Load::default().room_for(
        tracks.limit(service),
        yard.mix.mean_wagon_length_m(),
        yard.mix.mean_wagon_mass_t(),
    );
    let (mut wagons, mut sum, mut best) = (0, 0.0, None::<(usize, f64)>);
    for (count, &(_, own_wagons, worth)) in worths.iter().enumerate() {
        let taken = own_wagons.min(most - wagons);
        (wagons, sum) = (wagons + taken, sum + worth * f64::from(taken) / f64::from(own_wagons));
        let work_min = yard.keys.usual_tail_min(wagons) + own.extra_track_min * count as f64 + wait_min.unwrap_or(0.0);
        let worth_a_minute = sum / work_min.max(1e-3);
        if wagons >= own.min_wagons.min(most) && taken > 0 && best.is_none_or(|best| worth_a_minute > best.1) {
            best = Some((count + 1, worth_a_minute));
        }
    }
    best.map(|(count, worth_a_minute)| Choice {
        service,
        tracks: worths[..count].iter().map(|own| own.0).collect(),
        worth_a_minute,
    })
}

/// None if no train has its least wagons, or if the humping that should end at `humping_ends` will make a better one.
pub fn choose(tracks: &Tracks, now: Tick, humping_ends: Option<Tick>) -> Option<Choice> {
    let best = |wait_min| {
        let choices = (0..tracks.yard.layout.services.len()).filter_map(|service| best_of(tracks, service, wait_min));
        choices.reduce(|best, own| if own.worth_a_minute > best.worth_a_minute { own } else { best })
    };
    let at_once = best(None)?;
    let later = humping_ends.and_then(|end| best(Some(minutes(end.saturating_sub(now)))));
    // Only a better train from the same tracks is lost by not waiting.
    let waits = later.is_some_and(|later| {
        later.worth_a_minute > at_once.worth_a_minute && later.tracks.iter().any(|track| at_once.tracks.contains(track))
    });
    (!waits).then_some(at_once)
}
