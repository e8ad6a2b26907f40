//! What `calibrated.yaml` extends. A scenario that is only in memory is saved beside it, with its paths mended.

use std::path::{Component, Path, PathBuf};

use crate::error::{Error, Fault};
use crate::input::{Files, Kind, Location, Node, edit};
use crate::job::context::MemoryFiles;
use crate::job::work::Work;

#[derive(Default)]
pub struct Base {
    /// The value of `extends`.
    pub reference: String,
    /// The files to save in the output folder, by their names.
    pub copies: MemoryFiles,
    /// How many of those have a path that was mended.
    mended: usize,
}

impl Base {
    /// `files` has read the scenario.
    pub fn of(scenario: &str, work: &Work, files: &Files) -> Result<Self, Error> {
        let mut base = Self::default();
        base.reference = match (files.locate_argument(Some(Kind::Scenario), scenario)?, work.folder()?) {
            (Location::File(path), Some(folder)) if files.supposed(&path).is_some() => {
                if work.context.has_made_up_names {
                    // `set` may name any of them.
                    base.copies = work.context.files.clone();
                }
                base.copy(&path, work, files, folder, &mut Vec::new())?
            }
            (Location::File(path), Some(folder)) => relative(&path, folder)?,
            _ => scenario.to_owned(),
        };
        Ok(base)
    }

    /// Takes a file from memory, with those that it names, and returns the copy's name. `begun` has the files that
    /// this was called for.
    fn copy(
        &mut self,
        path: &Path,
        work: &Work,
        files: &Files,
        folder: &Path,
        begun: &mut Vec<PathBuf>,
    ) -> Result<String, Error> {
        let name = path.file_name().unwrap_or_default().display().to_string();
        let target = folder.join(&name);
        let taken = || Error::refused(&target.display().to_string(), Fault::WouldReplaceCopy);
        if let Some(namesake) = begun.iter().find(|other| other.file_name() == path.file_name()) {
            return if files.supposed(namesake) == files.supposed(path) { Ok(name) } else { Err(taken()) };
        }
        begun.push(path.to_owned());
        let mut bytes = files.supposed(path).unwrap_or_default();
        let given = String::from_utf8_lossy(&bytes).into_owned();
        let mut text = given.clone();
        for (key, value) in edit::read(&given).map(|tree| texts_of(&tree, "")).unwrap_or_default() {
            let named = path.parent().unwrap_or(Path::new("")).join(&value);
            let reference = if files.supposed(&named).is_some() {
                self.copy(&named, work, files, folder, begun)?
            } else if work.inputs.has(&named) && Path::new(&value).is_relative() {
                relative(&named, folder)?
            } else {
                continue;
            };
            if reference != value {
                text = edit::with_value(&text, &key, &reference.into()).unwrap_or(text);
            }
        }
        if text != given {
            bytes = text.as_bytes().into();
            self.mended += 1;
        }
        let is_another = target.exists() && !std::fs::read(&target).is_ok_and(|there| there == *bytes);
        if is_another && !work.context.has_made_up_names {
            return Err(taken());
        }
        self.copies.insert(name.clone().into(), bytes);
        Ok(name)
    }

    /// Whether the base means the same, when `calibrated` names it from the disk, as `scenario` does now.
    pub fn is_whole(&self, scenario: &str, work: &Work, calibrated: &str) -> bool {
        let Some(folder) = work.context.out.as_ref().filter(|_| !work.context.files.is_empty()) else { return true };
        let meanings = |files: Files, from: Option<&Location>, reference: &str| {
            // One that is sound only with `set` has still read its files when it fails.
            if let Ok(location) = files.locate(Some(Kind::Scenario), reference, from) {
                drop(files.scenario_tree(&location).and_then(|tree| files.scenario(tree, true)));
            }
            files.meanings()
        };
        let on_disk =
            Files::supposing(self.copies.iter().map(|(name, bytes)| (folder.join(name), bytes.clone())).collect());
        let saved = meanings(on_disk, Some(&Location::File(folder.join(calibrated))), &self.reference);
        let fitted = meanings(work.files(), None, scenario);
        // A file whose path was mended reads differently, and no other may.
        saved.len() == fitted.len() && saved.difference(&fitted).count() <= self.mended
    }
}

/// Every text in a tree, with its dotted key, but for the title.
fn texts_of(node: &Node, key: &str) -> Vec<(String, String)> {
    let inner = |step: &str| if key.is_empty() { step.to_owned() } else { format!("{key}.{step}") };
    let mut texts = Vec::from_iter(
        node.text().filter(|_| !["", "name"].contains(&key)).map(|text| (key.to_owned(), text.to_owned())),
    );
    for (step, child) in node.entries() {
        texts.extend(texts_of(child, &inner(step)));
    }
    for (index, item) in node.items().iter().enumerate() {
        texts.extend(texts_of(item, &inner(&index.to_string())));
    }
    texts
}

/// The way from a folder to a file, so that both can be moved together. On another drive there is none.
fn relative(file: &Path, folder: &Path) -> std::io::Result<String> {
    let (file, folder) = (file.canonicalize()?, folder.canonicalize()?);
    let shared = file.components().zip(folder.components()).take_while(|(a, b)| a == b).count();
    let up = folder.components().skip(shared).map(|_| Component::ParentDir);
    let path: PathBuf = if shared == 0 {
        file.clone()
    } else {
        [Component::CurDir].into_iter().chain(up).chain(file.components().skip(shared)).collect()
    };
    let path = path.display().to_string().replace("\\\\?\\", "").replace('\\', "/");
    Ok(path.strip_prefix("./..").map_or(path.clone(), |rest| format!("..{rest}")))
}
