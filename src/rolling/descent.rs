//! A hump's routes as a tree of switches, and how successive cuts part on it.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use super::case::easiest_and_hardest;
use super::route::{Route, Section, SectionKind};
use super::{Cut, Trace};

/// One track's way through the switches.
#[derive(Clone, Debug)]
pub struct Way {
    pub route: Arc<Route>,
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
        let routes = if single { routes } else { &routes[(routes.len() - tracks) / 2..][..tracks] };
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
            Way { route, switches }
        };
        Self { ways: (0..tracks).map(way).collect(), hardest: routes[easiest_and_hardest(routes).1].clone() }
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

impl Separation {
    pub fn fails(&self, switch_throw_s: f64) -> bool {
        self.reserve_s.is_some_and(|reserve_s| self.caught_up || reserve_s < switch_throw_s)
    }
}
