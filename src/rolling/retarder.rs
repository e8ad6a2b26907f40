//! Point retarders and beam retarders.

use super::{Cut, GRAVITY};

pub const MAX_DEVICES_PER_M: f64 = 4.0;
const IDLE_STROKE_J: f64 = 20.0;
const BOOST_J: f64 = 1150.0;

choices! {
    enum DeviceKind { Retarder, Booster, Holder }
}

record! {
    /// A type of beam retarder.
    struct BeamType {
        /// What it is.
        name: String,
        /// Length between the rail joints.
        length_m: f64 [1, 50],
        /// Length of the beams.
        beam_length_m: f64 [1, 50],
        /// The energy height that it can take.
        power_m: f64 [0.05, 5],
        /// The highest speed at which a cut may enter.
        entry_limit_m_s: f64 [1, 15],
        /// The longer of its times to brake and to release. Left out: the most that the rules allow, 0.8 s on the descent and 0.6 in the park.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        switching_s: Option<f64> [0, 30],
    }

    /// A row of evenly spaced point retarders.
    struct Zone {
        /// Where the zone begins.
        at_m: f64 [0, 10_000] => COUNTED,
        /// Its length.
        length_m: f64 [0.1, 10_000] => COUNTED,
        /// Devices in it, at most 4 a metre.
        count: u32 [0, 40_000] => COUNTED,
        /// Left out: `retarder`. A `booster` also pushes slow cuts; a `holder` has control speed 0.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        kind: Option<DeviceKind> => COUNTED,
        /// The speed above which a device brakes. A holder needs none.
        control_speed_m_s: Option<f64> [0, 5] => WORKING,
    }
}

/// The longest switching time that the rules allow.
pub fn rules_switching_s(in_park: bool) -> f64 {
    if in_park { 0.6 } else { 0.8 }
}

impl BeamType {
    pub fn switching_s(&self, in_park: bool) -> f64 {
        self.switching_s.unwrap_or(rules_switching_s(in_park))
    }

    /// From the start of the first beam to the end of the last, with `count` of them in a row.
    pub fn beams_m(&self, count: u32) -> f64 {
        f64::from(count) * self.length_m - self.length_m + self.beam_length_m
    }

    /// A drawing may give the place's length to a tenth of a metre.
    pub fn fits(&self, count: u32, place_m: f64) -> bool {
        self.beams_m(count) <= place_m + 0.1
    }
}

impl Zone {
    pub fn device(&self) -> Device {
        Device::new(self.kind.unwrap_or(DeviceKind::Retarder), self.control_speed_m_s.unwrap_or_default())
    }

    /// Its devices a metre at a point, which is zero outside it.
    pub fn per_m_at(&self, at_m: f64) -> f64 {
        if (self.at_m..self.at_m + self.length_m).contains(&at_m) { f64::from(self.count) / self.length_m } else { 0.0 }
    }

    pub fn positions_m(&self) -> impl Iterator<Item = f64> {
        (0..self.count).map(|k| self.at_m + (f64::from(k) + 0.5) / f64::from(self.count) * self.length_m)
    }
}

/// What a point retarder does to each axle that passes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Device {
    pub control_speed_m_s: f64,
    /// Taken above the control speed.
    pub working_j: f64,
    /// Taken at or below it; negative for a booster.
    pub slow_j: f64,
}

impl Device {
    pub fn new(kind: DeviceKind, control_speed_m_s: f64) -> Self {
        let control_speed_m_s = if kind == DeviceKind::Holder { 0.0 } else { control_speed_m_s };
        Self {
            control_speed_m_s,
            // Linear through the two rated points: 1165 J at 1.5 m/s and 1570 J at 5 m/s.
            working_j: 1165.0 + (1570.0 - 1165.0) * (control_speed_m_s - 1.5) / 3.5,
            slow_j: if kind == DeviceKind::Booster { -BOOST_J } else { IDLE_STROKE_J },
        }
    }

    pub fn stroke_j(&self, speed_m_s: f64) -> f64 {
        if speed_m_s > self.control_speed_m_s { self.working_j } else { self.slow_j }
    }
}

/// The resistance of one device a metre that takes one joule a stroke, N/kN.
pub fn resistance_per_joule(cut: &Cut) -> f64 {
    cut.axle_count * cut.per_t * (1.0 / GRAVITY)
}

/// The least gradient (‰) and density (a metre) at which both runners hold the control speed.
pub fn holding_point(bad: &Cut, good: &Cut, device: Device) -> (f64, f64) {
    let braking = device.working_j * resistance_per_joule(good);
    let per_m = (bad.basic_n_kn - good.basic_n_kn) / (braking - device.slow_j * resistance_per_joule(bad));
    (good.basic_n_kn + per_m * braking, per_m)
}
