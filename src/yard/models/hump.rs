//! The hump: it moves its locomotives through their cycle, and talks to the parks on either side.
//!
//! A timed event costs more than the work that it does. So the hump wakes only when it may have something to tell a
//! park. Changes that concern it alone are put off, and made at their own times before it next hears or says anything.

use std::sync::Arc;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::forming::TailJob;
use super::locomotives::{HumpState, Stage};
use super::sorting::Humped;
use super::turns::{AHEAD, Turn, deadline, has_passed, present};
use crate::yard::domain::clock::{NEVER, Tick};
use crate::yard::domain::{Activity, Origin, Train, TrainId};
use crate::yard::keys::{ParkLayout, TrimmingPolicy};
use crate::yard::park::inbound::{HumpingOrder, Portion};
use crate::yard::park::trimming::TrimmingWanted;

#[derive(Serialize, Deserialize)]
pub struct Hump {
    /// To the sorting park: roll these cuts. The reply says how many went and how long it takes.
    pub hump: UniRequestor<HumpingOrder, Portion>,
    /// To the sorting park: they are on their tracks. The reply is the trimming that follows.
    pub humped: UniRequestor<Humped, Tick>,
    /// To the sorting park: which of these trains should go first?
    pub choose: UniRequestor<Vec<Arc<Train>>, usize>,
    /// To the receiving park: this track is free.
    pub vacated: Output<usize>,
    /// To the tail: no-hump wagons to fetch.
    pub tail_job: Output<TailJob>,
    /// To the entry signal: a saturated run needs no more trains.
    pub enough: Output<()>,
}

/// A message that is sent for a change that was put off would come too late.
fn assert_not_catching_up(state: &HumpState) {
    debug_assert_eq!(state.first_put_off_at, NEVER, "a message was put off");
}

#[Model(type Env = HumpState)]
impl Hump {
    /// Input: a train to hump once it is ready.
    pub async fn announce(&mut self, train: Arc<Train>, cx: &Context<Self>, state: &mut HumpState) {
        self.catch_up(cx, state).await;
        state.queue(train);
        self.plan_wake(cx, state);
    }

    /// Input: room has been freed, so a train that was waiting for it may try again.
    pub async fn room_freed(&mut self, _: (), cx: &Context<Self>, state: &mut HumpState) {
        self.catch_up(cx, state).await;
        let blocked = state.locomotives.iter_mut().filter(|locomotive| locomotive.stage == Stage::WaitForRoom);
        blocked.for_each(|locomotive| locomotive.until = present(cx));
        self.plan_wake(cx, state);
    }

    /// Input: the run closes.
    pub async fn close(&mut self, _: (), cx: &Context<Self>, state: &mut HumpState) {
        self.catch_up(cx, state).await;
        state.close();
    }

