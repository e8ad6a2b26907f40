//! Rates, and the table of variants whose figures came from elsewhere.

use crate::economics::{Figures, Rates, Stock};
use crate::input::problem::suggest;
use crate::input::table::Column;
use crate::input::{Checked, Files, InputError, Location, Problem, Review, digest};

const COLUMNS: [Column; 16] = [
    Column {
        name: "variant", required: true, headers: &["name", "варіант", "вариант", "назва", "название"]
    },
    Column { name: "damaged_per_1000", required: false, headers: &["пошкодж+", "поврежд+"] },
    Column {
        name: "receiving_dwell_change_h",
        required: false,
        headers: &["dwellchangeh", "змін+прост", "измен+прост"],
    },
    Column { name: "dwell_h", required: false, headers: &["yarddwellh", "прості+", "просто+"] },
    Column { name: "locomotive_hours_per_day", required: false, headers: &["локомотиво+"] },
    Column { name: "energy_kwh_per_day", required: false, headers: &["енерг+", "энерг+"] },
    Column { name: "other_capital", required: false, headers: &["capital", "капітал+", "капитал+"] },
    Column {
        name: "other_upkeep_per_year",
        required: false,
        headers: &["upkeep", "upkeepperyear", "утриман+", "содержан+"],
    },
    // In the order of `Asset::ALL`.
    Column { name: "point_retarders", required: false, headers: &["тву", "точков+", "точечн+"] },
    Column { name: "boosters", required: false, headers: &["твпу", "прискор+", "ускорит+"] },
    Column { name: "air_supplies", required: false, headers: &["компресор+", "компрессор+"] },
    Column { name: "beam_retarders", required: false, headers: &["балков+", "балочн+"] },
    Column { name: "park_retarders", required: false, headers: &["парков+"] },
    Column { name: "automated_positions", required: false, headers: &["автомати+"] },
    Column { name: "locomotives", required: false, headers: &["локомотиви", "локомотивы"] },
    Column { name: "earthworks_m3", required: false, headers: &["землян+"] },
];

pub fn review_rates(rates: Rates, review: &mut Review) -> Option<Rates> {
    let keys = || {
        crate::input::Kind::Rates.schema()["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str())
    };
    for name in rates.assumed.iter().take(50) {
        review.require(keys().any(|key| key == name), "assumed", || {
            format!("`{name}` is not a key; {}", suggest(name, keys()))
        });
    }
    review
        .warnings
        .extend((!rates.assumed.is_empty()).then(|| text!("warn-assumed-rates", rates = rates.assumed.join(", "))));
    let damage = rates.damaged_wagon.clone().unwrap_or_default();
    review.without_effect(damage.fleet.is_some(), "damaged_wagon.fleet", &["damaged_wagon.wagon_price"]);
    review.without_effect(
        damage.cargo_delay.is_some(),
        "damaged_wagon.cargo_delay",
        &["damaged_wagon.cargo_value", "damaged_wagon.cargo_interest_per_year"],
    );
    review.without_effect(
        damage.fleet.and(damage.cargo_delay).is_some(),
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

impl Files {
    /// The baseline is the named variant, or else the first.
    pub fn cost_table(
        &self,
        location: &Location,
        rates: crate::input::Tree,
        baseline: Option<&str>,
    ) -> Result<Checked<CostTable>, InputError> {
        let table = self.table(location, &COLUMNS)?;
        let problem = |column: &str, message: String| InputError::from(Problem::new(&table.label, 0, column, message));
        if table.has("dwell_h") && table.has("receiving_dwell_change_h") {
            return Err(problem("dwell_h", "give the dwell or its change, not both".into()));
        }
        let by_the_wagon =
            ["damaged_per_1000", "dwell_h", "receiving_dwell_change_h"].iter().any(|column| table.has(column));
        let Checked { value: rates, mut provenance } =
            self.check(crate::input::Kind::Rates, rates, |rates: Rates, review| {
                review.require(rates.wagons_per_day.is_some() || !by_the_wagon, "wagons_per_day", || {
                    "this key is missing; damage and dwell are priced by the wagon".into()
                });
                review_rates(rates, review)
            })?;
        let (wagons, mut names) = (rates.wagons_per_day.unwrap_or(0.0), std::collections::HashSet::new());
        let variants = Self::rows(&table, |row| {
            let name = row.filled("variant")?;
            let numbers: [f64; 15] = std::array::from_fn(|index| {
                let column = COLUMNS[index + 1].name;
                let range = match column {
                    "damaged_per_1000" => 0.0..=1000.0,
                    "receiving_dwell_change_h" => -999.0..=999.0,
                    "dwell_h" => 0.0..=999.0,
                    _ => 0.0..=1e15,
                };
                // A variant may have none of a thing, but its damage or dwell cannot be left unknown.
                if index < 3 && table.has(column) {
                    row.required_number(column, range)
                } else {
                    row.number(column, range)
                }
                .unwrap_or(0.0)
            });
            let [
                damaged,
                dwell_change_h,
                dwell_h,
                locomotive_hours,
                energy_kwh,
                other_capital,
                other_upkeep,
                assets @ ..,
            ] = numbers;
            let assets = std::array::from_fn(|asset| assets.get(asset).copied().unwrap_or(0.0));
            let stock = Stock { assets, other_capital, other_upkeep, ..Stock::default() };
            let figures = Figures {
                damaged_wagons: wagons * damaged / 1000.0,
                wagon_hours: wagons * (dwell_h + dwell_change_h),
                locomotive_hours,
                energy_kwh,
                outbound_trains: 0.0,
                stock,
            };
            if names.insert(name.to_owned()) {
                Some(((name.to_owned(), figures), numbers))
            } else {
                row.fail("variant", "this name is repeated")
            }
        })?;
        provenance.hash = digest(&(
            &provenance.hash,
            baseline,
            variants.iter().map(|((name, _), numbers)| (name, numbers)).collect::<Vec<_>>(),
        ));
        provenance.warnings.extend(table.warnings.iter().cloned());
        let variants: Vec<_> = variants.into_iter().map(|(variant, _)| variant).collect();
        let find = |name| {
            variants.iter().position(|own| own.0 == name).ok_or_else(|| {
                problem(
                    "variant",
                    format!(
                        "there is no baseline `{name}`; {}",
                        suggest(name, variants.iter().map(|own| own.0.as_str()))
                    ),
                )
            })
        };
        let baseline = baseline.map_or(Ok(0), find)?;
        Ok(Checked { value: CostTable { rates, variants, baseline }, provenance })
    }
}
