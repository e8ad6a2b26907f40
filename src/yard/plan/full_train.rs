//! The wagons of a full outbound train, by its limits and the mean wagon.

use super::Yard;
use crate::stats::Amount;
use crate::working::{Source, Sum, Working};
use crate::yard::domain::Service;

/// What may fill a train. A length or a mass that is not limited is infinite.
#[derive(Clone, Copy, PartialEq)]
struct Limits {
    wagons: Option<f64>,
    length_m: f64,
    mass_t: f64,
}

impl Limits {
    fn of(service: &Service) -> Self {
        let wagons = service.most_wagons.as_ref().map(Amount::mean);
        Self { wagons, length_m: service.most_length_m, mass_t: service.most_mass_t }
    }
}

impl Yard {
    fn wagons_within(&self, limits: Limits, working: &mut Working) -> f64 {
        let (l_mean, q_mean) = (self.mix.mean_wagon_length_m(), self.mix.mean_wagon_mass_t());
        let mut counts = Vec::from_iter(limits.wagons.map(|wagons| ("m_count", wagons)));
        if limits.length_m.is_finite() {
            counts.push(("m_length", step!(working, m_length = L_most / l_mean; L_most = limits.length_m, l_mean)));
        }
        if limits.mass_t.is_finite() {
            counts.push(("m_mass", step!(working, m_mass = Q_most / q_mean; Q_most = limits.mass_t, q_mean)));
        }
        match counts[..] {
            [("m_count", wagons)] => working.take("m_out", wagons, Source::Given),
            _ => working.least("m_out", &counts),
        }
    }

    /// Each kind of train, with its share of the wagons.
    fn kinds_of_train(&self) -> Vec<(Limits, f64)> {
        let (layout, mut kinds) = (&self.layout, Vec::<(Limits, f64)>::new());
        for service in layout.services.iter().filter(|service| service.trips.is_none()) {
            let share = layout.flow_of(service);
            match kinds.iter_mut().find(|(limits, _)| *limits == Limits::of(service)) {
                Some((_, total)) => *total += share,
                None => kinds.push((Limits::of(service), share)),
            }
        }
        if kinds.iter().any(|(_, share)| *share > 0.0) {
            kinds.retain(|(_, share)| *share > 0.0);
        }
        kinds
    }

    /// The wagons of a full outbound train, on average over the trains.
    pub fn outbound_wagons(&self) -> f64 {
        self.outbound_wagons_in(&mut Working::unkept())
    }

    pub(super) fn outbound_wagons_in(&self, working: &mut Working) -> f64 {
        let kinds = self.kinds_of_train();
        if let [(limits, _)] = kinds[..] {
            return self.wagons_within(limits, working);
        }
        let (all_shares, mut trains) = (kinds.iter().map(|(_, share)| share).sum::<f64>(), Sum::default());
        for (number, (limits, share)) in (1_usize..).zip(kinds) {
            let of_kind = working.part(
                number,
                || text!("part-kind-of-train", number = number),
                |working| {
                    let m_out = self.wagons_within(limits, working);
                    step!(working, n_of_kind = 1000.0 * p_kind / m_out; p_kind = share / all_shares, m_out)
                },
            );
            trains.add_last(working, 1.0, of_kind);
        }
        let n_1000 = trains.step(working, "n_1000");
        step!(working, m_out = 1000.0 / n_1000; n_1000)
    }
}
