//! The daily and weekly rhythm of drawn arrivals.
//!
//! Trains are drawn on a clock that runs fast in busy hours and slowly in quiet ones. A week on that clock is a real
//! week, so the mean a day stays as it is.

use crate::yard::keys::TrafficKeys;

const WEEK_HOURS: usize = 7 * 24;
const WEEK_MIN: f64 = 60.0 * WEEK_HOURS as f64;

pub struct Rhythm {
    /// What that clock shows at each whole hour of the week, in minutes, from its start to its end.
    shown_min: Vec<f64>,
}

impl Rhythm {
    /// None for traffic with no rhythm.
    pub fn of(traffic: &TrafficKeys) -> Option<Self> {
        if traffic.by_hour.is_empty() && traffic.by_weekday.is_empty() {
            return None;
        }
        let weight = |weights: &[f64], index: usize| weights.get(index).copied().unwrap_or(1.0);
        let mut sums = vec![0.0];
        for hour in 0..WEEK_HOURS {
            sums.push(sums[hour] + weight(&traffic.by_hour, hour % 24) * weight(&traffic.by_weekday, hour / 24));
        }
        let total = sums[WEEK_HOURS];
        Some(Self { shown_min: sums.into_iter().map(|sum| WEEK_MIN * (sum / total)).collect() })
    }

    /// The real time at which the clock shows so many minutes.
    pub fn real_min(&self, shown_min: f64) -> f64 {
        let in_week = shown_min % WEEK_MIN;
        let hour = self.shown_min.partition_point(|&start| start <= in_week).clamp(1, WEEK_HOURS) - 1;
        let (start, end) = (self.shown_min[hour], self.shown_min[hour + 1]);
        shown_min - in_week + 60.0 * (hour as f64 + (in_week - start) / (end - start))
    }

    /// What the clock shows at a real time.
    pub fn shown_min(&self, real_min: f64) -> f64 {
        let in_week = real_min % WEEK_MIN;
        let hours = in_week / 60.0;
        let (start, end) = (self.shown_min[hours as usize], self.shown_min[hours as usize + 1]);
        real_min - in_week + start + hours.fract() * (end - start)
    }
}
