//! Simulated time, and the order of simultaneous events.

use std::time::Duration;

use nexosim::model::{Context, Model};
use nexosim::time::MonotonicTime;

/// Microseconds from midnight of the first day. Whole numbers keep ties exact.
pub type Tick = u64;

pub const MINUTE: Tick = 60_000_000;
pub const HOUR: Tick = 60 * MINUTE;
pub const DAY: Tick = 24 * HOUR;
/// Later than any run ends, with room to add durations.
pub const NEVER: Tick = 1 << 61;

pub fn ticks(minutes: f64) -> Tick {
    ((minutes * MINUTE as f64 + 0.5) as i64 as Tick).min(NEVER)
}

pub fn minutes(ticks: Tick) -> f64 {
    ticks as i64 as f64 / MINUTE as f64
}

/// Who acts first within one tick. The engine does not order simultaneous events of different
/// models, so each gets its own nanoseconds: room is freed downstream before it is claimed upstream.
#[derive(Clone, Copy)]
pub enum Turn {
    Departure = 10,
    Forming = 100,
    Tail = 200,
    SortingPark = 300,
    Hump = 500,
    Arrivals = 700,
    Observer = 999,
}

pub fn now<M: Model>(cx: &Context<M>) -> Tick {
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
