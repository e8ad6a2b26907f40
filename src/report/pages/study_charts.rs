//! A study's pictures.

use super::cost::{items_chart, sensitivity_chart};
use super::money::{Money, item_decimals};
use super::years;
use crate::economics::Returns;
use crate::input::labels::varied_label;
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::palette;
use crate::report::table::label;
use crate::stats::{Estimate, metric};
use crate::study::{Grid, StudyResult, StudyRow, Target, VariantStatus, shown};

/// More marks than this cannot be read, and would swell the page.
const MOST_MARKS: usize = 1600;
const MOST_GRIDS: usize = 4;

/// A target as it is plotted: sums of money are scaled to their unit.
struct Measure<'a> {
    target: &'a Target,
    label: Text,
    divisor: f64,
    decimals: usize,
}

impl<'a> Measure<'a> {
    fn new(target: &'a Target, money: &Money) -> Self {
        match metric(target.metric) {
            Some(metric) => {
                Self { target, label: label(target.metric), divisor: 1.0, decimals: metric.decimals.min(2) }
            }
            None if ["payback_years", "break_even_price"]
                .iter()
                .chain(&Returns::ITEMS)
                .any(|name| *name == target.metric) =>
            {
                Self {
                    target,
                    label: label(target.metric),
                    divisor: 1.0,
                    decimals: item_decimals(target.metric, 0.0).max(1),
                }
            }
            None => Self {
                target,
                label: money.label(target.metric),
                divisor: money.divisor,
                decimals: money.decimals.min(1),
            },
        }
    }

    /// An overloaded variant's means describe no steady state, so they are not plotted.
    fn of(&self, row: &StudyRow) -> Estimate {
        let own = row.estimates[self.target.column];
        if row.standing == VariantStatus::Overloaded {
            Estimate::of([])
        } else {
            Estimate { mean: own.mean / self.divisor, ci95: own.ci95.map(|ci95| ci95 / self.divisor) }
        }
    }
}

fn level(row: &StudyRow, key: &str) -> Text {
    let shown = row.setting(key).map_or(String::new(), shown);
    shown.parse().map_or_else(
        |_| shown.as_str().into(),
        |value| Text::Number(value, shown.split('.').nth(1).map_or(0, str::len)),
    )
}

fn title(grid: &Grid, measure: &Measure) -> Text {
    Text::List(
        (!grid.name.is_empty()).then(|| grid.name.as_str().into()).into_iter().chain([measure.label.clone()]).collect(),
        ": ",
    )
}

/// Colours go by rank, so that a few ruinous variants do not make all the others look alike.
fn heat_map(grid: &Grid, rows: &[StudyRow], measure: &Measure) -> Chart {
    let ((down, levels), (across, columns)) = (&grid.axes[0], &grid.axes[1]);
    let mut chart = Chart {
        height: (26 * *levels as u32).min(420),
        ..Chart::new(title(grid, measure), varied_label(across), varied_label(down))
    };
    chart.x.names = Some(rows[..*columns].iter().map(|row| level(row, across)).collect());
    chart.y.names = Some(rows.iter().step_by(*columns).map(|row| level(row, down)).collect());
    let mut scores: Vec<f64> =
        rows.iter().map(|row| measure.target.score(measure.of(row).mean)).filter(|score| score.is_finite()).collect();
    scores.sort_by(f64::total_cmp);
    for (index, row) in rows.iter().enumerate() {
        let (x, y, value) = ((index % columns) as f64, (index / columns) as f64, measure.of(row).mean);
        let rank = scores.partition_point(|&score| score < measure.target.score(value)) as f64
            / (scores.len().max(2) - 1) as f64;
        let feasible = row.standing == VariantStatus::Feasible && value.is_finite();
        chart.marks.push(Mark::Block(
            (x - 0.48, y - 0.47),
            (x + 0.48, y + 0.47),
            if feasible { palette::scale(rank) } else { palette::PALE },
        ));
        if *levels <= 28 {
            chart.marks.push(Mark::Value(
                (x, y),
                0.96,
                (value, measure.decimals).into(),
                if feasible && rank < 0.6 { plotters::style::WHITE } else { palette::INK },
            ));
        }
    }
    for part in [0.0, 0.25, 0.5, 0.75, 1.0].into_iter().filter(|_| !scores.is_empty()) {
        chart.key(
            (measure.target.score(scores[(part * (scores.len() - 1) as f64) as usize]), measure.decimals).into(),
            palette::scale(part),
        );
    }
    if rows.iter().any(|row| row.standing != VariantStatus::Feasible) {
        chart.key(text!("key-infeasible"), palette::PALE);
    }
    chart
}

