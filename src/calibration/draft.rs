//! The scenario as the calibration changes it, with the source of each change.

use std::sync::Arc;

use serde_json::{Value, json};

use super::figures::rounded;
use crate::error::{InputError, Warning};
use crate::language::Text;
use crate::yard::Yard;

/// Builds the scenario with these keys changed.
pub type Builder<'a> = &'a (dyn Fn(&[(&str, &Value)]) -> Result<Arc<Yard>, InputError> + Sync);

/// A key of the scenario that a calibration set.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct CalibratedKey {
    /// Its dotted path.
    pub key: &'static str,
    /// The fitted value; null where the key is taken out.
    pub value: Value,
    /// The scenario's; null where it was left out.
    pub was: Value,
    pub(crate) source: Text,
}

#[derive(Clone)]
pub struct Draft<'a> {
    build: Builder<'a>,
    /// Whether the scenario gives a key itself, and does not leave it to the default.
    is_stated: &'a (dyn Fn(&str) -> bool + Sync),
    pub given: Arc<Yard>,
    pub settings: Vec<CalibratedKey>,
    /// What the records cannot tell apart.
    pub kept: Vec<Text>,
    /// What the scenario states and the records rule out.
    pub contradictions: Vec<Text>,
    pub warnings: Vec<Warning>,
}

/// A duration with its scatter, as a file gives it.
pub fn amount(mean: f64, variance: f64) -> Value {
    let cv = rounded((variance.max(0.0).sqrt() / mean.max(0.1)).min(3.0), 2);
    if cv < 0.02 { json!(rounded(mean, 2)) } else { json!({"mean": rounded(mean, 2), "cv": cv}) }
}

impl<'a> Draft<'a> {
    pub fn new(build: Builder<'a>, is_stated: &'a (dyn Fn(&str) -> bool + Sync)) -> Result<Self, InputError> {
        let (settings, kept, contradictions, warnings) = Default::default();
        Ok(Self { given: build(&[])?, build, is_stated, settings, kept, contradictions, warnings })
    }

    pub fn is_stated(&self, key: &str) -> bool {
        (self.is_stated)(key)
    }

    fn given_value(&self, key: &str) -> Value {
        key.split('.')
            .fold(&serde_json::to_value(&self.given.keys).unwrap_or_default(), |value, key| &value[key])
            .clone()
    }

    pub fn set(&mut self, key: &'static str, value: impl Into<Value>, source: Text) {
        self.settings.retain(|own| own.key != key);
        self.settings.push(CalibratedKey { key, value: value.into(), was: self.given_value(key), source });
    }

    /// Takes out those of these keys that the scenario gives.
    pub fn unset(&mut self, keys: &[&'static str], source: &Text) {
        let given: Vec<_> = keys.iter().filter(|key| !self.given_value(key).is_null()).collect();
        given.into_iter().for_each(|key| self.set(key, Value::Null, source.clone()));
    }

    /// The yard as it stands, with `more` laid over it.
    pub fn yard(&self, more: &[(&str, Value)]) -> Result<Arc<Yard>, InputError> {
        let own = self.settings.iter().map(|own| (own.key, &own.value));
        (self.build)(&own.chain(more.iter().map(|(key, value)| (*key, value))).collect::<Vec<_>>())
    }
}
