//! The sorting park. [`Tracks`] keeps the books and [`Ground`] the physics; this file carries out the dispatcher's
//! decisions on both, and is the only one that changes them.

mod descend;
mod ground;
mod track;
mod tracks;

use std::sync::Arc;

pub use self::ground::Ground;
pub use self::track::Draw;
pub use self::tracks::Tracks;
use super::clock::{MINUTE, NEVER, Tick, ticks};
use super::dispatch::{placing, rehumping};
use super::measure::recorder::Recorder;
use super::models::{Mode, Shared};
use super::traffic::train::{Consignment, Origin, Source, Train};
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

/// The wagons of an outbound train that came in one inbound train.
#[derive(Clone, Copy)]
pub struct Part {
    pub source: Source,
    pub wagons: u32,
}

/// A train that is due.
#[derive(Clone)]
pub struct Outbound {
    /// What comes off each track, misrouted wagons included.
    pub draws: Vec<Draw>,
    pub wagons: u32,
    pub misrouted_cuts: u32,
    pub parts: Vec<Part>,
}

enum Place {
    Track(usize, u32),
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
            for cut in yard.opening_stock(*seed, number, self.tracks.limit(number)) {
                let (wagons, wagon_m) = (cut.wagons.count, yard.mix.wagon_length_m(&cut.wagons));
                let Some(&index) = service.tracks.iter().find(|&&index| self.tracks[index].holds(wagons, wagon_m))
                else {
                    break;
                };
                self.tracks[index].add(cut, wagon_m, false);
                self.tracks[index].count_in(0);
                self.ground.stack(index, f64::from(wagons) * wagon_m);
                recorder.gauges.wagons_on_sorting_tracks += u64::from(wagons);
                recorder.wagons_at_opening += u64::from(wagons);
            }
            service.tracks.iter().for_each(|&index| self.note_stock(index, 0, recorder));
        }
    }

    pub fn tracks(&self) -> &Tracks {
        &self.tracks
    }

    pub fn ground(&self) -> &Ground {
        &self.ground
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
            let closed_until = |cut| self.tracks[placing::own_track(&self.tracks, cut)].closed_until;
            if let Some(retry_at) =
                train.cuts[order.cursor.cut..].iter().map(closed_until).max().filter(|&open_at| open_at > now)
            {
                return Portion { retry_at, ..portion };
            }
        }
        let (mut rollout, mut humped) = (self.ground.begin(&self.shared, train, order.cursor.cut, now), 0);
        while let Some(whole) = train.cuts.get(portion.cursor.cut) {
            let mut cut = *whole;
            cut.wagons.count -= portion.cursor.wagons;
            match self.find_place(&cut, order, now, recorder) {
                Place::Nowhere => break,
                Place::Pool => {
                    self.pool(cut, now);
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
                        None => self.pool(cut, now),
                    }
                }
            }
            humped += cut.wagons.count;
            portion.cursor.wagons += cut.wagons.count;
            if portion.cursor.wagons == whole.wagons.count {
                portion.cursor = Cursor { cut: portion.cursor.cut + 1, wagons: 0 };
            }
        }
        if humped == 0 {
            self.end_humping(order.descent, now, recorder);
        }
        let by_norm_min = train.humping_min * f64::from(humped) / f64::from(train.wagons);
        portion.humping = ticks(self.ground.end(&yard, train.id, now, recorder).unwrap_or(by_norm_min)).max(1);
        if let Some(rollout) = rollout {
            (portion.trimming, portion.clearing) = (ticks(rollout.trimming_min), ticks(rollout.clearing_min));
        }
        portion
    }

    #[inline]
    fn find_place(&mut self, cut: &Consignment, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Place {
        let yard = &self.shared.yard;
        if !order.whole_park && yard.half_of(cut.destination) != order.descent {
            return Place::Pool;
        }
        let (own, wagon_m) = (placing::own_track(&self.tracks, cut), yard.mix.wagon_length_m(&cut.wagons));
        let taken = placing::wagons_taken(&self.tracks, own, cut);
        if taken > 0 {
            return Place::Track(own, taken);
        }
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
    #[inline]
    fn enter(&mut self, cut: Consignment, index: usize, strayed: bool, descent: usize, recorder: &mut Recorder) {
        let (yard, is_overflow) = (&self.shared.yard, self.tracks.services_of(index).is_empty());
        let touched = self.tracks[index].cuts().back().is_some_and(|last| last.since == NEVER)
            && yard.keys.hump.descent_tracks == 1;
        self.tracks[index].add(cut, yard.mix.wagon_length_m(&cut.wagons), strayed && !is_overflow);
        recorder.gauges.wagons_on_sorting_tracks += u64::from(cut.wagons.count);
        if is_overflow && !self.to_gather.contains(&index) {
            self.to_gather.push(index);
        }
        if !touched {
            self.touched[descent].push(index);
        }
    }

    /// Puts a cut in the pool of its half.
    fn pool(&mut self, cut: Consignment, now: Tick) {
        let yard = &self.shared.yard;
        if self.shared.mode == Mode::Interval {
            return;
        }
        let pool = yard.keys.sorting_park.tracks + yard.half_of(cut.destination);
        self.tracks[pool].add(cut, yard.mix.wagon_length_m(&cut.wagons), false);
        self.tracks[pool].count_in(now);
        if !self.to_gather.contains(&pool) {
            self.to_gather.push(pool);
        }
    }

    /// The cuts that went down a descent now count as on their tracks.
    pub fn end_humping(&mut self, descent: usize, now: Tick, recorder: &mut Recorder) {
        while let Some(track) = self.touched[descent].pop() {
            self.settle(track, now, recorder);
        }
    }

    /// Counts a track's new wagons in, and makes due every train that they complete.
    fn settle(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        self.tracks[index].count_in(now);
        self.note_stock(index, now, recorder);
        let Some(&service) = self.tracks.services_of(index).first() else { return };
        self.shared.yard.layout.services[service].tracks.iter().for_each(|&track| self.tracks[track].count_in(now));
        while self.tracks.is_full(service) && self.make_due(service, now, recorder) {}
        // A track that is full before its train is complete sends what it has, or it would stay full for ever.
        if std::mem::take(&mut self.tracks[index].turned_away) && !self.tracks[index].has_train_due() {
            self.make_due(service, now, recorder);
        }
    }

    /// Makes a service's oldest wagons due, if it has any.
    pub fn make_due(&mut self, service: usize, now: Tick, recorder: &mut Recorder) -> bool {
        let (mut parts, mut strays) = (Vec::<Part>::with_capacity(32), Vec::new());
        let draws = self.tracks.take_train(service, |track, placed| {
            let (cut, wagons) = (placed.cut, placed.cut.wagons.count);
            if placed.misrouted {
                return strays.push(cut);
            }
            recorder.record(cut.source.entry(
                Resource::SortingTrack,
                track,
                Activity::Accumulating,
                placed.since..now,
                wagons,
            ));
            match parts.last_mut() {
                Some(part) if part.source == cut.source => part.wagons += wagons,
                _ => parts.push(Part { source: cut.source, wagons }),
            }
        });
        if draws.is_empty() {
            return false;
        }
        strays.iter().for_each(|&cut| self.pool(cut, now));
        if self.shared.mode.hump_alone() {
            draws.iter().for_each(|draw| self.draw_off(draw, now, recorder));
        } else {
            let wagons = parts.iter().map(|part| part.wagons).sum();
            self.due.push(Outbound { draws, wagons, misrouted_cuts: strays.len() as u32, parts });
        }
        true
    }

    /// Frees the room of wagons that have been drawn off a track.
    pub fn draw_off(&mut self, draw: &Draw, now: Tick, recorder: &mut Recorder) {
        self.tracks[draw.track].draw_off(draw);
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
        recorder.gauges.wagons_on_sorting_tracks -= u64::from(draw.wagons);
        self.note_stock(draw.track, now, recorder);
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
                let (wagons, source, until) = (placed.cut.wagons.count, placed.cut.source, self.shared.end + MINUTE);
                recorder.note_left(source, wagons, until);
                if !self.tracks.services_of(index).is_empty() && !placed.misrouted && placed.since != NEVER {
                    recorder.record(source.entry(
                        Resource::SortingTrack,
                        index,
                        Activity::Accumulating,
                        placed.since..until,
                        wagons,
                    ));
                }
            }
        }
    }
}
