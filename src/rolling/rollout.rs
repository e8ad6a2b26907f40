//! One runner's way down a case's route, by the case's method.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::Serialize;

use super::case::{CaseModel, CaseRunner, Method};
use super::line::{EQUIPMENT, GRADIENT};
use super::route::{Route, spans};
use super::tabular::{HandMethod, Row, TabularForm, WorkedRow};
use super::{Integrator, MAX_EQUIPMENT, Motion, Roll, Trace, Weather};
use crate::error::Fault;

/// The hand method keeps its rows short, since it takes one mean speed for each.
const LONGEST_ROW_M: f64 = 30.0;

/// A runner's state at one point of the route.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RollPoint {
    /// The first axle's distance from the crest.
    pub at_m: f64,
    /// Zero beyond the stop.
    pub speed_m_s: f64,
    /// From detachment. None beyond the stop.
    pub time_s: Option<f64>,
    /// v²/(2g′).
    pub energy_height_m: f64,
    /// g″ = g′·exp((braking − i)/1000): a diagnostic that never changes the motion.
    pub effective_acceleration_m_s2: f64,
}

/// One runner's rollout.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RunnerRoll {
    /// The runner's name.
    pub runner: String,
    /// Where it leaves the train.
    pub detach_m: f64,
    /// Where it stops; none if it reaches the end of the route.
    pub stop_m: Option<f64>,
    /// Its state at the points asked for.
    pub points: Vec<RollPoint>,
    /// The energy height that each position takes from it, where that is any.
    pub braking_m: BTreeMap<String, f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) table: Vec<WorkedRow>,
}

/// The result of `roll`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RollResult {
    /// One for each of the case's runners.
    pub runs: Vec<RunnerRoll>,
    #[serde(skip)]
    pub(crate) rollouts: Vec<Rollout>,
}

/// A finished rollout. A runner that never detaches has an empty trace.
#[derive(Clone, Debug)]
pub struct Rollout {
    pub trace: Trace,
    pub table: Vec<WorkedRow>,
}

impl Rollout {
    pub fn detach_m(&self) -> f64 {
        self.trace.0.first().map_or(f64::NAN, |start| start.at_m)
    }

    pub fn stop_m(&self) -> Option<f64> {
        Some(self.trace.last()).filter(Motion::stopped).map(|end| end.at_m)
    }
}

/// The conditions of one rollout.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub route: &'a Route,
    pub runner: &'a CaseRunner,
    pub weather: &'a Weather,
    pub speed_m_s: f64,
    pub braking_m: [f64; MAX_EQUIPMENT],
}

