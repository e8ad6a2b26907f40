//! Arrivals at set times.

use super::clock::{DAY, Tick};

/// A timetabled cut. What the table leaves out is drawn from the mix.
#[derive(Clone, Debug, serde::Serialize)]
pub struct TimetableCut {
    /// Indexes [`Timetable::destinations`].
    pub destination: u32,
    pub wagons: u32,
    pub wagon_mass_t: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wagon_length_m: Option<f64>,
    /// Indexes [`Timetable::wagon_types`].
    pub wagon_type: Option<u32>,
    pub no_hump: bool,
}

#[derive(Clone, Debug, Default, serde::Serialize)]
pub struct TimetableTrain {
    pub name: String,
    pub at: Tick,
    pub wagons: Option<u32>,
    pub no_hump: Option<bool>,
    /// Empty if the consist is drawn at random.
    pub cuts: Vec<TimetableCut>,
}

/// Trains in order of arrival, which repeat every `period`. Its JSON is part of a stored study's identity, so
/// whatever is added must be left out of that where it is not used.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Timetable {
    pub trains: Vec<TimetableTrain>,
    pub period: Tick,
    pub destinations: Vec<String>,
    pub wagon_types: Vec<String>,
    /// The table does not give the order of the cuts, so it is drawn.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub shuffled: bool,
    /// The trains that are not humped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub transit: Vec<TimetableTrain>,
    #[serde(skip)]
    pub first_day: FirstDay,
}

/// The day of the calendar on which a run begins. Without a timetable that says otherwise, it is an odd Monday.
#[derive(Clone, Copy, Debug, Default)]
pub struct FirstDay {
    /// From 0 for Monday. None where nothing tells it.
    pub weekday: Option<u64>,
    pub is_even: bool,
}

impl Timetable {
    pub fn train(&self, number: u64) -> &TimetableTrain {
        &self.trains[(number % self.trains.len() as u64) as usize]
    }

    /// How many trains are due before a time.
    pub fn trains_before(&self, at: Tick) -> u64 {
        at / self.period * self.trains.len() as u64
            + self.trains.partition_point(|train| train.at < at % self.period) as u64
    }

    pub fn transit_trains_per_day(&self) -> f64 {
        self.transit.len() as f64 * DAY as f64 / self.period as f64
    }

    pub fn trains_per_day(&self) -> f64 {
        self.trains.len() as f64 * DAY as f64 / self.period as f64
    }
}
