//! The rules that a scenario's keys name.

use super::forming::full_train::FullTrain;
use super::forming::rule::FormingRule;
use super::forming::when_ready::WhenReady;
use super::humping::completes_train::CompletesTrain;
use super::humping::least_dwell::LeastDwell;
use super::humping::longest_ready::LongestReady;
use super::humping::rule::HumpingRule;
use super::placing::fixed::FixedTracks;
use super::placing::flexible::FlexibleTracks;
use super::placing::rule::PlacingRule;
use super::rehumping::in_batches::InBatches;
use super::rehumping::rule::RehumpingRule;
use crate::filling::Assignment;
use crate::yard::keys::{Dispatch, Priority, ScenarioKeys};

pub struct Rules {
    pub humping: Box<dyn HumpingRule>,
    pub forming: Box<dyn FormingRule>,
    pub placing: &'static dyn PlacingRule,
    pub rehumping: Box<dyn RehumpingRule>,
}

impl Rules {
    pub fn of(keys: &ScenarioKeys) -> Self {
        let placing: &dyn PlacingRule = match keys.sorting_park.assignment {
            Assignment::Fixed => &FixedTracks,
            Assignment::Flexible => &FlexibleTracks,
        };
        Self {
            humping: match keys.hump.priority {
                Priority::LongestReady => Box::new(LongestReady),
                Priority::CompletesTrain => Box::new(CompletesTrain { placing }),
                Priority::LeastDwell => Box::new(LeastDwell(keys.hump.least_dwell.clone())),
            },
            forming: match keys.forming.dispatch {
                Dispatch::FullTrain => Box::new(FullTrain),
                Dispatch::WhenReady => Box::new(WhenReady(keys.forming.dispatcher.clone())),
            },
            placing,
            rehumping: Box::new(InBatches(keys.hump.rehumping.clone())),
        }
    }
}
