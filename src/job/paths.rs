//! Paths in a job's JSON. One that is not Unicode, such as a folder named in Windows-1251, comes as its raw units.

use std::ffi::OsString;
use std::path::PathBuf;

use serde::{Deserialize, Deserializer};

#[derive(Deserialize)]
#[serde(untagged)]
enum AnyPath {
    Text(PathBuf),
    Raw(OsString),
}

impl From<AnyPath> for PathBuf {
    fn from(path: AnyPath) -> Self {
        match path {
            AnyPath::Text(path) => path,
            AnyPath::Raw(units) => units.into(),
        }
    }
}

pub fn optional<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<PathBuf>, D::Error> {
    Ok(Option::<AnyPath>::deserialize(deserializer)?.map(PathBuf::from))
}

pub fn list<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<PathBuf>, D::Error> {
    Ok(Vec::<AnyPath>::deserialize(deserializer)?.into_iter().map(PathBuf::from).collect())
}
