//! One run of the models, and the figures that follow from its record.

pub mod bench;
pub mod dwell;
pub mod growth;
pub mod handbook;
pub mod loads;
pub mod metrics;
