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

/// As `06:30`, whatever the day.
pub fn time_of_day(at: Tick) -> String {
    format!("{:02}:{:02}", at % DAY / HOUR, at % HOUR / MINUTE)
}

/// The fewest days in which each of these periods comes round.
pub fn common_period_days(periods_days: impl IntoIterator<Item = u64>) -> u64 {
    let with =
        |common: u64, period: u64| (1..=period).map(|times| times * common).find(|days| days.is_multiple_of(period));
    periods_days.into_iter().fold(1, |common, period| with(common, period).unwrap_or(common))
}
