//! The files of the workbench's folder. Each change to them is a step of the history.

use std::collections::HashSet;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use serde_json::{Value, json};

use super::history::{Action, History};
use super::{copies, refusal};
use crate::error::{Error, Fault};
use crate::input::{
    Files, Kind, Location, MAX_LIST_BYTES, MAX_TABLE_BYTES, MAX_YAML_BYTES, catalogue, digest_of_bytes,
};
use crate::job::validation;
use crate::settings::word;
use crate::system::locks::lock;
use crate::system::{confine, disk};

/// What the workbench keeps for itself.
pub const OWN: &str = ".humpyard";
pub const RUNS: &str = "runs";
const MOST_LISTED: usize = 300;
/// Train lists have no usual ending, so the start of so many other files is looked at.
const MOST_LOOKED_INTO: usize = 300;

#[derive(Default)]
pub struct Folder {
    /// The digests of the texts that the workbench wrote, which need no copy. Its lock puts writes in turn.
    written: Mutex<HashSet<String>>,
}

pub fn inside(name: &str) -> Result<&Path, Error> {
    Some(Path::new(name)).filter(|path| confine::allows(path)).ok_or_else(|| refusal(name, "", Fault::OutsideFolder))
}

pub fn plain_name(name: &str) -> Result<&str, Error> {
    let is_plain = !name.is_empty()
        && !name.starts_with('.')
        && !name.contains(|own: char| own.is_control() || "/\\:".contains(own));
    is_plain.then_some(name).ok_or_else(|| refusal(name, "", Fault::NotAPlainName))
}

