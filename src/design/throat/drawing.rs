//! The throat's coordinates, for tables, pictures and the DXF file.

use serde::Serialize;

use super::path::{SWITCH_BACK_M, SWITCH_FRONT_M};
use super::{Part, Pose, RADIUS_M, Throat};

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
            centre_m: (turn != 0.0)
                .then(|| [from.x_m - radius_m * from.heading.sin(), from.y_m + radius_m * from.heading.cos()]),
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

#[derive(Clone, Debug, Serialize)]
pub struct DrawnSwitch {
    pub number: usize,
    pub centre_m: [f64; 2],
    pub heading_deg: f64,
    /// That two successive cuts part here: 2ab/(n(n − 1)), with a and b tracks behind its legs.
    pub parting_probability: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct DrawnTrack {
    pub track: usize,
    pub bundle: usize,
    pub axis_m: f64,
    pub switches: Vec<usize>,
    pub fouling_point_m: f64,
    /// From the crest to the design point.
    pub strokes: Vec<Stroke>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Drawing {
    pub radius_m: f64,
    pub bundle_angles_deg: Vec<f64>,
    pub switches: Vec<DrawnSwitch>,
    pub tracks: Vec<DrawnTrack>,
}

impl Throat {
    /// `ending` follows each track's last curve: the park position, and the way to the design point.
    pub fn draw(&self, ending: [Part; 2]) -> Drawing {
        let (mut tracks, count) = (Vec::new(), self.tracks.len() as f64);
        let mut switches = vec![(Pose::default(), [0.0; 2]); self.switches.len()];
        for (index, track) in self.tracks.iter().enumerate() {
            let (numbers, mut strokes, mut pose) = (self.switch_numbers(track), Vec::new(), Pose::default());
            let mut next_switch = numbers.iter();
            for &part in track.parts.iter().chain(&ending) {
                if let (Part::Switch(leg), centre) = (part, pose.after(Part::Straight(SWITCH_FRONT_M))) {
                    let switch = &mut switches[next_switch.next().map_or(0, |number| number - 1)];
                    switch.0 = centre;
                    switch.1[usize::from(leg > 0.0)] += 1.0;
                    let turned = Pose { heading: pose.after(part).heading, ..centre };
                    strokes.extend([
                        Stroke::new(pose, Part::Straight(SWITCH_FRONT_M)),
                        Stroke::new(turned, Part::Straight(SWITCH_BACK_M)),
                    ]);
                } else {
                    strokes.push(Stroke::new(pose, part));
                }
                pose = pose.after(part);
            }
            tracks.push(DrawnTrack {
                track: index + 1,
                bundle: track.bundle + 1,
                axis_m: track.axis_m,
                switches: numbers,
                fouling_point_m: track.fouling_point_m,
                strokes,
            });
        }
        let switch = |(index, (centre, [a, b])): (usize, (Pose, [f64; 2]))| DrawnSwitch {
            number: index + 1,
            centre_m: [centre.x_m, centre.y_m],
            heading_deg: centre.heading.to_degrees(),
            parting_probability: 2.0 * a * b / (count * (count - 1.0)),
        };
        let bundle_angles_deg = self.bundle_angles.iter().map(|angle| angle.to_degrees()).collect();
        Drawing {
            radius_m: RADIUS_M,
            bundle_angles_deg,
            switches: switches.into_iter().enumerate().map(switch).collect(),
            tracks,
        }
    }
}

impl Drawing {
    /// Each stroke once, with the first track that uses it.
    pub fn strokes(&self) -> Vec<(usize, Stroke)> {
        let mut distinct: Vec<(usize, Stroke)> = Vec::new();
        for (track, stroke) in
            self.tracks.iter().flat_map(|track| track.strokes.iter().map(|stroke| (track.track, stroke)))
        {
            if distinct.iter().all(|known| known.1 != *stroke) {
                distinct.push((track, *stroke));
            }
        }
        distinct
    }
}
