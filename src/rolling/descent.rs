//! A hump's routes as a tree of switches, and how successive cuts part on it.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use super::case::easiest_and_hardest;
use super::route::{Route, Section, SectionKind};
use super::{Cut, Motion, Trace};

/// The places of a combined hump's two descents in a yard's lists.
pub const MAIN: usize = 0;
pub const LOW: usize = 1;

/// Which of a hump's routes a yard with fewer tracks uses: the middle ones.
pub fn routes_in_use(routes: usize, tracks: usize) -> std::ops::Range<usize> {
    if routes == 1 { 0..1 } else { (routes - tracks) / 2..(routes + tracks) / 2 }
}

/// One track's way through the switches.
#[derive(Clone, Debug)]
pub struct Way {
    pub route: Arc<Route>,
    /// The first route that rolls alike, such as its mirror image. They share their tables.
    pub rolls_as: Arc<Route>,
    /// Each switch's identity, with its index among the route's sections.
    pub switches: Vec<(u64, usize)>,
}

impl Way {
    /// The last switch that two ways share, as each one's section.
    pub fn parting<'a>(&'a self, other: &'a Self) -> Option<(&'a Section, &'a Section)> {
        self.switches.iter().rev().find_map(|(switch, own)| {
            let (_, theirs) = other.switches.iter().find(|(other, _)| other == switch)?;
            Some((&self.route.sections[*own], &other.route.sections[*theirs]))
        })
    }

    /// The identity of the switch that follows a point. Ways that agree on it share the track there.
    pub fn switch_after(&self, at_m: f64) -> Option<u64> {
        self.switches.iter().find(|(_, section)| self.route.sections[*section].to_m > at_m).map(|(switch, _)| *switch)
    }
}

#[derive(Clone, Debug)]
pub struct Descent {
    pub ways: Vec<Way>,
    /// The hardest route, on which the pace is set.
    pub hardest: Arc<Route>,
}

impl Descent {
    /// The middle `tracks` of the routes. A single route serves every track, each switch halving those behind it.
    pub fn new(routes: &[Arc<Route>], tracks: usize) -> Self {
        let single = routes.len() == 1;
        let routes = &routes[routes_in_use(routes.len(), tracks)];
        let way = |track: usize| {
            let route = routes[if single { 0 } else { track }].clone();
            let mut behind = 0..tracks;
            let mut switches = Vec::new();
            for (index, section) in
                route.sections.iter().enumerate().filter(|(_, section)| section.kind == SectionKind::Switch)
            {
                let mut identity = DefaultHasher::new();
                (&section.name, single.then_some(behind.start)).hash(&mut identity);
                switches.push((identity.finish(), index));
                let middle = behind.start + behind.len() / 2;
                behind = if track < middle { behind.start..middle } else { middle..behind.end };
            }
            Way {
                rolls_as: routes.iter().find(|other| other.rolls_as(&route)).unwrap_or(&route).clone(),
                route,
                switches,
            }
        };
        Self { ways: (0..tracks).map(way).collect(), hardest: routes[easiest_and_hardest(routes).1].clone() }
    }

    /// The share of a point's track that one way answers for: ways that go on to the same switch share it.
    pub fn shares(&self, at_m: f64) -> Vec<f64> {
        let mut counts = HashMap::new();
        let next: Vec<_> = self.ways.iter().map(|way| way.switch_after(at_m)).collect();
        next.iter().flatten().for_each(|switch| *counts.entry(switch).or_insert(0.0) += 1.0);
        next.iter().map(|switch| switch.map_or(1.0, |switch| 1.0 / counts[&switch])).collect()
    }

    /// What makes this out of another on the same plan. All routes share one crest, so where their falls change by
    /// different amounts, some sorting tracks must move. The crest is set where they move least.
    pub fn regraded_from(&self, other: &Self, sorting_track_m: f64) -> Regrading {
        let deeper_m = |track: usize, at_m: f64| {
            self.ways[track].route.line.drop_m(0.0, at_m) - other.ways[track].route.line.drop_m(0.0, at_m)
        };
        let tracks = 0..self.ways.len();
        let at_tracks_m =
            Vec::from_iter(tracks.clone().map(|track| deeper_m(track, self.ways[track].route.design_point_m())));
        let mut sorted_m = at_tracks_m.clone();
        sorted_m.sort_by(f64::total_cmp);
        let mut regrading = Regrading { crest_raised_m: sorted_m[sorted_m.len() / 2], ..Regrading::default() };
        for track_deeper_m in at_tracks_m {
            let raised_m = regrading.crest_raised_m - track_deeper_m;
            regrading.add(raised_m * sorting_track_m);
            regrading.sorting_tracks_m2 += raised_m.abs() * sorting_track_m;
            regrading.track_moved_m = regrading.track_moved_m.max(raised_m.abs());
        }
        let last_m = self.ways.iter().map(|way| way.route.track_start_m()).fold(0.0, f64::max);
        for at_m in (0..last_m as u32).map(|metre| f64::from(metre) + 0.5) {
            for (track, share) in tracks.clone().zip(self.shares(at_m)) {
                if at_m < self.ways[track].route.track_start_m() {
                    regrading.add(share * (regrading.crest_raised_m - deeper_m(track, at_m)));
                }
            }
        }
        regrading
    }
}

