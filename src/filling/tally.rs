//! Counts of couplings and windows, and the metrics that follow from them.

use super::Damage;
use crate::stats::{Sample, ratio};

/// The upper speeds of the second and third damage bands. The first ends at the safe coupling speed.
const DAMAGE_LIMITS_M_S: [f64; 2] = [1.95, 2.5];
/// The chance that a coupling in each band damages a wagon, at scale 1.
const DAMAGE_CHANCES: [f64; 4] = [0.0, 0.01, 0.30, 1.0];
pub const SPEED_BIN_M_S: f64 = 0.1;
const SPEED_BINS: usize = 80;

/// Couplings by speed.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Couplings {
    /// Up to each of the limits, and above.
    pub bands: [u64; 4],
    pub limits_m_s: [f64; 3],
    pub bin_m_s: f64,
    /// Counts in bins from zero; the last takes all faster ones.
    pub histogram: Vec<u64>,
}

impl Default for Couplings {
    fn default() -> Self {
        Self::new(Damage::default().safe_speed_m_s)
    }
}

impl Couplings {
    pub fn new(safe_m_s: f64) -> Self {
        let limits_m_s = [safe_m_s, DAMAGE_LIMITS_M_S[0].max(safe_m_s), DAMAGE_LIMITS_M_S[1].max(safe_m_s)];
        Self { bands: [0; 4], limits_m_s, bin_m_s: SPEED_BIN_M_S, histogram: vec![0; SPEED_BINS] }
    }

    pub fn add(&mut self, other: &Self) {
        self.limits_m_s = other.limits_m_s;
        let own = self.bands.iter_mut().chain(&mut self.histogram);
        own.zip(other.bands.iter().chain(&other.histogram)).for_each(|(own, other)| *own += other);
    }

    pub fn expected_damaged(&self, damage: &Damage) -> f64 {
        damage.scale * self.bands.iter().zip(DAMAGE_CHANCES).map(|(count, chance)| *count as f64 * chance).sum::<f64>()
    }
}

#[derive(Clone, Debug, Default)]
pub struct Tally {
    pub couplings: Couplings,
    cuts: f64,
    wagons: f64,
    speed_sum_m_s: f64,
    fill_share_sum: f64,
    pub closed_m: f64,
    pub trimmings: f64,
    pub boost_j: f64,
    pub braking_j: f64,
}

impl Tally {
    pub fn new(safe_m_s: f64) -> Self {
        Self { couplings: Couplings::new(safe_m_s), ..Self::default() }
    }

    /// Counts a cut that has rolled in, and the track's fill share after it.
    pub fn count(&mut self, wagons: u32, coupling_m_s: Option<f64>, fill_share: f64) {
        self.cuts += 1.0;
        self.wagons += f64::from(wagons);
        self.fill_share_sum += fill_share;
        if let Some(speed_m_s) = coupling_m_s {
            self.speed_sum_m_s += speed_m_s;
            let band = self.couplings.limits_m_s.iter().filter(|&&limit| speed_m_s > limit).count();
            self.couplings.bands[band] += 1;
            self.couplings.histogram[((speed_m_s / SPEED_BIN_M_S) as usize).min(SPEED_BINS - 1)] += 1;
        }
    }

    pub fn wagons(&self) -> f64 {
        self.wagons
    }

    pub fn sample(&self, damage: &Damage) -> Sample {
        let (safe, coupled) = (self.couplings.bands[0] as f64, self.couplings.bands.iter().sum::<u64>() as f64);
        vec![
            ("safe_coupling_share", ratio(safe, self.cuts)),
            ("safe_share_of_couplings", ratio(safe, coupled)),
            ("window_share", ratio(self.cuts - coupled, self.cuts)),
            ("coupling_speed_m_s", ratio(self.speed_sum_m_s, coupled)),
            ("window_m_per_wagon", ratio(self.closed_m, self.wagons)),
            ("trimmings_per_1000_cuts", ratio(1000.0 * self.trimmings, self.cuts)),
            ("fill_share", ratio(self.fill_share_sum, self.cuts)),
            ("damaged_per_1000", ratio(1000.0 * self.couplings.expected_damaged(damage), self.wagons)),
            ("booster_work_kj_per_wagon", ratio(self.boost_j / 1000.0, self.wagons)),
            ("retarder_work_kj_per_wagon", ratio(self.braking_j / 1000.0, self.wagons)),
        ]
    }
}
