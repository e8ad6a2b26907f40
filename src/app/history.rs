//! Every change that the workbench has made to the folder, so that each can be undone and redone.
//!
//! A step names files by the digests of their [copies]. The list is saved before any file is touched, with what is about
//! to be done, so a step that a kill cuts short is finished when the list is next opened.

use std::fs::File;
use std::io;
use std::path::Path;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::{copies, refusal};
use crate::error::{Error, Fault};
use crate::system::{confine, disk};

const LIST: &str = ".humpyard/history.json";
const LOCK: &str = ".humpyard/history.lock";

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Changed,
    Added,
    Removed,
    Confirmed,
    /// A result's inputs were put back.
    Restored,
    /// Another program changed a file between two steps.
    Outside,
}

/// A digest is none while the file is not there.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FileChange {
    pub file: String,
    pub before: Option<String>,
    pub after: Option<String>,
}

impl FileChange {
    fn reversed(&self) -> Self {
        Self { file: self.file.clone(), before: self.after.clone(), after: self.before.clone() }
    }

    fn carry_out(&self) -> io::Result<()> {
        let path = Path::new(&self.file);
        if copies::digest_of(path)? == self.before { copies::put_back(path, self.after.as_deref()) } else { Ok(()) }
    }
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Step {
    pub action: Action,
    pub unix_s: u64,
    pub changes: Vec<FileChange>,
}

impl Step {
    fn now(action: Action, changes: Vec<FileChange>) -> Self {
        Self { action, unix_s: SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs(), changes }
    }

    pub fn of_file(&self, file: &str) -> Option<&FileChange> {
        self.changes.iter().find(|change| change.file == file)
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Steps {
    format: u32,
    /// The oldest first.
    pub done: Vec<Step>,
    /// The last is the next to be redone.
    pub undone: Vec<Step>,
    unfinished: Vec<FileChange>,
}

impl Steps {
    /// As they were last saved. None if there is no list, or it is damaged.
    pub fn read() -> Option<Self> {
        let bytes = confine::check(Path::new(LIST)).and_then(|()| std::fs::read(LIST)).ok()?;
        serde_json::from_slice(&bytes).ok()
    }

    fn save(&self) -> io::Result<()> {
        disk::write_bytes(Path::new(LIST), &serde_json::to_vec(self)?)
    }

    /// What the file was when the workbench last left it.
    fn last_known(&self, file: &str) -> Option<&Option<String>> {
        let after = self.done.iter().rev().find_map(|step| Some(&step.of_file(file)?.after));
        after.or_else(|| self.undone.iter().rev().find_map(|step| Some(&step.of_file(file)?.before)))
    }

    /// What the file would be with the next step that is redone for it, if that step makes it.
    pub fn undone_making(&self, file: &str) -> Option<&str> {
        let next = self.undone.iter().rev().find_map(|step| step.of_file(file))?;
        next.after.as_deref().filter(|_| next.before.is_none())
    }

    /// A change that a redo would make too is taken off the steps to be redone. Any other change of one of their files
    /// clears them.
    fn add(&mut self, step: Step) {
        for change in &step.changes {
            let Some(next) = self.undone.iter_mut().rfind(|undone| undone.of_file(&change.file).is_some()) else {
                continue;
            };
            if next.changes.contains(change) {
                next.changes.retain(|undone| undone != change);
            } else {
                self.undone.clear();
            }
        }
        self.undone.retain(|undone| !undone.changes.is_empty());
        self.done.push(step);
    }
}

/// Only one is open at a time, in all the workbenches of a folder.
pub struct History {
    steps: Steps,
    _lock: File,
}

impl History {
    pub fn open() -> io::Result<Self> {
        confine::check(Path::new(LOCK))?;
        std::fs::create_dir_all(disk::folder_of(Path::new(LOCK)))?;
        let lock = File::options().create(true).append(true).open(LOCK)?;
        // Some network file systems cannot lock.
        let _ = lock.lock();
        let steps = match Steps::read() {
            Some(steps) => steps,
            None if confine::allows(Path::new(LIST)) && Path::new(LIST).is_file() => {
                copies::keep(Path::new(LIST))?;
                Steps::default()
            }
            None => Steps::default(),
        };
        let mut history = Self { steps: Steps { format: 1, ..steps }, _lock: lock };
        if !history.steps.unfinished.is_empty() {
            std::mem::take(&mut history.steps.unfinished).iter().try_for_each(FileChange::carry_out)?;
            history.steps.save()?;
        }
        Ok(history)
    }

    /// Makes a step of whatever another program has done to these files, so that undoing loses none of it.
    fn notice<'a>(&mut self, files: impl Iterator<Item = &'a str>) -> io::Result<bool> {
        let mut changes = Vec::new();
        for file in files {
            let after = copies::keep(Path::new(file))?;
            let before = self.steps.last_known(file).filter(|known| **known != after).cloned();
            changes.extend(before.map(|before| FileChange { file: file.into(), before, after }));
        }
        let is_changed = !changes.is_empty();
        if is_changed {
            self.steps.add(Step::now(Action::Outside, changes));
            self.steps.save()?;
        }
        Ok(is_changed)
    }

    /// Changes all the files or none, and the list to `next` with them.
    fn go_to(&mut self, mut next: Steps, changes: Vec<FileChange>) -> io::Result<()> {
        next.unfinished = changes;
        next.save()?;
        let changes = std::mem::take(&mut next.unfinished);
        if let Err(cause) = changes.iter().try_for_each(FileChange::carry_out) {
            // If this fails too, the saved list still says how to go on.
            let _ =
                changes.iter().try_for_each(|change| change.reversed().carry_out()).and_then(|()| self.steps.save());
            return Err(cause);
        }
        self.steps = next;
        self.steps.save()
    }

    /// Gives each file the copy with this digest, or takes it away.
    pub fn change(&mut self, action: Action, files: Vec<(String, Option<String>)>) -> io::Result<()> {
        self.notice(files.iter().map(|(file, _)| file.as_str()))?;
        let mut changes = Vec::new();
        for (file, after) in files {
            let before = copies::digest_of(Path::new(&file))?;
            changes.extend((before != after).then_some(FileChange { file, before, after }));
        }
        if changes.is_empty() {
            return Ok(());
        }
        let mut next = self.steps.clone();
        next.add(Step::now(action, changes.clone()));
        self.go_to(next, changes)
    }

    pub fn undo(&mut self) -> Result<Step, Error> {
        let nothing = || refusal("", "", Fault::NothingToUndo);
        let last = self.steps.done.last().ok_or_else(nothing)?.clone();
        self.notice(last.changes.iter().map(|change| change.file.as_str()))?;
        let mut next = self.steps.clone();
        let step = next.done.pop().ok_or_else(nothing)?;
        next.undone.push(step.clone());
        self.go_to(next, step.changes.iter().map(FileChange::reversed).collect())?;
        Ok(step)
    }

    pub fn redo(&mut self) -> Result<Step, Error> {
        let mut next = self.steps.clone();
        let step = next.undone.pop().ok_or_else(|| refusal("", "", Fault::NothingToUndo))?;
        if self.notice(step.changes.iter().map(|change| change.file.as_str()))? {
            return Err(refusal(&step.changes[0].file, "", Fault::ChangedElsewhere));
        }
        next.done.push(step.clone());
        self.go_to(next, step.changes.clone())?;
        Ok(step)
    }
}
