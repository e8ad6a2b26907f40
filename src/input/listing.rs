//! The list of the built-in files.

use std::sync::OnceLock;

use super::catalogue::name_of;
use super::{Files, Kind, Location, Node};

/// A built-in file.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct CatalogueEntry {
    /// What it describes.
    pub kind: Kind,
    /// What to give in place of a path.
    pub name: &'static str,
    /// The file's own `name`.
    pub title: String,
}

pub fn catalogue() -> Vec<CatalogueEntry> {
    static ENTRIES: OnceLock<Vec<CatalogueEntry>> = OnceLock::new();
    ENTRIES.get_or_init(read_catalogue).clone()
}

fn read_catalogue() -> Vec<CatalogueEntry> {
    let (files, mut entries) = (Files::default(), Vec::new());
    for &kind in Kind::all() {
        for file in kind.builtins() {
            if let Ok((tree, _)) = files.tree(&Location::Builtin(file), kind)
                && (file.path().components().count() > 1 || Kind::of(&tree) == kind)
            {
                entries.push(CatalogueEntry {
                    kind,
                    name: name_of(file),
                    title: tree.at("name").and_then(Node::text).unwrap_or_default().to_owned(),
                });
            }
        }
    }
    entries
}
