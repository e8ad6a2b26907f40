//! Variants: files that extend the station's or its hump's, and hold only what differs. A study compares them.

use std::path::Path;

use serde::Deserialize;
use serde_json::{Value, json};

use super::choices::{self, CHOICES, Choice};
use super::editing::Draft;
use super::folder::{Folder, entries, free_path, is_yaml, kind_of, plain_name, shown};
use super::history::Action;
use super::start::PRICES;
use super::{changes, copies, form, refusal};
use crate::error::{Error, Fault};
use crate::input::differences::{self, Difference};
use crate::input::entered::Reader;
use crate::input::merging::merged;
use crate::input::place::Place;
use crate::input::{Files, Kind, Location, Node, edit, flow};
use crate::language::Language;

/// The study's first line, by which it is told from a file of the user's own.
const HEAD: &str = "# The workbench writes this file anew for each comparison of variants.";
/// Stands before the name of each variant's file.
const FROM: &str = "  # from ";
const MOST_LETTERS: usize = 40;

struct Variant {
    file: String,
    name: String,
    differences: Vec<Difference>,
}

/// Those that extend `of`, which is of this kind.
fn variants_of(of: &str, kind: Kind) -> Result<Vec<Variant>, Error> {
    let files = Files::default();
    let base = files.tree(&Location::File(of.into()), kind)?.0;
    let variant = |file: String| {
        form::base_of(&files, &file, kind).filter(|base| shown(base.label().as_ref()) == of)?;
        let tree = files.tree(&Location::File(file.as_str().into()), kind).ok()?.0;
        let name =
            tree.at("name").filter(|name| name.source.layer == 0).and_then(Node::text).unwrap_or(&file).to_owned();
        let mut differences = differences::between(&base.as_written(), &tree.as_written());
        differences.retain(|difference| difference.steps != ["name"]);
        Some(Variant { file, name, differences })
    };
    Ok(entries(Path::new("."))
        .iter()
        .map(|path| shown(path))
        .filter(|file| is_yaml(file))
        .filter_map(variant)
        .collect())
}

/// Each list of records in a tree, with the steps to it.
fn add_lists<'a>(tree: &'a Value, steps: Vec<&'a str>, found: &mut Vec<(Vec<&'a str>, &'a Value)>) {
    if differences::has_records(tree) {
        return found.push((steps, tree));
    }
    for (key, inner) in tree.as_object().into_iter().flatten() {
        add_lists(inner, [&steps[..], &[key.as_str()]].concat(), found);
    }
}

/// The new texts of the variants whose lists must follow a change of their base from one text to another.
pub fn following(base: &str, old: &str, new: &str) -> Vec<(String, String)> {
    let tree = |text| Some(Draft::new(base, text).ok()?.tree().ok()?.as_written());
    let (Some(was), Some(is), Ok(kind)) = (tree(old), tree(new), kind_of(base)) else { return Vec::new() };
    let mut lists = Vec::new();
    add_lists(&was, Vec::new(), &mut lists);
    lists.retain(|(steps, list)| steps.iter().fold(&is, |outer, step| &outer[step]) != *list);
    if lists.is_empty() {
        return Vec::new();
    }
    // One that cannot be changed stays as it is, and its card lists what then differs.
    let followed = |variant: Variant| {
        let text = super::folder::read(&variant.file).ok()?.0;
        let (own, mut draft) = (edit::read(&text).ok()?, Draft::new(&variant.file, &text).ok()?);
        for (steps, list) in &lists {
            let Some(copy) = own.along(steps).map(Node::as_written) else { continue };
            let followed = merged(list, steps.iter().fold(&is, |outer, step| &outer[step]), &copy);
            if followed != copy {
                draft.set(steps, &followed).ok()?;
            }
        }
        Some((variant.file.clone(), draft.text)).filter(|(_, changed)| *changed != text)
    };
    variants_of(base, kind).unwrap_or_default().into_iter().filter_map(followed).collect()
}

pub fn has_any(of: &str) -> bool {
    kind_of(of).and_then(|kind| variants_of(of, kind)).is_ok_and(|variants| !variants.is_empty())
}

