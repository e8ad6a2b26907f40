//! The handbook capacity, N = α·(1440 − T_fixed)·m / (t·μ·(1 + ρ)) + N_fixed, with its tables.

use crate::working::{Source, Working};
use crate::yard::keys::{RetarderFamily, Rolling, Stopped};
use crate::yard::plan::Yard;

/// Maintenance of a bundle's retarders in minutes a day, by family: with one descent track, and with more.
const MAINTENANCE_MIN: [[f64; 2]; 4] = [[10.0, 6.0], [8.0, 5.0], [6.0, 4.0], [0.0, 0.0]];
/// ρ of a mechanised hump: the longest interval of the row, and for each family at 50 and at 63 wagons a train.
const FAILURES: [(f64, [[f64; 2]; 3]); 5] = [
    (11.0, [[0.11, 0.11], [0.09, 0.09], [0.08, 0.08]]),
    (14.0, [[0.08, 0.11], [0.07, 0.09], [0.06, 0.08]]),
    (19.0, [[0.08, 0.08], [0.07, 0.07], [0.06, 0.06]]),
    (24.0, [[0.06, 0.08], [0.05, 0.07], [0.04, 0.06]]),
    (f64::INFINITY, [[0.06, 0.06], [0.05, 0.05], [0.04, 0.04]]),
];
/// What automation adds to ρ. The table gives it for intervals up to 19 min.
const AUTOMATION_FAILURES: f64 = 0.01;
const FAILURES_WITHOUT_RETARDERS: f64 = 0.03;
/// μ for 500, 1000 and 1500 wagons of room, at 1.00, 1.05 ... 1.25 times a train for each destination.
const RESORTING: [[f64; 6]; 3] =
    [[1.18, 1.14, 1.09, 1.06, 1.04, 1.01], [1.16, 1.12, 1.08, 1.06, 1.04, 1.01], [1.14, 1.09, 1.06, 1.04, 1.03, 1.01]];

/// The formula's terms, as a checker would want them.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Coefficients {
    pub route_conflict_factor: f64,
    pub fixed_min: f64,
    pub resorting_factor: f64,
    pub failure_factor: f64,
    pub local_wagons: f64,
}

/// Between a row's values, which stand at 0, 1, 2 ...; its ends hold beyond them.
fn interpolate(row: &[f64], at: f64) -> f64 {
    let at = at.max(0.0).min((row.len() - 1) as f64);
    row[at as usize] + at.fract() * (row[at.ceil() as usize] - row[at as usize])
}

impl RetarderFamily {
    /// From a name in the catalogue. Types that the handbook lacks count as its most modern.
    pub fn of(retarder: Option<&str>) -> Self {
        match retarder.map(str::to_uppercase).as_deref() {
            Some("KV-3") => Self::Kv3,
            Some("KNP-5") => Self::Knp5,
            _ => Self::Vzpg,
        }
    }
}

impl Yard {
    pub fn retarder_family(&self) -> RetarderFamily {
        let Some(descent) = self.descents.first() else { return RetarderFamily::Vzpg };
        let Some(first) = descent.hardest.descent_beams().first() else { return RetarderFamily::None };
        RetarderFamily::of(first.retarder.as_deref())
    }

    fn resorting_factor(&self, working: &mut Working) -> f64 {
        let tracks = self.keys.sorting_park.tracks - self.spare_tracks().count();
        let m_track = self.track_wagons_in(working);
        let m_room = step!(working, m_room = n_tracks * m_track; n_tracks = tracks as f64, m_track);
        let k_room = step!(working, k_room = m_room / (n_flows * m_out);
            m_room, n_flows = self.layout.flows_gathered() as f64, m_out = self.outbound_wagons());
        let by_room = RESORTING.map(|row| interpolate(&row, (k_room - 1.0) / 0.05));
        working.take("mu", interpolate(&by_room, m_room / 500.0 - 1.0), Source::Table)
    }

    fn failure_factor(&self, family: RetarderFamily, interval_min: f64) -> f64 {
        let (longest_min, by_family) = FAILURES.iter().find(|row| interval_min <= row.0).unwrap_or(&FAILURES[4]);
        let Some(range) = by_family.get(family as usize) else { return FAILURES_WITHOUT_RETARDERS };
        let automated = self.keys.handbook.automated.unwrap_or(self.keys.rolling == Rolling::WholeRoute);
        interpolate(range, (self.wagons_per_train() - 50.0) / 13.0)
            + if automated && *longest_min <= 19.0 { AUTOMATION_FAILURES } else { 0.0 }
    }

    pub fn bundles(&self) -> f64 {
        self.keys.handbook.bundles.map_or((self.keys.sorting_park.tracks as f64 / 6.0).round().max(1.0), f64::from)
    }

    fn fixed_min(&self, family: RetarderFamily, working: &mut Working) -> f64 {
        let keys = &self.keys;
        let n_bundles = self.bundles();
        step!(working, T_fixed = T_breaks + n_bundles * t_bundle;
            T_breaks = keys.interruptions.breaks.iter().filter(|pause| pause.is_for(Stopped::Hump)).map(|pause| pause.duration_min).sum::<f64>() + 0.0, n_bundles,
            t_bundle = MAINTENANCE_MIN[family as usize][usize::from(keys.hump.descent_tracks > 1)])
    }

    pub fn handbook(&self, interval_min: f64, working: &mut Working) -> Coefficients {
        let given = &self.keys.handbook;
        let family = given.retarders.unwrap_or_else(|| self.retarder_family());
        let fixed_min = given.fixed_min.unwrap_or_else(|| self.fixed_min(family, working));
        let resorting_factor = given.resorting_factor.unwrap_or_else(|| self.resorting_factor(working));
        let failure_factor = given.failure_factor.unwrap_or_else(|| {
            let factor = working.take("rho", self.failure_factor(family, interval_min), Source::Table);
            working.remark(|| match family {
                RetarderFamily::Vzpg => text!("remark-most-modern-family"),
                RetarderFamily::None => text!("remark-no-family"),
                _ => text!("remark-retarder-family", family = crate::language::Text::choice("choice", family)),
            });
            factor
        });
        Coefficients {
            route_conflict_factor: given.route_conflict_factor,
            fixed_min,
            resorting_factor,
            failure_factor,
            local_wagons: given.local_wagons,
        }
    }

    /// In wagons that arrive, as every capacity is.
    pub fn handbook_capacity(&self, t_interval: f64, working: &mut Working) -> f64 {
        let terms = self.handbook(t_interval, working);
        let humped = step!(working,
            N_handbook = k_conflicts * max(1440.0 - T_fixed, 0.0) * m / (t_interval * mu * (1.0 + rho)) + N_fixed;
            k_conflicts = terms.route_conflict_factor, T_fixed = terms.fixed_min, m = self.wagons_per_train(), t_interval,
            mu = terms.resorting_factor, rho = terms.failure_factor, N_fixed = terms.local_wagons);
        match self.humped_back_share() {
            0.0 => humped,
            p_back => step!(working, N_arriving = N_handbook / (1.0 + p_back); N_handbook = humped, p_back),
        }
    }
}
