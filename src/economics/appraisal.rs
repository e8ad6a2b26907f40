//! One variant's savings, item by item.

use serde::{Deserialize, Serialize};

use super::Asset;
use super::rates::Tariff;

/// What a variant has to buy and keep.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Stock {
    /// In the order of [`Asset::ALL`].
    pub assets: [f64; Asset::ALL.len()],
    pub skate_tracks: f64,
    /// Money, for what has no rate of its own.
    pub other_capital: f64,
    pub other_upkeep: f64,
}

/// What a variant does in a day, and what it has.
#[derive(Clone, Copy, Debug, Default)]
pub struct Figures {
    pub damaged_wagons: f64,
    pub wagon_hours: f64,
    pub locomotive_hours: f64,
    pub energy_kwh: f64,
    pub stock: Stock,
}

/// Yearly sums against the baseline. Savings are positive when the variant costs less.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Appraisal {
    pub damage_saving: f64,
    pub dwell_saving: f64,
    pub shunting_saving: f64,
    pub energy_saving: f64,
    pub operating_saving: f64,
    pub extra_upkeep: f64,
    /// Spent once.
    pub extra_capital: f64,
    pub capital_charge: f64,
    pub net_saving: f64,
    /// None if it never pays back.
    pub payback_years: Option<f64>,
    pub net_present_value: f64,
    /// The price of the retarder that it has most more of, at which its net saving is zero.
    pub break_even_price: Option<f64>,
}

impl Appraisal {
    pub const ITEMS: [&str; 12] = [
        "net_saving",
        "operating_saving",
        "damage_saving",
        "dwell_saving",
        "shunting_saving",
        "energy_saving",
        "extra_upkeep",
        "capital_charge",
        "extra_capital",
        "net_present_value",
        "payback_years",
        "break_even_price",
    ];
    /// The items before these are linear in a replication's figures, and so have paired intervals.
    pub const LINEAR_ITEMS: usize = 10;

    /// In the order of [`Self::ITEMS`].
    pub fn items(&self) -> [f64; 12] {
        let [payback_years, break_even_price] =
            [self.payback_years, self.break_even_price].map(|value| value.unwrap_or(f64::NAN));
        [
            self.net_saving,
            self.operating_saving,
            self.damage_saving,
            self.dwell_saving,
            self.shunting_saving,
            self.energy_saving,
            self.extra_upkeep,
            self.capital_charge,
            self.extra_capital,
            self.net_present_value,
            payback_years,
            break_even_price,
        ]
    }
}

impl Figures {
    /// The quantities that the first five running rates price.
    fn running(&self) -> [f64; 5] {
        [self.damaged_wagons, self.wagon_hours, self.locomotive_hours, self.energy_kwh, self.stock.skate_tracks]
    }
}

impl Tariff {
    pub fn appraise(&self, baseline: &Figures, variant: &Figures) -> Appraisal {
        let saved = |item: usize| {
            self.running[item].map_or(0.0, |rate| rate * (baseline.running()[item] - variant.running()[item])) + 0.0
        };
        let [damage_saving, dwell_saving, shunting_saving, energy_saving] =
            [0, 1, 2, 3].map(|item| 365.0 * saved(item));
        let operating_saving = damage_saving + dwell_saving + shunting_saving + energy_saving;
        let extra = |asset: Asset| variant.stock.assets[asset as usize] - baseline.stock.assets[asset as usize];
        let price = |asset: Asset| self.prices[asset as usize].unwrap_or_default();
        let mut extra_capital = variant.stock.other_capital - baseline.stock.other_capital;
        let mut extra_upkeep = variant.stock.other_upkeep - baseline.stock.other_upkeep - saved(4);
        for asset in Asset::ALL {
            extra_capital += extra(asset) * price(asset).price;
            extra_upkeep += extra(asset) * price(asset).price * price(asset).upkeep_per_year;
        }
        let (charge, yearly) = (self.running[5].unwrap_or(0.0), operating_saving - extra_upkeep);
        let net_saving = yearly - charge * extra_capital;
        let retarders = [Asset::PointRetarder, Asset::Booster, Asset::BeamRetarder, Asset::ParkRetarder];
        let bought =
            retarders.into_iter().filter(|&asset| extra(asset) > 0.0).max_by(|a, b| extra(*a).total_cmp(&extra(*b)));
        let break_even =
            |asset: Asset| price(asset).price + net_saving / (extra(asset) * (price(asset).upkeep_per_year + charge));
        Appraisal {
            damage_saving,
            dwell_saving,
            shunting_saving,
            energy_saving,
            operating_saving,
            extra_upkeep,
            extra_capital,
            capital_charge: charge * extra_capital,
            net_saving,
            payback_years: (yearly > 0.0).then(|| extra_capital.max(0.0) / yearly),
            net_present_value: self.annuity * yearly - extra_capital,
            break_even_price: bought.map(break_even).filter(|price| price.is_finite() && *price >= 0.0),
        }
    }

    /// The keys of the rates that are missing although some variant differs from its baseline in what they price.
    pub fn not_priced<'a>(&self, pairs: impl Iterator<Item = (&'a Figures, &'a Figures)> + Clone) -> Vec<String> {
        let differs = |quantity: &dyn Fn(&Figures) -> f64| {
            pairs.clone().any(|(baseline, variant)| (quantity(baseline) - quantity(variant)).abs() > 0.0)
        };
        let running =
            (0..5).filter(|&item| self.running[item].is_none() && differs(&|figures| figures.running()[item]));
        let assets = Asset::ALL.into_iter().filter(|&asset| {
            self.prices[asset as usize].is_none() && differs(&|figures| figures.stock.assets[asset as usize])
        });
        let uncharged = self.running[5].is_none()
            && pairs.clone().any(|(baseline, variant)| self.appraise(baseline, variant).extra_capital != 0.0);
        running
            .chain(uncharged.then_some(5))
            .map(|item| Self::RUNNING[item].to_owned())
            .chain(assets.map(crate::settings::word))
            .collect()
    }
}
