//! The cost-rate method: what a variant saves a year against a baseline.

mod appraisal;
mod comparison;
mod odds;
mod rates;
mod tariff;

pub use appraisal::{Appraisal, Figures, Stock};
pub use comparison::{CostResult, PricedVariant, Sensitivity, compare, sensitivity};
pub use odds::{Odds, Rival, odds};
pub use rates::{Asset, Rates};
pub use tariff::{Tariff, YardAge};

use crate::language::Text;

pub fn not_priced_warning(keys: &[String]) -> Option<Text> {
    (!keys.is_empty()).then(|| text!("warn-not-priced", rates = keys.join(", ")))
}
