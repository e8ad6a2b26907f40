//! Time norms. Lengths are in metres, speeds in km/h and times in minutes.

use crate::stats::{Amount, Stream};
use crate::yard::domain::Load;
use crate::yard::keys::{ApproachNorm, FormingKeys, ParkLayout, ScenarioKeys, Trimming};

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

    pub fn inspection_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        let park = &self.receiving_park;
        given_or(&park.inspection_min, stream, || park.inspection_per_wagon_min * f64::from(wagons))
    }

    pub fn approach_min(&self, stream: &mut Stream) -> f64 {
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

    pub fn pull_out_min(&self, stream: &mut Stream) -> f64 {
        let hump = &self.hump;
        given_or(&hump.pull_out_min, stream, || {
            running_min(hump.lead_m + self.receiving_park.length_m, hump.pull_out_km_h) + hump.route_setting_min
        })
    }

    pub fn push_min(&self, stream: &mut Stream) -> f64 {
        given_or(&self.hump.push_min, stream, || {
            running_min(self.hump.push_m, self.hump.push_km_h) + self.hump.route_setting_min
        })
    }

    /// `train_share` scales a given time down for the short trains that are humped again.
    pub fn humping_min(&self, wagons: u32, cuts: usize, train_share: f64, stream: &mut Stream) -> f64 {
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

    /// The same of forming from one track.
    pub fn usual_forming_min(&self, wagons: u32) -> f64 {
        let forming = &self.forming;
        forming.forming_min.as_ref().map_or(forming.base_min + forming.per_wagon_min * f64::from(wagons), Amount::mean)
    }

    /// The same of the transfer, with the way back.
    pub fn usual_transfer_min(&self, wagons: u32) -> f64 {
        self.forming.transfer_min.as_ref().map_or_else(|| self.norm_transfer_min(wagons), Amount::mean)
    }

    /// The same of a tail locomotive's whole work on a train from one track.
    pub fn usual_tail_min(&self, wagons: u32) -> f64 {
        self.usual_forming_min(wagons) + self.usual_transfer_min(wagons)
    }

    pub fn norm_trimming_min(&self, wagons: u32, train_share: f64, stream: &mut Stream) -> f64 {
        let given = self.hump.trimming.per_train_min.as_ref();
        given.map_or(TRIMMING_PER_WAGON_MIN * f64::from(wagons), |amount| train_share * amount.draw(stream))
    }

    pub fn forming_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.forming.forming_min, stream, || {
            self.forming.base_min + self.forming.per_wagon_min * f64::from(wagons)
        })
    }

    fn transfer_trip_min(&self, wagons: u32) -> f64 {
        self.half_trip_min(wagons, self.forming.transfer_m, self.forming.transfer_km_h)
    }

    /// Two half-trips with the train, and two light.
    fn norm_transfer_min(&self, wagons: u32) -> f64 {
        2.0 * (self.transfer_trip_min(wagons) + self.transfer_trip_min(0))
    }

    /// The locomotive's whole time, with its way back.
    pub fn transfer_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.forming.transfer_min, stream, || self.norm_transfer_min(wagons))
    }

    /// The share of that time after which the train has been transferred.
    pub fn transfer_train_share(&self, wagons: u32) -> f64 {
        match (&self.departure_park, &self.forming.transfer_min) {
            (None, _) => 1.0,
            (Some(_), Some(_)) => self.forming.transfer_train_share,
            (Some(_), None) => 2.0 * self.transfer_trip_min(wagons) / self.norm_transfer_min(wagons).max(1e-9),
        }
    }
}

impl Trimming {
    /// The time to close `closed_m` of windows on one track.
    pub fn track_min(&self, closed_m: f64) -> f64 {
        self.entry_min + running_min(closed_m, self.push_km_h) + running_min(closed_m, self.return_km_h)
    }
}

impl FormingKeys {
    /// The wagon count that makes a train, where one does.
    pub fn wagon_limit(&self) -> Option<Amount> {
        let by_size = self.train_length_m.is_some() || self.train_mass_t.is_some();
        self.wagons_per_train.clone().or((!by_size).then_some(Amount::Fixed(f64::from(USUAL_TRAIN_WAGONS))))
    }

    /// The limits of the next outbound train.
    pub fn draw_limit(&self, stream: &mut Stream) -> Load {
        Load {
            wagons: self.wagon_limit().map_or(u32::MAX, |amount| amount.draw_count(stream)),
            length_m: self.train_length_m.unwrap_or(f64::INFINITY),
            mass_t: self.train_mass_t.unwrap_or(f64::INFINITY),
        }
    }
}
