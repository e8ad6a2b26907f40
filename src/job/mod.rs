//! Every command as a typed job. The command line, the workbench and the Python module all work through these.
//!
//! A request, such as [`Run`], says what to do. A [`Context`] says where and how. [`Job::perform`] gives an
//! [`Outcome`], or an [`Error`] whose causes have codes.
//!
//! ```
//! use humpyard::Language;
//! use humpyard::job::{Context, Job, Run};
//!
//! let mut job = Run::new("reference");
//! job.set.push("run={days: 10, replications: 1, saturated_trains: 60}".into());
//! let context = Context::new().language(Language::Uk).on_progress(|progress| println!("{:.2}", progress.share));
//! let outcome = job.perform(&context)?;
//! println!("{}", outcome.summary());
//! assert!(outcome.warning_codes().contains(&"one_replication"));
//! # Ok::<(), humpyard::job::Error>(())
//! ```
//!
//! A [`Cancel`] stops a job, from any thread:
//!
//! ```
//! use humpyard::job::{Cancel, Context, Error, Fill, Job};
//!
//! let mut job = Fill::new("reference");
//! job.cuts = Some(1_000_000_000);
//! let cancel = Cancel::new();
//! let context = Context::new().cancelled_by(&cancel);
//! let worker = std::thread::spawn(move || job.perform(&context));
//! cancel.cancel();
//! assert!(matches!(worker.join().unwrap(), Err(Error::Cancelled)));
//! ```

mod commands;
mod content;
mod context;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub mod fuzz;
pub(crate) mod limits;
mod outcome;
mod paths;
mod progress;
mod table_options;
pub(crate) mod validation;
pub(crate) mod views;
mod work;

pub use self::commands::built_in::{Catalogue, Init, Schema};
pub use self::commands::calibrate::Calibrate;
pub use self::commands::capacity::Capacity;
pub use self::commands::check::Check;
pub use self::commands::cost::Cost;
pub use self::commands::design::Design;
pub use self::commands::fill::Fill;
pub(crate) use self::commands::fill::USUAL_CUTS;
pub use self::commands::mix::Mix;
pub use self::commands::roll::Roll;
pub use self::commands::run::Run;
pub use self::commands::sort::Sort;
pub use self::commands::study::{Merge, Study, StudyShard};
pub use self::commands::validate::{ValidFile, Validate};
pub use self::context::Context;
pub use self::outcome::Outcome;
pub use self::progress::Progress;
pub use self::table_options::TableOptions;
#[cfg(feature = "python")]
pub(crate) use self::work::STACK_BYTES;
pub(crate) use self::work::try_folder;
pub use crate::calibration::{CalibrateResult, CalibratedKey};
pub use crate::design::check::CheckResult;
pub use crate::design::{DesignResult, Rule, RuleStatus};
pub use crate::economics::{Appraisal, CostResult, PricedVariant, Returns};
pub use crate::error::{Cause, Error, Failure};
pub use crate::input::{CatalogueEntry, Kind};
pub use crate::report::formats::DataTable;
pub use crate::report::pages::study::ShardDone;
pub use crate::rolling::rollout::RollResult;
pub use crate::sorting::{SortResult, SortStep, SortingMethod};
pub use crate::study::{Shard, StudyResult, VariantResult, VariantStatus};
pub use crate::system::interrupt::Cancel;
pub use crate::yard::answers::capacity::CapacityResult;
pub use crate::yard::answers::fill::FillResult;
pub use crate::yard::answers::run::RunResult;
pub use crate::yard::traffic::observed::MixResult;

/// A request that can be carried out.
pub trait Job: sealed::Sealed {
    /// What [`Outcome::result`] gives.
    type Result;

    /// Reads the input and computes, but leaves the report's files to [`Outcome::save`]. A program can so show the
    /// answer first, and not lose it to a full disk. Only a study's journal and the file of `Init` are written here.
    fn work(&self, context: &Context) -> Result<Outcome<Self::Result>, Error>;

    /// Does all that the command does, but for printing: it works, saves, and fails if the outcome is of no use.
    fn perform(&self, context: &Context) -> Result<Outcome<Self::Result>, Error> {
        let outcome = self.work(context)?;
        outcome.finish()?;
        Ok(outcome)
    }
}

mod sealed {
    /// Only this crate can make an outcome.
    pub trait Sealed {}
}

/// Makes each request a [`Job`] with this result, and a variant of [`AnyJob`].
macro_rules! jobs {
    ($($request:ident => $result:ty,)*) => {
        /// Any of the requests, for a program that chooses one as it runs or sends one as JSON.
        ///
        /// ```
        /// use humpyard::job::{AnyJob, Context, Job};
        ///
        /// let job: AnyJob = serde_json::from_str(r#"{"command": "roll", "case": "medium", "at_m": [20]}"#)?;
        /// assert!(job.perform(&Context::new())?.json().contains("speed_m_s"));
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
        #[serde(tag = "command", rename_all = "snake_case")]
        #[non_exhaustive]
        pub enum AnyJob {$(
            #[doc = concat!("See [`", stringify!($request), "`].")]
            $request($request),
        )*}

        impl sealed::Sealed for AnyJob {}

        impl Job for AnyJob {
            type Result = ();

            fn work(&self, context: &Context) -> Result<Outcome<()>, Error> {
                match self {
                    $(Self::$request(request) => request.work(context).map(Outcome::untyped),)*
                }
            }
        }

        $(
            impl sealed::Sealed for $request {}

            impl Job for $request {
                type Result = $result;

                fn work(&self, context: &Context) -> Result<Outcome<$result>, Error> {
                    work::on_own_threads(context, |work| self.compute(work))
                }
            }

            impl From<$request> for AnyJob {
                fn from(request: $request) -> Self {
                    Self::$request(request)
                }
            }
        )*
    };
}

jobs! {
    Run => RunResult,
    Capacity => CapacityResult,
    Study => StudyResult,
    StudyShard => ShardDone,
    Merge => StudyResult,
    Cost => CostResult,
    Fill => FillResult,
    Roll => RollResult,
    Check => CheckResult,
    Design => DesignResult,
    Calibrate => CalibrateResult,
    Sort => SortResult,
    Mix => MixResult,
    Init => String,
    Validate => Vec<ValidFile>,
    Schema => String,
    Catalogue => Vec<CatalogueEntry>,
}
