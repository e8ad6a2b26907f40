//! Where each cut of a train goes, and how it comes to rest there. A whole train is one event.

use std::sync::Arc;

use super::Mode;
use super::sorting::ParkState;
use crate::filling::Luck;
use crate::rolling::control::Errors;
use crate::rolling::{Air, Cut, Weather};
use crate::stats::{Purpose, Stream};
use crate::yard::clock::{DAY, NEVER, Tick, ticks};
use crate::yard::keys::Rolling;
use crate::yard::recorder::Recorder;
use crate::yard::train::{Consignment, Origin, Train};
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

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
    Pool,
    Nowhere,
}

/// The weather and the streams of a train that is rolled with physics, and the time that rolling adds.
struct Physics {
    train: TrainId,
    now: Tick,
    weather: Weather,
    air: Air,
    park_stream: Stream,
    descent_stream: Stream,
    trimming_min: f64,
    clearing_min: f64,
}

impl ParkState {
    /// Of a destination's tracks, the one with most wagons gathered among those that have room.
    #[inline]
    pub(super) fn own_track(&self, cut: &Consignment) -> usize {
        let yard = &self.shared.yard;
        match yard.destinations[cut.destination as usize].tracks.as_slice() {
            [only] => *only,
            tracks => {
                let rank = |&&index: &&usize| {
                    let track = &self.tracks[index];
                    let fit = track.wagons_that_fit(yard.mix.wagon_length_m(&cut.wagons));
                    (
                        fit >= cut.wagons.count || (fit > 0 && !track.will_clear()),
                        track.gathered.wagons,
                        std::cmp::Reverse(index),
                    )
                };
                tracks.iter().max_by_key(rank).copied().unwrap_or_default()
            }
        }
    }

