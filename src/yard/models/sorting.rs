//! The sorting park's messages. [`Park`] does the work.

use std::sync::Arc;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::departure::PathTaken;
use super::forming::TailJob;
use super::turns::{AHEAD, Alarm, Turn, deadline, present};

use crate::yard::domain::clock::{DAY, Tick};
use crate::yard::domain::{Draw, Mode, Train};
use crate::yard::park::dispatching::Reason;
use crate::yard::park::inbound::{HumpingOrder, Portion};
use crate::yard::park::state::Park;
use crate::yard::park::trimming::TrimmingWanted;
use crate::yard::rules::forming::outlook::ShortTrain;
use crate::yard::shared::Shared;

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
    /// To the tail: is a locomotive idle, and from when is this short train worth forming?
    pub may_form: UniRequestor<ShortTrain, Option<Tick>>,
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
    /// When the dispatcher is to look again.
    alarm: Alarm,
    departures_done: usize,
}

impl SortingState {
    pub fn new(shared: &Shared) -> Self {
        Self {
            park: Park::new(shared),
            hump_waits: false,
            tail_is_busy: false,
            alarm: Alarm::OFF,
            departures_done: 0,
            shared: shared.clone(),
        }
    }

    /// With the hump alone, only the trips to sidings keep their times, since they bring it work.
    fn keeps_clock(&self) -> bool {
        !self.shared.mode.hump_alone() || self.shared.mode == Mode::Capacity && self.shared.yard.local_work.is_some()
    }

    fn next_departure(&self) -> Option<(Tick, usize)> {
        let departures = &self.shared.yard.layout.departures;
        let day = self.departures_done.checked_div(departures.len()).filter(|_| self.keeps_clock())?;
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
        let now = present(cx);
        while let Some((at, service)) = state.next_departure() {
            if at > now {
                cx.schedule_event(deadline(cx, at, Turn::SortingPark), schedulable!(Self::depart_by_clock), ())
                    .expect(AHEAD);
                break;
            }
            state.departures_done += 1;
            let own = &state.shared.yard.layout.services[service];
            if own.has_cut_off_at(now) && (own.trips.is_some() || !state.shared.mode.hump_alone()) {
                state.park.cut_off(service, now, &mut state.shared.recorder());
            }
        }
        self.pass_on(cx, state).await;
    }

    /// Request: roll a train's cuts, as far as there is room.
    pub async fn hump(&mut self, order: HumpingOrder, cx: &Context<Self>, state: &mut SortingState) -> Portion {
        let now = present(cx);
        let portion = state.park.hump(&order, now, &mut state.shared.recorder());
        if portion.cursor == order.cursor {
            state.hump_waits |= portion.retry_at > now;
            self.pass_on(cx, state).await;
        }
        portion
    }

    /// Request: the cuts now count as on their tracks. The reply is the hump locomotive's trimming.
    pub async fn humped(&mut self, humped: Humped, cx: &Context<Self>, state: &mut SortingState) -> Tick {
        let now = present(cx);
        state.park.end_humping(humped.descent, now, &mut state.shared.recorder());
        self.pass_on(cx, state).await;
        let (tracks, length) = state.park.plan_trimming(&humped.trimming);
        let from_tail = length > 0 && state.shared.yard.keys.hump.trimming.pull_down;
        let pulled_until = if from_tail { self.pull_down.send(length).await } else { None };
        tracks.into_iter().for_each(|track| state.park.trim(track, pulled_until, now, &mut state.shared.recorder()));
        if pulled_until.is_some() { 0 } else { length }
    }

    /// Request: which of these trains should go first?
    pub async fn choose(&mut self, trains: Vec<Arc<Train>>, cx: &Context<Self>, state: &mut SortingState) -> usize {
        state.shared.rules.humping.choose(state.park.tracks(), &trains, present(cx))
    }

    /// Input: a train has arrived.
    pub fn expect(&mut self, train: Arc<Train>, _: &Context<Self>, state: &mut SortingState) {
        state.park.expect(&train);
    }

    /// Input: a train with paths of its own has taken one.
    pub fn path_taken(&mut self, taken: PathTaken, _: &Context<Self>, state: &mut SortingState) {
        state.park.note_path_taken(taken.service, taken.ticket, taken.at);
    }

    /// Input: a tail locomotive or a departure track has fallen free.
    pub async fn tail_freed(&mut self, _: (), cx: &Context<Self>, state: &mut SortingState) {
        state.tail_is_busy = false;
        self.pass_on(cx, state).await;
    }

    /// Input: a train has been drawn off its tracks.
    pub async fn formed(&mut self, draws: Vec<Draw>, cx: &Context<Self>, state: &mut SortingState) {
        let now = present(cx);
        draws.iter().for_each(|draw| state.park.draw_off(draw, now, &mut state.shared.recorder()));
        if std::mem::take(&mut state.hump_waits) {
            self.room_freed.send(()).await;
        }
        self.pass_on(cx, state).await;
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, state: &mut SortingState) {
        state.alarm.note_woken(present(cx));
        self.pass_on(cx, state).await;
    }

    fn plan_wake(&self, at: Tick, cx: &Context<Self>, state: &mut SortingState) {
        if state.alarm.bring_forward(at) {
            cx.schedule_event(deadline(cx, at, Turn::Dispatcher), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    /// Lets the dispatcher make one train due. Returns whether it did.
    async fn dispatch(&mut self, cx: &Context<Self>, state: &mut SortingState) -> bool {
        let now = present(cx);
        if state.shared.yard.has_own_paths() {
            self.plan_wake(state.park.next_call(now), cx, state);
        }
        let Some(mut choice) = state.park.choose_train(true, now) else { return false };
        let Some(short_from) = self.may_form.send(state.park.as_short_train(&choice)).await else {
            state.tail_is_busy = true;
            return false;
        };
        if short_from > now {
            self.plan_wake(short_from, cx, state);
            match state.park.choose_train(false, now) {
                Some(full) => choice = full,
                None => return state.hump_waits && state.park.clear_a_track(now, &mut state.shared.recorder()),
            }
        }
        // Any train frees a flexible track. A fixed one that is full sends its own.
        let reason = if state.hump_waits && state.shared.yard.is_flexible() { Reason::Room } else { Reason::SpareTime };
        state.park.dispatch(choice, reason, now, &mut state.shared.recorder())
    }

    async fn pass_on(&mut self, cx: &Context<Self>, state: &mut SortingState) {
        let now = present(cx);
        loop {
            for train in state.park.due.drain(..) {
                let is_local = state.shared.yard.layout.services[train.service].trips.is_some();
                self.due
                    .send(if is_local { TailJob::Trip(train.service, Some(train)) } else { TailJob::Form(train) })
                    .await;
            }
            for service in state.park.empty_trips.drain(..) {
                self.due.send(TailJob::Trip(service, None)).await;
            }
            if !state.shared.rules.forming.dispatches() || state.tail_is_busy || !self.dispatch(cx, state).await {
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
