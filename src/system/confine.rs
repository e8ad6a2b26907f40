//! Keeps the workbench, and the commands that it starts, inside one folder.

use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::OnceLock;

use crate::error::Fault;

static ROOT: OnceLock<PathBuf> = OnceLock::new();

/// From now on this process reads and writes only in its working folder.
pub fn to_working_folder() -> io::Result<()> {
    let root = Path::new(".").canonicalize()?;
    ROOT.get_or_init(|| root);
    Ok(())
}

/// Where a path does not exist yet, its nearest folder that does is judged.
pub fn allows(path: &Path) -> bool {
    let Some(root) = ROOT.get() else { return true };
    // Under Windows, merely looking at `\\host\share` calls that host.
    let is_remote = |path: &Path| matches!(path.as_os_str().as_encoded_bytes(), [b'\\' | b'/', b'\\' | b'/', ..]);
    if is_remote(path) {
        return false;
    }
    let path = Path::new(".").join(path);
    let Some(existing) = path.ancestors().find(|own| own.symlink_metadata().is_ok()) else { return false };
    let is_plain = |rest: &Path| rest.components().all(|step| matches!(step, Component::Normal(_)));
    existing.canonicalize().is_ok_and(|real| real.starts_with(root)) && path.strip_prefix(existing).is_ok_and(is_plain)
}

pub fn check(path: &Path) -> io::Result<()> {
    if allows(path) { Ok(()) } else { Err(io::Error::new(io::ErrorKind::PermissionDenied, Fault::OutsideFolder)) }
}
