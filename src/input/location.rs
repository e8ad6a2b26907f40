//! Where an input is.

use std::path::PathBuf;

#[derive(Clone, Debug)]
pub enum Location {
    File(PathBuf),
    Builtin(&'static include_dir::File<'static>),
}

impl Location {
    pub fn label(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Builtin(file) => format!("built-in {}", file.path().display()),
        }
    }
}
