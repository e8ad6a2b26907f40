//! How sure a choice is: its odds, and what to find out first.

use super::money::{LEADERS, Money, item_decimals};
use super::percent;
use crate::economics::{Doubt, DoubtKind, Odds};
use crate::input::labels::varied_label;
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::palette;
use crate::report::table::{Audience, Cell, Table, cells, label};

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
