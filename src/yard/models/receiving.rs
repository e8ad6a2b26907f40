//! The receiving park: its tracks and its inspection crews.

use std::sync::Arc;

use nexosim::model::{Context, Model};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::arrivals::Admitted;
use super::turns::present;
use crate::stats::Purpose;
use crate::yard::domain::clock::{MINUTE, Tick, earliest, ticks};
use crate::yard::domain::{Activity, Arrival, Entry, Mode, Origin, Resource, Train, TrainId};
use crate::yard::shared::Shared;

#[derive(Default, Serialize, Deserialize)]
pub struct ReceivingPark {
    /// A train on its track, with the time when it will be ready, to the hump.
    pub announced: Output<Arc<Train>>,
    /// To the entry signal, when it has no track to give.
    pub tracks_freed: Output<usize>,
}

pub struct ReceivingState {
    shared: Shared,
    /// Each track's occupation, open at its end.
    tracks: Vec<Option<Entry>>,
    crews_free_at: Vec<Tick>,
    /// Free tracks that the signal has not heard of. Telling it only when it has none left saves most messages.
    untold_tracks: usize,
    signal_waits: bool,
}

impl ReceivingState {
    pub fn new(shared: &Shared) -> Self {
        let crews_free_at = vec![0; shared.yard.keys.receiving_park.inspection_crews];
        Self {
            tracks: vec![None; shared.receiving_tracks()],
            crews_free_at,
            untold_tracks: 0,
            signal_waits: false,
            shared: shared.clone(),
        }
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
        let ready = yard.crew_breaks.after(start, if mode.hump_alone() { 0 } else { ticks(inspection_min) });
        self.crews_free_at[crew] = ready;

        let (origin, cuts) = (Origin::ReceivingTrack(track), yard.consist(*seed, arrival));
        let train = Train::new(yard, *seed, id, origin, cuts, ready, *mode != Mode::Interval);
        let entry = |resource, index, activity, from, to| {
            Entry::span(resource, index, activity, id, from, to).wagons(arrival.wagons).local_wagons(train.local_wagons)
        };
        self.tracks[track] = Some(entry(Resource::ReceivingTrack, track, Activity::Occupied, now, now));
        let mut recorder = self.shared.recorder();
        recorder.record(entry(Resource::Signal, 0, Activity::HeldAtSignal, arrival.at, now));
        let begun = yard.crew_breaks.resumed(start).min(ready);
        recorder.record(entry(Resource::ReceivingTrack, track, Activity::WaitForInspection, now, begun));
        recorder.record(entry(Resource::ReceivingTrack, track, Activity::Inspection, begun, ready));
        recorder.record_work(entry(Resource::Crew, crew, Activity::Inspection, start, ready), &yard.crew_breaks);
        recorder.note_received(arrival, track, now);
        train
    }

    fn vacate(&mut self, track: usize, at: Tick) {
        if let Some(occupation) = self.tracks[track].take() {
            self.shared.recorder().note_vacated(Entry { to: at, ..occupation });
            self.untold_tracks += 1;
        }
    }
}

#[Model(type Env = ReceivingState)]
impl ReceivingPark {
    /// Input: a train has passed the signal, which knew that a track is free.
    pub async fn receive(&mut self, admitted: Admitted, cx: &Context<Self>, park: &mut ReceivingState) {
        self.announced.send(Arc::new(park.receive(&admitted.arrival, present(cx)))).await;
        park.signal_waits |= admitted.takes_last_track;
        self.tell_signal(park).await;
    }

    /// Input: the hump has taken the train off a track.
    pub async fn vacate(&mut self, track: usize, cx: &Context<Self>, park: &mut ReceivingState) {
        park.vacate(track, present(cx));
        self.tell_signal(park).await;
    }

    async fn tell_signal(&mut self, park: &mut ReceivingState) {
        if park.signal_waits && park.untold_tracks > 0 {
            park.signal_waits = false;
            self.tracks_freed.send(std::mem::take(&mut park.untold_tracks)).await;
        }
    }

    /// Input: the run closes. The hump counts these trains' wagons.
    pub fn close(&mut self, _: (), _: &Context<Self>, park: &mut ReceivingState) {
        (0..park.tracks.len()).for_each(|track| park.vacate(track, park.shared.end + MINUTE));
    }
}