/// A line along the last key for each level of the others.
fn lines(grid: &Grid, rows: &[StudyRow], measure: &Measure) -> Chart {
    let ((across, columns), others) = (&grid.axes[grid.axes.len() - 1], &grid.axes[..grid.axes.len() - 1]);
    let mut chart = Chart::new(title(grid, measure), varied_label(across), measure.label.clone());
    let numbers: Option<Vec<f64>> = rows[..*columns].iter().map(|row| row.setting(across)?.as_f64()).collect();
    chart.x.names = numbers.is_none().then(|| rows[..*columns].iter().map(|row| level(row, across)).collect());
    for (index, line) in rows.chunks(*columns).enumerate() {
        let mut points: Vec<_> = line
            .iter()
            .enumerate()
            .map(|(column, row)| (numbers.as_ref().map_or(column as f64, |numbers| numbers[column]), measure.of(row)))
            .collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let name = others.iter().map(|(key, _)| Text::List(vec![varied_label(key), level(&line[0], key)], " = "));
        chart.estimates(
            (!others.is_empty()).then(|| Text::List(name.collect(), "; ")),
            palette::series(index),
            &points,
        );
    }
    chart
}

fn grid_charts(grid: &Grid, rows: &[StudyRow], measure: &Measure) -> Vec<Chart> {
    let line_count = rows.len() / grid.axes[grid.axes.len() - 1].1;
    if !grid.sampled && rows.len() <= MOST_MARKS / 4 && line_count <= 5 {
        return vec![lines(grid, rows, measure)];
    }
    if !grid.sampled && rows.len() <= MOST_MARKS && grid.axes.len() == 2 {
        return vec![heat_map(grid, rows, measure)];
    }
    let scatter = |(key, _): &(String, usize)| {
        let mut chart = Chart::new(title(grid, measure), varied_label(key), measure.label.clone());
        let points = rows
            .iter()
            .step_by((4 * rows.len()).div_ceil(MOST_MARKS))
            .filter_map(|row| Some((row.setting(key)?.as_f64()?, measure.of(row).mean)));
        chart.marks.push(Mark::Dots(points.collect(), palette::INDIGO));
        chart
    };
    grid.axes.iter().take(4).map(scatter).collect()
}

fn pareto_chart(rows: &[StudyRow], across: &Measure, up: &Measure) -> Chart {
    let mut chart = Chart::new(text!("chart-pareto"), across.label.clone(), up.label.clone());
    let dots = |on_front: bool| {
        let rows: Vec<_> =
            rows.iter().filter(|row| row.standing == VariantStatus::Feasible && row.pareto == on_front).collect();
        rows.iter()
            .step_by((2 * rows.len()).div_ceil(MOST_MARKS).max(1))
            .map(|row| (across.of(row).mean, up.of(row).mean))
            .collect()
    };
    chart.marks.extend([Mark::Dots(dots(false), palette::CYAN), Mark::Dots(dots(true), palette::WINE)]);
    chart.key(label("pareto"), palette::WINE);
    chart.key(text!("key-other-variants"), palette::CYAN);
    chart
}

/// `schemes` are the best variants of each group.
pub fn charts(result: &StudyResult, schemes: &[&StudyRow]) -> Vec<Chart> {
    let (money, rows, mut charts) = (result.money(), &result.table.rows, Vec::new());
    let objective = Measure::new(&result.objective, &money);
    charts.extend(result.by_traffic.as_ref().map(|own| super::traffic::chart(own, result.objective.metric, &money)));
    charts.extend(result.odds.as_ref().map(super::odds::chart));
    if schemes.len() > 1 {
        let bar = |row: &&StudyRow| {
            (
                Text::List(vec![(objective.of(row).mean, objective.decimals).into(), result.named(&row.name)], " · "),
                0.0,
                objective.of(row).mean,
                palette::CYAN,
            )
        };
        let mut chart = Chart::bars(text!("table-schemes"), objective.label.clone(), schemes.iter().map(bar).collect());
        let whisker = |(index, row): (usize, &&StudyRow)| {
            let (own, y) = (objective.of(row), -(index as f64) - 0.72);
            own.ci95.map(|ci95| Mark::Line(vec![(own.mean - ci95, y), (own.mean + ci95, y)], palette::INK))
        };
        chart.marks.extend(schemes.iter().enumerate().filter_map(whisker));
        charts.push(chart);
    }
    let pareto: Vec<Measure> = result.pareto_metrics.iter().map(|target| Measure::new(target, &money)).collect();
    let second = pareto
        .iter()
        .find(|measure| measure.target.metric != objective.target.metric && metric(measure.target.metric).is_some());
    for grid in result.grids.iter().take(MOST_GRIDS) {
        charts.extend(
            [&objective]
                .into_iter()
                .chain(second)
                .flat_map(|measure| grid_charts(grid, &rows[grid.rows.clone()], measure)),
        );
    }
    if let [up, across, ..] = &pareto[..] {
        charts.push(pareto_chart(&rows[usize::from(result.currency.is_none())..], across, up));
    }
    if let Some(best) = result.contenders.first().map(|&number| &rows[number]).filter(|_| result.currency.is_some()) {
        let item = |name: &str| result.estimate(best, name).mean;
        charts.extend(item("net_saving").is_finite().then(|| items_chart(&best.name, &money, item)));
        charts.push(sensitivity_chart(&result.sensitivity, &money));
        charts.extend(result.terms.as_ref().and_then(|terms| years::chart(&result.cash_flows(schemes), terms, &money)));
    }
    charts
}
