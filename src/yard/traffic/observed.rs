//! A traffic mix and an arrival pattern, derived from a station's own timetable.

use serde::Serialize;

use crate::rolling::{MassClass, Mix, MixKeys, TypeShare};
use crate::stats::{Amount, mean};
use crate::yard::domain::Timetable;
use crate::yard::domain::clock::minutes;
use crate::yard::keys::{ArrivalPattern, DestinationKeys, Destinations, TrafficKeys};

/// The result of `mix`. Its figures are in the files `mix.yaml` and `traffic.yaml`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct MixResult {
    /// The trains to be humped in the table.
    pub trains: usize,
    /// Their cuts.
    pub cuts: usize,
    /// A scenario's `traffic`, for random trains like the timetable's.
    pub(crate) traffic: TrafficKeys,
    /// What the table does not give is the standard mix's.
    pub(crate) mix: MixKeys,
}

fn rounded(value: f64) -> f64 {
    (value * 1e6).round() / 1e6
}

/// The share of each index from 0, up to the largest seen.
fn shares(indices: impl Iterator<Item = usize>) -> Vec<f64> {
    let mut counts: Vec<f64> = Vec::new();
    for index in indices {
        counts.resize(counts.len().max(index + 1), 0.0);
        counts[index] += 1.0;
    }
    let total: f64 = counts.iter().sum();
    counts.into_iter().map(|count| rounded(count / total)).collect()
}

/// The mean and the coefficient of variation.
fn spread(values: &[f64]) -> (f64, f64) {
    let centre = mean(values.iter().copied());
    (rounded(centre), rounded((mean(values.iter().map(|value| (value - centre).powi(2))).sqrt() / centre).min(5.0)))
}

impl Timetable {
    pub fn observe(&self, standard: &Mix) -> MixResult {
        let cuts = || self.trains.iter().flat_map(|train| &train.cuts);
        let mut mix = MixKeys { name: "Derived from a timetable".into(), ..standard.keys.clone() };
        let mut traffic = TrafficKeys {
            arrivals: Some(ArrivalPattern::Erlang),
            trains_per_day: rounded(self.trains_per_day()),
            mix: "mix.yaml".into(),
            ..TrafficKeys::default()
        };
        traffic.transit.trains_per_day = rounded(self.transit_trains_per_day());
        if cuts().next().is_some() {
            mix.cut_wagons = shares(cuts().map(|cut| cut.wagons as usize - 1));
            let destination = |(name, share): (&String, f64)| DestinationKeys {
                name: name.clone(),
                share: Some(share),
                tracks: Vec::new(),
                departure_times: Vec::new(),
                local: None,
            };
            traffic.destinations = Destinations::Named(
                self.destinations
                    .iter()
                    .zip(shares(cuts().map(|cut| cut.destination as usize)))
                    .map(destination)
                    .collect(),
            );
        }
        let by_class = shares(cuts().filter_map(|cut| Some(standard.class_of(cut.wagon_mass_t?))));
        if !by_class.is_empty() {
            let with_share = |(index, class): (usize, &MassClass)| MassClass {
                share: by_class.get(index).copied().unwrap_or(0.0),
                ..*class
            };
            mix.mass_classes = standard.keys.mass_classes.iter().enumerate().map(with_share).collect();
        }
        // Where most cuts have no type, the few that do say little.
        if 2 * cuts().filter(|cut| cut.wagon_type.is_some()).count() > cuts().count() {
            let by_type = shares(cuts().filter_map(|cut| Some(cut.wagon_type? as usize)));
            mix.wagon_types = self
                .wagon_types
                .iter()
                .zip(by_type)
                .map(|(wagon, share)| TypeShare { wagon: wagon.clone(), share })
                .collect();
        }
        let next = self.trains.iter().skip(1).map(|train| train.at).chain([self.trains[0].at + self.period]);
        traffic.arrival_cv = Some(
            spread(
                &self
                    .trains
                    .iter()
                    .zip(next)
                    .map(|(train, next)| minutes(next.saturating_sub(train.at)))
                    .collect::<Vec<_>>(),
            )
            .1,
        );
        let lengths: Vec<f64> = self.trains.iter().filter_map(|train| train.wagons.map(f64::from)).collect();
        if !lengths.is_empty() {
            let (mean, cv) = spread(&lengths);
            traffic.wagons_per_train =
                if lengths.len() <= 100 { Amount::Observed { observed: lengths } } else { Amount::Gamma { mean, cv } };
        }
        let no_hump_share = mean(self.trains.iter().filter_map(|train| train.no_hump.map(f64::from)));
        if no_hump_share.is_finite() {
            traffic.no_hump_train_share = rounded(no_hump_share);
        }
        MixResult { trains: self.trains.len(), cuts: cuts().count(), traffic, mix }
    }
}
