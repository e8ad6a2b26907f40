//! Rates, and the table of variants whose figures came from elsewhere.

use std::ops::RangeInclusive;

use serde_json::{Value, json};

use crate::economics::{Asset, Figures, Rates, Stock};
use crate::error::{Fault, InputError, Problem, Warning, suggest};
use crate::input::table::vocabulary::words;
use crate::input::table::{Row, Source, Table};
use crate::input::{Checked, Files, Kind, Node, Review, digest};
use crate::language::Text;

/// The columns that count assets, in the order of `Asset::ALL`.
const ASSETS: [&str; 14] = [
    "point_retarders",
    "boosters",
    "air_supplies",
    "beam_retarders",
    "park_retarders",
    "automated_positions",
    "locomotives",
    "earthworks_m3",
    "sorting_tracks",
    "receiving_tracks",
    "track_m",
    "push_tracks",
    "descent_tracks",
    "departure_tracks",
];
/// The keys by which a rate with several parts gives its money.
const SUMS: [&str; 8] = ["price", "kwh", "hour", "repair", "fleet", "cargo_delay", "wagon_price", "cargo_value"];
const DWELLS: [&str; 3] = ["dwell_h", "receiving_dwell_change_h", "dwell_reduction_h"];
const MONEY: [&str; 2] = ["other_capital", "other_upkeep_per_year"];

/// A rate that has its upkeep or its life, and no sum, prices nothing. Dropping it has it named as not priced.
fn without_empty_rates(rates: Rates, review: &mut Review) -> Option<Rates> {
    let mut keys = serde_json::to_value(rates).unwrap_or_default();
    for (name, rate) in keys.as_object_mut().into_iter().flatten().filter(|(_, rate)| rate.is_object()) {
        let has_sums = SUMS.iter().any(|sum| rate.get(sum).is_some());
        if has_sums && SUMS.iter().all(|sum| review.tree.at(&format!("{name}.{sum}")).is_none()) {
            *rate = Value::Null;
        }
    }
    serde_json::from_value(keys).map_err(|cause| review.error("", Fault::foreign(cause))).ok()
}

/// Names the prices that come from a file with another currency or year. An `index` is taken to convert them.
fn other_money_warning(rates: &Rates, review: &Review) -> Option<Warning> {
    let layers = ["currency", "year"].into_iter().filter_map(|key| Some(review.tree.at(key)?.source.layer));
    let own_layer = layers.max().filter(|_| rates.index == 1.0)?;
    let other_money = |price: &Node| {
        let location = price.source.location.as_ref().filter(|_| price.source.layer < own_layer)?;
        let (file, _) = review.files.tree(location, Kind::Rates).ok()?;
        let currency = file.at("currency").and_then(Node::text).unwrap_or(&rates.currency).to_owned();
        let year: Option<u32> = file.at("year").and_then(Node::text).and_then(|year| year.parse().ok());
        let differs = currency != rates.currency || year.zip(rates.year).is_some_and(|(theirs, own)| theirs != own);
        differs.then(|| Rates { currency, year, ..Rates::default() }.terms().money)
    };
    let (mut labels, mut other) = (Vec::new(), None);
    for (name, rate) in review.tree.entries() {
        let is_price = name.ends_with("_hour") || name.ends_with("_track_year") || name == "outbound_train";
        let mut prices = SUMS.iter().filter_map(|sum| rate.child(sum)).chain(is_price.then_some(rate));
        if let Some(money) = prices.find_map(other_money) {
            labels.extend(Kind::Rates.label(name));
            other = Some(money);
        }
    }
    Some(Warning::RatesInOtherMoney { other: other?, money: rates.terms().money, rates: Text::List(labels, "; ") })
}

