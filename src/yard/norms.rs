//! Time norms. Lengths are in metres, speeds in km/h and times in minutes.

use super::keys::{ApproachNorm, FormingKeys, ParkLayout, ScenarioKeys, Trimming};
use crate::stats::{Amount, Stream};

/// The wagon length that the humping norm takes, m.
const NORM_WAGON_M: f64 = 14.5;
const TRIMMING_PER_WAGON_MIN: f64 = 0.06;
const USUAL_TRAIN_WAGONS: u32 = 55;

fn running_min(length_m: f64, speed_km_h: f64) -> f64 {
    0.06 * length_m / speed_km_h
}

fn given_or(amount: &Option<Amount>, stream: &mut Stream, derived: impl FnOnce() -> f64) -> f64 {
    amount.as_ref().map_or_else(derived, |amount| amount.draw(stream))
}

impl ScenarioKeys {
    fn half_trip_min(&self, wagons: u32, length_m: f64, speed_km_h: f64) -> f64 {
        let speeding_up_s = (self.half_trip.alpha_s + self.half_trip.beta_s * f64::from(wagons)) * speed_km_h / 2.0;
        speeding_up_s / 60.0 + running_min(length_m, speed_km_h)
    }

    pub(super) fn inspection_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        let park = &self.receiving_park;
        given_or(&park.inspection_min, stream, || park.inspection_per_wagon_min * f64::from(wagons))
    }

    pub(super) fn approach_min(&self, stream: &mut Stream) -> f64 {
        let (hump, track_m) = (&self.hump, self.receiving_park.length_m);
        // In line, the locomotive runs round the receiving park. Side by side, the train's end is at the lead.
        let (out_m, back_m, usual_km_h) = match hump.layout {
            ParkLayout::InLine => (hump.push_m + track_m + hump.throat_m, track_m, 22.5),
            ParkLayout::SideBySide => (hump.push_m, hump.lead_m, 17.5),
        };
        let speed_km_h = hump.approach_km_h.unwrap_or(usual_km_h);
        given_or(&hump.approach_min, stream, || match hump.approach_norm {
            ApproachNorm::Formula => running_min(out_m + back_m, speed_km_h) + hump.route_setting_min,
            ApproachNorm::HalfTrips => {
                let trip_min = |length_m| self.half_trip_min(0, length_m, speed_km_h);
                trip_min(out_m) + self.half_trip.reversal_min + trip_min(back_m)
            }
        })
    }

    pub(super) fn pull_out_min(&self, stream: &mut Stream) -> f64 {
        let hump = &self.hump;
        given_or(&hump.pull_out_min, stream, || {
            running_min(hump.lead_m + self.receiving_park.length_m, hump.pull_out_km_h) + hump.route_setting_min
        })
    }

    pub(super) fn push_min(&self, stream: &mut Stream) -> f64 {
        given_or(&self.hump.push_min, stream, || {
            running_min(self.hump.push_m, self.hump.push_km_h) + self.hump.route_setting_min
        })
    }

    /// `train_share` scales a given time down for the short trains that are humped again.
    pub(super) fn humping_min(&self, wagons: u32, cuts: usize, train_share: f64, stream: &mut Stream) -> f64 {
        match (&self.hump.humping_min, self.hump.humping_per_wagon_min) {
            (Some(amount), _) => train_share * amount.draw(stream),
            (None, Some(each_min)) => each_min * f64::from(wagons),
            (None, None) => {
                running_min(NORM_WAGON_M * f64::from(wagons), 3.6 * self.hump.humping_speed_m_s)
                    * (1.0 - 0.5 / cuts as f64)
            }
        }
    }

    /// What a yardmaster expects, who knows no draw.
    pub fn usual_humping_min(&self, wagons: u32) -> f64 {
        let each_min =
            self.hump.humping_per_wagon_min.unwrap_or(running_min(NORM_WAGON_M, 3.6 * self.hump.humping_speed_m_s));
        self.hump.humping_min.as_ref().map_or(each_min * f64::from(wagons), Amount::mean)
    }

    /// The same of the approach, the push and the pull-out.
    pub fn usual_lead_min(&self) -> [f64; 3] {
        let (hump, unused) =
            (&self.hump, &mut crate::stats::Seed::new(0, 0).stream(crate::stats::Purpose::OperationTimes, 0));
        let pull_out = hump.pull_out_min.as_ref().map_or_else(|| self.pull_out_min(unused), Amount::mean);
        [
            hump.approach_min.as_ref().map_or_else(|| self.approach_min(unused), Amount::mean),
            hump.push_min.as_ref().map_or_else(|| self.push_min(unused), Amount::mean),
            if hump.layout == ParkLayout::SideBySide { pull_out } else { 0.0 },
        ]
    }

    /// The same of a tail locomotive's forming and transfer from one track.
    pub(super) fn usual_tail_min(&self, wagons: u32) -> f64 {
        let (forming, trip_min) =
            (&self.forming, |wagons| self.half_trip_min(wagons, self.forming.transfer_m, self.forming.transfer_km_h));
        forming.forming_min.as_ref().map_or(forming.base_min + forming.per_wagon_min * f64::from(wagons), Amount::mean)
            + forming.transfer_min.as_ref().map_or(2.0 * (trip_min(wagons) + trip_min(0)), Amount::mean)
    }

    pub(super) fn norm_trimming_min(&self, wagons: u32, train_share: f64, stream: &mut Stream) -> f64 {
        let given = self.hump.trimming.per_train_min.as_ref();
        given.map_or(TRIMMING_PER_WAGON_MIN * f64::from(wagons), |amount| train_share * amount.draw(stream))
    }

    pub(super) fn forming_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.forming.forming_min, stream, || {
            self.forming.base_min + self.forming.per_wagon_min * f64::from(wagons)
        })
    }

    /// Two half-trips with the train, and two light.
    pub(super) fn transfer_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        let trip_min = |wagons| self.half_trip_min(wagons, self.forming.transfer_m, self.forming.transfer_km_h);
        given_or(&self.forming.transfer_min, stream, || 2.0 * (trip_min(wagons) + trip_min(0)))
    }
}

