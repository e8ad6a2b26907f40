//! Simulated time.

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

/// The index and the time of the earliest; the lowest index on a tie.
pub fn earliest(times: &[Tick]) -> (usize, Tick) {
    times.iter().copied().enumerate().min_by_key(|&(_, at)| at).unwrap_or_default()
}

/// A time within a day, as `06:30`.
pub fn time_of_day(at: Tick) -> String {
    format!("{:02}:{:02}", at / HOUR, at % HOUR / MINUTE)
}
