//! What the page asks to be run: the job, and the command line that would do the same.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::Deserialize;

use super::folder::{entries, inside};
use super::{tables, unknown_request};
use crate::error::{Error, Fault};
use crate::input::flow;
use crate::job::limits::invalid_value;
use crate::job::{
    AnyJob, Calibrate, Capacity, Check, Cost, Design, Fill, Merge, Mix, Roll, Run, Sort, Study, TableOptions,
};
use crate::language::Language;

/// Each command that the page may run, with its options. None of them names a place to write to.
const COMMANDS: [(&str, &[&str]); 12] = [
    ("run", &["day"]),
    ("capacity", &["locomotives", "tail-locomotives", "crews", "traffic"]),
    ("fill", &["cuts"]),
    ("calibrate", &["records"]),
    ("study", &[]),
    ("merge", &[]),
    ("check", &[]),
    ("roll", &["at"]),
    ("design", &[]),
    ("cost", &["rates", "baseline", "existing"]),
    ("mix", &["formation-plan"]),
    ("sort", &["order", "tracks", "method", "lead-permille", "formation-plan", "train"]),
];
/// Any command takes these.
const TITLE_BLOCK: [&str; 3] = ["author", "organisation", "date"];

#[derive(Clone, Deserialize)]
pub struct Order {
    pub command: String,
    /// One, but for `merge`.
    pub files: Vec<String>,
    #[serde(default)]
    pub options: BTreeMap<String, String>,
}

impl Order {
    /// The table whose mapping goes on the command line.
    pub fn table(&self) -> Option<&String> {
        self.options
            .get("records")
            .or(self.files.first().filter(|_| ["cost", "mix", "sort"].contains(&self.command.as_str())))
    }

    fn option(&self, name: &str) -> Option<String> {
        self.options.get(name).filter(|value| !value.trim().is_empty()).cloned()
    }

    /// Who signs, for whom, and when.
    pub fn title_block(&self) -> [String; 3] {
        TITLE_BLOCK.map(|name| self.option(name).unwrap_or_default())
    }

    fn sort(&self, table: &str) -> Result<Sort, Error> {
        // A name may have a comma in it, so the page puts each on a line.
        let order = self.option("order").unwrap_or_default();
        let method = self.option("method").map(|word| serde_json::from_value(word.into())).transpose();
        Ok(Sort {
            method: method.map_err(|_| unknown_request())?.unwrap_or_default(),
            lead_permille: self
                .option("lead-permille")
                .map(|typed| number("lead-permille", &typed.replace(',', ".")))
                .transpose()?,
            formation_plan: self.option("formation-plan"),
            train: self.option("train"),
            reading: self.reading(),
            ..Sort::new(table, order.lines(), self.count("tracks")?.unwrap_or(0))
        })
    }

    fn count<T: FromStr>(&self, name: &str) -> Result<Option<T>, Error> {
        self.option(name).map(|typed| whole_number(name, &typed)).transpose()
    }

    /// The numbers of an option that has commas between them.
    fn list<T>(&self, name: &str, read: fn(&str, &str) -> Result<T, Error>) -> Result<Vec<T>, Error> {
        self.option(name).iter().flat_map(|typed| typed.split(',')).map(|typed| read(name, typed)).collect()
    }

    /// How the user last had the order's table read.
    fn reading(&self) -> TableOptions {
        let Some(keys) = self.table().map(|file| tables::remembered(file)) else { return TableOptions::default() };
        let mut reading = TableOptions { sheet: keys.sheet, period_days: keys.period_days, ..TableOptions::default() };
        for (name, source) in keys.columns {
            let source = serde_json::json!(source);
            reading.columns.insert(name, source.as_str().map_or_else(|| flow(&source), str::to_owned));
        }
        reading
    }

