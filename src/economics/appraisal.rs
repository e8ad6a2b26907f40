//! One variant's savings, item by item.

use serde::{Deserialize, Serialize};

use super::rates::Running;
use super::{Asset, Tariff, YardAge};
use crate::error::Warning;

/// Trains a day that differ by less than this share differ by chance.
const SAME_TRAINS: f64 = 0.01;

/// What a variant has to buy and keep.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Stock {
    /// In the order of [`Asset::ALL`].
    pub assets: [f64; Asset::ALL.len()],
    pub skate_tracks: f64,
    /// Sorting tracks with point retarders, and the work of pulling a wagon out over them.
    pub equipped_tracks: f64,
    pub pull_out_mj_per_wagon: f64,
    pub crews: f64,
    /// In a yard that exists: how many of each asset it buys while it gives up as many elsewhere, or of another make.
    /// It is negative for holders that the baseline has yet to buy, since doing without those saves their whole price.
    pub replaced: [f64; Asset::ALL.len()],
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
    pub outbound_trains: f64,
    pub stock: Stock,
}

/// Yearly sums against the baseline. Savings are positive when the variant costs less.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Appraisal {
    /// On damaged wagons.
    pub damage_saving: f64,
    /// On wagon-hours.
    pub dwell_saving: f64,
    /// On locomotive-hours.
    pub shunting_saving: f64,
    /// On the energy of retarders and boosters, and of pulling out over them.
    pub energy_saving: f64,
    /// On the crews of inspection and of locomotives.
    pub staff_saving: f64,
    /// On outbound trains.
    pub train_saving: f64,
    /// The sum of the savings above.
    pub operating_saving: f64,
    /// Of the equipment that it adds.
    pub extra_upkeep: f64,
    /// Spent once.
    pub extra_capital: f64,
    /// The yearly charge on that capital.
    pub capital_charge: f64,
    /// The operating saving, less the upkeep and the capital charge.
    pub net_saving: f64,
    /// None if it never pays back.
    pub payback_years: Option<f64>,
    /// Of its cash flow, over the rates' life, at their discount rate.
    pub net_present_value: f64,
    /// The price of a retarder at which its net saving is zero, for the kind of which it adds most.
    pub break_even_price: Option<f64>,
}

impl Appraisal {
    pub(crate) const ITEMS: [&str; 14] = [
        "net_saving",
        "operating_saving",
        "damage_saving",
        "dwell_saving",
        "shunting_saving",
        "energy_saving",
        "staff_saving",
        "train_saving",
        "extra_upkeep",
        "capital_charge",
        "extra_capital",
        "net_present_value",
        "payback_years",
        "break_even_price",
    ];
    /// The items before these are linear in a replication's figures, and so have paired intervals.
    pub(crate) const LINEAR_ITEMS: usize = 12;

    /// In the order of [`Self::ITEMS`].
    pub(crate) fn items(&self) -> [f64; 14] {
        let [payback_years, break_even_price] =
            [self.payback_years, self.break_even_price].map(|value| value.unwrap_or(f64::NAN));
        [
            self.net_saving,
            self.operating_saving,
            self.damage_saving,
            self.dwell_saving,
            self.shunting_saving,
            self.energy_saving,
            self.staff_saving,
            self.train_saving,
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
    /// The mean of one variant's replications.
    pub fn mean<'a>(mut all: impl Iterator<Item = &'a Self> + Clone) -> Self {
        let mean = |quantity: fn(&Self) -> f64| crate::stats::mean(all.clone().map(quantity));
        Self {
            damaged_wagons: mean(|own| own.damaged_wagons),
            wagon_hours: mean(|own| own.wagon_hours),
            locomotive_hours: mean(|own| own.locomotive_hours),
            energy_kwh: mean(|own| own.energy_kwh),
            outbound_trains: mean(|own| own.outbound_trains),
            stock: all.next().map(|first| first.stock).unwrap_or_default(),
        }
    }

    /// How much of what a running rate prices there is in a year. The capital charge has no quantity of its own.
    fn yearly(&self, rate: Running) -> f64 {
        match rate {
            Running::DamagedWagon => 365.0 * self.damaged_wagons,
            Running::WagonHour => 365.0 * self.wagon_hours,
            Running::LocomotiveHour => 365.0 * self.locomotive_hours,
            Running::Energy => 365.0 * self.energy_kwh,
            Running::SkateTrackYear => self.stock.skate_tracks,
            Running::LocomotiveCrewHour => 8760.0 * self.stock.assets[Asset::Locomotive as usize],
            Running::CrewHour => 8760.0 * self.stock.crews,
            Running::OutboundTrain => 365.0 * self.outbound_trains,
            Running::PointRetarderStaff | Running::SnowTrackYear => self.stock.equipped_tracks,
            Running::CapitalChargePerYear => 0.0,
        }
    }
}

impl Tariff {
    pub fn capital_charge(&self) -> f64 {
        self.running[Running::CapitalChargePerYear as usize].unwrap_or(0.0)
    }

