//! Files are written whole or not at all.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

fn temporary_in(folder: &Path) -> io::Result<tempfile::NamedTempFile> {
    // Made as any new file is, so that it gets the usual permissions and not a temporary file's.
    tempfile::Builder::new().prefix(".partial-").make_in(folder, |path| File::create_new(path))
}

/// Makes a folder and tries writing to it, so that a bad one shows before the work and not after.
pub fn prepare_folder(folder: &Path) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    temporary_in(folder)?.write_all(b"\n")
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes beside `path`, and renames when all is written.
pub fn write_whole(path: &Path, write: impl FnOnce(&mut BufWriter<&File>) -> io::Result<()>) -> io::Result<()> {
    let attempt = || {
        let file = temporary_in(folder_of(path))?;
        let mut writer = BufWriter::new(file.as_file());
        write(&mut writer)?;
        writer.into_inner().map_err(io::IntoInnerError::into_error)?.sync_data()?;
        file.persist(path).map(drop).map_err(|failure| failure.error)
    };
    attempt()
        .map_err(|cause: io::Error| io::Error::new(cause.kind(), format!("cannot write {}: {cause}", path.display())))
}

pub fn write_bytes(path: &Path, bytes: &[u8]) -> io::Result<()> {
    write_whole(path, |writer| writer.write_all(bytes))
}
