//! The departure park: its tracks, its crews and the paths, for formed and transit trains.

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::{AHEAD, Shared, earliest};
use crate::stats::Purpose;
use crate::yard::clock::{self, MINUTE, NEVER, Tick, Turn, ticks};
use crate::yard::dispatch::paths::{self, Booking};
use crate::yard::keys::DepartureKeys;
use crate::yard::traffic::outbound::Formed;
use crate::yard::traffic::transit::TransitProcess;
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Default, Serialize, Deserialize)]
pub struct DeparturePark {
    /// To the tail: the track that it asked for.
    pub granted: Output<usize>,
    /// To the sorting park: a train of this service has taken its own path at this time.
    pub path_taken: Output<(usize, Tick)>,
}

/// What happens next to a train, at its `until`.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Step {
    Depart,
    TakePath,
    Enter,
}

struct Standing {
    id: TrainId,
    /// None for a transit train.
    formed: Option<Formed>,
    /// Its service, or a transit train's place in the timetable, from 1; 0 for none.
    label: f64,
    /// When its forming began or it reached the signal, and when it took the track.
    since: Tick,
    booked: Tick,
    step: Step,
    until: Tick,
    missed_path: bool,
}

enum Track {
    Free,
    /// Kept for the tail's next train.
    Booked,
    Held(Box<Standing>),
}

pub struct DepartureState {
    shared: Shared,
    keys: DepartureKeys,
    tracks: Vec<Track>,
    crews_free_at: Vec<Tick>,
    bookings: Vec<Booking>,
    transit: TransitProcess,
    transits: u64,
    /// Since when the tail has waited for a track.
    tail_since: Option<Tick>,
    wake_at: Tick,
}

impl DepartureState {
    /// A yard with no departure park has this model, with no tracks.
    pub fn new(shared: &Shared) -> Self {
        let given = shared.yard.keys.departure_park.clone().filter(|_| !shared.mode.hump_alone());
        let keys = given.unwrap_or(DepartureKeys { tracks: 0, ..DepartureKeys::default() });
        Self {
            tracks: (0..keys.tracks).map(|_| Track::Free).collect(),
            crews_free_at: vec![0; keys.inspection_crews],
            bookings: Vec::new(),
            transit: TransitProcess::new(&shared.yard, shared.seed),
            transits: 0,
            tail_since: None,
            wake_at: NEVER,
            shared: shared.clone(),
            keys,
        }
    }

    fn free_track(&self) -> Option<usize> {
        self.tracks.iter().position(|track| matches!(track, Track::Free))
    }

    fn standing(&self) -> impl Iterator<Item = (usize, &Standing)> {
        self.tracks
            .iter()
            .enumerate()
            .filter_map(|(index, track)| if let Track::Held(train) = track { Some((index, &**train)) } else { None })
    }

    fn admit_transit(&mut self, track: usize, now: Tick) {
        let (since, listed) = (self.transit.peek(), self.transit.advance(&self.shared.yard));
        let (id, label) = (TrainId::Transit(self.transits), listed.map_or(0.0, |place| place as f64 + 1.0));
        self.tracks[track] = Track::Held(Box::new(Standing {
            id,
            formed: None,
            label,
            since,
            booked: now,
            step: Step::Enter,
            until: now,
            missed_path: false,
        }));
        self.transits += 1;
        self.shared.recorder().gauges.transits_admitted = self.transits;
    }

    /// Gives a free track to whichever has waited longer. Returns it if that is the tail.
    fn give_track(&mut self, now: Tick) -> Option<usize> {
        while let Some(track) = self.free_track() {
            if self.tail_since.take_if(|since| *since <= self.transit.peek()).is_some() {
                self.tracks[track] = Track::Booked;
                return Some(track);
            }
            (self.transit.peek() <= now).then(|| self.admit_transit(track, now))?;
        }
        None
    }