    /// All that a variant costs a year. The charge is on all its equipment, or in a yard that exists, on what it adds.
    pub fn yearly_cost(&self, baseline: &Figures, variant: &Figures) -> f64 {
        let whole = self.appraise(&Figures::default(), variant);
        let charged = if self.age == YardAge::New { whole } else { self.appraise(baseline, variant) };
        -(whole.operating_saving - whole.extra_upkeep - charged.capital_charge)
    }

    /// The share of an asset's price that having one fewer brings back.
    fn refund(&self, asset: Asset) -> f64 {
        match (self.age, asset) {
            (YardAge::New, _) => 1.0,
            // A bank that stands must be dug away.
            (YardAge::Existing, Asset::Earthworks) => -1.0,
            (YardAge::Existing, _) => self.prices[asset as usize].map_or(0.0, |own| own.salvage),
        }
    }

    /// The price of what a variant must buy again where the baseline need not.
    /// In a yard that exists, nobody knows when a thing that it gives up would have been renewed, so that earns nothing.
    pub(super) fn worth_to_renew(&self, asset: Asset, baseline: &Figures, variant: &Figures) -> f64 {
        let extra = variant.stock.assets[asset as usize] - baseline.stock.assets[asset as usize];
        let renewed = if self.age == YardAge::New { extra } else { extra.max(0.0) };
        renewed * self.prices[asset as usize].unwrap_or_default().price
    }

    pub fn appraise(&self, baseline: &Figures, variant: &Figures) -> Appraisal {
        let saved = |item: Running| {
            self.running[item as usize].map_or(0.0, |rate| rate * (baseline.yearly(item) - variant.yearly(item))) + 0.0
        };
        let [damage_saving, dwell_saving, shunting_saving, energy_saving, train_saving] = [
            Running::DamagedWagon,
            Running::WagonHour,
            Running::LocomotiveHour,
            Running::Energy,
            Running::OutboundTrain,
        ]
        .map(saved);
        let staff_saving = saved(Running::LocomotiveCrewHour) + saved(Running::CrewHour);
        let operating_saving =
            damage_saving + dwell_saving + shunting_saving + energy_saving + staff_saving + train_saving;
        let extra = |asset: Asset| variant.stock.assets[asset as usize] - baseline.stock.assets[asset as usize];
        let price = |asset: Asset| self.prices[asset as usize].unwrap_or_default();
        let other_capital = variant.stock.other_capital - baseline.stock.other_capital;
        let mut extra_capital = if self.age == YardAge::New { other_capital } else { other_capital.max(0.0) };
        let mut extra_upkeep = variant.stock.other_upkeep
            - baseline.stock.other_upkeep
            - [Running::SkateTrackYear, Running::PointRetarderStaff, Running::SnowTrackYear]
                .map(saved)
                .iter()
                .sum::<f64>();
        let mut renewals = 0.0;
        for asset in Asset::ALL {
            renewals += self.worth_to_renew(asset, baseline, variant) * price(asset).renewals;
            extra_capital +=
                extra(asset) * price(asset).price * if extra(asset) < 0.0 { self.refund(asset) } else { 1.0 };
            extra_capital += variant.stock.replaced[asset as usize] * price(asset).price * (1.0 - price(asset).salvage);
            extra_upkeep += extra(asset) * price(asset).price * price(asset).upkeep_per_year;
        }
        let (charge, yearly) = (self.capital_charge(), operating_saving - extra_upkeep);
        let net_saving = yearly - charge * extra_capital;
        let retarders = [Asset::PointRetarder, Asset::Booster, Asset::BeamRetarder, Asset::ParkRetarder];
        let bought =
            retarders.into_iter().filter(|&asset| extra(asset) > 0.0).max_by(|a, b| extra(*a).total_cmp(&extra(*b)));
        let break_even = |asset: Asset| {
            let replacing = variant.stock.replaced[asset as usize] * (1.0 - price(asset).salvage) * charge;
            price(asset).price + net_saving / (extra(asset) * (price(asset).upkeep_per_year + charge) + replacing)
        };
        Appraisal {
            damage_saving,
            dwell_saving,
            shunting_saving,
            energy_saving,
            staff_saving,
            train_saving,
            operating_saving,
            extra_upkeep,
            extra_capital,
            capital_charge: charge * extra_capital,
            net_saving,
            payback_years: (yearly > 0.0).then(|| extra_capital.max(0.0) / yearly),
            net_present_value: self.annuity * yearly - extra_capital - renewals,
            break_even_price: bought.map(break_even).filter(|price| price.is_finite() && *price >= 0.0),
        }
    }