    fn plan_wake(&self, cx: &Context<Self>, state: &mut HumpState) {
        let next_change = state.next_change();
        // What is due already waits until all the messages of this instant have come.
        let is_due = next_change <= present(cx);
        let at = if is_due { next_change } else { state.next_message() };
        state.first_put_off_at = if next_change < at { next_change } else { NEVER };
        if at < state.wakes.last().copied().unwrap_or(NEVER) {
            state.wakes.push(at);
            cx.schedule_event(deadline(cx, at, Turn::Hump), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    /// Makes the changes that were put off, each at its own time. Every input must call this first.
    async fn catch_up(&mut self, cx: &Context<Self>, state: &mut HumpState) {
        while has_passed(cx, state.first_put_off_at, Turn::Hump) {
            self.act(state.first_put_off_at, state).await;
            state.first_put_off_at = state.next_change();
        }
        state.first_put_off_at = NEVER;
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, state: &mut HumpState) {
        state.wakes.pop();
        self.catch_up(cx, state).await;
        self.act(present(cx), state).await;
        self.plan_wake(cx, state);
    }

    /// Makes every change that is due.
    async fn act(&mut self, now: Tick, state: &mut HumpState) {
        state.end_pushes(now);
        loop {
            // Stages end before any begins, so that what they free can be taken at once.
            if let Some(index) = state.locomotives.iter().position(|locomotive| locomotive.until <= now) {
                self.end_stage(index, now, state).await;
                continue;
            }
            state.start_pushes(now);
            if let Some(index) = state.claim_descent(now) {
                self.hump_on(index, now, state).await;
            } else if let Some((index, first)) = state.next_approach(now) {
                let chosen = self.choose_train(first, now, state).await;
                state.start_approach(index, chosen, now);
            } else if state.locomotives.iter().all(|locomotive| locomotive.until > now) {
                break;
            }
        }
    }

    async fn choose_train(&mut self, first: usize, now: Tick, state: &HumpState) -> usize {
        if !state.shared.rules.humping.looks_at_tracks() || !matches!(state.waiting[first].id, TrainId::Inbound(_)) {
            return first;
        }
        assert_not_catching_up(state);
        let ready: Vec<_> = state.waiting[first..].iter().take_while(|train| train.ready <= now).cloned().collect();
        if ready.len() < 2 { first } else { first + self.choose.send(ready).await }
    }

    async fn end_stage(&mut self, index: usize, now: Tick, state: &mut HumpState) {
        let Some(train) = state.train(index) else { return state.release(index, now) };
        match state.locomotives[index].stage {
            Stage::Approach => state.enter(index, Stage::WaitToPush, now, &[]),
            Stage::PullOut => {
                self.vacate(&train, state).await;
                state.enter(index, Stage::Push, now, &[(Activity::Push, train.push)]);
            }
            Stage::Push => state.enter(index, Stage::WaitAtCrest, now, &[]),
            Stage::WaitForRoom => self.hump_on(index, now, state).await,
            Stage::Humping => self.end_portion(index, &train, now, state).await,
            _ => state.release(index, now),
        }
    }

    async fn vacate(&mut self, train: &Train, state: &mut HumpState) {
        assert_not_catching_up(state);
        if let Origin::ReceivingTrack(track) = train.origin {
            state.trains_on_receiving_tracks -= 1;
            self.vacated.send(track).await;
        }
    }

    /// Humps as much of the train as there is room for.
    async fn hump_on(&mut self, index: usize, now: Tick, state: &mut HumpState) {
        assert_not_catching_up(state);
        let Some(train) = state.train(index) else { return };
        let locomotive = &state.locomotives[index];
        let whole_park = locomotive.descents.len() == state.shared.yard.keys.hump.descent_tracks;
        let order = HumpingOrder {
            train: train.clone(),
            cursor: locomotive.cursor,
            descent: locomotive.descents.start,
            whole_park,
            receiving_park_is_full: state.trains_on_receiving_tracks >= state.shared.yard.keys.receiving_park.tracks,
        };
        let portion = self.hump.send(order).await;
        if portion.cursor == locomotive.cursor {
            state.enter(index, Stage::WaitForRoom, now, &[]);
            state.locomotives[index].until = portion.retry_at;
        } else {
            state.start_humping(index, &train, &portion, now);
            if state.has_just_had_enough() {
                self.enough.send(()).await;
            }
        }
    }

    async fn end_portion(&mut self, index: usize, train: &Train, now: Tick, state: &mut HumpState) {
        let descent = state.locomotives[index].descents.start;
        if state.locomotives[index].cursor.cut < train.cuts.len() {
            self.humped.send(Humped { descent, trimming: TrimmingWanted::None }).await;
            return self.hump_on(index, now, state).await;
        }
        let norm_trimming = state.end_humping(index, train, now);
        let keys = &state.shared.yard.keys;
        let is_in_line = keys.hump.layout == ParkLayout::InLine;
        let trimming = match (keys.trimming_policy(), norm_trimming) {
            (TrimmingPolicy::OnDemand, _) => state.next_train().map_or(TrimmingWanted::None, TrimmingWanted::For),
            (TrimmingPolicy::EveryNTrains, Some(_)) if keys.has_physics() => TrimmingWanted::ShortTracks,
            (TrimmingPolicy::EveryNTrains, Some(length)) => TrimmingWanted::Norm(length),
            (TrimmingPolicy::EveryNTrains, None) => TrimmingWanted::None,
        };
        let trimming = self.humped.send(Humped { descent, trimming }).await;
        if is_in_line {
            self.vacate(train, state).await;
        }
        if train.no_hump_tail > 0 && !state.shared.mode.hump_alone() {
            self.tail_job.send(TailJob::NoHump(train.id, train.no_hump_tail)).await;
        }
        state.enter(index, Stage::Trimming, now, &[(Activity::Trimming, trimming)]);
    }
}
