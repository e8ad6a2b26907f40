//! The cost-rate method: what a variant saves a year against a baseline.

mod appraisal;
mod comparison;
mod rates;

pub use appraisal::{Appraisal, Figures, Stock};
pub use comparison::{CostResult, PricedVariant, Sensitivity, compare, sensitivity};
pub use rates::{Asset, Rates};

use crate::language::Text;

pub fn not_priced_warning(keys: &[String]) -> Option<Text> {
    (!keys.is_empty()).then(|| text!("warn-not-priced", rates = keys.join(", ")))
}
