//! The kinds of run that make up a replication.

/// What a run is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    /// The scenario as it is.
    Traffic,
    /// A train is always ready and the tail clears tracks at once; no interruptions, no humping again.
    Interval,
    /// The same with interruptions and humping again.
    Capacity,
    /// The whole yard as it is, with a train always at the signal.
    Sustained,
}

impl Mode {
    pub fn hump_alone(self) -> bool {
        matches!(self, Self::Interval | Self::Capacity)
    }
}
