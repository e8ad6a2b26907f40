//! The throat's coordinates, for tables, pictures and the DXF file.

use serde::Serialize;

use super::approach::{Link, LinkKind, PushTrack};
use super::path::SWITCH_FRONT_M;
use super::stroke::{Stroke, strokes_of};
use super::{Part, Pose, RADIUS_M, Throat, posed};

#[derive(Clone, Debug, Serialize)]
pub struct DrawnSwitch {
    pub number: usize,
    pub centre_m: [f64; 2],
    pub heading_deg: f64,
    /// Of its centre, above the hardest track's design point.
    pub level_m: f64,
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
    /// Of its design point, above that of the hardest track.
    pub level_m: f64,
    /// From the crest to the design point.
    pub strokes: Vec<Stroke>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Drawing {
    pub radius_m: f64,
    pub crest_level_m: f64,
    pub bundle_angles_deg: Vec<f64>,
    pub switches: Vec<DrawnSwitch>,
    pub tracks: Vec<DrawnTrack>,
    pub descent_tracks: usize,
    pub bypass_tracks: usize,
    pub push_tracks: Vec<PushTrack>,
    pub links: Vec<Link>,
}

impl Throat {
    /// `ending` gives what follows a track's last curve, up to the design point. `beside` counts push and bypass tracks.
    /// `level_m` gives a track's level at a distance from the crest, or with none at its design point.
    pub fn draw(
        &self,
        ending: impl Fn(usize) -> Vec<Part>,
        level_m: impl Fn(usize, Option<f64>) -> f64,
        beside: [usize; 2],
    ) -> Drawing {
        let (mut tracks, count) = (Vec::new(), self.tracks.len() as f64);
        let mut switches = vec![(Pose::default(), [0.0; 2], 0.0); self.switches.len()];
        for (index, track) in self.tracks.iter().enumerate() {
            let numbers = self.switch_numbers(track);
            let mut next_switch = numbers.iter();
            for (pose, part) in posed(&track.parts) {
                if let Part::Switch(leg) = part {
                    let switch = &mut switches[next_switch.next().map_or(0, |number| number - 1)];
                    switch.0 = pose.after(Part::Straight(SWITCH_FRONT_M));
                    switch.1[usize::from(leg > 0.0)] += 1.0;
                    switch.2 = level_m(index, Some(switch.0.at_m));
                }
            }
            let strokes = strokes_of(Pose::default(), &[track.parts.clone(), ending(index)].concat());
            tracks.push(DrawnTrack {
                track: index + 1,
                bundle: track.bundle + 1,
                axis_m: track.axis_m,
                switches: numbers,
                fouling_point_m: track.fouling_point_m,
                level_m: level_m(index, None),
                strokes,
            });
        }
        let switch = |(index, (centre, [a, b], level_m)): (usize, (Pose, [f64; 2], f64))| DrawnSwitch {
            level_m,
            number: index + 1,
            centre_m: [centre.x_m, centre.y_m],
            heading_deg: centre.heading.to_degrees(),
            parting_probability: 2.0 * a * b / (count * (count - 1.0)),
        };
        let end_m = |track: &DrawnTrack| track.strokes.last().map_or([0.0; 2], |last| last.to_m);
        let (links, push_tracks) = self.approach(beside, [end_m(&tracks[0]), end_m(&tracks[tracks.len() - 1])]);
        let bundle_angles_deg = self.bundle_angles.iter().map(|angle| angle.to_degrees()).collect();
        Drawing {
            radius_m: RADIUS_M,
            crest_level_m: level_m(0, Some(0.0)),
            bundle_angles_deg,
            descent_tracks: self.head.crests_m().len(),
            bypass_tracks: beside[1],
            push_tracks,
            links,
            switches: switches.into_iter().enumerate().map(switch).collect(),
            tracks,
        }
    }
}

impl Drawing {
    /// Each stroke once, with the first track that uses it, or else the kind of its link.
    pub fn strokes(&self) -> Vec<(Result<usize, LinkKind>, Stroke)> {
        let tracks = self.tracks.iter().flat_map(|track| track.strokes.iter().map(|stroke| (Ok(track.track), *stroke)));
        let links = self.links.iter().flat_map(|link| link.strokes.iter().map(|stroke| (Err(link.kind), *stroke)));
        let ends = |stroke: &Stroke| [stroke.from_m, stroke.to_m].into_iter().flatten();
        let mut distinct: Vec<(_, Stroke)> = Vec::new();
        for (owner, stroke) in tracks.chain(links) {
            if distinct.iter().all(|known| ends(&known.1).zip(ends(&stroke)).any(|(a, b)| (a - b).abs() > 1e-6)) {
                distinct.push((owner, stroke));
            }
        }
        distinct
    }
}
