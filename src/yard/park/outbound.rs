//! How wagons leave the sorting park.

use std::cmp::Reverse;
use std::sync::Arc;

use super::claims::{Claimant, PathOffer};
use super::state::Park;
use crate::yard::books::Pick;
use crate::yard::domain::clock::{NEVER, Tick};
use crate::yard::domain::{Activity, Draw, Entry, Mode, Outbound, Part, Resource, TrainId};
use crate::yard::record::recorder::Recorder;

impl Park {
    /// Makes due every train that a track's new wagons complete.
    pub(super) fn settle(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        self.note_stock(index, now, recorder);
        if self.tracks.is_still_gathering(index) && !self.tracks[index].turned_away {
            return;
        }
        // A flexible track loses its services as its last wagons leave.
        let mut turn = 0;
        while let Some(&service) = self.tracks.services_of(index).get(turn) {
            while self.tracks.stands_full(service) && self.make_due(service, &Pick::Oldest, now, recorder) {}
            turn += 1;
        }
        // A track that is full before its train is complete sends what it has, or it would stay full for ever.
        let track = &mut self.tracks[index];
        if !track.is_receiving() && std::mem::take(&mut track.turned_away) && !track.has_train_due() {
            self.send_short(index, now, recorder);
        }
    }

    /// Sends a track's wagons in the fullest train that may take them now; of equal ones, in that which is next due.
    fn send_short(&mut self, index: usize, now: Tick, recorder: &mut Recorder) -> bool {
        let services = self.tracks.services_of(index).iter().copied().filter(|&service| self.runs_today(service, now));
        let allowed = services.filter(|&service| self.frees_room(service, now) || self.has_standing_train(service));
        let rank = |&service: &usize| (Reverse(self.tracks.gathered(service).wagons), self.next_time(service, now));
        allowed.min_by_key(rank).is_some_and(|service| self.make_due(service, &Pick::ForRoom(index), now, recorder))
    }

    fn runs_today(&self, service: usize, now: Tick) -> bool {
        self.shared.mode.hump_alone() || self.shared.yard.layout.services[service].may_leave_early_from(now) <= now
    }

    /// Whether a service's train would be started at once, and take no path from a fuller one.
    ///
    /// A short train that was only held on its track would free no room. It would still use up a path, and a few such
    /// trains can keep a station in a jam in which all its trains are short.
    fn frees_room(&self, service: usize, now: Tick) -> bool {
        self.runs_today(service, now)
            && self
                .next_offer(service, now)
                .is_none_or(|offer| offer.claim.start_by <= now || self.may_go_ahead(now) && !offer.is_displaced)
    }

    /// Whether one more train may be started before its path calls for it.
    fn may_go_ahead(&self, now: Tick) -> bool {
        let ahead = self.due_ahead.iter().filter(|&&start_by| start_by > now).count();
        ahead < self.shared.most_trains_ahead()
    }

    /// Whether a full train stands on its tracks, not counting wagons that are still being humped.
    fn has_standing_train(&self, service: usize) -> bool {
        self.standing(service) >= self.tracks.full_train_wagons(service)
    }

    /// When a service's next train would be started if none left for want of room; 0 if at any time.
    fn next_time(&self, service: usize, now: Tick) -> Tick {
        let cut_off = self.shared.yard.layout.services[service].next_cut_off(now);
        self.next_offer(service, now).map(|offer| offer.claim.start_by).or(cut_off).unwrap_or(0)
    }

    /// When a path or a running day will next call for a train that has wagons, which may then leave for want of room.
    pub(super) fn next_call_for_room(&self, now: Tick) -> Tick {
        let calls = (0..self.claims.len()).filter(|&service| self.standing(service) > 0).map(|service| {
            self.call_time(service, now).max(self.shared.yard.layout.services[service].may_leave_early_from(now))
        });
        calls.filter(|&at| at > now).min().unwrap_or(NEVER)
    }

    fn next_offer(&self, service: usize, now: Tick) -> Option<PathOffer> {
        self.claimant(service, now).map(|train| self.claims[service].next_offer(&train))
    }

