//! A track's centre line: x runs from the crest along the park, y across it.

pub const RADIUS_M: f64 = 200.0;
pub const SWITCH_FRONT_M: f64 = 6.98;
pub const SWITCH_BACK_M: f64 = 10.56;
pub const SWITCH_DEG: f64 = 4.73;
/// What keeps two switches' centres 23.96 m apart.
pub const SWITCH_GAP_M: f64 = 23.96 - SWITCH_FRONT_M - SWITCH_BACK_M;
/// Tracks are clear of each other from this distance: the fouling point.
pub const CLEAR_M: f64 = 4.1;
/// The least distance from a retarder's track to the next, for its drive. It is that of the published small hump.
pub const BESIDE_RETARDER_M: f64 = 4.3;
/// Clearance is tested at points this far apart.
const SAMPLE_M: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    Straight(f64),
    /// The angle turned, in radians; positive towards greater y.
    Curve(f64),
    /// A symmetric switch, and the sign of the leg taken.
    Switch(f64),
    /// The straight that holds a braking position.
    Position(f64),
    /// A symmetric switch that is entered by a leg, and the sign of the turn.
    Join(f64),
    /// A straight with a diamond crossing at its middle.
    Crossing(f64),
    /// A route that begins this far from the hump's axis.
    Shift(f64),
}

impl Part {
    pub fn length_m(self) -> f64 {
        match self {
            Self::Straight(length_m) | Self::Position(length_m) | Self::Crossing(length_m) => length_m,
            Self::Shift(_) => 0.0,
            Self::Curve(angle) => RADIUS_M * angle.abs(),
            Self::Switch(_) | Self::Join(_) => SWITCH_FRONT_M + SWITCH_BACK_M,
        }
    }

    /// For a switch: the straights before and after its centre.
    pub fn arms_m(self) -> Option<[f64; 2]> {
        match self {
            Self::Switch(_) => Some([SWITCH_FRONT_M, SWITCH_BACK_M]),
            Self::Join(_) => Some([SWITCH_BACK_M, SWITCH_FRONT_M]),
            _ => None,
        }
    }

