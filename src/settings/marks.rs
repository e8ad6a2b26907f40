//! What a key's declaration says of it, beside its range and default. The marks are kept in its schema.

use serde_json::Value;

/// The schema's entries that hold marks. They are not for editors.
pub const ENTRIES: [&str; 2] = [BASIS, CHANGE];
const BASIS: &str = "basis";
const CHANGE: &str = "change";

choices! {
    /// What it means in a priced study that a variant has another value for a key than the baseline.
    enum ChangeKind { Working, Circumstance, Neutral, Counted, Unpriced }
}

#[derive(Clone, Copy)]
pub enum Mark {
    Assumed,
    Change(ChangeKind),
}

/// A default that has no source. Reports and forms then tell the user to replace it.
pub const ASSUMED: Mark = Mark::Assumed;
/// A way of working, which is free.
pub const WORKING: Mark = Mark::Change(ChangeKind::Working);
/// Traffic, weather or the model itself. It is free, but savings against another one compare unlike things.
pub const CIRCUMSTANCE: Mark = Mark::Change(ChangeKind::Circumstance);
/// A circumstance that leaves two yards alike, such as the run's length.
pub const NEUTRAL: Mark = Mark::Change(ChangeKind::Neutral);
/// Equipment that a study counts, and prices by its rate.
pub const COUNTED: Mark = Mark::Change(ChangeKind::Counted);
/// Anything else. It may cost money, so a study names it.
pub const UNPRICED: Mark = Mark::Change(ChangeKind::Unpriced);

impl schemars::transform::Transform for Mark {
    fn transform(&mut self, schema: &mut schemars::Schema) {
        match *self {
            Self::Assumed => schema.insert(BASIS.into(), "assumed".into()),
            Self::Change(kind) => schema.insert(CHANGE.into(), super::word(kind).into()),
        };
    }
}

pub fn is_assumed(schema: &Value) -> bool {
    schema.get(BASIS).is_some()
}

pub fn change_kind(schema: &Value) -> Option<ChangeKind> {
    serde::Deserialize::deserialize(schema.get(CHANGE)?).ok()
}
