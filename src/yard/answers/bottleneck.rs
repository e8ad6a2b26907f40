//! What limits a station: a resource, or trains with set times, by name.

use std::sync::Arc;

use super::flood::{Flood, mean_passed};
use super::limit::{Finding, Limit};
use super::outcome::Outcome;
use crate::error::Failure;
use crate::language::Text;
use crate::yard::domain::Direction;
use crate::yard::plan::Yard;
use crate::yard::rules::demand::planned_load;

/// A sentence names at most so many trains.
const MOST_NAMED: usize = 12;
/// A train with less than so many times the room of a full one is named with it.
const AS_FULL: f64 = 1.01;

#[derive(Clone, Debug, serde::Serialize)]
pub struct Bottleneck {
    pub limited_by: Limit,
    /// The trains whose own paths, cut-off times or sorting tracks are the limit.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub limiting_trains: Vec<String>,
    /// The direction whose paths or headway are the limit, if it has a name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limiting_direction: Option<String>,
    /// The share of traffic that its relief added in an experiment, if one was made.
    #[serde(skip)]
    pub(super) gain: Option<f64>,
    /// The limit is `Paths`, in a direction that has only a headway.
    #[serde(skip)]
    is_headway: bool,
}

/// A list for a sentence, cut short if it is long.
pub fn some_of(items: impl IntoIterator<Item = Text>) -> Text {
    let mut items: Vec<Text> = items.into_iter().collect();
    if items.len() > MOST_NAMED {
        items.truncate(MOST_NAMED);
        items.push("…".into());
    }
    Text::list(items)
}

impl Bottleneck {
    pub fn text(&self) -> Text {
        match &self.limiting_direction {
            Some(name) => text!("limit-in-direction", limit = self.kind_text(), direction = name.as_str()),
            None => self.kind_text(),
        }
    }

    fn kind_text(&self) -> Text {
        let (count, trains) =
            (self.limiting_trains.len(), some_of(self.limiting_trains.iter().map(|name| name.as_str().into())));
        match (self.limited_by, count) {
            _ if self.is_headway => text!("limit-headway"),
            (limit, 0) => Text::choice("limit", limit),
            (Limit::SortingTracks, _) => text!("limit-tracks-of", trains = trains),
            (Limit::Paths, 1) => text!("limit-paths-of-one", train = trains),
            (Limit::Paths, _) => text!("limit-paths-of", trains = trains),
            (_, 1) => text!("limit-cut-offs-of-one", train = trains),
            _ => text!("limit-cut-offs-of", trains = trains),
        }
    }
}

impl Yard {
    /// These services, and those that would be full as soon as they were relieved.
    fn bottleneck_of_trains(&self, full: &[usize]) -> Bottleneck {
        let (layout, rooms) = (&self.layout, self.train_rooms());
        let is_as_full = |&other: &usize| {
            let times_roomier = |&one: &usize| rooms[other].full_at_wagons_per_day / rooms[one].full_at_wagons_per_day;
            full.contains(&other) || full.iter().any(|one| (1.0..AS_FULL).contains(&times_roomier(one)))
        };
        let services: Vec<usize> = (0..rooms.len()).filter(is_as_full).collect();
        let lacks_paths = |&number: &usize| {
            let service = &layout.services[number];
            service.times_a_round() == Some(service.paths.len())
                || service.paths.is_empty() && self.has_no_spare_path(service.direction)
        };
        let by_times = if services.iter().any(lacks_paths) { Limit::Paths } else { Limit::CutOffTimes };
        Bottleneck {
            limited_by: if full.iter().all(|&service| rooms[service].is_cut_short()) && !full.is_empty() {
                Limit::SortingTracks
            } else {
                by_times
            },
            limiting_trains: services.iter().map(|&service| layout.services[service].name.clone()).collect(),
            limiting_direction: None,
            gain: None,
            is_headway: false,
        }
    }

    /// Whether one more train a day would outnumber a direction's paths, once the tightest trains are full.
    fn has_no_spare_path(&self, direction: usize) -> bool {
        let paths = self.layout.directions[direction].paths.len() as f64;
        self.keys.departure_park.as_ref().is_some_and(|park| {
            paths > 0.0 && planned_load(self, park, self.trains_bound(), direction) * paths > paths - 0.5
        })
    }

    /// `full_trains` are the services that are known to be the limit, if any are.
    pub(super) fn find_bottleneck(
        self: &Arc<Self>,
        floods: Vec<Flood>,
        full_trains: &[usize],
    ) -> Result<Bottleneck, Failure> {
        if !full_trains.is_empty() {
            return Ok(self.bottleneck_of_trains(full_trains));
        }
        let passed = mean_passed(&floods);
        let found = match self.overloaded_by_transit() {
            Some(limit) => Finding { limit, gain: None },
            None => self.limit(floods)?,
        };
        Ok(match found.limit {
            Limit::CutOffTimes => self.bottleneck_of_trains(&self.tightest_trains()),
            limited_by => {
                let line = self.busiest_direction(passed).filter(|_| limited_by == Limit::Paths);
                Bottleneck {
                    limited_by,
                    limiting_trains: Vec::new(),
                    limiting_direction: line.map(|line| line.name.clone()).filter(|name| !name.is_empty()),
                    gain: found.gain,
                    is_headway: line.is_some_and(|line| line.paths.is_empty()),
                }
            }
        })
    }

    fn busiest_direction(&self, wagons_per_day: f64) -> Option<&Direction> {
        let park = self.keys.departure_park.as_ref()?;
        let load = |direction: usize| planned_load(self, park, wagons_per_day.max(0.0), direction);
        let lines = self.layout.directions.iter().enumerate();
        lines.max_by(|a, b| load(a.0).total_cmp(&load(b.0))).map(|(_, line)| line)
    }

    pub(super) fn bottleneck(self: &Arc<Self>, outcome: &Outcome) -> Result<Bottleneck, Failure> {
        self.find_bottleneck(outcome.floods(), &outcome.capacity.full_trains)
    }
}