pub fn review_rates(rates: Rates, review: &mut Review) -> Option<Rates> {
    let mut rates = without_empty_rates(rates, review)?;
    // Rates that bring their own currency are not of the year of those that they extend.
    let layer = |key: &str| review.tree.at(key).map(|node| node.source.layer);
    rates.year = rates.year.filter(|_| layer("year") >= layer("currency"));
    let keys = || {
        crate::input::Kind::Rates.schema()["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str())
    };
    for name in rates.assumed.iter().take(50) {
        review.require(keys().any(|key| key == name), "assumed", || Fault::UnknownCostKey {
            name: name.to_string(),
            advice: suggest(name, keys()),
        });
    }
    // A thing whose price is the user's own no longer rests on a guess, though its upkeep is still marked.
    let is_guess = |name: &&String| {
        let price = format!("{name}.price");
        crate::input::is_listed_as_assumed(&review.tree, if review.tree.at(&price).is_some() { &price } else { name })
    };
    let assumed = Vec::from_iter(rates.assumed.iter().filter(is_guess).filter_map(|name| Kind::Rates.label(name)));
    review.warnings.extend((!assumed.is_empty()).then_some(Warning::AssumedRates { rates: Text::List(assumed, "; ") }));
    let unconverted = other_money_warning(&rates, review);
    review.warnings.extend(unconverted);
    let damage = rates.damaged_wagon.clone().unwrap_or_default();
    review.without_effect(damage.fleet.is_some(), "damaged_wagon.fleet", &["damaged_wagon.wagon_price"]);
    review.without_effect(
        damage.cargo_delay.is_some(),
        "damaged_wagon.cargo_delay",
        &["damaged_wagon.cargo_value", "damaged_wagon.cargo_interest_per_year"],
    );
    review.without_effect(
        damage.fleet.is_some() && damage.cargo_delay.is_some(),
        "damaged_wagon.fleet",
        &["damaged_wagon.repair_h"],
    );
    Some(rates)
}

pub struct CostTable {
    pub rates: Rates,
    pub variants: Vec<(String, Figures)>,
    pub baseline: usize,
}

/// A variant's figures, with damage and dwell for one wagon a day, and its cells as they were understood.
fn read_variant(row: &mut Row) -> Option<(String, Figures, Value)> {
    let name = row.filled("variant");
    let mut understood = json!({"variant": name});
    let mut figure = |column: &str, range: RangeInclusive<f64>| {
        // A dash says that a variant has none of a thing. A blank says nothing, and neither will do for damage or dwell.
        let value = match column {
            _ if !row.table.has(column) => return 0.0,
            _ if row.is_blank(column) => row.fail(column, Fault::CostCellEmpty),
            "damaged_per_1000" | "dwell_h" => row.required_number(column, range),
            _ => row.number(column, range),
        };
        understood[column] = value.unwrap_or(0.0).into();
        value.unwrap_or(0.0)
    };
    let damaged_wagons = figure("damaged_per_1000", 0.0..=1000.0) / 1000.0;
    let wagon_hours =
        figure(DWELLS[0], 0.0..=999.0) + figure(DWELLS[1], -999.0..=999.0) - figure(DWELLS[2], -999.0..=999.0);
    let mut amount = |column| figure(column, 0.0..=1e15);
    let [locomotive_hours, energy_kwh, outbound_trains] =
        ["locomotive_hours_per_day", "energy_kwh_per_day", "outbound_trains_per_day"].map(&mut amount);
    let [other_capital, other_upkeep] = MONEY.map(&mut amount);
    let mut stock = Stock {
        assets: ASSETS.map(&mut amount),
        crews: amount("crews"),
        other_capital,
        other_upkeep,
        ..Stock::default()
    };
    if !row.table.has(ASSETS[Asset::AirSupply as usize]) {
        stock.assets[Asset::AirSupply as usize] = f64::from(stock.assets[Asset::Booster as usize] > 0.0);
    }
    Some((
        name?.to_owned(),
        Figures { wagons: 1.0, damaged_wagons, wagon_hours, locomotive_hours, energy_kwh, outbound_trains, stock },
        understood,
    ))
}

/// Sums in another currency than the rates' cannot be added to them.
fn check_currency(table: &Table, rates: &Rates) -> Result<(), InputError> {
    let of_rates = words(&rates.currency)
        .iter()
        .flat_map(|word| word.units())
        .map(|unit| unit.measure.as_str())
        .find(|measure| *measure != "scale");
    let mut known = of_rates;
    for (column, own) in MONEY.into_iter().filter_map(|column| Some((column, table.unit(column)?.measure?))) {
        let other = *known.get_or_insert(own);
        if other != own {
            return Err(table.problem(
                column,
                Fault::MixedCurrencies {
                    header: table.heading(column).to_string(),
                    currency: own.to_string(),
                    other: other.to_string(),
                },
            ));
        }
    }
    Ok(())
}

impl Files {
    /// The table alone, with damage and dwell for one wagon a day.
    pub fn variants(
        &self,
        source: &Source,
        rates: Option<&Rates>,
    ) -> Result<Checked<Vec<(String, Figures)>>, InputError> {
        let table = self.table(source, "costs")?;
        if DWELLS.iter().filter(|column| table.has(column)).count() > 1 {
            return Err(table.problem("dwell_h", Fault::DwellTwice));
        }
        rates.map_or(Ok(()), |rates| check_currency(&table, rates))?;
        let mut names = std::collections::HashSet::new();
        let read = table.rows(|row| {
            let variant = read_variant(row)?;
            if names.insert(variant.0.clone()) { Some(variant) } else { row.fail("variant", Fault::RepeatedName) }
        })?;
        let (variants, understood): (Vec<_>, Vec<_>) =
            read.into_iter().map(|(name, figures, cells)| ((name, figures), cells)).unzip();
        Ok(Checked {
            provenance: table.finish(digest(&understood), json!({"variants": variants.len()}), understood),
            value: variants,
        })
    }

    /// The baseline is the named variant, or else the first.
    pub fn cost_table(
        &self,
        source: &Source,
        rates: crate::input::Tree,
        baseline: Option<&str>,
    ) -> Result<Checked<CostTable>, InputError> {
        let build = |rates: Rates, review: &mut Review| {
            let rates = review_rates(rates, review)?;
            let Checked { value: mut variants, mut provenance } = review.adopt(self.variants(source, Some(&rates)))?;
            provenance.hash = digest(&(&provenance.hash, baseline));
            review.include(&provenance);
            let by_the_wagon = variants.iter().any(|(_, own)| own.damaged_wagons != 0.0 || own.wagon_hours != 0.0);
            review.require(rates.wagons_per_day.is_some() || !by_the_wagon, "wagons_per_day", || {
                Fault::WagonsPerDayMissing
            });
            let devices = |figures: &Figures| {
                [Asset::PointRetarder, Asset::Booster].map(|asset| figures.stock.assets[asset as usize])
            };
            let has_devices = variants.iter().any(|(_, figures)| devices(figures) != [0.0; 2]);
            if has_devices && (rates.point_retarder_staff.is_some() || rates.snow_track_year.is_some()) {
                review.warnings.push(Warning::TrackRatesLeftOut);
            }
            let wagons = rates.wagons_per_day.unwrap_or(0.0);
            variants.iter_mut().for_each(|(_, own)| {
                own.wagons = wagons;
                (own.damaged_wagons, own.wagon_hours) = (wagons * own.damaged_wagons, wagons * own.wagon_hours)
            });
            let find = |name: &str| {
                let unknown = || Fault::UnknownBaseline {
                    name: name.to_string(),
                    advice: suggest(name, variants.iter().map(|own| own.0.as_str())),
                };
                variants
                    .iter()
                    .position(|own| own.0 == name)
                    .ok_or_else(|| Problem::new(&provenance.name, 0, "variant", unknown()).into())
            };
            let baseline = review.adopt(baseline.map_or(Ok(0), find))?;
            Some(CostTable { rates, variants, baseline })
        };
        self.check(crate::input::Kind::Rates, rates, build)
    }
}
