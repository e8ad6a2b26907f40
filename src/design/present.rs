//! Whether to keep the hump that stands, and what a rebuild changes.

use serde::Serialize;

use super::Rule;
use super::brief::{Brief, NamedBeam};
use super::capacity::RULES_SPEED_M_S;
use super::check::CheckResult;
use super::draft::{Draft, Ground};
use super::power::{Position, Power};
use super::standing::Standing;
use super::throat::TRACK_SPACING_M;
use crate::error::{Fault, Warning};
use crate::language::{Text, known_name};
use crate::rolling::case::CaseModel;
use crate::rolling::descent::Descent;
use crate::rolling::route::{BeamKeys, Route, spans};
use crate::rolling::{BeamType, Element};
use crate::working::Working;

/// A sound hump is not rebuilt for a smaller gain in speed.
const LEAST_GAIN_M_S: f64 = 0.05;
const LEVEL_STEP_M: f64 = 20.0;

/// Levels above the present design point, on the new hump's hardest track.
#[derive(Clone, Debug, Serialize)]
pub struct Level {
    pub at_m: f64,
    pub present_m: f64,
    pub new_m: f64,
}

/// The best rebuild, where it is not worth making.
#[derive(Clone, Debug, Serialize)]
pub struct Rejected {
    pub height_m: f64,
    pub max_humping_speed_m_s: Option<f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Present {
    /// The answer is the present hump itself.
    pub kept: bool,
    pub height_m: f64,
    /// Empty if it was surveyed.
    pub profile: Vec<Element>,
    /// Each position's name and power, where the case gives that.
    pub braking_power_m: Vec<(String, Option<f64>)>,
    #[serde(skip)]
    pub beams: Vec<BeamKeys>,
    /// As `check` judges its case, in the brief's weather.
    pub passed: bool,
    pub rules: Vec<Rule>,
    pub humping_speed_m_s: f64,
    /// As a new hump is judged: with the best braking and with switching times, at a speed that it allows.
    pub max_humping_speed_m_s: Option<f64>,
    pub can_be_kept: bool,
    pub rules_if_kept: Vec<Rule>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rejected: Option<Rejected>,
    /// Why there is no rebuild to compare it with.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub no_rebuild: Option<Text>,
    pub levels: Vec<Level>,
    /// Under all the track from the crest on, the sorting tracks too.
    pub cut_m3: f64,
    pub fill_m3: f64,
    /// The part of both that is under the sorting tracks, and the most that one of those moves.
    pub sorting_tracks_m3: f64,
    pub track_moved_m: f64,
}

/// Whether a new hump is worth building in place of a sound one. Speed beyond the rules' most is of no use.
fn beats(new: &Draft, present: &Draft) -> bool {
    let usable_m_s = |draft: &Draft| draft.speed_m_s().min(RULES_SPEED_M_S);
    let is_no_slower = new.check.max_humping_speed_m_s >= present.check.max_humping_speed_m_s;
    let takes_more = new.takes_traffic() && !present.takes_traffic();
    new.check.passed && is_no_slower && (takes_more || usable_m_s(new) >= usable_m_s(present) + LEAST_GAIN_M_S)
}

fn levels(old: &Route, new: &Route, crest_raised_m: f64) -> Vec<Level> {
    let end_m = new.design_point_m();
    let mut points_m: Vec<f64> =
        (0..=(end_m / LEVEL_STEP_M) as u32).map(|step| LEVEL_STEP_M * f64::from(step)).collect();
    for route in [old, new].into_iter().filter(|route| route.keys.survey.is_none()) {
        points_m.extend(spans(route.keys.profile.iter().map(|element| element.length_m)).iter().map(|span| span.start));
    }
    points_m.retain(|at_m| *at_m < end_m);
    points_m.push(end_m);
    points_m.sort_by(f64::total_cmp);
    points_m.dedup_by(|next, kept| *next - *kept < 0.005);
    let crest_m = old.line.drop_m(0.0, end_m);
    let level = |at_m: f64| Level {
        at_m,
        present_m: crest_m - old.line.drop_m(0.0, at_m),
        new_m: crest_m + crest_raised_m - new.line.drop_m(0.0, at_m),
    };
    points_m.into_iter().map(level).collect()
}

impl Brief {
    /// What `check` says of the case, with the weather and any class that the brief gives it.
    fn check_as_stated(&self, standing: &Standing) -> CheckResult {
        let mut case = CaseModel::clone(&standing.stated);
        case.keys.summer = Some(self.keys.summer);
        if standing.is_class_stated && case.keys.class != Some(self.keys.class()) {
            case.keys.class = Some(self.keys.class());
            if case.keys.runners.is_empty() {
                case.runners = self.pair();
            }
        }
        case.check_rules()
    }