    #[inline]
    fn find_place(&mut self, cut: &Consignment, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Place {
        let yard = &self.shared.yard;
        if !order.whole_park && yard.half_of(cut.destination) != order.descent {
            return Place::Pool;
        }
        let (own, wagon_m, count) = (self.own_track(cut), yard.mix.wagon_length_m(&cut.wagons), cut.wagons.count);
        if f64::from(count) * wagon_m <= self.tracks[own].ground.room_m() {
            return Place::Track(own, count);
        }
        let fit = self.tracks[own].wagons_that_fit(wagon_m).min(count);
        if fit > 0 && !self.tracks[own].will_clear() {
            // The cut is divided, since the track's train needs some of these wagons before it can leave.
            return Place::Track(own, fit);
        }
        self.tracks[own].turned_away = !self.tracks[own].will_clear();
        if self.shared.mode.hump_alone() {
            self.settle(own, now, recorder);
            return Place::Track(own, self.tracks[own].wagons_that_fit(wagon_m).min(count));
        }
        self.touched[order.descent].push(own);
        for &spare in &self.overflow {
            if self.tracks[spare].wagons_that_fit(wagon_m) >= count && self.tracks[spare].closed_until <= now {
                if !self.to_gather.contains(&spare) {
                    self.to_gather.push(spare);
                }
                return Place::Track(spare, count);
            }
            self.tracks[spare].turned_away = !self.tracks[spare].cuts.is_empty();
        }
        Place::Nowhere
    }

    pub(super) fn hump(&mut self, order: &HumpingOrder, now: Tick, recorder: &mut Recorder) -> Portion {
        let (yard, train) = (self.shared.yard.clone(), &*order.train);
        let mut portion = Portion { cursor: order.cursor, humping: 0, trimming: 0, clearing: 0, retry_at: NEVER };
        if let Origin::SortingTrack(track) = train.origin
            && let Some(formed) = self.gathered[track].take()
        {
            self.draw_off(formed, now, recorder);
        }
        if yard.keys.hump.trimming.pull_down {
            let open_at =
                train.cuts[order.cursor.cut..].iter().map(|cut| self.tracks[self.own_track(cut)].closed_until).max();
            if let Some(retry_at) = open_at.filter(|&open_at| open_at > now) {
                return Portion { retry_at, ..portion };
            }
        }
        let mut physics = yard.keys.has_physics().then(|| self.begin_physics(order, now));
        let mut humped = 0;
        while let Some(whole) = train.cuts.get(portion.cursor.cut) {
            let mut cut = *whole;
            cut.wagons.count -= portion.cursor.wagons;
            match self.find_place(&cut, order, now, recorder) {
                Place::Nowhere => break,
                Place::Pool => {
                    self.pool(cut, now);
                    self.descending.pass_unrolled(&yard, &cut);
                }
                Place::Track(_, 0) => continue,
                Place::Track(index, count) => {
                    cut.wagons.count = count;
                    let landed = match &mut physics {
                        Some(physics) => self.roll(&yard, &cut, index, physics, recorder),
                        None => {
                            self.tracks[index].ground.stack(f64::from(count) * yard.mix.wagon_length_m(&cut.wagons));
                            Some(index)
                        }
                    };
                    self.enter(cut, landed, index, order.descent, now, recorder);
                }
            }
            humped += cut.wagons.count;
            portion.cursor.wagons += cut.wagons.count;
            if portion.cursor.wagons == whole.wagons.count {
                portion.cursor = Cursor { cut: portion.cursor.cut + 1, wagons: 0 };
            }
        }
        if humped == 0 {
            self.hump_waits = true;
            while let Some(track) = self.touched[order.descent].pop() {
                self.settle(track, now, recorder);
            }
        }
        let humping_min = if yard.keys.rolling == Rolling::WholeRoute {
            self.descending.end_train(train.id, now, recorder)
        } else {
            train.humping_min * f64::from(humped) / f64::from(train.wagons)
        };
        portion.humping = ticks(humping_min).max(1);
        if let Some(physics) = physics {
            (portion.trimming, portion.clearing) = (ticks(physics.trimming_min), ticks(physics.clearing_min));
        }
        portion
    }

    /// Enters a cut in the books of the track where it landed; none if it was misrouted to a full one.
    #[inline]
    fn enter(
        &mut self,
        cut: Consignment,
        landed: Option<usize>,
        meant: usize,
        descent: usize,
        now: Tick,
        recorder: &mut Recorder,
    ) {
        let Some(index) = landed else { return self.pool(cut, now) };
        let misrouted = index != meant && self.overflow.binary_search(&index).is_err();
        if index != meant && !misrouted && !self.to_gather.contains(&index) {
            self.to_gather.push(index);
        }
        let touched = self.tracks[index].cuts.back().is_some_and(|last| last.since == NEVER)
            && self.shared.yard.keys.hump.descent_tracks == 1;
        self.tracks[index].add(cut, self.shared.yard.mix.wagon_length_m(&cut.wagons), misrouted);
        recorder.gauges.wagons_on_sorting_tracks += u64::from(cut.wagons.count);
        if self.shared.mode.hump_alone() {
            self.settle(index, now, recorder);
        } else if !touched {
            self.touched[descent].push(index);
        }
    }

    /// How far through the climate's months the run is. A run shorter than a year passes through all of them.
    fn season(&self, train: TrainId, now: Tick) -> f64 {
        let run = &self.shared.yard.keys.run;
        match train {
            TrainId::Inbound(number) if self.shared.mode != Mode::Traffic => {
                number as f64 / f64::from(run.saturated_trains)
            }
            _ => (now as f64 / DAY as f64 - run.warm_up_days) / run.days * (run.days / 365.0).round().max(1.0),
        }
    }

    fn begin_physics(&mut self, order: &HumpingOrder, now: Tick) -> Physics {
        let (yard, seed, train) = (&self.shared.yard, self.shared.seed, &order.train);
        let weather =
            yard.sky.draw(self.season(train.id, now), &mut seed.stream(Purpose::Weather, train.id.stream_item()));
        // A train that had to wait goes on with fresh errors, not with its first cuts' again.
        let item = train.id.stream_item() ^ (order.cursor.cut as u64) << 40;
        if yard.keys.rolling == Rolling::WholeRoute {
            self.descending.begin_train(yard, train, &weather);
        }
        Physics {
            train: train.id,
            now,
            weather,
            air: weather.air(),
            park_stream: seed.stream(Purpose::ParkControl, item),
            descent_stream: seed.stream(Purpose::DescentControl, item),
            trimming_min: 0.0,
            clearing_min: 0.0,
        }
    }

    fn make_way(
        &mut self,
        yard: &Yard,
        index: usize,
        cut: &Cut,
        physics: &mut Physics,
        recorder: &mut Recorder,
    ) -> bool {
        let ground = &mut self.tracks[index].ground;
        let blocked = ground.free_m() < cut.length_m && ground.windows_m() > 0.0;
        if blocked {
            let closed_m = ground.close_up();
            physics.trimming_min += yard.keys.hump.trimming.track_min(closed_m);
            recorder.record(
                Entry::moment(Resource::SortingTrack, index, Activity::Trimmed, physics.train, physics.now)
                    .value(closed_m),
            );
        }
        blocked
    }

    /// Rolls a cut towards a track. Returns the track where it landed.
    fn roll(
        &mut self,
        yard: &Yard,
        consigned: &Consignment,
        mut index: usize,
        physics: &mut Physics,
        recorder: &mut Recorder,
    ) -> Option<usize> {
        let (design, luck) = (&yard.track, Luck::draw(&mut physics.park_stream));
        let cut = yard.mix.cut(&consigned.wagons, physics.weather.temperature_c, design.keys.integrator);
        if self.make_way(yard, index, &cut, physics, recorder) {
            self.descending.pause();
        }
        if consigned.no_hump {
            self.descending.pass_unrolled(yard, consigned);
            self.tracks[index].ground.set(&cut);
            return Some(index);
        }
        let (train, now, air, wagons) = (physics.train, physics.now, physics.air, cut.wagons);
        let entry = |index, activity| Entry::moment(Resource::SortingTrack, index, activity, train, now).wagons(wagons);
        let wanted_m_s = |index: usize| design.wanted_speed_m_s(&cut, &air, &luck, self.tracks[index].ground.free_m());
        let (exit_m_s, braking_j) = if yard.keys.rolling == Rolling::WholeRoute {
            let errors = Errors::draw(&yard.keys.hump.control, &mut physics.descent_stream);
            let down = self.descending.roll(yard, &cut, index, errors, wanted_m_s);
            let events = [
                (down.track != index, Activity::Misrouted),
                (down.caught_up, Activity::CatchUp),
                (down.speed_m_s <= 0.0, Activity::Stall),
                (down.excess_entry, Activity::ExcessEntry),
            ];
            events
                .into_iter()
                .filter(|event| event.0)
                .for_each(|(_, activity)| recorder.record(entry(down.track, activity)));
            physics.clearing_min += if down.speed_m_s <= 0.0 { yard.keys.hump.clearing_min } else { 0.0 };
            index = down.track;
            if self.tracks[index].ground.room_m() < cut.length_m - 1e-6 {
                return None;
            }
            if self.make_way(yard, index, &cut, physics, recorder) {
                self.descending.pause();
            }
            // The park retarder can only slow the cut, and only by what its power allows.
            let height_m = cut.energy_height_m(down.speed_m_s);
            let taken_m = (height_m - cut.energy_height_m(design.exit_speed_m_s(down.wanted_m_s, &luck)))
                .clamp(0.0, down.park_power_m);
            (cut.speed_m_s(height_m - taken_m), cut.work_j(down.braking_m + taken_m))
        } else {
            (design.exit_speed_m_s(wanted_m_s(index), &luck), 0.0)
        };
        let ground = &mut self.tracks[index].ground;
        let outcome = ground.receive(design, cut, &air, &luck, exit_m_s);
        let activity = if outcome.coupling_m_s.is_some() { Activity::Coupling } else { Activity::Window };
        recorder.record(Entry {
            fill_share: ground.fill_share(),
            ..entry(index, activity).value(outcome.coupling_m_s.unwrap_or(0.0))
        });
        for (activity, work_j) in [
            (Activity::BrakingWork, braking_j + outcome.braking_j),
            (Activity::BoostWork, outcome.boost_j + self.descending.take_boost_j()),
        ] {
            if work_j > 0.0 {
                recorder.record(entry(index, activity).value(work_j));
            }
        }
        Some(index)
    }
}
