//! The catalogue's small files: wagons, runners, retarders, mixes, climates and rates.

use std::sync::Arc;

use crate::economics::Rates;
use crate::error::{Fault, InputError};
use crate::input::{Checked, Files, Kind, Location, Review};
use crate::rolling::case::DesignRunners;
use crate::rolling::{BeamType, Climate, Mix, MixKeys, Runner, RunnerKeys, WagonType};

type Loaded<T> = Result<Arc<Checked<T>>, InputError>;

impl Files {
    pub fn wagon(&self, location: &Location) -> Loaded<Arc<WagonType>> {
        self.load(Kind::Wagon, location, |wagon: WagonType, review| {
            let axles = &wagon.axles_at_m;
            let ordered = axles.first() == Some(&0.0) && axles.windows(2).all(|pair| pair[0] < pair[1]);
            let fits = (2..=32).contains(&axles.len()) && axles.last().is_some_and(|last| *last < wagon.length_m);
            review.require(ordered && fits, "axles_at_m", || Fault::WrongAxles);
            Some(Arc::new(wagon))
        })
    }

    pub fn runner(&self, location: &Location) -> Loaded<Runner> {
        self.load(Kind::Runner, location, |keys: RunnerKeys, review| {
            Some(Runner {
                wagon: review.wagon("wagon", &keys.wagon)?,
                mass_t: keys.mass_t,
                basic_n_kn: keys.basic_n_kn,
            })
        })
    }

    pub fn retarder(&self, location: &Location) -> Loaded<BeamType> {
        self.load(Kind::Retarder, location, |beam: BeamType, review| {
            review.require(beam.beam_length_m <= beam.length_m, "beam_length_m", || Fault::BeamsTooLong);
            Some(beam)
        })
    }

    pub fn climate(&self, location: &Location) -> Loaded<Climate> {
        self.load(Kind::Climate, location, |climate: Climate, review| {
            review.shares_sum_to_one("wind_rose", climate.wind_rose.iter().map(|wind| wind.share));
            Some(climate)
        })
    }

    pub fn rates(&self, location: &Location) -> Loaded<Rates> {
        self.load(Kind::Rates, location, super::costs::review_rates)
    }

    pub fn mix(&self, location: &Location) -> Loaded<Mix> {
        self.load(Kind::Mix, location, |keys: MixKeys, review| {
            review.shares_sum_to_one("cut_wagons", keys.cut_wagons.iter().copied());
            review.shares_sum_to_one("wagon_types", keys.wagon_types.iter().map(|kind| kind.share));
            review.shares_sum_to_one("mass_classes", keys.mass_classes.iter().map(|class| class.share));
            let longest = keys.cut_wagons.len().max(keys.wagon_types.len()).max(keys.mass_classes.len());
            review.require(longest <= 300, "cut_wagons", || Fault::MixListTooLong);
            let ordered = keys.mass_classes.iter().flat_map(|class| [class.from_t, class.to_t]).is_sorted();
            review.require(ordered, "mass_classes", || Fault::ClassesOutOfOrder);
            let wagon = |(index, kind): (usize, &crate::rolling::TypeShare)| {
                review.wagon(&format!("wagon_types.{index}.wagon"), &kind.wagon)
            };
            let types: Vec<_> = keys.wagon_types.iter().take(300).enumerate().map(wagon).collect();
            let types = types.into_iter().collect::<Option<_>>()?;
            review.is_clean().then(|| Mix::new(&keys, types))
        })
    }
}

impl Review<'_> {
    pub fn wagon(&mut self, path: &str, reference: &str) -> Option<Arc<WagonType>> {
        self.named(path, Some(Kind::Wagon), reference, Files::wagon)
    }

    pub fn runner(&mut self, path: &str, reference: &str) -> Option<Runner> {
        self.named(path, Some(Kind::Runner), reference, Files::runner)
    }

    pub fn retarder(&mut self, path: &str, reference: &str) -> Option<BeamType> {
        self.named(path, Some(Kind::Retarder), reference, Files::retarder)
    }

    pub fn mix(&mut self, path: &str, reference: &str) -> Option<Mix> {
        self.named(path, Some(Kind::Mix), reference, Files::mix)
    }

    pub fn design_runners(&mut self) -> Option<DesignRunners> {
        let [very_bad, bad, good, very_good] =
            ["very_bad", "bad", "good", "very_good"].map(|name| self.runner("", name));
        Some(DesignRunners { very_bad: very_bad?, bad: bad?, good: good?, very_good: very_good? })
    }
}
