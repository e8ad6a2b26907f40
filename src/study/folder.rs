//! A study's folder: what it is for, a copy of its inputs, and its journals.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::journal::Journal;
use super::{Request, Shard, Study};
use crate::error::{Error, Fault};
use crate::input::Files;
use crate::system::disk::write_bytes;

const MANIFEST: &str = "manifest.json";
const INPUTS: &str = "inputs";

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: u32,
    version: String,
    identity: String,
    request: Request,
    /// The path that each input was read from, with the name of its copy.
    inputs: BTreeMap<PathBuf, String>,
}

pub struct Folder<'a>(pub &'a Path);

impl Folder<'_> {
    pub(super) fn fault(&self, cause: std::io::Error) -> Error {
        Error::failed(Fault::StudyInterrupted { folder: self.0.display().to_string(), cause: cause.into() })
    }

    fn refusal(&self, fault: Fault) -> Error {
        Error::refused(&self.0.display().to_string(), fault)
    }

    fn manifest(&self) -> Result<Manifest, Error> {
        let bytes = std::fs::read(self.0.join(MANIFEST)).map_err(|cause| {
            self.refusal(Fault::NotAStudyFolder { file: MANIFEST.to_string(), cause: cause.into() })
        })?;
        let manifest: Manifest = serde_json::from_slice(&bytes).map_err(|cause| {
            self.refusal(Fault::ManifestDamaged { file: MANIFEST.to_string(), cause: Fault::foreign(cause).into() })
        })?;
        if manifest.format == 1 { Ok(manifest) } else { Err(self.refusal(Fault::LaterFolder)) }
    }

    pub(super) fn identity(&self) -> Result<String, Error> {
        Ok(self.manifest()?.identity)
    }

    /// The version that began the study, if it was not this one.
    pub fn other_version(&self) -> Option<String> {
        self.manifest().ok().map(|manifest| manifest.version).filter(|version| version != env!("CARGO_PKG_VERSION"))
    }

    /// Takes the folder for a study, unless it belongs to another.
    pub(super) fn claim(&self, study: &Study) -> Result<(), Error> {
        if self.0.join(MANIFEST).exists() {
            let changed = || self.refusal(Fault::AnotherStudy);
            return if self.identity()? == study.identity { Ok(()) } else { Err(changed()) };
        }
        let (inputs_folder, mut inputs) = (self.0.join(INPUTS), BTreeMap::new());
        let write = || {
            std::fs::create_dir_all(&inputs_folder)?;
            for (number, (path, bytes)) in study.files.read_so_far().into_iter().enumerate() {
                let copy = format!("{}-{}", number + 1, path.file_name().unwrap_or_default().display());
                write_bytes(&inputs_folder.join(&copy), &bytes)?;
                inputs.insert(if cfg!(windows) { with_slashes(&path) } else { path }, copy);
            }
            let manifest = Manifest {
                format: 1,
                version: study.files.version.clone().unwrap_or(env!("CARGO_PKG_VERSION").into()),
                identity: study.identity.clone(),
                request: Request {
                    study: study.request.study.replace(std::path::MAIN_SEPARATOR, "/"),
                    ..study.request.clone()
                },
                inputs,
            };
            write_bytes(&self.0.join(MANIFEST), &serde_json::to_vec_pretty(&manifest)?)
        };
        write().map_err(|cause| self.fault(cause))
    }

    /// The study that the folder is for, read from its copies.
    pub(super) fn study(&self) -> Result<Study, Error> {
        let manifest = self.manifest()?;
        let mut copies = BTreeMap::new();
        for (path, name) in manifest.inputs {
            let copy = self.0.join(INPUTS).join(Path::new(&name).file_name().unwrap_or_default());
            let unreadable = |cause: std::io::Error| {
                self.refusal(Fault::CopyUnreadable { folder: INPUTS.into(), file: name, cause: cause.into() })
            };
            // Version 0.1.0 wrote the paths of Windows as they were.
            copies.insert(with_slashes(&path), std::fs::read(copy).map_err(unreadable)?.into());
        }
        let study = Study::load(Files::sealed(copies).of_version(self.other_version()), manifest.request)?;
        if study.identity == manifest.identity {
            Ok(study)
        } else {
            Err(self.refusal(Fault::CopiesChanged { folder: INPUTS.to_string() }))
        }
    }

    /// Each journal of this study, with the shard that wrote it.
    pub(super) fn journals(&self, study: &Study) -> Result<Vec<(Shard, PathBuf)>, Error> {
        let prefix = journal_prefix(study);
        let mut journals = Vec::new();
        for entry in self.0.read_dir().map_err(|cause| self.fault(cause))? {
            let path = entry.map_err(|cause| self.fault(cause))?.path();
            let name = path.file_name().and_then(|name| name.to_str()?.strip_prefix(&prefix)?.strip_suffix(".jsonl"));
            journals.extend(
                name.and_then(|name| Shard::parse(&name.replace("-of-", "/")).ok()).map(|shard| (shard, path.clone())),
            );
        }
        journals.sort();
        Ok(journals)
    }

    pub(super) fn journal(&self, study: &Study, shard: Shard) -> Result<Journal, Error> {
        let path = self.0.join(format!("{}{}-of-{}.jsonl", journal_prefix(study), shard.part, shard.parts));
        Journal::open(&path).map_err(|cause| self.fault(cause))?.ok_or_else(|| self.refusal(Fault::StudyRunning))
    }
}

/// Every system understands these.
fn with_slashes(path: &Path) -> PathBuf {
    path.to_string_lossy().replace('\\', "/").into()
}

/// A journal carries its study's identity, so that one copied into a wrong folder is never mixed in.
fn journal_prefix(study: &Study) -> String {
    format!("journal-{}-", &study.identity[..12])
}
