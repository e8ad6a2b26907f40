//! From the variants' first results to the study's: the further runs that depend on them, and the analysis.

use std::collections::BTreeSet;

use super::StudyResult;
use super::batch::Batch;
use super::plan::Subject;
use super::rows::StudyRow;
use super::traffic::ByTraffic;
use crate::error::{Error, Warning};
use crate::language::Text;

impl Batch<'_> {
    /// Each kind of warning that variants have, in the words of the first that has it.
    fn variants_warnings(&mut self, rows: &[StudyRow]) -> Result<Vec<Warning>, Error> {
        let mut warnings = Vec::new();
        for kind in rows.iter().flat_map(|row| &row.warned).collect::<BTreeSet<_>>() {
            let mut having = rows.iter().filter(|row| row.warned.contains(kind));
            let (count, Some(first)) = (having.clone().count(), having.next()) else { continue };
            let record = self.record(first.number)?;
            let subject = self.study.subject(first.number, &record.tuned)?;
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

    fn add_traffic(&mut self, result: &mut StudyResult) -> Result<(), Error> {
        let plan = &self.study.plan;
        let (Subject::Yard(yard), false) = (&plan.baseline, plan.traffic.is_empty()) else { return Ok(()) };
        let mut levels = vec![plan.level(yard.trains_per_day(), result)];
        for (level, &trains) in (1..).zip(&plan.traffic) {
            let (baseline, rows) = self.rows(level * plan.stride())?;
            let own = plan.analyse(rows, &baseline);
            for best in own.contenders.iter().take(1).map(|&number| &own.table.rows[number]) {
                let warning = |(key, value): (&str, f64)| Warning::Edge {
                    name: best.name.as_str().into(),
                    key: key.into(),
                    value: Text::exact(value),
                };
                let edges = plan.edges(best, true).into_iter().map(warning);
                result.warnings.extend(
                    edges.map(|warning| Warning::AtTraffic { trains: Text::exact(trains), warning: warning.into() }),
                );
            }
            levels.push(plan.level(trains, &own));
        }
        result.by_traffic = Some(ByTraffic::of(levels));
        Ok(())
    }

    pub fn conclude(&mut self) -> Result<StudyResult, Error> {
        let (baseline, rows) = self.precise_rows(0)?;
        let warnings = self.variants_warnings(&rows)?;
        let mut result = self.study.plan.analyse(rows, &baseline);
        result.warnings.extend(warnings);
        self.add_traffic(&mut result)?;
        result
            .warnings
            .extend(self.folder.other_version().map(|version| Warning::OtherVersion { version: version.into() }));
        Ok(result)
    }
}
