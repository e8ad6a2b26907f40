//! A variant's hump must pass `check`. The low descent of a combined hump need only serve what is sent to it.

use std::sync::{Arc, Mutex};

use crate::design::RuleStatus;
use crate::error::Warning;
use crate::language::Text;
use crate::rolling::case::{CaseModel, CaseRunner, HumpClass};
use crate::rolling::descent::{LOW, MAIN, routes_in_use};
use crate::rolling::{Mix, Runner};
use crate::system::locks::lock;
use crate::yard::Yard;
use crate::yard::keys::LowDescent;

/// A hump, and what is asked of it.
#[derive(Clone)]
struct Duty {
    hump: Arc<CaseModel>,
    /// For a low descent: its conditions, and the sorting tracks that are in use.
    low: Option<(LowDescent, usize)>,
}

#[derive(Clone, Default)]
struct Verdict {
    failed_rules: Vec<&'static str>,
    max_speed_m_s: Option<f64>,
}

/// Most variants share a hump, so each is checked once.
#[derive(Default)]
pub struct HumpChecks(Mutex<Vec<(Duty, Verdict)>>);

/// The runner that stands for another among wagons of at least this mass: as heavy, and as far from the mean
/// resistance of its own class, in standard deviations.
fn at_least_as_heavy(runner: &Runner, least_t: f64, mix: &Mix) -> Runner {
    let classes = &mix.keys.mass_classes;
    let class_of = |mass_t: f64| classes.iter().find(|class| mass_t < class.to_t).or(classes.last());
    match class_of(runner.mass_t).zip(class_of(least_t)).filter(|_| runner.mass_t < least_t) {
        Some((light, heavy)) => {
            let spread = if light.basic_sd_n_kn > 0.0 { heavy.basic_sd_n_kn / light.basic_sd_n_kn } else { 1.0 };
            let basic_n_kn = (heavy.basic_n_kn + spread * (runner.basic_n_kn - light.basic_n_kn)).max(0.0);
            Runner { mass_t: least_t, basic_n_kn, ..runner.clone() }
        }
        None => runner.clone(),
    }
}

impl Duty {
    fn of(yard: &Yard, descent: usize) -> Option<Self> {
        let low = yard.keys.hump.low_descent.clone().filter(|_| descent == LOW);
        Some(Self { hump: yard.humps.get(descent)?.clone(), low: low.map(|low| (low, yard.keys.sorting_park.tracks)) })
    }

    fn case(&self) -> CaseModel {
        let mut case = CaseModel::clone(&self.hump);
        // They give probabilities, on which no rule depends.
        case.keys.check.random_cuts = 0;
        let Some((low, tracks)) = &self.low else { return case };

        let in_use = routes_in_use(case.routes.len(), *tracks);
        case.routes = case.routes[in_use.clone()].to_vec();
        case.surveys.retain(|(route, _)| in_use.contains(route));
        case.surveys.iter_mut().for_each(|(route, _)| *route -= in_use.start);
        (case.keys.track, case.parallel) = (None, Vec::new());
        let winter = &mut case.keys.weather;
        winter.temperature_c = winter.temperature_c.max(low.min_temperature_c.unwrap_or(f64::MIN));
        let design = &mut case.design_runners;
        for runner in [&mut design.very_bad, &mut design.bad, &mut design.good, &mut design.very_good] {
            *runner = at_least_as_heavy(runner, low.min_wagon_mass_t.unwrap_or(0.0), &case.mix);
        }
        let good_name = case.keys.class.map_or("very_good", HumpClass::good_runner);
        let good = if good_name == "good" { &design.good } else { &design.very_good };
        case.runners =
            vec![CaseRunner::plain("very_bad", &design.very_bad, winter), CaseRunner::plain(good_name, good, winter)];
        case
    }
}

impl HumpChecks {
    /// A descent that the yard lacks fails nothing.
    fn verdict(&self, yard: &Yard, descent: usize) -> Verdict {
        let Some(duty) = Duty::of(yard, descent) else { return Verdict::default() };
        let is_same = |known: &Duty| Arc::ptr_eq(&known.hump, &duty.hump) && known.low == duty.low;
        if let Some((_, verdict)) = lock(&self.0).iter().find(|(known, _)| is_same(known)) {
            return verdict.clone();
        }
        let check = duty.case().check();
        let failed = check.rules.iter().filter(|rule| rule.status == RuleStatus::Failed);
        let mut verdict = Verdict {
            failed_rules: failed.map(|rule| rule.rule).collect(),
            max_speed_m_s: check.max_humping_speed_m_s.map(|_| check.allowed_speed_m_s()),
        };
        verdict.failed_rules.dedup();
        lock(&self.0).push((duty, verdict.clone()));
        verdict
    }

    fn failed_rules(&self, yard: &Yard, descent: usize) -> Vec<&'static str> {
        self.verdict(yard, descent).failed_rules
    }

    /// A hump is checked at its own speed, but the scenario may push faster. A variable speed keeps its own reserves.
    fn speed_warning(&self, yard: &Yard) -> Option<Warning> {
        let speed_m_s = yard.keys.hump.humping_speed_m_s;
        let most_m_s =
            [MAIN, LOW].into_iter().filter_map(|descent| self.verdict(yard, descent).max_speed_m_s).reduce(f64::min)?;
        (yard.keys.hump.variable_speed.is_none() && speed_m_s > most_m_s)
            .then(|| Warning::FasterThanChecked { speed: Text::exact(speed_m_s), most: (most_m_s, 2).into() })
    }

    /// Whether it would build a descent that fails. One that the baseline has too, and that fails there, is only warned of.
    pub fn rules_out(&self, yard: &Yard, baseline: &Yard) -> bool {
        let is_inherited = |descent: usize| {
            let routes = |yard: &Yard| {
                Some(yard.humps.get(descent)?.routes.iter().map(|route| route.keys.clone()).collect::<Vec<_>>())
            };
            routes(yard) == routes(baseline) && !self.failed_rules(baseline, descent).is_empty()
        };
        (0..yard.humps.len()).any(|descent| !self.failed_rules(yard, descent).is_empty() && !is_inherited(descent))
    }

    pub fn warnings(&self, yard: &Yard) -> Vec<Warning> {
        let labels = |descent: usize| {
            let rules: Vec<Text> =
                self.failed_rules(yard, descent).into_iter().map(|rule| Text::term("rule", rule)).collect();
            (!rules.is_empty()).then_some(Text::List(rules, "; "))
        };
        let main = yard.hump_design.clone().zip(labels(MAIN));
        let low = yard.keys.hump.low_descent.as_ref().map(|low| low.design.clone()).zip(labels(LOW));
        let main = main.map(|(design, rules)| Warning::HumpFailsCheck { design, rules });
        let low = low.map(|(design, rules)| Warning::LowDescentFailsCheck { design, rules });
        main.into_iter().chain(low).chain(self.speed_warning(yard)).collect()
    }
}
