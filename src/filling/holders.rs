//! Holding a train on a steep track: the holders that keep it from running out at the far end.
//!
//! The sources name this danger and give no rule, so this one is the project's own. A full train of loaded gondolas
//! stands against the far end, and the holders under it must take the pull that its own resistance does not.

use super::{ParkKeys, TrackDesign};
use crate::rolling::{Device, DeviceKind, GRAVITY};

pub const GONDOLA_MASS_T: f64 = 80.0;
pub const GONDOLA_LENGTH_M: f64 = 13.92;
const GONDOLA_AXLES: f64 = 4.0;
const GONDOLA_BASIC_N_KN: f64 = 1.23;
/// Keeps a count that is whole but for rounding from moving by one.
const ROUNDING: f64 = 1e-6;

/// The holders of one track.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Holding {
    pub needed: u32,
    /// Those that work, and stand under the train.
    pub present: u32,
    /// Where the train's rear is.
    rear_m: f64,
}

impl TrackDesign {
    /// For a train of so many gondolas, or as many as the track holds.
    pub fn holding(&self, gondolas: f64) -> Holding {
        let end_m = self.keys.length_m;
        let gondolas = (gondolas.min(end_m / GONDOLA_LENGTH_M) + ROUNDING).floor().max(1.0);
        let rear_m = end_m - gondolas * GONDOLA_LENGTH_M;
        let mean_permille = 1000.0 * self.line.drop_m(rear_m, end_m) / (end_m - rear_m);
        let pull_n = gondolas * GONDOLA_MASS_T * GRAVITY * (mean_permille - GONDOLA_BASIC_N_KN);
        let one_holds_n = GONDOLA_AXLES * Device::new(DeviceKind::Holder, 0.0).working_j / GONDOLA_LENGTH_M;
        Holding {
            needed: (pull_n / one_holds_n - ROUNDING).ceil().max(0.0) as u32,
            present: self.keys.holders_beyond(rear_m),
            rear_m,
        }
    }
}

impl ParkKeys {
    fn holders_beyond(&self, from_m: f64) -> u32 {
        let mut holders = 0.0;
        for zone in self.working_zones().iter().filter(|zone| zone.device().control_speed_m_s == 0.0) {
            let beyond_m = (zone.at_m + zone.length_m - from_m).clamp(0.0, zone.length_m);
            holders += f64::from(zone.count) * beyond_m / zone.length_m;
        }
        (holders + ROUNDING) as u32
    }
}
