//! How much a yard can take, what limits it, and how many locomotives and crews it needs.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::bottleneck::Bottleneck;
use super::counted::{Counted, Counts, MOST};
use super::needs::Needs;
use super::other_counts::OtherCounts;
use super::outcome::Outcome;
use super::shown::Placed;
use super::sustained::CapacityTest;
use crate::error::{Failure, Warning};
use crate::language::Text;
use crate::stats::Estimate;
use crate::stats::Metrics;
use crate::yard::domain::LOAD_LIMIT;
use crate::yard::domain::Progress;

use crate::working::Working;
use crate::yard::plan::Yard;
use crate::yard::plan::cycle::Cycle;

/// What to try. An empty list is chosen from the scenario.
#[derive(Clone, Debug, Default)]
pub struct CapacityPlan {
    pub locomotives: Vec<usize>,
    pub tail_locomotives: Vec<usize>,
    pub crews: Vec<usize>,
    pub trains_per_day: Vec<f64>,
}

/// The highest traffic that the whole yard gets through.
#[derive(Clone, Debug, Serialize)]
pub struct Sustained {
    pub wagons_per_day: Estimate,
    pub trains_per_day: f64,
    #[serde(flatten)]
    pub bottleneck: Bottleneck,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub limits_nearly_tie: bool,
    pub capacity_test: Option<CapacityTest>,
}

#[derive(Clone, Debug, Serialize)]
pub struct LocomotiveRow {
    pub locomotives: usize,
    #[serde(flatten)]
    pub outcome: Outcome,
    pub sustained: Sustained,
    pub by_traffic: Vec<TrafficRow>,
    pub cycle: Cycle,
}

#[derive(Clone, Debug, Serialize)]
pub struct TrafficRow {
    pub trains_per_day: f64,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
pub struct CountRow {
    pub count: usize,
    #[serde(flatten)]
    pub outcome: Outcome,
}

/// The result of `capacity`. A recommended count is none if no count that was tried is enough.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CapacityResult {
    /// The traffic that the counts are for.
    pub demand_wagons_per_day: f64,
    /// On the hump.
    pub recommended_locomotives: Option<usize>,
    /// For forming trains.
    pub recommended_tail_locomotives: Option<usize>,
    /// For inspection in the receiving park.
    pub recommended_crews: Option<usize>,
    /// In the departure park. None too if the station has no such park.
    pub recommended_departure_tracks: Option<usize>,
    /// For inspection there.
    pub recommended_departure_crews: Option<usize>,
    /// The hump locomotives behind `sustained` and the tail's and crews' rows: the recommended, or the most tried.
    pub(crate) studied_locomotives: usize,
    pub(crate) sustained: Sustained,
    /// The whole yard with all the recommended counts together, and an ordinary run of it.
    pub(crate) with_recommended: Needs,
    pub(crate) rows: Vec<LocomotiveRow>,
    pub(crate) tail_rows: Vec<CountRow>,
    pub(crate) crew_rows: Vec<CountRow>,
    pub(crate) departure_track_rows: Vec<CountRow>,
    pub(crate) departure_crew_rows: Vec<CountRow>,
    /// The rows by traffic are for amounts that the user named.
    #[serde(skip)]
    pub(crate) is_traffic_given: bool,
    #[serde(skip)]
    pub(crate) working: Working,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl CapacityResult {
    /// Everything that is recommended, as dotted keys of the scenario with their values.
    pub fn recommended_settings(&self) -> &BTreeMap<String, f64> {
        &self.with_recommended.settings
    }

    /// The estimates of an ordinary run with those settings.
    pub fn recommended_metrics(&self) -> &Metrics {
        &self.with_recommended.outcome.metrics
    }

    /// Whether that run keeps every load at or under 0.85, and the timetable.
    pub fn is_enough(&self) -> bool {
        self.with_recommended.enough
    }
}

impl OtherCounts<'_> {
    /// The yard with the counts that are `given` of one thing, or else those around `middle`, and the rest as it is.
    fn count_rows(&self, counted: Counted, given: &[usize], middle: usize) -> Result<Vec<CountRow>, Failure> {
        let row = |count: usize| Ok(CountRow { count, outcome: self.outcome(&[(counted, count)].into())?.1 });
        if !given.is_empty() {
            return given.par_iter().copied().map(row).collect();
        }
        // A light load does not settle the higher count: trains in bunches, or short tracks, may still make it pay.
        (middle.max(2) - 1..=(middle + 1).min(MOST)).into_par_iter().map(row).collect()
    }

