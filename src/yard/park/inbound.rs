//! How wagons come into the sorting park.

use std::sync::Arc;

use super::state::Park;
use crate::yard::domain::clock::{NEVER, Tick, ticks};
use crate::yard::domain::{Activity, Consignment, Cursor, Draw, Entry, Mode, Origin, Resource, Train, TrainId};
use crate::yard::keys::Rolling;
use crate::yard::record::recorder::Recorder;
use crate::yard::rules::placing::spare::{overflow_track, track_of_half};
use crate::yard::shared::Shared;

#[derive(Clone)]
pub struct HumpingOrder {
    pub train: Arc<Train>,
    pub cursor: Cursor,
    pub descent: usize,
    /// False in parallel humping, which reaches only the descent's half.
    pub whole_park: bool,
    pub receiving_park_is_full: bool,
}

/// A part of a train that was humped with no wait.
#[derive(Clone, Copy)]
pub struct Portion {
    pub cursor: Cursor,
    pub humping: Tick,
    /// Trimming that could not wait for the end of the train.
    pub trimming: Tick,
    pub clearing: Tick,
    /// If nothing was humped: when to try again, unless room is freed sooner.
    pub retry_at: Tick,
}

enum Place {
    Track(usize, u32),
    /// A track of the half that the train keeps to, for a cut that is bound for the other.
    Astray(usize),
    Pool,
    Nowhere,
}

