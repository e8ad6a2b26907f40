//! A checked study: its scenario, its variants and what it is after.

use std::sync::Arc;

use serde::Serialize;

use super::Request;
use super::doubts::InputDoubt;
use super::hump_check::HumpChecks;
use super::subject::{buy_holders, subject};
use super::variants::{Group, TunedKey, Variant, overrides, read_groups};
use crate::economics::{Appraisal, OwnCosts, Rates, Returns};
use crate::error::{Fault, InputError, suggest};
use crate::input::study_keys::{Aim, AimOrName, Goal, Job, StudyKeys};
use crate::input::{Checked, Files, Kind, Node, Override, Provenance, Review, Shape, digest};
use crate::rolling::case::CaseModel;
use crate::stats::{METRICS, Scope, metric};
use crate::yard::Yard;

/// What a job works on.
#[derive(Clone)]
pub enum Subject {
    Yard(Arc<Yard>),
    Case(Arc<CaseModel>),
}

/// A column of the results, and which way is better.
#[derive(Clone, Debug, Serialize)]
pub struct Target {
    pub metric: &'static str,
    pub goal: Goal,
    #[serde(skip)]
    pub column: usize,
}

impl Target {
    pub fn usual_goal(&self) -> Goal {
        let is_wait = ["payback_years", "discounted_payback_years", "first_paying_year"].contains(&self.metric);
        let is_cost =
            is_wait || ["extra_upkeep", "extra_capital", "capital_charge", YEARLY_COST].contains(&self.metric);
        if metric(self.metric).map_or(!is_cost, |metric| metric.more_is_better) { Goal::Max } else { Goal::Min }
    }

    /// Whether it asks how well an investment returns. The baseline invests nothing, and has no such figure.
    pub fn is_return(&self) -> bool {
        let returns = ["internal_rate_of_return", "payback_years", "discounted_payback_years", "first_paying_year"];
        returns.contains(&self.metric) && self.goal == self.usual_goal()
    }

    /// Larger is better.
    pub fn score(&self, value: f64) -> f64 {
        if self.goal == Goal::Max { value } else { -value }
    }
}

/// What makes a variant best, and the metrics of the Pareto set.
#[derive(Clone)]
pub struct Aims {
    pub objective: Target,
    pub pareto: Vec<Target>,
}

/// The last column of a study with rates. It has values only where savings cannot be given.
pub const YEARLY_COST: &str = "yearly_cost";

/// Whether an item of the economics needs a baseline with a steady state.
pub fn is_saving(item: &str) -> bool {
    money_items().any(|known| known == item) && !["extra_upkeep", "extra_capital", "capital_charge"].contains(&item)
}

/// The columns that rates add, before the yearly cost.
pub fn money_items() -> impl Iterator<Item = &'static str> {
    Appraisal::ITEMS.into_iter().chain(Returns::ITEMS)
}

pub const TRAFFIC: &str = "traffic.trains_per_day";
pub const SCALE: &str = "traffic.scale";

pub struct Plan {
    pub keys: StudyKeys,
    pub groups: Vec<Group>,
    pub scenario: Node,
    baseline_set: Vec<Override>,
    pub baseline: Subject,
    pub rates: Option<Rates>,
    /// The further traffic, in trains a day. Each repeats the baseline and all the variants, under the next numbers.
    pub traffic: Vec<f64>,
    pub doubts: Vec<InputDoubt>,
    /// Every metric that the job can give, then the items of the economics.
    pub columns: Vec<&'static str>,
    /// As the study asks; and with the yearly cost in place of savings, for a baseline that is overloaded.
    aims: [Aims; 2],
    /// The scenario's and the rates', for the report's list of inputs.
    pub inputs: Vec<Provenance>,
}

/// A study that is ready to run.
pub struct Study {
    pub files: Files,
    pub(super) plan: Plan,
    pub(super) request: Request,
    pub provenance: Provenance,
    /// Names the study in its folder. It covers what the user wrote and no default, so it outlasts a new version.
    pub(super) identity: String,
    pub(super) hump_checks: HumpChecks,
}

