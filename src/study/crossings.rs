//! Finds each crossing in traffic by running near it. A straight line between two levels far apart can miss it widely,
//! and a third scheme can win between them.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::batch::Batch;
use super::job::Task;
use super::journal::Occasion;
use super::rows::failure_warning;
use super::traffic::{ByTraffic, Crossing};
use crate::error::Error;

/// Every scheme is run at levels no further apart than this ratio, even where nothing is seen to change.
const WIDEST_GAP: f64 = 1.5;
/// A crossing is found when the levels on its two sides are no further apart than this.
const NARROW_GAP: f64 = 1.04;

/// A round traffic in the middle of two, in thousandths of a train a day. None if they are near enough already.
fn middle([low, high]: [f64; 2], widest: f64) -> Option<u32> {
    let rounded: f64 = format!("{:.2e}", (low * high).sqrt()).parse().ok()?;
    let thousandths = (1000.0 * rounded).round();
    (high > widest * low && low < thousandths / 1000.0 && thousandths / 1000.0 < high).then_some(thousandths as u32)
}

fn nearer(crossing: &Crossing) -> Option<u32> {
    middle(crossing.between, NARROW_GAP)
}

impl Batch<'_> {
    /// Where a variant's search begins at a traffic: its settings at the listed levels on both sides, and between them.
    fn starts(&mut self, variant: usize, trains_per_day: f64) -> Result<Vec<Vec<f64>>, Error> {
        let plan = &self.study.plan;
        if plan.tuned_keys(variant).is_empty() {
            return Ok(Vec::new());
        }
        let mut listed = plan.listed_traffic();
        listed.sort_by(|a, b| a.0.total_cmp(&b.0));
        let above = listed.partition_point(|(listed, _)| *listed < trains_per_day);
        let ((low, low_first), (high, high_first)) = (listed[above - 1], listed[above]);
        let at_low = self.record(Occasion::Listed, low_first + variant)?.tuned;
        let at_high = self.record(Occasion::Listed, high_first + variant)?.tuned;
        let part = (trains_per_day - low) / (high - low);
        let between = at_low.iter().zip(&at_high).map(|(low, high)| low + part * (high - low)).collect();
        Ok([between, at_low, at_high].into_iter().filter(|start: &Vec<f64>| !start.is_empty()).collect())
    }

    fn run_between(&mut self, wanted: impl IntoIterator<Item = (u32, Range<usize>)>) -> Result<(), Error> {
        let mut tasks = Vec::new();
        for (thousandths, variants) in wanted {
            for variant in variants {
                let starts = self.starts(variant, f64::from(thousandths) / 1000.0)?;
                tasks.push(Task { occasion: Occasion::Between(thousandths), variant, starts, ..Task::default() });
            }
        }
        self.work(tasks)
    }

    /// Runs every scheme in the wide gaps, and where the winner changes. Returns whether there was any such place.
    fn close_in_on_winners(&mut self, traffic: &mut ByTraffic) -> Result<bool, Error> {
        let (plan, levels) = (&self.study.plan, traffic.all_levels());
        let gaps =
            levels.windows(2).filter_map(|pair| middle([pair[0].trains_per_day, pair[1].trains_per_day], WIDEST_GAP));
        let wanted: BTreeSet<u32> =
            gaps.chain(traffic.winner_changes.iter().filter_map(|change| nearer(&change.at))).collect();
        self.run_between(wanted.iter().map(|&thousandths| (thousandths, 0..plan.stride())))?;
        for &thousandths in &wanted {
            let rows = self.rows(Occasion::Between(thousandths), 0..plan.stride())?;
            traffic.levels_between.push(plan.level(f64::from(thousandths) / 1000.0, &rows, None));
        }
        Ok(!wanted.is_empty())
    }

    /// Runs each scheme alone, with the baseline, where it begins or ceases to pay.
    fn close_in_on_paying(&mut self, traffic: &mut ByTraffic) -> Result<bool, Error> {
        let (plan, spans) = (&self.study.plan, self.study.plan.schemes());
        let mut wanted: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
        for (index, paying) in (1..).zip(&traffic.paying) {
            for thousandths in paying.crossings.iter().filter_map(nearer) {
                wanted.entry(thousandths).or_default().push(index);
            }
        }
        let with_baseline = wanted.iter().flat_map(|(&thousandths, schemes)| {
            [&0].into_iter().chain(schemes).map(|&index| spans[index].clone()).map(move |span| (thousandths, span))
        });
        self.run_between(with_baseline)?;
        for (&thousandths, schemes) in &wanted {
            let (occasion, trains_per_day) = (Occasion::Between(thousandths), f64::from(thousandths) / 1000.0);
            let baseline = self.rows(occasion, 0..1)?;
            let known = traffic.levels_between.iter().position(|level| level.trains_per_day == trains_per_day);
            let mut level = known
                .map_or_else(|| plan.bare_level(trains_per_day, &baseline), |at| traffic.levels_between.remove(at));
            for &index in schemes {
                let rows = self.rows(occasion, spans[index].clone())?;
                level.warnings.extend(failure_warning(&rows));
                level.schemes.push(plan.scheme_at(index, &rows, &plan.aims_of(&baseline).objective, None));
            }
            traffic.levels_between.push(level);
        }
        Ok(!wanted.is_empty())
    }

    /// Each round halves the gaps that are left, and depends only on the rounds before.
    pub fn close_in_on_crossings(&mut self, traffic: &mut ByTraffic) -> Result<(), Error> {
        traffic.find_crossings();
        while self.close_in_on_winners(traffic)? {
            traffic.find_crossings();
        }
        while self.close_in_on_paying(traffic)? {
            traffic.find_crossings();
        }
        Ok(())
    }
}
