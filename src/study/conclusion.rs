//! From the variants' first results to the study's: the further runs that depend on them, and the analysis.

use std::collections::BTreeSet;

use super::StudyResult;
use super::batch::Batch;
use super::journal::Occasion;
use super::levels::Level;
use super::pricing::each_once;
use super::rows::StudyRow;
use super::traffic::ByTraffic;
use crate::error::{Error, Warning};
use crate::language::Text;

/// The levels' warnings that the study's own traffic does not have, each once, with the traffic at which it holds.
fn further_warnings(levels: &[&Level], said: &[Warning]) -> Vec<Warning> {
    let mut further: Vec<&Warning> = Vec::new();
    for warning in levels.iter().flat_map(|level| &level.warnings) {
        if !said.contains(warning) && !further.contains(&warning) {
            further.push(warning);
        }
    }
    let at_traffic = |warning: &Warning| {
        let having = levels.iter().filter(|level| level.warnings.contains(warning));
        let trains = Text::List(having.map(|level| Text::exact(level.trains_per_day)).collect(), "; ");
        Warning::AtTraffic { trains, warning: warning.clone().into() }
    };
    further.into_iter().map(at_traffic).collect()
}

impl Batch<'_> {
    /// Each kind of warning that variants have, in the words of the best that has it. The winner's must not
    /// stand under a loser's name.
    fn variants_warnings(&mut self, baseline_number: usize, rows: &[StudyRow]) -> Result<Vec<Warning>, Error> {
        let mut best_first = self.study.plan.ranked_candidates(rows);
        let ranked: BTreeSet<usize> = best_first.iter().map(|row| row.number).collect();
        best_first.extend(rows.iter().filter(|row| !ranked.contains(&row.number)));
        let mut warnings = Vec::new();
        for kind in rows.iter().flat_map(|row| &row.warned).collect::<BTreeSet<_>>() {
            let mut having = best_first.iter().filter(|row| row.warned.contains(kind));
            let (count, Some(first)) = (having.clone().count(), having.next()) else { continue };
            let record = self.record(Occasion::Listed, baseline_number + first.number)?;
            let subject = self.study.subject(Occasion::Listed, record.variant, &record.tuned)?;
            let own = self.study.warnings(&subject.value, subject.provenance.warnings, &record);
            let placed = |warning: Warning| Warning::InVariants {
                count: count.into(),
                name: first.name.as_str().into(),
                warning: warning.into(),
            };
            warnings.extend(own.into_iter().filter(|warning| warning.stored_kind() == *kind).map(placed));
        }
        Ok(warnings)
    }

    /// The whole study at the traffic whose baseline has this number.
    fn study_at(&mut self, baseline_number: usize, may_grow: bool) -> Result<StudyResult, Error> {
        let (baseline, rows, growth) = self.precise_rows(baseline_number, may_grow)?;
        let warnings = self.variants_warnings(baseline_number, &rows)?;
        let chances = self.chances(baseline_number, &rows)?;
        let mut result = self.study.plan.analyse(rows, &baseline, growth);
        (result.odds, result.drawn_runs) = (chances.odds, chances.runs);
        result.warnings.extend(warnings.into_iter().chain(chances.warning).chain(self.study.undone_warning()));
        Ok(result)
    }

    fn add_traffic(&mut self, result: &mut StudyResult) -> Result<(), Error> {
        let plan = &self.study.plan;
        let mut levels = Vec::new();
        let mut not_priced = result.not_priced.clone();
        for (trains_per_day, baseline_number) in plan.listed_traffic() {
            // Levels are compared with one another, so none of them grows.
            let is_known = baseline_number == 0 && result.growth.is_none();
            let further = if is_known { None } else { Some(self.study_at(baseline_number, false)?) };
            let study = further.as_ref().unwrap_or(result);
            let level = plan.level(trains_per_day, &study.table.rows, study.odds.as_ref());
            levels.push(Level { warnings: study.warnings.clone(), ..level });
            not_priced.extend(study.not_priced.iter().cloned());
        }
        let mut traffic = ByTraffic::of(levels);
        self.close_in_on_crossings(&mut traffic)?;
        let between = traffic.levels_between.iter().flat_map(|level| &level.schemes);
        result.not_priced = each_once(not_priced.iter().chain(between.flat_map(|scheme| &scheme.not_priced)));
        result.warnings.extend(further_warnings(&traffic.all_levels(), &result.warnings));
        result.by_traffic = Some(traffic);
        Ok(())
    }

    pub fn conclude(&mut self) -> Result<StudyResult, Error> {
        let mut result = self.study_at(0, true)?;
        if !self.study.plan.traffic.is_empty() {
            self.add_traffic(&mut result)?;
        }
        let version = self.folder.other_version();
        result.warnings.extend(version.map(|version| Warning::OtherVersion { version: version.into() }));
        Ok(result)
    }
}