impl Study {
    pub fn load(files: Files, request: Request) -> Result<Self, InputError> {
        let (mut own, mut passed_on, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
        for typed in &request.set {
            let change = Override::parse(typed, &mut warnings)?;
            match change.path.split_once('.').unwrap_or((&change.path, "")) {
                // The keys of these maps have dots of their own.
                (map @ ("vary" | "set" | "baseline" | "doubts"), key) if !key.is_empty() => {
                    own.push(Override::new(
                        map,
                        change.value.with_shape(Shape::Map(Arc::new(vec![(key.to_owned(), change.value.clone())]))),
                    ));
                }
                (key, _) if Kind::Study.schema()["properties"].get(key).is_some() => own.push(change),
                _ => passed_on.push(change),
            }
        }
        let location = files.locate_argument(Some(Kind::Study), &request.study)?;
        let (tree, read_warnings) = files.tree_with(&location, Kind::Study, &own)?;
        warnings.extend(read_warnings);
        let written = tree.clone();
        let Checked { value: plan, mut provenance } = files
            .check(Kind::Study, (tree, warnings), |keys, review| Plan::build(keys, passed_on, request.seed, review))?;
        let identity = digest(&(written.loose(), &request.set, request.seed, files.meanings()));
        provenance.hash = digest(&(&provenance.hash, files.meanings()));
        Ok(Self { files, plan, request, provenance, identity, hump_checks: HumpChecks::default() })
    }

    /// The variants with their baseline, at every traffic.
    pub(super) fn job_count(&self) -> usize {
        self.plan.stride() * (1 + self.plan.traffic.len())
    }
}

impl Plan {
    pub fn aims(&self, baseline_overloaded: bool) -> &Aims {
        &self.aims[usize::from(baseline_overloaded)]
    }

    /// The variants with their baseline, at one traffic.
    pub fn stride(&self) -> usize {
        self.groups.last().map_or(1, |last| last.first + last.count)
    }

    /// The study's own traffic and then the further levels, each with the number of its baseline.
    pub fn listed_traffic(&self) -> Vec<(f64, usize)> {
        let Subject::Yard(yard) = &self.baseline else { return Vec::new() };
        let traffic = std::iter::once(yard.trains_per_day()).chain(self.traffic.iter().copied());
        traffic.zip((0..).step_by(self.stride())).collect()
    }

    /// The number of the baseline at the traffic of a variant.
    pub fn baseline_number(&self, number: usize) -> usize {
        number - number % self.stride()
    }

    /// None for the baseline, which is variant 0.
    pub fn group(&self, number: usize) -> Option<&Group> {
        self.groups.get(self.groups.partition_point(|group| group.first <= number % self.stride()).checked_sub(1)?)
    }

    pub fn tuned_keys(&self, number: usize) -> &[TunedKey] {
        self.group(number).map_or(&[], |group| &group.tune)
    }

    pub fn own_costs(&self, number: usize) -> Option<&OwnCosts> {
        self.group(number)?.own_costs.as_ref()
    }

    pub fn variant(&self, number: usize, tuned: &[f64]) -> Variant {
        let baseline = || Variant { name: "baseline".into(), set: self.baseline_set.clone() };
        let mut variant = self.group(number).map_or_else(baseline, |group| group.variant(number % self.stride()));
        variant.set.extend(self.tuned_keys(number).iter().zip(tuned).map(|(key, value)| key.at(*value)));
        variant
    }

    pub fn kind(&self) -> Kind {
        if self.keys.job == Job::Check { Kind::Case } else { Kind::Scenario }
    }

