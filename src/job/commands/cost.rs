//! `cost`: prices for variants that were computed elsewhere.

use serde::{Deserialize, Serialize};

use crate::economics::{CostResult, YardAge, compare};
use crate::error::Error;
use crate::input::{Checked, Kind};
use crate::job::outcome::Outcome;
use crate::job::table_options::TableOptions;
use crate::job::work::{Work, open};
use crate::report::pages;

/// What do variants save, whose figures came from elsewhere?
///
/// ```
/// use humpyard::job::{Context, Cost, Job};
///
/// let table = "variant,damaged_per_1000\nas it is,0.5\ngentler,0.2\n";
/// let mut job = Cost::new("variants.csv", "uah-2012");
/// job.set.push("wagons_per_day=3000".into());
/// let outcome = job.perform(&Context::new().file("variants.csv", table))?;
/// assert_eq!(outcome.result().best, "gentler");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Cost {
    /// A CSV file or a workbook, with a row a variant.
    pub table: String,
    /// The cost rates: a path or a built-in name.
    pub rates: String,
    /// Changes to the rates' keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// It has no effect here, and only gets a warning.
    pub seed: Option<u64>,
    /// The variant to compare with. None: the first.
    pub baseline: Option<String>,
    /// The yard stands already: equipment that a variant gives up brings back only its upkeep and salvage.
    #[serde(default)]
    pub existing: bool,
    /// How to read the table.
    #[serde(default)]
    pub reading: TableOptions,
}

impl Cost {
    /// With the defaults of the command.
    pub fn new(table: impl Into<String>, rates: impl Into<String>) -> Self {
        Self {
            table: table.into(),
            rates: rates.into(),
            set: Vec::new(),
            seed: None,
            baseline: None,
            existing: false,
            reading: TableOptions::default(),
        }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<CostResult>, Error> {
        let files = work.files();
        let source = self.reading.source(&files, &self.table)?;
        let rates = open(&files, Kind::Rates, &self.rates, &self.set, self.seed, None)?;
        let Checked { value: table, provenance } = files.cost_table(&source, rates, self.baseline.as_deref())?;
        work.folder()?;
        let age = if self.existing { YardAge::Existing } else { YardAge::New };
        let result = compare(&table.rates, age, &table.variants, table.baseline);
        Ok(work.reported(result, provenance, pages::cost::report))
    }
}
