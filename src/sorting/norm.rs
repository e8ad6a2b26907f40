//! The minutes of setting wagons out, and of taking tracks.

use crate::working::Working;

/// How wagons are set out on the tracks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "a comment on a word would change the shape of the schema")]
pub enum SortingMethod {
    #[default]
    Pushing,
    Kicking,
}

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub struct SortingNorm {
    /// A and B.
    pub per_cut_min: f64,
    pub per_wagon_min: f64,
}

impl SortingNorm {
    /// Only the figures for pushing are published. The others are assumed.
    pub fn of(method: SortingMethod, lead_permille: f64) -> Self {
        let (per_cut_min, per_wagon_min) = match method {
            SortingMethod::Pushing => (0.81, 0.40),
            SortingMethod::Kicking if lead_permille < 1.5 => (0.73, 0.34),
            SortingMethod::Kicking if lead_permille <= 4.0 => (0.41, 0.32),
            SortingMethod::Kicking => (0.34, 0.30),
        };
        Self { per_cut_min, per_wagon_min }
    }

    /// A cut is a run of neighbours for one track.
    #[inline]
    pub fn setting_out_min(self, cuts: usize, wagons: usize, working: &mut Working) -> f64 {
        step!(working, t_set_out = A_sort * g_set + B_sort * m_set;
            A_sort = self.per_cut_min, g_set = cuts as f64, B_sort = self.per_wagon_min, m_set = wagons as f64)
    }
}

/// `hauled` are the wagons on all but the first of the tracks.
#[inline]
pub fn taking_min(tracks: usize, hauled: usize, working: &mut Working) -> f64 {
    step!(working, t_take = 1.8 * (k_taken - 1.0) + 0.3 * m_hauled; k_taken = tracks as f64, m_hauled = hauled as f64)
}