    /// Humping waits for a flexible track. If no train may be formed, the fullest track leaves short.
    pub(super) fn make_room(&mut self, now: Tick, recorder: &mut Recorder) {
        if !self.shared.rules.placing.overflows() && self.choose_train(true, now).is_none() {
            self.clear_a_track(now, recorder);
        }
    }

    /// Sends the fullest flexible track short, unless one is about to clear. Returns whether a train fell due.
    pub fn clear_a_track(&mut self, now: Tick, recorder: &mut Recorder) -> bool {
        let sorting = || self.tracks.iter().take(self.shared.yard.keys.sorting_park.tracks);
        let will_clear = sorting().any(|track| track.has_train_due() && track.held_until <= now);
        if self.shared.rules.placing.overflows() || will_clear && !self.shared.mode.hump_alone() {
            return false;
        }
        let frees_room = |index| self.tracks.services_of(index).iter().any(|&service| self.frees_room(service, now));
        let is_candidate = |index| self.shared.tactics.waits_for_path || frees_room(index);
        let candidates =
            sorting().enumerate().filter(|(index, track)| !track.cuts().is_empty() && is_candidate(*index));
        let fullest = candidates.max_by_key(|(_, track)| track.wagons()).map(|(index, _)| index);
        fullest.filter(|&index| frees_room(index)).is_some_and(|index| self.send_short(index, now, recorder))
    }

    /// A service's cut-off time has come.
    pub fn cut_off(&mut self, service: usize, now: Tick, recorder: &mut Recorder) {
        if self.shared.yard.layout.services[service].trips.is_some() {
            if !self.make_due(service, &Pick::Oldest, now, recorder) && !self.shared.mode.hump_alone() {
                self.empty_trips.push(service);
            }
            return;
        }
        let offer = self.claimant(service, now).map(|train| self.claims[service].cut_off_offer(&train));
        let has_path = offer.as_ref().is_none_or(Option::is_some);
        let has_wagons = self.standing(service) >= self.shared.yard.layout.services[service].min_wagons;
        if !(has_path && has_wagons && self.make_due_for(offer.flatten(), service, &Pick::Oldest, now, recorder)) {
            recorder.note_cancelled(service, has_wagons && !has_path, now);
        }
    }

    fn standing(&self, service: usize) -> u32 {
        self.tracks.of_service(service).iter().map(|&index| self.tracks[index].standing()).sum()
    }

