//! The command line that does what the page asks for.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::folder::{entries, inside};
use super::{tables, unknown_request};
use crate::error::Error;
use crate::input::flow;
use crate::language::Language;

/// Each command that the page may run, with its options. None of them names a place to write to.
const COMMANDS: [(&str, &[&str]); 11] = [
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
];

#[derive(Deserialize)]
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
        self.options.get("records").or(self.files.first().filter(|_| ["cost", "mix"].contains(&self.command.as_str())))
    }

    /// All but `--out`.
    pub fn arguments(&self, language: Language) -> Result<Vec<String>, Error> {
        let allowed =
            COMMANDS.iter().find(|own| own.0 == self.command && !self.files.is_empty()).ok_or_else(unknown_request)?.1;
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
        for (flag, value) in self.options.iter().filter(|own| !own.1.trim().is_empty()) {
            add(allowed.iter().find(|own| *own == flag).ok_or_else(unknown_request)?, value);
        }
        if let Some(keys) = self.table().map(|file| tables::remembered(file)) {
            keys.sheet.iter().for_each(|sheet| add("sheet", sheet));
            keys.period_days.iter().for_each(|days| add("period-days", &days.to_string()));
            for (name, source) in &keys.columns {
                let source = serde_json::json!(source);
                add("column", &format!("{name}={}", source.as_str().map_or_else(|| flow(&source), str::to_owned)));
            }
        }
        (language != Language::En).then(|| add("lang", language.code()));
        Ok(words)
    }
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
