//! Prices. An item with no rate counts as zero, and is listed as not priced.

use crate::stats::Amount;

choices! {
    enum Asset {
        PointRetarder, Booster, AirSupply, BeamRetarder, ParkRetarder, Automation, Locomotive, Earthworks,
        SortingTrack, ReceivingTrack, TrackM, PushTrack, DescentTrack, DepartureTrack,
    }
    /// The rates that are not prices of assets.
    enum Running {
        DamagedWagon, WagonHour, LocomotiveHour, Energy, SkateTrackYear, LocomotiveCrewHour, CrewHour, OutboundTrain,
        CapitalChargePerYear,
        PointRetarderStaff,
        SnowTrackYear,
    }
}

settings! {
    /// Cost rates, all in one currency. One that is a range or a distribution counts with its mean, and gives odds.
    struct Rates {
        /// What they are, and of which year.
        name: String = String::new(),
        /// The currency's name, for reports.
        currency: String = String::new(),
        /// The year of the prices as they are written here. Every answer gives it with the currency.
        year: Option<u32> [1900, 2200] = None,
        /// Multiplies every price here at once, to bring them to another year. A variant's own sums stay as they are.
        index: f64 [1e-6, 1e9] = 1.0,
        /// The keys below whose values are guesses. Reports mark them, and warn, until they are changed.
        assumed: Vec<String> = Vec::new(),
        /// Wagons humped a day. A simulated yard uses its own traffic instead.
        wagons_per_day: Option<f64> [0, 1_000_000] = None,
        /// An hour of a wagon's dwell.
        wagon_hour: Option<Amount> [0, 1e15] = None,
        /// An hour of a locomotive's work.
        locomotive_hour: Option<Amount> [0, 1e15] = None,
        /// An hour of a locomotive's crew. It is paid round the clock, at work or idle, on top of `locomotive_hour`.
        locomotive_crew_hour: Option<Amount> [0, 1e15] = None,
        /// An hour of an inspection crew, round the clock.
        crew_hour: Option<Amount> [0, 1e15] = None,
        /// Running one outbound train: its road locomotive, crew and path.
        outbound_train: Option<Amount> [0, 1e15] = None,
        /// A year's staff for a track with skates.
        skate_track_year: Option<Amount> [0, 1e15] = None,
        /// The staff who keep up a track that has point retarders.
        point_retarder_staff: Option<Staff> = None,
        /// A year's clearing of snow by hand from such a track, which no plough can clear.
        snow_track_year: Option<Amount> [0, 1e15] = None,
        /// One damaged wagon.
        damaged_wagon: Option<DamagedWagon> = None,
        /// Energy for retarders and boosters.
        energy: Option<Energy> = None,
        /// The yearly charge on capital, as a share of it.
        capital_charge_per_year: Option<Amount> [0, 1] = None,
        /// The life for the net present value. Assumed.
        life_years: u32 [1, 100] = 20 => ASSUMED,
        /// Its discount rate, as a share a year. Assumed.
        discount_rate: f64 [0, 1] = 0.1 => ASSUMED,
        /// Sensitivity divides and multiplies each rate by this. Assumed.
        sensitivity_factor: f64 [1, 100] = 2.0 => ASSUMED,
        /// A point retarder or holder, fitted.
        point_retarder: Option<Price> = None,
        /// A booster-retarder, fitted.
        booster: Option<Price> = None,
        /// The air supply of a yard that has boosters.
        air_supply: Option<Price> = None,
        /// A beam retarder on the descent, fitted.
        beam_retarder: Option<Price> = None,
        /// A beam retarder of a park position, fitted.
        park_retarder: Option<Price> = None,
        /// The automation of one braking position that aims.
        automation: Option<Price> = None,
        /// A locomotive.
        locomotive: Option<Price> = None,
        /// A cubic metre of earthworks, with relaying the track over it.
        earthworks: Option<Price> = None,
        /// A sorting track, apart from its length: its switches and, except with `whole_route`, its park retarders.
        sorting_track: Option<Price> = None,
        /// A receiving track, apart from its length.
        receiving_track: Option<Price> = None,
        /// A metre of the useful length of any park's track.
        track_m: Option<Price> = None,
        /// A push track.
        push_track: Option<Price> = None,
        /// A descent track.
        descent_track: Option<Price> = None,
        /// A departure track, apart from its length.
        departure_track: Option<Price> = None,
    }

    /// What one damaged wagon costs.
    struct DamagedWagon {
        /// The repair.
        repair: Amount [0, 1e15] = Amount::Fixed(0.0),
        /// The wagon's absence. Left out: `repair_h` × `wagon_price` / 8760.
        fleet: Option<Amount> [0, 1e15] = None,
        /// The cargo's delay. Left out: `repair_h` × `cargo_value` × `cargo_interest_per_year` / 8760.
        cargo_delay: Option<Amount> [0, 1e15] = None,
        /// Hours in repair.
        repair_h: f64 [0, 10_000] = 0.0,
        /// A wagon's price.
        wagon_price: f64 [0, 1e15] = 0.0,
        /// The value of a wagon's cargo.
        cargo_value: f64 [0, 1e15] = 0.0,
        /// Interest on that value. Assumed.
        cargo_interest_per_year: f64 [0, 1] = 0.15 => ASSUMED,
    }

    /// Energy for retarders and boosters.
    struct Energy {
        /// A kilowatt-hour.
        kwh: Amount [0, 1e15] = Amount::Fixed(0.0),
        /// Compressed air for each MJ that beam retarders take. Assumed.
        retarder_kwh_per_mj: f64 [0, 100] = 0.35 => ASSUMED,
        /// Compressed air for each MJ that boosters give. Assumed: an efficiency of 15%.
        booster_kwh_per_mj: f64 [0, 100] = 1.85 => ASSUMED,
        /// Fuel for each MJ that pulling out over point retarders takes. Assumed: an efficiency of 30%.
        traction_kwh_per_mj: f64 [0, 100] = 0.93 => ASSUMED,
    }

    /// The staff who keep up point retarders.
    struct Staff {
        /// A working hour.
        hour: Amount [0, 1e15] = Amount::Fixed(0.0),
        /// Working hours a month for each track.
        hours_per_month: Amount [0, 10_000] = Amount::Fixed(120.0),
    }

    /// What a thing costs to buy and to keep.
    struct Price {
        /// To buy and fit. Left out: the thing is named as not priced.
        price: Amount [0, 1e15] = Amount::Fixed(0.0),
        /// Yearly upkeep, as a share of the price.
        upkeep_per_year: Amount [0, 10] = Amount::Fixed(0.0),
        /// What a yard that exists gets for one that it gives up, as a share of the price.
        salvage: Amount [0, 1] = Amount::Fixed(0.0),
        /// Its own life. It is bought again when that ends, and its unused part is credited in the last year. Left out: it lasts just the rates' `life_years`.
        life_years: Option<u32> [1, 1000] = None,
    }
}

