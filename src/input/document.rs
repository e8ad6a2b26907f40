//! A file's typed keys, and the review that checks them against each other.

use std::sync::Arc;

use serde_json::Value;

use super::examples::ExampleValue;
use super::table::{Reading, Source};
use super::used::Idle;
use super::yaml::conform::conform;
use super::{Checked, Files, Kind, Location, Node, Override, Provenance, Tree, digest};
use crate::error::{Fault, InputError, Problem, Warning};
use crate::settings::table_source::TableSource;

/// Gathers the problems, the warnings and the named files of one tree.
pub struct Review<'a> {
    pub files: &'a Files,
    pub tree: Node,
    resolved: Value,
    problems: Vec<Problem>,
    pub warnings: Vec<Warning>,
    named: Vec<String>,
    readings: Vec<Arc<Reading>>,
    idle: Vec<Idle>,
    derived: Vec<(&'static str, Value)>,
    named_examples: Vec<ExampleValue>,
}

impl Files {
    /// A file's tree with overrides laid over it.
    pub fn tree_with(&self, location: &Location, kind: Kind, overrides: &[Override]) -> Result<Tree, InputError> {
        let (tree, warnings) = self.tree(location, kind)?;
        Ok((overrides.iter().try_fold(tree, |tree, change| change.apply(&tree))?, warnings))
    }

    /// What a command line names, with each `key.path=value` laid over it.
    pub fn open(
        &self,
        kind: Kind,
        reference: &str,
        set: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Tree, InputError> {
        let location = self.locate_argument(Some(kind), reference)?;
        let (mut tree, mut warnings) =
            if kind == Kind::Scenario { self.scenario_tree(&location)? } else { self.tree(&location, kind)? };
        for typed in set {
            tree = Override::parse(typed.as_ref(), &mut warnings)?.apply(&tree)?;
        }
        Ok((tree, warnings))
    }

    /// The kind of a file, told from its keys and those of what it extends.
    pub fn kind_of(&self, location: &Location) -> Result<Kind, InputError> {
        let as_scenario = self.tree(location, Kind::Scenario);
        let (tree, _) = as_scenario
            .or_else(|error| Kind::all().iter().find_map(|&kind| self.tree(location, kind).ok()).ok_or(error))?;
        Ok(Kind::of(&tree))
    }

    /// Checks each key on its own, and begins the review of them together.
    fn review<T: serde::de::DeserializeOwned + serde::Serialize>(
        &self,
        kind: Kind,
        (tree, warnings): Tree,
    ) -> Result<(T, Review<'_>), InputError> {
        let mut problems = Vec::new();
        let given = conform(&tree, kind.schema(), &mut problems);
        let likely = if problems.is_empty() { kind } else { Kind::of(&tree) };
        if likely != kind {
            let [found, wanted] = [likely, kind].map(crate::settings::word);
            problems.insert(0, tree.problem("", Fault::WrongKindOfFile { found, wanted }));
        }
        InputError::unless_empty(problems)?;
        let keys: T = serde_json::from_value(given).map_err(|cause| tree.problem("", Fault::foreign(cause)))?;
        let resolved = serde_json::to_value(&keys).unwrap_or_default();
        Ok((
            keys,
            Review {
                files: self,
                tree,
                resolved,
                problems: Vec::new(),
                warnings,
                named: Vec::new(),
                readings: Vec::new(),
                idle: Vec::new(),
                derived: Vec::new(),
                named_examples: Vec::new(),
            },
        ))
    }

    /// Reads a file once. `build` reviews its keys, and gives up only after noting a problem.
    pub(super) fn load<K, T>(
        &self,
        kind: Kind,
        location: &Location,
        build: impl FnOnce(K, &mut Review) -> Option<T>,
    ) -> Result<Arc<Checked<T>>, InputError>
    where
        K: serde::de::DeserializeOwned + serde::Serialize,
        T: Send + Sync + 'static,
    {
        self.once(location.label(), || self.check(kind, self.tree(location, kind)?, build))
    }

    pub fn check<K, T>(
        &self,
        kind: Kind,
        tree: Tree,
        build: impl FnOnce(K, &mut Review) -> Option<T>,
    ) -> Result<Checked<T>, InputError>
    where
        K: serde::de::DeserializeOwned + serde::Serialize,
    {
        let (keys, mut review) = self.review(kind, tree)?;
        let value = build(keys, &mut review);
        let Review { tree, resolved, problems, warnings, named, readings, idle, derived, named_examples, .. } = review;
        InputError::unless_empty(problems)?;
        let value = value.ok_or_else(|| tree.problem("", Fault::UnusableInput))?;
        let name = resolved["name"].as_str().unwrap_or_default().to_owned();
        Ok(Checked {
            value,
            provenance: Provenance {
                name,
                hash: digest(&(&resolved, named)),
                warnings,
                keys: Some((kind, tree, resolved)),
                readings,
                idle,
                derived,
                named_examples,
            },
        })
    }
}

impl Review<'_> {
    pub fn error(&mut self, path: &str, fault: Fault) {
        self.problems.push(self.tree.nearest(path).problem(path, fault));
    }

