//! The throat's plan: from the crest through the switches to parallel tracks.

mod approach;
mod bundle;
mod drawing;
mod head;
mod path;
mod stroke;

use rayon::prelude::*;

pub use self::approach::LinkKind;
use self::bundle::{Bundle, Inside, Site};
pub use self::drawing::{Drawing, DrawnTrack};
use self::head::{FIRST_POSITION_M, Head};
use self::path::Outline;
pub use self::path::{Part, Pose, RADIUS_M, SWITCH_DEG};
use crate::error::Fault;

pub const TRACK_SPACING_M: f64 = 5.3;
const BUNDLE_SPACING_M: f64 = 6.5;
const HALF_SPACING_M: f64 = 7.5;
/// The straights before the bundles' positions and behind them, in the order in which they are tried.
const STRETCHES_M: [[f64; 2]; 10] = [
    [0.0, 0.0],
    [5.0, 0.0],
    [10.0, 0.0],
    [16.0, 0.0],
    [10.0, 15.0],
    [25.0, 0.0],
    [25.0, 15.0],
    [25.0, 35.0],
    [40.0, 60.0],
    [40.0, 100.0],
];

/// What the plan must make room for.
#[derive(Clone, Debug, PartialEq)]
pub struct Needs {
    pub tracks: usize,
    pub bundles: usize,
    pub descents: usize,
    /// The position that serves half the park or all of it, on a hump with two.
    pub upper_position_m: Option<f64>,
    pub upper_before_switch: bool,
    /// The position before each bundle.
    pub bundle_position_m: Option<f64>,
}

#[derive(Clone, Debug)]
pub struct ThroatTrack {
    pub bundle: usize,
    pub axis_m: f64,
    /// From the crest to the start of the park position.
    pub parts: Vec<Part>,
    /// The same from the descent of its own half, where there are several.
    pub parallel: Option<Vec<Part>>,
    pub fouling_point_m: f64,
}

/// Tracks and bundles are numbered from the greatest y.
#[derive(Clone, Debug)]
pub struct Throat {
    pub tracks: Vec<ThroatTrack>,
    pub bundle_angles: Vec<f64>,
    head: Head,
    /// Each switch as the legs that lead to it, nearest to the crest first.
    switches: Vec<Vec<bool>>,
}

impl ThroatTrack {
    fn legs(&self) -> Vec<bool> {
        self.parts
            .iter()
            .filter_map(|part| if let Part::Switch(leg) = part { Some(*leg > 0.0) } else { None })
            .collect()
    }
}

/// Each part with the pose at its start.
pub fn posed(parts: &[Part]) -> impl Iterator<Item = (Pose, Part)> {
    parts.iter().scan(Pose::default(), |pose, &part| Some((std::mem::replace(pose, pose.after(part)), part)))
}

impl Needs {
    fn head(&self) -> Head {
        let mut head = Head::new(self.descents, self.bundles > 1, self.upper_position_m, self.upper_before_switch);
        if self.bundles == 1 && self.upper_position_m.is_none() && self.bundle_position_m.is_some() {
            head.main = vec![Part::Straight(FIRST_POSITION_M)];
        }
        head
    }

    /// One half, drawn at positive y. `sizes` are its bundles' tracks, from the middle of the park outwards.
    /// It turns outwards before it divides, and again between its dividing switches.
    fn half(
        &self,
        sizes: &[usize],
        [turn_deg, spread_deg]: [f64; 2],
        stretch_m: [f64; 2],
    ) -> Option<Vec<(Bundle, Vec<f64>)>> {
        let (mut bundles, mut inner_axis_m) = (Vec::<(Bundle, Vec<f64>)>::new(), HALF_SPACING_M / 2.0);
        if self.bundles == 1 {
            inner_axis_m = -TRACK_SPACING_M * (self.tracks - 1) as f64 / 2.0;
        }
        for (index, &size) in sizes.iter().enumerate() {
            let (outwards, inwards, gap) = (Part::Switch(1.0), Part::Switch(-1.0), Part::Straight(path::SWITCH_GAP_M));
            let spread = Part::Curve(spread_deg.to_radians());
            let rest = Part::Straight((path::SWITCH_GAP_M - spread.length_m()).max(0.0));
            let branch = match (sizes.len(), index) {
                (1, _) => vec![],
                (2 | 3, 0) => vec![inwards],
                (2, _) => vec![outwards],
                (3, _) => vec![outwards, spread, rest, if index == 1 { inwards } else { outwards }],
                (_, 0 | 1) => vec![inwards, gap, if index == 0 { inwards } else { outwards }],
                _ => vec![outwards, spread, rest, if index == 2 { inwards } else { outwards }],
            };
            let mut lead = self.head().main;
            lead.push(Part::Curve(turn_deg.to_radians()));
            lead.extend(branch);
            let axes_m: Vec<f64> = (0..size).rev().map(|track| inner_axis_m + TRACK_SPACING_M * track as f64).collect();
            inner_axis_m = axes_m[0] + BUNDLE_SPACING_M;
            let inside =
                bundles.last().map_or(if self.bundles == 1 { Inside::Nothing } else { Inside::OtherHalf }, |last| {
                    Inside::Bundle(&last.0)
                });
            let bundle =
                Site { lead: &lead, position_m: self.bundle_position_m, stretch_m, axes_m: &axes_m, inside }.solve()?;
            bundles.push((bundle, axes_m));
        }
        Some(bundles)
    }

