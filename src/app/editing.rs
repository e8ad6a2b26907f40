//! A change of a form, made in its file.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::changes::tree_of_copy;
use super::folder::{Folder, plain_path, shown};
use super::history::{Action, Steps};
use super::{refusal, unknown_request};
use crate::error::{Error, Fault, InputError, Problem};
use crate::input::differences;
use crate::input::entered::Reader;
use crate::input::examples::CONFIRMED;
use crate::input::place::{Given, Place};
use crate::input::{Files, Kind, Location, Node, conform, edit};
use crate::language::Language;

/// So many of a file's earlier states are searched for a value that was taken away.
const MOST_SEARCHED: usize = 500;

#[derive(Deserialize)]
pub struct Change {
    pub file: String,
    version: String,
    #[serde(flatten)]
    first: Edit,
    /// Further edits of the same step.
    #[serde(default)]
    with: Vec<Edit>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Edit {
    key: String,
    /// In place of `key`, where a step has dots of its own.
    steps: Option<Vec<String>>,
    /// What was typed, to be read as YAML; or else `value`, with what was entered in it. Null goes back to the default.
    typed: Option<String>,
    value: Value,
    /// The value that the key last had, if it had any, stands for `value`.
    as_before: bool,
    /// The key leaves the file, so that it has the value of the file that this one extends.
    inherit: bool,
    /// All of it is the user's own, even where it equals the example's.
    is_own: bool,
}

/// A file's text on its way through some edits.
pub struct Draft<'a> {
    file: &'a str,
    kind: Kind,
    pub text: String,
}

impl<'a> Draft<'a> {
    pub fn new(file: &'a str, text: &str) -> Result<Self, Error> {
        Ok(Self { file, kind: super::folder::kind_of(file)?, text: text.to_owned() })
    }

    /// With the keys of the files that it extends.
    pub fn tree(&self) -> Result<Node, Error> {
        let files = Files::supposing([(self.file.into(), self.text.as_bytes().into())].into());
        Ok(files.tree(&Location::File(self.file.into()), self.kind)?.0)
    }

    fn own_keys(&self) -> Result<Node, Error> {
        Ok(edit::read(&self.text)?)
    }

    fn take(&mut self, steps: &[&str], text: Option<String>) -> Result<(), Error> {
        self.text = text.ok_or_else(|| refusal(self.file, &steps.join("."), Fault::WouldHarmComments))?;
        Ok(())
    }

    /// A list replaces the one that it extends, so the file must have all of it before any item can change.
    fn own_list_of(&mut self, steps: &[&str]) -> Result<(), Error> {
        let Some(index) = steps.iter().position(|step| step.parse::<usize>().is_ok()) else { return Ok(()) };
        let list = &steps[..index];
        if self.own_keys()?.along(list).is_none() {
            let items = self.tree()?.along(list).map(Node::as_written).ok_or_else(unknown_request)?;
            self.take(list, edit::with_value_at(&self.text, list, &items))?;
        }
        Ok(())
    }

    pub fn set(&mut self, steps: &[&str], value: &Value) -> Result<(), Error> {
        self.own_list_of(steps)?;
        self.take(steps, edit::with_value_at(&self.text, steps, value))
    }

    fn unset(&mut self, steps: &[&str]) -> Result<(), Error> {
        self.own_list_of(steps)?;
        self.take(steps, edit::without_key(&self.text, steps))
    }

    fn listed(&self, list: &str) -> Result<Vec<String>, Error> {
        Ok(self
            .own_keys()?
            .at(list)
            .into_iter()
            .flat_map(Node::items)
            .filter_map(|name| Some(name.text()?.into()))
            .collect())
    }

    /// Makes the value at a key count as the user's: not the example's, not assumed and not calibrated.
    fn make_own(&mut self, key: &str) -> Result<(), Error> {
        // A rate is assumed with all its parts, of which the price matters most.
        let rate = key.strip_suffix(".price").unwrap_or(key);
        for (list, name) in [("assumed", rate), ("calibrated", key)] {
            let names = self.listed(list)?;
            if names.iter().any(|listed| listed == name) {
                self.set(&[list], &names.into_iter().filter(|listed| listed != name).collect())?;
            }
        }
        if self.own_keys()?.at("example").is_some() && self.tree()?.at(key).and_then(Node::example_in).is_some() {
            let confirmed = self.listed(CONFIRMED)?.into_iter().chain([key.to_owned()]).collect();
            self.set(&Vec::from_iter(CONFIRMED.split('.')), &confirmed)?;
        }
        Ok(())
    }

    fn confirm(&mut self, key: &str) -> Result<(), Error> {
        // A value that the file only inherits would stay assumed.
        let inherited =
            self.tree()?.at(key).filter(|_| self.own_keys().is_ok_and(|own| own.at(key).is_none())).cloned();
        if let Some(node) = inherited {
            self.set(&Vec::from_iter(key.split('.')), &node.as_written())?;
        }
        self.make_own(key)
    }