    /// A position that stands was not sized here, so it has no need to show.
    fn present_position(&self, name: &'static str, keys: &BeamKeys) -> Position {
        let (count, power_m) = (keys.count.unwrap_or(1), keys.power_m.unwrap_or(f64::NAN));
        let length_m = keys.length_m / f64::from(count);
        let unnamed = || {
            let kind = BeamType {
                name: keys.retarder.clone().unwrap_or_default(),
                length_m,
                beam_length_m: length_m,
                power_m: power_m / f64::from(count),
                entry_limit_m_s: keys.entry_limit_m_s.unwrap_or(f64::NAN),
                switching_s: keys.switching_s,
            };
            NamedBeam { catalogue_name: None, kind }
        };
        let beam = keys.retarder.as_ref().and_then(|name| self.catalogue_type(name)).cloned().unwrap_or_else(unnamed);
        Position { name, retarder: beam.kind.name.clone(), count, needed_m: f64::NAN, power_m, beam }
    }

    /// The present hump as a candidate. It is worked at its case's speed, or as near to that as its reserves allow.
    fn keeping(&self, present: &CaseModel) -> Draft {
        let routes = present.all_routes().map(|(_, route)| route.keys.clone()).collect();
        let mut case = self.case(routes, present.parallel.len());
        case.surveys = present.surveys.clone();
        if case.keys.name.is_empty() {
            case.keys.name = present.keys.name.clone();
        }
        case.keys.humping_speed_m_s = present.keys.humping_speed_m_s;
        let mut check = case.check_rules();
        let slower_m_s = ((100.0 * check.allowed_speed_m_s()).floor() - 1.0) / 100.0;
        if !check.passed && (0.2..case.keys.humping_speed_m_s - 0.01).contains(&slower_m_s) {
            case.keys.humping_speed_m_s = slower_m_s;
            check = case.check_rules();
        }
        if self.keys.is_cold() {
            check.profile_rules = case.profile_rules(true).into_iter().chain(case.track_rule()).collect();
            check.warnings.retain(|warning| !matches!(warning, Warning::ProfileRules { .. }));
            check
                .warnings
                .extend(Rule::failed_labels(&check.profile_rules).map(|rules| Warning::ProfileRules { rules }));
        }
        let route = case.route();
        let descent = ["first", "second"].into_iter().zip(route.descent_beams());
        let mut needs = Working::kept();
        let power = Power {
            total_needed_m: self.total_power_m(&[&case.routes[..], &case.parallel].concat(), &mut needs),
            needs,
            descent: descent.map(|(name, keys)| self.present_position(name, keys)).collect(),
            park: route.park().map(|keys| self.present_position("park", keys)),
            catch: None,
        };
        Draft {
            capacity: self.capacity(&check, &power),
            ground: Ground { power, throat: None, plans: Vec::new() },
            profile_rules: check.profile_rules.clone(),
            case,
            check,
            raised_m: 0.0,
            low_descent: None,
            warnings: Vec::new(),
        }
    }

    /// `new` is the present hump itself where that is kept.
    fn compare(&self, stated: CheckResult, keeping: &Draft, new: &CaseModel) -> Present {
        let [old_route, new_route] = [&keeping.case, new].map(|case| &case.routes[new.chosen()]);
        let [from, to] = [&keeping.case, new].map(|case| Descent::new(&case.routes, keeping.case.track_count()));
        let regrading = to.regraded_from(&from, self.keys.sorting_track_m);
        Present {
            kept: false,
            height_m: old_route.height_m(),
            profile: if old_route.keys.survey.is_some() { Vec::new() } else { old_route.keys.profile.clone() },
            braking_power_m: old_route
                .keys
                .beam_retarders
                .iter()
                .map(|beam| (beam.name.clone(), beam.power_m))
                .collect(),
            beams: old_route.keys.beam_retarders.clone(),
            passed: stated.passed,
            rules: stated.rules,
            humping_speed_m_s: stated.humping_speed_m_s,
            max_humping_speed_m_s: keeping.check.max_humping_speed_m_s,
            can_be_kept: keeping.check.passed,
            rules_if_kept: keeping.check.rules.clone(),
            rejected: None,
            no_rebuild: None,
            levels: levels(old_route, new_route, regrading.crest_raised_m),
            cut_m3: regrading.cut_m2 * TRACK_SPACING_M,
            fill_m3: regrading.fill_m2 * TRACK_SPACING_M,
            sorting_tracks_m3: regrading.sorting_tracks_m2 * TRACK_SPACING_M,
            track_moved_m: regrading.track_moved_m,
        }
    }

