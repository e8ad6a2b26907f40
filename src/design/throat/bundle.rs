//! One bundle: its tree of switches, its turning angle, and the curves that land each track on its axis.

use std::sync::OnceLock;

use super::path::{Outline, Part, Pose, RADIUS_M, SWITCH_GAP_M};
use crate::design::largest_where;

/// No track turns further from the park's direction than this, in radians.
const MOST_HEADING: f64 = 1.1;
/// The straight before a retarder: 1 m clear of a curve, and room for a vertical curve after a switch.
pub const POSITION_GAP_M: f64 = 6.5;
/// How many of a size's most compact trees are tried.
const FANS_TRIED: usize = 120;

/// A tree of switches: each track's parts from the bundle's head, outermost first.
type Fan = Vec<Vec<Part>>;

/// Every tree with so many tracks, as each track's legs.
fn trees(tracks: usize, depth: usize) -> Vec<Vec<Vec<f64>>> {
    if tracks == 1 {
        return vec![vec![Vec::new()]];
    }
    let behind = |leg: f64, tree: &[Vec<f64>]| tree.iter().map(|legs| [&[leg], &legs[..]].concat()).collect::<Vec<_>>();
    let mut all = Vec::new();
    for outer in (1..tracks).filter(|_| depth > 0) {
        for upper in trees(outer, depth - 1) {
            all.extend(
                trees(tracks - outer, depth - 1)
                    .iter()
                    .map(|lower| [behind(1.0, &upper), behind(-1.0, lower)].concat()),
            );
        }
    }
    all
}

/// `spread_deg` turns the first switch's outer and inner leg, and later legs, further their own way.
fn fan_track(legs: &[f64], spread_deg: [f64; 3]) -> Vec<Part> {
    let mut parts = Vec::new();
    for (depth, &leg) in legs.iter().enumerate() {
        parts.push(Part::Switch(leg));
        if depth + 1 < legs.len() {
            let curve = Part::Curve(leg * spread_deg[if depth > 0 { 2 } else { usize::from(leg < 0.0) }].to_radians());
            parts.extend([curve, Part::Straight((SWITCH_GAP_M - curve.length_m()).max(0.0))]);
        }
    }
    parts
}

/// The trees whose tracks keep clear of each other, most compact first.
fn fans(tracks: usize) -> &'static [Fan] {
    static FANS: [OnceLock<Vec<Fan>>; 9] = [const { OnceLock::new() }; 9];
    FANS[tracks].get_or_init(|| {
        let spreads = [0.0, 1.8, 4.7].into_iter().flat_map(|outer| {
            [0.0, 1.8, 4.7].into_iter().flat_map(move |inner| [[outer, inner, 0.0], [outer, inner, 1.8]])
        });
        let mut fans: Vec<(f64, Fan)> = Vec::new();
        for (tree, spread_deg) in
            trees(tracks, 5).iter().flat_map(|tree| spreads.clone().map(move |spread| (tree, spread)))
        {
            let fan: Fan = tree.iter().map(|legs| fan_track(legs, spread_deg)).collect();
            let outlines: Vec<_> = fan.iter().map(|parts| Outline::of(parts)).collect();
            if outlines.windows(2).all(|pair| pair[0].clears(&pair[1], false))
                && fans.iter().rev().take(18).all(|known| known.1 != fan)
            {
                let ends = fan.iter().map(|parts| Pose::default().after_all(parts));
                fans.push((
                    ends.map(|end| end.at_m + RADIUS_M * end.heading.abs()).fold(0.0, f64::max)
                        + spread_deg.iter().sum::<f64>(),
                    fan,
                ));
            }
        }
        fans.sort_by(|a, b| a.0.total_cmp(&b.0));
        fans.into_iter().take(FANS_TRIED).map(|(_, fan)| fan).collect()
    })
}

/// The ways from a pose onto an axis, shortest first: a straight and a curve, or a curve before those.
fn landings(from: Pose, axis_m: f64) -> Vec<(f64, [Part; 3])> {
    let mut ways = Vec::new();
    let direct_m = (axis_m - from.landing_m()) / libm::sin(from.heading);
    if (-1e-6..200.0).contains(&direct_m) {
        ways.push([Part::Curve(0.0), Part::Straight(direct_m.max(0.0)), Part::Curve(-from.heading)]);
    }
    for straight in [3.0, 15.0, 35.0, 60.0, 100.0].map(Part::Straight) {
        let turned = |heading: f64| from.after(Part::Curve(heading - from.heading)).after(straight);
        let heading = largest_where(-MOST_HEADING, MOST_HEADING, |heading| turned(heading).landing_m() <= axis_m);
        if (turned(heading).landing_m() - axis_m).abs() < 1e-6 {
            ways.push([Part::Curve(heading - from.heading), straight, Part::Curve(-heading)]);
        }
    }
    // A second curve is worth avoiding at the price of a few metres.
    let mut ways: Vec<_> = ways
        .into_iter()
        .map(|way| (from.after_all(&way).x_m + if way[0] == Part::Curve(0.0) { 0.0 } else { 5.0 }, way))
        .collect();
    ways.sort_by(|a, b| a.0.total_cmp(&b.0));
    ways
}

#[derive(Clone, Debug)]
pub struct Bundle {
    /// The angle of its axis to the park's, in radians.
    pub angle: f64,
    /// Each track's parts from the crest until it is parallel, outermost first.
    pub tracks: Vec<Vec<Part>>,
    pub outermost: Outline,
    /// Where along the park its position begins.
    pub position_x_m: f64,
    pub cost_m: f64,
}

