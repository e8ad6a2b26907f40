//! Braking power, and the retarders that give it.

use std::sync::Arc;

use serde::Serialize;

use super::brief::{Brief, NamedBeam};
use super::limits::FASTEST_START_M_S;
use crate::error::Fault;
use crate::language::{Text, known_name};
use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;
use crate::rolling::{Air, Cut, Integrator, Motion, Roll};

/// What the first position of a medium hump is counted on to take.
const LEAST_FIRST_POSITION_M: f64 = 1.4;
/// The most retarders in a row.
const MOST_COUNT: u32 = 20;
const CATCH_POWER_M: f64 = 0.4;
const PARK_POWER_M: std::ops::RangeInclusive<f64> = 0.8..=1.2;

/// Retarders of one type in a row.
#[derive(Clone, Debug, Serialize)]
pub struct Position {
    pub name: &'static str,
    pub retarder: String,
    pub count: u32,
    pub needed_m: f64,
    pub power_m: f64,
    #[serde(skip)]
    pub beam: NamedBeam,
}

#[derive(Clone, Debug, Serialize)]
pub struct Power {
    /// K times what the 100 t runner has at the end of the last descent position.
    pub total_needed_m: f64,
    pub descent: Vec<Position>,
    pub park: Option<Position>,
    /// On one track of each bundle, from four bundles up.
    pub catch: Option<Position>,
}

impl Power {
    /// Whether these retarders give all that `needed` asks for.
    pub fn covers(&self, needed: &Self) -> bool {
        self.descent.iter().zip(&needed.descent).all(|(own, needed)| own.count >= needed.count)
            && self.covers_park(needed)
    }

    fn covers_park(&self, needed: &Self) -> bool {
        self.park.iter().zip(&needed.park).all(|(own, needed)| {
            own.power_m >= needed.needed_m.min(needed.power_m)
                && own.beam.kind.entry_limit_m_s >= needed.beam.kind.entry_limit_m_s
        })
    }

    /// What is `needed`, with no fewer retarders than these. Counts that could also fall might swing for ever.
    pub fn raised_to(&self, mut needed: Self) -> Self {
        if self.covers_park(&needed) {
            needed.park =
                self.park.clone().zip(needed.park).map(|(own, needed)| Position { needed_m: needed.needed_m, ..own });
        }
        for (own, needed) in self.descent.iter().zip(&mut needed.descent) {
            *needed = needed.with_count(own.count.max(needed.count));
        }
        needed
    }
}

impl Position {
    /// The fewest retarders that a position of the descent may have.
    pub fn least(name: &'static str, beam: &NamedBeam) -> Self {
        Self::on_descent(name, beam, 0.0)
    }

    /// It has two retarders, so that one can be out of order. A skate needs no such reserve.
    fn on_descent(name: &'static str, beam: &NamedBeam, needed_m: f64) -> Self {
        Self::of(name, beam, needed_m, if beam.is_skates() { 1 } else { 2 })
    }

    fn with_count(&self, count: u32) -> Self {
        Self { needed_m: self.needed_m, ..Self::of(self.name, &self.beam, 0.0, count) }
    }

    fn of(name: &'static str, beam: &NamedBeam, needed_m: f64, least: u32) -> Self {
        let count = ((needed_m / beam.kind.power_m - 1e-9).ceil() as u32).max(least);
        Self {
            name,
            retarder: beam.kind.name.clone(),
            count,
            needed_m,
            power_m: f64::from(count) * beam.kind.power_m,
            beam: beam.clone(),
        }
    }

    pub fn length_m(&self) -> f64 {
        f64::from(self.count) * self.beam.kind.length_m
    }
}

/// The shortest, and of those the one with least power to spare.
fn shortest(positions: impl Iterator<Item = Position>) -> Option<Position> {
    positions.min_by(|a, b| {
        (a.length_m().round(), a.power_m)
            .partial_cmp(&(b.length_m().round(), b.power_m))
            .unwrap_or(std::cmp::Ordering::Equal)
    })
}

