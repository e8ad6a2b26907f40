//! The line and the entry signal. Trains pass it first come, first served, as tracks fall free.

use nexosim::model::{Context, Model, schedulable};
use nexosim::ports::Output;
use serde::{Deserialize, Serialize};

use super::turns::{AHEAD, Turn, deadline, present};
use crate::yard::domain::clock::MINUTE;
use crate::yard::domain::{Arrival, Mode};
use crate::yard::shared::Shared;
use crate::yard::traffic::arrivals::ArrivalProcess;

/// A train that has passed the signal.
#[derive(Clone)]
pub struct Admitted {
    pub arrival: Arrival,
    /// The signal knows of no other free track, and wants to hear of the next.
    pub takes_last_track: bool,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Arrivals {
    /// To the receiving park.
    pub admitted: Output<Admitted>,
}

pub struct Signal {
    shared: Shared,
    process: ArrivalProcess,
    /// The first train not yet admitted. If its time has passed it is waiting.
    next: Arrival,
    free_tracks: usize,
    expected: bool,
    /// A saturated run has measured enough trains.
    is_closed: bool,
}

impl Signal {
    pub fn new(shared: &Shared) -> Self {
        let mut process = ArrivalProcess::new(&shared.yard, shared.seed, shared.mode);
        let next = process.next(&shared.yard);
        Self {
            process,
            next,
            free_tracks: shared.receiving_tracks(),
            expected: false,
            is_closed: false,
            shared: shared.clone(),
        }
    }
}

#[Model(type Env = Signal)]
impl Arrivals {
    #[nexosim(init)]
    async fn init(&mut self, cx: &Context<Self>, signal: &mut Signal) {
        signal.expected = true;
        cx.schedule_event(deadline(cx, 0, Turn::Arrivals), schedulable!(Self::arrive), ()).expect(AHEAD);
    }

    #[nexosim(schedulable)]
    async fn arrive(&mut self, _: (), cx: &Context<Self>, signal: &mut Signal) {
        signal.expected = false;
        self.admit(cx, signal).await;
    }

    /// Input: a saturated run needs no more trains.
    pub fn enough(&mut self, _: (), _: &Context<Self>, signal: &mut Signal) {
        signal.is_closed = true;
    }

    /// Input: so many receiving tracks have fallen free.
    pub async fn tracks_freed(&mut self, count: usize, cx: &Context<Self>, signal: &mut Signal) {
        signal.free_tracks += count;
        if !signal.expected {
            self.admit(cx, signal).await;
        }
    }

    async fn admit(&mut self, cx: &Context<Self>, signal: &mut Signal) {
        let now = present(cx);
        while signal.free_tracks > 0 {
            if signal.shared.mode != Mode::Traffic {
                // Operations may take no time, and then nothing else would end the flood.
                if signal.is_closed {
                    return;
                }
                signal.next.at = now;
            }
            if signal.next.at > now {
                signal.expected = true;
                cx.schedule_event(deadline(cx, signal.next.at, Turn::Arrivals), schedulable!(Self::arrive), ())
                    .expect(AHEAD);
                return;
            }
            signal.free_tracks -= 1;
            let arrival = std::mem::replace(&mut signal.next, signal.process.next(&signal.shared.yard));
            self.admitted.send(Admitted { arrival, takes_last_track: signal.free_tracks == 0 }).await;
        }
    }

    /// Input: the run closes.
    pub fn close(&mut self, _: (), _: &Context<Self>, signal: &mut Signal) {
        let (shared, mut recorder) = (&signal.shared, signal.shared.recorder());
        while signal.next.at <= shared.end {
            let cuts = shared.yard.local_work.iter().flat_map(|_| shared.yard.consist(shared.seed, &signal.next));
            recorder.note_never_admitted(&signal.next, cuts.map(|cut| cut.local_wagons()).sum(), shared.end + MINUTE);
            recorder.wagon_log(|log| {
                shared.yard.consist(shared.seed, &signal.next).iter().for_each(|cut| log.write(cut, None, None))
            });
            signal.next = signal.process.next(&shared.yard);
        }
    }
}
