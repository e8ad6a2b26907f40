//! The folders of `src`, and the files of `src/yard`, import each other one way only.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use syn::visit::{self, Visit};

/// A module or an item, from the crate's root: `["yard", "park", "state", "Park"]`.
type Name = Vec<String>;

/// Gathers what a file names, in `use` lines and in paths, outside its tests.
struct Imports {
    module: Name,
    found: Vec<Name>,
}

impl Imports {
    fn add(&mut self, written: &[String]) {
        let mut name = self.module.clone();
        for word in written {
            match word.as_str() {
                "crate" => name.clear(),
                "super" => drop(name.pop()),
                "self" => {}
                _ => name.push(word.clone()),
            }
        }
        self.found.push(name);
    }

    fn add_tree(&mut self, before: &[String], tree: &syn::UseTree) {
        let with = |word: &syn::Ident| [before, &[word.to_string()]].concat();
        match tree {
            syn::UseTree::Path(path) => self.add_tree(&with(&path.ident), &path.tree),
            syn::UseTree::Name(name) => self.add(&with(&name.ident)),
            syn::UseTree::Rename(name) => self.add(&with(&name.ident)),
            syn::UseTree::Glob(_) => self.add(before),
            syn::UseTree::Group(group) => group.items.iter().for_each(|item| self.add_tree(before, item)),
        }
    }
}

impl Visit<'_> for Imports {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_tree(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add(&Vec::from_iter(path.segments.iter().map(|segment| segment.ident.to_string())));
        visit::visit_path(self, path);
    }

    /// A macro's arguments are only tokens to the parser, so paths from the crate's root are looked for in their text.
    fn visit_macro(&mut self, call: &syn::Macro) {
        for rest in call.tokens.to_string().split("crate ::").skip(1) {
            let path = rest.split(|letter: char| !letter.is_alphanumeric() && !"_: ".contains(letter)).next().unwrap();
            self.found.push(path.split("::").map(|word| word.trim().to_owned()).collect());
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        if item.ident != "tests" {
            visit::visit_item_mod(self, item);
        }
    }

    /// `pub(super)` and its like name a module, but import nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn imports_of(module: &Name, code: &str) -> Vec<Name> {
    let mut imports = Imports { module: module.clone(), found: Vec::new() };
    imports.visit_file(&syn::parse_file(code).unwrap());
    imports.found
}

fn read_folder(folder: &Path, module: Name, files: &mut BTreeMap<Name, Vec<Name>>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let stem = path.file_stem().unwrap().to_string_lossy().into_owned();
        let inner = if stem == "mod" { module.clone() } else { [&module[..], &[stem]].concat() };
        if path.is_dir() {
            read_folder(&path, inner, files);
        } else if path.extension().is_some_and(|ending| ending == "rs") && !path.ends_with("tests.rs") {
            files.insert(inner.clone(), imports_of(&inner, &std::fs::read_to_string(path).unwrap()));
        }
    }
}

fn files_of(folder: &str) -> BTreeMap<Name, Vec<Name>> {
    let mut files = BTreeMap::new();
    read_folder(&Path::new("src").join(folder), vec![folder.into()], &mut files);
    files
}

/// The files that are left when those that import none of the others are taken away, again and again.
fn files_in_a_circle(files: &BTreeMap<Name, Vec<Name>>) -> Vec<String> {
    let file_of = |name: &Name| files.keys().filter(|file| name.starts_with(file)).max_by_key(|file| file.len());
    let mut left: BTreeMap<&Name, BTreeSet<&Name>> =
        files.iter().map(|(file, names)| (file, names.iter().filter_map(file_of).collect())).collect();
    while let Some(free) = left
        .iter()
        .find(|(file, imported)| imported.iter().all(|other| other == *file || !left.contains_key(other)))
        .map(|(file, _)| *file)
    {
        left.remove(free);
    }
    left.keys().map(|file| file.join("::")).collect()
}

/// The folders as the manual's table lists them.
fn folders_in_order() -> Vec<String> {
    let manual = std::fs::read_to_string("docs/architecture.md").unwrap();
    manual.lines().filter_map(|line| Some(line.strip_prefix("| `src/")?.split('`').next()?.to_owned())).collect()
}

/// What a file imports from a later folder, or from the crate's root, which exports things of every folder.
fn imports_against_the_order<'a>(order: &[String], file: &Name, names: &'a [Name]) -> Vec<&'a Name> {
    let place = |name: &Name| order.iter().position(|folder| name.first() == Some(folder));
    names.iter().filter(|name| place(name).is_none() || place(name) > place(file)).collect()
}

#[test]
fn each_folder_imports_only_those_before_it_in_the_manual() {
    let order = folders_in_order();
    let entries = std::fs::read_dir("src").unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let expected = order.iter().cloned().chain(["lib.rs".into(), "main.rs".into()]);
    assert_eq!(BTreeSet::from_iter(entries), BTreeSet::from_iter(expected));
    for (file, names) in order.iter().flat_map(|folder| files_of(folder)) {
        assert_eq!(imports_against_the_order(&order, &file, &names), [&file; 0], "{file:?}");
    }

    let runs = ["app", "runs"].map(String::from).to_vec();
    for code in ["use crate::cli::PROGRESS;", "use crate::Error;", "fn f() { println!(\"{}\", crate::cli::X) }"] {
        assert_eq!(imports_against_the_order(&order, &runs, &imports_of(&runs, code)).len(), 1, "{code}");
    }
}

#[test]
fn the_command_the_workbench_and_python_compute_only_through_jobs() {
    let computing = ["rolling", "filling", "yard", "economics", "design", "calibration", "study"];
    for (file, names) in ["app", "cli", "python"].into_iter().flat_map(files_of) {
        assert!(names.iter().all(|name| !computing.contains(&name[0].as_str())), "{file:?}");
    }
}

#[test]
fn no_imports_of_the_yard_run_in_a_circle() {
    let mut files = files_of("yard");
    assert_eq!(files_in_a_circle(&files), [""; 0]);

    let clock = ["yard", "domain", "clock"].map(String::from).to_vec();
    files.insert(clock.clone(), imports_of(&clock, "fn late(yard: &crate::yard::plan::Yard) {}"));
    assert!(files_in_a_circle(&files).contains(&"yard::plan".into()));
}

#[test]
fn each_part_of_the_yard_imports_only_those_before_it() {
    let order = [
        "keys", "domain", "plan", "traffic", "books", "rules", "record", "shared", "park", "models", "measure",
        "answers",
    ];
    let place = |name: &Name| order.iter().position(|part| name.get(1).is_some_and(|word| word == part));
    for (file, names) in files_of("yard").iter().filter(|(file, _)| file.len() > 1) {
        for name in names.iter().filter(|name| name.first().is_some_and(|word| word == "yard")) {
            assert!(place(name).is_some() && place(name) <= place(file), "{file:?} imports {name:?}");
        }
    }
}

#[test]
fn only_the_bench_reads_the_recorder() {
    let reads =
        |name: &Name| name.last().is_some_and(|item| ["read_back", "finish_recording"].contains(&item.as_str()));
    let files = files_of("yard");
    let readers = files.iter().filter(|(_, names)| names.iter().any(reads)).map(|(file, _)| file.join("::"));
    assert_eq!(Vec::from_iter(readers), ["yard::measure::bench"]);
}
