//! Time norms. Lengths are in metres, speeds in km/h and times in minutes.

use crate::language::Text;
use crate::stats::{Amount, Stream};
use crate::working::{Sum, Working};
use crate::yard::domain::Load;
use crate::yard::keys::{ApproachNorm, FormingKeys, ParkLayout, ScenarioKeys, Trimming};

/// The wagon length that the humping norm takes, m.
const NORM_WAGON_M: f64 = 14.5;
const USUAL_TRAIN_WAGONS: u32 = 55;

fn running_min(length_m: f64, speed_km_h: f64) -> f64 {
    0.06 * length_m / speed_km_h
}

/// A draw of the time that is given, or else its norm.
#[inline]
fn given_or(amount: &Option<Amount>, stream: &mut Stream, norm: impl FnOnce(&mut Working) -> f64) -> f64 {
    amount.as_ref().map_or_else(|| norm(&mut Working::unkept()), |amount| amount.draw(stream))
}

/// The mean of the time that is given, or else its norm.
#[inline]
fn usual(amount: &Option<Amount>, norm: impl FnOnce(&mut Working) -> f64) -> f64 {
    amount.as_ref().map_or_else(|| norm(&mut Working::unkept()), Amount::mean)
}

/// The norms, for `m` wagons in `g` cuts.
impl ScenarioKeys {
    fn half_trip_min(&self, m_moved: f64, l_trip: f64, v_trip: f64, working: &mut Working) -> f64 {
        step!(working, t_trip = (a_trip + b_trip * m_moved) * v_trip / 120.0 + 0.06 * l_trip / v_trip;
            a_trip = self.half_trip.alpha_s, b_trip = self.half_trip.beta_s, m_moved, v_trip, l_trip)
    }

    pub(super) fn inspection_norm_min(&self, m: f64, working: &mut Working) -> f64 {
        step!(working, t_inspection = t_inspect_one * m; t_inspect_one = self.receiving_park.inspection_per_wagon_min, m)
    }

    pub fn approach_km_h(&self) -> f64 {
        self.hump.approach_km_h.unwrap_or(if self.hump.layout == ParkLayout::InLine { 22.5 } else { 17.5 })
    }

    pub(super) fn approach_norm_min(&self, working: &mut Working) -> f64 {
        let (hump, l_park, v_approach) = (&self.hump, self.receiving_park.length_m, self.approach_km_h());
        // In line, the locomotive runs round the receiving park. Side by side, the train's end is at the lead.
        let (l_out, l_back) = match hump.layout {
            ParkLayout::InLine => {
                let (l_push, l_throat) = (hump.push_m, hump.throat_m);
                (step!(working, l_out = l_push + l_park + l_throat; l_push, l_park, l_throat), l_park)
            }
            ParkLayout::SideBySide => (hump.push_m, hump.lead_m),
        };
        if hump.approach_norm == ApproachNorm::Formula {
            return step!(working, t_approach = 0.06 * (l_out + l_back) / v_approach + t_route;
                l_out, l_back, v_approach, t_route = hump.route_setting_min);
        }
        let mut approach = Sum::default();
        for (way, length_m) in [("out", l_out), ("back", l_back)] {
            let trip = |working: &mut Working| self.half_trip_min(0.0, length_m, v_approach, working);
            let trip_min = working.part(way, || Text::term("part-trip", way), trip);
            approach.add_last(working, 1.0, trip_min);
        }
        approach.add(working, 1.0, "t_reversal", self.half_trip.reversal_min);
        approach.step(working, "t_approach")
    }

    pub(super) fn pull_out_norm_min(&self, working: &mut Working) -> f64 {
        let hump = &self.hump;
        step!(working, t_pull_out = 0.06 * (l_lead + l_park) / v_pull_out + t_route; l_lead = hump.lead_m,
            l_park = self.receiving_park.length_m, v_pull_out = hump.pull_out_km_h, t_route = hump.route_setting_min)
    }

    pub(super) fn push_norm_min(&self, working: &mut Working) -> f64 {
        step!(working, t_push = 0.06 * l_push / v_push + t_route;
            l_push = self.hump.push_m, v_push = self.hump.push_km_h, t_route = self.hump.route_setting_min)
    }

    pub(super) fn humping_norm_min(&self, m: f64, g: f64, working: &mut Working) -> f64 {
        match self.hump.humping_per_wagon_min {
            Some(t_hump_one) => step!(working, t_humping = t_hump_one * m; t_hump_one, m),
            None => step!(working, t_humping = l_wagon * m / (60.0 * v_0) * (1.0 - 1.0 / (2.0 * g));
                l_wagon = NORM_WAGON_M, m, v_0 = self.hump.humping_speed_m_s, g),
        }
    }