    /// Runs the recommended counts. A thing of which none is recommended stays as it is.
    fn with_recommended(&self, recommended: &Counts) -> Result<Needs, Failure> {
        let (together, outcome) = self.outcome(recommended)?;
        let counts = together.counts().into_iter().map(|(counted, count)| (counted.key().to_owned(), count as f64));
        let locomotives = ("hump.locomotives".into(), self.yard.keys.hump.locomotives as f64);
        let mut needs = together.needs(counts.chain([locomotives]).collect(), outcome)?;
        // A reader of the counts of locomotives and crews alone finds all the rest here.
        for counted in [Counted::DepartureCrews, Counted::DepartureTracks] {
            let Some(&count) = needs.settings.get(counted.key()) else { continue };
            if count > self.yard.count_of(counted.resource()) as f64 {
                needs.also_needs.insert(counted.key().into(), count);
            } else {
                needs.also_needs.remove(counted.key());
            }
        }
        Ok(needs)
    }
}

impl Yard {
    fn sustained(self: &Arc<Self>, outcome: &Outcome) -> Result<Sustained, Failure> {
        let wagons_per_day = outcome.metrics["yard_capacity_wagons_per_day"];
        let bottleneck = self.bottleneck(outcome)?;
        Ok(Sustained {
            wagons_per_day,
            trains_per_day: wagons_per_day.mean / self.wagons_per_train(),
            limits_nearly_tie: self.limits_nearly_tie(outcome, &bottleneck)?,
            bottleneck,
            capacity_test: outcome.capacity.test,
        })
    }

    fn locomotive_row(self: &Arc<Self>, traffic: &[f64]) -> Result<LocomotiveRow, Failure> {
        let outcome = self.outcome()?;
        let at = |&trains_per_day: &f64| {
            Ok(TrafficRow { trains_per_day, outcome: self.outcome_at(trains_per_day, &outcome)? })
        };
        let by_traffic = traffic.par_iter().map(at).collect::<Result<_, Failure>>()?;
        Ok(LocomotiveRow {
            locomotives: self.keys.hump.locomotives,
            sustained: self.sustained(&outcome)?,
            cycle: self.cycle(&outcome),
            outcome,
            by_traffic,
        })
    }

    /// The hump with each count of locomotives, and the loads with all that is recommended.
    fn capacity_working(&self, rows: &[LocomotiveRow], studied: &LocomotiveRow, needs: &Needs) -> Working {
        let mut working = Working::kept();
        self.show_norms(&studied.outcome, &mut working);
        working.chapter("hump_capacity");
        self.show_demand(&mut working);
        working.explains("/demand_wagons_per_day");
        for (index, row) in rows.iter().enumerate() {
            let placed = Placed { outcome: &row.outcome, pointer: &format!("/rows/{index}") };
            let heading = || text!("key-locomotives", count = row.locomotives);
            working.part(index + 1, heading, |working| self.show_hump(placed, &row.cycle, working));
        }
        working.chapter("recommended_loads");
        let locomotives = needs.settings.get("hump.locomotives").copied().unwrap_or(studied.locomotives as f64);
        working.take("n_hump_locos", locomotives, crate::working::Source::Search);
        let recommended = self.with(|keys| {
            for counted in self.counts().into_keys() {
                needs.settings.get(counted.key()).into_iter().for_each(|count| counted.set(keys, *count as usize));
            }
        });
        recommended.show_loads(Placed { outcome: &needs.outcome, pointer: "/with_recommended" }, &mut working);
        working
    }

