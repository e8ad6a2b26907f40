//! The tail of the sorting park: its locomotives form trains and transfer them.

use std::collections::VecDeque;
use std::sync::Arc;

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::{Output, UniRequestor};
use serde::{Deserialize, Serialize};

use super::departure::TrackFor;
use super::sidings::Sidings;
use super::turns::{AHEAD, Alarm, Turn, deadline, present};
use crate::stats::Purpose;
use crate::yard::domain::clock::{MINUTE, NEVER, Tick, earliest, minutes, ticks};
use crate::yard::domain::{Activity, Draw, Entry, Formed, Outbound, Resource, Train, TrainId};
use crate::yard::plan::Yard;
use crate::yard::rules::forming::outlook::ShortTrain;
use crate::yard::shared::Shared;

#[derive(Clone)]
pub enum TailJob {
    Form(Outbound),
    NoHump(TrainId, Tick),
    /// To a local service's sidings, with the wagons to take there if there are any.
    Trip(usize, Option<Outbound>),
}

impl TailJob {
    fn needs_track(&self) -> bool {
        matches!(self, Self::Form(train) if train.wagons > 0)
    }

    /// When it must be started, if it is a train with a path of its own.
    fn start_by(&self) -> Option<Tick> {
        match self {
            Self::Form(train) => train.claim.map(|claim| claim.start_by),
            Self::NoHump(..) | Self::Trip(..) => None,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Forming {
    /// To the sorting park: these wagons are off their tracks.
    pub formed: Output<Vec<Draw>>,
    /// To the sorting park, if its dispatcher was refused: a train can be formed now.
    pub freed: Output<()>,
    /// To the departure park: is a track free? If not, the next one is `granted`.
    pub book: UniRequestor<TrackFor, Option<usize>>,
    /// To the departure park: from when is this short train worth forming?
    pub outlook: UniRequestor<ShortTrain, Tick>,
    /// To the departure park: a train is on its way.
    pub sent: Output<Formed>,
    /// To the hump: wagons that a trip will have brought back when they are ready.
    pub brought_back: Output<Arc<Train>>,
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
    awaited: Option<TrackFor>,
    /// The `start_by` of the trains that were started before it. Until then each holds a spare departure track.
    started_ahead: Vec<Tick>,
    dispatcher_waits: bool,
    alarm: Alarm,
    trains: u64,
    sidings: Sidings,
}

impl Tail {
    pub fn new(shared: &Shared) -> Self {
        let keys = &shared.yard.keys;
        Self {
            free_at: vec![0; keys.forming.locomotives],
            queue: VecDeque::new(),
            books_ahead: keys.departure_park.is_none() && !shared.rules.forming.dispatches(),
            granted: None,
            awaited: None,
            started_ahead: Vec::new(),
            dispatcher_waits: false,
            alarm: Alarm::OFF,
            trains: 0,
            sidings: Sidings::new(shared),
            shared: shared.clone(),
        }
    }

    /// The locomotive that can start work first, and when: once it is free and no break stops it.
    fn first_free(&self, now: Tick) -> (usize, Tick) {
        let (locomotive, free_at) = earliest(&self.free_at);
        (locomotive, self.shared.yard.tail_breaks.resumed(free_at.max(now)))
    }

    fn is_free(&self, now: Tick) -> bool {
        self.first_free(now).1 == now
    }

    /// A locomotive is free, and no job waits for it.
    fn is_idle(&self, now: Tick) -> bool {
        self.is_free(now) && self.next_job(now).is_none()
    }

    /// The place of the job to start next: a train whose path calls for it, or else the oldest job that is not held.
    ///
    /// A train that would only wait for its path is held unless a departure track is spare. Otherwise such trains
    /// could fill the park, make the planned ones late, and so jam it for good.
    fn next_job(&self, now: Tick) -> Option<usize> {
        let spare_taken = self.started_ahead.iter().filter(|&&start_by| start_by > now).count();
        let has_spare_track = spare_taken < self.shared.most_trains_ahead();
        let called = self.queue.iter().position(|job| job.start_by().is_some_and(|start_by| start_by <= now));
        called.or_else(|| self.queue.iter().position(|job| has_spare_track || job.start_by().is_none()))
    }

    /// When a job might start that cannot now, with no news from outside.
    fn next_change(&self, now: Tick) -> Tick {
        let free_at = self.first_free(now).1;
        if self.queue.is_empty() && !self.dispatcher_waits {
            NEVER
        } else if free_at > now {
            free_at
        } else {
            let times = self.queue.iter().filter_map(TailJob::start_by).chain(self.started_ahead.iter().copied());
            times.filter(|&at| at > now).min().unwrap_or(NEVER)
        }
    }

    /// Books the first free locomotive for one activity. Returns when it ends.
    fn book(&mut self, activity: Activity, train: TrainId, now: Tick, length: Tick) -> Tick {
        let (locomotive, start) = self.first_free(now);
        let breaks = &self.shared.yard.tail_breaks;
        let end = breaks.after(start, length);
        self.free_at[locomotive] = end;
        self.shared
            .recorder()
            .record_work(Entry::span(Resource::TailLocomotive, locomotive, activity, train, start, end), breaks);
        end
    }

    /// Books a train's forming and transfer.
    fn form(&mut self, train: Outbound, now: Tick) -> Formed {
        let (yard, number) = (&self.shared.yard, self.trains);
        let (keys, stream) = (&yard.keys, &mut self.shared.seed.stream(Purpose::Forming, number));
        self.trains += 1;
        let (locomotive, start) = self.first_free(now);
        let sorting_min = yard.layout.services[train.service].sorting_min(&train.cuts);
        let further_min = sorting_min
            + f64::from(train.misrouted_cuts) * keys.forming.misrouted_cut_min
            + (train.draws.len() - 1) as f64 * yard.layout.services[train.service].extra_track_min;
        if let Some(claim) = train.claim.filter(|claim| claim.start_by > start) {
            self.started_ahead.retain(|&start_by| start_by > start);
            self.started_ahead.push(claim.start_by);
        }
        let (breaks, forming) = (&yard.tail_breaks, ticks(keys.forming_min(train.wagons, stream) + further_min));
        let formed = breaks.after(start, forming);
        let (mut left, mut back, mut transfer) = (formed, formed, 0);
        if train.wagons > 0 {
            let transfer_min = keys.transfer_min(train.wagons, stream);
            let pull_out_min = yard.pull_out(train.wagons.into()).0;
            transfer = ticks(transfer_min + pull_out_min);
            left = breaks.after(formed, ticks(transfer_min * keys.transfer_train_share(train.wagons) + pull_out_min));
            back = breaks.after(formed, transfer);
        }
        self.free_at[locomotive] = back;

        let mut recorder = self.shared.recorder();
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, TrainId::Outbound(number), from, to)
                .wagons(train.wagons)
                .local_wagons(train.local_wagons)
        };
        let service = train.service as f64 + 1.0;
        recorder.record(entry(
            Resource::SortingTrack,
            train.draws[0].track,
            Activity::WaitForForming,
            train.due,
            start,
        ));
        recorder.record_work(
            entry(Resource::TailLocomotive, locomotive, Activity::Forming, start, formed).value(service),
            breaks,
        );
        recorder.record_work(
            entry(Resource::TailLocomotive, locomotive, Activity::Transfer, formed, left).value(service),
            breaks,
        );
        if back > left {
            let way_back = entry(Resource::TailLocomotive, locomotive, Activity::WayBack, left, back);
            recorder.record_work(way_back.wagons(0).local_wagons(0).value(service), breaks);
        }
        train.parts.iter().for_each(|part| recorder.record(part.stay(left)));
        let (service, tracks) = (&yard.layout.services[train.service], train.draws.len());
        if service.in_order.is_some() && train.wagons > 0 {
            recorder.record(
                entry(Resource::TailLocomotive, locomotive, Activity::Sorted, formed, formed).value(sorting_min),
            );
        }
        if train.spare_share > 0.0 {
            let spare_min = spare_min(yard, &train, minutes(forming + transfer));
            recorder
                .record(entry(Resource::TailLocomotive, locomotive, Activity::SpareTime, left, left).value(spare_min));
        }
        let expected = breaks.after(start, ticks(yard.usual_delivery_min(service, train.wagons, tracks)));
        let departure_track = self.granted.take_if(|_| train.wagons > 0);
        Formed { train, number, start, formed, left, expected, departure_track }
    }
}

/// The part of the work on a short train that its wagons would not have needed in a full one.
fn spare_min(yard: &Yard, train: &Outbound, work_min: f64) -> f64 {
    let (keys, service, share) = (&yard.keys, &yard.layout.services[train.service], 1.0 - train.spare_share);
    let full_wagons = f64::from(train.wagons) / share;
    let more_tracks = ((full_wagons / yard.track_wagons() - 1e-9).ceil() - train.draws.len() as f64).max(0.0);
    let full_min = work_min + keys.usual_tail_min(full_wagons.round() as u32) - keys.usual_tail_min(train.wagons)
        + more_tracks * service.extra_track_min
        + service.usual_sorting_min(full_wagons)
        - service.usual_sorting_min(train.wagons.into());
    (work_min - share * full_min).max(0.0)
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
            TailJob::NoHump(train, length) => _ = tail.book(Activity::NoHump, train, present(cx), length),
            TailJob::Trip(service, taken) => self.start_trip(service, taken, cx, tail).await,
            TailJob::Form(train) => {
                let mut formed = tail.form(train, present(cx));
                let draws = std::mem::take(&mut formed.train.draws);
                cx.schedule_event(deadline(cx, formed.formed, Turn::Forming), schedulable!(Self::finish), draws)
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

    async fn start_trip(&mut self, service: usize, taken: Option<Outbound>, cx: &Context<Self>, tail: &mut Tail) {
        let (locomotive, start) = tail.first_free(present(cx));
        let Some(trip) = tail.sidings.trip(service, taken.as_ref(), locomotive, start) else {
            return;
        };
        tail.free_at[locomotive] = trip.end;
        if let Some(taken) = taken {
            cx.schedule_event(deadline(cx, trip.left, Turn::Forming), schedulable!(Self::finish), taken.draws)
                .expect(AHEAD);
        }
        if let Some(train) = trip.brought {
            self.brought_back.send(Arc::new(train)).await;
        }
    }

    /// Whether the train at a place in the queue has somewhere to go.
    async fn has_track(&mut self, place: usize, tail: &mut Tail) -> bool {
        let needs = tail.shared.yard.keys.departure_park.is_some();
        let kind = match &tail.queue[place] {
            TailJob::Form(train) if train.claim.is_none() => {
                TrackFor::Other { direction: tail.shared.yard.layout.services[train.service].direction }
            }
            _ => TrackFor::OwnPath,
        };
        // A train with a path of its own may get a track that another was refused.
        let is_news = tail.awaited.is_none_or(|awaited| awaited != TrackFor::OwnPath && kind == TrackFor::OwnPath);
        if needs && tail.granted.is_none() && is_news {
            tail.granted = self.book.send(kind).await;
            tail.awaited = tail.granted.is_none().then_some(kind);
        }
        !needs || tail.granted.is_some()
    }

    /// Starts the jobs that can start, in order, and plans to look again.
    async fn advance(&mut self, cx: &Context<Self>, tail: &mut Tail) {
        let now = present(cx);
        while let Some(next) = tail.is_free(now).then(|| tail.next_job(now)).flatten() {
            let place = if !tail.queue[next].needs_track() || self.has_track(next, tail).await {
                Some(next)
            } else {
                tail.queue.iter().position(|job| !job.needs_track())
            };
            let Some(job) = place.and_then(|place| tail.queue.remove(place)) else { break };
            self.start(job, cx, tail).await;
        }
        if tail.dispatcher_waits && tail.is_idle(now) && tail.awaited.is_none() {
            tail.dispatcher_waits = false;
            self.freed.send(()).await;
        }
        let at = tail.next_change(now);
        if tail.alarm.bring_forward(at) {
            cx.schedule_event(deadline(cx, at, Turn::Tail), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, tail: &mut Tail) {
        tail.alarm.note_woken(present(cx));
        self.advance(cx, tail).await;
    }

    #[nexosim(schedulable)]
    async fn finish(&mut self, draws: Vec<Draw>) {
        self.formed.send(draws).await;
    }

    /// Input: the departure track that was asked for has fallen free.
    pub async fn granted(&mut self, track: usize, cx: &Context<Self>, tail: &mut Tail) {
        (tail.granted, tail.awaited) = (Some(track), None);
        self.advance(cx, tail).await;
    }

    /// Request: from when is a short train worth forming? None if no locomotive is idle; `freed` then says when.
    pub async fn may_form(&mut self, train: ShortTrain, cx: &Context<Self>, tail: &mut Tail) -> Option<Tick> {
        self.advance(cx, tail).await;
        tail.dispatcher_waits = !tail.is_idle(present(cx)) || tail.awaited.is_some();
        if tail.dispatcher_waits {
            self.advance(cx, tail).await;
            None
        } else if tail.shared.yard.keys.departure_park.is_some() && tail.granted.is_none() {
            Some(self.outlook.send(train).await)
        } else {
            Some(0)
        }
    }

    /// Request: pull down for this long, if a locomotive is free now. The reply is when it ends.
    pub async fn pull_down(&mut self, length: Tick, cx: &Context<Self>, tail: &mut Tail) -> Option<Tick> {
        let now = present(cx);
        tail.is_free(now).then(|| tail.book(Activity::PullDown, TrainId::None, now, length))
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, tail: &mut Tail) {
        let (until, mut recorder) = (tail.shared.end + MINUTE, tail.shared.recorder());
        tail.sidings.close(until, &mut recorder);
        for job in tail.queue.drain(..) {
            if let TailJob::Trip(_, Some(taken)) = &job {
                taken.cuts.iter().for_each(|(cut, track)| recorder.note_left(cut, Some(*track), until));
            }
            let TailJob::Form(train) = job else { continue };
            let waiting = Entry::span(
                Resource::SortingTrack,
                train.draws[0].track,
                Activity::WaitForForming,
                TrainId::None,
                train.due,
                until,
            );
            recorder.record(waiting.wagons(train.wagons).local_wagons(train.local_wagons));
            train.parts.iter().for_each(|part| recorder.record(part.stay(until)));
            let unformed = Formed {
                train,
                number: 0,
                start: NEVER,
                formed: NEVER,
                left: NEVER,
                expected: NEVER,
                departure_track: None,
            };
            recorder.note_gone((&tail.shared.yard, tail.shared.end), &unformed, NEVER, false);
        }
    }
}
