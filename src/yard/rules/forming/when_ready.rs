//! The dispatcher: which train a free tail locomotive forms, from which tracks, and whether it waits.
//!
//! The locomotive's time is what is scarce. Wagons that are left behind wait until their track is worth a visit
//! again, which is long for a thin flow and short for one with more wagons on the way. So a track is worth its
//! wagons times the root of that wait, and the train to form is the one that takes most worth for each minute of work.

use super::rule::{Choice, FormingRule, Situation};
use crate::yard::books::Tracks;

use crate::yard::domain::clock::minutes;
use crate::yard::keys::DispatcherKeys;

pub struct WhenReady(pub DispatcherKeys);

/// What a train could take from one track.
struct Offer {
    track: usize,
    wagons: u32,
    worth: f64,
}

struct Candidate {
    choice: Choice,
    worth_a_minute: f64,
}

impl WhenReady {
    /// A track's wagons as they stand, or `later`, when the present humping has ended.
    fn offer(&self, tracks: &Tracks, index: usize, later: bool) -> Option<Offer> {
        let (yard, track) = (&tracks.yard, &tracks[index]);
        let wagons =
            Some(if later { track.gathered().wagons } else { track.standing() }).filter(|wagons| *wagons > 0)?;
        let destination = track.cuts().iter().find(|placed| !placed.misrouted)?.cut.destination as usize;
        let coming = tracks.expected[destination] + track.gathered().wagons - wagons;
        let wagons_a_minute = yard.layout.destinations[destination].flow * yard.demand_wagons_per_day() / 1440.0
            + f64::from(coming) / self.0.coming_min;
        let refill_min = f64::from(wagons) / wagons_a_minute.max(1e-3);
        Some(Offer { track: index, wagons, worth: f64::from(wagons) * refill_min.sqrt() })
    }

    /// The best train of a service, if the locomotive first waits `wait_min`.
    fn best_of(
        &self,
        tracks: &Tracks,
        situation: &Situation,
        number: usize,
        wait_min: Option<f64>,
    ) -> Option<Candidate> {
        let (yard, service) = (&tracks.yard, &tracks.yard.layout.services[number]);
        if !tracks.is_dispatched(number) || tracks.gathered(number).wagons < service.min_wagons {
            return None;
        }
        let mut offers: Vec<Offer> = tracks
            .of_service(number)
            .iter()
            .filter_map(|&index| self.offer(tracks, index, wait_min.is_some()))
            .collect();
        offers.sort_by(|a, b| b.worth.total_cmp(&a.worth));
        let most = tracks.full_train_wagons(number);
        let least = if (situation.may_go_short)(number) { service.min_wagons.min(most) } else { most };
        let (mut wagons, mut worth) = (0, 0.0);
        let mut best: Option<(usize, f64)> = None;
        for (further, offer) in offers.iter().enumerate() {
            let taken = offer.wagons.min(most - wagons);
            wagons += taken;
            worth += offer.worth * f64::from(taken) / f64::from(offer.wagons);
            let work_min = yard.keys.usual_tail_min(wagons)
                + service.usual_sorting_min(wagons.into())
                + service.extra_track_min * further as f64
                + wait_min.unwrap_or(0.0);
            let worth_a_minute = worth / work_min.max(1e-3);
            if wagons >= least && taken > 0 && best.is_none_or(|best| worth_a_minute > best.1) {
                best = Some((further + 1, worth_a_minute));
            }
        }
        let (count, worth_a_minute) = best?;
        let tracks = offers[..count].iter().map(|offer| offer.track).collect();
        Some(Candidate { choice: Choice { service: number, tracks }, worth_a_minute })
    }

    fn best(&self, tracks: &Tracks, situation: &Situation, wait_min: Option<f64>) -> Option<Candidate> {
        let services = 0..tracks.yard.layout.services.len();
        let candidates = services.filter_map(|service| self.best_of(tracks, situation, service, wait_min));
        candidates.reduce(|best, next| if next.worth_a_minute > best.worth_a_minute { next } else { best })
    }
}

impl FormingRule for WhenReady {
    fn dispatches(&self) -> bool {
        true
    }

    /// None if no train has its least wagons, or if the present humping will make a better one.
    fn choose(&self, tracks: &Tracks, situation: &Situation) -> Option<Choice> {
        let at_once = self.best(tracks, situation, None)?;
        let wait_min = situation.humping_ends.map(|end| minutes(end.saturating_sub(situation.now)));
        let later = wait_min.and_then(|wait_min| self.best(tracks, situation, Some(wait_min)));
        // Only a better train from the same tracks is lost by not waiting.
        let waits = later.is_some_and(|later| {
            later.worth_a_minute > at_once.worth_a_minute
                && later.choice.tracks.iter().any(|track| at_once.choice.tracks.contains(track))
        });
        (!waits).then_some(at_once.choice)
    }
}
