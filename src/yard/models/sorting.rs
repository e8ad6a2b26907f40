//! The sorting park: its messages, and the accumulation of trains on its tracks.

use std::sync::Arc;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::forming::{Formed, TailJob};
use super::ledger::{Outbound, SortingTrack};
use super::placing::{HumpingOrder, Portion};
use super::trimming::TrimmingWanted;
use super::{AHEAD, Shared};
use crate::locks::lock;
use crate::stats::{Purpose, Stream};
use crate::yard::clock::{self, DAY, MINUTE, NEVER, Tick, Turn};
use crate::yard::descend::Descending;
use crate::yard::recorder::Recorder;
use crate::yard::train::Train;
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Clone)]
pub struct Humped {
    pub descent: usize,
    pub trimming: TrimmingWanted,
}

#[derive(Serialize, Deserialize)]
pub struct SortingPark {
    /// To the tail: a train is due.
    pub due: Output<TailJob>,
    /// To the tail: can a locomotive pull down now?
    pub pull_down: UniRequestor<Tick, Option<Tick>>,
    /// To the hump: wagons to hump again.
    pub gathered: Output<Arc<Train>>,
    /// To the hump, when it waits for room.
    pub room_freed: Output<()>,
}

pub struct ParkState {
    pub shared: Shared,
    /// The sorting tracks, then a pool for each half of the park. Pools hold misrouted wagons and
    /// those for the other half; they have no physics and no limit.
    pub(super) tracks: Vec<SortingTrack>,
    pub(super) overflow: Vec<usize>,
    /// For each descent track, the tracks that the present humping has added to.
    pub(super) touched: [Vec<usize>; 2],
    /// Overflow tracks and pools that hold wagons not yet gathered.
    pub(super) to_gather: Vec<usize>,
    /// What each overflow track's gathered train will take off it.
    pub(super) gathered: Vec<Option<Formed>>,
    pub(super) descending: Descending,
    pub(super) hump_waits: bool,
    due: Vec<Outbound>,
    pub(super) again: Vec<Arc<Train>>,
    limits: Vec<Stream>,
    pub(super) trains_again: u64,
    departures_done: usize,
    /// Scratch: a length for each track, and the tracks for which it is not zero.
    pub(super) needed_m: Vec<f64>,
    pub(super) listed: Vec<usize>,
}

impl ParkState {
    pub fn new(shared: &Shared) -> Self {
        let (yard, park) = (&shared.yard, &shared.yard.keys.sorting_park);
        let mut limits: Vec<Stream> =
            (0..park.tracks as u64 + 2).map(|track| shared.seed.stream(Purpose::OutboundLength, track)).collect();
        let track = |(index, stream)| SortingTrack::new(index, park.length_m, yard.keys.forming.draw_limit(stream));
        let mut tracks: Vec<_> = limits.iter_mut().enumerate().map(track).collect();
        yard.departures.iter().for_each(|&(_, track)| tracks[track].by_clock = !shared.mode.hump_alone());
        let used = yard.tracks_in_use();
        Self {
            overflow: (0..park.tracks).filter(|&track| !used[track]).collect(),
            touched: Default::default(),
            to_gather: Vec::new(),
            gathered: vec![None; tracks.len()],
            descending: Descending::default(),
            hump_waits: false,
            due: Vec::new(),
            again: Vec::new(),
            trains_again: 0,
            departures_done: 0,
            needed_m: vec![0.0; tracks.len()],
            listed: Vec::new(),
            shared: shared.clone(),
            tracks,
            limits,
        }
    }

    fn send_train(&mut self, index: usize, now: Tick, recorder: &mut Recorder) -> bool {
        let (track, mut strays) = (&mut self.tracks[index], Vec::new());
        let Some(train) = track.make_due(&self.shared.yard.mix, now, &mut strays, recorder) else { return false };
        track.turned_away = false;
        track.limit = self.shared.yard.keys.forming.draw_limit(&mut self.limits[index]);
        strays.into_iter().for_each(|cut| self.pool(cut, now));
        if self.shared.mode.hump_alone() {
            self.draw_off(train.formed, now, recorder)
        } else {
            self.due.push(train)
        }
        true
    }

    /// Counts a track's new wagons in, and makes due every train that it now holds.
    pub(super) fn settle(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        self.tracks[index].count_in(now);
        self.tracks[index].note_stock(now, recorder);
        if self.overflow.binary_search(&index).is_ok() {
            return;
        }
        let full = |track: &SortingTrack| !track.by_clock && track.gathered.reaches(&track.limit);
        while full(&self.tracks[index]) && self.send_train(index, now, recorder) {}
        // A track that is full before its train is complete sends what it has, or it would stay full for ever.
        if std::mem::take(&mut self.tracks[index].turned_away) && self.tracks[index].trains_due == 0 {
            self.send_train(index, now, recorder);
        }
    }

    pub(super) fn draw_off(&mut self, formed: Formed, now: Tick, recorder: &mut Recorder) {
        let track = &mut self.tracks[formed.track];
        track.trains_due -= 1;
        track.wagons -= formed.wagons;
        if formed.track < self.shared.yard.keys.sorting_park.tracks {
            let closed_m = track.ground.take_away(formed.length_m);
            if closed_m > 0.0 {
                recorder.record(
                    Entry::moment(Resource::SortingTrack, formed.track, Activity::PulledDown, TrainId::None, now)
                        .value(closed_m),
                );
            }
            recorder.gauges.wagons_on_sorting_tracks -= u64::from(formed.wagons);
            track.note_stock(now, recorder);
        }
    }