    /// The keys of the rates that are missing although some variant differs from its baseline in what they price.
    pub fn not_priced<'a>(&self, pairs: impl Iterator<Item = (&'a Figures, &'a Figures)> + Clone) -> Vec<String> {
        let matters = |rate: Running, baseline: &Figures, variant: &Figures| match rate {
            Running::CapitalChargePerYear => self.appraise(baseline, variant).extra_capital != 0.0,
            Running::OutboundTrain => {
                (variant.yearly(rate) - baseline.yearly(rate)).abs() > SAME_TRAINS * baseline.yearly(rate)
            }
            _ => (variant.yearly(rate) - baseline.yearly(rate)).abs() > 0.0,
        };
        let running = Running::ALL.into_iter().filter(|&rate| {
            self.running[rate as usize].is_none()
                && pairs.clone().any(|(baseline, variant)| matters(rate, baseline, variant))
        });
        let assets = Asset::ALL.into_iter().filter(|&asset| {
            let count = |figures: &Figures| figures.stock.assets[asset as usize];
            self.prices[asset as usize].is_none()
                && pairs.clone().any(|(baseline, variant)| {
                    count(baseline) != count(variant) || variant.stock.replaced[asset as usize] != 0.0
                })
        });
        running.map(crate::settings::word).chain(assets.map(crate::settings::word)).collect()
    }

    /// Says why, if some variant's net saving and net present value, given in pairs, differ in sign.
    pub fn sign_warning(&self, pairs: impl Iterator<Item = (f64, f64)>, traffic_grows: bool) -> Option<Warning> {
        let count = pairs.filter(|(net_saving, present_value)| net_saving * present_value < 0.0).count();
        if traffic_grows || self.prices.iter().flatten().any(|outlay| outlay.life_years.is_some()) {
            return (count > 0).then_some(Warning::SignsDifferOverYears { count });
        }
        let (charge, annuity) = ((100.0 * self.capital_charge(), 1), (100.0 / self.annuity, 1));
        (count > 0).then(|| Warning::SignsDiffer {
            count: count.into(),
            charge: charge.into(),
            annuity: annuity.into(),
        })
    }
}

/// A name, the baseline's figures and the variant's.
pub type Contender<'a> = (&'a str, &'a Figures, &'a Figures);
/// The first of the largest.
pub(super) fn best_of(savings: &[f64]) -> usize {
    (0..savings.len()).rev().max_by(|a, b| savings[*a].total_cmp(&savings[*b])).unwrap_or(0)
}
