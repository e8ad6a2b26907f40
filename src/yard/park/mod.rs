//! The sorting park. [`Tracks`] keeps the books and [`Ground`] the physics; [`Park`] carries out the dispatcher's
//! decisions on both, and nothing else changes them. Here wagons come in, and in `outbound` they leave.

mod descend;
mod ground;
mod outbound;
mod track;
mod tracks;

use std::sync::Arc;

pub use self::ground::Ground;
pub use self::track::Draw;
pub use self::tracks::{Pick, Tracks};
use super::clock::{MINUTE, NEVER, Tick, ticks};
use super::dispatch::{placing, rehumping};
use super::keys::Rolling;
use super::measure::recorder::Recorder;
use super::models::{Mode, Shared};
use super::norms::Load;
pub use super::traffic::outbound::Outbound;
use super::traffic::train::{Consignment, Origin, Train};
use super::{Activity, Entry, Resource, TrainId};
use crate::filling::OpeningStock;

/// How far a train has been humped: the cuts before `cut`, and `wagons` of that one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cursor {
    pub cut: usize,
    pub wagons: u32,
}

#[derive(Clone)]
pub struct HumpingOrder {
    pub train: Arc<Train>,
    pub cursor: Cursor,
    pub descent: usize,
    /// False in parallel humping, which reaches only the descent's half.
    pub whole_park: bool,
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

pub struct Park {
    shared: Shared,
    tracks: Tracks,
    ground: Ground,
    /// For each descent track, the tracks that the present humping has added to.
    touched: [Vec<usize>; 2],
    /// Overflow tracks and pools that hold wagons not yet gathered.
    to_gather: Vec<usize>,
    /// What the trains gathered to be humped again will take off their tracks.
    gathered: Vec<Draw>,
    trains_again: u64,
    /// When the humping that goes on should end.
    pub humping_ends: Option<Tick>,
    /// For each service, the latest of its paths that a train has taken.
    pub last_paths: Vec<Tick>,
    /// Trains for the tail, and for the hump, that have not yet been passed on.
    pub due: Vec<Outbound>,
    pub again: Vec<Arc<Train>>,
}

impl Park {
    pub fn new(shared: &Shared) -> Self {
        let mut park = Self {
            tracks: Tracks::new(&shared.yard, shared.seed, !shared.mode.hump_alone()),
            ground: Ground::new(&shared.yard),
            touched: Default::default(),
            to_gather: Vec::new(),
            gathered: Vec::new(),
            trains_again: 0,
            humping_ends: None,
            last_paths: vec![0; shared.yard.layout.services.len()],
            due: Vec::new(),
            again: Vec::new(),
            shared: shared.clone(),
        };
        if shared.mode != Mode::Traffic || shared.yard.keys.sorting_park.opening_stock == OpeningStock::Steady {
            park.open(&mut shared.recorder());
        }
        park
    }

    /// Sets the opening stock on its tracks. Trains with set times need none, since they leave within a day.
    fn open(&mut self, recorder: &mut Recorder) {
        let Shared { yard, seed, .. } = &self.shared;
        for (number, service) in yard.layout.services.iter().enumerate().filter(|(_, service)| !service.by_clock) {
            let (limit, least) =
                (*self.tracks.limit(number), self.tracks.is_dispatched(number).then_some(service.min_wagons));
            // A destination that is in several trains has one stock.
            let is_stocked = self.tracks.gathered(number).wagons > 0;
            let limit = Load { wagons: least.unwrap_or(limit.wagons), ..limit };
            for cut in yard.opening_stock(*seed, number, &limit).into_iter().filter(|_| !is_stocked) {
                let (wagons, wagon_m) = (cut.wagons.count, yard.mix.wagon_length_m(&cut.wagons));
                let own = self.tracks.of_destination(cut.destination).iter().copied();
                let own =
                    own.filter(|&index| self.tracks.of_service(number).contains(&index)).chain(self.tracks.vacant());
                let Some(index) = { own }.find(|&index| self.tracks[index].holds(wagons, wagon_m)) else { break };
                self.tracks.claim(index, cut.destination);
                self.tracks[index].add(cut, wagon_m, false);
                self.tracks[index].count_in(0);
                self.ground.stack(index, f64::from(wagons) * wagon_m);
                recorder.gauges.wagons_on_sorting_tracks += u64::from(wagons);
                recorder.wagons_at_opening += u64::from(wagons);
            }
            self.tracks.of_service(number).iter().for_each(|&index| self.note_stock(index, 0, recorder));
        }
    }

    pub fn tracks(&self) -> &Tracks {
        &self.tracks
    }

    pub fn ground(&self) -> &Ground {
        &self.ground
    }

