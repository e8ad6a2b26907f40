//! One variant's savings, item by item.

use serde::{Deserialize, Serialize};

use super::rates::Running;
use super::{Asset, Tariff, YardAge};
use crate::error::Warning;
use crate::language::Text;
use crate::working::{Sum, Working};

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
    /// The wagons humped, which the others are for.
    pub wagons: f64,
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
            wagons: mean(|own| own.wagons),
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

/// That of a rate which is one sum in the file. The others have formulas of their own.
fn plain_symbol(rate: Running) -> Option<&'static str> {
    Some(match rate {
        Running::WagonHour => "c_wagon",
        Running::LocomotiveHour => "c_loco",
        Running::Energy => "c_energy",
        Running::OutboundTrain => "c_train",
        Running::LocomotiveCrewHour => "c_drivers",
        Running::CrewHour => "c_crew",
        Running::SkateTrackYear => "c_skates",
        Running::SnowTrackYear => "c_snow",
        Running::DamagedWagon | Running::PointRetarderStaff | Running::CapitalChargePerYear => return None,
    })
}

/// A year's saving on what the rate `c` prices.
#[inline]
fn saving_on(rate: Running, c: f64, [base, new]: [&Figures; 2], working: &mut Working) -> f64 {
    let locomotives = |side: &Figures| side.stock.assets[Asset::Locomotive as usize];
    let (n_equipped_base, n_equipped_new) = (base.stock.equipped_tracks, new.stock.equipped_tracks);
    match rate {
        Running::DamagedWagon => step!(working, S_damage = 365.0 * c_damage * (n_damaged_base - n_damaged_new);
            c_damage = c, n_damaged_base = base.damaged_wagons, n_damaged_new = new.damaged_wagons),
        Running::WagonHour => step!(working, S_dwell = 365.0 * c_wagon * (B_base - B_new);
            c_wagon = c, B_base = base.wagon_hours, B_new = new.wagon_hours),
        Running::LocomotiveHour => step!(working, S_shunting = 365.0 * c_loco * (M_base - M_new);
            c_loco = c, M_base = base.locomotive_hours, M_new = new.locomotive_hours),
        Running::Energy => step!(working, S_energy = 365.0 * c_energy * (W_base - W_new);
            c_energy = c, W_base = base.energy_kwh, W_new = new.energy_kwh),
        Running::OutboundTrain => step!(working, S_trains = 365.0 * c_train * (n_out_base - n_out_new);
            c_train = c, n_out_base = base.outbound_trains, n_out_new = new.outbound_trains),
        Running::LocomotiveCrewHour => step!(working, S_drivers = 8760.0 * c_drivers * (n_locos_base - n_locos_new);
            c_drivers = c, n_locos_base = locomotives(base), n_locos_new = locomotives(new)),
        Running::CrewHour => step!(working, S_crews = 8760.0 * c_crew * (n_crews_base - n_crews_new);
            c_crew = c, n_crews_base = base.stock.crews, n_crews_new = new.stock.crews),
        Running::SkateTrackYear => step!(working, S_skates = c_skates * (n_skates_base - n_skates_new);
            c_skates = c, n_skates_base = base.stock.skate_tracks, n_skates_new = new.stock.skate_tracks),
        Running::PointRetarderStaff => step!(working, S_fitters = c_fitters * (n_equipped_base - n_equipped_new);
            c_fitters = c, n_equipped_base, n_equipped_new),
        Running::SnowTrackYear => step!(working, S_snow = c_snow * (n_equipped_base - n_equipped_new);
            c_snow = c, n_equipped_base, n_equipped_new),
        Running::CapitalChargePerYear => 0.0,
    }
}

impl Tariff {
    pub fn capital_charge(&self) -> f64 {
        self.running[Running::CapitalChargePerYear as usize].unwrap_or(0.0)
    }

    /// All that a variant costs a year. The charge is on all its equipment, or in a yard that exists, on what it adds.
    pub fn yearly_cost(&self, baseline: &Figures, variant: &Figures) -> f64 {
        self.yearly_cost_in(baseline, variant, &mut Working::unkept())
    }