impl Trial<'_> {
    /// The hand method's rows for a route that has geometry and no table: one between each two changes.
    fn rows(&self) -> Vec<Row> {
        let keys = &self.route.keys;
        let profile = spans(keys.profile.iter().map(|element| element.length_m));
        let plan = spans(keys.plan.iter().map(|element| element.length_m));
        let beams: Vec<_> = keys.beam_retarders.iter().map(|beam| beam.at_m..beam.end_m()).collect();
        // Over the crest's curve the gradient grows evenly to the first element's.
        let first_permille = keys.profile.first().map_or(0.0, |first| first.gradient_permille);
        let curve_m = keys.crest.map_or(0.0, |crest| crest.radius_m * first_permille.abs() / 1000.0);
        let lacking_permille = |at_m: f64| if at_m < curve_m { first_permille * (1.0 - at_m / curve_m) } else { 0.0 };
        let mut ends_m: Vec<f64> =
            profile.iter().chain(&plan).chain(&beams).flat_map(|span| [span.start, span.end]).collect();
        ends_m.extend(
            (0..(self.route.length_m / LONGEST_ROW_M) as u32)
                .map(|row| f64::from(row) * LONGEST_ROW_M)
                .chain([keys.snow_from_m, curve_m]),
        );
        ends_m.retain(|at_m| *at_m <= self.route.length_m + 1e-6);
        ends_m.sort_by(f64::total_cmp);
        ends_m.dedup_by(|next, kept| *next - *kept < 0.005);
        let row = |ends: &[f64]| {
            let (length_m, middle_m) = (ends[1] - ends[0], (ends[0] + ends[1]) / 2.0);
            let within = |spans: &[Range<f64>]| spans.iter().position(|span| span.contains(&middle_m));
            let share_of = |spans: &[Range<f64>], whole: &dyn Fn(usize) -> f64| {
                within(spans).map_or(0.0, |at| whole(at) * length_m / (spans[at].end - spans[at].start))
            };
            Row {
                length_m,
                gradient_permille: within(&profile).map_or(0.0, |at| keys.profile[at].gradient_permille)
                    - lacking_permille(middle_m),
                switches: share_of(&plan, &|at| f64::from(keys.plan[at].switches.unwrap_or(0))),
                angle_deg: share_of(&plan, &|at| keys.plan[at].turn_deg()),
                snow_n_kn: if middle_m >= keys.snow_from_m { self.runner.cut.snow_n_kn } else { 0.0 },
                braking_m: share_of(&beams, &|at| self.braking_m[at]),
                wind_angle_deg: None,
            }
        };
        ends_m.windows(2).map(row).collect()
    }

    pub fn roll(&self, integrator: Integrator, to_m: f64) -> Rollout {
        let air = self.weather.air();
        let mut roll = Roll { braking_m: self.braking_m, ..Roll::new(&self.route.line, &self.runner.cut, &air) };
        let mut trace = Trace::default();
        roll.basic_n_kn = self.runner.basic_n_kn_at(0.0);
        if let Some(detach_m) = roll.detach_m(integrator, self.speed_m_s, self.route.length_m) {
            let mut motion = Motion::new(detach_m, self.speed_m_s);
            trace.0.push(motion);
            for until_m in self.runner.entry.basic_steps.iter().map(|step| step.from_m).chain([to_m]) {
                roll.basic_n_kn = self.runner.basic_n_kn_at(motion.at_m);
                roll.advance(integrator, &mut motion, until_m.min(to_m), Some(&mut trace));
            }
        }
        Rollout { trace, table: Vec::new() }
    }
}

impl CaseModel {
    fn integrator(&self) -> Integrator {
        if self.keys.method == Method::Averaged { Integrator::Averaged } else { Integrator::Axle }
    }

    /// A runner on the chosen route, in the case's weather, with the braking that the case gives it.
    pub fn trial<'a>(&'a self, runner: &'a CaseRunner) -> Trial<'a> {
        let route = self.route();
        Trial {
            route,
            runner,
            weather: &self.keys.weather,
            speed_m_s: self.keys.humping_speed_m_s,
            braking_m: runner.braking_m(route),
        }
    }

    /// The case's table as one runner meets it. A position's braking is spread evenly over its length.
    fn table_rows(&self, trial: &Trial) -> Vec<Row> {
        let entry = &trial.runner.entry;
        let as_met = |(row, span): (Row, Range<f64>)| {
            let mut braking_m = if entry.braked == Some(true) { row.braking_m } else { 0.0 };
            for (beam, height_m) in trial.route.keys.beam_retarders.iter().zip(trial.braking_m) {
                braking_m +=
                    height_m * (span.end.min(beam.end_m()) - span.start.max(beam.at_m)).max(0.0) / beam.length_m;
            }
            Row {
                braking_m,
                snow_n_kn: entry.snow_n_kn.filter(|_| row.snow_n_kn > 0.0).unwrap_or(row.snow_n_kn),
                ..row
            }
        };
        self.table_in(trial.weather).zip(spans(self.table.iter().map(|row| row.length_m))).map(as_met).collect()
    }

    /// Rolls by the case's method, at least to `to_m`.
    pub fn rollout(&self, trial: &Trial, to_m: f64) -> Rollout {
        if self.keys.method != Method::Tabular {
            return trial.roll(self.integrator(), to_m);
        }
        self.rollout_by_hand(trial, to_m)
    }