/// Where a bundle has to go.
pub struct Site<'a> {
    /// The parts from the crest to the bundle's turning curve.
    pub lead: &'a [Part],
    /// The length of the position before the bundle, if it has one.
    pub position_m: Option<f64>,
    /// Extra straight before the position and before the bundle's first switch, where neighbours need the room.
    pub stretch_m: [f64; 2],
    /// Its tracks' axes, outermost first.
    pub axes_m: &'a [f64],
    pub inside: Inside<'a>,
}

/// What the innermost track must keep clear of.
pub enum Inside<'a> {
    /// The bundle is the only one, and stands on the hump's axis.
    Nothing,
    OtherHalf,
    Bundle(&'a Bundle),
}

impl Site<'_> {
    fn head(&self, start: Pose, angle: f64) -> Vec<Part> {
        let curve = Part::Curve(angle - start.heading);
        let mut parts = vec![curve, Part::Straight((POSITION_GAP_M - curve.length_m()).max(1.0) + self.stretch_m[0])];
        parts.extend(
            self.position_m.into_iter().flat_map(|length_m| [Part::Position(length_m), Part::Straight(POSITION_GAP_M)]),
        );
        parts.push(Part::Straight(self.stretch_m[1]));
        parts
    }

    /// The angle at which the outer track, after `straight_m` behind its last switch, lands on its axis.
    /// Projected across the park this is A·sin β + B·cos β = C, with its one root in range found by bisection.
    fn turning_angle(&self, start: Pose, outer: &[Part], straight_m: f64) -> Option<f64> {
        let end = |angle| start.after_all(&self.head(start, angle)).after_all(outer).after(Part::Straight(straight_m));
        let angle = largest_where(-0.2, 0.9, |angle| end(angle).landing_m() <= self.axes_m[0]);
        ((end(angle).landing_m() - self.axes_m[0]).abs() < 1e-7 && end(angle).heading < MOST_HEADING).then_some(angle)
    }

    /// Lands the tracks from the outside in, each by the shortest way that clears the one before.
    fn land(
        &self,
        start: Pose,
        fan: &Fan,
        angle: f64,
        outer_straight_m: Option<f64>,
        cost_to_beat_m: f64,
    ) -> Option<Bundle> {
        let head = self.head(start, angle);
        let (trunk, position_x_m) = (Outline::of(&[self.lead, &head].concat()), start.after_all(&head[..2]).x_m);
        let has_room = match self.inside {
            Inside::Nothing => true,
            Inside::OtherHalf => trunk.leaves_room(&trunk.mirrored(), position_x_m),
            Inside::Bundle(other) => trunk.leaves_room(&other.outermost, position_x_m.min(other.position_x_m)),
        };
        if self.position_m.is_some() && !has_room {
            return None;
        }
        let depth_m = fan.iter().map(|parts| parts.iter().map(|part| part.length_m()).sum::<f64>()).fold(0.0, f64::max);
        let mut bundle = Bundle { angle, tracks: Vec::new(), outermost: Outline::default(), position_x_m, cost_m: 0.0 };
        let mut before: Option<Outline> = None;
        for (parts, &axis_m) in fan.iter().zip(self.axes_m) {
            let from = start.after_all(&head).after_all(parts);
            let ways = match outer_straight_m.filter(|_| before.is_none()) {
                Some(straight_m) => {
                    vec![(0.0, [Part::Curve(0.0), Part::Straight(straight_m), Part::Curve(-from.heading)])]
                }
                None => landings(from, axis_m),
            };
            let (cost_m, track, outline) = ways.into_iter().find_map(|(_, way)| {
                // Cuts part the more easily the nearer the last switch is to the crest.
                let cost_m = from.after_all(&way).at_m + 0.3 * depth_m;
                let track = (cost_m < cost_to_beat_m).then(|| [self.lead, &head, parts, &way].concat())?;
                let outline = Outline::of(&track);
                let innermost_clear = match self.inside {
                    Inside::Nothing => true,
                    Inside::OtherHalf => outline.clears(&outline.mirrored(), true),
                    Inside::Bundle(neighbour) => outline.clears(&neighbour.outermost, true),
                };
                (innermost_clear && before.as_ref().is_none_or(|before| before.clears(&outline, true)))
                    .then_some((cost_m, track, outline))
            })?;
            bundle.cost_m = bundle.cost_m.max(cost_m);
            bundle.tracks.push(track);
            if before.is_none() {
                bundle.outermost = outline.clone();
            }
            before = Some(outline);
        }
        Some(bundle)
    }

    /// The shortest bundle that fits.
    pub fn solve(&self) -> Option<Bundle> {
        let (start, mut best) = (Pose::default().after_all(self.lead), None::<Bundle>);
        for fan in fans(self.axes_m.len()) {
            let tries: Vec<(f64, Option<f64>)> = match self.inside {
                Inside::Nothing => vec![(0.0, None)],
                _ => [0.0, 12.0, 30.0, 60.0]
                    .into_iter()
                    .filter_map(|straight_m| Some((self.turning_angle(start, &fan[0], straight_m)?, Some(straight_m))))
                    .collect(),
            };
            for (angle, straight_m) in tries {
                best = self
                    .land(start, fan, angle, straight_m, best.as_ref().map_or(f64::INFINITY, |best| best.cost_m))
                    .or(best);
            }
        }
        best
    }
}
