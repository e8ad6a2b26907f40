//! Checks a file of any kind without running it.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use crate::error::{Fault, InputError, Problem, Warning};
use crate::input::{Files, Kind, Location, Provenance, Source, builtin_text, catalogue};
use crate::study::{Request, Study};

const TABLE_ENDINGS: [&str; 7] = [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"];
pub const TRAIN_LISTS: &str = "train lists";

pub fn is_table(name: &str) -> bool {
    TABLE_ENDINGS.iter().any(|ending| name.to_lowercase().ends_with(ending))
}

/// `kind` is one that [`Files::table_kind`] gives.
pub fn table(files: &Files, source: &Source, kind: &str) -> Result<Provenance, InputError> {
    Ok(match kind {
        "route" => files.route_rows(source)?.provenance.clone(),
        "formation_plan" => files.formation_plan(source)?.provenance.clone(),
        "records" => files.records(source)?.provenance,
        "departures" => files.departures(source)?.provenance,
        "couplings" => files.coupling_speeds(source)?.provenance,
        "survey" => files.survey(source)?.provenance.clone(),
        "consist" => files.consist(source, None, None)?.provenance,
        "costs" => files.variants(source, None)?.provenance,
        _ => files.timetable(source)?.provenance.clone(),
    })
}

/// A YAML file that has passed.
pub struct Valid {
    pub kind: Kind,
    pub provenance: Provenance,
    /// It, and every file that it names.
    pub read: BTreeMap<PathBuf, Arc<[u8]>>,
}

pub fn kind_of(files: &Files, reference: &str) -> Result<(Kind, Location), InputError> {
    let builtin = builtin_text(reference).and_then(|_| catalogue().into_iter().find(|entry| entry.name == reference));
    let kind = match builtin {
        Some(entry) => entry.kind,
        None => files.kind_of(&files.locate_argument(Some(Kind::Scenario), reference)?)?,
    };
    Ok((kind, files.locate_argument(Some(kind), reference)?))
}

pub fn document(files: Files, reference: &str, set: &[String], seed: Option<u64>) -> Result<Valid, InputError> {
    let (kind, location) = kind_of(&files, reference)?;
    let tree = || {
        let (tree, mut warnings) = files.open(kind, reference, set)?;
        warnings.extend(seed.map(|_| Warning::SeedUnused));
        Ok::<_, InputError>((tree, warnings))
    };
    let provenance = match kind {
        Kind::Scenario => files.scenario(tree()?, true)?.provenance,
        Kind::Case => files.case(tree()?)?.provenance,
        Kind::Brief => files.brief(tree()?)?.provenance,
        Kind::Study => {
            let study = Study::load(files, Request { study: reference.into(), set: set.to_vec(), seed })?;
            return Ok(Valid { kind, read: study.files.read_so_far(), provenance: study.provenance });
        }
        _ if !set.is_empty() => {
            let fault = Fault::SetNotApplicable;
            return Err(Problem::new("--set", 0, "", fault).into());
        }
        Kind::Rates => files.rates(&location)?.provenance.clone(),
        Kind::Mix => files.mix(&location)?.provenance.clone(),
        Kind::Climate => files.climate(&location)?.provenance.clone(),
        Kind::Wagon => files.wagon(&location)?.provenance.clone(),
        Kind::Runner => files.runner(&location)?.provenance.clone(),
        Kind::Retarder => files.retarder(&location)?.provenance.clone(),
    };
    Ok(Valid { kind, provenance, read: files.read_so_far() })
}