    pub fn require(&mut self, holds: bool, path: &str, fault: impl FnOnce() -> Fault) {
        if !holds {
            self.error(path, fault());
        }
    }

    pub fn is_clean(&self) -> bool {
        self.problems.is_empty()
    }

    /// Takes over the problems of something that this file names.
    pub fn adopt<T>(&mut self, result: Result<T, InputError>) -> Option<T> {
        result.map_err(|error| self.problems.extend(error.0)).ok()
    }

    /// Makes a named input part of this one's hash, and passes its warnings on.
    pub fn include(&mut self, provenance: &Provenance) {
        self.named.push(provenance.hash.clone());
        self.readings.extend(provenance.readings.iter().cloned());
        // Programs find the tables' readings by their places, so that of train lists comes last.
        self.readings.sort_by_key(|reading| reading.header_row == 0);
        self.pass_on(&provenance.warnings);
    }

    /// Counts a named input's example values among this one's, but for the keys that are `unused`.
    pub fn rest_on_examples_of(&mut self, provenance: &Provenance, unused: &[String]) {
        self.named_examples.extend(provenance.example_values(unused, &[]));
    }

    pub fn pass_on(&mut self, warnings: &[Warning]) {
        let fresh: Vec<Warning> = warnings.iter().filter(|warning| !self.warnings.contains(warning)).cloned().collect();
        self.warnings.extend(fresh.into_iter().take(50usize.saturating_sub(self.warnings.len())));
    }

    pub fn locate(&mut self, path: &str, kind: Option<Kind>, reference: &str) -> Option<Location> {
        let from = self.tree.at(path).and_then(|node| node.source.location.clone());
        self.files.locate(kind, reference, from.as_ref()).map_err(|fault| self.error(path, fault)).ok()
    }

    /// Loads what the key at `path` names.
    pub fn named<T: Clone>(
        &mut self,
        path: &str,
        kind: Option<Kind>,
        reference: &str,
        load: impl FnOnce(&Files, &Location) -> Result<Arc<Checked<T>>, InputError>,
    ) -> Option<T> {
        let location = self.locate(path, kind, reference)?;
        let loaded = self.adopt(load(self.files, &location))?;
        self.include(&loaded.provenance);
        self.rest_on_examples_of(&loaded.provenance, &[]);
        Some(loaded.value.clone())
    }

    /// Loads the table that the key at `path` names.
    pub fn table<T: Clone>(
        &mut self,
        path: &str,
        source: &TableSource,
        load: impl FnOnce(&Files, &Source) -> Result<Arc<Checked<T>>, InputError>,
    ) -> Option<T> {
        let (keys, inner) = (source.keys(), format!("{path}.file"));
        let path = if self.tree.at(&inner).is_some() { &inner } else { path };
        self.named(path, None, &keys.file.clone(), |files, location| {
            load(files, &Source { location: location.clone(), keys })
        })
    }

    pub fn shares_sum_to_one(&mut self, path: &str, shares: impl IntoIterator<Item = f64>) {
        let sum: f64 = shares.into_iter().sum();
        // Shares are typed to two or three places, so thirds must pass.
        self.require((sum - 1.0).abs() <= 0.0101, path, || Fault::SharesNotOne { sum: format!("{sum:.3}") });
    }

    /// Notes keys that `cause` leaves with no effect, which reports then leave out.
    pub fn idle(&mut self, applies: bool, cause: &str, paths: &[&str]) {
        let idle = paths.iter().filter(|_| applies).map(|path| Idle { cause: cause.into(), path: (*path).into() });
        self.idle.extend(idle);
    }

    /// Notes the value that stands in for a key, for reports.
    pub fn derive(&mut self, applies: bool, path: &'static str, value: impl serde::Serialize) {
        self.derived.extend(applies.then(|| (path, serde_json::json!(value))));
    }

    /// The same as [`Self::idle`], and warns of those that are given, unless a later layer changed the cause on purpose.
    pub fn without_effect(&mut self, applies: bool, cause: &str, paths: &[&str]) {
        self.idle(applies, cause, paths);
        let cause_layer = self.tree.at(cause).map(|node| node.source.layer);
        for path in paths.iter().filter(|_| applies) {
            let Some(node) =
                self.tree.at(path).filter(|node| !matches!(node.source.location, Some(Location::Builtin(_))))
            else {
                continue;
            };
            if cause_layer.is_none_or(|layer| node.source.layer >= layer || layer == i32::MAX) {
                let value = cause.split('.').fold(&self.resolved, |value, key| &value[key]);
                let setting = if value.is_null() {
                    text!("left-out", key = cause)
                } else {
                    format!("`{cause}: {}`", crate::error::shorten(&super::yaml::flow(value))).into()
                };
                self.warnings.push(Warning::NoEffect { key: (*path).into(), cause: setting });
            }
        }
    }
}
