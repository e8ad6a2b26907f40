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
use crate::working::{Source, Working};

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
    /// The steps to what each position needs.
    #[serde(skip)]
    pub needs: Working,
}

impl Power {
    /// The steps to the needs, and from those to the counts.
    pub fn show(&self, working: &mut Working) {
        working.append(&self.needs, |pointer| format!("/braking{pointer}"));
        working.chapter(self.needs.steps.last().map_or("braking", |step| step.chapter));
        let descent = self.descent.iter().enumerate().map(|(index, position)| (format!("descent/{index}"), position));
        let others = self.park.iter().chain(&self.catch).map(|position| (position.name.to_owned(), position));
        for (place, position) in descent.chain(others).filter(|(_, position)| position.needed_m.is_finite()) {
            let show = |working: &mut Working| position.show(&format!("/braking/{place}"), working);
            working.part(position.name, || position_heading(position.name), show);
        }
    }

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

fn position_heading(name: &str) -> Text {
    text!("part-position", name = known_name(name))
}

fn count_needed(needed_m: f64, beam: &NamedBeam, least: u32, working: &mut Working) -> u32 {
    step!(working, n_needed = max(ceil(H_need / P_one), n_least);
        H_need = needed_m, P_one = beam.kind.power_m, n_least = f64::from(least)) as u32
}

fn power_of_m(count: u32, beam: &NamedBeam, working: &mut Working) -> f64 {
    step!(working, P_position = n_placed * P_one; n_placed = f64::from(count), P_one = beam.kind.power_m)
}

impl Position {
    fn show(&self, pointer: &str, working: &mut Working) {
        let least = if ["park", "catch"].contains(&self.name) { 1 } else { Self::least(self.name, &self.beam).count };
        let needed = count_needed(self.needed_m, &self.beam, least, working);
        if needed != self.count {
            working.take("n_placed", self.count.into(), Source::Search);
            working
                .remark(|| if needed < self.count { text!("remark-more-retarders") } else { text!("remark-no-place") });
        }
        working.explains(format_args!("{pointer}/count"));
        power_of_m(self.count, &self.beam, working);
        working.explains(format_args!("{pointer}/power_m"));
    }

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
        let count = count_needed(needed_m, beam, least, &mut Working::unkept());
        Self {
            name,
            retarder: beam.kind.name.clone(),
            count,
            needed_m,
            power_m: power_of_m(count, beam, &mut Working::unkept()),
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

    fn control_height_m(&self, working: &mut Working) -> f64 {
        step!(working, h_control = pow(v_control, 2.0) / (2.0 * g_light);
            v_control = self.control_speed_m_s(), g_light = self.runners.very_bad.cut(0.0).reduced_gravity())
    }

    fn park_position(&self) -> Result<Position, Fault> {
        // Point retarders bring every cut at their control speed, and the park position must take all of it.
        let at_control_m = self.control_height_m(&mut Working::unkept());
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
    pub(super) fn total_power_m(&self, routes: &[Arc<Route>], working: &mut Working) -> f64 {
        if self.is_special() {
            working.chapter("special_braking");
            self.control_height_m(working);
            return 0.0;
        }
        working.chapter("braking");
        let end_m = |route: &Route| route.descent_beams().last().map_or(route.track_start_m(), |last| last.end_m());
        let leaving_m = free_height_m(routes, &self.runners.heaviest().cut(0.0), end_m);
        let h_leaving = working.take("h_leaving", leaving_m, Source::Simulation);
        let total_m = step!(working, H_total = K_brake * h_leaving; K_brake = self.keys.braking_factor, h_leaving);
        working.explains("/total_needed_m");
        if self.keys.combined.is_some() {
            working.remark(|| text!("remark-power-of-low-descent"));
        }
        total_m
    }

    /// What the second position must take, and the rule that asks for it.
    fn second_need(
        &self,
        total_m: f64,
        [h_entering, h_limit, h_excess]: [f64; 3],
        working: &mut Working,
    ) -> (f64, Text) {
        if self.keys.class() >= HumpClass::Large {
            let needed_m = step!(working, H_need = min(h_limit, h_entering) + max(h_leaving - h_entering, 0.1);
                h_limit, h_entering, h_leaving = total_m / self.keys.braking_factor);
            return (needed_m, text!("phrase-duty-stop"));
        }
        let first_m =
            step!(working, H_share = max(2.0 * h_excess, H_usual); h_excess, H_usual = LEAST_FIRST_POSITION_M);
        let needed_m = step!(working, H_need = max(H_total - H_share, 0.0); H_total = total_m, H_share = first_m);
        (needed_m, text!("phrase-duty-part", total = (total_m, 2), first = (first_m, 2)))
    }

    fn two_positions(
        &self,
        [first, second]: [&NamedBeam; 2],
        routes: &[Arc<Route>],
        total_m: f64,
        working: &mut Working,
    ) -> Result<Vec<Position>, Fault> {
        let runner = self.runners.heaviest().cut(0.0);
        let entering_m = free_height_m(routes, &runner, |route| route.descent_beams()[1].at_m);
        let h_entering = working.take("h_entering", entering_m, Source::Simulation);
        let h_limit = step!(working, h_limit = pow(v_limit, 2.0) / (2.0 * g_heavy);
            v_limit = second.kind.entry_limit_m_s, g_heavy = runner.reduced_gravity());
        let h_excess = match second.is_skates() {
            true => 0.0,
            false => step!(working, h_excess = max(h_entering - h_limit, 0.0); h_entering, h_limit),
        };
        if h_excess > first.kind.power_m {
            return Err(Fault::EntrySpeedUnmet { needed_m: format!("{h_excess:.2}") });
        }
        let second_need = |working: &mut Working| self.second_need(total_m, [h_entering, h_limit, h_excess], working);
        let (needed_m, duty) = working.part("second", || position_heading("second"), second_need);
        working.explains("/descent/1/needed_m");
        let mut second = self.fitted(Position::on_descent("second", second, needed_m), duty)?;
        let rest = |second: &Position, working: &mut Working| {
            let needed_m = step!(working, H_need = max(H_total - n_second * P_second, h_excess);
                H_total = total_m, n_second = f64::from(second.count), P_second = second.beam.kind.power_m, h_excess);
            Position::on_descent("first", first, needed_m)
        };
        // What the first position's place cannot hold may still fit in the second's.
        while !self.fits(&rest(&second, &mut Working::unkept())) && self.fits(&second.with_count(second.count + 1)) {
            second = second.with_count(second.count + 1);
        }
        let first = working.part("first", || position_heading("first"), |working| rest(&second, working));
        working.explains("/descent/0/needed_m");
        Ok(vec![self.fitted(first, text!("phrase-duty-rest", total = (total_m, 2)))?, second])
    }

    /// The retarders for these routes, with one of `types` for each position of the descent. With no routes yet, the
    /// least that any hump of this kind has.
    pub(super) fn braking_power(&self, types: &[NamedBeam], routes: &[Arc<Route>]) -> Result<Power, Fault> {
        let mut needs = Working::kept();
        let total_needed_m = self.total_power_m(routes, &mut needs);
        let descent = match types {
            [] => Vec::new(),
            [only] => {
                vec![self.fitted(Position::on_descent("first", only, total_needed_m), text!("phrase-duty-total"))?]
            }
            [first, second, ..] => self.two_positions([first, second], routes, total_needed_m, &mut needs)?,
        };
        let park = match self.has_descent_braking() {
            _ if self.park_types.is_empty() => None,
            true => Some(self.park_position()?),
            false => Some(self.only_position(routes, total_needed_m)?),
        };
        let needs_catch = self.keys.bundle_count() >= 4 && !types.is_empty() && self.standing.is_none();
        let catches = self.park_types.iter().filter(|beam| needs_catch && !beam.is_skates());
        let catch = shortest(catches.map(|beam| Position::of("catch", beam, CATCH_POWER_M, 1)));
        Ok(Power { total_needed_m, descent, park, catch, needs })
    }
}
