//! The straights and arcs that a track is drawn with.

use serde::Serialize;

use super::path::{Part, Pose, RADIUS_M};

/// A straight or a circular arc of a track's centre line.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Stroke {
    pub from_m: [f64; 2],
    pub to_m: [f64; 2],
    /// At its start.
    pub heading_deg: f64,
    /// Zero on a straight; positive towards greater y.
    pub turn_deg: f64,
    pub centre_m: Option<[f64; 2]>,
    /// Whether retarders stand on it.
    pub retarder: bool,
}

impl Stroke {
    fn new(from: Pose, part: Part) -> Self {
        let to = from.after(part);
        let turn = if let Part::Curve(angle) = part { angle } else { 0.0 };
        let radius_m = RADIUS_M.copysign(turn);
        Self {
            from_m: [from.x_m, from.y_m],
            to_m: [to.x_m, to.y_m],
            heading_deg: from.heading.to_degrees(),
            turn_deg: turn.to_degrees(),
            centre_m: (turn != 0.0).then(|| {
                [from.x_m - radius_m * libm::sin(from.heading), from.y_m + radius_m * libm::cos(from.heading)]
            }),
            retarder: matches!(part, Part::Position(_)),
        }
    }

    /// Points along it, a degree apart on a curve.
    pub fn points_m(&self) -> Vec<(f64, f64)> {
        let start =
            Pose { x_m: self.from_m[0], y_m: self.from_m[1], heading: self.heading_deg.to_radians(), at_m: 0.0 };
        let steps = self.turn_deg.abs().ceil().max(1.0);
        let along = (0..steps as u32)
            .map(|step| start.after(Part::Curve(self.turn_deg.to_radians() * f64::from(step) / steps)));
        along.map(|pose| (pose.x_m, pose.y_m)).chain([self.to_m.into()]).collect()
    }
}

pub(super) fn strokes_of(mut pose: Pose, parts: &[Part]) -> Vec<Stroke> {
    let mut strokes = Vec::new();
    for &part in parts {
        match part.arms_m().map(|arms_m| arms_m.map(Part::Straight)) {
            Some([before, after]) => {
                let turned = Pose { heading: pose.after(part).heading, ..pose.after(before) };
                strokes.extend([Stroke::new(pose, before), Stroke::new(turned, after)]);
            }
            None => strokes.extend((part.length_m() > 0.0).then(|| Stroke::new(pose, part))),
        }
        pose = pose.after(part);
    }
    strokes
}
