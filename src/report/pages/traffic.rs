//! The traffic at which each scheme pays, and at which it wins.

use super::money::{Money, item_decimals, variant_cell, variant_label};
use super::odds::doubt_label;
use super::percent;
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::palette;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::stats::{Estimate, metric};
use crate::study::{ByTraffic, Crossing, Level, VariantStatus, shown};

fn place(crossing: &Crossing) -> Text {
    let span = |ends: [f64; 2]| Text::List(ends.map(Text::exact).to_vec(), "–");
    let Some(trains) = crossing.trains_per_day else { return span(crossing.between) };
    let decimals = usize::from(trains < 10.0) + usize::from(trains < 1.0);
    let near = Text::List(vec!["≈".into(), (trains, decimals).into()], "");
    if crossing.within_chance == crossing.between {
        near
    } else {
        text!("scheme-within-chance", near = near, span = span(crossing.within_chance))
    }
}

pub fn answer(traffic: &ByTraffic) -> Vec<Text> {
    let name = |scheme: &Option<String>| {
        scheme.as_deref().map_or(text!("scheme-none"), |name| text!("scheme-named", name = variant_label(name)))
    };
    let [least, most] = [0, traffic.levels.len() - 1].map(|index| Text::exact(traffic.levels[index].trains_per_day));
    let first = name(&traffic.levels[0].best);
    let mut answer = vec![if traffic.winner_changes.is_empty() {
        text!("answer-traffic-same", least = least, most = most, name = first)
    } else {
        let then = traffic.winner_changes.iter().map(|change| match change.at.between.map(Text::exact) {
            _ if change.at.trains_per_day.is_some() => {
                text!("answer-traffic-then", at = place(&change.at), name = name(&change.to))
            }
            [low, high] => text!("answer-traffic-then-between", low = low, high = high, name = name(&change.to)),
        });
        text!("answer-traffic", least = least, name = first, then = Text::List(then.collect(), "; "))
    }];
    let chance = |level: &Level| {
        let best = level.schemes.iter().find(|scheme| Some(&scheme.scheme) == level.best.as_ref())?;
        let trains = Text::exact(level.trains_per_day);
        Some(text!("answer-traffic-odds-at", trains = trains, percent = percent(best.probability_best?, 0)))
    };
    let chances: Vec<Text> = traffic.levels.iter().filter_map(chance).collect();
    answer.extend((!chances.is_empty()).then(|| text!("answer-traffic-odds", levels = Text::List(chances, "; "))));
    let tied =
        traffic.levels.iter().filter(|level| !level.ties.is_empty()).map(|level| Text::exact(level.trains_per_day));
    answer.extend(
        Some(tied.collect::<Vec<_>>())
            .filter(|tied| !tied.is_empty())
            .map(|tied| text!("answer-traffic-ties", levels = Text::List(tied, "; "))),
    );
    answer
}

fn levels_table<'a>(name: &'static str, audience: Audience, levels: &[Level]) -> Table<'a> {
    let rows = levels.iter().flat_map(|level| {
        level.schemes.iter().map(move |own| {
            let decimals = metric(level.objective).map_or(0, |metric| metric.decimals);
            let set = own
                .set
                .as_object()
                .into_iter()
                .flatten()
                .map(|(key, value)| format!("{}={}", key.rsplit('.').next().unwrap_or(key), shown(value)));
            cells![
                Cell::exact(Some(level.trains_per_day)),
                variant_cell(&own.scheme),
                Cell::Word(level.objective.into(), label(level.objective)),
                Cell::Estimate(own.objective, decimals),
                Cell::optional(own.probability_best, 2),
                if level.has_every_scheme { Cell::yes_no(level.best.as_ref() == Some(&own.scheme)) } else { "".into() },
                Cell::choice("standing", own.status),
                set.collect::<Vec<_>>().join(", ").as_str()
            ]
        })
    });
    Table::new(
        name,
        audience,
        "arriving_trains_per_day scheme metric estimate± probability_best best status settings",
        rows,
    )
}

