//! Sums of money in reports.

use crate::economics::Appraisal;
use crate::language::Text;
use crate::report::table::{Cell, Table, label};

/// How many of the best variants a digest shows.
pub(super) const LEADERS: usize = 10;
/// The items of the net saving, each with its sign in it.
pub(super) const SIGNED_ITEMS: [(&str, f64); 8] = [
    ("damage_saving", 1.0),
    ("dwell_saving", 1.0),
    ("shunting_saving", 1.0),
    ("energy_saving", 1.0),
    ("staff_saving", 1.0),
    ("train_saving", 1.0),
    ("extra_upkeep", -1.0),
    ("capital_charge", -1.0),
];

/// The unit in which sums of about one size read best.
#[derive(Clone)]
pub(super) struct Money {
    pub divisor: f64,
    pub decimals: usize,
    pub unit: Text,
    pub currency: String,
}

impl Money {
    pub fn for_sums(currency: &str, size: f64) -> Self {
        let (divisor, unit) =
            if size.abs() >= 1e6 { (1e6, text!("unit-millions", currency = currency)) } else { (1.0, currency.into()) };
        Self {
            divisor,
            decimals: if size.abs() / divisor < 100.0 { 2 } else { 0 },
            unit,
            currency: currency.to_owned(),
        }
    }

    pub fn sum(&self, value: f64) -> Text {
        Text::List(vec![(value / self.divisor, self.decimals).into(), self.unit.clone()], " ")
    }

    pub fn label(&self, key: &str) -> Text {
        Text::List(vec![label(key), self.unit.clone()], ", ")
    }
}

/// The columns that hold money, beside the items of an appraisal.
const OTHER_SUMS: [&str; 10] = [
    "capital",
    "saving",
    "net",
    "winner_lead",
    "yearly_cost",
    "value_of_knowing",
    "net_saving_mean",
    "net_saving_p5",
    "net_saving_p50",
    "net_saving_p95",
];

/// Adds the currency to the headers of the columns that hold money.
pub(super) fn name_currency(tables: &mut [Table], currency: &str) {
    let is_money = |key: &str| OTHER_SUMS.contains(&key) || key != "payback_years" && Appraisal::ITEMS.contains(&key);
    for column in tables
        .iter_mut()
        .flat_map(|table| &mut table.columns)
        .filter(|column| is_money(&column.key) && !currency.is_empty())
    {
        column.label = Text::list([column.label.clone(), currency.into()]);
    }
}

pub(super) fn item_decimals(name: &str, size: f64) -> usize {
    match name {
        "payback_years" | "discounted_payback_years" => 1,
        "internal_rate_of_return" => 3,
        "first_paying_year" => 0,
        _ if size != 0.0 && size.abs() < 1000.0 => 2,
        _ => 0,
    }
}

/// A variant's name as the user gave it. Only the baseline's is ours to translate.
pub(super) fn variant_label(name: &str) -> Text {
    if name == "baseline" { text!("name-of-baseline") } else { name.into() }
}

pub(super) fn variant_cell(name: &str) -> Cell {
    Cell::Word(name.to_owned(), variant_label(name))
}