    pub fn capacity(&self, plan: &CapacityPlan, progress: Progress) -> Result<CapacityResult, Failure> {
        let locomotives = if plan.locomotives.is_empty() { vec![1, 2, 3] } else { plan.locomotives.clone() };
        let usual_traffic =
            [0.5, 0.75, 1.0, 1.25, 1.5].map(|share| (10.0 * share * self.trains_per_day()).ceil() / 10.0);
        let is_traffic_open = plan.trains_per_day.is_empty() && self.timetable.is_none();
        let traffic = if is_traffic_open { &usual_traffic[..] } else { &plan.trains_per_day };
        let step = 1.0 / (locomotives.len() + 3) as f64;
        let yards = Vec::from_iter(locomotives.iter().map(|&count| self.with(|keys| keys.hump.locomotives = count)));
        // Pilots and the test of a capacity keep only a core or two busy, so rows go side by side.
        let row = |yard: &Arc<Yard>| yard.locomotive_row(traffic).inspect(|_| progress(step));
        let rows: Vec<LocomotiveRow> = yards.par_iter().map(row).collect::<Result<_, _>>()?;
        let coping = rows.iter().filter(|row| row.outcome.mean("hump_load") <= LOAD_LIMIT);
        let recommended_row = coping.min_by_key(|row| row.locomotives);
        let studied = recommended_row.or(rows.iter().max_by_key(|row| row.locomotives)).unwrap_or(&rows[0]);
        let yard = yards.iter().find(|yard| yard.keys.hump.locomotives == studied.locomotives).unwrap_or(&yards[0]);
        let runs = OtherCounts::new(yard, &studied.outcome);

        let given = |counted| match counted {
            Counted::TailLocomotives => &plan.tail_locomotives[..],
            Counted::Crews => &plan.crews,
            _ => &[],
        };
        let mut recommended = Counts::new();
        for (counted, fewest) in runs.fewest_counts()? {
            let listed = given(counted).iter().copied().filter(|count| *count >= fewest).min();
            recommended.extend(listed.or(given(counted).is_empty().then_some(fewest)).map(|count| (counted, count)));
        }
        progress(step);
        let with_recommended = runs.with_recommended(&recommended)?;
        for counted in [Counted::DepartureCrews, Counted::DepartureTracks] {
            if recommended.contains_key(&counted) || with_recommended.also_needs.contains_key(counted.key()) {
                recommended.insert(counted, with_recommended.settings[counted.key()] as usize);
            }
        }
        progress(step);
        let count_rows = |counted: Counted| match yard.counts().get(&counted) {
            Some(own) => runs.count_rows(counted, given(counted), *recommended.get(&counted).unwrap_or(own)),
            None => Ok(Vec::new()),
        };
        let ((tail_rows, crew_rows), (departure_track_rows, departure_crew_rows)) = rayon::join(
            || rayon::join(|| count_rows(Counted::TailLocomotives), || count_rows(Counted::Crews)),
            || rayon::join(|| count_rows(Counted::DepartureTracks), || count_rows(Counted::DepartureCrews)),
        );
        let mut result = CapacityResult {
            working: yard.capacity_working(&rows, studied, &with_recommended),
            demand_wagons_per_day: self.demand_wagons_per_day(),
            recommended_locomotives: recommended_row.map(|row| row.locomotives),
            recommended_tail_locomotives: recommended.get(&Counted::TailLocomotives).copied(),
            recommended_crews: recommended.get(&Counted::Crews).copied(),
            recommended_departure_tracks: recommended.get(&Counted::DepartureTracks).copied(),
            recommended_departure_crews: recommended.get(&Counted::DepartureCrews).copied(),
            with_recommended,
            studied_locomotives: studied.locomotives,
            sustained: studied.sustained.clone(),
            tail_rows: tail_rows?,
            crew_rows: crew_rows?,
            departure_track_rows: departure_track_rows?,
            departure_crew_rows: departure_crew_rows?,
            rows,
            is_traffic_given: !plan.trains_per_day.is_empty(),
            warnings: Vec::new(),
        };
        progress(step);
        result.warnings = result.all_warnings();
        Ok(result)
    }
}

impl CapacityResult {
    fn all_warnings(&self) -> Vec<Warning> {
        let of_run = |warning: &Warning| Warning::WithRecommended { warning: warning.clone().into() };
        let mut warnings: Vec<Warning> = self.with_recommended.warnings.iter().map(of_run).collect();
        let overloaded: Vec<Text> =
            self.rows.iter().filter(|row| row.outcome.overloaded).map(|row| row.locomotives.into()).collect();
        if !overloaded.is_empty() {
            warnings.push(Warning::RowsOverloaded { counts: Text::list(overloaded) });
        }
        let is_tight = self.demand_wagons_per_day > LOAD_LIMIT * self.sustained.wagons_per_day.mean;
        if self.recommended_locomotives.is_some() && is_tight {
            warnings.push(Warning::YardTighter { limit: self.sustained.bottleneck.text() });
        }
        warnings
    }
}
