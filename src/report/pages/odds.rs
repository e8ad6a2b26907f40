//! How sure a choice is: its odds, and what to find out first.

use super::money::{LEADERS, Money, item_decimals, variant_cell, variant_label};
use super::percent;
use crate::economics::{Doubt, DoubtKind, Odds};
use crate::input::labels::varied_label;
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::palette;
use crate::report::table::{Audience, Cell, Column, Table, cells, label};
use crate::study::DrawnRun;

pub fn doubt_label(doubt: &Doubt) -> Text {
    let key = doubt.rate.as_str();
    match (doubt.kind, key.rsplit_once('.')) {
        (DoubtKind::Input, _) => varied_label(key),
        (DoubtKind::Variant, Some((name, "capital"))) => text!("doubt-own-capital", name = name),
        (DoubtKind::Variant, Some((name, _))) => text!("doubt-own-upkeep", name = name),
        _ => rate_label(key),
    }
}

fn rate_label(key: &str) -> Text {
    let (item, inner) = key.split_once('.').unwrap_or((key, ""));
    match inner {
        "" | "price" | "repair" | "kwh" | "hour" => Text::term("rate", item),
        _ => Text::List(vec![Text::term("rate", item), Text::term("rate-part", inner)], ": "),
    }
}

pub fn answer(odds: &Odds, best: &str, money: &Money) -> Vec<Text> {
    let Some(own) = odds.variants.iter().find(|own| own.variant == best) else { return Vec::new() };
    let chance = percent(own.probability_best, 0);
    let mut answer = vec![match odds.inputs.len() {
        0 => text!("answer-odds", percent = chance),
        count if count == odds.rates.len() => text!("answer-odds-inputs-only", percent = chance, count = count),
        count => text!("answer-odds-with-inputs", percent = chance, count = count),
    }];
    let infeasible = 1.0 - own.probability_feasible;
    answer.extend((infeasible >= 0.005).then(|| text!("answer-odds-infeasible", percent = percent(infeasible, 0))));
    answer.extend((own.net_saving_p95 > own.net_saving_p5).then(|| {
        text!("answer-odds-spread", low = money.sum(own.net_saving_p5), high = money.sum(own.net_saving_p95))
    }));
    let rival = odds.variants.iter().find(|other| other.variant != best && other.probability_best >= 0.005);
    answer.extend(rival.map(|rival| {
        text!("answer-odds-rival", name = variant_label(&rival.variant), percent = percent(rival.probability_best, 0))
    }));
    if let Some(other) = odds.variants.iter().find(|other| other.variant == odds.best_on_average)
        && other.variant != best
        && !odds.inputs.is_empty()
    {
        answer.push(text!("answer-odds-average", name = variant_label(&other.variant)));
        let sums = [other, own].map(|odds| odds.net_saving_mean);
        let [other, best] = sums.map(|sum| money.sum(sum));
        answer.extend((sums[0] > sums[1]).then(|| text!("answer-odds-average-sums", other = other, best = best)));
    }
    let gives_savings = best != "baseline" || odds.best_on_average != "baseline";
    let baseline = odds.variants.iter().find(|odds| odds.variant == "baseline" && gives_savings);
    let past_limit = baseline.map_or(0.0, |baseline| 1.0 - baseline.probability_feasible);
    answer.extend((past_limit >= 0.005).then(|| text!("answer-odds-baseline-limit", percent = percent(past_limit, 0))));
    let worth = |doubt: &Doubt| Money::for_sums(&money.currency, doubt.value_of_knowing).sum(doubt.value_of_knowing);
    let mut worth_knowing = odds.rates.iter().filter(|doubt| doubt.value_of_knowing > 0.0);
    let Some(first) = worth_knowing.next() else {
        answer.push(if odds.inputs.is_empty() { text!("answer-find-out-none") } else { text!("answer-measure-none") });
        return answer;
    };
    answer.push(text!("answer-find-out", rate = doubt_label(first), worth = worth(first)));
    let input = worth_knowing.find(|doubt| doubt.kind == DoubtKind::Input && first.kind != DoubtKind::Input);
    answer.extend(input.map(|input| text!("answer-measure", input = doubt_label(input), worth = worth(input))));
    answer
}

/// What a simulated study's odds do not cover.
pub fn left_out(odds: &Odds, has_tuning: bool) -> Text {
    let inputs =
        if odds.inputs.is_empty() { text!("answer-odds-no-inputs") } else { text!("answer-odds-other-inputs") };
    let count = odds.variants_left_out;
    let variants = (count > 0).then(|| text!("answer-odds-other-variants", count = count));
    let tuned = has_tuning.then(|| text!("answer-odds-tuned"));
    let rough = (!odds.inputs.is_empty()).then(|| text!("answer-odds-rough"));
    Text::List([inputs].into_iter().chain(variants).chain(tuned).chain(rough).collect(), " ")
}

/// The runs behind the odds, at the mean prices.
pub fn draws_table<'a>(odds: &Odds, runs: &'a [DrawnRun]) -> Table<'a> {
    let mut columns = Column::list("draw variant net_saving± status");
    columns.extend(odds.inputs.iter().map(|key| Column::plain(key)));
    let row = |index: usize| {
        let run = &runs[index];
        let saving = Cell::Estimate(run.net_saving, item_decimals("", run.net_saving.mean));
        let figures = cells![run.draw, variant_cell(&run.variant), saving, Cell::choice("standing", run.status)];
        figures.into_iter().chain(run.values.iter().map(|value| Cell::Number(*value, 3))).collect()
    };
    Table { name: "draws", columns, audience: Audience::Files, len: runs.len(), row: Box::new(row) }
}

pub fn tables<'a>(odds: &Odds) -> [Table<'a>; 2] {
    let sum = |value: f64| Cell::Number(value, item_decimals("", value));
    let variants = odds.variants.iter().map(|own| {
        cells![
            variant_cell(&own.variant),
            (own.probability_best, 2),
            (own.probability_saves, 2),
            sum(own.net_saving_p5),
            sum(own.net_saving_p50),
            sum(own.net_saving_p95),
            (own.probability_feasible, 2),
            sum(own.net_saving_mean)
        ]
    });
    let rates = odds.rates.iter().map(|own| {
        cells![
            Cell::Word(own.rate.clone(), doubt_label(own)),
            sum(own.value_of_knowing),
            Cell::choice("doubt-kind", own.kind)
        ]
    });
    [
        Table::new(
            "odds",
            Audience::PageAndFiles,
            "variant probability_best probability_saves net_saving_p5 net_saving_p50 net_saving_p95 probability_feasible net_saving_mean",
            variants,
        ),
        Table::new("doubts", Audience::PageAndFiles, "rate value_of_knowing doubt_kind", rates),
    ]
}

pub fn chart(odds: &Odds) -> Chart {
    let likely = odds.variants.iter().take(LEADERS).filter(|own| own.probability_best >= 0.005);
    let bars = likely.map(|own| {
        let caption = Text::List(vec![percent(own.probability_best, 0), variant_label(&own.variant)], "% · ");
        (caption, 0.0, 100.0 * own.probability_best, palette::TEAL)
    });
    Chart::bars(label("probability_best"), text!("axis-percent"), bars.collect())
}
