//! Work on whole input files.

#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzz;
pub(crate) mod validation;

pub use crate::error::{Cause, Error, Failure};