pub fn is_yaml(name: &str) -> bool {
    [".yaml", ".yml"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

/// A YAML file's text and version.
pub fn read(name: &str) -> Result<(String, String), Error> {
    let location = Location::File(inside(name)?.to_owned());
    Files::default().text(&location).map_err(|problem| Error::Input(problem.into()))
}

/// A folder's entries in order, but for those that are hidden, Excel's own, or lead out of it.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let all = confine::check(folder).and_then(|()| folder.read_dir()).into_iter().flatten().flatten();
    let shown =
        all.filter(|entry| !entry.file_name().to_string_lossy().starts_with(['.', '~'])).map(|entry| entry.path());
    let mut paths: Vec<_> = shown.take(10_000).filter(|path| confine::allows(path)).collect();
    paths.sort();
    paths
}

pub fn shown(path: &Path) -> String {
    path.strip_prefix(".").unwrap_or(path).to_string_lossy().replace('\\', "/")
}

pub fn kind_of(name: &str) -> Result<Kind, Error> {
    Ok(Files::default().kind_of(&Location::File(inside(name)?.to_owned()))?)
}

/// One spelling for each file, so that the history knows it again.
pub fn plain_path(name: &str) -> Result<String, Error> {
    let (real, root) = (inside(name)?.canonicalize(), Path::new(".").canonicalize()?);
    Ok(real.ok().and_then(|real| Some(shown(real.strip_prefix(root).ok()?))).unwrap_or_else(|| shown(Path::new(name))))
}

/// `name` in `folder`, or the first of `name-2`, `name-3` ... that `is_usable` or not there.
pub fn free_path(folder: &Path, name: &str, is_usable: impl Fn(&Path) -> bool) -> PathBuf {
    let (stem, ending) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let numbered = |number| folder.join(if number == 1 { name.to_owned() } else { format!("{stem}-{number}{ending}") });
    (1..).map(numbered).find(|path| path.symlink_metadata().is_err() || is_usable(path)).unwrap_or_default()
}

fn is_study(path: &Path) -> bool {
    path.join("manifest.json").is_file()
}

/// None for a file that the workbench has no use for.
fn listed_kind(path: &Path, files: &Files, looked_into: &mut usize) -> Option<String> {
    let (name, location) = (shown(path), Location::File(path.to_owned()));
    if path.is_dir() && is_study(path) {
        return Some("shard".into());
    }
    if is_yaml(&name) {
        return Some(files.kind_of(&location).map_or("scenario".into(), word));
    }
    *looked_into += 1;
    let has_lists = *looked_into <= MOST_LOOKED_INTO && files.has_train_lists(&location);
    if has_lists && path.parent() == Some(Path::new(".")) && !name.ends_with("sv") {
        return Some("train_lists".into());
    }
    (validation::is_table(&name) && !has_lists).then(|| "table".into())
}

impl Folder {
    pub fn listing(&self) -> Value {
        let (files, top, mut looked_into) = (Files::default(), entries(Path::new(".")), 0);
        let is_open = |path: &&PathBuf| !path.ends_with(RUNS) && !is_study(path) && !path.join("report.html").exists();
        let inner = top.iter().filter(is_open).flat_map(|folder| entries(folder));
        let mut paths = Vec::from_iter(top.iter().cloned().chain(inner));
        // However many other files there are, the station's own come first.
        paths.sort_by_key(|path| (!is_yaml(&shown(path)), !validation::is_table(&shown(path)) && !path.is_dir()));
        let describe =
            |path: &PathBuf| Some(json!({"file": shown(path), "kind": listed_kind(path, &files, &mut looked_into)?}));
        json!({
            "folder": std::env::current_dir().unwrap_or_default().to_string_lossy(),
            "files": paths.iter().filter_map(describe).take(MOST_LISTED).collect::<Value>(),
            "builtins": catalogue(),
            "choices": super::choices::kept_in(super::choices::CHOICES),
            "most_bytes": {"table": MAX_TABLE_BYTES, "lists": MAX_LIST_BYTES, "other": MAX_YAML_BYTES},
        })
    }

    /// Does something to the history, and nothing else does meanwhile.
    pub fn in_turn<T>(&self, work: impl FnOnce(&mut History) -> Result<T, Error>) -> Result<T, Error> {
        let _turn = lock(&self.written);
        work(&mut History::open()?)
    }

    /// One step that gives these files these bytes.
    pub fn write(&self, action: Action, files: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Result<(), Error> {
        let mut kept = Vec::new();
        for (name, bytes) in files {
            kept.push((plain_path(name.as_ref())?, Some(copies::keep_bytes(bytes.as_ref())?)));
        }
        self.in_turn(|history| Ok(history.change(action, kept)?))
    }

    pub fn remove(&self, name: &str) -> Result<(), Error> {
        let path = inside(name)?;
        let members = if path.is_dir() { entries(path) } else { vec![path.to_owned()] };
        let is_kept = |name: &String| name.starts_with('.') || Path::new(name).starts_with(RUNS);
        let names = members.iter().map(|path| plain_path(&shown(path))).collect::<Result<Vec<_>, _>>()?;
        if names.iter().any(is_kept) {
            return Err(super::unknown_request());
        }
        self.in_turn(|history| {
            Ok(history.change(Action::Removed, names.into_iter().map(|name| (name, None)).collect())?)
        })
    }

    /// Changes a YAML file, which must still be at `version` if one is given. Its variants follow it.
    pub fn replace(
        &self,
        action: Action,
        name: &str,
        version: Option<&str>,
        change: impl FnOnce(&str) -> Result<String, Error>,
    ) -> Result<(), Error> {
        let mut written = lock(&self.written);
        inside(name)?;
        let mut history = History::open()?;
        let (old, now) = read(name)?;
        if version.is_some_and(|version| version != now) {
            return Err(refusal(name, "", Fault::ChangedElsewhere));
        }
        let new = change(&old)?;
        if !is_yaml(name) || new.len() > MAX_YAML_BYTES {
            return Err(super::unknown_request());
        }
        // This copy has a name that its author can find without the workbench.
        if !written.contains(&now) {
            let (earlier, own) = (Path::new(OWN).join("earlier"), Path::new(name).file_name().unwrap_or_default());
            disk::prepare_folder(&earlier)?;
            disk::write_bytes(&earlier.join(format!("{}-{}", &now[..12], own.display())), &std::fs::read(name)?)?;
        }
        let mut files = vec![(plain_path(name)?, Some(copies::keep_bytes(new.as_bytes())?))];
        for (variant, text) in super::variants::following(&plain_path(name)?, &old, &new) {
            files.push((variant, Some(copies::keep_bytes(text.as_bytes())?)));
        }
        history.change(action, files)?;
        written.insert(digest_of_bytes(new.as_bytes()));
        Ok(())
    }

    /// Keeps a new file under its name, or under the next that is free. Returns where it is.
    pub fn receive(
        &self,
        name: &str,
        into: Option<&str>,
        length: Option<u64>,
        bytes: &mut dyn Read,
    ) -> Result<String, Error> {
        let (name, folder) = (plain_name(name)?, inside(into.map_or(Ok("."), plain_name)?)?);
        // Only train lists go into a folder.
        let limit = match into {
            Some(_) => MAX_LIST_BYTES,
            None if validation::is_table(name) => MAX_TABLE_BYTES,
            None => MAX_YAML_BYTES,
        } as u64;
        let too_large = || refusal(name, "", Fault::FileTooLarge { most_mib: limit as usize >> 20 });
        if length.is_some_and(|length| length > limit) {
            return Err(too_large());
        }
        let mut file = disk::temporary_in(Path::new("."))?;
        let length = io::copy(&mut bytes.take(limit + 1), &mut file)?;
        if length > limit {
            return Err(too_large());
        }
        let digest = copies::keep(Path::new(file.path().file_name().unwrap_or_default()))?;
        let is_same = |path: &Path| {
            path.metadata().is_ok_and(|found| found.len() == length)
                && copies::digest_of(path).is_ok_and(|own| own == digest)
        };
        self.in_turn(|history| {
            let name = shown(&free_path(folder, name, is_same));
            history.change(Action::Added, vec![(name.clone(), digest.clone())])?;
            Ok(name)
        })
    }
}
