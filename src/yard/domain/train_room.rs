//! The room that outbound trains have for their wagons.

/// Above this load a train or a resource needs relief.
pub const LOAD_LIMIT: f64 = 0.85;

/// By arithmetic, for one service.
#[derive(Clone, Copy, Debug)]
pub struct TrainRoom {
    /// The wagons of a full train on average, allowing for length and mass.
    pub most_wagons: f64,
    /// The same if its sorting tracks held any train.
    pub uncut_wagons: f64,
    /// The station's traffic, in wagons a day, that fills all its trains. It is infinite unless set times limit the
    /// train, and every other train that takes its wagons.
    pub full_at_wagons_per_day: f64,
}

/// Tracks that lack a wagon or so of a full train are not to blame.
const NEARLY_FULL_SHARE: f64 = 0.97;

impl TrainRoom {
    /// Whether its sorting tracks cannot hold a full train.
    pub fn is_cut_short(&self) -> bool {
        self.most_wagons < NEARLY_FULL_SHARE * self.uncut_wagons
    }
}
