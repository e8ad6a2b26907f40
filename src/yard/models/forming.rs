//! The tail of the sorting park: its locomotives form trains and transfer them.

use std::collections::VecDeque;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::{AHEAD, Shared, earliest};
use crate::stats::Purpose;
use crate::yard::clock::{self, MINUTE, NEVER, Tick, Turn, ticks};
use crate::yard::keys::Dispatch;
use crate::yard::park::{Draw, Outbound};
use crate::yard::traffic::outbound::Formed;
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Clone)]
pub enum TailJob {
    Form(Outbound),
    NoHump(TrainId, Tick),
}

#[derive(Serialize, Deserialize)]
pub struct Forming {
    /// To the sorting park: these wagons are off their tracks.
    pub formed: Output<Vec<Draw>>,
    /// To the sorting park, if its dispatcher was refused: a train can be formed now.
    pub freed: Output<()>,
    /// To the departure park: is a track free? If not, the next one is `granted`.
    pub book: UniRequestor<(), Option<usize>>,
    /// To the departure park: a train is on its way.
    pub sent: Output<Formed>,
}

pub struct Tail {
    shared: Shared,
    free_at: Vec<Tick>,
    /// Jobs that have not started. With no departure park and no dispatcher their times are known as they come,
    /// so they are booked ahead and never wait here.
    queue: VecDeque<TailJob>,
    books_ahead: bool,
    /// A departure track that is kept for the next train, and whether one has been asked for in vain.
    granted: Option<usize>,
    awaits_track: bool,
    dispatcher_waits: bool,
    wake_at: Tick,
    trains: u64,
}

impl Tail {
    pub fn new(shared: &Shared) -> Self {
        let keys = &shared.yard.keys;
        Self {
            free_at: vec![0; keys.forming.locomotives],
            queue: VecDeque::new(),
            books_ahead: keys.departure_park.is_none() && keys.forming.dispatch == Dispatch::FullTrain,
            granted: None,
            awaits_track: false,
            dispatcher_waits: false,
            wake_at: NEVER,
            trains: 0,
            shared: shared.clone(),
        }
    }

    fn is_free(&self, now: Tick) -> bool {
        earliest(&self.free_at).1 <= now
    }

    /// Books the first free locomotive for one activity. Returns when it ends.
    fn book(&mut self, activity: Activity, train: TrainId, now: Tick, length: Tick) -> Tick {
        let (locomotive, free_at) = earliest(&self.free_at);
        let start = free_at.max(now);
        self.free_at[locomotive] = start + length;
        self.shared.recorder().record(Entry::span(
            Resource::TailLocomotive,
            locomotive,
            activity,
            train,
            start,
            start + length,
        ));
        start + length
    }

    /// Books a train's forming and transfer.
    fn form(&mut self, train: Outbound, now: Tick) -> Formed {
        let (yard, number) = (&self.shared.yard, self.trains);
        let (keys, stream) = (&yard.keys, &mut self.shared.seed.stream(Purpose::Forming, number));
        self.trains += 1;
        let (locomotive, free_at) = earliest(&self.free_at);
        let further_min = f64::from(train.misrouted_cuts) * keys.forming.misrouted_cut_min
            + (train.draws.len() - 1) as f64 * yard.layout.services[train.service].extra_track_min;
        let start = free_at.max(now);
        let formed = start + ticks(keys.forming_min(train.wagons, stream) + further_min);
        let left = formed
            + if train.wagons > 0 {
                ticks(keys.transfer_min(train.wagons, stream) + yard.pull_out(train.wagons.into()).0)
            } else {
                0
            };
        self.free_at[locomotive] = left;

        let mut recorder = self.shared.recorder();
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, TrainId::Outbound(number), from, to).wagons(train.wagons)
        };
        let service = train.service as f64 + 1.0;
        recorder.record(entry(
            Resource::SortingTrack,
            train.draws[0].track,
            Activity::WaitForForming,
            train.due,
            start,
        ));
        recorder.record(entry(Resource::TailLocomotive, locomotive, Activity::Forming, start, formed).value(service));
        recorder.record(entry(Resource::TailLocomotive, locomotive, Activity::Transfer, formed, left).value(service));
        train.parts.iter().for_each(|(source, wagons)| recorder.record(source.stay(*wagons, left)));
        let departure_track = self.granted.take_if(|_| train.wagons > 0);
        Formed { train, number, start, formed, left, departure_track }
    }
}

#[Model(type Env = Tail)]
impl Forming {
    /// Input: work for the first locomotive that is free.
    pub async fn take_job(&mut self, job: TailJob, cx: &Context<Self>, tail: &mut Tail) {
        if tail.books_ahead {
            return self.start(job, cx, tail).await;
        }
        tail.queue.push_back(job);
        self.advance(cx, tail).await;
    }

