//! The line and the entry signal. Trains pass it first come, first served, as tracks fall free.

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::{AHEAD, Mode, Shared};
use crate::yard::clock::{self, Turn};
use crate::yard::traffic::train::Source;
use crate::yard::traffic::{Arrival, ArrivalProcess};
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Default, Serialize, Deserialize)]
pub struct Arrivals {
    /// A train that has passed the signal, to the receiving park.
    pub admitted: Output<Arrival>,
}

pub struct Signal {
    shared: Shared,
    process: ArrivalProcess,
    /// The first train not yet admitted. If its time has passed it is waiting.
    next: Arrival,
    free_tracks: usize,
    expected: bool,
}

impl Signal {
    pub fn new(shared: &Shared) -> Self {
        let mut process = ArrivalProcess::new(&shared.yard, shared.seed);
        let next = process.next(&shared.yard);
        Self { process, next, free_tracks: shared.receiving_tracks(), expected: false, shared: shared.clone() }
    }

    /// With none, it asks to be told of the next.
    fn has_free_track(&mut self) -> bool {
        if self.free_tracks == 0 {
            let gauges = &mut self.shared.recorder().gauges;
            self.free_tracks = std::mem::take(&mut gauges.tracks_vacated);
            gauges.signal_waits = self.free_tracks == 0;
        }
        self.free_tracks > 0
    }
}

#[Model(type Env = Signal)]
impl Arrivals {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, signal: &mut Signal) {
        signal.expected = true;
        cx.schedule_event(clock::deadline(cx, 0, Turn::Arrivals), schedulable!(Self::arrive), ()).expect(AHEAD);
    }

    #[nexosim(schedulable)]
    async fn arrive(&mut self, _: (), cx: &Context<Self>, signal: &mut Signal) {
        signal.expected = false;
        self.admit(cx, signal).await;
    }

    /// Input: a receiving track has fallen free.
    pub async fn track_freed(&mut self, _: (), cx: &Context<Self>, signal: &mut Signal) {
        if !signal.expected {
            self.admit(cx, signal).await;
        }
    }

    async fn admit(&mut self, cx: &Context<Self>, signal: &mut Signal) {
        let now = clock::now(cx);
        while signal.has_free_track() {
            if signal.shared.mode != Mode::Traffic {
                // Operations may take no time, and then nothing else would end the flood.
                if !signal.shared.recorder().wants_more_trains() {
                    return;
                }
                signal.next.at = now;
            }
            if signal.next.at > now {
                signal.expected = true;
                cx.schedule_event(clock::deadline(cx, signal.next.at, Turn::Arrivals), schedulable!(Self::arrive), ())
                    .expect(AHEAD);
                return;
            }
            signal.free_tracks -= 1;
            let arrival = std::mem::replace(&mut signal.next, signal.process.next(&signal.shared.yard));
            self.admitted.send(arrival).await;
        }
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, signal: &mut Signal) {
        let (shared, mut recorder) = (&signal.shared, signal.shared.recorder());
        while signal.next.at <= shared.end {
            let Arrival { number, at, wagons } = signal.next;
            recorder.record(
                Entry::span(
                    Resource::Signal,
                    0,
                    Activity::HeldAtSignal,
                    TrainId::Inbound(number),
                    at,
                    shared.end + clock::MINUTE,
                )
                .wagons(wagons),
            );
            recorder.wagons_left += u64::from(wagons);
            recorder.record(Source::train(number, at).stay(wagons, shared.end + clock::MINUTE));
            recorder.wagon_log(|log| {
                shared.yard.consist(shared.seed, &signal.next).iter().for_each(|cut| log.write(cut, None, None))
            });
            signal.next = signal.process.next(&shared.yard);
        }
    }
}
