//! A study's odds. Where inputs are in doubt, its leaders are run again for each draw of them.

use super::batch::Batch;
use super::journal::Occasion;
use super::levels::scheme_of;
use super::plan::Plan;
use super::rows::{StudyRow, VariantStatus};
use crate::economics::{DrawnInput, Odds, Outcome, Rival, odds};
use crate::error::{Error, Warning};
use crate::stats::{Estimate, mean};

/// A variant has clearly more room than another if its highest load is under this share of the other's.
const SAFER_SHARE: f64 = 0.9;

/// The odds, and the runs behind them.
#[derive(Default)]
pub struct Chances {
    pub odds: Option<Odds>,
    pub runs: Vec<DrawnRun>,
    pub warning: Option<Warning>,
}

/// One leader in one draw.
pub struct DrawnRun {
    /// From 1.
    pub draw: usize,
    /// In the order of the odds' `inputs`.
    pub values: Vec<f64>,
    pub variant: String,
    pub status: VariantStatus,
    pub net_saving: Estimate,
}

impl Plan {
    /// The baseline, the best variant, each that has clearly more room than all better ones, the best of each scheme, and the
    /// next best, in the study's order. The best may all be near their limit, and fail together in a draw.
    fn leaders(&self, rows: &[StudyRow]) -> Vec<usize> {
        let schemes = self.schemes();
        let (mut has_leader, mut least_load) = (vec![false; schemes.len()], f64::INFINITY);
        let (mut first, mut safer, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for row in self.ranked_candidates(rows).into_iter().filter(|row| row.number > 0) {
            let (scheme, is_safer) = (scheme_of(&schemes, row.number), row.highest_load < SAFER_SHARE * least_load);
            if is_safer {
                safer.push(row);
            } else if !has_leader[scheme] {
                first.push(row);
            } else {
                others.push(row);
            }
            has_leader[scheme] = true;
            least_load = if is_safer { row.highest_load } else { least_load };
        }
        let leaders = safer.into_iter().chain(first).chain(others).take(self.keys.doubt_sample.leaders);
        let mut numbers: Vec<usize> = leaders.map(|row| row.number).chain([0]).collect();
        numbers.sort_unstable();
        numbers
    }

    /// `draws` has the baseline's row and a variant's, in each draw.
    fn rival<'a>(&'a self, draws: &[[&'a StudyRow; 2]]) -> Option<Rival<'a>> {
        let (mut outcomes, mut errors) = (Vec::new(), Vec::new());
        for &[baseline, row] in draws {
            // A variant that failed has no figures. It can win nothing, so the baseline's stand in.
            let (_, baseline_figures, own) = row.contender().or(baseline.contender())?;
            let baseline_overloaded = baseline.standing == VariantStatus::Overloaded;
            let is_feasible = row.standing == VariantStatus::Feasible;
            let has_figures = row.standing.is_steady();
            let (objective, centre) = (&self.aims(baseline_overloaded).objective, mean(row.objective.iter().copied()));
            let own_errors: Vec<f64> = row.objective.iter().map(|value| objective.score(value - centre)).collect();
            let spread = mean(own_errors.iter().map(|error| error * error)).sqrt();
            // A draw near overload scatters far more than the others, and must not lend them that.
            if has_figures && spread > 0.0 {
                errors.push(Vec::from_iter(own_errors.iter().map(|error| error / spread)));
            }
            outcomes.push(Outcome {
                baseline: baseline_figures,
                own,
                is_feasible,
                baseline_overloaded,
                has_figures,
                spread,
            });
        }
        // Each draw has its own share of chance in it. What a replication has in all the draws is still to be added.
        let replications = errors.iter().map(Vec::len).min().unwrap_or(0);
        let scatter =
            (0..replications).map(|replication| mean(errors.iter().map(|errors| errors[replication]))).collect();
        let row = draws.first()?[1];
        Some(Rival { name: &row.name, outcomes, scatter, own_costs: self.own_costs(row.number) })
    }
}

impl Batch<'_> {
    /// The leaders' rows in each draw. All draws meet the study's own trains and weather.
    fn run_draws(&mut self, baseline_number: usize, leaders: &[&StudyRow]) -> Result<Vec<Vec<StudyRow>>, Error> {
        let occasions = (0..self.study.plan.doubts[0].values.len() as u32).map(Occasion::Draw);
        let tasks = |occasion| leaders.iter().map(move |row| row.again(occasion, baseline_number));
        self.work(occasions.clone().flat_map(tasks).collect())?;
        occasions.map(|occasion| tasks(occasion).map(|task| self.row(occasion, task.variant)).collect()).collect()
    }

    /// For the rows of the traffic whose baseline has this number.
    pub fn chances(&mut self, baseline_number: usize, rows: &[StudyRow]) -> Result<Chances, Error> {
        let plan = &self.study.plan;
        let Some(rates) = plan.ranking_rates(rows).filter(|_| !plan.contenders(rows).is_empty()) else {
            return Ok(Chances::default());
        };
        if plan.doubts.is_empty() {
            let rivals: Vec<Rival> = plan.candidates(rows).filter_map(|row| plan.rival(&[[&rows[0], row]])).collect();
            return Ok(Chances { odds: odds(rates, plan.keys.yard, &rivals, &[]), ..Chances::default() });
        }
        let leaders: Vec<&StudyRow> = plan.leaders(rows).into_iter().map(|number| &rows[number]).collect();
        let draws = self.run_draws(baseline_number, &leaders)?;
        let sound: Vec<usize> = (0..draws.len()).filter(|&draw| draws[draw][0].error.is_none()).collect();
        let failed: Vec<&StudyRow> = draws.iter().flatten().filter(|row| row.error.is_some()).collect();

        let rival = |place: usize| {
            plan.rival(&Vec::from_iter(sound.iter().map(|&draw| [&draws[draw][0], &draws[draw][place]])))
        };
        let rivals: Vec<Rival> = (0..leaders.len()).filter_map(rival).collect();
        let inputs = plan.doubts.iter().map(|doubt| DrawnInput {
            key: doubt.key.clone(),
            values: sound.iter().map(|&draw| doubt.values[draw]).collect(),
        });
        let variants_left_out = plan.candidates(rows).filter(|row| row.number > 0).count() + 1 - leaders.len();
        let odds = odds(rates, plan.keys.yard, &rivals, &inputs.collect::<Vec<_>>());
        let run = |draw: usize, row: &StudyRow| DrawnRun {
            draw: draw + 1,
            values: plan.doubts.iter().map(|doubt| doubt.values[draw]).collect(),
            variant: row.name.clone(),
            status: row.standing,
            net_saving: row.estimates[plan.aims(false).objective.column],
        };
        Ok(Chances {
            odds: odds.map(|odds| Odds { variants_left_out, ..odds }),
            runs: draws
                .iter()
                .enumerate()
                .flat_map(|(draw, rows)| rows.iter().map(move |row| run(draw, row)))
                .collect(),
            warning: failed.first().and_then(|first| {
                Some(Warning::DrawsFailed {
                    count: failed.len(),
                    name: first.name.clone(),
                    cause: first.error.clone()?,
                })
            }),
        })
    }
}
