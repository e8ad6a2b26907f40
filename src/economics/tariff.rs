//! The rates as the method uses them: one number each, or none.

use super::rates::{Asset, Price, Rates, Running};
use crate::stats::Amount;
use crate::working::Working;

choices! {
    /// Whether a yard is still to be built.
    enum YardAge { New, Existing }
}

#[derive(Clone, Copy, Default)]
pub struct Outlay {
    pub price: f64,
    pub upkeep_per_year: f64,
    pub salvage: f64,
    pub life_years: Option<u32>,
    /// The present value of its renewals, less its unused part, as a share of its price.
    pub renewals: f64,
}

#[derive(Clone, Copy)]
pub struct Tariff {
    pub running: [Option<f64>; Running::ALL.len()],
    pub prices: [Option<Outlay>; Asset::ALL.len()],
    /// The present value of one a year over the life.
    pub annuity: f64,
    pub life_years: u32,
    pub discount_rate: f64,
    pub age: YardAge,
    /// The price index, which the rates and prices above include.
    pub index: f64,
}

/// The share of a thing's price that is spent in a year after the building. The last year credits what is not used up.
pub(super) fn renewal_share(life_years: u32, last_year: u32, year: u32) -> f64 {
    if year < last_year {
        f64::from(year.is_multiple_of(life_years))
    } else {
        -f64::from(last_year.next_multiple_of(life_years) - last_year) / f64::from(life_years)
    }
}

/// The present value of one a year, at the discount rate `r`.
pub(super) fn annuity(r: f64, years: u32, working: &mut Working) -> f64 {
    // Under this the formula loses more digits than the discounting is worth.
    if r < 1e-8 {
        step!(working, a_life = n_years; n_years = f64::from(years))
    } else {
        step!(working, a_life = (1.0 - 1.0 / pow(1.0 + r, n_years)) / r; r, n_years = f64::from(years))
    }
}

/// Where an amount stands in the rates: its item, and its key inside that, if any.
pub type Place = (Result<Running, Asset>, &'static str);

impl Rates {
    /// Each rate at its mean. The rates are independent and no sum has one twice, so this gives the expected sums.
    pub fn tariff(&self, age: YardAge) -> Tariff {
        self.tariff_with(age, |_, amount| amount.mean())
    }

    /// `value` is asked for every amount that is given, always in the same order.
    pub(super) fn tariff_with(&self, age: YardAge, mut value: impl FnMut(Place, &Amount) -> f64) -> Tariff {
        let unkept = &mut Working::unkept();
        let running = Running::ALL.map(|rate| {
            let mut part = |key, amount: &Amount| value((Ok(rate), key), amount);
            let whole = match rate {
                Running::DamagedWagon => return self.damage_rate(part, unkept),
                Running::Energy => return Some(self.index * part("kwh", &self.energy.as_ref()?.kwh)),
                Running::PointRetarderStaff => return self.fitters_rate(part, unkept),
                Running::CapitalChargePerYear => return Some(part("", self.capital_charge_per_year.as_ref()?)),
                Running::WagonHour => &self.wagon_hour,
                Running::LocomotiveHour => &self.locomotive_hour,
                Running::SkateTrackYear => &self.skate_track_year,
                Running::LocomotiveCrewHour => &self.locomotive_crew_hour,
                Running::CrewHour => &self.crew_hour,
                Running::OutboundTrain => &self.outbound_train,
                Running::SnowTrackYear => &self.snow_track_year,
            };
            Some(self.index * part("", whole.as_ref()?))
        });
        let prices = Asset::ALL.map(|asset| {
            let (own, mut part) = (self.price(asset)?, |key, amount| value((Err(asset), key), amount));
            Some(Outlay {
                price: self.index * part("price", &own.price),
                upkeep_per_year: part("upkeep_per_year", &own.upkeep_per_year),
                salvage: part("salvage", &own.salvage),
                life_years: own.life_years,
                renewals: own
                    .life_years
                    .map_or(0.0, |life| self.present_value(|year| renewal_share(life, self.life_years, year))),
            })
        });
        let annuity = annuity(self.discount_rate, self.life_years, unkept);
        Tariff {
            running,
            prices,
            annuity,
            life_years: self.life_years,
            discount_rate: self.discount_rate,
            age,
            index: self.index,
        }
    }

    /// `part` gives the value of each amount in it.
    pub(super) fn damage_rate(
        &self,
        mut part: impl FnMut(&'static str, &Amount) -> f64,
        working: &mut Working,
    ) -> Option<f64> {
        let own = self.damaged_wagon.as_ref()?;
        let c_fleet = match &own.fleet {
            Some(fleet) => part("fleet", fleet),
            None => {
                step!(working, c_fleet = t_repair / 8760.0 * P_wagon; t_repair = own.repair_h, P_wagon = own.wagon_price)
            }
        };
        working.leave_out_if(own.fleet.is_none() && c_fleet == 0.0);
        let c_delay = match &own.cargo_delay {
            Some(delay) => part("cargo_delay", delay),
            None => step!(working, c_delay = t_repair / 8760.0 * P_cargo * r_cargo;
                t_repair = own.repair_h, P_cargo = own.cargo_value, r_cargo = own.cargo_interest_per_year),
        };
        working.leave_out_if(own.cargo_delay.is_none() && c_delay == 0.0);
        Some(step!(working, c_damage = k_index * (c_repair + c_fleet + c_delay);
            k_index = self.index, c_repair = part("repair", &own.repair), c_fleet, c_delay))
    }

    /// The same of a year's staff for a track with point retarders.
    pub(super) fn fitters_rate(
        &self,
        mut part: impl FnMut(&'static str, &Amount) -> f64,
        working: &mut Working,
    ) -> Option<f64> {
        let staff = self.point_retarder_staff.as_ref()?;
        Some(step!(working, c_fitters = k_index * 12.0 * c_hour * t_month;
            k_index = self.index, c_hour = part("hour", &staff.hour), t_month = part("hours_per_month", &staff.hours_per_month)))
    }

    fn present_value(&self, in_year: impl Fn(u32) -> f64) -> f64 {
        (1..=self.life_years).map(|year| in_year(year) * (1.0 + self.discount_rate).powi(-(year as i32))).sum()
    }

    fn price(&self, asset: Asset) -> Option<&Price> {
        [
            &self.point_retarder,
            &self.booster,
            &self.air_supply,
            &self.beam_retarder,
            &self.park_retarder,
            &self.automation,
            &self.locomotive,
            &self.earthworks,
            &self.sorting_track,
            &self.receiving_track,
            &self.track_m,
            &self.push_track,
            &self.descent_track,
            &self.departure_track,
        ][asset as usize]
            .as_ref()
    }
}
