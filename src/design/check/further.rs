//! The intervals beyond the case's own: in summer, towards the neighbouring tracks, and from the other descent.

use rayon::prelude::*;
use serde::Serialize;

use super::intervals::{Pair, Verdict};
use crate::design::Rule;
use crate::rolling::case::{CaseModel, easiest_and_hardest};
use crate::rolling::route::Route;

/// The worst that one further test found.
#[derive(Clone, Debug, Serialize)]
pub struct Further {
    /// The name of its rule.
    pub rule: &'static str,
    pub max_humping_speed_m_s: Option<f64>,
    pub limiting_section: Option<String>,
}

impl Verdict {
    pub(super) fn reserves(&self, rule: &'static str) -> impl Iterator<Item = Rule> {
        self.sections.iter().map(move |own| Rule::at_least(rule, own.least_reserve_s(), own.required_s).at(&own.name))
    }
}

impl CaseModel {
    /// For a case in the summer's weather.
    pub(super) fn without_winters_braking(mut self) -> Self {
        self.runners = self.runners.into_iter().map(|runner| runner.in_summer(&self.keys.weather)).collect();
        self
    }

    /// Braking that was given for the winter does not suit the summer, so there it is found afresh.
    pub(super) fn in_summer(&self) -> Option<Self> {
        let summer = self.keys.summer?;
        // A table's braking column says nothing of where other braking could be had.
        let has_column_only = !self.table.is_empty() && self.route().descent_beams().is_empty();
        (!has_column_only).then(|| self.in_weather(summer).without_winters_braking())
    }

    pub(super) fn further_intervals(&self) -> (Vec<Rule>, Vec<Further>) {
        let (summer, chosen) = (self.in_summer(), self.chosen());
        let beside = [chosen.wrapping_sub(1), chosen + 1].into_iter().filter_map(|track| self.routes.get(track));
        let own: Option<&Route> = self
            .parallel
            .get(self.keys.track.map_or(easiest_and_hardest(&self.parallel).1, |track| track - 1))
            .map(|route| &**route);
        let mut tests: Vec<(_, Vec<Pair>)> = vec![
            ("summer_reserve_s", summer.iter().filter_map(Pair::of).collect()),
            (
                "neighbour_reserve_s",
                beside
                    .flat_map(|other| [[self.route(), other], [other, self.route()]])
                    .filter_map(|routes| Pair::on(self, routes))
                    .collect(),
            ),
        ];
        tests.extend(own.map(|route| ("parallel_reserve_s", Pair::on(self, [route; 2]).into_iter().collect())));
        let judged = |(rule, pairs): &(&'static str, Vec<Pair>)| {
            let verdicts: Vec<Verdict> = pairs.par_iter().map(Pair::judge).collect();
            let worst = Rule::worst(rule, verdicts.iter().flat_map(|verdict| verdict.reserves(rule)));
            let slowest = verdicts
                .into_iter()
                .reduce(|slowest, own| if own.max_speed_m_s < slowest.max_speed_m_s { own } else { slowest });
            (
                worst,
                slowest.map(|own| Further {
                    rule,
                    max_humping_speed_m_s: own.max_speed_m_s,
                    limiting_section: own.limiting_section,
                }),
            )
        };
        let (rules, further): (Vec<_>, Vec<_>) = tests.par_iter().map(judged).unzip();
        (rules, further.into_iter().flatten().collect())
    }
}