impl Park {
    /// Humps a train's cuts, as far as there is room. The whole of that is one event.
    pub fn hump(&mut self, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Portion {
        let train = &*order.train;
        let mut portion = Portion { cursor: order.cursor, humping: 0, trimming: 0, clearing: 0, retry_at: NEVER };
        if self.has_no_say_in_humping() {
            let cursor = Cursor { cut: train.cuts.len(), wagons: 0 };
            return Portion { cursor, humping: ticks(train.humping_min).max(1), ..portion };
        }
        if let Some(own) = self.gathered.iter().position(|draw| train.origin == Origin::SortingTrack(draw.track)) {
            let draw = self.gathered.swap_remove(own);
            self.draw_off(&draw, now, recorder);
        }
        if self.shared.yard.keys.hump.trimming.pull_down {
            let placing = self.shared.rules.placing;
            let closed_until =
                |cut| placing.own_track(&self.tracks, cut).map_or(0, |own| self.tracks[own].closed_until);
            if let Some(retry_at) =
                train.cuts[order.cursor.cut..].iter().map(closed_until).max().filter(|&open_at| open_at > now)
            {
                return Portion { retry_at, ..portion };
            }
        }
        let (mut rollout, mut humped) =
            (self.ground.begin(&self.shared, train, order.cursor.cut, !order.whole_park, now), 0);
        if rollout.is_none() && self.takes_short_cuts && order.whole_park && order.cursor.wagons == 0 {
            let (cuts, wagons) = self.hump_plainly(&order.train, order.cursor.cut, order.descent, now, recorder);
            (portion.cursor.cut, humped) = (order.cursor.cut + cuts, wagons);
        }
        while let Some(whole) = train.cuts.get(portion.cursor.cut) {
            let mut cut = *whole;
            cut.wagons.count -= portion.cursor.wagons;
            let is_first = matches!(train.id, TrainId::Inbound(_));
            cut.humping = if is_first { self.next_humping } else { cut.humping };
            match self.find_place(&cut, order, now, recorder) {
                Place::Nowhere => break,
                Place::Astray(index) => {
                    let landed = rollout
                        .as_mut()
                        .and_then(|rollout| self.ground.roll(&self.tracks, &cut, index, rollout, recorder));
                    match landed {
                        Some(landed) => self.enter(cut, landed, true, order.descent, recorder),
                        None => self.set_aside(cut, Some(order.descent), now, recorder),
                    }
                }
                Place::Pool => {
                    self.set_aside(cut, Some(order.descent), now, recorder);
                    self.ground.pass_unrolled(&self.shared.yard, &cut);
                }
                Place::Track(_, 0) => continue,
                Place::Track(index, count) => {
                    cut.wagons.count = count;
                    match rollout
                        .as_mut()
                        .map_or(Some(index), |rollout| self.ground.roll(&self.tracks, &cut, index, rollout, recorder))
                    {
                        Some(landed) => self.enter(cut, landed, landed != index, order.descent, recorder),
                        None => self.set_aside(cut, Some(order.descent), now, recorder),
                    }
                }
            }
            if is_first {
                self.note_humped(&cut, now, recorder);
            } else if train.origin == Origin::Sidings {
                recorder.note_humped_for_destination(&cut, now);
            }
            humped += cut.wagons.count;
            portion.cursor.wagons += cut.wagons.count;
            if portion.cursor.wagons == whole.wagons.count {
                portion.cursor = Cursor { cut: portion.cursor.cut + 1, wagons: 0 };
            }
        }
        if humped == 0 {
            self.end_humping(order.descent, now, recorder);
            self.make_room(now, recorder);
            // With the hump alone, the room is free at once.
            portion.retry_at = if self.shared.mode.hump_alone() { now } else { self.next_call_for_room(now) };
        } else {
            let usual_min = self.shared.yard.keys.usual_humping_min(train.wagons);
            self.humping_ends = Some(now + ticks(usual_min * f64::from(humped) / f64::from(train.wagons)));
            recorder.wagon_log(|log| log.humping_starts(order.descent, self.next_humping));
            self.next_humping += 1;
        }
        let by_norm_min = train.humping_min * f64::from(humped) / f64::from(train.wagons);
        portion.humping =
            ticks(self.ground.end(&self.shared.yard, train.id, now, recorder).unwrap_or(by_norm_min)).max(1);
        if let Some(mut rollout) = rollout {
            rollout.settle(recorder);
            (portion.trimming, portion.clearing) = (ticks(rollout.trimming_min), ticks(rollout.clearing_min));
        }
        portion
    }

    /// A cut has gone over the hump for the first time.
    #[inline(always)]
    pub(super) fn note_humped(&mut self, cut: &Consignment, now: Tick, recorder: &mut Recorder) {
        let expected = &mut self.tracks.expected[cut.destination as usize];
        *expected = expected.saturating_sub(cut.wagons.count);
        recorder.note_humped(cut, now);
    }

    #[inline]
    fn find_place(&mut self, cut: &Consignment, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Place {
        let yard = &self.shared.yard;
        if !order.whole_park && yard.half_of(cut.destination) != order.descent {
            let is_real = yard.keys.rolling == Rolling::WholeRoute && self.shared.mode != Mode::Interval;
            return is_real
                .then(|| track_of_half(&self.tracks, cut, order.descent))
                .flatten()
                .map_or(Place::Pool, Place::Astray);
        }
        let placing = self.shared.rules.placing;
        let (own, wagon_m) = (placing.own_track(&self.tracks, cut), yard.mix.wagon_length_m(&cut.wagons));
        let taken = own.map_or(0, |own| placing.wagons_taken(&self.tracks, own, cut));
        let own = match own {
            Some(own) if taken > 0 => return Place::Track(own, taken),
            Some(own) if placing.overflows() => own,
            _ => return Place::Nowhere,
        };
        self.tracks[own].turned_away = !self.tracks.will_clear(own);
        if self.shared.mode.hump_alone() {
            self.clear_at_once(own, now, recorder);
            return Place::Track(own, self.tracks[own].wagons_that_fit(wagon_m).min(cut.wagons.count));
        }
        self.touched[order.descent].push(own);
        let tactics = self.shared.tactics;
        if tactics.always_waits || tactics.waits_when_full && order.receiving_park_is_full {
            return Place::Nowhere;
        }
        let found = overflow_track(&self.tracks, cut, now);
        for spare in
            self.tracks.overflow().iter().copied().take_while(|&spare| Some(spare) != found).collect::<Vec<_>>()
        {
            self.tracks[spare].turned_away = !self.tracks[spare].cuts().is_empty();
        }
        found.map_or(Place::Nowhere, |spare| Place::Track(spare, cut.wagons.count))
    }

    /// With the hump alone, a full track sends its train in the middle of a humping.
    fn clear_at_once(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        let services = self.tracks.services_of(index).iter();
        let together: Vec<usize> = services.flat_map(|&service| self.tracks.of_service(service)).copied().collect();
        for track in together {
            (0..2).for_each(|descent| self.tracks[track].stop_feeding(descent));
            self.tracks[track].count_in(now);
        }
        self.settle(index, now, recorder);
    }

    /// Enters a cut in the books of the track where it landed.
    #[inline(always)]
    pub(super) fn enter(
        &mut self,
        cut: Consignment,
        index: usize,
        strayed: bool,
        descent: usize,
        recorder: &mut Recorder,
    ) {
        // A vacant track takes whatever lands on it.
        let is_own = self.tracks.only_track(cut.destination) == Some(index);
        let strayed = (is_own || !self.tracks.claim(index, cut.destination)) && strayed;
        let (yard, is_overflow) = (&self.shared.yard, !is_own && self.tracks.services_of(index).is_empty());

        self.tracks[index].add(cut, yard.mix.wagon_length_m(&cut.wagons), strayed && !is_overflow);
        recorder.note_onto_sorting_track(cut.wagons.count);
        if is_overflow && !self.to_gather.contains(&index) {
            self.to_gather.push(index);
        }
        self.touch(index, descent);
    }

    /// The humping on a descent has sent a cut to a track.
    #[inline(always)]
    fn touch(&mut self, index: usize, descent: usize) {
        let was_touched = !self.tracks[index].feed_from(descent);
        // Pushing and truncating is faster than an `if` here: the processor cannot predict this condition.
        let touched = &mut self.touched[descent];
        touched.push(index);
        touched.truncate(touched.len() - usize::from(was_touched));
    }

    /// Keeps a cut until it is humped again: with `whole_route` on an overflow track that has room, and else in the pool of its half.
    /// `descent` is where its humping goes on; none for a cut that is picked out of a train.
    pub(super) fn set_aside(&mut self, cut: Consignment, descent: Option<usize>, now: Tick, recorder: &mut Recorder) {
        let yard = &self.shared.yard;
        if self.shared.mode == Mode::Interval {
            return;
        }
        let wagon_m = yard.mix.wagon_length_m(&cut.wagons);
        let spare =
            (yard.keys.rolling == Rolling::WholeRoute).then(|| overflow_track(&self.tracks, &cut, now)).flatten();
        let index = spare.unwrap_or(yard.keys.sorting_park.tracks + yard.half_of(cut.destination));
        self.tracks[index].add(cut, wagon_m, false);
        match descent {
            Some(descent) => self.touch(index, descent),
            None => self.tracks[index].count_in(now),
        }
        if spare.is_some() {
            self.ground.bring(index, f64::from(cut.wagons.count) * wagon_m);
            recorder.note_onto_sorting_track(cut.wagons.count);
            self.note_stock(index, now, recorder);
        }
        if !self.to_gather.contains(&index) {
            self.to_gather.push(index);
        }
    }

    /// The cuts that went down a descent now count as on their tracks.
    pub fn end_humping(&mut self, descent: usize, now: Tick, recorder: &mut Recorder) {
        self.humping_ends = None;
        recorder.wagon_log(|log| log.humping_ends(descent, now));
        for &track in &self.touched[descent] {
            self.tracks[track].stop_feeding(descent);
            self.tracks[track].count_in(now);
        }
        while let Some(track) = self.touched[descent].pop() {
            self.settle(track, now, recorder);
        }
    }

    /// Closes a track's windows: from the hump, or from the tail, which keeps it closed until a time.
    pub fn trim(
        &mut self,
        (index, free_m): (usize, f64),
        pulled_until: Option<Tick>,
        now: Tick,
        recorder: &mut Recorder,
    ) {
        self.tracks[index].closed_until = pulled_until.unwrap_or(self.tracks[index].closed_until);
        let activity = if pulled_until.is_some() { Activity::PulledDown } else { Activity::Trimmed };
        recorder.record(
            Entry::moment(Resource::SortingTrack, index, activity, TrainId::None, now)
                .value(self.ground.trim(index, free_m)),
        );
    }

    /// Gathers the trains that are to be humped again now.
    pub fn gather(&mut self, now: Tick) {
        let Shared { yard, seed, rules, .. } = &self.shared;
        for &index in &self.to_gather {
            let (count, mut draw) = (
                rules.rehumping.cuts_to_hump_again(&self.tracks, index, now),
                Draw { track: index, ..Draw::default() },
            );
            if count > 0 {
                let cuts = (0..count)
                    .filter_map(|_| Some(self.tracks[index].take(u32::MAX, &yard.mix, &mut draw)?.cut))
                    .collect();
                let id = TrainId::Again(self.trains_again);
                self.again.push(Arc::new(Train::new(yard, *seed, id, Origin::SortingTrack(index), cuts, now, true)));
                self.gathered.push(draw);
                self.trains_again += 1;
            }
        }
        self.to_gather.retain(|&index| !self.tracks[index].cuts().is_empty());
    }
}