/// The doubts that are worth finding out at each level.
fn doubts_table<'a>(levels: &[Level]) -> Table<'a> {
    let mut rows = Vec::new();
    for level in levels {
        for doubt in level.odds.iter().flat_map(|odds| &odds.rates).filter(|doubt| doubt.value_of_knowing > 0.0) {
            rows.push(cells![
                Cell::exact(Some(level.trains_per_day)),
                Cell::Word(doubt.rate.clone(), doubt_label(doubt)),
                (doubt.value_of_knowing, item_decimals("", doubt.value_of_knowing))
            ]);
        }
    }
    Table::new("doubts_by_traffic", Audience::PageAndFiles, "arriving_trains_per_day rate value_of_knowing", rows)
}

pub fn tables<'a>(traffic: &ByTraffic) -> [Table<'a>; 4] {
    let paying = traffic.paying.iter().map(|own| {
        let mut ends: Vec<Text> = own.crossings.iter().map(place).collect();
        if own.pays_at_least_traffic {
            ends.insert(0, text!("scheme-least", trains = Text::exact(traffic.levels[0].trains_per_day)));
        }
        let span = |ends: &[Text]| match ends {
            [from, to] => text!("scheme-pays-between", from = from.clone(), to = to.clone()),
            _ => text!("scheme-pays-from", from = ends[0].clone()),
        };
        let spans = if ends.is_empty() {
            text!("scheme-never-pays")
        } else {
            Text::List(ends.chunks(2).map(span).collect(), "; ")
        };
        cells![own.scheme.as_str(), Cell::Text(spans)]
    });
    [
        Table::new("paying", Audience::Everywhere, "scheme pays_at", paying),
        levels_table("by_traffic", Audience::PageAndFiles, &traffic.levels),
        levels_table("levels_between", Audience::Files, &traffic.levels_between),
        doubts_table(&traffic.levels),
    ]
}

/// A line for each scheme where it is feasible, above a band in the winner's colour.
pub fn chart(traffic: &ByTraffic, objective: &'static str, money: &Money) -> Chart {
    let is_money = ["net_saving", "yearly_cost"].contains(&objective);
    let (title, divisor) = if is_money { (money.label("net_saving"), money.divisor) } else { (label(objective), 1.0) };
    let mut chart =
        Chart { height: 300, ..Chart::new(text!("chart-traffic"), label("arriving_trains_per_day"), title) };
    for (index, first) in traffic.levels[0].schemes.iter().enumerate() {
        let points = traffic.all_levels().into_iter().filter_map(|level| {
            let scheme = level.scheme(index).filter(|scheme| scheme.status == VariantStatus::Feasible)?;
            let own = scheme.net_saving.filter(|_| is_money).unwrap_or(scheme.objective);
            Some((
                level.trains_per_day,
                Estimate { mean: own.mean / divisor, ci95: own.ci95.map(|ci95| ci95 / divisor) },
            ))
        });
        chart.estimates(Some(variant_label(&first.scheme)), palette::series(index), &points.collect::<Vec<_>>());
    }
    let [low, high] = [f64::min, f64::max].map(|end| chart.points().map(|point| point.1).fold(f64::NAN, end));
    let (unit, (levels, changes)) = (((high - low) / 20.0).max(1e-9), (&traffic.levels, &traffic.winner_changes));
    let turns =
        changes.iter().map(|own| own.at.trains_per_day.unwrap_or((own.at.between[0] + own.at.between[1]) / 2.0));
    let ends: Vec<f64> =
        [levels[0].trains_per_day].into_iter().chain(turns).chain([levels[levels.len() - 1].trains_per_day]).collect();
    for (span, winner) in ends.windows(2).zip([&levels[0].best].into_iter().chain(changes.iter().map(|own| &own.to))) {
        let index = levels[0].schemes.iter().position(|own| Some(&own.scheme) == winner.as_ref());
        let (colour, name) = (
            index.map_or(palette::PALE, palette::series),
            winner.as_deref().map_or(text!("key-infeasible"), variant_label),
        );
        chart.marks.push(Mark::Block((span[0], low - 3.5 * unit), (span[1], low - 2.7 * unit), colour));
        chart.marks.push(Mark::Value(
            ((span[0] + span[1]) / 2.0, low - 1.9 * unit),
            span[1] - span[0],
            name,
            palette::INK,
        ));
    }
    chart
}
