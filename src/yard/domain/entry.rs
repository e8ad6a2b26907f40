//! What the models report. Every metric is computed from these entries, and the event log lists them.

use super::clock::Tick;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Resource {
    Signal,
    ReceivingTrack,
    Crew,
    HumpLocomotive,
    Hump,
    SortingTrack,
    TailLocomotive,
    DepartureTrack,
    DepartureCrew,
    /// For entries that belong to no one resource.
    Yard,
}

impl Resource {
    pub const COUNT: usize = Self::Yard as usize + 1;
}

macro_rules! activities {
    ($($activity:ident),* $(,)?) => {
        /// The manual's page on results says what each one means.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
        #[serde(rename_all = "snake_case")]
        pub enum Activity { $($activity),* }

        impl Activity {
            pub const ALL: &[Self] = &[$(Self::$activity),*];
        }
    };
}

activities! {
    HeldAtSignal, WaitForInspection, Inspection, WaitForLocomotive, Occupied,
    Approach, RouteConflict, WaitToPush, PullOut, Push, WaitAtCrest, Humping, FailedUncoupling, NoHump,
    WaitForRoom, Trimming, Clearing, Stopped, Servicing, Break, Failure,
    Accumulating, WaitForForming, Forming, Transfer, WayBack, PullDown, LocalTrip, WaitForPath, InYard,
    HumpingStarted, Humped, HumpedAgain, HumpedBack, Stock,
    Coupling, Window, Trimmed, PulledDown, Misrouted, CatchUp, Stall, ExcessEntry, BrakingWork, BoostWork, HumpingSpeed,
    Idle, Transit, Departed, OffTimetable, Cancelled, SpareTime, Sorted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TrainId {
    None,
    Inbound(u64),
    /// Wagons gathered to be humped again.
    Again(u64),
    Outbound(u64),
    Transit(u64),
    /// A trip to some sidings, and the wagons that it brings back.
    Local(u64),
}

impl TrainId {
    /// The item that names this train's random streams.
    pub fn stream_item(self) -> u64 {
        match self {
            Self::None => 0,
            Self::Inbound(number) | Self::Outbound(number) => number,
            Self::Again(number) | Self::Transit(number) => !number,
            Self::Local(number) => number | 1 << 62,
        }
    }
}

impl std::fmt::Display for TrainId {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::None => Ok(()),
            Self::Inbound(number) => write!(formatter, "in{}", number + 1),
            Self::Again(number) => write!(formatter, "again{}", number + 1),
            Self::Local(number) => write!(formatter, "local{}", number + 1),
            Self::Transit(number) => write!(formatter, "transit{}", number + 1),
            Self::Outbound(number) => write!(formatter, "out{}", number + 1),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Entry {
    pub resource: Resource,
    /// Which of its kind, from 0.
    pub index: u32,
    pub activity: Activity,
    pub train: TrainId,
    pub from: Tick,
    pub to: Tick,
    pub wagons: u32,
    /// Those of them that are local or faulty.
    pub local_wagons: u32,
    /// A speed, a length or a work, by the activity.
    pub value: f64,
    /// The track's fill share after a coupling or a window.
    pub fill_share: f64,
}

impl Entry {
    #[inline]
    pub fn span(resource: Resource, index: usize, activity: Activity, train: TrainId, from: Tick, to: Tick) -> Self {
        Self {
            resource,
            index: index as u32,
            activity,
            train,
            from,
            to,
            wagons: 0,
            local_wagons: 0,
            value: 0.0,
            fill_share: 0.0,
        }
    }

    #[inline]
    pub fn moment(resource: Resource, index: usize, activity: Activity, train: TrainId, at: Tick) -> Self {
        Self::span(resource, index, activity, train, at, at)
    }

    pub fn wagons(self, wagons: u32) -> Self {
        Self { wagons, ..self }
    }

    pub fn local_wagons(self, local_wagons: u32) -> Self {
        Self { local_wagons, ..self }
    }

    pub fn value(self, value: f64) -> Self {
        Self { value, ..self }
    }
}