    fn best_half(&self, sizes: &[usize]) -> Option<Vec<(Bundle, Vec<f64>)>> {
        let turns_deg: &[f64] = if sizes.len() > 1 { &[0.0, 3.0, 6.0, 10.0] } else { &[0.0] };
        let spreads_deg: &[f64] = if sizes.len() > 2 { &[1.8, SWITCH_DEG, 2.0 * SWITCH_DEG] } else { &[0.0] };
        let heads: Vec<[f64; 2]> = turns_deg
            .iter()
            .flat_map(|&turn_deg| spreads_deg.iter().map(move |&spread_deg| [turn_deg, spread_deg]))
            .collect();
        let cost_m = |half: &Vec<(Bundle, Vec<f64>)>| {
            half.iter().map(|own| own.0.cost_m).fold(0.0, f64::max)
                + 0.2 * half.iter().map(|own| own.0.cost_m).sum::<f64>()
        };
        let with = |stretch_m| {
            let halves: Vec<_> = heads.par_iter().filter_map(|&head| self.half(sizes, head, stretch_m)).collect();
            halves.into_iter().min_by(|a, b| cost_m(a).total_cmp(&cost_m(b)))
        };
        // The least stretch that fits may do so only by a long way round, so the next is tried too.
        let stretches_m =
            STRETCHES_M.into_iter().filter(|own| self.bundle_position_m.is_some() || own[0] == 0.0 || own[1] > 0.0);
        stretches_m.filter_map(with).take(2).min_by(|a, b| cost_m(a).total_cmp(&cost_m(b)))
    }

    pub fn lay_out(&self) -> Result<Throat, Fault> {
        // Tracks left over go to the outer bundles, which have the room.
        let mut sizes: [Vec<usize>; 2] = Default::default();
        for bundle in (0..self.bundles).rev() {
            sizes[bundle % 2].push(self.tracks / self.bundles + usize::from(bundle < self.tracks % self.bundles));
        }
        let unmet = || Fault::NoThroatFits;
        let upper = self.best_half(&sizes[0]).ok_or_else(unmet)?;
        let lower = if sizes[1] == sizes[0] { upper.clone() } else { self.best_half(&sizes[1]).ok_or_else(unmet)? };
        let mut throat =
            Throat { tracks: Vec::new(), bundle_angles: Vec::new(), head: self.head(), switches: Vec::new() };
        upper.into_iter().rev().for_each(|(bundle, axes_m)| throat.add(bundle, &axes_m, false));
        lower.into_iter().for_each(|(bundle, axes_m)| throat.add(bundle, &axes_m, true));
        throat.finish();
        Ok(throat)
    }
}

impl Throat {
    fn add(&mut self, bundle: Bundle, axes_m: &[f64], mirrored: bool) {
        let sign = if mirrored { -1.0 } else { 1.0 };
        // The park position stands on one line across the bundle, 1 m past its last curve.
        let park_x_m = bundle.tracks.iter().map(|parts| Pose::default().after_all(parts).x_m).fold(0.0, f64::max) + 1.0;
        let track = |(mut parts, axis_m): (Vec<Part>, &f64)| {
            parts.push(Part::Straight(park_x_m - Pose::default().after_all(&parts).x_m));
            let parts = parts
                .into_iter()
                .filter(|part| part.length_m() > 1e-9 || matches!(part, Part::Shift(_)))
                .map(|part| if mirrored { part.mirrored() } else { part })
                .collect();
            ThroatTrack {
                bundle: self.bundle_angles.len(),
                axis_m: sign * axis_m,
                parts,
                parallel: None,
                fouling_point_m: 0.0,
            }
        };
        let mut tracks: Vec<_> = bundle.tracks.into_iter().zip(axes_m).map(track).collect();
        tracks.sort_by(|a, b| b.axis_m.total_cmp(&a.axis_m));
        self.tracks.extend(tracks);
        self.bundle_angles.push(sign * bundle.angle);
    }

    fn finish(&mut self) {
        let outlines: Vec<Outline> = self.tracks.iter().map(|track| Outline::of(&track.parts)).collect();
        for (index, pair) in outlines.windows(2).enumerate() {
            for (track, at_m) in self.tracks[index..].iter_mut().zip(pair[0].fouling_points_m(&pair[1])) {
                track.fouling_point_m = track.fouling_point_m.max(at_m);
            }
        }
        for track in &mut self.tracks {
            let (Head { main, across, own }, is_lower) = (&self.head, track.axis_m < 0.0);
            let with = |head: Vec<Part>| [&head, &track.parts[main.len()..]].concat();
            track.parallel = own
                .as_ref()
                .map(|own| with(own.iter().map(|part| if is_lower { part.mirrored() } else { *part }).collect()));
            if let Some(across) = across.clone().filter(|_| is_lower) {
                track.fouling_point_m += Pose::default().after_all(&across).at_m - Pose::default().after_all(main).at_m;
                track.parts = with(across);
            }
        }
        let legs = self.tracks.iter().map(ThroatTrack::legs);
        self.switches = legs.flat_map(|legs| (0..legs.len()).map(move |depth| legs[..depth].to_vec())).collect();
        self.switches.sort_by(|a, b| a.len().cmp(&b.len()).then(b.cmp(a)));
        self.switches.dedup();
    }

    /// The numbers, from 1, of the switches on a track's way.
    pub fn switch_numbers(&self, track: &ThroatTrack) -> Vec<usize> {
        let legs = track.legs();
        (0..legs.len())
            .filter_map(|depth| self.switches.iter().position(|switch| *switch == legs[..depth]))
            .map(|index| index + 1)
            .collect()
    }
}
