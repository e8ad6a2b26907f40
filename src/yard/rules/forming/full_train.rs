//! A train is due when its destinations together hold a full one, so there is nothing to choose.

use super::rule::{Choice, FormingRule, Situation};
use crate::yard::books::Tracks;

pub struct FullTrain;

impl FormingRule for FullTrain {
    fn dispatches(&self) -> bool {
        false
    }

    fn choose(&self, _: &Tracks, _: &Situation) -> Option<Choice> {
        None
    }
}
