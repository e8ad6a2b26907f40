//! Changes of files in the reader's words: the steps of the history, and what has changed since a run.

use std::path::Path;

use serde_json::{Value, json};

use super::choices::{CHOICES, Choice};
use super::copies;
use super::folder::{is_yaml, kind_of};
use super::history::{FileChange, Step, Steps};
use super::record::Record;
use crate::error::Error;
use crate::input::differences::{self, Difference};
use crate::input::{Kind, Node, edit};
use crate::language::Language;

const MOST_ROWS: usize = 40;

/// A YAML file's own keys, as a copy has them.
pub fn tree_of_copy(digest: &str) -> Option<Node> {
    edit::read(&String::from_utf8_lossy(&copies::bytes(digest)?)).ok()
}

/// Each with its label, what it was and what it is.
pub fn rows(kind: Kind, differences: &[Difference], language: Language) -> Vec<[String; 3]> {
    let in_words = differences.iter().filter_map(|difference| difference.in_words(kind));
    in_words.take(MOST_ROWS).map(|texts| texts.map(|text| language.say(&text))).collect()
}

fn described(change: &FileChange, language: Language) -> Value {
    let tree = |digest: &Option<String>| tree_of_copy(digest.as_deref().filter(|_| is_yaml(&change.file))?);
    let values = tree(&change.before).zip(tree(&change.after)).map(|(was, is)| {
        let kind = kind_of(&change.file).unwrap_or_else(|_| Kind::of(&is));
        rows(kind, &differences::between(&was.as_written(), &is.as_written()), language)
    });
    json!({"file": change.file, "is_there": change.after.is_some(), "values": values.unwrap_or_default()})
}

pub fn of_step(step: &Step, language: Language) -> Value {
    let files = step.changes.iter().take(MOST_ROWS).map(|change| described(change, language));
    json!({"action": step.action, "unix_s": step.unix_s, "files": files.collect::<Value>()})
}

/// Up to `most` steps each way, the nearest first.
pub fn history(most: usize, language: Language) -> Value {
    let steps = Steps::read().unwrap_or_default();
    let nearest = |steps: &[Step]| steps.iter().rev().take(most).map(|step| of_step(step, language)).collect::<Value>();
    json!({
        "done_count": steps.done.len(),
        "done": nearest(&steps.done),
        "undone": nearest(&steps.undone),
    })
}

/// The inputs of a run that are no longer as they were. A run of 0.2.0 has no copies to compare with.
pub fn since(record: &Record, language: Language) -> Result<Value, Error> {
    let mut files = Vec::new();
    for (file, digest) in &record.inputs {
        let path = Path::new(file);
        let now = if is_yaml(file) { copies::keep(path)? } else { copies::digest_of(path)? };
        let change = FileChange { file: file.clone(), before: Some(digest.clone()), after: now };
        files.extend((change.before != change.after).then(|| described(&change, language)));
    }
    files.extend(
        record
            .choices
            .iter()
            .any(Choice::has_changed)
            .then(|| json!({"file": CHOICES, "is_there": true, "values": []})),
    );
    Ok(json!({"files": files}))
}
