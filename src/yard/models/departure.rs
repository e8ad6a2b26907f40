//! The departure park: its tracks, its crews and the paths, for formed and transit trains.

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::turns::{AHEAD, Alarm, Turn, deadline, present};
use crate::stats::Purpose;
use crate::yard::domain::clock::{HOUR, MINUTE, NEVER, Tick, earliest, minutes, ticks};
use crate::yard::domain::{Activity, Entry, Formed, Paths, Resource, TrainId};
use crate::yard::keys::DepartureKeys;
use crate::yard::rules::forming::outlook::{Outlook, ShortTrain};
use crate::yard::rules::paths::{Booking, Leaving, next_path};
use crate::yard::shared::Shared;
use crate::yard::traffic::transit::TransitProcess;

/// A train leaves a free track to the planned ones for this long, and for the longest gap between its paths. Assumed.
const LEAST_PATIENCE: Tick = 3 * HOUR;

#[derive(Default, Serialize, Deserialize)]
pub struct DeparturePark {
    /// To the tail: the track that it asked for.
    pub granted: Output<usize>,
    /// To the sorting park, if its dispatcher was put off: a track has fallen free.
    pub track_freed: Output<()>,
    /// To the sorting park.
    pub path_taken: Output<PathTaken>,
}

/// A train that claimed a path of its own will leave at a time.
#[derive(Clone)]
pub struct PathTaken {
    pub service: usize,
    pub ticket: u64,
    pub at: Tick,
}

/// For which kind of train the tail wants a track.
#[derive(Clone, Copy, PartialEq)]
pub enum TrackFor {
    OwnPath,
    Other { direction: usize },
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
    direction: usize,
    /// Its service, or a transit train's place in the timetable, from 1; 0 for none.
    label: f64,
    /// When its forming began or it reached the signal, and when it took the track.
    since: Tick,
    booked: Tick,
    step: Step,
    until: Tick,
    /// What `until` would be at the mean times.
    expected: Tick,
    missed_path: bool,
}

impl Standing {
    fn leaving(&self) -> Leaving {
        Leaving { service: self.formed.as_ref().map(|formed| formed.train.service), direction: self.direction }
    }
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
    /// The same at the mean times, which is all that the dispatcher may know.
    crews_expected_at: Vec<Tick>,
    bookings: Vec<Booking>,
    transit: TransitProcess,
    transits: u64,
    /// Since when the tail has waited for a track, and for what.
    tail_waits: Option<(Tick, TrackFor)>,
    /// When to look again whether a train with no path of its own may have a track.
    others_from: Tick,
    dispatcher_waits: bool,
    alarm: Alarm,
}

impl DepartureState {
    /// A yard with no departure park has this model, with no tracks.
    pub fn new(shared: &Shared) -> Self {
        let given = shared.yard.keys.departure_park.clone().filter(|_| !shared.mode.hump_alone());
        let keys = given.unwrap_or(DepartureKeys { tracks: 0, ..DepartureKeys::default() });
        Self {
            tracks: (0..keys.tracks).map(|_| Track::Free).collect(),
            crews_free_at: vec![0; keys.inspection_crews],
            crews_expected_at: vec![0; keys.inspection_crews],
            bookings: Vec::new(),
            transit: TransitProcess::new(&shared.yard, shared.seed),
            transits: 0,
            tail_waits: None,
            others_from: 0,
            dispatcher_waits: false,
            alarm: Alarm::OFF,
            shared: shared.clone(),
            keys,
        }
    }

    fn free_track(&self) -> Option<usize> {
        self.tracks.iter().position(|track| matches!(track, Track::Free))
    }

    fn free_tracks(&self) -> usize {
        self.tracks.iter().filter(|track| matches!(track, Track::Free)).count()
    }

    fn standing(&self) -> impl Iterator<Item = (usize, &Standing)> {
        self.tracks
            .iter()
            .enumerate()
            .filter_map(|(index, track)| if let Track::Held(train) = track { Some((index, &**train)) } else { None })
    }

    fn outlook(&self, now: Tick) -> Outlook {
        let before = |step: Step| {
            let trains = self.standing().filter(|(_, train)| train.step == step);
            trains.map(|(_, train)| (train.expected.max(now), train.leaving())).collect()
        };
        let crews = self.crews_free_at.iter().zip(&self.crews_expected_at);
        Outlook {
            free_tracks: self.free_tracks(),
            crews_free_at: crews.map(|(&free_at, &expected)| if free_at <= now { now } else { expected }).collect(),
            coming: before(Step::Enter),
            readying: before(Step::TakePath),
            bookings: self.bookings.clone(),
        }
    }

    fn next_transit_direction(&self) -> usize {
        self.shared.yard.transit_direction(self.shared.seed, self.transits)
    }