    /// A service's train as it would be if it fell due now; none if it needs no path of its own.
    fn claimant(&self, number: usize, now: Tick) -> Option<Claimant<'_>> {
        let (yard, service) = (&self.shared.yard, &self.shared.yard.layout.services[number]);
        if service.paths.is_empty() || self.shared.mode.hump_alone() {
            return None;
        }
        let (standing, most) = (self.standing(number), self.tracks.full_train_wagons(number));
        let tracks = self.tracks.of_service(number).iter().filter(|&&index| self.tracks[index].standing() > 0).count();
        let readying = yard.usual_readying(service, standing.min(most), tracks);
        Some(Claimant {
            paths: service.own_paths(),
            plan: &self.shared.day_plan.services[number],
            now,
            ready: now + readying.unbroken + readying.pause(now),
            readying,
            is_full: self.has_standing_train(number),
        })
    }

    /// When a service's next train must be started for its path. With no paths of its own, any time will do.
    pub(super) fn call_time(&self, service: usize, now: Tick) -> Tick {
        self.next_offer(service, now).map_or(0, |offer| offer.claim.start_by)
    }

    /// A train that claimed a path of its own is ready, and will leave at a time.
    pub fn note_path_taken(&mut self, service: usize, ticket: u64, at: Tick) {
        self.claims[service].note_taken(ticket, self.shared.yard.layout.services[service].own_paths(), at);
    }

    /// Makes a service's wagons due, if it has any.
    pub fn make_due(&mut self, service: usize, pick: &Pick, now: Tick, recorder: &mut Recorder) -> bool {
        self.make_due_for(self.next_offer(service, now), service, pick, now, recorder)
    }

    fn make_due_for(
        &mut self,
        offer: Option<PathOffer>,
        service: usize,
        pick: &Pick,
        now: Tick,
        recorder: &mut Recorder,
    ) -> bool {
        let (mut parts, mut cuts, mut strays) = (Vec::<Part>::with_capacity(32), Vec::new(), Vec::new());
        let own = &self.shared.yard.layout.services[service];
        let is_local = own.trips.is_some();
        let keeps_cuts = self.shared.logs_wagons || is_local || own.in_order.is_some();
        let draws = self.tracks.take_train(service, pick, |track, placed| {
            let (cut, wagons) = (placed.cut, placed.cut.wagons.count);
            if placed.misrouted {
                return strays.push(cut);
            }
            recorder.note_accumulated(&cut, track, placed.since..now);
            if keeps_cuts {
                cuts.push((cut, track));
            }
            // With no branch, a cut joins the last part or starts a new one.
            let mut part = Part { source: cut.source, wagons, local_wagons: cut.local_wagons() };
            let last = parts.last().copied().unwrap_or(part);
            let is_same = !parts.is_empty() & last.source.is_same(cut.source);
            part.wagons += last.wagons * u32::from(is_same);
            part.local_wagons += last.local_wagons * u32::from(is_same);
            parts.truncate(parts.len() - usize::from(is_same));
            parts.push(part);
        });
        if draws.is_empty() {
            return false;
        }
        let wagons = parts.iter().map(|part| part.wagons).sum();
        recorder.note_train_due(wagons, now);
        if matches!(pick, Pick::ForRoom(_)) {
            recorder.note_short_train();
        }
        strays.iter().for_each(|&cut| self.set_aside(cut, None, now, recorder));
        if self.shared.mode.hump_alone() {
            draws.iter().for_each(|draw| self.draw_off(draw, now, recorder));
            // On average a trip brings back as many wagons as it takes, and with the hump alone it takes no time.
            if is_local && self.shared.mode == Mode::Capacity {
                let cuts = Vec::from_iter(cuts.into_iter().map(|(cut, _)| cut));
                self.again.extend(
                    self.shared.yard.brought_back(self.shared.seed, self.trains_again, &cuts, now).map(Arc::new),
                );
                self.trains_again += 1;
            }
        } else {
            let (early, misrouted_cuts) = (matches!(pick, Pick::ForRoom(_)), strays.len() as u32);
            // Misrouted cuts alone are only picked out, and need no path.
            let offer = offer.filter(|_| wagons > 0);
            let held_until = offer.as_ref().filter(|_| !self.may_go_ahead(now)).map_or(0, |offer| offer.claim.start_by);
            if let Some(offer) = &offer {
                self.claims[service].accept(offer);
                self.due_ahead.push(offer.claim.start_by);
                self.due_ahead.retain(|&start_by| start_by > now);
            }
            let claim = offer.map(|offer| offer.claim);
            draws.iter().for_each(|draw| self.tracks[draw.track].held_until = held_until);
            self.due.push(Outbound {
                service,
                due: now,
                early,
                claim,
                spare_share: 0.0,
                draws,
                wagons,
                local_wagons: parts.iter().map(|part| part.local_wagons).sum(),
                misrouted_cuts,
                parts,
                cuts,
            });
        }
        true
    }

    /// Frees the room of wagons that have been drawn off a track.
    pub fn draw_off(&mut self, draw: &Draw, now: Tick, recorder: &mut Recorder) {
        self.tracks.draw_off(draw);
        if self.tracks.is_pool(draw.track) {
            return;
        }
        let closed_m = self.ground.draw_off(draw.track, draw.length_m);
        if closed_m > 0.0 {
            recorder.record(
                Entry::moment(Resource::SortingTrack, draw.track, Activity::PulledDown, TrainId::None, now)
                    .value(closed_m),
            );
        }
        recorder.note_off_sorting_track(draw.wagons);
        self.note_stock(draw.track, now, recorder);
    }
}
