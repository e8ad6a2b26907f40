//! Holding a train on a steep track: the holders that keep it from running out at the far end.
//!
//! The sources name this danger and give no rule, so this one is the project's own. A full train of loaded gondolas
//! stands against the far end, and the holders under it must take the pull that its own resistance does not.

use super::{ParkKeys, TrackDesign};
use crate::rolling::{Device, DeviceKind, GRAVITY, Line, MAX_DEVICES_PER_M, MAX_EQUIPMENT, Zone};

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

    /// The same park with the holders that it lacks. None if they do not fit under the train.
    pub fn with_holders(&self, holding: Holding) -> Option<Self> {
        let missing = f64::from(holding.needed.saturating_sub(holding.present));
        let working_share = 1.0 - self.point_retarders.failed_share;
        let mut count = (missing / working_share - ROUNDING).ceil() as u32;
        loop {
            let mut park = self.clone();
            park.point_retarders.zones.extend(self.densest_zones(count, holding.rear_m)?);
            if park.holders_beyond(holding.rear_m) >= holding.needed {
                return (Line::settings_in(&park.zones()) <= MAX_EQUIPMENT).then_some(park);
            }
            // Each zone rounds its own count of failed devices.
            count += 1;
        }
    }

    /// Zones for so many holders, from the far end back to `from_m`, in the room that other devices leave.
    fn densest_zones(&self, mut count: u32, from_m: f64) -> Option<Vec<Zone>> {
        let others = self.zones();
        let mut ends_m = vec![from_m, self.length_m];
        ends_m.extend(others.iter().flat_map(|zone| [zone.at_m, zone.at_m + zone.length_m]));
        ends_m.retain(|end_m| (from_m..=self.length_m).contains(end_m));
        ends_m.sort_by(f64::total_cmp);

        let mut zones = Vec::new();
        for stretch in ends_m.windows(2).rev() {
            let middle_m = (stretch[0] + stretch[1]) / 2.0;
            let room_per_m = MAX_DEVICES_PER_M - others.iter().map(|zone| zone.per_m_at(middle_m)).sum::<f64>();
            let placed = count.min((room_per_m * (stretch[1] - stretch[0])) as u32);
            if placed > 0 {
                let length_m = f64::from(placed) / room_per_m;
                zones.push(Zone {
                    at_m: stretch[1] - length_m,
                    length_m,
                    count: placed,
                    kind: Some(DeviceKind::Holder),
                    control_speed_m_s: None,
                });
                count -= placed;
            }
        }
        (count == 0).then_some(zones)
    }
}
