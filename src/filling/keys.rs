//! The sorting park's keys, and the track that they describe.

use crate::rolling::{DeviceKind, Element, Integrator, Line, Zone};

const STANDARD_PERMILLE: f64 = 0.6;
const END_RISE: Element = Element { length_m: 100.0, gradient_permille: -2.0 };

choices! {
    enum ReleaseControl { Fixed, Aimed }
    enum Assignment { Fixed, Flexible }
    enum OpeningStock { Steady, Empty }
}

settings! {
    /// The sorting park. Positions run from the end of the park retarder.
    struct ParkKeys {
        /// Sorting tracks. Those that no destination uses take overflow.
        tracks: usize [1, 512] = 22 => COUNTED,
        /// Useful length of a track.
        length_m: f64 [50, 100_000] = 900.0 => COUNTED,
        /// The wagons that a track holds, in place of its length.
        wagons_per_track: Option<u32> [1, 10_000] = None => COUNTED,
        /// `fixed`: a destination keeps its tracks. `flexible`: an empty track takes any one destination, and nothing overflows.
        assignment: Assignment = Assignment::Fixed => WORKING,
        /// `steady` begins each destination with a random part of a train, which counts as arrived; `empty` with none.
        opening_stock: OpeningStock = OpeningStock::Steady => NEUTRAL,
        /// Length of the first section. Then comes 0.6‰, and a last 100 m that rises at 2‰.
        first_section_m: f64 [0, 5000] = 400.0 => COUNTED,
        /// Gradient of the first section.
        gradient_permille: f64 [-10, 20] = STANDARD_PERMILLE => COUNTED,
        /// A full profile, as long as the track, in place of the two keys above.
        profile: Vec<Element> = Vec::new() => COUNTED,
        /// Whether struck wagons roll on with the cut, conserving momentum.
        push_through: bool = true => CIRCUMSTANCE,
        /// `averaged` is the fast path; `axle` is the reference.
        integrator: Integrator = Integrator::Averaged => NEUTRAL,
        /// How cuts are released onto the track.
        park_retarder: ParkRetarder = ParkRetarder::default(),
        /// A second park position further down the track, which aims again.
        second_position: Option<SecondPosition> = None => COUNTED,
        /// Hand-laid skates before the standing wagons.
        skates: Option<Skates> = None => COUNTED,
        /// Point retarders on each track.
        point_retarders: PointRetarders = PointRetarders::default(),
    }

    /// The park retarder.
    struct ParkRetarder {
        /// `fixed` gives every cut one speed; `aimed` gives each the speed that should just reach the wagons.
        control: ReleaseControl = ReleaseControl::Aimed => COUNTED,
        /// The speed of `fixed` release.
        exit_speed_m_s: f64 [0.1, 8] = 1.2 => WORKING,
        /// Normal error of the exit speed. Calibrated on observed coupling speeds.
        exit_sd_m_s: f64 [0, 2] = 0.22 => UNPRICED,
        /// The coupling speed that `aimed` release aims at. Calibrated on observed coupling speeds.
        aim_speed_m_s: f64 [0, 5] = 1.4 => WORKING,
        /// Error of the estimate of a cut's basic resistance. Calibrated on observed coupling speeds.
        rollability_sd_n_kn: f64 [0, 5] = 0.2 => UNPRICED,
        /// Error of the estimate of the free length. Assumed.
        free_length_sd_m: f64 [0, 200] = 10.0 => UNPRICED | ASSUMED,
        /// Error of the wind along the track that it aims with. At 0 it knows the wind exactly, which no real control does.
        wind_sd_m_s: f64 [0, 10] = 0.0 => UNPRICED,
        /// The furthest that it aims. Assumed.
        reach_m: f64 [0, 5000] = 400.0 => UNPRICED | ASSUMED,
        /// The least speed that `aimed` release asks for. Assumed.
        min_exit_speed_m_s: f64 [0.1, 8] = 0.8 => WORKING | ASSUMED,
        /// The highest speed that `aimed` release asks for. Assumed.
        max_exit_speed_m_s: f64 [0.1, 8] = 4.5 => WORKING | ASSUMED,
    }

    /// A second park position.
    struct SecondPosition {
        /// Where it stands. Assumed.
        at_m: f64 [10, 5000] = 250.0 => COUNTED | ASSUMED,
        /// The energy height that it can take. Assumed: two RNZ-2.
        power_m: f64 [0, 5] = 0.7 => UNPRICED | ASSUMED,
        /// Retarders in it, for the economics. Assumed.
        retarders: u32 [1, 10] = 2 => COUNTED | ASSUMED,
    }

    /// Hand-laid skates.
    struct Skates {
        /// The share of cuts that find a worker ready. Assumed.
        attended_share: f64 [0, 1] = 0.8 => UNPRICED | ASSUMED,
        /// Error of the worker's judgement of the speed. Assumed.
        speed_sd_m_s: f64 [0, 2] = 0.2 => UNPRICED | ASSUMED,
        /// Mean friction coefficient.
        friction: f64 [0.01, 1] = 0.17 => UNPRICED,
        /// Its standard deviation.
        friction_sd: f64 [0, 0.2] = 0.03 => UNPRICED,
        /// The longest slide.
        max_slide_m: f64 [1, 100] = 25.0 => UNPRICED,
        /// No skate is laid for a faster cut.
        max_speed_m_s: f64 [0, 8] = 3.5 => UNPRICED,
    }

    /// Point retarders on a sorting track.
    struct PointRetarders {
        /// A `booster` also pushes slow cuts; a `holder` has control speed 0.
        kind: DeviceKind = DeviceKind::Retarder => COUNTED,
        /// Devices a metre on the first section.
        per_m: f64 [0, 4] = 0.0 => COUNTED,
        /// The speed above which a device brakes.
        control_speed_m_s: f64 [0, 5] = 1.25 => WORKING,
        /// Further zones. A zone's kind and control speed default to those above.
        zones: Vec<Zone> = Vec::new() => COUNTED,
        /// The share of the devices that are out of order, evenly along the track.
        failed_share: f64 [0, 1] = 0.0 => UNPRICED,
        /// Pulling trains out over the devices. Left out: it takes no more time or fuel.
        pull_out: Option<PullOut> = None => UNPRICED,
    }

    /// Pulling a train out over point retarders.
    struct PullOut {
        /// The highest speed over them.
        max_km_h: f64 [1, 60] = 18.0 => UNPRICED,
        /// The locomotive's power at the wheels, which makes up what they take. Assumed.
        power_kw: f64 [10, 10_000] = 550.0 => UNPRICED | ASSUMED,
    }

    /// Damage from hard couplings.
    struct Damage {
        /// Multiplies the published chances of damage. 1 is the published table; 0.022 fits field counts.
        scale: f64 [0, 1] = 0.022 => CIRCUMSTANCE,
        /// The fastest coupling that is safe, and damages nothing.
        safe_speed_m_s: f64 [0.1, 5] = 1.4 => CIRCUMSTANCE,
    }
}

