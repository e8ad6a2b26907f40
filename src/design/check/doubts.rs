//! What a check must warn of: inputs that the case leaves out, and findings that do not fail it.

use super::intervals::Pair;
use super::{CheckResult, LevelDifference};
use crate::design::{Rule, RuleStatus};
use crate::error::Warning;
use crate::language::{Text, known_name};
use crate::rolling::case::CaseModel;
use crate::rolling::route::RouteKeys;

const MOST_LISTED: usize = 10;

fn listed(items: impl IntoIterator<Item = Text>) -> Option<Text> {
    let items: Vec<Text> = items.into_iter().take(MOST_LISTED).collect();
    (!items.is_empty()).then_some(Text::List(items, "; "))
}

impl CaseModel {
    /// The names of the chosen route's positions that are taken to switch at once.
    fn untimed_positions(&self) -> Option<Text> {
        let keys = &self.route().keys;
        listed(
            keys.beam_retarders
                .iter()
                .filter(|beam| keys.lacks_switching_time(beam))
                .map(|beam| known_name(&beam.name)),
        )
    }

    /// The highest humping speed with the rules' time at those positions; zero if there is then no such speed.
    pub(super) fn speed_with_switching_m_s(&self) -> Option<f64> {
        self.untimed_positions()?;
        let timed = self.with_routes(RouteKeys::with_rules_switching_times);
        Some(Pair::of(&timed)?.judge().max_speed_m_s.unwrap_or(0.0))
    }

    fn winter_warning(&self) -> Option<Warning> {
        let in_part = |key: &str, value: f64| Warning::WinterInPart { key: key.into(), value: Text::exact(value) };
        match (self.left_out.temperature, self.left_out.wind) {
            (true, true) => Some(Warning::NoWinter),
            (true, false) => Some(in_part("weather.temperature_c", self.keys.weather.temperature_c)),
            (false, true) => Some(in_part("weather.wind_m_s", self.keys.weather.wind_m_s)),
            (false, false) => None,
        }
    }

    pub fn section_warnings(&self) -> Vec<Warning> {
        let keys = &self.route().keys;
        if !self.table.is_empty() {
            let untouched_m = keys.untouched_by_sections_m();
            let misnamed_m = keys.unguarded_positions_m().into_iter().filter(|at_m| !untouched_m.contains(at_m));
            let places = |at_m: Vec<f64>| listed(at_m.into_iter().map(|at_m| (at_m, 0).into()));
            let misnamed = places(misnamed_m.collect()).map(|places| Warning::SectionsNotRetarders { places });
            let missing = places(untouched_m).map(|places| Warning::SectionsMissing { places });
            return missing.into_iter().chain(misnamed).collect();
        }
        if keys.separating_sections.is_empty() {
            return Vec::new();
        }
        let mut unguarded_m = keys.unguarded_positions_m();
        // Crossovers between descent tracks have switches at which no cuts part, and routes may leave them out.
        unguarded_m.extend(keys.unguarded_switches_m().into_iter().filter(|_| self.parallel.is_empty()));
        unguarded_m.sort_by(f64::total_cmp);
        let missing = listed(unguarded_m.into_iter().map(|at_m| (at_m, 0).into()));
        let stray = listed(keys.stray_sections().iter().map(|name| known_name(name)));

        let mut warnings = Vec::from_iter(self.left_out.sections.then_some(Warning::SectionsDerived));
        warnings.extend(stray.map(|names| Warning::SectionsStray { names }));
        warnings.extend(missing.map(|places| Warning::SectionsMissing { places }));
        warnings
    }

    /// `skates` has the entry speed of each position of skates.
    pub(super) fn warnings(&self, result: &CheckResult, skates: &[Rule]) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let is_braked_freely = result.random_cuts.is_some() || result.braking_source != "given";
        if is_braked_freely && self.route().descent_beams().iter().any(|beam| beam.power_m.is_none()) {
            warnings.push(Warning::PowerUnknown);
        }
        if result.rules.iter().all(|rule| rule.status == RuleStatus::NotCheckable) {
            warnings.push(Warning::NothingChecked);
        }
        warnings.extend(self.winter_warning());
        let has_frost = self.design_runners.very_bad.cut(self.keys.weather.temperature_c).snow_n_kn > 0.0;
        warnings.extend((has_frost && self.is_table_without_snow()).then_some(Warning::NoSnowInTable));
        if let Some((positions, speed_m_s)) = self.untimed_positions().zip(result.max_humping_speed_with_switching_m_s)
        {
            warnings.push(Warning::SwitchingUnknown { positions, speed: (speed_m_s, 2).into() });
        }
        warnings.extend(self.section_warnings());
        warnings.extend(skates.iter().filter(|rule| rule.fails()).map(|rule| Warning::SkatesTooFast {
            position: known_name(rule.place.as_deref().unwrap_or_default()),
            speed: (rule.value.unwrap_or_default(), 1).into(),
            most: (rule.limit.unwrap_or_default(), 1).into(),
        }));
        warnings.extend(Rule::failed_labels(&result.profile_rules).map(|rules| Warning::ProfileRules { rules }));
        let most_m = self.keys.check.level_difference_m;
        if let Some(LevelDifference { metres, tracks, .. }) =
            result.level_difference.filter(|found| found.metres > most_m)
        {
            let (metres, most) = ((metres, 2).into(), Text::exact(most_m));
            warnings.push(Warning::LevelDifference { metres, track: tracks[0], neighbour: tracks[1], most });
        }
        warnings
    }
}