    fn completes_a_train(&mut self, train: &Train) -> bool {
        let yard = self.shared.yard.clone();
        let completes = |own: usize| {
            let mut load = self.tracks[own].gathered;
            let coming = train.cuts.iter().filter(|cut| self.own_track(cut) == own);
            coming.for_each(|cut| {
                load.add(cut.wagons.count as i32, yard.mix.wagon_length_m(&cut.wagons), cut.wagons.wagon_mass_t)
            });
            load.reaches(&self.tracks[own].limit)
        };
        train.cuts.iter().any(|cut| completes(self.own_track(cut)))
    }

    fn next_departure(&self) -> Option<(Tick, usize)> {
        let departures = &self.shared.yard.departures;
        let day = self.departures_done.checked_div(departures.len()).filter(|_| !self.shared.mode.hump_alone())?;
        let (time_of_day, track) = departures[self.departures_done % departures.len()];
        Some((day as Tick * DAY + time_of_day, track))
    }

    fn with_recorder<R>(&mut self, work: impl FnOnce(&mut Self, &mut Recorder) -> R) -> R {
        let recorder = self.shared.recorder.clone();
        work(self, &mut lock(&recorder))
    }
}

#[Model(type Env = ParkState)]
impl SortingPark {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, park: &mut ParkState) {
        self.depart_by_clock((), cx, park).await;
    }

    #[nexosim(schedulable)]
    async fn depart_by_clock(&mut self, _: (), cx: &Context<Self>, park: &mut ParkState) {
        let now = clock::now(cx);
        while let Some((at, track)) = park.next_departure() {
            if at > now {
                cx.schedule_event(clock::deadline(cx, at, Turn::SortingPark), schedulable!(Self::depart_by_clock), ())
                    .expect(AHEAD);
                break;
            }
            park.departures_done += 1;
            park.with_recorder(|park, recorder| park.send_train(track, now, recorder));
        }
        self.pass_on(now, park).await;
    }

    /// Request: roll a train's cuts, as far as there is room.
    pub async fn hump(&mut self, order: HumpingOrder, cx: &Context<Self>, park: &mut ParkState) -> Portion {
        let now = clock::now(cx);
        let portion = park.with_recorder(|park, recorder| park.hump(&order, now, recorder));
        if portion.cursor == order.cursor {
            self.pass_on(now, park).await;
        }
        portion
    }

    /// Request: the cuts now count as on their tracks. The reply is the hump locomotive's trimming.
    pub async fn humped(&mut self, humped: Humped, cx: &Context<Self>, park: &mut ParkState) -> Tick {
        let now = clock::now(cx);
        park.with_recorder(|park, recorder| {
            while let Some(track) = park.touched[humped.descent].pop() {
                park.settle(track, now, recorder);
            }
        });
        self.pass_on(now, park).await;
        let length = park.plan_trimming(&humped.trimming);
        let from_tail = length > 0 && park.shared.yard.keys.hump.trimming.pull_down;
        let pulled_until = if from_tail { self.pull_down.send(length).await } else { None };
        for &index in &park.listed {
            let track = &mut park.tracks[index];
            track.closed_until = pulled_until.unwrap_or(track.closed_until);
            let activity = if pulled_until.is_some() { Activity::PulledDown } else { Activity::Trimmed };
            park.shared.recorder().record(
                Entry::moment(Resource::SortingTrack, index, activity, TrainId::None, now)
                    .value(track.ground.close_up()),
            );
        }
        if pulled_until.is_some() { 0 } else { length }
    }

    /// Request: the first of these trains that completes an outbound train.
    pub async fn choose(&mut self, trains: Vec<Arc<Train>>, _: &Context<Self>, park: &mut ParkState) -> Option<usize> {
        trains.iter().position(|train| park.completes_a_train(train))
    }

    /// Input: a train has been drawn off its track.
    pub async fn formed(&mut self, formed: Formed, cx: &Context<Self>, park: &mut ParkState) {
        let now = clock::now(cx);
        park.with_recorder(|park, recorder| park.draw_off(formed, now, recorder));
        if std::mem::take(&mut park.hump_waits) {
            self.room_freed.send(()).await;
        }
        self.pass_on(now, park).await;
    }

    async fn pass_on(&mut self, now: Tick, park: &mut ParkState) {
        for train in park.due.drain(..) {
            self.due.send(TailJob::Form(train)).await;
        }
        park.gather(now);
        for train in park.again.drain(..) {
            self.gathered.send(train).await;
        }
    }

    /// Input: the run closes. The tail counts the wagons that are due, and the hump those gathered for it.
    pub fn close(&mut self, _: (), _: &Context<Self>, park: &mut ParkState) {
        let (mut recorder, used) = (park.shared.recorder(), park.shared.yard.tracks_in_use());
        for (track, placed) in
            park.tracks.iter().flat_map(|track| track.cuts.iter().map(|placed| (track.index, placed)))
        {
            let (wagons, train) = (placed.cut.wagons.count, TrainId::Inbound(placed.cut.inbound));
            recorder.wagons_left += u64::from(wagons);
            if used.get(track) == Some(&true) && !placed.misrouted && placed.since != NEVER {
                recorder.record(
                    Entry::span(
                        Resource::SortingTrack,
                        track,
                        Activity::Accumulating,
                        train,
                        placed.since,
                        park.shared.end + MINUTE,
                    )
                    .wagons(wagons),
                );
            }
        }
    }
}
