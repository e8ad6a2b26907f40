//! The sorting park's messages. [`Park`] does the work.

use std::sync::Arc;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::forming::TailJob;
use super::{AHEAD, Shared};
use crate::yard::clock::{self, DAY, Tick, Turn};
use crate::yard::dispatch::trimming::TrimmingWanted;
use crate::yard::dispatch::{forming, humping, trimming};
use crate::yard::keys::Dispatch;
use crate::yard::park::{Draw, HumpingOrder, Park, Pick, Portion};
use crate::yard::traffic::train::Train;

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
    /// To the tail: could a train be formed at once?
    pub may_form: UniRequestor<(), bool>,
    /// To the hump: wagons to hump again.
    pub gathered: Output<Arc<Train>>,
    /// To the hump, when it waits for room.
    pub room_freed: Output<()>,
}

pub struct SortingState {
    shared: Shared,
    park: Park,
    hump_waits: bool,
    /// The tail will say when it is free.
    tail_is_busy: bool,
    departures_done: usize,
}

impl SortingState {
    pub fn new(shared: &Shared) -> Self {
        Self {
            park: Park::new(shared),
            hump_waits: false,
            tail_is_busy: false,
            departures_done: 0,
            shared: shared.clone(),
        }
    }

    fn next_departure(&self) -> Option<(Tick, usize)> {
        let departures = &self.shared.yard.layout.departures;
        let day = self.departures_done.checked_div(departures.len()).filter(|_| !self.shared.mode.hump_alone())?;
        let (time_of_day, service) = departures[self.departures_done % departures.len()];
        Some((day as Tick * DAY + time_of_day, service))
    }
}

#[Model(type Env = SortingState)]
impl SortingPark {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, state: &mut SortingState) {
        self.depart_by_clock((), cx, state).await;
    }

    #[nexosim(schedulable)]
    async fn depart_by_clock(&mut self, _: (), cx: &Context<Self>, state: &mut SortingState) {
        let now = clock::now(cx);
        while let Some((at, service)) = state.next_departure() {
            if at > now {
                cx.schedule_event(clock::deadline(cx, at, Turn::SortingPark), schedulable!(Self::depart_by_clock), ())
                    .expect(AHEAD);
                break;
            }
            state.departures_done += 1;
            state.park.cut_off(service, now, &mut state.shared.recorder());
        }
        self.pass_on(now, state).await;
    }

    /// Request: roll a train's cuts, as far as there is room.
    pub async fn hump(&mut self, order: HumpingOrder, cx: &Context<Self>, state: &mut SortingState) -> Portion {
        let now = clock::now(cx);
        let portion = state.park.hump(&order, now, &mut state.shared.recorder());
        if portion.cursor == order.cursor {
            state.hump_waits |= portion.retry_at == clock::NEVER;
            self.pass_on(now, state).await;
        }
        portion
    }

    /// Request: the cuts now count as on their tracks. The reply is the hump locomotive's trimming.
    pub async fn humped(&mut self, humped: Humped, cx: &Context<Self>, state: &mut SortingState) -> Tick {
        let now = clock::now(cx);
        state.park.end_humping(humped.descent, now, &mut state.shared.recorder());
        self.pass_on(now, state).await;
        let (tracks, length) = trimming::plan(state.park.tracks(), state.park.ground(), &humped.trimming);
        let from_tail = length > 0 && state.shared.yard.keys.hump.trimming.pull_down;
        let pulled_until = if from_tail { self.pull_down.send(length).await } else { None };
        tracks.into_iter().for_each(|track| state.park.trim(track, pulled_until, now, &mut state.shared.recorder()));
        if pulled_until.is_some() { 0 } else { length }
    }

    /// Request: which of these trains should go first?
    pub async fn choose(
        &mut self,
        trains: Vec<Arc<Train>>,
        cx: &Context<Self>,
        state: &mut SortingState,
    ) -> Option<usize> {
        humping::choose(state.park.tracks(), &trains, clock::now(cx))
    }

    /// Input: a train has arrived.
    pub fn expect(&mut self, train: Arc<Train>, _: &Context<Self>, state: &mut SortingState) {
        state.park.expect(&train);
    }

    /// Input: a train has taken one of its service's paths.
    pub fn path_taken(&mut self, (service, path): (usize, Tick), _: &Context<Self>, state: &mut SortingState) {
        state.park.last_paths[service] = path;
    }

    /// Input: a train could be formed now.
    pub async fn tail_freed(&mut self, _: (), cx: &Context<Self>, state: &mut SortingState) {
        state.tail_is_busy = false;
        self.pass_on(clock::now(cx), state).await;
    }

    /// Input: a train has been drawn off its tracks.
    pub async fn formed(&mut self, draws: Vec<Draw>, cx: &Context<Self>, state: &mut SortingState) {
        let now = clock::now(cx);
        draws.iter().for_each(|draw| state.park.draw_off(draw, now, &mut state.shared.recorder()));
        if std::mem::take(&mut state.hump_waits) {
            self.room_freed.send(()).await;
        }
        self.pass_on(now, state).await;
    }

    async fn pass_on(&mut self, now: Tick, state: &mut SortingState) {
        loop {
            for train in state.park.due.drain(..) {
                self.due.send(TailJob::Form(train)).await;
            }
            let asks = state.shared.yard.keys.forming.dispatch == Dispatch::WhenReady && !state.tail_is_busy;
            let Some(choice) =
                asks.then(|| forming::choose(state.park.tracks(), now, state.park.humping_ends)).flatten()
            else {
                break;
            };
            state.tail_is_busy = !self.may_form.send(()).await;
            if state.tail_is_busy
                || !state.park.make_due(choice.service, &Pick::Tracks(choice.tracks), now, &mut state.shared.recorder())
            {
                break;
            }
        }
        state.park.gather(now);
        for train in state.park.again.drain(..) {
            self.gathered.send(train).await;
        }
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, state: &mut SortingState) {
        state.park.close(&mut state.shared.recorder());
    }
}