    /// A train has arrived, and the dispatcher has its list.
    pub fn expect(&mut self, train: &Train) {
        train.cuts.iter().for_each(|cut| self.tracks.expected[cut.destination as usize] += cut.wagons.count);
    }

    /// Humps a train's cuts, as far as there is room. The whole of that is one event.
    pub fn hump(&mut self, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Portion {
        let (yard, train) = (self.shared.yard.clone(), &*order.train);
        let mut portion = Portion { cursor: order.cursor, humping: 0, trimming: 0, clearing: 0, retry_at: NEVER };
        if let Some(own) = self.gathered.iter().position(|draw| train.origin == Origin::SortingTrack(draw.track)) {
            let draw = self.gathered.swap_remove(own);
            self.draw_off(&draw, now, recorder);
        }
        if yard.keys.hump.trimming.pull_down {
            let closed_until =
                |cut| placing::own_track(&self.tracks, cut).map_or(0, |own| self.tracks[own].closed_until);
            if let Some(retry_at) =
                train.cuts[order.cursor.cut..].iter().map(closed_until).max().filter(|&open_at| open_at > now)
            {
                return Portion { retry_at, ..portion };
            }
        }
        let (mut rollout, mut humped) =
            (self.ground.begin(&self.shared, train, order.cursor.cut, !order.whole_park, now), 0);
        if rollout.is_none() && order.whole_park && order.cursor.wagons == 0 && recorder.wagons.is_none() {
            let (cuts, wagons) = self.hump_plainly(order, now, recorder);
            (portion.cursor.cut, humped) = (order.cursor.cut + cuts, wagons);
        }
        while let Some(whole) = train.cuts.get(portion.cursor.cut) {
            let mut cut = *whole;
            cut.wagons.count -= portion.cursor.wagons;
            let is_first = matches!(train.id, TrainId::Inbound(_));
            cut.humping = if is_first { recorder.next_humping() } else { cut.humping };
            match self.find_place(&cut, order, now, recorder) {
                Place::Nowhere => break,
                Place::Astray(index) => {
                    let landed = rollout
                        .as_mut()
                        .and_then(|rollout| self.ground.roll(&self.tracks, &cut, index, rollout, recorder));
                    match landed {
                        Some(landed) => self.enter(cut, landed, true, order.descent, recorder),
                        None => self.set_aside(cut, now, recorder),
                    }
                }
                Place::Pool => {
                    self.set_aside(cut, now, recorder);
                    self.ground.pass_unrolled(&yard, &cut);
                }
                Place::Track(_, 0) => continue,
                Place::Track(index, count) => {
                    cut.wagons.count = count;
                    match rollout
                        .as_mut()
                        .map_or(Some(index), |rollout| self.ground.roll(&self.tracks, &cut, index, rollout, recorder))
                    {
                        Some(landed) => self.enter(cut, landed, landed != index, order.descent, recorder),
                        None => self.set_aside(cut, now, recorder),
                    }
                }
            }
            if is_first {
                self.note_humped(&cut, now, recorder);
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
            portion.retry_at = if self.shared.mode.hump_alone() { now } else { NEVER };
        } else {
            self.humping_ends = Some(
                now + ticks(yard.keys.usual_humping_min(train.wagons) * f64::from(humped) / f64::from(train.wagons)),
            );
            recorder.wagon_log(|log| log.humping_starts(order.descent));
        }
        let by_norm_min = train.humping_min * f64::from(humped) / f64::from(train.wagons);
        portion.humping = ticks(self.ground.end(&yard, train.id, now, recorder).unwrap_or(by_norm_min)).max(1);
        if let Some(mut rollout) = rollout {
            rollout.settle(recorder);
            (portion.trimming, portion.clearing) = (ticks(rollout.trimming_min), ticks(rollout.clearing_min));
        }
        portion
    }

    /// With no physics, most cuts only join their one track. Returns how many do so in a row, and their wagons.
    fn hump_plainly(&mut self, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> (usize, u32) {
        let (mut cuts, mut wagons, is_first) = (0, 0, matches!(order.train.id, TrainId::Inbound(_)));
        for cut in order.train.cuts[order.cursor.cut..].iter().take_while(|_| is_first) {
            let (count, wagon_m) = (cut.wagons.count, self.shared.yard.mix.wagon_length_m(&cut.wagons));
            let Some(index) =
                self.tracks.only_track(cut.destination).filter(|&own| self.tracks[own].holds(count, wagon_m))
            else {
                break;
            };
            self.enter(*cut, index, false, order.descent, recorder);
            self.note_humped(cut, now, recorder);
            (cuts, wagons) = (cuts + 1, wagons + count);
        }
        (cuts, wagons)
    }

    /// A cut has gone over the hump for the first time.
    #[inline(always)]
    fn note_humped(&mut self, cut: &Consignment, now: Tick, recorder: &mut Recorder) {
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
                .then(|| placing::track_of_half(&self.tracks, cut, order.descent))
                .flatten()
                .map_or(Place::Pool, Place::Astray);
        }
        let (own, wagon_m) = (placing::own_track(&self.tracks, cut), yard.mix.wagon_length_m(&cut.wagons));
        let taken = own.map_or(0, |own| placing::wagons_taken(&self.tracks, own, cut));
        let own = match own {
            Some(own) if taken > 0 => return Place::Track(own, taken),
            Some(own) if !yard.is_flexible() => own,
            _ => return Place::Nowhere,
        };
        self.tracks[own].turned_away = !self.tracks.will_clear(own);
        if self.shared.mode.hump_alone() {
            self.settle(own, now, recorder);
            return Place::Track(own, self.tracks[own].wagons_that_fit(wagon_m).min(cut.wagons.count));
        }
        self.touched[order.descent].push(own);
        if self.shared.tactics.waits_when_full
            && recorder.gauges.trains_on_receiving_tracks >= yard.keys.receiving_park.tracks as u64
        {
            return Place::Nowhere;
        }
        let found = placing::overflow_track(&self.tracks, cut, now);
        for spare in
            self.tracks.overflow().iter().copied().take_while(|&spare| Some(spare) != found).collect::<Vec<_>>()
        {
            self.tracks[spare].turned_away = !self.tracks[spare].cuts().is_empty();
        }
        found.map_or(Place::Nowhere, |spare| Place::Track(spare, cut.wagons.count))
    }

    /// Enters a cut in the books of the track where it landed.
    #[inline(always)]
    fn enter(&mut self, cut: Consignment, index: usize, strayed: bool, descent: usize, recorder: &mut Recorder) {
        // A vacant track takes whatever lands on it.
        let is_own = self.tracks.only_track(cut.destination) == Some(index);
        let strayed = (is_own || !self.tracks.claim(index, cut.destination)) && strayed;
        let (yard, is_overflow) = (&self.shared.yard, !is_own && self.tracks.services_of(index).is_empty());
        let was_touched = self.tracks[index].is_receiving() & (yard.keys.hump.descent_tracks == 1);
        self.tracks[index].add(cut, yard.mix.wagon_length_m(&cut.wagons), strayed && !is_overflow);
        recorder.gauges.wagons_on_sorting_tracks += u64::from(cut.wagons.count);
        if is_overflow && !self.to_gather.contains(&index) {
            self.to_gather.push(index);
        }
        // No branch, since it goes either way by chance.
        let touched = &mut self.touched[descent];
        touched.push(index);
        touched.truncate(touched.len() - usize::from(was_touched));
    }

    /// Keeps a cut until it is humped again: with `whole_route` on an overflow track that has room, and else in the pool of its half.
    fn set_aside(&mut self, cut: Consignment, now: Tick, recorder: &mut Recorder) {
        let yard = &self.shared.yard;
        if self.shared.mode == Mode::Interval {
            return;
        }
        let wagon_m = yard.mix.wagon_length_m(&cut.wagons);
        let spare = (yard.keys.rolling == Rolling::WholeRoute)
            .then(|| placing::overflow_track(&self.tracks, &cut, now))
            .flatten();
        let index = spare.unwrap_or(yard.keys.sorting_park.tracks + yard.half_of(cut.destination));
        self.tracks[index].add(cut, wagon_m, false);
        self.tracks[index].count_in(now);
        if spare.is_some() {
            self.ground.bring(index, f64::from(cut.wagons.count) * wagon_m);
            recorder.gauges.wagons_on_sorting_tracks += u64::from(cut.wagons.count);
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
        let Shared { yard, seed, .. } = &self.shared;
        for &index in &self.to_gather {
            let (count, mut draw) =
                (rehumping::cuts_to_hump_again(&self.tracks, index, now), Draw { track: index, ..Draw::default() });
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

    fn note_stock(&self, index: usize, now: Tick, recorder: &mut Recorder) {
        if recorder.wants_detail() {
            recorder.record(
                Entry::moment(Resource::SortingTrack, index, Activity::Stock, TrainId::None, now)
                    .wagons(self.tracks[index].wagons()),
            );
        }
    }

    /// The run closes. The tail counts the wagons that are due, and the hump those gathered for it.
    pub fn close(&self, recorder: &mut Recorder) {
        for (index, track) in self.tracks.iter().enumerate() {
            for placed in track.cuts() {
                let until = self.shared.end + MINUTE;
                recorder.note_left(&placed.cut, (!self.tracks.is_pool(index)).then_some(index), until);
                if !self.tracks.services_of(index).is_empty() && !placed.misrouted && placed.since != NEVER {
                    recorder.note_accumulated(&placed.cut, index, placed.since..until);
                }
            }
        }
    }
}
