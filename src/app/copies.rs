//! Copies of the folder's files as they once were, each named by the digest of its bytes.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::error::Fault;
use crate::input::{digest_of_bytes, digest_of_reader};
use crate::system::{confine, disk};

const FOLDER: &str = ".humpyard/copies";

/// A digest comes from a file that anyone may have changed, so it must not be taken for a path.
fn path_of(digest: &str) -> PathBuf {
    Path::new(FOLDER).join(digest.replace(|letter: char| !letter.is_ascii_hexdigit(), ""))
}

/// None for a file that is not there.
pub fn digest_of(file: &Path) -> io::Result<Option<String>> {
    confine::check(file)?;
    if file.is_file() { digest_of_reader(File::open(file)?).map(Some) } else { Ok(None) }
}

fn keep_as(digest: &str, mut bytes: impl Read) -> io::Result<()> {
    if !has(digest) {
        disk::prepare_folder(Path::new(FOLDER))?;
        disk::write_whole(&path_of(digest), |writer| io::copy(&mut bytes, writer).map(drop))?;
    }
    Ok(())
}

pub fn has(digest: &str) -> bool {
    confine::allows(&path_of(digest)) && path_of(digest).is_file()
}

/// Returns their digest.
pub fn keep_bytes(bytes: &[u8]) -> io::Result<String> {
    let digest = digest_of_bytes(bytes);
    keep_as(&digest, bytes).map(|()| digest)
}

/// Returns its digest, or none if it is not there.
pub fn keep(file: &Path) -> io::Result<Option<String>> {
    let Some(digest) = digest_of(file)? else { return Ok(None) };
    keep_as(&digest, File::open(file)?).map(|()| Some(digest))
}

pub fn bytes(digest: &str) -> Option<Vec<u8>> {
    has(digest).then(|| std::fs::read(path_of(digest)).ok())?
}

/// Makes a file what a copy has, or takes it away.
pub fn put_back(file: &Path, digest: Option<&str>) -> io::Result<()> {
    confine::check(file)?;
    let Some(digest) = digest else {
        std::fs::remove_file(file)?;
        // This takes only a folder that is empty.
        let _ = file.parent().map(std::fs::remove_dir);
        return Ok(());
    };
    if !has(digest) {
        return Err(io::Error::other(Fault::NoCopyKept { file: file.display().to_string() }));
    }
    std::fs::create_dir_all(disk::folder_of(file))?;
    disk::write_whole(file, |writer| io::copy(&mut File::open(path_of(digest))?, writer).map(drop))
}