impl ParkKeys {
    /// The length that the standard profile leaves for its first section.
    pub fn before_end_rise_m(&self) -> f64 {
        (self.length_m - END_RISE.length_m).max(0.0)
    }

    /// Makes the tracks longer, in the longest element where a profile is given.
    pub fn lengthen(&mut self, extra_m: f64) {
        self.wagons_per_track =
            self.wagons_per_track.map(|wagons| (f64::from(wagons) * (1.0 + extra_m / self.length_m)) as u32);
        self.length_m += extra_m;
        let longest = self.profile.iter_mut().max_by(|a, b| a.length_m.total_cmp(&b.length_m));
        longest.into_iter().for_each(|element| element.length_m += extra_m);
    }

    pub fn full_profile(&self) -> Vec<Element> {
        if !self.profile.is_empty() {
            return self.profile.clone();
        }
        let first = Element {
            length_m: self.first_section_m.min(self.before_end_rise_m()),
            gradient_permille: self.gradient_permille,
        };
        let middle =
            Element { length_m: self.before_end_rise_m() - first.length_m, gradient_permille: STANDARD_PERMILLE };
        [first, middle, END_RISE].into_iter().filter(|element| element.length_m > 0.0).collect()
    }

    /// The zones less the devices that are out of order.
    pub(super) fn working_zones(&self) -> Vec<Zone> {
        let working = |count: u32| (f64::from(count) * (1.0 - self.point_retarders.failed_share)).round() as u32;
        self.zones().into_iter().map(|zone| Zone { count: working(zone.count), ..zone }).collect()
    }

    /// For a train at the far end that is pulled out: how far it runs before it is clear of the devices, and the work
    /// that they take, J. Each device meets the axles that stand behind it.
    pub fn pulled_over_devices(&self, train_m: f64, axles_per_m: f64) -> (f64, f64) {
        let rear_m = (self.length_m - train_m).max(0.0);
        self.working_zones().iter().fold((0.0, 0.0), |(clear_m, work_j), zone| {
            let [near_m, far_m] = [zone.at_m, zone.at_m + zone.length_m].map(|at_m| (at_m - rear_m).max(0.0));
            let strokes = f64::from(zone.count) / zone.length_m * axles_per_m * (far_m * far_m - near_m * near_m) / 2.0;
            (far_m.max(clear_m), work_j + strokes * zone.device().working_j)
        })
    }

    pub fn zones(&self) -> Vec<Zone> {
        let devices = &self.point_retarders;
        let length_m =
            self.profile.first().map_or(self.first_section_m.min(self.before_end_rise_m()), |first| first.length_m);
        let first = Zone {
            at_m: 0.0,
            length_m,
            count: (devices.per_m * length_m).round() as u32,
            kind: None,
            control_speed_m_s: None,
        };
        let complete = |zone: &Zone| Zone {
            kind: zone.kind.or(Some(devices.kind)),
            control_speed_m_s: zone.control_speed_m_s.or(Some(devices.control_speed_m_s)),
            ..*zone
        };
        [first].iter().chain(&devices.zones).filter(|zone| zone.count > 0).map(complete).collect()
    }
}

/// What all the tracks of a park have in common.
#[derive(Clone, Debug)]
pub struct TrackDesign {
    pub keys: ParkKeys,
    pub line: Line,
    pub safe_speed_m_s: f64,
}

impl TrackDesign {
    pub fn new(keys: &ParkKeys, damage: &Damage) -> Self {
        let line = Line::sorting_track(&keys.full_profile(), &keys.working_zones());
        Self { line, keys: keys.clone(), safe_speed_m_s: damage.safe_speed_m_s }
    }
}
