//! Braking power, and the retarders that give it.

use std::sync::Arc;

use serde::Serialize;

use super::brief::{Brief, DescentKind, NamedBeam};
use crate::error::Fault;
use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;
use crate::rolling::{Air, Cut, Integrator, Motion, Roll};

/// The speed at the crest for which braking power and the head section are sized.
pub const FASTEST_START_M_S: f64 = 2.5;
/// What the first position of a medium hump is counted on to take.
const LEAST_FIRST_POSITION_M: f64 = 1.4;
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

impl Position {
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

    /// From the start of its first beam to the end of its last.
    fn beams_m(&self) -> f64 {
        self.length_m() - self.beam.kind.length_m + self.beam.kind.beam_length_m
    }

    pub fn length_m(&self) -> f64 {
        f64::from(self.count) * self.beam.kind.length_m
    }
}

/// The shortest, and of those the one with least power to spare.
fn shortest(positions: impl Iterator<Item = Position>) -> Option<Position> {
    positions.filter(|position| position.count <= 20).min_by(|a, b| {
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
    /// The shortest of these that fits its place, on a plan that is given.
    fn fitting(&self, positions: impl Iterator<Item = Position>) -> Option<Position> {
        let fits = |position: &Position| {
            self.present.iter().flat_map(|case| case.all_routes()).all(|(_, route)| {
                let place = if position.name == "park" {
                    route.park()
                } else {
                    route.descent_beams().get(usize::from(position.name == "second"))
                };
                place.is_none_or(|place| position.beams_m() <= place.length_m + 0.1)
            })
        };
        shortest(positions.filter(fits))
    }

    /// The last descent position with a retarder more, or where that does not fit, of a stronger type.
    pub(super) fn strengthened(&self, power: &Power) -> Option<Power> {
        let (mut power, types) = (power.clone(), if self.second.is_empty() { &self.first } else { &self.second });
        let last = power.descent.last_mut()?;
        let stronger = types.iter().map(|beam| Position::of(last.name, beam, last.power_m + 0.01, 2));
        let longer = std::iter::once(Position::of(last.name, &last.beam, 0.0, last.count + 1));
        *last = Position { needed_m: last.needed_m, ..self.fitting(longer).or_else(|| self.fitting(stronger))? };
        Some(power)
    }

    fn park_position(&self) -> Result<Option<Position>, Fault> {
        if self.park.is_empty() {
            return Ok(None);
        }
        // Point retarders bring every cut at their control speed, and the park position must take all of it.
        let power_m = match self.keys.descent {
            DescentKind::BeamRetarders => PARK_POWER_M,
            DescentKind::PointRetarders => {
                self.runners.very_bad.cut(0.0).energy_height_m(self.control_speed_m_s())..=f64::INFINITY
            }
        };
        let within = |least_m: f64| {
            let positions = self
                .park
                .iter()
                .map(|beam| Position { needed_m: *power_m.start(), ..Position::of("park", beam, least_m, 1) });
            self.fitting(positions.filter(|position| position.power_m <= power_m.end() + 1e-9))
        };
        let unmet = || Fault::ParkPowerUnmet;
        // A place that stands may hold less than the whole control speed needs, and the report then shows that.
        let leasts_m = std::iter::successors(Some(*power_m.start()), |least_m| {
            Some(least_m - 0.05).filter(|own| own >= PARK_POWER_M.start())
        });
        { leasts_m }.find_map(within).map(Some).ok_or_else(unmet)
    }

    /// The retarders for these routes. With no routes yet, the least that any hump of this kind has.
    pub(super) fn braking_power(&self, routes: &[Arc<Route>]) -> Result<Power, Fault> {
        let (runner, park) = (self.runners.heaviest().cut(0.0), self.park_position()?);
        let is_wanted = self.keys.bundle_count() >= 4 && !self.first.is_empty() && self.present.is_none();
        let catch =
            shortest(self.park.iter().map(|beam| Position::of("catch", beam, CATCH_POWER_M, 1))).filter(|_| is_wanted);
        if self.first.is_empty() {
            return Ok(Power { total_needed_m: 0.0, descent: Vec::new(), park, catch });
        }
        let last = usize::from(!self.second.is_empty());
        let [entering_m, leaving_m] = [0.0, 1.0].map(|part| {
            free_height_m(routes, &runner, |route| {
                route.descent_beams()[last].at_m + part * route.descent_beams()[last].length_m
            })
        });
        let total_needed_m = self.keys.braking_factor * leaving_m;
        let too_weak = || {
            let room =
                if self.present.is_some() { text!("phrase-more-than-places") } else { text!("phrase-more-than-row") };
            Fault::DescentPowerUnmet { needed_m: format!("{total_needed_m:.2}"), retarders: room }
        };
        if self.second.is_empty() {
            let only = self
                .fitting(self.first.iter().map(|beam| Position::of("first", beam, total_needed_m, 2)))
                .ok_or_else(too_weak)?;
            return Ok(Power { total_needed_m, descent: vec![only], park, catch });
        }
        let at_limit_m = |beam: &NamedBeam| runner.energy_height_m(beam.kind.entry_limit_m_s);
        let stopping = |beam| {
            let needed_m = if self.keys.class() >= HumpClass::Large {
                at_limit_m(beam).min(entering_m) + (leaving_m - entering_m).max(0.1)
            } else {
                let least_first_m = entering_m - at_limit_m(beam);
                (total_needed_m - (2.0 * least_first_m).max(LEAST_FIRST_POSITION_M)).max(0.0)
            };
            Position::of("second", beam, needed_m, 2)
        };
        let strongest_m = self.first.iter().map(|beam| beam.kind.power_m).fold(0.0, f64::max);
        let enterable = || self.second.iter().filter(|beam| entering_m - strongest_m <= at_limit_m(beam));
        enterable().next().ok_or_else(|| {
            let limit_m = self.second.iter().map(at_limit_m).fold(0.0, f64::max);
            let needed_m = entering_m - limit_m;
            Fault::EntrySpeedUnmet { needed_m: format!("{needed_m:.2}") }
        })?;
        let second = self.fitting(enterable().map(stopping)).ok_or_else(too_weak)?;
        let enough = |beam: &&NamedBeam| entering_m - beam.kind.power_m <= at_limit_m(&second.beam);
        let first = self.fitting(self.first.iter().filter(enough).map(|beam| {
            Position::of(
                "first",
                beam,
                (total_needed_m - second.power_m).max(entering_m - at_limit_m(&second.beam)).max(0.0),
                2,
            )
        }));
        Ok(Power { total_needed_m, descent: vec![first.ok_or_else(too_weak)?, second], park, catch })
    }
}