    fn problems(&self) -> Result<Vec<Problem>, Error> {
        let mut problems = Vec::new();
        conform(&self.tree()?, self.kind.schema(), &mut problems);
        Ok(problems)
    }
}

fn value_before(file: &str, key: &str) -> Option<Value> {
    let (file, steps) = (plain_path(file).ok()?, Steps::read()?);
    let states = steps.done.iter().rev().filter_map(|step| step.of_file(&file)?.before.as_deref());
    states.take(MOST_SEARCHED).find_map(|digest| Some(tree_of_copy(digest)?.at(key)?.as_written()))
}

impl Edit {
    fn steps(&self) -> Vec<&str> {
        self.steps
            .as_ref()
            .map_or_else(|| self.key.split('.').collect(), |steps| steps.iter().map(String::as_str).collect())
    }

    fn value(&self, draft: &Draft, language: Language) -> Result<Value, Error> {
        let (steps, key) = (self.steps(), self.steps().join("."));
        if let Some(typed) = &self.typed {
            let node = edit::read(typed).map_err(|error| refusal(draft.file, &key, Fault::clone(&error.0[0].fault)))?;
            // `2,5` is written as 2.5, which means the same inside braces too.
            return Ok(Some(node.loose()).filter(Value::is_number).unwrap_or_else(|| node.as_written()));
        }
        if let Some(value) = self.as_before.then(|| value_before(draft.file, &key)).flatten() {
            return Ok(value);
        }
        let Some(place) = Place::at(draft.kind, &steps) else { return Ok(self.value.clone()) };
        let tree = draft.tree()?;
        let reader = Reader { language, currency: tree.at("currency").and_then(Node::text) };
        let at_inner = |(inner, fault): (Vec<String>, Box<Fault>)| {
            refusal(draft.file, &[vec![key.clone()], inner].concat().join("."), *fault)
        };
        let value = reader.resolve(&self.value, place).map_err(at_inner)?;
        // A study takes any value, and only the variant that has a wrong one fails.
        if place.given == Some(Given::Value) && !value.is_null() {
            let mut problems = Vec::new();
            conform(&edit::read(&value.to_string())?, place.schema, &mut problems);
            if let Some(problem) = problems.into_iter().find(|problem| !is_only_missing(problem)) {
                return Err(refusal(draft.file, &key, *problem.fault));
            }
        }
        Ok(value)
    }

    fn make(&self, draft: &mut Draft, language: Language) -> Result<(), Error> {
        let steps = self.steps();
        if self.inherit {
            return draft.unset(&steps);
        }
        let value = self.value(draft, language)?;
        draft.set(&steps, &value)?;
        // A changed row leaves the other rows of its list the example's.
        let is_part = steps.iter().any(|step| step.contains('.') || step.parse::<usize>().is_ok());
        if self.is_own || !is_part && !differences::has_records(&value) && !self.as_before {
            draft.make_own(&steps.join("."))?;
        }
        Ok(())
    }
}

fn is_only_missing(problem: &Problem) -> bool {
    matches!(*problem.fault, Fault::MissingKey { .. })
}

impl Change {
    /// A value that is wrong by itself is not saved. One that only clashes with another is, since both may have to change.
    fn applied(&self, text: &str, language: Language) -> Result<String, Error> {
        let mut draft = Draft::new(&self.file, text)?;
        let mut before = draft.problems()?;
        std::iter::once(&self.first).chain(&self.with).try_for_each(|edit| edit.make(&mut draft, language))?;
        // Rows may have moved, so their numbers do not count. Each old problem excuses one.
        let column = |problem: &Problem| problem.key.replace(|letter: char| letter.is_ascii_digit(), "");
        let mut is_old = |problem: &Problem| {
            let twin = before.iter().position(|old| old.fault == problem.fault && column(old) == column(problem));
            twin.map(|index| before.swap_remove(index)).is_some()
        };
        let mut problems = draft.problems()?;
        problems.retain(|problem| !is_only_missing(problem) && !is_old(problem));
        InputError::unless_empty(problems)?;
        Ok(draft.text)
    }
}

impl Folder {
    pub fn edit(&self, change: &Change, language: Language) -> Result<(), Error> {
        self.replace(Action::Changed, &change.file, Some(&change.version), |text| change.applied(text, language))
    }

    /// Takes an example's values as the user's own, in the file that marks them.
    pub fn confirm(&self, file: &str, keys: &[String]) -> Result<(), Error> {
        let tree = Draft::new(file, &super::folder::read(file)?.0)?.tree()?;
        let marked = Vec::from_iter(keys.iter().filter_map(|key| Some((key, tree.at(key)?.example_in()?))));
        let Some((_, Location::File(path))) = marked.first() else { return Ok(()) };
        let file = shown(Path::new(path));
        self.replace(Action::Confirmed, &file, None, |text| {
            let mut draft = Draft::new(&file, text)?;
            marked.iter().try_for_each(|(key, _)| draft.confirm(key))?;
            Ok(draft.text)
        })
    }
}