    fn build(keys: StudyKeys, passed_on: Vec<Override>, seed: Option<u64>, review: &mut Review) -> Option<Self> {
        let (files, tree, job) = (review.files, review.tree.clone(), keys.job);
        let kind = if job == Job::Check { Kind::Case } else { Kind::Scenario };
        let groups = read_groups(&keys, kind, review);
        review.without_effect(job != Job::Fill, "job", &["cuts"]);
        review.without_effect(job != Job::Run, "job", &["load_limit"]);
        review.without_effect(keys.rates.is_none(), "rates", &["yard"]);
        for index in 0..keys.variants.len() {
            let stated = ["capital", "upkeep_per_year"].map(|key| format!("variants.{index}.{key}"));
            review.without_effect(keys.rates.is_none(), "rates", &[&stated[0], &stated[1]]);
        }
        review.without_effect(groups.iter().all(|group| group.tune.is_empty()), "variants", &["tuning"]);
        review.without_effect(job == Job::Check, "job", &["precision", "common_random_numbers"]);
        let can_grow = job == Job::Run && keys.rates.is_some();
        review.require(keys.growth_per_year == 0.0 || can_grow, "growth_per_year", || Fault::GrowthNeedsRates);
        review.require(job != Job::Check || keys.rates.is_none(), "rates", || Fault::CheckHasNoPrices);
        let rates = keys
            .rates
            .as_ref()
            .and_then(|name| review.locate("rates", Some(Kind::Rates), name))
            .and_then(|location| review.adopt(files.rates(&location)));
        rates.iter().for_each(|rates| review.include(&rates.provenance));
        let wagons_known = rates.as_ref().is_none_or(|rates| rates.value.wagons_per_day.is_some());
        review.require(job != Job::Fill || wagons_known, "rates", || Fault::FillNeedsWagonsPerDay);

        let scopes: &[Scope] =
            [&[Scope::Yard, Scope::Track, Scope::Route][..], &[Scope::Track], &[Scope::Check]][job as usize];
        let metrics = METRICS.iter().filter(|metric| scopes.contains(&metric.scope)).map(|metric| metric.name);
        let mut columns: Vec<_> = metrics.chain(money_items().filter(|_| keys.rates.is_some())).collect();
        let (objective, pareto) = targets(&keys, &columns, review)?;
        let cost = Target { metric: YEARLY_COST, goal: Goal::Min, column: columns.len() };
        columns.extend(keys.rates.is_some().then_some(YEARLY_COST));
        let by_cost = |target: &Target| if is_saving(target.metric) { &cost } else { target }.clone();

        let location = review.locate("scenario", Some(kind), &keys.scenario)?;
        let (scenario, warnings) = review.adopt(if job == Job::Check {
            files.tree(&location, kind)
        } else {
            files.scenario_tree(&location)
        })?;
        review.warnings.extend(warnings);
        let seed = seed.map(|seed| {
            Override::new(if job == Job::Check { "check.seed" } else { "run.seed" }, tree.with_text(&seed.to_string()))
        });
        let common: Vec<_> = overrides(tree.at("set")).into_iter().chain(passed_on).chain(seed).collect();
        let scenario = review
            .adopt(common.iter().try_fold(scenario, |tree, change| change.apply(&tree)).map_err(InputError::from))?;
        // `baseline: {set: {...}}` and `baseline: {...}` mean the same.
        let baseline_set = overrides(
            tree.at("baseline.set")
                .filter(|_| keys.baseline.keys().all(|key| key == "set" || key == "name"))
                .or(tree.at("baseline")),
        );
        let baseline = review.adopt(subject(files, job, &scenario, &baseline_set))?;
        review.include(&baseline.provenance);
        let baseline = review.adopt(buy_holders(baseline, &keys))?;
        if !review.is_clean() {
            return None;
        }
        // A mistyped key stops the study now. A bad value only fails its own variant.
        for set in groups.iter().flat_map(Group::probes) {
            match subject(files, job, &scenario, &set) {
                Ok(probe) => review.pass_on(&probe.provenance.warnings),
                Err(error) => review.adopt(error.unknown_keys())?,
            }
        }
        for (group, set) in
            groups.iter().filter(|group| !group.tune.is_empty()).map(|group| (group, group.variant(group.first).set))
        {
            // An item that a list lacks is lacking at every setting.
            let set = set.into_iter().chain(group.tune.iter().map(|key| key.at(key.span.least)));
            let placed = review.adopt(
                { set }.try_fold(scenario.clone(), |tree, change| change.apply(&tree)).map_err(InputError::from),
            )?;
            for own in &group.tune {
                let mut lists = own
                    .key
                    .match_indices('.')
                    .filter(|(at, _)| own.key[at + 1..].starts_with(|digit: char| digit.is_ascii_digit()));
                if let Some((at, _)) = lists.find(|(at, _)| placed.nearest(&own.key[..*at]).items().is_empty()) {
                    review.error("variants", Fault::TunedListMissing { key: own.key[..at].to_string() });
                }
            }
        }
        let traffic = further_traffic(&keys, &groups, &baseline.value, review);
        // With a departure park, a wagon's stay does not end with its transfer.
        let departs = matches!(&baseline.value, Subject::Yard(yard) if yard.keys.departure_park.is_some());
        let station = columns
            .iter()
            .position(|name| *name == "station_dwell_h")
            .filter(|_| departs && keys.objective.is_none() && keys.rates.is_none());
        let objective = station.map_or(objective, |column| Target { metric: columns[column], goal: Goal::Min, column });
        let among_themselves = Aims { objective: by_cost(&objective), pareto: pareto.iter().map(by_cost).collect() };
        let inputs =
            std::iter::once(baseline.provenance).chain(rates.as_ref().map(|rates| rates.provenance.clone())).collect();
        let mut plan = Self {
            doubts: Vec::new(),
            keys,
            groups,
            traffic,
            scenario,
            baseline_set,
            baseline: baseline.value,
            rates: rates.map(|rates| rates.value.clone()),
            columns,
            aims: [Aims { objective, pareto }, among_themselves],
            inputs,
        };
        plan.doubts = plan.read_doubts(review);
        Some(plan)
    }
}

fn further_traffic(keys: &StudyKeys, groups: &[Group], baseline: &Subject, review: &mut Review) -> Vec<f64> {
    let own = match baseline {
        Subject::Yard(yard) if keys.job == Job::Run => Some(yard.trains_per_day()),
        _ => None,
    };
    let sets_it = |change: &Override| {
        let is_inside = || ["trains_per_day", "scale"].iter().any(|key| change.value.at(key).is_some());
        [TRAFFIC, SCALE].contains(&change.path.as_str()) || change.path == "traffic" && is_inside()
    };
    let is_varied = || groups.iter().flat_map(Group::probes).flatten().any(|change| sets_it(&change));
    let mut traffic = keys.trains_per_day.clone();
    review.require(traffic.is_empty() || own.is_some() && !is_varied(), "trains_per_day", || Fault::TrafficNeedsRun);
    traffic.retain(|trains| Some(*trains) != own);
    traffic.sort_by(f64::total_cmp);
    traffic.dedup();
    traffic
}

fn targets(keys: &StudyKeys, columns: &[&'static str], review: &mut Review) -> Option<(Target, Vec<Target>)> {
    let mut target = |path: &str, aim: Aim| {
        let column = columns.iter().position(|name| *name == aim.metric);
        review.require(column.is_some(), path, || Fault::UnknownMetric {
            name: aim.metric.to_string(),
            advice: suggest(&aim.metric, columns.iter().copied()),
        });
        let target = Target { metric: columns[column?], goal: Goal::Max, column: column? };
        Some(Target { goal: aim.goal.unwrap_or(target.usual_goal()), ..target })
    };
    let plain = |name: &str| Aim { metric: name.into(), goal: None };
    let usual = match (keys.job, keys.rates.is_some()) {
        (Job::Run, true) => ["net_saving", "extra_capital"],
        (Job::Run, false) => ["yard_dwell_h", "locomotive_hours_per_day"],
        (Job::Fill, _) => ["safe_coupling_share", "fill_share"],
        (Job::Check, _) => ["max_humping_speed_m_s", "reach_margin_m"],
    };
    let objective = target(
        "objective.metric",
        keys.objective.clone().unwrap_or_else(|| plain(if keys.rates.is_some() { "net_saving" } else { usual[0] })),
    );
    let listed = keys.pareto.iter().map(|listed| match listed {
        AimOrName::Name(name) => plain(name),
        AimOrName::Aim(aim) => aim.clone(),
    });
    let aims: Vec<Aim> =
        if keys.pareto.is_empty() { usual.map(plain).to_vec() } else { listed.take(columns.len()).collect() };
    let pareto: Vec<_> =
        aims.into_iter().enumerate().map(|(index, aim)| target(&format!("pareto.{index}"), aim)).collect();
    Some((objective?, pareto.into_iter().collect::<Option<_>>()?))
}
