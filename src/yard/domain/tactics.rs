//! The choices that pilot runs make.

/// How a yardmaster has learnt to work this yard.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
pub struct Tactics {
    /// With two descent tracks: the largest share of wagons for the other half with which a train goes in parallel.
    pub cross_share: f64,
    /// While the receiving park is full, humping waits for a track that is about to clear, and uses no overflow track.
    pub waits_when_full: bool,
    /// It does so at any time.
    pub always_waits: bool,
    /// Only so many hump locomotives work. A train that stands at the crest can block the wagons to be humped again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub working_locomotives: Option<usize>,
    /// Only so many flexible tracks are used. With more, trains gather on several, and take longer to form.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub working_tracks: Option<usize>,
    /// So many trains may stand in the departure park before their paths call for them, whatever the day's plan says.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trains_ahead: Option<usize>,
    /// If the fullest flexible track waits for its path, so does the humping, and no other track is sent short.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub waits_for_path: bool,
    /// A train leaves a shared destination to another that has more room for it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub leaves_shared: bool,
}

/// What pilot runs with a train always waiting have shown. It holds for any amount of the same traffic.
#[derive(Clone, Debug, Default)]
pub struct FloodTactics {
    /// Those that get most over the hump alone, and most through the whole yard.
    pub for_hump: Tactics,
    pub for_yard: Tactics,
    /// Those that an ordinary run may choose from, the plainest first, with the wagons a day that each passes.
    pub choices: Vec<(Tactics, f64)>,
}