    pub fn mirrored(self) -> Self {
        match self {
            Self::Curve(angle) => Self::Curve(-angle),
            Self::Switch(leg) => Self::Switch(-leg),
            Self::Join(leg) => Self::Join(-leg),
            Self::Shift(y_m) => Self::Shift(-y_m),
            straight => straight,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Pose {
    pub x_m: f64,
    pub y_m: f64,
    pub heading: f64,
    /// Along the track from the crest.
    pub at_m: f64,
}

impl Pose {
    pub fn after(self, part: Part) -> Self {
        let (sin, cos) = libm::sincos(self.heading);
        let at_m = self.at_m + part.length_m();
        match part {
            Part::Shift(y_m) => Self { y_m, ..self },
            Part::Straight(length_m) | Part::Position(length_m) | Part::Crossing(length_m) => {
                Self { x_m: self.x_m + length_m * cos, y_m: self.y_m + length_m * sin, at_m, ..self }
            }
            Part::Curve(angle) => {
                let (heading, radius_m) = (self.heading + angle, RADIUS_M.copysign(angle));
                Self {
                    x_m: self.x_m + radius_m * (libm::sin(heading) - sin),
                    y_m: self.y_m + radius_m * (cos - libm::cos(heading)),
                    heading,
                    at_m,
                }
            }
            Part::Switch(leg) | Part::Join(leg) => {
                let [before, after] = part.arms_m().unwrap_or_default().map(Part::Straight);
                Self { heading: self.heading + leg * SWITCH_DEG.to_radians(), ..self.after(before) }.after(after)
            }
        }
    }

    pub fn after_all(self, parts: &[Part]) -> Self {
        parts.iter().fold(self, |pose, part| pose.after(*part))
    }

    /// Where it ends across the park after turning parallel to it.
    pub fn landing_m(self) -> f64 {
        self.y_m + RADIUS_M.copysign(self.heading) * (1.0 - libm::cos(self.heading))
    }
}

/// A path sampled at even steps of x: y, the cosine of the heading, and the distance along it.
#[derive(Clone, Debug, Default)]
pub struct Outline(Vec<[f64; 3]>);

impl Outline {
    pub fn of(parts: &[Part]) -> Self {
        let (mut outline, mut pose) = (Self::default(), Pose::default());
        for &part in parts {
            let end = pose.after(part);
            match part {
                Part::Switch(_) | Part::Join(_) => {
                    let centre = pose.after(Part::Straight(part.arms_m().unwrap_or_default()[0]));
                    outline.sample(pose, centre.x_m, None);
                    outline.sample(Pose { heading: end.heading, ..centre }, end.x_m, None);
                }
                Part::Curve(angle) => outline.sample(pose, end.x_m, Some(RADIUS_M.copysign(angle))),
                _ => outline.sample(pose, end.x_m, None),
            }
            pose = end;
        }
        outline.sample(pose, pose.x_m + SAMPLE_M, None);
        outline
    }

    fn sample(&mut self, from: Pose, to_x_m: f64, radius_m: Option<f64>) {
        let (sin, cos) = libm::sincos(from.heading);
        while self.0.len() as f64 * SAMPLE_M < to_x_m {
            let run_m = self.0.len() as f64 * SAMPLE_M - from.x_m;
            self.0.push(match radius_m {
                None => [from.y_m + run_m * sin / cos, cos, from.at_m + run_m / cos],
                Some(radius_m) => {
                    let now_cos = (1.0 - (sin + run_m / radius_m).powi(2)).max(0.01).sqrt();
                    [from.y_m + radius_m * (cos - now_cos), now_cos, from.at_m + 2.0 * run_m / (cos + now_cos)]
                }
            });
        }
    }

    pub fn mirrored(&self) -> Self {
        Self(self.0.iter().map(|[y_m, cos, at_m]| [-y_m, *cos, *at_m]).collect())
    }

    fn gap_m(&self, lower: &Self, index: usize) -> f64 {
        let [own, other] = [self, lower].map(|outline| outline.0[index.min(outline.0.len() - 1)]);
        (own[0] - other[0]) * (own[1] + other[1]) / 2.0
    }

    /// Whether this path stays above `lower`, and never closes in on it to less than the clear distance.
    /// Paths that have landed run on parallel; others are compared as far as both go.
    pub fn clears(&self, lower: &Self, landed: bool) -> bool {
        let count = if landed { self.0.len().max(lower.0.len()) } else { self.0.len().min(lower.0.len()) };
        let mut widest_m = 0.0_f64;
        (0..count).map(|index| self.gap_m(lower, index)).all(|gap_m| {
            widest_m = widest_m.max(gap_m);
            gap_m >= widest_m.min(CLEAR_M) - 0.05
        })
    }

    /// Whether a retarder on either path, from `x_m` on, has room beside it.
    pub fn leaves_room(&self, lower: &Self, x_m: f64) -> bool {
        let at = x_m / SAMPLE_M;
        self.gap_m(lower, at as usize) * (1.0 - at.fract()) + self.gap_m(lower, at as usize + 1) * at.fract()
            >= BESIDE_RETARDER_M
    }

    /// How far along each path the two become clear of each other for good.
    pub fn fouling_points_m(&self, lower: &Self) -> [f64; 2] {
        let last = (0..self.0.len().max(lower.0.len())).rfind(|&index| self.gap_m(lower, index) < CLEAR_M).unwrap_or(0);
        let (before, after) = (self.gap_m(lower, last), self.gap_m(lower, last + 1));
        let beyond_m = SAMPLE_M * ((CLEAR_M - before) / (after - before)).clamp(0.0, 1.0);
        [self, lower].map(|outline| {
            let index = last.min(outline.0.len() - 1);
            outline.0[index][2] + (last - index) as f64 * SAMPLE_M + beyond_m
        })
    }
}
