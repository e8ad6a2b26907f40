//! The report of `study` and `merge`.

use serde_json::Value;

use super::cost::{robustness, sensitivity_table, show_money, with_not_priced};
use super::money::{LEADERS, Money, SIGNED_ITEMS, item_decimals, name_currency};
use super::years::{self, NamedFlow};
use super::{odds, study_charts, traffic};
use crate::economics::{MOST_CASH_FLOWS, Returns};
use crate::input::Provenance;
use crate::input::described::variant_name;
use crate::input::labels::varied_label;
use crate::language::Text;
use crate::report::Report;
use crate::report::table::{Audience, Cell, Column, Table, cells, label};
use crate::stats::{Estimate, metric};
use crate::study::{Shard, StudyResult, StudyRow, VariantStatus, shown};

impl StudyResult {
    pub(super) fn estimate(&self, row: &StudyRow, name: &str) -> Estimate {
        self.table
            .columns
            .iter()
            .find(|column| column.0 == name)
            .map_or(Estimate::of([]), |column| row.estimates[column.1])
    }

    /// A variant's name, with a label for each key in it.
    pub(super) fn named(&self, name: &str) -> Text {
        variant_name(name, &self.table.keys)
    }

    fn name_cell(&self, row: &StudyRow) -> Cell {
        Cell::Word(row.name.clone(), self.named(&row.name))
    }

    /// Feasible rows first, the best first.
    fn ranked(&self) -> Vec<&StudyRow> {
        let score =
            |row: &StudyRow| self.objective.score(row.estimates[self.objective.column].mean).max(f64::MIN) + 0.0;
        let mut rows: Vec<_> = self.table.rows[usize::from(self.currency.is_none())..].iter().collect();
        rows.sort_by(|a, b| {
            (b.standing == VariantStatus::Feasible)
                .cmp(&(a.standing == VariantStatus::Feasible))
                .then(score(b).total_cmp(&score(a)))
        });
        rows
    }

    fn money_name(&self) -> &str {
        self.terms.as_ref().map_or("", |terms| &terms.money)
    }

    pub(super) fn money(&self) -> Money {
        self.money_for(self.ranked().into_iter().take(LEADERS))
    }

