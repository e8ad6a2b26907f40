//! Money over the years: the cash flows, and what they come to.

use super::money::{Money, item_decimals};
use super::percent;
use crate::economics::{CashFlow, Terms};
use crate::language::Text;
use crate::report::chart::Chart;
use crate::report::palette;
use crate::report::table::{Audience, Cell, Column, Table, cells, label};
use crate::study::Growth;

const MOST_LINES: usize = 6;
/// A longer table of cash flows is left to the files.
const MOST_ROWS_ON_PAGE: usize = 110;

pub struct NamedFlow<'a> {
    pub name: &'a str,
    pub label: Text,
    pub flow: &'a CashFlow,
}

/// With the decimals that the user gave.
fn exact_percent(share: f64) -> Text {
    Text::exact((1e6 * share).round() / 1e4)
}

/// `returns` are the rate of return, the discounted payback and the first paying year, or NaN.
pub fn answer(terms: &Terms, present_value: f64, [rate, payback_years, _]: [f64; 3]) -> Text {
    let money = Money::for_sums(&terms.money, present_value);
    let mut answer = vec![text!(
        "answer-present-value",
        years = terms.life_years as usize,
        percent = exact_percent(terms.discount_rate),
        value = money.sum(present_value)
    )];
    answer.extend(rate.is_finite().then(|| text!("answer-rate-of-return", percent = percent(rate, 1))));
    answer.extend((payback_years > 0.0).then(|| text!("answer-discounted-payback", years = (payback_years, 1))));
    Text::List(answer, " ")
}

pub fn growth_answer(growth: &Growth) -> Text {
    let percent = exact_percent(growth.growth_per_year);
    match growth.baseline_limit_year {
        None => text!("answer-growth-within", percent = percent, years = growth.trains_per_day.len()),
        Some(_) if growth.growth_per_year < 0.0 => text!("answer-growth-falls", percent = percent),
        Some(1) => text!("answer-growth-at-limit"),
        Some(year) => text!("answer-growth-limit", percent = percent, year = year as usize, last = year as usize - 1),
    }
}

/// `traffic` has the trains a day of each year from 1, where they grow.
pub fn table<'a>(flows: Vec<NamedFlow<'a>>, traffic: Option<&'a [f64]>) -> Table<'a> {
    let years = flows.first().map_or(1, |first| first.flow.saving.len());
    let len = years * flows.len();
    let row = move |index: usize| -> Vec<Cell> {
        let (NamedFlow { name, label, flow }, year) = (&flows[index / years], index % years);
        let (capital, saving) = (flow.capital[year], flow.saving[year]);
        let sums = [capital, saving, saving - capital].map(|sum| Cell::Number(sum, item_decimals("", sum)));
        let trains = traffic.map(|traffic| Cell::optional(year.checked_sub(1).map(|index| traffic[index]), 1));
        cells![Cell::Word(name.to_string(), label.clone()), year].into_iter().chain(sums).chain(trains).collect()
    };
    let mut columns = Column::list("variant year capital saving net");
    columns.extend(traffic.into_iter().flat_map(|_| Column::list("arriving_trains_per_day")));
    let audience = if len <= MOST_ROWS_ON_PAGE { Audience::PageAndFiles } else { Audience::Files };
    Table { name: "cash_flow", columns, audience, len, row: Box::new(row) }
}

/// Each line ends at its variant's net present value, and crosses zero at its discounted payback.
pub fn chart(flows: &[NamedFlow], terms: &Terms, money: &Money) -> Option<Chart> {
    let mut chart = Chart::new(text!("chart-cash-flow"), label("year"), money.label("net_present_value"));
    for (index, named) in flows.iter().take(MOST_LINES).enumerate() {
        let sums = named.flow.discounted_sums(terms.discount_rate).into_iter().take_while(|sum| sum.is_finite());
        let points = (0..).zip(sums).map(|(year, sum)| (f64::from(year), sum / money.divisor));
        chart.line(named.label.clone(), palette::series(index), points);
    }
    chart.y.covers.push(0.0);
    (!flows.is_empty()).then_some(chart)
}
