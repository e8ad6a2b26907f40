//! How sure a choice is: its odds under uncertain rates, and the traffic at which it holds.

use super::money::{LEADERS, Money, item_decimals};
use super::percent;
use crate::economics::{Doubt, DoubtKind, Odds};
use crate::input::labels::varied_label;
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::palette;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::stats::{Estimate, metric};
use crate::study::{ByTraffic, Crossing, VariantStatus, shown};

fn doubt_label(doubt: &Doubt) -> Text {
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
    let mut answer = vec![text!("answer-odds", percent = percent(own.probability_best, 0))];
    answer.extend((own.net_saving_p95 > own.net_saving_p5).then(|| {
        text!("answer-odds-spread", low = money.sum(own.net_saving_p5), high = money.sum(own.net_saving_p95))
    }));
    let rival = odds.variants.iter().find(|other| other.variant != best && other.probability_best >= 0.005);
    answer.extend(rival.map(|rival| {
        text!("answer-odds-rival", name = rival.variant.as_str(), percent = percent(rival.probability_best, 0))
    }));
    answer.push(match odds.rates.first().filter(|first| first.value_of_knowing > 0.0) {
        Some(first) => {
            let worth = Money::for_sums(&money.currency, first.value_of_knowing).sum(first.value_of_knowing);
            text!("answer-find-out", rate = doubt_label(first), worth = worth)
        }
        None => text!("answer-find-out-none"),
    });
    answer
}

pub fn tables<'a>(odds: &Odds) -> [Table<'a>; 2] {
    let sum = |value: f64| Cell::Number(value, item_decimals("", value));
    let variants = odds.variants.iter().map(|own| {
        cells![
            own.variant.as_str(),
            (own.probability_best, 2),
            (own.probability_saves, 2),
            sum(own.net_saving_p5),
            sum(own.net_saving_p50),
            sum(own.net_saving_p95)
        ]
    });
    let rates =
        odds.rates.iter().map(|own| cells![Cell::Word(own.rate.clone(), doubt_label(own)), sum(own.value_of_knowing)]);
    [
        Table::new(
            "odds",
            Audience::PageAndFiles,
            "variant probability_best probability_saves net_saving_p5 net_saving_p50 net_saving_p95",
            variants,
        ),
        Table::new("doubts", Audience::PageAndFiles, "rate value_of_knowing", rates),
    ]
}

pub fn chart(odds: &Odds) -> Chart {
    let likely = odds.variants.iter().take(LEADERS).filter(|own| own.probability_best >= 0.005);
    let bars = likely.map(|own| {
        let caption = Text::List(vec![percent(own.probability_best, 0), own.variant.as_str().into()], "% · ");
        (caption, 0.0, 100.0 * own.probability_best, palette::TEAL)
    });
    Chart::bars(label("probability_best"), text!("axis-percent"), bars.collect())
}

fn place(crossing: &Crossing) -> Text {
    let [low, high] = crossing.between.map(Text::exact);
    crossing
        .trains_per_day
        .map_or(Text::List(vec![low, high], "–"), |trains| Text::List(vec!["≈".into(), (trains, 0).into()], ""))
}

pub fn traffic_answer(traffic: &ByTraffic) -> Vec<Text> {
    let name = |scheme: &Option<String>| {
        scheme.as_deref().map_or(text!("scheme-none"), |name| text!("scheme-named", name = name))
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
    let tied =
        traffic.levels.iter().filter(|level| !level.ties.is_empty()).map(|level| Text::exact(level.trains_per_day));
    answer.extend(
        Some(tied.collect::<Vec<_>>())
            .filter(|tied| !tied.is_empty())
            .map(|tied| text!("answer-traffic-ties", levels = Text::List(tied, "; "))),
    );
    answer
}

pub fn traffic_tables<'a>(traffic: &ByTraffic) -> [Table<'a>; 2] {
    let levels = traffic.levels.iter().flat_map(|level| {
        level.schemes.iter().map(move |own| {
            let decimals = metric(level.objective).map_or(0, |metric| metric.decimals);
            let set = own
                .set
                .as_object()
                .into_iter()
                .flatten()
                .map(|(key, value)| format!("{}={}", key.rsplit('.').next().unwrap_or(key), shown(value)));
            cells![
                (level.trains_per_day, usize::from(level.trains_per_day.fract() != 0.0)),
                own.scheme.as_str(),
                Cell::Word(level.objective.into(), label(level.objective)),
                Cell::Estimate(own.objective, decimals),
                Cell::optional(own.probability_best, 2),
                Cell::yes_no(level.best.as_ref() == Some(&own.scheme)),
                Cell::choice("standing", own.status),
                set.collect::<Vec<_>>().join(", ").as_str()
            ]
        })
    });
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
        Table::new(
            "by_traffic",
            Audience::PageAndFiles,
            "arriving_trains_per_day scheme metric estimate± probability_best best status settings",
            levels,
        ),
    ]
}

/// A line for each scheme where it is feasible, above a band in the winner's colour.
pub fn traffic_chart(traffic: &ByTraffic, objective: &'static str, money: &Money) -> Chart {
    let is_money = ["net_saving", "yearly_cost"].contains(&objective);
    let (title, divisor) = if is_money { (money.label("net_saving"), money.divisor) } else { (label(objective), 1.0) };
    let mut chart =
        Chart { height: 300, ..Chart::new(text!("chart-traffic"), label("arriving_trains_per_day"), title) };
    for (index, first) in traffic.levels[0].schemes.iter().enumerate() {
        let points =
            traffic.levels.iter().filter(|level| level.schemes[index].status == VariantStatus::Feasible).map(|level| {
                let own =
                    level.schemes[index].net_saving.filter(|_| is_money).unwrap_or(level.schemes[index].objective);
                (level.trains_per_day, Estimate { mean: own.mean / divisor, ci95: own.ci95.map(|ci95| ci95 / divisor) })
            });
        chart.estimates(Some(first.scheme.as_str().into()), palette::series(index), &points.collect::<Vec<_>>());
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
            winner.as_deref().map_or(text!("key-infeasible"), Text::from),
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