    pub(super) fn trimming_norm_min(&self, m: f64, working: &mut Working) -> f64 {
        step!(working, t_trimming = 0.06 * m; m)
    }

    pub(super) fn forming_norm_min(&self, m_out: f64, working: &mut Working) -> f64 {
        step!(working, t_forming = B_forming + E_forming * m_out;
            B_forming = self.forming.base_min, E_forming = self.forming.per_wagon_min, m_out)
    }

    fn transfer_trip_min(&self, wagons: f64, working: &mut Working) -> f64 {
        self.half_trip_min(wagons, self.forming.transfer_m, self.forming.transfer_km_h, working)
    }

    /// Two half-trips with the train, and two light.
    pub(super) fn transfer_norm_min(&self, m_out: f64, working: &mut Working) -> f64 {
        let mut transfer = Sum::default();
        for (way, wagons) in [("train", m_out), ("light", 0.0)] {
            let trip = |working: &mut Working| self.transfer_trip_min(wagons, working);
            let trip_min = working.part(way, || Text::term("part-trip", way), trip);
            transfer.add_last(working, 2.0, trip_min);
        }
        transfer.step(working, "t_transfer")
    }
}

/// The times of one train.
impl ScenarioKeys {
    pub fn inspection_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.receiving_park.inspection_min, stream, |working| {
            self.inspection_norm_min(wagons.into(), working)
        })
    }

    pub fn approach_min(&self, stream: &mut Stream) -> f64 {
        given_or(&self.hump.approach_min, stream, |working| self.approach_norm_min(working))
    }

    pub fn pull_out_min(&self, stream: &mut Stream) -> f64 {
        given_or(&self.hump.pull_out_min, stream, |working| self.pull_out_norm_min(working))
    }

    pub fn push_min(&self, stream: &mut Stream) -> f64 {
        given_or(&self.hump.push_min, stream, |working| self.push_norm_min(working))
    }

    /// `train_share` scales a given time down for the short trains that are humped again.
    pub fn humping_min(&self, wagons: u32, cuts: usize, train_share: f64, stream: &mut Stream) -> f64 {
        match &self.hump.humping_min {
            Some(amount) => train_share * amount.draw(stream),
            None => self.humping_norm_min(wagons.into(), cuts as f64, &mut Working::unkept()),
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
        let hump = &self.hump;
        let pull_out_min = usual(&hump.pull_out_min, |working| self.pull_out_norm_min(working));
        [
            usual(&hump.approach_min, |working| self.approach_norm_min(working)),
            usual(&hump.push_min, |working| self.push_norm_min(working)),
            if hump.layout == ParkLayout::SideBySide { pull_out_min } else { 0.0 },
        ]
    }

    /// The same of forming from one track.
    pub fn usual_forming_min(&self, wagons: u32) -> f64 {
        usual(&self.forming.forming_min, |working| self.forming_norm_min(wagons.into(), working))
    }

    /// The same of the transfer, with the way back.
    pub fn usual_transfer_min(&self, wagons: u32) -> f64 {
        usual(&self.forming.transfer_min, |working| self.transfer_norm_min(wagons.into(), working))
    }

    /// The same of a tail locomotive's whole work on a train from one track.
    pub fn usual_tail_min(&self, wagons: u32) -> f64 {
        self.usual_forming_min(wagons) + self.usual_transfer_min(wagons)
    }

    pub fn norm_trimming_min(&self, wagons: u32, train_share: f64, stream: &mut Stream) -> f64 {
        match &self.hump.trimming.per_train_min {
            Some(amount) => train_share * amount.draw(stream),
            None => self.trimming_norm_min(wagons.into(), &mut Working::unkept()),
        }
    }

    pub fn forming_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.forming.forming_min, stream, |working| self.forming_norm_min(wagons.into(), working))
    }

    /// The locomotive's whole time, with its way back.
    pub fn transfer_min(&self, wagons: u32, stream: &mut Stream) -> f64 {
        given_or(&self.forming.transfer_min, stream, |working| self.transfer_norm_min(wagons.into(), working))
    }

    /// The share of that time after which the train has been transferred.
    pub fn transfer_train_share(&self, wagons: u32) -> f64 {
        match (&self.departure_park, &self.forming.transfer_min) {
            (None, _) => 1.0,
            (Some(_), Some(_)) => self.forming.transfer_train_share,
            (Some(_), None) => {
                let with_train_min = 2.0 * self.transfer_trip_min(wagons.into(), &mut Working::unkept());
                with_train_min / self.usual_transfer_min(wagons).max(1e-9)
            }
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