impl Asset {
    pub const ALL: [Self; 14] = [
        Self::PointRetarder,
        Self::Booster,
        Self::AirSupply,
        Self::BeamRetarder,
        Self::ParkRetarder,
        Self::Automation,
        Self::Locomotive,
        Self::Earthworks,
        Self::SortingTrack,
        Self::ReceivingTrack,
        Self::TrackM,
        Self::PushTrack,
        Self::DescentTrack,
        Self::DepartureTrack,
    ];
}

impl Running {
    pub const ALL: [Self; 11] = [
        Self::DamagedWagon,
        Self::WagonHour,
        Self::LocomotiveHour,
        Self::Energy,
        Self::SkateTrackYear,
        Self::LocomotiveCrewHour,
        Self::CrewHour,
        Self::OutboundTrain,
        Self::CapitalChargePerYear,
        Self::PointRetarderStaff,
        Self::SnowTrackYear,
    ];
}

/// The terms in which a result's sums are given.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Terms {
    rates_year: Option<u32>,
    rates_index: f64,
    pub life_years: u32,
    pub discount_rate: f64,
    /// The currency with its year and its index, such as `UAH (2012 × 4.5)`.
    #[serde(skip)]
    pub money: String,
}

impl Rates {
    pub fn terms(&self) -> Terms {
        let index = (self.index != 1.0).then(|| format!("× {}", self.index));
        let basis: Vec<String> = self.year.map(|year| year.to_string()).into_iter().chain(index).collect();
        let money =
            if basis.is_empty() { self.currency.clone() } else { format!("{} ({})", self.currency, basis.join(" ")) };
        Terms {
            rates_year: self.year,
            rates_index: self.index,
            life_years: self.life_years,
            discount_rate: self.discount_rate,
            money: money.trim().to_owned(),
        }
    }

    /// The energy behind a day's work of retarders, of boosters, and of pulling out over them.
    pub fn energy_kwh(&self, [retarder_mj, booster_mj, traction_mj]: [f64; 3]) -> f64 {
        let energy = self.energy.clone().unwrap_or_default();
        energy.retarder_kwh_per_mj * retarder_mj
            + energy.booster_kwh_per_mj * booster_mj
            + energy.traction_kwh_per_mj * traction_mj
    }
}