    fn admit_transit(&mut self, track: usize, now: Tick) {
        let (since, listed) = (self.transit.peek(), self.transit.advance(&self.shared.yard));
        let (id, label) = (TrainId::Transit(self.transits), listed.map_or(0.0, |place| place as f64 + 1.0));
        self.tracks[track] = Track::Held(Box::new(Standing {
            id,
            formed: None,
            direction: self.next_transit_direction(),
            label,
            since,
            booked: now,
            step: Step::Enter,
            until: now,
            expected: now,
            missed_path: false,
        }));
        self.transits += 1;
        self.shared.recorder().note_transit_admitted(since, now);
    }

    /// From when a train with no path of its own may take a free track.
    ///
    /// One that would only queue leaves alone the tracks that the planned trains need. Otherwise, in the hours with
    /// no paths, such trains would fill the park and the planned ones would miss theirs. But it is held off only
    /// for so long, or a queue for the crews that never clears would keep it out for good.
    fn open_to_others_from(&self, now: Tick) -> Tick {
        let planned = self.shared.day_plan.planned_departure_tracks;
        let has_claim = |train: &Standing| train.formed.as_ref().is_some_and(|formed| formed.train.claim.is_some());
        if planned == 0 || self.free_tracks() + self.standing().filter(|(_, train)| has_claim(train)).count() > planned
        {
            return now;
        }
        let yard = &self.shared.yard;
        let (since, direction) = match self.tail_waits {
            Some((since, TrackFor::Other { direction })) if since <= self.transit.peek() => (since, direction),
            _ => (self.transit.peek(), self.next_transit_direction()),
        };
        let patience = LEAST_PATIENCE + Paths::daily(&yard.layout.directions[direction].paths).longest_gap();
        let (queue, _) = self.outlook(now).queue(yard, &self.keys, direction, now);
        match queue.saturating_sub(ticks(yard.keys.forming.path_reserve_min)) {
            0 => now,
            too_long => (now + too_long.max(MINUTE)).min(since.saturating_add(patience).max(now)),
        }
    }

    /// Gives a free track to whichever has waited longer, of those that may have it. Returns it if that is the tail.
    fn give_track(&mut self, now: Tick) -> Option<usize> {
        self.others_from = 0;
        while let Some(track) = self.free_track().filter(|_| self.tail_waits.is_some() || self.transit.peek() <= now) {
            let others_from = self.open_to_others_from(now);
            let is_open = others_from <= now;
            let is_for_tail = |&mut (since, kind): &mut (Tick, TrackFor)| {
                if is_open { since <= self.transit.peek() } else { kind == TrackFor::OwnPath }
            };
            if self.tail_waits.take_if(is_for_tail).is_some() {
                self.tracks[track] = Track::Booked;
                return Some(track);
            }
            if !is_open {
                self.others_from = others_from;
                break;
            }
            self.admit_transit(track, now);
        }
        None
    }

    /// Takes the train on a track through its next step.
    fn step(&mut self, track: usize, now: Tick) -> Option<PathTaken> {
        let Track::Held(mut train) = std::mem::replace(&mut self.tracks[track], Track::Free) else { return None };
        let mut taken = None;
        let (Shared { yard, seed, .. }, mut recorder) = (&self.shared, self.shared.recorder());
        let (id, label, wagons) =
            (train.id, train.label, train.formed.as_ref().map_or(0, |formed| formed.train.wagons));
        let local_wagons = train.formed.as_ref().map_or(0, |formed| formed.train.local_wagons);
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, id, from, to).wagons(wagons).local_wagons(local_wagons).value(label)
        };
        let on_track = |activity, from, to| entry(Resource::DepartureTrack, track, activity, from, to);
        let spare_share = train.formed.as_ref().map_or(0.0, |formed| formed.train.spare_share);
        match train.step {
            Step::Enter => {
                let stream = &mut seed.stream(Purpose::Departure, id.stream_item());
                let work = if train.formed.is_some() {
                    &self.keys.inspection_min
                } else {
                    &yard.keys.traffic.transit.service_min
                };
                let (crew, free_at) = earliest(&self.crews_free_at);
                let (start, end) =
                    (free_at.max(now), yard.crew_breaks.after(free_at.max(now), ticks(work.draw(stream))));
                (self.crews_free_at[crew], train.step, train.until) =
                    (end, Step::TakePath, end + ticks(self.keys.locomotive_wait_min.draw(stream)));
                let expected_start = if free_at <= now { now } else { self.crews_expected_at[crew].max(now) };
                self.crews_expected_at[crew] = yard.crew_breaks.after(expected_start, ticks(work.mean()));
                train.expected = self.crews_expected_at[crew] + ticks(self.keys.locomotive_wait_min.mean());
                if spare_share > 0.0 {
                    let spare = entry(Resource::DepartureCrew, crew, Activity::SpareTime, now, now);
                    recorder.record(spare.value(spare_share * work.mean()));
                }
                let begun = yard.crew_breaks.resumed(start).min(end);
                recorder.record(on_track(Activity::WaitForInspection, now, begun));
                recorder.record(on_track(Activity::Inspection, begun, end));
                recorder.record_work(
                    entry(Resource::DepartureCrew, crew, Activity::Inspection, start, end),
                    &yard.crew_breaks,
                );
                recorder.record(on_track(Activity::WaitForLocomotive, end, train.until));
            }
            Step::TakePath => {
                let outbound = train.formed.as_ref().map(|formed| &formed.train);
                self.bookings.retain(|booking| booking.at + yard.layout.directions[booking.direction].headway >= now);
                let (service, claim) = (outbound.map(|train| train.service), outbound.and_then(|train| train.claim));
                let from = claim.map_or(now, |claim| claim.not_before.max(now));
                let booking = next_path(&yard.layout, train.leaving(), &self.bookings, from);
                train.missed_path = claim.and_then(|claim| claim.meant).is_some_and(|meant| meant < booking.at);
                taken = service.zip(claim).map(|(service, claim)| PathTaken {
                    service,
                    ticket: claim.ticket,
                    at: booking.at,
                });
                self.bookings.push(booking);
                (train.step, train.until) = (Step::Depart, booking.at);
                recorder.record(on_track(Activity::WaitForPath, now, booking.at));
                recorder.note_path_given(train.direction, now..booking.at);
            }
            Step::Depart => {
                recorder.record(on_track(Activity::Occupied, train.booked, now));
                // A train that was started ahead needs its track only from when its path calls for it.
                let claim = train.formed.as_ref().and_then(|formed| formed.train.claim);
                let needed_from = claim.map_or(train.booked, |claim| claim.start_by.clamp(train.booked, now));
                let spare_min = minutes(needed_from - train.booked) + spare_share * minutes(now - needed_from);
                if spare_min > 0.0 {
                    recorder.record(on_track(Activity::SpareTime, now, now).value(spare_min));
                }
                match &train.formed {
                    Some(formed) => {
                        recorder.note_gone((&self.shared.yard, self.shared.end), formed, now, train.missed_path)
                    }
                    None => recorder.record(entry(Resource::Yard, 0, Activity::Transit, train.since, now)),
                }
                return None;
            }
        }
        self.tracks[track] = Track::Held(train);
        taken
    }
}