    pub(super) fn yearly_cost_in(&self, baseline: &Figures, variant: &Figures, working: &mut Working) -> f64 {
        let whole = self.appraise(&Figures::default(), variant);
        let charged = if self.age == YardAge::New { whole } else { self.appraise(baseline, variant) };
        step!(working, C_year = U - S_operating + E_charge * K_charged; U = whole.extra_upkeep,
            S_operating = whole.operating_saving, E_charge = self.capital_charge(), K_charged = charged.extra_capital)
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

    /// What it saves a year on one running rate. That goes into `sum`, which for a rate of upkeep is a cost.
    #[inline]
    fn saved(&self, rate: Running, sides: [&Figures; 2], sum: &mut Sum, working: &mut Working) -> f64 {
        let Some(c) = self.running[rate as usize] else { return 0.0 };
        let is_alike = sides[0].yearly(rate) == sides[1].yearly(rate);
        if let Some(symbol) = plain_symbol(rate).filter(|_| !is_alike) {
            self.show_index(symbol, c, working);
        }
        let saving = saving_on(rate, c, sides, working);
        working.leave_out_if(is_alike);
        let is_upkeep = matches!(rate, Running::SkateTrackYear | Running::PointRetarderStaff | Running::SnowTrackYear);
        sum.add_last(working, if is_upkeep { -1.0 } else { 1.0 }, saving);
        saving
    }

    /// Adds what one kind of equipment takes to the capital and to the upkeep.
    #[inline]
    fn add_outlay(&self, asset: Asset, [baseline, variant]: [&Stock; 2], sums: &mut [Sum; 2], working: &mut Working) {
        let Some(outlay) = self.prices[asset as usize] else { return };
        let (n_base, n_new) = (baseline.assets[asset as usize], variant.assets[asset as usize]);
        let (n_replaced, price, [capital, upkeep]) = (variant.replaced[asset as usize], outlay.price, sums);
        if n_new != n_base || n_replaced != 0.0 {
            self.show_index("price", price, working);
        }
        if n_new < n_base && self.age == YardAge::Existing {
            let sum = step!(working, K_item = (n_new - n_base) * price * k_refund; n_new, n_base, price, k_refund = self.refund(asset));
            capital.add_last(working, 1.0, sum);
        } else if n_new != n_base {
            let sum = step!(working, K_item = (n_new - n_base) * price; n_new, n_base, price);
            capital.add_last(working, 1.0, sum);
        }
        if n_replaced != 0.0 {
            let sum = step!(working, K_replaced = n_replaced * price * (1.0 - k_salvage); n_replaced, price, k_salvage = outlay.salvage);
            capital.add_last(working, 1.0, sum);
        }
        if n_new != n_base && outlay.upkeep_per_year != 0.0 {
            let sum = step!(working, U_item = (n_new - n_base) * price * k_upkeep; n_new, n_base, price, k_upkeep = outlay.upkeep_per_year);
            upkeep.add_last(working, 1.0, sum);
        }
    }

    /// The extra capital, and the extra upkeep a year.
    fn outlays(&self, sides: [&Figures; 2], working: &mut Working) -> (f64, f64) {
        let ([baseline, variant], mut sums) = (sides.map(|side| &side.stock), <[Sum; 2]>::default());
        for asset in Asset::ALL {
            let add = |working: &mut Working| self.add_outlay(asset, [baseline, variant], &mut sums, working);
            working.part(asset as usize + 1, || Text::choice("asset", asset), add);
        }
        let [mut capital, mut upkeep] = sums;
        let other_capital = match self.age {
            YardAge::New => {
                step!(working, K_other = K_new - K_base; K_new = variant.other_capital, K_base = baseline.other_capital)
            }
            YardAge::Existing => {
                step!(working, K_other = max(K_new - K_base, 0.0); K_new = variant.other_capital, K_base = baseline.other_capital)
            }
        };
        working.leave_out_if(variant.other_capital == baseline.other_capital);
        capital.add_last(working, 1.0, other_capital);
        let other_upkeep =
            step!(working, U_other = U_new - U_base; U_new = variant.other_upkeep, U_base = baseline.other_upkeep);
        working.leave_out_if(other_upkeep == 0.0);
        upkeep.add_last(working, 1.0, other_upkeep);
        for rate in [Running::SkateTrackYear, Running::PointRetarderStaff, Running::SnowTrackYear] {
            self.saved(rate, sides, &mut upkeep, working);
        }
        let extra_capital = capital.step(working, "K");
        working.explains("extra_capital");
        let extra_upkeep = upkeep.step(working, "U");
        working.explains("extra_upkeep");
        (extra_capital, extra_upkeep)
    }

    /// Of the same saving in every year, with nothing to renew.
    pub(super) fn level_present_value(&self, yearly: f64, capital: f64, working: &mut Working) -> f64 {
        step!(working, NPV = a_life * S_year - K; a_life = self.annuity, S_year = yearly, K = capital)
    }

    pub fn appraise(&self, baseline: &Figures, variant: &Figures) -> Appraisal {
        self.appraise_in(baseline, variant, &mut Working::unkept())
    }

    /// The steps explain the items by their bare names.
    pub(super) fn appraise_in(&self, baseline: &Figures, variant: &Figures, working: &mut Working) -> Appraisal {
        let (sides, mut operating) = ([baseline, variant], Sum::default());
        working.chapter("savings");
        let mut item = |rate: Running, name: &str, working: &mut Working| {
            let saving = self.saved(rate, sides, &mut operating, working);
            if self.running[rate as usize].is_some() {
                working.explains(name);
            }
            saving
        };
        let damage_saving = item(Running::DamagedWagon, "damage_saving", working);
        let dwell_saving = item(Running::WagonHour, "dwell_saving", working);
        let shunting_saving = item(Running::LocomotiveHour, "shunting_saving", working);
        let energy_saving = item(Running::Energy, "energy_saving", working);
        let train_saving = item(Running::OutboundTrain, "train_saving", working);
        let mut staff = Sum::default();
        for rate in [Running::LocomotiveCrewHour, Running::CrewHour] {
            self.saved(rate, sides, &mut staff, working);
        }
        let staff_saving = staff.step(working, "S_staff");
        working.leave_out_if(staff_saving == 0.0);
        working.explains("staff_saving");
        operating.add_last(working, 1.0, staff_saving);
        let operating_saving = operating.step(working, "S_operating");
        working.explains("operating_saving");

        working.chapter("capital");
        let (extra_capital, extra_upkeep) = self.outlays(sides, working);

        working.chapter("net_saving");
        let charge = self.capital_charge();
        let yearly = step!(working, S_year = S_operating - U; S_operating = operating_saving, U = extra_upkeep);
        let capital_charge = step!(working, C_capital = E_charge * K; E_charge = charge, K = extra_capital);
        working.explains("capital_charge");
        let net_saving = step!(working, S_net = S_year - C_capital; S_year = yearly, C_capital = capital_charge);
        working.explains("net_saving");
        let payback_years = (yearly > 0.0).then(|| {
            let years = step!(working, T_payback = max(K, 0.0) / S_year; K = extra_capital, S_year = yearly);
            working.explains("payback_years");
            years
        });

        let extra = |asset: Asset| variant.stock.assets[asset as usize] - baseline.stock.assets[asset as usize];
        let price = |asset: Asset| self.prices[asset as usize].unwrap_or_default();
        let renewal = |asset: Asset| self.worth_to_renew(asset, baseline, variant) * price(asset).renewals;
        let renewals: f64 = Asset::ALL.into_iter().map(renewal).sum();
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
            capital_charge,
            net_saving,
            payback_years,
            net_present_value: self.level_present_value(yearly, extra_capital, &mut Working::unkept()) - renewals,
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

    /// The keys of the rates for things in which no variant differs from its baseline.
    pub fn unused<'a>(&self, pairs: impl Iterator<Item = (&'a Figures, &'a Figures)> + Clone) -> Vec<String> {
        let is_alike = |amount: &dyn Fn(&Figures) -> f64| pairs.clone().all(|(base, new)| amount(base) == amount(new));
        let running = Running::ALL
            .into_iter()
            .filter(|&rate| rate != Running::CapitalChargePerYear && is_alike(&|figures| figures.yearly(rate)));
        let assets = Asset::ALL.into_iter().filter(|&asset| {
            is_alike(&|figures| figures.stock.assets[asset as usize])
                && pairs.clone().all(|(_, variant)| variant.stock.replaced[asset as usize] == 0.0)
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
