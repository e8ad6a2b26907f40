//! What a study's rows say: the best variant, its ties, the Pareto set and the sensitivity.

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};
use serde_json::Value;

use super::draws::DrawnRun;
use super::growth::Growth;
use super::journal::Record;
use super::plan::{Aims, Plan, Target, YEARLY_COST};
use super::pricing::each_once;
use super::rows::{StudyRow, VariantStatus, failure_warning};
use super::search::Span;
use super::surface::{Surface, fit_surface, pareto_set};
use super::ties::ties;
use super::traffic::ByTraffic;
use crate::economics::{Odds, Rates, Sensitivity, Terms, YardAge};
use crate::error::Warning;
use crate::input::Provenance;
use crate::input::study_keys::Job;
use crate::language::Text;
use crate::stats::Estimate;
use crate::working::Working;

/// A search stops short of an end by about this share of its range.
const NEAR_EDGE: f64 = 0.015;
const MOST_EDGES: usize = 20;

/// A grid's rows and levels, for its picture.
pub struct Grid {
    pub name: String,
    pub rows: std::ops::Range<usize>,
    pub axes: Vec<(String, usize)>,
    pub sampled: bool,
}

/// The rows, from the baseline on, with the columns that any of them has a value in.
pub struct Rows {
    pub rows: Vec<StudyRow>,
    pub keys: Vec<String>,
    pub columns: Vec<(&'static str, usize)>,
}

/// The result of `study` and of `merge`.
#[derive(Serialize)]
#[non_exhaustive]
pub struct StudyResult {
    pub(crate) job: Job,
    pub(crate) objective: Target,
    /// None if no variant is feasible. With rates, the baseline is best if nothing saves against it.
    pub best: Option<String>,
    /// The variants that may be the true best instead: with it, they hold that in 95% of studies.
    pub ties: Vec<String>,
    /// That of the rates; none if the study has no rates.
    pub currency: Option<String>,
    #[serde(flatten)]
    pub(crate) terms: Option<Terms>,
    /// The rates that a variant needs and the study lacks, and the dotted keys that have no price. They count as zero.
    pub not_priced: Vec<String>,
    pub(crate) pareto_metrics: Vec<Target>,
    pub(crate) surfaces: Vec<Surface>,
    pub(crate) sensitivity: Vec<Sensitivity>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) yard: Option<YardAge>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) odds: Option<Odds>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) growth: Option<Growth>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) by_traffic: Option<ByTraffic>,
    #[serde(flatten)]
    pub(crate) table: Rows,
    /// The numbers of the best variant and its ties, best first.
    #[serde(skip)]
    pub(crate) contenders: Vec<usize>,
    #[serde(skip)]
    pub(crate) drawn_runs: Vec<DrawnRun>,
    /// Of the best variant but the baseline, with its name.
    #[serde(skip)]
    pub(crate) working: Option<(String, Working)>,
    #[serde(skip)]
    pub(crate) unused_rates: Vec<String>,
    #[serde(skip)]
    pub(crate) grids: Vec<Grid>,
    #[serde(skip)]
    pub(crate) inputs: Vec<Provenance>,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl Rows {
    fn json(&self, row: &StudyRow) -> Value {
        let named = |estimates: &[Estimate]| -> Value {
            self.columns
                .iter()
                .filter_map(|(name, column)| Some((*name, serde_json::to_value(estimates.get(*column)?).ok()?)))
                .collect()
        };
        let mut json = serde_json::json!({
            "variant": row.name,
            "set": row.set.iter().cloned().collect::<Value>(),
            "status": row.standing,
            "error": row.error,
            "pareto": row.pareto,
            "replications": row.replications,
            "settings_tried": row.trials,
            "metrics": named(&row.estimates),
            "differences": named(&row.differences),
        });
        if row.figures.is_some() {
            json["not_priced"] = row.not_priced.as_slice().into();
        }
        if let Some(code) = &row.error_code {
            json["error_code"] = code.as_str().into();
        }
        json
    }
}

impl Serialize for Rows {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        /// Written a row at a time, so that a large study is never in memory twice.
        struct Variants<'a>(&'a Rows);
        impl Serialize for Variants<'_> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self.0.rows[1..].iter().map(|row| self.0.json(row)))
            }
        }
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("baseline", &self.json(&self.rows[0]))?;
        map.serialize_entry("variants", &Variants(self))?;
        map.end()
    }
}

