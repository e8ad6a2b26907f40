//! The mean time of each operation, as steps of the working.

use super::Yard;
use crate::language::Text;
use crate::stats::Amount;
use crate::working::{Source, Working};
use crate::yard::keys::{NoHumpMethod, ParkLayout, Rolling};

/// What no norm gives, for a mean train. The times are those of the runs in which a train always waits.
#[derive(Clone, Copy, Debug)]
pub struct Measured {
    pub cuts: f64,
    pub humping_min: f64,
    pub no_hump_min: f64,
    pub clearing_min: f64,
    pub trimming_min: f64,
}

/// The hump's operations on a mean train.
#[derive(Clone, Copy, Debug)]
pub struct MeanTimes {
    pub approach_min: f64,
    pub pull_out_min: f64,
    pub push_min: f64,
    pub humping_min: f64,
    pub no_hump_min: f64,
    pub clearing_min: f64,
    /// Each train's part, though several may be trimmed for at once.
    pub trimming_min: f64,
    pub gap_min: f64,
}

fn given_or(
    name: &'static str,
    given: &Option<Amount>,
    working: &mut Working,
    norm: impl FnOnce(&mut Working) -> f64,
) -> f64 {
    match given {
        Some(amount) => working.take(name, amount.mean(), Source::Given),
        None => norm(working),
    }
}

impl Yard {
    fn mean_no_hump_min(&self, measured: &Measured, working: &mut Working) -> f64 {
        let (no_hump, mut trains) =
            (&self.keys.hump.no_hump, self.timetable.iter().flat_map(|timetable| &timetable.trains));
        let minutes = if trains.any(|train| train.no_hump.is_some()) {
            working.take("t_no_hump", measured.no_hump_min, Source::Simulation)
        } else {
            let each =
                if no_hump.method == NoHumpMethod::HumpLocomotive { &no_hump.extra_min } else { &no_hump.hump_min };
            step!(working, t_no_hump = p_no_hump * t_no_hump_one;
                p_no_hump = self.keys.traffic.no_hump_train_share, t_no_hump_one = each.mean())
        };
        working.leave_out_if(minutes == 0.0);
        minutes
    }

    pub(in crate::yard) fn mean_inspection_min(&self, working: &mut Working) -> f64 {
        let norm = |working: &mut Working| self.keys.inspection_norm_min(self.wagons_per_train(), working);
        given_or("t_inspection", &self.keys.receiving_park.inspection_min, working, norm)
    }

    pub(in crate::yard) fn mean_times(&self, measured: &Measured, working: &mut Working) -> MeanTimes {
        let (keys, hump) = (&self.keys, &self.keys.hump);
        let m = working.take("m", self.wagons_per_train(), Source::Given);
        self.mean_inspection_min(working);
        let approach_min =
            given_or("t_approach", &hump.approach_min, working, |working| keys.approach_norm_min(working));
        let pull_out_min = match hump.layout {
            ParkLayout::InLine => 0.0,
            ParkLayout::SideBySide => {
                given_or("t_pull_out", &hump.pull_out_min, working, |working| keys.pull_out_norm_min(working))
            }
        };
        let push_min = given_or("t_push", &hump.push_min, working, |working| keys.push_norm_min(working));
        let humping_min = match keys.rolling {
            Rolling::WholeRoute => working.take("t_humping", measured.humping_min, Source::Simulation),
            _ => given_or("t_humping", &hump.humping_min, working, |working| {
                keys.humping_norm_min(m, measured.cuts, working)
            }),
        };
        let no_hump_min = self.mean_no_hump_min(measured, working);
        let clearing_min = working.take("t_clearing", measured.clearing_min, Source::Simulation);
        working.leave_out_if(clearing_min == 0.0);
        let trimming_min = if keys.has_physics() || hump.trimming.pull_down {
            let minutes = working.take("t_trimming", measured.trimming_min, Source::Simulation);
            let pulled_down = hump.trimming.pull_down.then(|| text!("remark-pulled-down"));
            working.remark(|| {
                Text::List([text!("remark-saturated-trimming")].into_iter().chain(pulled_down).collect(), " ")
            });
            minutes
        } else {
            given_or("t_trimming", &hump.trimming.per_train_min, working, |working| keys.trimming_norm_min(m, working))
        };
        let gap_min = working.take("t_gap", hump.gap_min.mean(), Source::Given);
        MeanTimes {
            approach_min,
            pull_out_min,
            push_min,
            humping_min,
            no_hump_min,
            clearing_min,
            trimming_min,
            gap_min,
        }
    }

    /// A tail locomotive's forming and transfer of a full train from one track.
    pub(in crate::yard) fn mean_tail_times(&self, working: &mut Working) -> [f64; 2] {
        let (keys, forming) = (&self.keys, &self.keys.forming);
        let m_out = self.outbound_wagons_in(working);
        [
            given_or("t_forming", &forming.forming_min, working, |working| keys.forming_norm_min(m_out, working)),
            given_or("t_transfer", &forming.transfer_min, working, |working| keys.transfer_norm_min(m_out, working)),
        ]
    }
}