    fn money_for<'a>(&self, rows: impl IntoIterator<Item = &'a StudyRow>) -> Money {
        let size = |row| self.estimate(row, "net_saving").mean.abs().max(self.estimate(row, "yearly_cost").mean);
        Money::for_sums(self.money_name(), rows.into_iter().map(size).fold(0.0, f64::max))
    }

    pub(super) fn cash_flows<'a>(&self, rows: &[&'a StudyRow]) -> Vec<NamedFlow<'a>> {
        let named = |row: &&'a StudyRow| {
            Some(NamedFlow { name: &row.name, label: self.named(&row.name), flow: row.cash_flow.as_ref()? })
        };
        rows.iter().filter(|row| row.number > 0).filter_map(named).take(MOST_CASH_FLOWS).collect()
    }

    /// None for the baseline, and for a variant that has no present value.
    fn years_answer(&self, row: &StudyRow) -> Option<Text> {
        let present_value = self.estimate(row, "net_present_value").mean;
        let terms = self.terms.as_ref().filter(|_| row.number > 0 && present_value.is_finite())?;
        Some(years::answer(terms, present_value, Returns::ITEMS.map(|name| self.estimate(row, name).mean)))
    }

    /// With growth, a variant that loses at first may be worth most in the end.
    fn growth_answer(&self) -> Vec<Text> {
        let Some(growth) = &self.growth else { return Vec::new() };
        let mut answer = vec![years::growth_answer(growth)];
        let value = |row: &StudyRow| self.estimate(row, "net_present_value").mean;
        let feasible = self.table.rows[1..].iter().filter(|row| row.standing == VariantStatus::Feasible);
        let leader = feasible.filter(|row| value(row).is_finite()).rev().max_by(|a, b| value(a).total_cmp(&value(b)));
        let Some(leader) = leader else { return answer };
        if self.contenders.first() != Some(&leader.number) {
            answer.push(text!("answer-growth-leader", name = self.named(&leader.name)));
            answer.extend(self.years_answer(leader));
            answer.extend(
                growth.limit_year(&leader.name).map(|year| text!("answer-growth-own-limit", year = year as usize)),
            );
        }
        let year = self.estimate(leader, "first_paying_year").mean;
        answer.extend(
            (year > 1.0).then(|| text!("answer-growth-build", name = self.named(&leader.name), year = (year, 0))),
        );
        answer
    }

    fn cell(&self, estimate: Estimate, name: &str) -> Cell {
        Cell::Estimate(
            estimate,
            metric(name).map_or_else(|| item_decimals(name, estimate.mean), |metric| metric.decimals),
        )
    }

    /// Without rates the baseline is no contender, though it may beat the best of them.
    fn baseline_leads(&self, best: Option<f64>) -> Option<Text> {
        let (baseline, objective) = (&self.table.rows[0], &self.objective);
        let own = baseline.estimates[objective.column];
        let is_ahead = best.is_none_or(|best| objective.score(own.mean) > objective.score(best));
        (baseline.standing == VariantStatus::Feasible && own.mean.is_finite() && is_ahead).then(|| {
            text!(
                "answer-baseline-leads",
                metric = label(objective.metric),
                value = self.cell(own, objective.metric).text()
            )
        })
    }

    fn answer(&self) -> Vec<Text> {
        let Some(best) = self.contenders.first().map(|&number| &self.table.rows[number]) else {
            return [text!("answer-none-feasible")].into_iter().chain(self.baseline_leads(None)).collect();
        };
        // A rival's millions must not round the winner's thousands away.
        let money = if best.number == 0 { self.money() } else { self.money_for([best]) };
        let (objective, name) = (best.estimates[self.objective.column], self.named(&best.name));
        let sum = |sum: Estimate| {
            let scaled =
                Estimate { mean: sum.mean.abs() / money.divisor, ci95: sum.ci95.map(|ci95| ci95 / money.divisor) };
            Text::List(vec![Cell::Estimate(scaled, money.decimals).text(), money.unit.clone()], " ")
        };
        let by_money = self.objective.goal == self.objective.usual_goal();
        let (net, by_saving) = (self.estimate(best, "net_saving"), by_money && self.objective.metric == "net_saving");
        let baseline_leads = self.baseline_leads(Some(objective.mean));
        let winner = match self.objective.metric {
            "yearly_cost" => text!("answer-cheapest", name = name, cost = sum(objective)),
            _ if (by_saving || self.objective.is_return()) && best.number == 0 => text!("answer-baseline-best"),
            _ if by_saving && net.mean < 0.0 => text!("answer-costs", name = name, cost = sum(net)),
            _ if by_saving => text!("answer-saves", name = name, saving = sum(net)),
            metric if baseline_leads.is_some() => {
                let value = self.cell(objective, metric).text();
                text!("answer-next-best", name = name, metric = label(metric), value = value)
            }
            metric => {
                text!("answer-best", name = name, metric = label(metric), value = self.cell(objective, metric).text())
            }
        };
        let mut answer = vec![with_not_priced(winner, &best.not_priced)];
        let of_others: Vec<&String> = self.not_priced.iter().filter(|name| !best.not_priced.contains(name)).collect();
        answer.extend(
            (!of_others.is_empty())
                .then(|| text!("answer-others-not-priced", rates = Text::keys(of_others.iter().copied()))),
        );
        let setting =
            |key: &String| Some(Text::List(vec![varied_label(key), Text::exact(best.setting(key)?.as_f64()?)], " = "));
        let tuned = Text::List(best.tuned_keys.iter().filter_map(setting).collect(), "; ");
        answer.extend((best.trials > 0).then(|| text!("answer-tuned", settings = tuned, count = best.trials)));
        if !by_saving && best.number > 0 && net.mean.is_finite() {
            answer.push(if net.mean < 0.0 {
                text!("answer-also-costs", cost = sum(net))
            } else {
                text!("answer-also-saves", saving = sum(net))
            });
        }
        answer.splice(0..0, baseline_leads);
        let items = SIGNED_ITEMS.map(|(name, sign)| (name, sign * self.estimate(best, name).mean));
        let largest =
            items.into_iter().filter(|item| item.1 > 0.0 && net.mean > 0.0).max_by(|a, b| a.1.total_cmp(&b.1));
        answer
            .extend(largest.map(|(name, sum)| text!("answer-largest-item", item = label(name), sum = money.sum(sum))));
        answer.extend(self.years_answer(best));
        let is_rival = |row: &&StudyRow| {
            row.standing == VariantStatus::Feasible && row.estimates[self.objective.column].mean.is_finite()
        };
        let has_rivals = self.ranked().into_iter().filter(is_rival).count() > 1;
        let ties = Text::List(
            self.ties
                .iter()
                .take(3)
                .map(|name| self.named(name))
                .chain((self.ties.len() > 3).then(|| "…".into()))
                .collect(),
            "; ",
        );
        answer.extend((objective.ci95.is_some() && has_rivals).then(|| {
            if self.ties.is_empty() {
                text!("answer-no-ties")
            } else {
                text!("answer-ties", count = self.ties.len(), names = ties)
            }
        }));
        match &self.odds {
            Some(own) => {
                answer.extend(odds::answer(own, &best.name, &money));
                answer.push(odds::left_out(own, self.table.rows.iter().any(|row| row.trials > 0)));
                // The odds are silent on what has no range, so the sensitivity still speaks for that.
                let mut turning = self.sensitivity.clone();
                turning.retain(|moved| moved.winner_rank > 1 && !own.covers(moved));
                answer.extend(robustness(&turning));
            }
            None => answer.extend(robustness(&self.sensitivity)),
        }
        answer
    }

    /// Every column of some rows. `values` picks the estimates or the differences.
    fn full_table<'a>(
        &'a self,
        name: &'static str,
        rows: &'a [StudyRow],
        values: fn(&StudyRow) -> &[Estimate],
    ) -> Table<'a> {
        let figures: Vec<_> = self.table.columns.iter().filter(|column| column.1 < values(&rows[0]).len()).collect();
        let mut columns = Column::list("variant");
        columns.extend(self.table.keys.iter().map(|key| Column::plain(key)));
        columns.extend(
            figures
                .iter()
                .flat_map(|column| Column::list(&format!("{}±", column.0)))
                .chain(Column::list("status feasible pareto replications error")),
        );
        let is_priced = self.currency.is_some();
        columns.extend(Column::list("not_priced").into_iter().filter(|_| is_priced));
        let row = move |index: usize| {
            let row = &rows[index];
            let setting = |key: &String| match row.setting(key) {
                Some(Value::Number(number)) => Cell::optional(number.as_f64(), if number.is_f64() { 3 } else { 0 }),
                other => Cell::Text(other.map_or(String::new(), shown).into()),
            };
            let estimates = figures.iter().map(|(name, column)| self.cell(values(row)[*column], name));
            let feasible = Cell::Word(
                (row.standing == VariantStatus::Feasible).to_string(),
                Cell::yes_no(row.standing == VariantStatus::Feasible).text(),
            );
            let pareto = Cell::Word(row.pareto.to_string(), Cell::yes_no(row.pareto).text());
            let ending = cells![
                Cell::choice("standing", row.standing),
                feasible,
                pareto,
                row.replications as usize,
                Cell::Text(row.error.clone().unwrap_or("".into()))
            ];
            std::iter::once(self.name_cell(row))
                .chain(self.table.keys.iter().map(setting))
                .chain(estimates)
                .chain(ending)
                .chain(is_priced.then(|| row.not_priced.join(" ").as_str().into()))
                .collect()
        };
        Table { name, columns, audience: Audience::Files, len: rows.len(), row: Box::new(row) }
    }

    fn digest<'a>(&self, name: &'static str, audience: Audience, rows: &[&StudyRow], more: &[&str]) -> Table<'a> {
        let mut names = vec![self.objective.metric];
        for name in self.pareto_metrics.iter().map(|target| target.metric).chain(more.iter().copied()) {
            // A column of zeros says nothing, but for a payback, which is then at once.
            let is_telling = |value: f64| value.abs() > 0.0 || name == "payback_years" && value == 0.0;
            if !names.contains(&name) && rows.iter().any(|row| is_telling(self.estimate(row, name).mean)) {
                names.push(name);
            }
        }
        let row = |row: &&StudyRow| {
            [
                cells![self.name_cell(row)],
                names.iter().map(|name| self.cell(self.estimate(row, name), name)).collect(),
                cells![Cell::choice("standing", row.standing)],
            ]
            .concat()
        };
        Table::new(name, audience, &format!("variant {}± status", names.join("± ")), rows.iter().map(row))
    }

    fn surfaces_table<'a>(&self) -> Table<'a> {
        let rows = self.surfaces.iter().flat_map(|surface| {
            let span = |(key, [least, most]): (&String, &[f64; 2])| {
                Text::List(vec![varied_label(key), Text::List(vec![(*least, 2).into(), (*most, 2).into()], "–")], ": ")
            };
            let ranges = Text::List(surface.keys.iter().zip(&surface.pareto_ranges).map(span).collect(), "; ");
            surface.fits.iter().map(move |fit| {
                let errors = [fit.rms_error, fit.worst_error]
                    .map(|error| Cell::Number(error, if error < 100.0 { 3 } else { 0 }));
                [
                    cells![
                        surface.group.as_str(),
                        Cell::Word(fit.metric.into(), label(fit.metric)),
                        (fit.r_squared, 3)
                    ],
                    errors.to_vec(),
                    vec![Cell::Text(ranges.clone())],
                ]
                .concat()
            })
        });
        Table::new(
            "surfaces",
            Audience::PageAndFiles,
            "variant metric r_squared rms_error worst_error pareto_ranges",
            rows,
        )
    }
}

