//! Weather: fixed, or drawn from a climate.

use std::sync::Arc;

use rand::RngExt;

use super::resistance::wind_point;
use super::wind_table::WindTable;
use crate::stats::{Shares, Stream, normal};

settings! {
    /// One state of the weather.
    #[derive(Copy)]
    struct Weather {
        /// Air temperature.
        temperature_c: f64 [-60, 60] = 10.0,
        /// Wind speed.
        wind_m_s: f64 [0, 40] = 0.0,
        /// Angle of the wind to the track: 0 is a headwind, 180 a tailwind.
        wind_angle_deg: f64 [-360, 360] = 0.0,
    }

    /// Fixed weather, or a climate to draw it from.
    struct WeatherKeys {
        /// Air temperature.
        temperature_c: f64 [-60, 60] = 10.0 => CIRCUMSTANCE,
        /// Wind speed.
        wind_m_s: f64 [0, 40] = 0.0 => CIRCUMSTANCE,
        /// Normal scatter of the wind speed; a negative draw blows the other way.
        wind_sd_m_s: f64 [0, 10] = 0.0 => CIRCUMSTANCE,
        /// Angle of the wind to the track: 0 is a headwind, 180 a tailwind.
        wind_angle_deg: f64 [-360, 360] = 0.0 => CIRCUMSTANCE,
        /// A catalogue name or a file. Each train then draws its weather, in place of the keys above. Assumed, if it is the catalogue's.
        climate: Option<String> = None => CIRCUMSTANCE | ASSUMED,
        /// The climate's months to use, 1 to 12. Left out: the whole year.
        months: Vec<usize> [1, 12] = Vec::new() => CIRCUMSTANCE,
        /// The compass bearing towards which cuts roll, for the climate's wind rose.
        bearing_deg: f64 [0, 360] = 0.0 => CIRCUMSTANCE,
    }
}

record! {
    /// Monthly temperatures and a wind rose.
    struct Climate {
        /// What it is, and where its figures come from.
        name: String,
        /// Mean temperature of each month, from January.
        monthly_temperature_c: [f64; 12] [-60, 60],
        /// Normal scatter of the temperature within a month.
        temperature_sd_c: f64 [0, 20],
        /// Winds by direction; the shares sum to one. Calm is a wind of speed 0.
        wind_rose: Vec<RoseWind>,
    }

    /// One petal of a wind rose.
    struct RoseWind {
        /// The compass bearing from which it blows.
        from_deg: f64 [0, 360],
        /// Its share of the time.
        share: f64 [0, 1],
        /// Its mean speed; speeds follow Rayleigh's distribution.
        mean_m_s: f64 [0, 20],
    }
}

/// Weather in the form that the resistance formula uses.
#[derive(Clone, Debug)]
pub struct Air {
    pub headwind_m_s: f64,
    pub crosswind_m_s: f64,
    /// 17.8/(273 + t).
    pub density_factor: f64,
    /// Only for a wind in which many cuts roll. It is made from the figures above, and must go if they change.
    pub(super) table: Option<Arc<WindTable>>,
}

impl Air {
    /// For calculations that leave air resistance out.
    pub const NONE: Self = Self { headwind_m_s: 0.0, crosswind_m_s: 0.0, density_factor: 0.0, table: None };

    /// The same air with a stronger headwind.
    pub fn with_more_headwind(&self, more_m_s: f64) -> Self {
        Self { headwind_m_s: self.headwind_m_s + more_m_s, table: None, ..*self }
    }
}

impl Weather {
    pub fn air(&self) -> Air {
        let (sin, cos) = libm::sincos(self.wind_angle_deg.to_radians());
        let crosswind_m_s = (self.wind_m_s * sin).abs();
        Air {
            headwind_m_s: self.wind_m_s * cos,
            crosswind_m_s: if crosswind_m_s < 1e-9 { 0.0 } else { crosswind_m_s },
            density_factor: 17.8 / (273.0 + self.temperature_c),
            table: None,
        }
    }

    /// The same for all the cuts of a train, with its wind worked out beforehand.
    pub fn tabulated_air(&self) -> Air {
        let air = self.air();
        let table = (self.wind_m_s != 0.0).then(|| Arc::new(WindTable::new(|speed_m_s| wind_point(speed_m_s, &air))));
        Air { table, ..air }
    }
}

/// The source of each train's weather.
#[derive(Clone, Debug)]
pub struct Sky {
    keys: WeatherKeys,
    climate: Option<(Climate, Shares)>,
}

impl Sky {
    pub fn new(keys: &WeatherKeys, climate: Option<Climate>) -> Self {
        let mut keys = keys.clone();
        if keys.months.is_empty() {
            keys.months = (1..=12).collect();
        }
        let with_rose = |climate: Climate| {
            let rose = Shares::new(climate.wind_rose.iter().map(|wind| wind.share));
            (climate, rose)
        };
        Self { keys, climate: climate.map(with_rose) }
    }

    /// `season` runs from 0 to 1 through the months in use, and then repeats.
    pub fn draw(&self, season: f64, stream: &mut Stream) -> Weather {
        let keys = &self.keys;
        let Some((climate, rose)) = &self.climate else {
            let wind_m_s = keys.wind_m_s + keys.wind_sd_m_s * normal(stream);
            return Weather { temperature_c: keys.temperature_c, wind_m_s, wind_angle_deg: keys.wind_angle_deg };
        };
        let month = keys.months[(season.rem_euclid(1.0) * keys.months.len() as f64) as usize % keys.months.len()];
        let temperature_c = climate.monthly_temperature_c[month - 1] + climate.temperature_sd_c * normal(stream);
        let wind = &climate.wind_rose[rose.draw(stream)];
        let rayleigh = (-4.0 / std::f64::consts::PI * libm::log(1.0 - stream.random::<f64>())).sqrt();
        Weather {
            temperature_c: temperature_c.clamp(-60.0, 60.0),
            wind_m_s: wind.mean_m_s * rayleigh,
            wind_angle_deg: wind.from_deg - keys.bearing_deg,
        }
    }
}