    /// What a rebuild counts on that its figures do not show.
    fn rebuild_warnings(&self, standing: &Standing, new: &CaseModel) -> Vec<Warning> {
        let present = &standing.stated;
        let is_renewed = |old: &&BeamKeys| {
            let Some(own) = old.retarder.as_ref().and_then(|name| self.catalogue_type(name)) else { return false };
            let has_own_figures =
                !old.has_figures_of(&own.kind) || old.switching_s != Some(own.kind.switching_s(old.name == "park"));
            let keeps_type = |beam: &BeamKeys| {
                let kind = beam.retarder.as_ref().and_then(|name| self.catalogue_type(name)).map(|new| &new.kind);
                kind == Some(&own.kind) && beam.at_m < old.end_m() && beam.end_m() > old.at_m
            };
            has_own_figures && new.routes[present.chosen()].keys.beam_retarders.iter().any(keeps_type)
        };
        let renewed: Vec<Text> =
            present.route().keys.beam_retarders.iter().filter(is_renewed).map(|old| known_name(&old.name)).collect();
        let mut warnings = Vec::new();
        if !renewed.is_empty() {
            warnings.push(Warning::RetardersRenewed { positions: Text::list(renewed) });
        }
        let laid_out = &standing.laid_out;
        if laid_out.routes.len() == 1 && laid_out.keys.check.sorting_tracks.is_none() {
            warnings.push(Warning::TracksAssumed { count: laid_out.track_count().into() });
        }
        warnings
    }

    /// The better of the present hump and its best rebuild.
    pub(super) fn keep_or_rebuild(
        &self,
        standing: &Standing,
        rebuilt: Result<Draft, Fault>,
    ) -> Result<(Draft, Present), Fault> {
        let (stated, mut keeping) = rayon::join(|| self.check_as_stated(standing), || self.keeping(&standing.laid_out));
        // No other braking or speed mends the reach, so a table that fails it must not pass for being laid out.
        if let Some(short) = stated.rules.iter().find(|rule| rule.rule == "reach_m" && rule.fails()) {
            let reach = keeping.check.rules.iter_mut().filter(|rule| rule.rule == short.rule && !rule.fails());
            reach.for_each(|rule| *rule = short.clone());
            keeping.check.passed = false;
        }
        let untimed =
            stated.warnings.iter().find(|warning| matches!(warning, Warning::SwitchingUnknown { .. })).cloned();
        let is_sound = keeping.check.passed;
        let may_stay = is_sound && !standing.asks_for_change;
        let (mut draft, present) = match rebuilt {
            Ok(new) if may_stay && !beats(&new, &keeping) => {
                let (height_m, max_humping_speed_m_s) = (new.case.route().height_m(), new.check.max_humping_speed_m_s);
                let rejected = Some(Rejected { height_m, max_humping_speed_m_s });
                let present = Present { kept: true, rejected, ..self.compare(stated, &keeping, &keeping.case) };
                (keeping, present)
            }
            Ok(mut new) => {
                let present = self.compare(stated, &keeping, &new.case);
                if is_sound && new.speed_m_s() < keeping.speed_m_s() - 0.005 {
                    let [new_m_s, present] = [&new, &keeping].map(|draft| Text::from((draft.speed_m_s(), 2)));
                    new.warnings.push(Warning::SlowerThanPresent { new: new_m_s, present });
                }
                new.warnings.extend(self.rebuild_warnings(standing, &new.case));
                (new, present)
            }
            // A brief that names its types asks for a design with them, and is told why there is none.
            Err(unmet) if may_stay && !standing.names_types => {
                let present = Present {
                    kept: true,
                    no_rebuild: Some(unmet.text()),
                    ..self.compare(stated, &keeping, &keeping.case)
                };
                (keeping, present)
            }
            Err(unmet) if is_sound => return Err(Fault::NoRebuildFits { cause: unmet.into() }),
            Err(unmet) => return Err(Fault::NoHumpFits { cause: unmet.into() }),
        };
        draft.warnings.extend(untimed.map(|warning| Warning::OnPresentHump { warning: warning.into() }));
        draft.warnings.extend(standing.warnings());
        Ok((draft, present))
    }
}
