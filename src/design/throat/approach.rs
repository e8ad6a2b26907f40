//! What lies before the crest and beside it: push tracks, the crossovers between them, and bypass tracks.

use serde::Serialize;

use super::path::{Part, Pose, RADIUS_M, SWITCH_DEG};
use super::stroke::{Stroke, strokes_of};
use super::{BUNDLE_SPACING_M, TRACK_SPACING_M, Throat};

/// Crossovers end this far before the crest, clear of the uncoupling.
const CROSSOVERS_END_M: f64 = -80.0;
const BYPASS_FROM_M: f64 = -230.0;
const PUSH_FROM_M: f64 = -260.0;
const BYPASS_DEG: f64 = 20.0;

choices! {
    enum LinkKind { Push, Crossover, Descent, Bypass }
}

/// Track that is on no sorting track's main route.
#[derive(Clone, Debug, Serialize)]
pub struct Link {
    pub kind: LinkKind,
    /// Of the push, descent or bypass track; for a crossover, of the push track that it leaves.
    pub number: usize,
    pub strokes: Vec<Stroke>,
}

#[derive(Clone, Debug, Serialize)]
pub struct PushTrack {
    pub track: usize,
    pub axis_m: f64,
    pub descents: Vec<usize>,
    /// The first and the last sorting track that it reaches.
    pub reaches: [usize; 2],
}

/// Two opposite curves that move a track sideways, with a straight between if they would pass `most_deg`.
fn side_step(by_m: f64, most_deg: f64) -> Vec<Part> {
    let angle = libm::acos(1.0 - by_m.abs() / (2.0 * RADIUS_M)).min(most_deg.to_radians());
    let straight_m = (by_m.abs() - 2.0 * RADIUS_M * (1.0 - libm::cos(angle))) / libm::sin(angle);
    let parts = [Part::Curve(angle.copysign(by_m)), Part::Straight(straight_m), Part::Curve(-angle.copysign(by_m))];
    parts.into_iter().filter(|part| part.length_m() > 1e-6).collect()
}

fn at(x_m: f64, y_m: f64) -> Pose {
    Pose { x_m, y_m, ..Pose::default() }
}

/// Each push track's axis, with the descents that it leads to, from 0.
fn wiring(push_tracks: usize, crests_m: &[f64]) -> Vec<(f64, Vec<usize>)> {
    let descents: &[&[usize]] = match (push_tracks, crests_m.len()) {
        (2, 1) => &[&[0], &[0]],
        (2, 2) => &[&[0, 1], &[0, 1]],
        (3, 2) => &[&[0], &[0, 1], &[1]],
        (4, 2) => &[&[0], &[0], &[1], &[1]],
        (3, 3) => &[&[0], &[0, 1, 2], &[2]],
        (4, 3) => &[&[0], &[1], &[1], &[2]],
        _ => &[&[0]],
    };
    let axis_m = |track: usize| {
        if push_tracks == crests_m.len() {
            crests_m[track]
        } else {
            TRACK_SPACING_M * ((push_tracks - 1) as f64 / 2.0 - track as f64)
        }
    };
    descents.iter().enumerate().map(|(track, own)| (axis_m(track), own.to_vec())).collect()
}

impl Throat {
    /// `ends_m` are the last points of the first and of the last sorting track, which the bypass tracks join.
    pub(super) fn approach(
        &self,
        [push_tracks, bypass_tracks]: [usize; 2],
        ends_m: [[f64; 2]; 2],
    ) -> (Vec<Link>, Vec<PushTrack>) {
        let (crests_m, mut links, mut pushes) = (self.head.crests_m(), Vec::new(), Vec::new());
        let mut add = |kind, index: usize, from: Pose, parts: &[Part]| {
            links.push(Link { kind, number: index + 1, strokes: strokes_of(from, parts) })
        };
        let upper_half = self.tracks.iter().filter(|track| track.axis_m > 0.0).count();
        for (index, (axis_m, descents)) in wiring(push_tracks, &crests_m).into_iter().enumerate() {
            let mut joints_m = vec![PUSH_FROM_M];
            for by_m in descents.iter().map(|&descent| crests_m[descent] - axis_m) {
                let step = if by_m == 0.0 { Vec::new() } else { side_step(by_m, 2.0 * SWITCH_DEG) };
                joints_m.push(CROSSOVERS_END_M - Pose::default().after_all(&step).x_m);
                (!step.is_empty())
                    .then(|| add(LinkKind::Crossover, index, at(joints_m[joints_m.len() - 1], axis_m), &step));
            }
            for (side, [end_x_m, end_y_m]) in
                ends_m.into_iter().enumerate().take(bypass_tracks).filter(|own| index == own.0 * (push_tracks - 1))
            {
                let outside_m = BUNDLE_SPACING_M.copysign(end_y_m);
                let mut parts = side_step(end_y_m + outside_m - axis_m, BYPASS_DEG);
                parts.push(Part::Straight((end_x_m - at(BYPASS_FROM_M, 0.0).after_all(&parts).x_m).max(1.0)));
                parts.extend(side_step(-outside_m, 2.0 * SWITCH_DEG));
                add(LinkKind::Bypass, side, at(BYPASS_FROM_M, axis_m), &parts);
                add(
                    LinkKind::Bypass,
                    side,
                    at(end_x_m, end_y_m),
                    &[Part::Straight(at(BYPASS_FROM_M, 0.0).after_all(&parts).x_m - end_x_m)],
                );
                joints_m.push(BYPASS_FROM_M);
            }
            joints_m.sort_by(f64::total_cmp);
            joints_m.dedup_by(|next, kept| *next - *kept < 1e-9);
            add(
                LinkKind::Push,
                index,
                at(PUSH_FROM_M, axis_m),
                &joints_m.windows(2).map(|pair| Part::Straight(pair[1] - pair[0])).collect::<Vec<_>>(),
            );
            let reaches = match (crests_m.len(), &descents[..]) {
                (3, [0]) => [1, upper_half],
                (3, [2]) => [upper_half + 1, self.tracks.len()],
                _ => [1, self.tracks.len()],
            };
            pushes.push(PushTrack {
                track: index + 1,
                axis_m,
                descents: descents.iter().map(|descent| descent + 1).collect(),
                reaches,
            });
        }
        for (index, &y_m) in crests_m.iter().enumerate() {
            add(LinkKind::Descent, index, at(CROSSOVERS_END_M, y_m), &[Part::Straight(-CROSSOVERS_END_M)]);
        }
        // Each ends where it joins a main route.
        let to_join = |parts: &Vec<Part>| {
            parts[..=parts.iter().position(|part| matches!(part, Part::Join(_))).unwrap_or(0)].to_vec()
        };
        let mirrored = |parts: &Vec<Part>| to_join(parts).into_iter().map(Part::mirrored).collect::<Vec<_>>();
        for parts in self.head.own.iter().chain(&self.head.across) {
            add(LinkKind::Descent, crests_m.len() - 1, Pose::default(), &mirrored(parts));
        }
        self.head
            .own
            .iter()
            .filter(|_| crests_m.len() == 3)
            .for_each(|own| add(LinkKind::Descent, 0, Pose::default(), &to_join(own)));
        (links, pushes)
    }
}