    /// Takes the train on a track through its next step.
    fn step(&mut self, track: usize, now: Tick) {
        let Track::Held(mut train) = std::mem::replace(&mut self.tracks[track], Track::Free) else { return };
        let (Shared { yard, seed, .. }, mut recorder) = (&self.shared, self.shared.recorder());
        let (id, label, wagons) =
            (train.id, train.label, train.formed.as_ref().map_or(0, |formed| formed.train.wagons));
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, id, from, to).wagons(wagons).value(label)
        };
        let on_track = |activity, from, to| entry(Resource::DepartureTrack, track, activity, from, to);
        match train.step {
            Step::Enter => {
                let stream = &mut seed.stream(Purpose::Departure, id.stream_item());
                let work = if train.formed.is_some() {
                    &self.keys.inspection_min
                } else {
                    &yard.keys.traffic.transit.service_min
                };
                let (crew, free_at) = earliest(&self.crews_free_at);
                let (start, end) = (free_at.max(now), free_at.max(now) + ticks(work.draw(stream)));
                (self.crews_free_at[crew], train.step, train.until) =
                    (end, Step::TakePath, end + ticks(self.keys.locomotive_wait_min.draw(stream)));
                recorder.record(on_track(Activity::WaitForInspection, now, start));
                recorder.record(on_track(Activity::Inspection, start, end));
                recorder.record(entry(Resource::DepartureCrew, crew, Activity::Inspection, start, end));
                recorder.record(on_track(Activity::WaitForLocomotive, end, train.until));
            }
            Step::TakePath => {
                let (headway, outbound) =
                    (ticks(self.keys.headway_min), train.formed.as_ref().map(|formed| &formed.train));
                self.bookings.retain(|booking| booking.0 + headway >= now);
                let booking =
                    paths::next(&yard.layout, outbound.map(|train| train.service), headway, &self.bookings, now);
                // A train with a cut-off is meant for the first path after that.
                train.missed_path = outbound.is_some_and(|train| {
                    let service = &yard.layout.services[train.service];
                    paths::from(&service.paths, if service.by_clock { train.due } else { now })
                        .next()
                        .is_some_and(|meant| meant < booking.0)
                });
                self.bookings.push(booking);
                (train.step, train.until) = (Step::Depart, booking.0);
                recorder.record(on_track(Activity::WaitForPath, now, booking.0));
            }
            Step::Depart => {
                recorder.record(on_track(Activity::Occupied, train.booked, now));
                return match &train.formed {
                    Some(formed) => {
                        recorder.note_gone((&self.shared.yard, self.shared.end), formed, now, train.missed_path)
                    }
                    None => recorder.record(entry(Resource::Yard, 0, Activity::Transit, train.since, now)),
                };
            }
        }
        self.tracks[track] = Track::Held(train);
    }
}

#[Model(type Env = DepartureState)]
impl DeparturePark {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, park: &mut DepartureState) {
        self.plan_wake(cx, park);
    }

    fn plan_wake(&self, cx: &Context<Self>, park: &mut DepartureState) {
        let transit = park.free_track().map_or(NEVER, |_| park.transit.peek());
        let at = park.standing().map(|(_, train)| train.until).fold(transit, Tick::min);
        if at < park.wake_at {
            park.wake_at = at;
            cx.schedule_event(clock::deadline(cx, at, Turn::Departure), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, park: &mut DepartureState) {
        let now = clock::now(cx);
        park.wake_at = if park.wake_at > now { park.wake_at } else { NEVER };
        loop {
            if let Some(track) = park.give_track(now) {
                self.granted.send(track).await;
                continue;
            }
            let due = park
                .standing()
                .filter(|(_, train)| train.until <= now)
                .min_by_key(|(_, train)| (train.step as u8, train.since));
            let Some((track, _)) = due else { break };
            let takes_path = due.is_some_and(|(_, train)| train.step == Step::TakePath);
            park.step(track, now);
            if let Some(&(path, Some(service))) = park.bookings.last().filter(|_| takes_path) {
                self.path_taken.send((service, path)).await;
            }
        }
        self.plan_wake(cx, park);
    }

    /// Request: a track for the tail's next train.
    pub async fn book(&mut self, _: (), cx: &Context<Self>, park: &mut DepartureState) -> Option<usize> {
        park.tail_since = Some(clock::now(cx));
        let track = park.give_track(clock::now(cx));
        self.plan_wake(cx, park);
        track
    }

    /// Input: a train's forming has begun.
    pub fn receive(&mut self, formed: Formed, cx: &Context<Self>, park: &mut DepartureState) {
        let (track, id, label) =
            (formed.departure_track.unwrap_or(0), TrainId::Outbound(formed.number), formed.train.service as f64 + 1.0);
        let (since, until) = (formed.start, formed.left);
        park.tracks[track] = Track::Held(Box::new(Standing {
            id,
            formed: Some(formed),
            label,
            since,
            booked: since,
            step: Step::Enter,
            until,
            missed_path: false,
        }));
        self.plan_wake(cx, park);
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, park: &mut DepartureState) {
        for track in 0..park.tracks.len() {
            if let Track::Held(train) = &mut park.tracks[track] {
                train.step = Step::Depart;
                park.step(track, park.shared.end + MINUTE);
            }
        }
    }
}