    async fn start(&mut self, job: TailJob, cx: &Context<Self>, tail: &mut Tail) {
        match job {
            TailJob::NoHump(train, length) => _ = tail.book(Activity::NoHump, train, clock::now(cx), length),
            TailJob::Form(train) => {
                let mut formed = tail.form(train, clock::now(cx));
                let draws = std::mem::take(&mut formed.train.draws);
                cx.schedule_event(clock::deadline(cx, formed.formed, Turn::Forming), schedulable!(Self::finish), draws)
                    .expect(AHEAD);
                match formed.departure_track {
                    Some(_) => self.sent.send(formed).await,
                    None => tail.shared.recorder().note_gone(
                        (&tail.shared.yard, tail.shared.end),
                        &formed,
                        formed.left,
                        false,
                    ),
                }
            }
        }
    }

    /// Whether the next train has somewhere to go.
    async fn has_track(&mut self, tail: &mut Tail) -> bool {
        let needs = tail.shared.yard.keys.departure_park.is_some();
        if needs && tail.granted.is_none() && !tail.awaits_track {
            tail.granted = self.book.send(()).await;
            tail.awaits_track = tail.granted.is_none();
        }
        !needs || tail.granted.is_some()
    }

    /// Starts the jobs that can start, in order, and plans to look again.
    async fn advance(&mut self, cx: &Context<Self>, tail: &mut Tail) {
        let now = clock::now(cx);
        while tail.is_free(now) && !tail.queue.is_empty() {
            let needs_track = |job: &TailJob| matches!(job, TailJob::Form(train) if train.wagons > 0);
            let may_form = needs_track(&tail.queue[0]) && self.has_track(tail).await;
            let first = tail.queue.iter().position(|job| may_form || !needs_track(job));
            let Some(job) = first.and_then(|index| tail.queue.remove(index)) else { break };
            self.start(job, cx, tail).await;
        }
        let free_at = earliest(&tail.free_at).1;
        if tail.dispatcher_waits && free_at <= now && tail.queue.is_empty() && !tail.awaits_track {
            tail.dispatcher_waits = false;
            self.freed.send(()).await;
        } else if free_at > now && free_at < tail.wake_at && (tail.dispatcher_waits || !tail.queue.is_empty()) {
            tail.wake_at = free_at;
            cx.schedule_event(clock::deadline(cx, free_at, Turn::Tail), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, tail: &mut Tail) {
        tail.wake_at = NEVER;
        self.advance(cx, tail).await;
    }

    #[nexosim(schedulable)]
    async fn finish(&mut self, draws: Vec<Draw>) {
        self.formed.send(draws).await;
    }

    /// Input: the departure track that was asked for has fallen free.
    pub async fn granted(&mut self, track: usize, cx: &Context<Self>, tail: &mut Tail) {
        (tail.granted, tail.awaits_track) = (Some(track), false);
        self.advance(cx, tail).await;
    }

    /// Request: could a train be formed at once? If not, `freed` says when.
    pub async fn may_form(&mut self, _: (), cx: &Context<Self>, tail: &mut Tail) -> bool {
        let may = tail.queue.is_empty() && tail.is_free(clock::now(cx)) && self.has_track(tail).await;
        tail.dispatcher_waits = !may;
        self.advance(cx, tail).await;
        may
    }

    /// Request: pull down for this long, if a locomotive is free now. The reply is when it ends.
    pub async fn pull_down(&mut self, length: Tick, cx: &Context<Self>, tail: &mut Tail) -> Option<Tick> {
        let now = clock::now(cx);
        tail.is_free(now).then(|| tail.book(Activity::PullDown, TrainId::None, now, length))
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, tail: &mut Tail) {
        let (until, mut recorder) = (tail.shared.end + MINUTE, tail.shared.recorder());
        for train in
            tail.queue.drain(..).filter_map(|job| if let TailJob::Form(train) = job { Some(train) } else { None })
        {
            let waiting = Entry::span(
                Resource::SortingTrack,
                train.draws[0].track,
                Activity::WaitForForming,
                TrainId::None,
                train.due,
                until,
            );
            recorder.record(waiting.wagons(train.wagons));
            train.parts.iter().for_each(|(source, wagons)| recorder.record(source.stay(*wagons, until)));
            let unformed = Formed { train, number: 0, start: NEVER, formed: NEVER, left: NEVER, departure_track: None };
            recorder.note_gone((&tail.shared.yard, tail.shared.end), &unformed, NEVER, false);
        }
    }
}
