//! Files are written whole or not at all.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use crate::error::Fault;
use crate::system::confine;
use crate::system::locks::lock;

/// A virus scanner holds each new file for a moment.
const WAITS_WHILE_HELD_MS: [u64; 8] = [10, 20, 40, 80, 160, 320, 640, 1280];

pub fn temporary_in(folder: &Path) -> io::Result<tempfile::NamedTempFile> {
    // Made as any new file is, so that it gets the usual permissions and not a temporary file's.
    tempfile::Builder::new().prefix(".partial-").make_in(folder, |path| File::create_new(path))
}

/// Makes a folder and tries writing and renaming in it, so that a bad one shows before the work and not after.
pub fn prepare_folder(folder: &Path) -> io::Result<()> {
    confine::check(folder)?;
    std::fs::create_dir_all(folder)?;
    let (mut first, second) = (temporary_in(folder)?, temporary_in(folder)?.into_temp_path());
    first.write_all(b"\n")?;
    put_in_place(first, &second)
}

/// Waits for a file that Windows says is held. Unlike `tempfile`'s own way, this takes its paths of any length.
pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let mut renamed = std::fs::rename(from, to);
    for wait_ms in WAITS_WHILE_HELD_MS {
        if !renamed.as_ref().is_err_and(is_held) {
            break;
        }
        std::thread::sleep(std::time::Duration::from_millis(wait_ms));
        renamed = std::fs::rename(from, to);
    }
    renamed
}

/// For a file that the user may have open.
pub fn blaming_its_holder(cause: io::Error, path: &Path) -> io::Error {
    let could_be_written = path.metadata().is_ok_and(|found| found.is_file() && !found.permissions().readonly());
    if is_held(&cause) && could_be_written {
        return io::Error::new(cause.kind(), Fault::FileHeldOpen { cause: cause.into() });
    }
    cause
}

fn put_in_place(file: tempfile::NamedTempFile, path: &Path) -> io::Result<()> {
    let mut temporary = file.into_temp_path();
    rename(&temporary, path)?;
    temporary.disable_cleanup(true);
    Ok(())
}

/// Windows renames no file that another program has open. It then denies access, or reports a sharing violation.
fn is_held(cause: &io::Error) -> bool {
    cfg!(windows) && matches!(cause.raw_os_error(), Some(5 | 32 | 33))
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Where a path leads if it is a symbolic link, even to a file that is not there yet.
pub fn through_links(path: &Path) -> PathBuf {
    let next = |path: &PathBuf| Some(folder_of(path).join(path.read_link().ok()?));
    std::iter::successors(Some(path.to_owned()), next).take(40).last().unwrap_or_default()
}

/// Whether writing to either path would write the same file, which need not be there yet.
pub fn is_same_target(first: &Path, second: &Path) -> bool {
    let real = |path: &Path| {
        let target = through_links(path);
        Some(folder_of(&target).canonicalize().ok()?.join(target.file_name()?))
    };
    first == second || real(first).is_some_and(|first| Some(first) == real(second))
}

/// Writes beside `path`, and renames when all is written.
pub fn write_whole(path: &Path, write: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> io::Result<()> {
    let attempt = || {
        let path = &through_links(path);
        confine::check(path)?;
        let file = temporary_in(folder_of(path))?;
        let mut writer = BufWriter::new(file.as_file());
        write(&mut writer)?;
        writer.into_inner().map_err(io::IntoInnerError::into_error)?.sync_data()?;
        // Some file systems have no permissions to keep.
        let _ = path.metadata().and_then(|old| file.as_file().set_permissions(old.permissions()));
        put_in_place(file, path).map_err(|cause| blaming_its_holder(cause, path))
    };
    attempt().map_err(|cause: io::Error| {
        io::Error::new(cause.kind(), Fault::CannotWrite { path: path.display().to_string(), cause: cause.into() })
    })
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> io::Result<()> {
    write_whole(path, |writer| writer.write_all(bytes))
}

/// The files that a job has read from disk, by their real paths. Its output never replaces one.
#[derive(Clone, Default)]
pub struct Inputs(Arc<Mutex<BTreeSet<PathBuf>>>);

impl Inputs {
    pub fn add(&self, path: &Path) {
        lock(&self.0).extend(path.canonicalize());
    }

    pub fn has(&self, path: &Path) -> bool {
        path.canonicalize().is_ok_and(|real| lock(&self.0).contains(&real))
    }
}

/// Where a job's results go.
pub struct OutputFolder {
    pub path: PathBuf,
    inputs: Inputs,
    /// The files that this job has written, or tried to.
    own: Mutex<BTreeSet<PathBuf>>,
}

impl OutputFolder {
    pub fn new(path: PathBuf, inputs: Inputs) -> Self {
        Self { path, inputs, own: Mutex::default() }
    }

    /// Whether a file of this name is here that the job has neither written nor read.
    pub fn has_other(&self, name: &str) -> bool {
        let path = self.path.join(name);
        path.is_file() && !lock(&self.own).contains(&path) && !self.inputs.has(&path)
    }

    pub fn write(
        &self,
        name: impl AsRef<Path>,
        write: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>,
    ) -> Result<(), Fault> {
        let path = self.path.join(name);
        lock(&self.own).insert(path.clone());
        if self.inputs.has(&path) {
            return Err(Fault::CannotWrite {
                path: path.display().to_string(),
                cause: Fault::WouldReplaceInput.into(),
            });
        }
        Ok(write_whole(&path, write)?)
    }

    pub fn write_bytes(&self, name: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<(), Fault> {
        self.write(name, |writer| writer.write_all(bytes.as_ref()))
    }
}