    fn allowed_options(&self) -> Result<&'static [&'static str], Error> {
        let known = COMMANDS.iter().find(|(command, _)| *command == self.command && !self.files.is_empty());
        Ok(known.ok_or_else(unknown_request)?.1)
    }

    pub fn job(&self) -> Result<AnyJob, Error> {
        // That refuses an option that would be ignored, and `files` outside the folder. The worker confines the rest.
        self.arguments(Language::En)?;
        let file = match &self.files[..] {
            folders if self.command == "merge" => return Ok(Merge::new(folders).into()),
            [file] => file,
            _ => return Err(unknown_request()),
        };
        Ok(match self.command.as_str() {
            "run" => Run { day: self.count("day")?, ..Run::new(file) }.into(),
            "capacity" => Capacity {
                locomotives: self.list("locomotives", whole_number)?,
                tail_locomotives: self.list("tail-locomotives", whole_number)?,
                crews: self.list("crews", whole_number)?,
                traffic: self.list("traffic", number)?,
                ..Capacity::new(file)
            }
            .into(),
            "fill" => Fill { cuts: self.count("cuts")?, ..Fill::new(file) }.into(),
            "calibrate" => Calibrate { reading: self.reading(), ..Calibrate::new(file, self.option("records")) }.into(),
            "sort" => self.sort(file)?.into(),
            "study" => Study::new(file).into(),
            "check" => Check::new(file).into(),
            "roll" => Roll { at_m: self.list("at", number)?, ..Roll::new(file) }.into(),
            "design" => Design::new(file).into(),
            "cost" => Cost {
                baseline: self.option("baseline"),
                existing: self.option("existing").is_some(),
                reading: self.reading(),
                ..Cost::new(file, self.option("rates").ok_or_else(|| Error::refused("--rates", Fault::NeedsFileName))?)
            }
            .into(),
            "mix" => {
                Mix { formation_plan: self.option("formation-plan"), reading: self.reading(), ..Mix::new(file) }.into()
            }
            _ => return Err(unknown_request()),
        })
    }

    /// The command line, but for `--out`. It refuses what the page may not ask for.
    pub fn arguments(&self, language: Language) -> Result<Vec<String>, Error> {
        let allowed = self.allowed_options()?;
        let mut words = vec![self.command.clone()];
        for file in &self.files {
            if inside(file)?.is_dir() && self.command == "merge" {
                has_no_way_out(file)?;
            }
            words.push(if file.starts_with('-') { format!("./{file}") } else { file.clone() });
        }
        let mut add = |flag: &str, value: &str| match value {
            _ if flag == "existing" => words.push("--existing".into()),
            _ if value.starts_with('-') => words.push(format!("--{flag}={value}")),
            _ => words.extend([format!("--{flag}"), value.to_owned()]),
        };
        for (flag, value) in self.options.iter().filter(|(_, value)| !value.trim().is_empty()) {
            let flag = allowed.iter().chain(&TITLE_BLOCK).find(|option| *option == flag).ok_or_else(unknown_request)?;
            add(flag, &value.replace('\n', ","));
        }
        let reading = self.reading();
        reading.sheet.iter().for_each(|sheet| add("sheet", sheet));
        reading.period_days.iter().for_each(|days| add("period-days", &days.to_string()));
        for (name, header) in &reading.columns {
            add("column", &format!("{name}={header}"));
        }
        (language != Language::En).then(|| add("lang", language.code()));
        Ok(words)
    }
}

fn whole_number<T: FromStr>(option: &str, typed: &str) -> Result<T, Error> {
    typed.parse().map_err(|_| invalid_value(typed, &format!("--{option}"), Fault::NeedsWholeNumber))
}

fn number(option: &str, typed: &str) -> Result<f64, Error> {
    let finite = typed.trim().parse().ok().filter(|number: &f64| number.is_finite());
    finite.ok_or_else(|| invalid_value(typed, &format!("--{option}"), Fault::NeedsNumber))
}

/// A study reads and adds to what is in its folder, so no link there may lead elsewhere.
pub fn has_no_way_out(folder: &str) -> Result<(), Error> {
    let folders = [inside(folder)?.to_owned()].into_iter().chain(entries(folder.as_ref()));
    let mut all = folders.flat_map(|folder| folder.read_dir().into_iter().flatten().flatten());
    all.try_for_each(|entry| inside(&entry.path().to_string_lossy()).map(drop))
}

/// As it would be typed. Double quotes mean the same to the shells of Windows and Linux.
pub fn as_typed(arguments: &[String]) -> String {
    let quoted = |word: &String| match word.chars().all(|own| own.is_alphanumeric() || "-_./,=".contains(own)) {
        true => format!(" {word}"),
        false if word.contains(['$', '`', '\\', '"', '!']) => format!(" '{}'", word.replace('\'', "'\\''")),
        false => format!(" \"{word}\""),
    };
    format!("humpyard{}", arguments.iter().map(quoted).collect::<String>())
}