/// The most energy height that the 100 t runner can have at a point, with no braking and no air.
fn free_height_m(routes: &[Arc<Route>], runner: &Cut, point_m: impl Fn(&Route) -> f64) -> f64 {
    let on = |route: &Arc<Route>| {
        // Started with its middle on the crest, it falls the whole height.
        let mut motion = Motion::new(runner.wheelbase_m / 2.0, FASTEST_START_M_S);
        Roll::new(&route.line, runner, &Air::NONE).advance(
            Integrator::Averaged,
            &mut motion,
            point_m(route) + runner.wheelbase_m / 2.0,
            None,
        );
        runner.energy_height_m(motion.speed_m_s)
    };
    routes.iter().map(on).fold(0.0, f64::max)
}

impl Brief {
    /// Whether it is no longer than its place, on a plan that is given.
    pub(super) fn fits(&self, position: &Position) -> bool {
        let fits_on = |route: &Route| {
            let place = match position.name {
                "park" => route.park(),
                name => route.descent_beams().get(usize::from(name == "second")),
            };
            place.is_none_or(|place| position.beam.kind.fits(position.count, place.length_m))
        };
        let mut routes = self.standing.iter().flat_map(|standing| standing.laid_out.all_routes());
        position.count <= MOST_COUNT && routes.all(|(_, route)| fits_on(route))
    }

    /// `duty` is the rule that asks for its power.
    fn fitted(&self, position: Position, duty: Text) -> Result<Position, Fault> {
        if self.fits(&position) {
            return Ok(position);
        }
        let (name, retarder) = (known_name(position.name), position.retarder.clone());
        let least = Position::least(position.name, &position.beam).count;
        Err(
            match (least..position.count).rev().map(|count| position.with_count(count)).find(|fewer| self.fits(fewer)) {
                Some(most) => Fault::DescentPowerUnmet {
                    position: Box::new(name),
                    duty: Box::new(duty),
                    needed_m: Box::new((position.needed_m, 2).into()),
                    most_m: Box::new((most.power_m, 2).into()),
                    retarder,
                },
                None => Fault::PlaceTooShort { position: name, retarder },
            },
        )
    }

    /// With one more retarder in the position that must stop the heaviest runner, if that fits.
    pub(super) fn strengthened(&self, power: &Power) -> Option<Power> {
        let mut power = power.clone();
        let last = power.descent.last_mut().or(power.park.as_mut())?;
        *last = Some(last.with_count(last.count + 1)).filter(|longer| self.fits(longer))?;
        Some(power)
    }

    /// The present type stays where it serves. Otherwise the shortest is taken.
    fn best_park(&self, positions: impl Iterator<Item = Position>) -> Option<Position> {
        let present = self.standing.as_ref().and_then(|standing| standing.laid_out.route().park()?.retarder.as_deref());
        let present = present.and_then(|name| self.catalogue_type(name));
        let fitting: Vec<Position> = positions.filter(|position| self.fits(position)).collect();
        let is_present = |position: &&Position| present.is_some_and(|present| present.kind == position.beam.kind);
        fitting.iter().find(is_present).cloned().or_else(|| shortest(fitting.into_iter()))
    }

    fn park_position(&self) -> Result<Position, Fault> {
        // Point retarders bring every cut at their control speed, and the park position must take all of it.
        let at_control_m = self.runners.very_bad.cut(0.0).energy_height_m(self.control_speed_m_s());
        let power_m = if self.is_special() { at_control_m..=f64::INFINITY } else { PARK_POWER_M };
        let within = |least_m: f64| {
            let positions = self
                .park_types
                .iter()
                .map(|beam| Position { needed_m: *power_m.start(), ..Position::of("park", beam, least_m, 1) });
            self.best_park(positions.filter(|position| position.power_m <= power_m.end() + 1e-9))
        };
        // A place that stands may hold less than the whole control speed needs, and a warning then says so.
        let mut leasts_m = std::iter::successors(Some(*power_m.start()), |least_m| {
            Some(least_m - 0.05).filter(|own| own >= PARK_POWER_M.start())
        });
        leasts_m.find_map(within).ok_or(Fault::ParkPowerUnmet)
    }

