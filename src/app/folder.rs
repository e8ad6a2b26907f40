//! The files of the workbench's folder. None is ever replaced without a copy of what its author wrote.

use std::collections::HashSet;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, OnceLock};

use serde_json::{Value, json};

use super::refusal;
use crate::error::{Error, Fault};
use crate::input::{Files, Location, MAX_LIST_BYTES, MAX_TABLE_BYTES, MAX_YAML_BYTES, catalogue, digest_of_bytes};
use crate::job::validation;
use crate::settings::word;
use crate::system::locks::lock;
use crate::system::{confine, disk};

/// What the workbench keeps for itself.
pub const OWN: &str = ".humpyard";
pub const RUNS: &str = "runs";
const MOST_LISTED: usize = 300;

#[derive(Default)]
pub struct Folder {
    /// The digests of the texts that the workbench wrote, which need no copy. Its lock puts writes in turn.
    pub(super) written: Mutex<HashSet<String>>,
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

fn have_same_bytes(one: &Path, other: &Path) -> bool {
    let length =
        |path: &Path| path.metadata().ok().filter(|own| own.is_file() && confine::allows(path)).map(|own| own.len());
    length(one) == length(other) && std::fs::read(one).ok() == std::fs::read(other).ok()
}

impl Folder {
    pub fn listing(&self) -> Value {
        static BUILTINS: OnceLock<Value> = OnceLock::new();
        let (files, top) = (Files::default(), entries(Path::new(".")));
        let is_study = |path: &Path| path.join("manifest.json").is_file();
        let open = |path: &&PathBuf| !path.ends_with(RUNS) && !is_study(path) && !path.join("report.html").exists();
        let inner = top.iter().filter(open).flat_map(|folder| entries(folder));
        let describe = |path: PathBuf| {
            let (name, location) = (shown(&path), Location::File(path.clone()));
            let kind = match () {
                () if path.is_dir() && is_study(&path) => "shard".into(),
                () if is_yaml(&name) => files.kind_of(&location).map_or("scenario".into(), word),
                () if path.parent() == Some(Path::new("."))
                    && !name.ends_with("sv")
                    && files.has_train_lists(&location) =>
                {
                    "train_lists".into()
                }
                () if validation::is_table(&name) && !files.has_train_lists(&location) => "table".to_owned(),
                () => return None,
            };
            Some(json!({"file": name, "kind": kind}))
        };
        json!({
            "folder": std::env::current_dir().unwrap_or_default().to_string_lossy(),
            "files": top.iter().cloned().chain(inner).take(MOST_LISTED).filter_map(describe).collect::<Value>(),
            "builtins": BUILTINS.get_or_init(|| json!(catalogue())),
        })
    }

    /// Changes a file that still is at `version`.
    pub fn replace(
        &self,
        name: &str,
        version: &str,
        change: impl FnOnce(&str) -> Result<String, Error>,
    ) -> Result<(), Error> {
        let mut written = lock(&self.written);
        let (old, now) = read(name)?;
        if now != version {
            return Err(refusal(name, "", Fault::ChangedElsewhere));
        }
        let new = change(&old)?;
        if !is_yaml(name) || new.len() > MAX_YAML_BYTES {
            return Err(super::unknown_request());
        }
        if !written.contains(&now) {
            let (earlier, own) = (Path::new(OWN).join("earlier"), Path::new(name).file_name().unwrap_or_default());
            disk::prepare_folder(&earlier)?;
            disk::write_bytes(&earlier.join(format!("{}-{}", &now[..12], own.display())), &std::fs::read(name)?)?;
        }
        disk::write_bytes(Path::new(name), new.as_bytes())?;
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
        disk::prepare_folder(folder)?;
        let mut file = disk::temporary_in(folder)?;
        if io::copy(&mut bytes.take(limit + 1), &mut file)? > limit {
            return Err(too_large());
        }
        file.as_file().sync_data()?;
        let (stem, ending) = name.split_at(name.rfind('.').unwrap_or(name.len()));
        let numbered =
            |number| folder.join(if number == 1 { name.to_owned() } else { format!("{stem}-{number}{ending}") });
        let is_free = |path: &PathBuf| path.symlink_metadata().is_err();
        let path =
            (1..).map(numbered).find(|path| is_free(path) || have_same_bytes(path, file.path())).unwrap_or_default();
        if is_free(&path) {
            file.persist_noclobber(&path).map_err(|failure| failure.error)?;
        }
        Ok(shown(&path))
    }
}