    pub fn hand_method<'a>(&self, trial: &Trial<'a>) -> HandMethod<'a> {
        let (form, runner) = (self.keys.tabular_form, trial.runner);
        HandMethod { form, cut: &runner.cut, fixed_area_m2: runner.fixed_area_m2, weather: trial.weather }
    }

    pub fn rollout_by_hand(&self, trial: &Trial, to_m: f64) -> Rollout {
        let basic = |at_m| trial.runner.basic_n_kn_at(at_m);
        let mut rows = if self.table.is_empty() { trial.rows() } else { self.table_rows(trial) };
        let starts_m = spans(rows.iter().map(|row| row.length_m));
        rows.truncate(starts_m.partition_point(|span| span.start < to_m));
        let table = self.hand_method(trial).work(rows, basic, trial.speed_m_s);
        let states = table.iter().map(|row| Motion { time_s: row.time_s, ..Motion::new(row.at_m, row.speed_m_s) });
        Rollout { trace: Trace(std::iter::once(Motion::new(0.0, trial.speed_m_s)).chain(states).collect()), table }
    }

    /// Where results are given unless the user asks otherwise: each row's end, or each landmark.
    fn landmarks_m(&self) -> Vec<f64> {
        let route = self.route();
        let mut points: Vec<f64> =
            spans(route.keys.profile.iter().map(|element| element.length_m)).iter().map(|span| span.end).collect();
        if self.table.is_empty() {
            points.extend(route.sections.iter().map(|section| section.from_m).chain(route.keys.design_point_m));
            points.extend(route.keys.beam_retarders.iter().map(|beam| beam.end_m()));
        }
        points.iter_mut().for_each(|at_m| *at_m = (*at_m * 1e6).round() / 1e6);
        points.sort_by(f64::total_cmp);
        points.dedup();
        points
    }

    /// Rolls every runner. The error says why a point is not on the route.
    pub fn roll(&self, points_m: &[f64]) -> Result<RollResult, Fault> {
        let length_m = self.route().length_m;
        if let Some(at_m) = points_m.iter().find(|at_m| !(0.0..=length_m + 1e-6).contains(*at_m)) {
            return Err(Fault::NotOnRoute { at_m: *at_m, length_m: format!("{length_m:.2}") });
        }
        let points_m = if points_m.is_empty() { self.landmarks_m() } else { points_m.to_vec() };
        let one = |runner| {
            let trial = self.trial(runner);
            let rollout = self.rollout(&trial, length_m);
            (self.describe(&trial, &rollout, &points_m), rollout)
        };
        let (runs, rollouts) = self.runners.iter().map(one).unzip();
        Ok(RollResult { runs, rollouts })
    }

    /// The Rostov form gives a time for the end of the row in which a runner stops.
    fn time_of_last_row_s(&self, rollout: &Rollout, at_m: f64) -> Option<f64> {
        let end_m: f64 = rollout.table.iter().map(|worked| worked.row.length_m).sum();
        let is_timed = self.keys.tabular_form == TabularForm::EntrySpeed && (at_m - end_m).abs() < 0.005;
        rollout.table.last().filter(|_| is_timed).map(|last| last.time_s)
    }

    fn describe(&self, trial: &Trial, rollout: &Rollout, points_m: &[f64]) -> RunnerRoll {
        let (cut, line) = (&trial.runner.cut, &trial.route.line);
        let point = |&at_m: &f64| {
            // Sums of lengths carry rounding, which must not put a row's end beyond the row.
            let state = rollout.trace.at(at_m - 1e-6);
            let density = &line.pieces[line.piece_index(at_m - 1e-6)].density;
            let row = rollout.table.iter().find(|row| row.at_m >= at_m - 1e-6);
            let beams = density[EQUIPMENT..].iter().zip(&trial.braking_m).map(|(per_m, height_m)| per_m * height_m);
            let braking_per_m = row.map_or_else(|| beams.sum(), |worked| worked.row.braking_m / worked.row.length_m);
            let speed_m_s = state.map_or(0.0, |state| state.speed_m_s);
            RollPoint {
                at_m,
                speed_m_s,
                time_s: state.map(|state| state.time_s).or_else(|| self.time_of_last_row_s(rollout, at_m)),
                energy_height_m: cut.energy_height_m(speed_m_s),
                effective_acceleration_m_s2: cut.reduced_gravity()
                    * libm::exp(braking_per_m - density[GRADIENT] / 1000.0),
            }
        };
        let names = trial.route.keys.beam_retarders.iter().map(|beam| beam.name.clone());
        RunnerRoll {
            runner: trial.runner.name.clone(),
            detach_m: rollout.detach_m(),
            stop_m: rollout.stop_m(),
            points: points_m.iter().map(point).collect(),
            braking_m: names.zip(trial.braking_m).filter(|(_, height_m)| *height_m > 0.0).collect(),
            table: rollout.table.clone(),
        }
    }
}