    /// With no braking on the descent, the park position takes the whole total.
    fn only_position(&self, routes: &[Arc<Route>], total_m: f64) -> Result<Position, Fault> {
        let runner = self.runners.heaviest().cut(0.0);
        let entry_m_s =
            runner.speed_m_s(free_height_m(routes, &runner, |route| route.park().map_or(0.0, |park| park.at_m)));
        let fastest_m_s = self.park_types.iter().map(|beam| beam.kind.entry_limit_m_s).fold(0.0, f64::max);
        let enterable = self.park_types.iter().filter(|beam| beam.kind.entry_limit_m_s >= entry_m_s.min(fastest_m_s));
        let positions: Vec<Position> =
            enterable.map(|beam| Position::of("park", beam, total_m.max(*PARK_POWER_M.start()), 1)).collect();
        match self.best_park(positions.iter().cloned()) {
            Some(position) => Ok(position),
            None => {
                self.fitted(shortest(positions.into_iter()).ok_or(Fault::ParkPowerUnmet)?, text!("phrase-duty-total"))
            }
        }
    }

    /// K times what the 100 t runner has at the end of the last position that must stop it.
    pub(super) fn total_power_m(&self, routes: &[Arc<Route>]) -> f64 {
        let end_m = |route: &Route| route.descent_beams().last().map_or(route.track_start_m(), |last| last.end_m());
        let leaving_m = free_height_m(routes, &self.runners.heaviest().cut(0.0), end_m);
        if self.is_special() { 0.0 } else { self.keys.braking_factor * leaving_m }
    }

    fn two_positions(
        &self,
        [first, second]: [&NamedBeam; 2],
        routes: &[Arc<Route>],
        total_m: f64,
    ) -> Result<Vec<Position>, Fault> {
        let runner = self.runners.heaviest().cut(0.0);
        let entering_m = free_height_m(routes, &runner, |route| route.descent_beams()[1].at_m);
        let at_limit_m = runner.energy_height_m(second.kind.entry_limit_m_s);
        let least_first_m = if second.is_skates() { 0.0 } else { (entering_m - at_limit_m).max(0.0) };
        if least_first_m > first.kind.power_m {
            return Err(Fault::EntrySpeedUnmet { needed_m: format!("{least_first_m:.2}") });
        }
        let (needed_m, duty) = if self.keys.class() >= HumpClass::Large {
            let gained_in_it_m = (total_m / self.keys.braking_factor - entering_m).max(0.1);
            (at_limit_m.min(entering_m) + gained_in_it_m, text!("phrase-duty-stop"))
        } else {
            let firsts_part_m = (2.0 * least_first_m).max(LEAST_FIRST_POSITION_M);
            (
                (total_m - firsts_part_m).max(0.0),
                text!("phrase-duty-part", total = (total_m, 2), first = (firsts_part_m, 2)),
            )
        };
        let mut second = self.fitted(Position::on_descent("second", second, needed_m), duty)?;
        let rest =
            |second: &Position| Position::on_descent("first", first, (total_m - second.power_m).max(least_first_m));
        // What the first position's place cannot hold may still fit in the second's.
        while !self.fits(&rest(&second)) && self.fits(&second.with_count(second.count + 1)) {
            second = second.with_count(second.count + 1);
        }
        Ok(vec![self.fitted(rest(&second), text!("phrase-duty-rest", total = (total_m, 2)))?, second])
    }

    /// The retarders for these routes, with one of `types` for each position of the descent. With no routes yet, the
    /// least that any hump of this kind has.
    pub(super) fn braking_power(&self, types: &[NamedBeam], routes: &[Arc<Route>]) -> Result<Power, Fault> {
        let total_needed_m = self.total_power_m(routes);
        let descent = match types {
            [] => Vec::new(),
            [only] => {
                vec![self.fitted(Position::on_descent("first", only, total_needed_m), text!("phrase-duty-total"))?]
            }
            [first, second, ..] => self.two_positions([first, second], routes, total_needed_m)?,
        };
        let park = match self.has_descent_braking() {
            _ if self.park_types.is_empty() => None,
            true => Some(self.park_position()?),
            false => Some(self.only_position(routes, total_needed_m)?),
        };
        let needs_catch = self.keys.bundle_count() >= 4 && !types.is_empty() && self.standing.is_none();
        let catches = self.park_types.iter().filter(|beam| needs_catch && !beam.is_skates());
        let catch = shortest(catches.map(|beam| Position::of("catch", beam, CATCH_POWER_M, 1)));
        Ok(Power { total_needed_m, descent, park, catch })
    }
}