impl Plan {
    pub(super) fn aims_of(&self, rows: &[StudyRow]) -> &Aims {
        self.aims(rows[0].standing == VariantStatus::Overloaded)
    }

    pub(super) fn candidates<'a>(&self, rows: &'a [StudyRow]) -> impl Iterator<Item = &'a StudyRow> + Clone {
        rows[usize::from(self.rates.is_none())..].iter().filter(|row| row.standing == VariantStatus::Feasible)
    }

    /// The best first.
    pub(super) fn ranked_candidates<'a>(&self, rows: &'a [StudyRow]) -> Vec<&'a StudyRow> {
        let aims = self.aims_of(rows);
        let score = |row: &StudyRow| aims.objective.score(row.estimates[aims.objective.column].mean) + 0.0;
        let mut ranked: Vec<&StudyRow> = self.candidates(rows).filter(|row| score(row).is_finite()).collect();
        ranked.sort_by(|a, b| score(b).total_cmp(&score(a)));
        // The best of returns that all lose money is worse than building nothing.
        if aims.objective.is_return() && rows[0].standing == VariantStatus::Feasible {
            let gain = |row: &&StudyRow| self.mean(row, "net_present_value");
            if self.candidates(rows).skip(1).all(|row| gain(&row) < 0.0) {
                return vec![&rows[0]];
            }
            ranked.retain(|row| gain(row) >= 0.0);
        }
        ranked
    }

    /// The best feasible variant, then those that could be the true best, best first.
    pub(super) fn contenders(&self, rows: &[StudyRow]) -> Vec<usize> {
        let (aims, ranked) = (self.aims_of(rows), self.ranked_candidates(rows));
        let scores = |row: &&StudyRow| row.objective.iter().map(|value| aims.objective.score(*value)).collect();
        ties(&ranked.iter().map(scores).collect::<Vec<_>>()).into_iter().map(|place| ranked[place].number).collect()
    }

    /// The keys that could go further than the range of a tuned row, or the grid of the best.
    fn edges<'a>(&'a self, row: &'a StudyRow, is_best: bool) -> Vec<(&'a str, f64)> {
        let Some(group) = self.group(row.number).filter(|_| row.standing == VariantStatus::Feasible) else {
            return Vec::new();
        };
        let grid = group.axes.iter().filter(|_| is_best && !group.sampled).filter_map(|axis| {
            let levels =
                (0..axis.len()).map(|index| axis.level(index).value.loose().as_f64()).collect::<Option<Vec<f64>>>()?;
            let ends = [f64::min, f64::max].map(|end| levels.iter().copied().fold(levels[0], end));
            Some((&axis.key, Span::new(ends[0], ends[1], false), 0.0))
        });
        let edge = |(key, span, near): (&'a String, Span, f64)| {
            let key =
                row.set.iter().map(|own| own.0.as_str()).find(|own| *own == key.replace('[', ".").replace(']', ""))?;
            let (value, (lowest, highest)) = (row.setting(key)?.as_f64()?, self.kind().bounds(key)?);
            span.edge(value, near).filter(|end| lowest < *end && *end < highest).map(|_| (key, value))
        };
        grid.chain(group.tune.iter().map(|own| (&own.key, own.span, NEAR_EDGE))).filter_map(edge).collect()
    }

    fn mark_pareto(&self, rows: &mut [StudyRow]) {
        let known: Vec<&Target> = self
            .aims_of(rows)
            .pareto
            .iter()
            .filter(|target| rows.iter().any(|row| row.estimates[target.column].mean.is_finite()))
            .collect();
        let scores = |row: &StudyRow| {
            (row.number, known.iter().map(|target| target.score(row.estimates[target.column].mean)).collect())
        };
        let (numbers, scores): (Vec<usize>, Vec<Vec<f64>>) = self.candidates(rows).map(scores).unzip();
        pareto_set(&scores).into_iter().for_each(|index| rows[numbers[index]].pareto = !known.is_empty());
    }

    fn warnings(&self, rows: &[StudyRow], baseline: &Record, contenders: &[usize]) -> Vec<Warning> {
        let (aims, mut warnings) = (self.aims_of(rows), Vec::new());
        warnings.extend(failure_warning(rows));
        let infeasible = rows[1..]
            .iter()
            .filter(|row| ![VariantStatus::Feasible, VariantStatus::Failed].contains(&row.standing))
            .count();
        warnings.extend((infeasible > 0).then(|| Warning::Infeasible { count: infeasible.into() }));
        let edges = rows.iter().flat_map(|row| {
            self.edges(row, contenders.first() == Some(&row.number)).into_iter().map(move |edge| (row, edge))
        });
        warnings.extend(edges.take(MOST_EDGES).map(|(row, (key, value))| Warning::Edge {
            name: row.name.as_str().into(),
            key: key.into(),
            value: Text::exact(value),
        }));
        warnings.extend(baseline.overloaded.then_some(Warning::BaselineOverloaded));
        warnings.extend((self.keys.job != Job::Check && rows[0].replications == 1).then_some(Warning::OneReplication));
        let vague = |ci95: f64| {
            contenders
                .iter()
                .any(|&number| rows[number].estimates[aims.objective.column].ci95.is_some_and(|own| own > ci95))
        };
        warnings
            .extend(self.keys.precision.as_ref().filter(|precision| vague(precision.ci95)).map(|_| Warning::Precision));
        warnings
    }

    pub(super) fn analyse(&self, mut rows: Vec<StudyRow>, baseline: &Record, growth: Option<Growth>) -> StudyResult {
        self.mark_pareto(&mut rows);
        let (aims, contenders) = (self.aims_of(&rows), self.contenders(&rows));
        let mut warnings = self.warnings(&rows, baseline, &contenders);
        warnings.extend(self.money_warnings(&rows, baseline, growth.as_ref()));
        warnings
            .extend(growth.iter().zip(&contenders).find_map(|(growth, &best)| growth.best_warning(&rows[best], &rows)));
        let grid = |group: &super::variants::Group| Grid {
            name: group.name.clone(),
            rows: group.first..group.first + group.count,
            axes: group.axes.iter().map(|axis| (axis.key.clone(), axis.len())).filter(|axis| axis.1 > 1).collect(),
            sampled: group.sampled,
        };
        let grids: Vec<Grid> = self.groups.iter().map(grid).filter(|grid| !grid.axes.is_empty()).collect();
        let surface = |grid: &Grid| {
            let steady: Vec<_> = rows[grid.rows.clone()].iter().filter(|row| row.standing.is_steady()).collect();
            fit_surface(&grid.name, grid.axes.iter().map(|axis| axis.0.clone()).collect(), &steady, &aims.pareto)
        };
        let mut keys: Vec<String> = Vec::new();
        let of_row = |number: usize| {
            rows[number].set.iter().map(|own| &own.0).chain(self.tuned_keys(number).iter().map(|own| &own.key))
        };
        for key in self.groups.iter().map(|group| group.first).chain([0]).flat_map(of_row) {
            if !keys.contains(key) {
                keys.push(key.clone());
            }
        }
        let has_values = |column: &(&str, usize)| {
            column.1 >= self.metric_count() && column.0 != YEARLY_COST
                || rows.iter().any(|row| row.estimates[column.1].mean.is_finite())
        };
        StudyResult {
            working: self.working(&rows),
            unused_rates: self.unused_rates(&rows),
            job: self.keys.job,
            objective: aims.objective.clone(),
            best: contenders.first().map(|&number| rows[number].name.clone()),
            ties: contenders.iter().skip(1).map(|&number| rows[number].name.clone()).collect(),
            currency: self.rates.as_ref().map(|rates| rates.currency.clone()),
            terms: self.rates.as_ref().map(Rates::terms),
            not_priced: each_once(rows.iter().flat_map(|row| &row.not_priced)),
            pareto_metrics: aims.pareto.clone(),
            surfaces: grids.iter().filter_map(surface).collect(),
            sensitivity: self.sensitivity(&rows, baseline),
            yard: self.rates.as_ref().map(|_| self.keys.yard),
            odds: None,
            drawn_runs: Vec::new(),
            growth,
            by_traffic: None,
            table: Rows { columns: self.columns.iter().copied().zip(0..).filter(has_values).collect(), rows, keys },
            inputs: self.inputs.clone(),
            contenders,
            grids,
            warnings,
        }
    }
}
