//! The order of simultaneous events.

use std::time::Duration;

use nexosim::model::{Context, Model};
use nexosim::time::MonotonicTime;

use crate::yard::domain::clock::{NEVER, Tick};

/// Who acts first within one tick. The engine does not order simultaneous events of different
/// models, so each gets its own nanoseconds: room is freed downstream before it is claimed upstream.
#[derive(Clone, Copy)]
pub enum Turn {
    Departure = 10,
    Forming = 100,
    Tail = 200,
    SortingPark = 300,
    Dispatcher = 400,
    Hump = 500,
    Arrivals = 700,
    Observer = 999,
}

pub fn present<M: Model>(cx: &Context<M>) -> Tick {
    let time = cx.time();
    time.as_secs() as Tick * 1_000_000 + Tick::from(time.subsec_nanos() / 1000)
}

pub fn instant(at: Tick, turn: Turn) -> MonotonicTime {
    MonotonicTime::EPOCH + Duration::new(at / 1_000_000, (at % 1_000_000) as u32 * 1000 + turn as u32)
}

/// The model's turn at `at`, or the next instant if that has passed.
pub fn deadline<M: Model>(cx: &Context<M>, at: Tick, turn: Turn) -> MonotonicTime {
    instant(at, turn).max(cx.time() + Duration::from_nanos(1))
}

/// Whether a model's turn at `at` is over.
pub fn has_passed<M: Model>(cx: &Context<M>, at: Tick, turn: Turn) -> bool {
    let now = present(cx);
    at < now || at == now && instant(at, turn) < cx.time()
}

/// `deadline` always lies ahead, which is all that scheduling can fail on.
pub const AHEAD: &str = "a deadline lies in the future";

/// The earliest time for which a model has a wake scheduled. A later one is needless, since each wake plans the next.
pub struct Alarm(Tick);

impl Alarm {
    pub const OFF: Self = Self(NEVER);

    /// Returns whether a wake must be scheduled for `at`.
    pub fn bring_forward(&mut self, at: Tick) -> bool {
        let is_earlier = at < self.0;
        self.0 = self.0.min(at);
        is_earlier
    }

    pub fn note_woken(&mut self, now: Tick) {
        if self.0 <= now {
            *self = Self::OFF;
        }
    }
}