pub fn report<'a>(result: &'a StudyResult, provenance: &'a Provenance) -> Report<'a> {
    let (mut report, rows, ranked) =
        (Report::new("study", provenance, &result.warnings), &result.table.rows, result.ranked());
    report.answer = result.answer();
    report.answer.extend(result.growth_answer());
    report.answer.extend(result.by_traffic.iter().flat_map(traffic::answer));
    report
        .answer
        .extend(result.by_traffic.as_ref().and(result.growth.as_ref()).map(|_| text!("answer-traffic-no-growth")));
    report.inputs.extend(&result.inputs);
    report.varied_keys = &result.table.keys;
    if result.job == crate::input::study_keys::Job::Run {
        // A simulated yard has its own traffic in place of the rates'.
        report.unused_keys.push("wagons_per_day".into());
    }
    // At other levels of traffic, tuning may buy what no variant has here.
    show_money(
        &mut report,
        result.working.as_ref(),
        if result.by_traffic.is_some() { &[] } else { &result.unused_rates },
    );
    // The best of each group shows how the schemes compare, which the leaders of one grid would hide.
    let in_grid = |row: &StudyRow| result.grids.iter().position(|grid| grid.rows.contains(&row.number));
    let mut seen = std::collections::HashSet::new();
    let schemes: Vec<&StudyRow> =
        ranked.iter().copied().filter(|row| in_grid(row).is_none_or(|grid| seen.insert(grid))).take(LEADERS).collect();
    let several = schemes.iter().filter(|row| row.number > 0).count() > 1 && !result.grids.is_empty();
    let usual = [
        "payback_years",
        "yard_capacity_wagons_per_day",
        "yard_dwell_h",
        "trimming_min_per_train",
        "safe_coupling_share",
        "misrouted_share",
        "capacity_wagons_per_day",
    ];
    let leaders = &ranked[..ranked.len().min(LEADERS)];
    let mut with_baseline = leaders.to_vec();
    if leaders.iter().all(|row| row.number > 0) {
        let best = result.contenders.first().map(|&number| rows[number].estimates[result.objective.column].mean);
        with_baseline.insert(if result.baseline_leads(best).is_some() { 0 } else { leaders.len() }, &rows[0]);
    }
    let front: Vec<&StudyRow> = ranked.iter().copied().filter(|row| row.pareto).take(50).collect();
    report.tables = vec![
        result.digest("leaders", Audience::Terminal, leaders, &[]),
        result.digest("schemes", Audience::Terminal, if several { &schemes } else { &[] }, &[]),
        result.digest("leaders", Audience::Page, &with_baseline, &usual),
        result.digest("leaders", Audience::Files, leaders, &usual),
        result.digest("schemes", Audience::PageAndFiles, if several { &schemes } else { &[] }, &usual),
        result.digest("pareto", Audience::PageAndFiles, &front, &[]),
        result.surfaces_table(),
        sensitivity_table(&result.sensitivity),
        result.full_table("results", &rows[1..], |row| &row.estimates),
        result.full_table("baseline", &rows[..1], |row| &row.estimates),
        result.full_table("differences", &rows[1..], |row| &row.differences),
    ];
    report.tables.extend(result.odds.iter().map(|own| odds::draws_table(own, &result.drawn_runs)));
    if result.terms.is_some() {
        let over_the_years = [&["net_present_value"][..], &Returns::ITEMS].concat();
        report.tables.push(result.digest("returns", Audience::PageAndFiles, leaders, &over_the_years));
        let traffic = result.growth.as_ref().map(|growth| &growth.trains_per_day[..]);
        report.tables.push(years::table(result.cash_flows(&ranked), traffic));
    }
    let tuned = rows.iter().flat_map(|row| {
        let setting = move |key: &String| {
            cells![row.name.as_str(), Cell::key(key), Cell::exact(row.setting(key).and_then(Value::as_f64)), row.trials]
        };
        row.tuned_keys.iter().map(setting)
    });
    let more = std::iter::once(Table::new("tuned", Audience::Everywhere, "variant key value settings_tried", tuned));
    report.tables.splice(
        5..5,
        more.chain(result.by_traffic.iter().flat_map(traffic::tables)).chain(result.odds.iter().flat_map(odds::tables)),
    );
    name_currency(&mut report.tables, result.money_name());
    report.charts = Box::new(move || study_charts::charts(result, &schemes));
    report
}

/// A part of a study that is finished.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct ShardDone {
    /// Which part.
    pub shard: Shard,
    /// How many variants it has, each level of traffic counted apart.
    #[serde(rename = "jobs")]
    pub variants: usize,
}

pub fn shard_report<'a>(done: &ShardDone, provenance: &'a Provenance) -> Report<'a> {
    let answer = vec![text!("answer-shard", part = done.shard.part, parts = done.shard.parts, jobs = done.variants)];
    Report { answer, ..Report::new("study", provenance, &[]) }
}
