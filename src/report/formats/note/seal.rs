//! Tells a note as it was written from one that its author has edited, which must never be written over.
//!
//! The seal is the zip's comment: a digest of its parts. Word drops it, and any other edit breaks it.

use std::fs::File;
use std::io;
use std::path::Path;

use zip::ZipArchive;

use super::FILE;
use crate::input::digest_of_bytes;
use crate::system::disk;

/// No note is nearly so large, so a part that is has been added.
const MOST_PART_BYTES: u64 = 1 << 28;

pub fn seal(parts: &[impl AsRef<[u8]>]) -> String {
    digest_of_bytes(String::from_iter(parts.iter().map(|part| digest_of_bytes(part.as_ref()))).as_bytes())
}

fn is_sealed(path: &Path) -> io::Result<bool> {
    let (mut zip, mut parts) = (ZipArchive::new(File::open(path)?)?, Vec::new());
    for index in 0..zip.len() {
        let mut part = Vec::new();
        io::copy(&mut io::Read::take(zip.by_index(index)?, MOST_PART_BYTES), &mut part)?;
        parts.push(part);
    }
    Ok(zip.comment() == seal(&parts).as_bytes())
}

/// Gives the folder's note the next free name, if it has been edited. Returns that name.
pub fn set_aside_if_edited(folder: &Path) -> io::Result<Option<String>> {
    let path = folder.join(FILE);
    if !path.is_file() || is_sealed(&path).unwrap_or(false) {
        return Ok(None);
    }
    let mut names = (1..).map(|number| format!("note-edited-{number}.docx"));
    let name = names.find(|name| folder.join(name).symlink_metadata().is_err()).unwrap_or_default();
    disk::rename(&path, &folder.join(&name)).map_err(|cause| disk::blaming_its_holder(cause, &path))?;
    Ok(Some(name))
}