#[Model(type Env = DepartureState)]
impl DeparturePark {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, park: &mut DepartureState) {
        self.plan_wake(cx, park);
    }

    fn plan_wake(&self, cx: &Context<Self>, park: &mut DepartureState) {
        let wanted_at = if park.tail_waits.is_some() { 0 } else { park.transit.peek() };
        let admission = park.free_track().map_or(NEVER, |_| wanted_at.max(park.others_from));
        let at = park.standing().map(|(_, train)| train.until).fold(admission, Tick::min);
        if park.alarm.bring_forward(at) {
            cx.schedule_event(deadline(cx, at, Turn::Departure), schedulable!(Self::wake), ()).expect(AHEAD);
        }
    }

    #[nexosim(schedulable)]
    async fn wake(&mut self, _: (), cx: &Context<Self>, park: &mut DepartureState) {
        let now = present(cx);
        park.alarm.note_woken(now);
        let free_before = park.free_tracks();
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
            if let Some(taken) = park.step(track, now) {
                self.path_taken.send(taken).await;
            }
        }
        if park.dispatcher_waits && park.free_tracks() > free_before {
            park.dispatcher_waits = false;
            self.track_freed.send(()).await;
        }
        self.plan_wake(cx, park);
    }

    /// Request: a track for the tail's next train.
    pub async fn book(&mut self, kind: TrackFor, cx: &Context<Self>, park: &mut DepartureState) -> Option<usize> {
        // A track that has just been granted is on its way to the tail.
        if park.tracks.iter().any(|track| matches!(track, Track::Booked)) {
            return None;
        }
        park.tail_waits = Some((park.tail_waits.map_or(present(cx), |(since, _)| since), kind));
        let track = park.give_track(present(cx));
        self.plan_wake(cx, park);
        track
    }

    /// Request: from when is a short train worth forming? If that is not now, `track_freed` may say to ask sooner.
    pub async fn outlook(&mut self, train: ShortTrain, cx: &Context<Self>, park: &mut DepartureState) -> Tick {
        let now = present(cx);
        let from = park.outlook(now).short_train_from(&park.shared.yard, &park.keys, train, now);
        park.dispatcher_waits = from > now;
        from
    }

    /// Input: a train's forming has begun.
    pub fn receive(&mut self, formed: Formed, cx: &Context<Self>, park: &mut DepartureState) {
        let (track, id, label) =
            (formed.departure_track.unwrap_or(0), TrainId::Outbound(formed.number), formed.train.service as f64 + 1.0);
        let (since, until, expected) = (formed.start, formed.left, formed.expected);
        park.tracks[track] = Track::Held(Box::new(Standing {
            id,
            direction: park.shared.yard.layout.services[formed.train.service].direction,
            formed: Some(formed),
            label,
            since,
            booked: since,
            step: Step::Enter,
            until,
            expected,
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
