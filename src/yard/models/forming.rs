//! The tail of the sorting park: its locomotives form trains and transfer them.

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::{AHEAD, Shared, earliest};
use crate::stats::Purpose;
use crate::yard::clock::{self, Tick, Turn, ticks};
use crate::yard::park::{Draw, Outbound};
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Clone)]
pub enum TailJob {
    Form(Outbound),
    NoHump(TrainId, Tick),
}

#[derive(Default, Serialize, Deserialize)]
pub struct Forming {
    /// To the sorting park.
    pub formed: Output<Vec<Draw>>,
}

pub struct Tail {
    shared: Shared,
    /// Jobs are taken in order and their times are known, so this is the whole queue.
    free_at: Vec<Tick>,
    trains: u64,
}

impl Tail {
    pub fn new(shared: &Shared) -> Self {
        Self { free_at: vec![0; shared.yard.keys.forming.locomotives], trains: 0, shared: shared.clone() }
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

    /// Books a train's forming and transfer. Returns when its track's room is free.
    fn form(&mut self, train: &Outbound, now: Tick) -> Tick {
        let (keys, id) = (&self.shared.yard.keys, TrainId::Outbound(self.trains));
        let stream = &mut self.shared.seed.stream(Purpose::Forming, self.trains);
        self.trains += 1;
        let (locomotive, free_at) = earliest(&self.free_at);
        let start = free_at.max(now);
        let formed = start
            + ticks(
                keys.forming_min(train.wagons, stream)
                    + f64::from(train.misrouted_cuts) * keys.forming.misrouted_cut_min,
            );
        let left = formed + if train.wagons > 0 { ticks(keys.transfer_min(train.wagons, stream)) } else { 0 };
        self.free_at[locomotive] = left;

        let mut recorder = self.shared.recorder();
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, id, from, to).wagons(train.wagons)
        };
        recorder.record(entry(Resource::SortingTrack, train.draws[0].track, Activity::WaitForForming, now, start));
        recorder.record(entry(Resource::TailLocomotive, locomotive, Activity::Forming, start, formed));
        recorder.record(entry(Resource::TailLocomotive, locomotive, Activity::Transfer, formed, left));
        train.parts.iter().for_each(|part| recorder.record(part.source.stay(part.wagons, left)));
        *if left <= self.shared.end { &mut recorder.wagons_departed } else { &mut recorder.wagons_left } +=
            u64::from(train.wagons);
        formed
    }
}

#[Model(type Env = Tail)]
impl Forming {
    /// Input: work for the first locomotive that is free.
    pub fn take_job(&mut self, job: TailJob, cx: &Context<Self>, tail: &mut Tail) {
        match job {
            TailJob::NoHump(train, length) => {
                tail.book(Activity::NoHump, train, clock::now(cx), length);
            }
            TailJob::Form(train) => {
                let formed_at = clock::deadline(cx, tail.form(&train, clock::now(cx)), Turn::Forming);
                cx.schedule_event(formed_at, schedulable!(Self::finish), train.draws).expect(AHEAD);
            }
        }
    }

    #[nexosim(schedulable)]
    async fn finish(&mut self, draws: Vec<Draw>) {
        self.formed.send(draws).await;
    }

    /// Request: pull down for this long, if a locomotive is free now. The reply is when it ends.
    pub async fn pull_down(&mut self, length: Tick, cx: &Context<Self>, tail: &mut Tail) -> Option<Tick> {
        let now = clock::now(cx);
        (earliest(&tail.free_at).1 <= now).then(|| tail.book(Activity::PullDown, TrainId::None, now, length))
    }
}