pub fn listing(of: &str, language: Language) -> Result<Value, Error> {
    let kind = kind_of(of)?;
    let described = |variant: &Variant| json!({"file": variant.file, "name": variant.name, "values": changes::rows(kind, &variant.differences, language)});
    Ok(json!({"kind": kind, "variants": variants_of(of, kind)?.iter().map(described).collect::<Value>()}))
}

/// The variants' files, if this is a comparison that the workbench wrote.
pub fn compared_in(study: &str) -> Vec<String> {
    let text = is_yaml(study).then(|| super::folder::read(study).ok()).flatten().unwrap_or_default().0;
    text.lines()
        .filter_map(|line| line.strip_prefix(FROM))
        .filter(|_| text.starts_with(HEAD))
        .map(String::from)
        .collect()
}

#[derive(Deserialize)]
pub struct Comparison {
    of: String,
    variants: Vec<Compared>,
}

#[derive(Deserialize)]
struct Compared {
    file: String,
    /// Its `capital` and its `upkeep_per_year`, as they were entered.
    #[serde(default)]
    costs: serde_json::Map<String, Value>,
}

impl Folder {
    /// Returns its file.
    pub fn add_variant(&self, of: &str, name: &str) -> Result<String, Error> {
        let (of, name) = (plain_name(of)?, name.trim());
        if name.is_empty() || variants_of(of, kind_of(of)?)?.iter().any(|variant| variant.name == name) {
            return Err(refusal("", "", Fault::NeedsVariantName));
        }
        let words =
            Vec::from_iter(name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()));
        let short: String = words.join("-").to_lowercase().chars().take(MOST_LETTERS).collect();
        let file = shown(&free_path(Path::new("."), &format!("variant-{short}.yaml"), |_| false));
        let text = format!("format: 1\nextends: {}\nname: {}\n", flow(&of.into()), flow(&name.into()));
        // An earlier variant of this name may have left its costs.
        let no_costs = Choice { file: CHOICES.into(), name: format!("costs of {file}"), value: Value::Null };
        self.in_turn(|history| {
            let added = (file.clone(), Some(copies::keep_bytes(text.as_bytes())?));
            Ok(history.change(Action::Added, [vec![added], choices::files_with(&[no_costs])?].concat())?)
        })?;
        Ok(file)
    }

    /// Writes the study that compares some variants with what they extend, and returns its file.
    pub fn compare_variants(&self, comparison: &Comparison, language: Language) -> Result<String, Error> {
        let (of, kind) = (plain_name(&comparison.of)?, kind_of(&comparison.of)?);
        let mut text = format!("{HEAD}\nformat: 1\nscenario: {}\n", flow(&of.into()));
        let mut currency = None;
        if kind == Kind::Case {
            text += "job: check\n";
        } else {
            self.start("prices")?;
            text += &format!("rates: {PRICES}\nyard: existing\n");
            let prices = Files::default().tree(&Location::File(PRICES.into()), Kind::Rates)?.0;
            currency = prices.at("currency").and_then(Node::text).map(String::from);
        }
        text += "variants:\n";
        let (all, reader) = (variants_of(of, kind)?, Reader { language, currency: currency.as_deref() });
        for compared in &comparison.variants {
            let found = all.iter().find(|variant| variant.file == compared.file && !variant.differences.is_empty());
            let variant = found.ok_or_else(|| refusal(&compared.file, "", Fault::NotAVariant))?;
            text += &format!("{FROM}{}\n  - name: {}\n", variant.file, flow(&variant.name.as_str().into()));
            for key in ["capital", "upkeep_per_year"] {
                let (Some(typed), Some(place)) = (compared.costs.get(key), Place::at(Kind::Study, &["variants", key]))
                else {
                    continue;
                };
                let cost = reader
                    .read(typed.as_str().unwrap_or_default(), place)
                    .map_err(|fault| refusal(&variant.name, "", fault))?;
                text.extend((!cost.is_null()).then(|| format!("    {key}: {}\n", flow(&cost))));
            }
            text += "    set:\n";
            for difference in &variant.differences {
                text += &format!("      {}: {}\n", difference.steps.join("."), flow(&difference.is));
            }
        }
        let is_ours = |path: &Path| super::folder::read(&shown(path)).is_ok_and(|(text, _)| text.starts_with(HEAD));
        let file = shown(&free_path(Path::new("."), "comparison.yaml", is_ours));
        self.write(Action::Changed, &[(&file, text)]).map(|()| file)
    }
}
