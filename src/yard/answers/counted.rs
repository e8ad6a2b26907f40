//! The things of which `capacity` recommends a number, beside the hump locomotives.

use std::collections::BTreeMap;

use crate::yard::domain::Resource;
use crate::yard::keys::ScenarioKeys;
use crate::yard::plan::Yard;

/// The most that a key allows.
pub const MOST: usize = 512;

/// In the order in which they are raised: a departure track is held for longer where crews are few.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Counted {
    Crews,
    TailLocomotives,
    DepartureCrews,
    DepartureTracks,
}

pub type Counts = BTreeMap<Counted, usize>;

impl Counted {
    pub fn key(self) -> &'static str {
        match self {
            Self::Crews => "receiving_park.inspection_crews",
            Self::TailLocomotives => "forming.locomotives",
            Self::DepartureCrews => "departure_park.inspection_crews",
            Self::DepartureTracks => "departure_park.tracks",
        }
    }

    pub fn load(self) -> &'static str {
        match self {
            Self::Crews => "crew_load",
            Self::TailLocomotives => "tail_load",
            Self::DepartureCrews => "departure_crew_load",
            Self::DepartureTracks => "departure_track_load",
        }
    }

    pub fn resource(self) -> Resource {
        match self {
            Self::Crews => Resource::Crew,
            Self::TailLocomotives => Resource::TailLocomotive,
            Self::DepartureCrews => Resource::DepartureCrew,
            Self::DepartureTracks => Resource::DepartureTrack,
        }
    }

    pub fn set(self, keys: &mut ScenarioKeys, count: usize) {
        match (self, &mut keys.departure_park) {
            (Self::Crews, _) => keys.receiving_park.inspection_crews = count,
            (Self::TailLocomotives, _) => keys.forming.locomotives = count,
            (Self::DepartureCrews, Some(park)) => park.inspection_crews = count,
            (Self::DepartureTracks, Some(park)) => park.tracks = count,
            (_, None) => {}
        }
    }
}

impl Yard {
    /// What this yard has of the things that are counted.
    pub(super) fn counts(&self) -> Counts {
        use Counted::*;
        let all = [Crews, TailLocomotives, DepartureCrews, DepartureTracks]
            .map(|counted| (counted, self.count_of(counted.resource())));
        all.into_iter().filter(|(_, count)| *count > 0).collect()
    }
}
