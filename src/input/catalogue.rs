//! The kinds of file, and the ones that are built in.

use std::sync::OnceLock;

use include_dir::{Dir, include_dir};
use serde_json::Value;

use super::Node;
use super::yaml::conform::{Bounds, UNBOUNDED, forms, has_type, narrow};
use crate::{design, economics, rolling, yard};

static MODELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/models");
static CONFIGS: Dir = include_dir!("$CARGO_MANIFEST_DIR/configs");

/// A kind of YAML file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// A yard and its traffic.
    Scenario,
    /// Variants of a scenario, to be compared.
    Study,
    /// A hump with its weather and runners.
    Case,
    /// What a new hump must do.
    Brief,
    /// Cost rates.
    Rates,
    /// The cuts, masses and types of the wagons.
    Mix,
    /// The weather of a year.
    Climate,
    /// A type of wagon.
    Wagon,
    /// A design cut.
    Runner,
    /// A type of beam retarder.
    Retarder,
}

fn schema_of<T: schemars::JsonSchema>() -> Value {
    let settings =
        schemars::generate::SchemaSettings::draft2020_12().with(|settings| settings.inline_subschemas = true);
    settings.into_generator().into_root_schema_for::<T>().to_value()
}

impl Kind {
    pub(crate) fn all() -> &'static [Self] {
        &[
            Self::Scenario,
            Self::Study,
            Self::Case,
            Self::Brief,
            Self::Rates,
            Self::Mix,
            Self::Climate,
            Self::Wagon,
            Self::Runner,
            Self::Retarder,
        ]
    }

    pub(crate) fn schema(self) -> &'static Value {
        static SCHEMAS: [OnceLock<Value>; 10] = [const { OnceLock::new() }; 10];
        SCHEMAS[self as usize].get_or_init(match self {
            Self::Scenario => schema_of::<yard::keys::ScenarioKeys>,
            Self::Study => schema_of::<super::study_keys::StudyKeys>,
            Self::Case => schema_of::<rolling::case::CaseKeys>,
            Self::Brief => schema_of::<design::BriefKeys>,
            Self::Rates => schema_of::<economics::Rates>,
            Self::Mix => schema_of::<rolling::MixKeys>,
            Self::Climate => schema_of::<rolling::Climate>,
            Self::Wagon => schema_of::<rolling::WagonType>,
            Self::Runner => schema_of::<rolling::RunnerKeys>,
            Self::Retarder => schema_of::<rolling::BeamType>,
        })
    }

    /// The kind whose keys a tree has most of; the first on a tie.
    pub(crate) fn of(tree: &Node) -> Self {
        let known = |kind: &&Self| {
            tree.entries().iter().take(100).filter(|(key, _)| kind.schema()["properties"].get(key).is_some()).count()
        };
        Self::all().iter().rev().max_by_key(known).copied().unwrap_or(Self::Scenario)
    }

    /// Whether a dotted key takes only whole numbers.
    pub(crate) fn counts_things(self, path: &str) -> bool {
        let inner = |schema: &'static Value, key: &str| {
            forms(schema).into_iter().find_map(|form| form["properties"].get(key).or(form.get("items")))
        };
        path.split('.').try_fold(self.schema(), inner).is_some_and(|schema| has_type(forms(schema)[0], "integer"))
    }

    /// The least and the most that a dotted key takes; none unless it takes a number.
    pub(crate) fn bounds(self, path: &str) -> Option<(f64, f64)> {
        let inner = |(schema, bounds): (&'static Value, Bounds), key: &str| {
            let of_form =
                |form: &'static Value| form["properties"].get(key).or(key.parse::<usize>().ok().and(form.get("items")));
            forms(schema).into_iter().find_map(of_form).map(|own| (own, narrow(own, bounds)))
        };
        let (schema, bounds) = path.split('.').try_fold((self.schema(), UNBOUNDED), inner)?;
        let number = forms(schema).into_iter().find(|form| has_type(form, "number") || has_type(form, "integer"))?;
        Some(narrow(number, bounds))
    }

    fn folder(self) -> Option<&'static str> {
        match self {
            Self::Scenario | Self::Study | Self::Brief => None,
            Self::Case => Some("humps"),
            Self::Rates => Some("rates"),
            Self::Mix => Some("mixes"),
            Self::Climate => Some("climates"),
            Self::Wagon => Some("wagons"),
            Self::Runner => Some("runners"),
            Self::Retarder => Some("retarders"),
        }
    }

    /// The built-in files that a name of this kind may refer to. Those in `configs` are of any kind.
    pub(super) fn builtins(self) -> impl Iterator<Item = &'static include_dir::File<'static>> {
        let models = self.folder().and_then(|folder| MODELS.get_dir(folder)).into_iter().flat_map(Dir::files);
        let runnable = matches!(self, Self::Scenario | Self::Study | Self::Case | Self::Brief);
        models.chain(
            CONFIGS
                .files()
                .filter(move |file| runnable && file.path().extension().is_some_and(|ending| ending == "yaml")),
        )
    }
}

pub(super) fn name_of(file: &'static include_dir::File) -> &'static str {
    file.path().file_stem().and_then(|stem| stem.to_str()).unwrap_or_default()
}

/// A table that a built-in scenario names.
pub(super) fn builtin_table(name: &str) -> Option<&'static include_dir::File<'static>> {
    CONFIGS.get_file(name)
}

/// A built-in file as it is written, by its name. Tables keep their ending.
pub fn builtin_text(name: &str) -> Option<&'static str> {
    if name == "vocabulary" {
        return Some(super::table::vocabulary::SOURCE);
    }
    let mut files = Kind::all().iter().flat_map(|kind| kind.builtins());
    files.find(|file| name_of(file) == name).or_else(|| builtin_table(name))?.contents_utf8()
}
