//! The receiving park: its tracks and its inspection crews.

use std::sync::Arc;

use nexosim::model::{Context, Model};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::{Mode, Shared, earliest};
use crate::stats::Purpose;
use crate::yard::clock::{self, Tick, ticks};
use crate::yard::traffic::Arrival;
use crate::yard::traffic::train::{Origin, Train};
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Default, Serialize, Deserialize)]
pub struct ReceivingPark {
    /// A train on its track, with the time when it will be ready, to the hump.
    pub announced: Output<Arc<Train>>,
    /// To the entry signal, when it has no track to give.
    pub track_freed: Output<()>,
}

pub struct ReceivingState {
    shared: Shared,
    /// Each track's occupation, open at its end.
    tracks: Vec<Option<Entry>>,
    crews_free_at: Vec<Tick>,
}

impl ReceivingState {
    pub fn new(shared: &Shared) -> Self {
        let crews_free_at = vec![0; shared.yard.keys.receiving_park.inspection_crews];
        Self { tracks: vec![None; shared.receiving_tracks()], crews_free_at, shared: shared.clone() }
    }

    /// Crews take trains in order, so the whole inspection is known on arrival and needs no event.
    fn receive(&mut self, arrival: &Arrival, now: Tick) -> Train {
        let Shared { yard, seed, mode, .. } = &self.shared;
        let id = TrainId::Inbound(arrival.number);
        let track = self.tracks.iter().position(Option::is_none).unwrap_or_default();
        let (crew, free_at) = earliest(&self.crews_free_at);
        let start = free_at.max(now);
        let inspection_min =
            yard.keys.inspection_min(arrival.wagons, &mut seed.stream(Purpose::Inspection, arrival.number));
        let ready = start + if mode.hump_alone() { 0 } else { ticks(inspection_min) };
        self.crews_free_at[crew] = ready;

        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, id, from, to).wagons(arrival.wagons)
        };
        self.tracks[track] = Some(entry(Resource::ReceivingTrack, track, Activity::Occupied, now, now));
        let mut recorder = self.shared.recorder();
        recorder.record(entry(Resource::Signal, 0, Activity::HeldAtSignal, arrival.at, now));
        recorder.record(entry(Resource::ReceivingTrack, track, Activity::WaitForInspection, now, start));
        recorder.record(entry(Resource::ReceivingTrack, track, Activity::Inspection, start, ready));
        recorder.record(entry(Resource::Crew, crew, Activity::Inspection, start, ready));
        recorder.wagon_log(|log| log.received(arrival, track, now));
        recorder.gauges.trains_admitted += 1;
        recorder.gauges.trains_on_receiving_tracks += 1;
        Train::new(
            yard,
            *seed,
            id,
            Origin::ReceivingTrack(track),
            yard.consist(*seed, arrival),
            ready,
            *mode != Mode::Interval,
        )
    }

    fn vacate(&mut self, track: usize, at: Tick) {
        if let Some(occupation) = self.tracks[track].take() {
            let mut recorder = self.shared.recorder();
            recorder.record(Entry { to: at, ..occupation });
            recorder.gauges.trains_on_receiving_tracks -= 1;
            recorder.gauges.tracks_vacated += 1;
        }
    }
}

#[Model(type Env = ReceivingState)]
impl ReceivingPark {
    /// Input: a train has passed the signal, which knew that a track is free.
    pub async fn receive(&mut self, arrival: Arrival, cx: &Context<Self>, park: &mut ReceivingState) {
        self.announced.send(Arc::new(park.receive(&arrival, clock::now(cx)))).await;
    }

    /// Input: the hump has taken the train off a track.
    pub async fn vacate(&mut self, track: usize, cx: &Context<Self>, park: &mut ReceivingState) {
        park.vacate(track, clock::now(cx));
        // A signal that has a free track anyway learns of this one when it next looks.
        let is_awaited = std::mem::take(&mut park.shared.recorder().gauges.signal_waits);
        if is_awaited {
            self.track_freed.send(()).await;
        }
    }

    /// Input: the run closes. The hump counts these trains' wagons.
    pub fn close(&mut self, _: (), _: &Context<Self>, park: &mut ReceivingState) {
        (0..park.tracks.len()).for_each(|track| park.vacate(track, park.shared.end + clock::MINUTE));
    }
}