impl Trimming {
    /// The time to close `closed_m` of windows on one track.
    pub(super) fn track_min(&self, closed_m: f64) -> f64 {
        self.entry_min + running_min(closed_m, self.push_km_h) + running_min(closed_m, self.return_km_h)
    }
}

/// Wagons with their length and mass: what has gathered, or the most that a train takes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    pub wagons: u32,
    pub length_m: f64,
    pub mass_t: f64,
}

impl Load {
    /// Adds wagons of one size; a negative count takes them off.
    pub fn add(&mut self, count: i32, length_m: f64, mass_t: f64) {
        self.wagons = self.wagons.saturating_add_signed(count);
        self.length_m += f64::from(count) * length_m;
        self.mass_t += f64::from(count) * mass_t;
    }

    pub fn reaches(&self, limit: &Self) -> bool {
        (self.wagons >= limit.wagons) | (self.length_m >= limit.length_m - 1e-6) | (self.mass_t >= limit.mass_t - 1e-6)
    }

    /// Whether all of `count` more wagons fit within `limit`.
    #[inline]
    pub fn has_room(&self, limit: &Self, count: u32, length_m: f64, mass_t: f64) -> bool {
        let wagons = f64::from(count);
        (self.wagons + count <= limit.wagons)
            & (self.length_m + wagons * length_m <= limit.length_m)
            & (self.mass_t + wagons * mass_t <= limit.mass_t)
    }

    /// How many more wagons of one size fit within `limit`. A train always takes its first.
    pub fn room_for(&self, limit: &Self, length_m: f64, mass_t: f64) -> u32 {
        let by_size = ((limit.length_m - self.length_m) / length_m).min((limit.mass_t - self.mass_t) / mass_t);
        ((by_size + 1e-6) as u32).min(limit.wagons.saturating_sub(self.wagons)).max(u32::from(self.wagons == 0))
    }
}

impl std::iter::Sum for Load {
    fn sum<I: Iterator<Item = Self>>(loads: I) -> Self {
        loads.fold(Self::default(), |sum, own| Self {
            wagons: sum.wagons + own.wagons,
            length_m: sum.length_m + own.length_m,
            mass_t: sum.mass_t + own.mass_t,
        })
    }
}

impl FormingKeys {
    /// The wagon count that makes a train, where one does.
    pub fn wagon_limit(&self) -> Option<Amount> {
        let by_size = self.train_length_m.is_some() || self.train_mass_t.is_some();
        self.wagons_per_train.clone().or((!by_size).then_some(Amount::Fixed(f64::from(USUAL_TRAIN_WAGONS))))
    }

    /// The limits of the next outbound train.
    pub(super) fn draw_limit(&self, stream: &mut Stream) -> Load {
        Load {
            wagons: self.wagon_limit().map_or(u32::MAX, |amount| amount.draw_count(stream)),
            length_m: self.train_length_m.unwrap_or(f64::INFINITY),
            mass_t: self.train_mass_t.unwrap_or(f64::INFINITY),
        }
    }
}