/// Earthworks, as areas along all the track.
#[derive(Clone, Copy, Debug, Default)]
pub struct Regrading {
    pub crest_raised_m: f64,
    pub cut_m2: f64,
    pub fill_m2: f64,
    /// The part of both that is under the sorting tracks, and the most that one of those moves.
    pub sorting_tracks_m2: f64,
    pub track_moved_m: f64,
}

impl Regrading {
    fn add(&mut self, raised_m2: f64) {
        self.fill_m2 += raised_m2.max(0.0);
        self.cut_m2 += (-raised_m2).max(0.0);
    }
}

/// A cut on its way, with times from the moment when its first axle was on the crest.
pub struct Rolled<'a> {
    pub way: &'a Way,
    pub cut: &'a Cut,
    pub trace: &'a Trace,
}

/// How a cut fared behind the one before.
#[derive(Clone, Copy, Debug, Default)]
pub struct Separation {
    /// At the parting switch; none if they do not part, or if either stopped before.
    pub reserve_s: Option<f64>,
    pub caught_up: bool,
    /// Where their shared track ends.
    pub parting_m: f64,
}

/// The distance between two successive cuts' first axles while they are coupled.
pub fn spacing_m(first: &Cut, second: &Cut) -> f64 {
    first.length_m - first.overhang_m + second.overhang_m
}

/// The second cut's first axle passed the crest `headway_s` after the first's.
pub fn separation(first: &Rolled, second: &Rolled, headway_s: f64) -> Separation {
    let lead_s =
        |first_m: f64, second_m: f64| Some(headway_s + second.trace.time_s(second_m)? - first.trace.time_s(first_m)?);
    let parting = if std::ptr::eq(first.way, second.way) { None } else { first.way.parting(second.way) };
    let reserve_s = parting.and_then(|(own, theirs)| lead_s(own.exit_m(first.cut), theirs.entry_m(second.cut)));
    let route = &second.way.route;
    let shared_m =
        parting.map_or(route.park().map_or(route.track_start_m(), |park| park.at_m), |(_, theirs)| theirs.from_m);
    let spacing_m = spacing_m(first.cut, second.cut);
    // Gaps close slowly, so it is enough to look where the shared track ends and at each position on it.
    let points_m =
        route.descent_beams().iter().map(|beam| beam.end_m()).filter(|&at_m| at_m < shared_m).chain([shared_m]);
    let rolling_from_m = second.trace.0.first().map_or(0.0, |start| start.at_m);
    let caught_up = points_m
        .filter(|&at_m| at_m > rolling_from_m)
        .any(|at_m| lead_s(at_m + spacing_m, at_m).is_some_and(|lead| lead < 0.0));
    Separation { reserve_s, caught_up, parting_m: shared_m }
}

/// The second cut's state when it meets the first, on its way to `until_m`.
pub fn meeting(first: &Rolled, second: &Rolled, headway_s: f64, until_m: f64) -> Option<Motion> {
    let spacing_m = spacing_m(first.cut, second.cut);
    let lead_s = |at_m: f64| Some(headway_s + second.trace.time_s(at_m)? - first.trace.time_s(at_m + spacing_m)?);
    let points_m = second.trace.0.iter().map(|state| state.at_m).take_while(|at_m| *at_m < until_m).chain([until_m]);
    let mut before = (second.trace.0.first()?.at_m, 0.0);
    for (at_m, lead_s) in points_m.skip(1).filter_map(|at_m| Some((at_m, lead_s(at_m)?))) {
        if lead_s < 0.0 {
            return second.trace.at(before.0 + (at_m - before.0) * before.1 / (before.1 - lead_s));
        }
        before = (at_m, lead_s);
    }
    None
}

impl Separation {
    pub fn fails(&self, switch_throw_s: f64) -> bool {
        self.reserve_s.is_some_and(|reserve_s| self.caught_up || reserve_s < switch_throw_s)
    }
}
