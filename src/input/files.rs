//! Finds and reads files, each once.

use std::any::{Any, TypeId};
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::catalogue::{builtin_table, name_of};
use super::yaml::layers::lay;
use super::yaml::node::Source;
use super::yaml::{self, MAX_YAML_BYTES};
use super::{Kind, Location, Node, Shape, digest, digest_of_bytes, earlier_example, text};
use crate::error::{Fault, InputError, Problem, Warning, shorten, suggest};
use crate::system::confine;
use crate::system::disk::Inputs;
use crate::system::locks::lock;

/// A file's keys before they are checked, with the warnings from reading it.
pub type Tree = (Node, Vec<Warning>);

/// The keys that any file may have, and that say nothing of a station.
pub const FILE_KEYS: [&str; 4] = ["format", "extends", "example", "$schema"];
const MAX_EXTENDS: usize = 32;
/// The earlier releases, from the first.
const RELEASES: [&str; 2] = ["0.1.0", "0.2.0"];

type Cache = HashMap<(TypeId, String), Arc<dyn Any + Send + Sync>>;

/// The files that one command has read.
#[derive(Default)]
pub struct Files {
    read: Mutex<BTreeMap<PathBuf, Arc<[u8]>>>,
    /// Those that are only in memory, by their plain paths, so that any spelling finds them.
    supposed: BTreeMap<PathBuf, Arc<[u8]>>,
    /// Serve only what `read` holds: a study folder's copy of its inputs.
    sealed: bool,
    /// An earlier version, whose ready files stand in for those that have changed since.
    pub version: Option<String>,
    /// Is told of each file that is read from disk.
    pub inputs: Inputs,
    cache: Mutex<Cache>,
    /// The digests of the user's tables, and the user's YAML files as they were parsed.
    meanings: Mutex<(BTreeSet<String>, BTreeMap<String, Node>)>,
}

impl Files {
    pub fn sealed(files: BTreeMap<PathBuf, Arc<[u8]>>) -> Self {
        Self { read: Mutex::new(files), sealed: true, ..Self::default() }
    }

    /// As if these files were on disk, beside those that are.
    pub fn supposing(files: BTreeMap<PathBuf, Arc<[u8]>>) -> Self {
        let supposed = files.iter().map(|(path, bytes)| (plain_path(path), bytes.clone())).collect();
        Self { read: Mutex::new(files), supposed, ..Self::default() }
    }

    /// The bytes of a file that is only in memory.
    pub fn supposed(&self, path: &Path) -> Option<Arc<[u8]>> {
        self.supposed.get(&plain_path(path)).cloned()
    }

    /// A YAML file's text, and a digest of its bytes.
    pub fn text(&self, location: &Location) -> Result<(String, String), Problem> {
        let (bytes, label) = (self.bytes(location, MAX_YAML_BYTES)?, location.label());
        let text = text::decode(&bytes, &label, &mut Vec::new()).map_err(|fault| Problem::new(&label, 0, "", fault))?;
        Ok((text.into_owned(), digest_of_bytes(&bytes)))
    }

    pub fn of_version(self, version: Option<String>) -> Self {
        Self { version, ..self }
    }

    pub fn read_so_far(&self) -> BTreeMap<PathBuf, Arc<[u8]>> {
        lock(&self.read).clone()
    }

    /// A digest of what each of the user's files means, whatever its path, encoding and comments.
    pub fn meanings(&self) -> BTreeSet<String> {
        let (tables, trees) = &*lock(&self.meanings);
        trees.values().map(|tree| digest(&tree.loose())).chain(tables.iter().cloned()).collect()
    }

    pub(super) fn note_meaning(&self, location: &Location, meaning: &str) {
        if let Location::File(_) = location {
            lock(&self.meanings).0.insert(meaning.to_owned());
        }
    }

    /// Builds what a file holds, or returns it from the last time.
    pub(super) fn once<T: Send + Sync + 'static>(
        &self,
        label: String,
        build: impl FnOnce() -> Result<T, InputError>,
    ) -> Result<Arc<T>, InputError> {
        let key = (TypeId::of::<T>(), label);
        if let Some(built) = lock(&self.cache).get(&key).cloned().and_then(|built| built.downcast().ok()) {
            return Ok(built);
        }
        let built = Arc::new(build()?);
        lock(&self.cache).insert(key, built.clone());
        Ok(built)
    }

    /// What a name refers to: a built-in of that kind, or a path relative to the file that names it. Tables have no kind.
    pub fn locate(&self, kind: Option<Kind>, reference: &str, from: Option<&Location>) -> Result<Location, Fault> {
        let builtins = || kind.into_iter().flat_map(Kind::builtins);
        let named = |name: &str| builtins().find(|file| name_of(file).eq_ignore_ascii_case(name));
        // A kept file is named for the last release that had it, and stands for those before that too.
        let releases = RELEASES.iter().skip_while(|release| self.version.as_deref() != Some(**release));
        let mut kept = releases.filter_map(|release| named(&format!("{reference}-{release}")));
        // A name may also state this release. Once that is past, the name needs a kept file.
        let present = reference.strip_suffix(concat!("-", env!("CARGO_PKG_VERSION"))).unwrap_or(reference);
        if let Some(file) = kept.next().or_else(|| named(present)) {
            return Ok(Location::Builtin(file));
        }
        let folder = match from {
            Some(Location::Builtin(_)) => {
                return builtin_table(reference)
                    .map(Location::Builtin)
                    .ok_or_else(|| Fault::BuiltInLacksTable { name: reference.to_string() });
            }
            Some(Location::File(path)) => path.parent().unwrap_or(Path::new("")),
            None => Path::new(""),
        };
        // Paths written under Windows keep working elsewhere.
        let paths = [folder.join(reference), folder.join(reference.replace('\\', "/"))];
        if !self.sealed && !paths.iter().all(|path| confine::allows(path)) {
            return Err(Fault::OutsideFolder);
        }
        let exists = |path: &&PathBuf| {
            !self.sealed && path.exists()
                || lock(&self.read).keys().any(|read| read.starts_with(path))
                || self.supposed.keys().any(|supposed| supposed.starts_with(plain_path(path)))
        };
        paths.iter().find(exists).cloned().map(Location::File).ok_or_else(|| {
            let path = shorten(&paths[0].display().to_string());
            if kind.is_none() || reference.contains(['.', '/']) {
                return Fault::NoFile { path };
            }
            Fault::NoFileOrBuiltIn { path, advice: suggest(reference, builtins().map(name_of)) }
        })
    }

    /// What the command line names.
    pub fn locate_argument(&self, kind: Option<Kind>, reference: &str) -> Result<Location, InputError> {
        self.locate(kind, reference, None).map_err(|fault| Problem::new(&shorten(reference), 0, "", fault).into())
    }

    /// The files of a folder in order, or else the file itself.
    pub(super) fn members(&self, location: &Location) -> Vec<Location> {
        let Location::File(folder) = location else { return vec![location.clone()] };
        let mut paths: Vec<PathBuf> = if self.sealed {
            lock(&self.read).keys().filter(|path| path.parent() == Some(folder)).cloned().collect()
        } else {
            folder
                .read_dir()
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.path())
                .filter(|path| path.is_file())
                .collect()
        };
        let in_memory = self.supposed.keys().filter(|path| path.parent() == Some(&plain_path(folder)));
        paths.extend(in_memory.filter_map(|path| Some(folder.join(path.file_name()?))));
        paths.retain(|path| !is_systems_own(&path.file_name().unwrap_or_default().to_string_lossy()));
        paths.sort();
        paths.dedup();
        if paths.is_empty() { vec![location.clone()] } else { paths.into_iter().map(Location::File).collect() }
    }

    pub(super) fn bytes(&self, location: &Location, limit: usize) -> Result<Arc<[u8]>, Problem> {
        let path = match location {
            Location::Builtin(file) => return Ok(file.contents().into()),
            Location::File(path) => path,
        };
        if let Some(bytes) = lock(&self.read).get(path) {
            return Ok(bytes.clone());
        }
        if let Some(bytes) = self.supposed(path) {
            return Ok(lock(&self.read).entry(path.clone()).or_insert(bytes).clone());
        }
        let problem = |fault| Problem::new(&location.label(), 0, "", fault);
        let unreadable = |cause: std::io::Error| problem(Fault::CannotRead { cause: cause.into() });
        confine::check(path).map_err(unreadable)?;
        let metadata = path.metadata().map_err(unreadable)?;
        // A pipe or a device could block for ever.
        if !metadata.is_file() {
            return Err(problem(Fault::NotAnOrdinaryFile));
        }
        if metadata.len() > limit as u64 {
            return Err(problem(Fault::FileTooLarge { most_mib: limit >> 20 }));
        }
        let mut bytes = Vec::new();
        std::fs::File::open(path)
            .and_then(|file| file.take(limit as u64).read_to_end(&mut bytes))
            .map_err(unreadable)?;
        self.inputs.add(path);
        Ok(lock(&self.read).entry(path.clone()).or_insert(bytes.into()).clone())
    }

    /// The start of a file of any size; nothing if it cannot be read.
    pub(super) fn first_bytes(&self, location: &Location, count: usize) -> Arc<[u8]> {
        match (self.bytes(location, count), location) {
            (Ok(bytes), _) => bytes,
            (Err(problem), Location::File(path)) if matches!(*problem.fault, Fault::FileTooLarge { .. }) => {
                let mut bytes = Vec::new();
                let read = std::fs::File::open(path).and_then(|file| file.take(count as u64).read_to_end(&mut bytes));
                read.map_or_else(|_| Arc::default(), |_| bytes.into())
            }
            _ => Arc::default(),
        }
    }

    /// A file's keys laid over those of the files that it extends, with the warnings from reading them.
    pub fn tree(&self, location: &Location, kind: Kind) -> Result<Tree, InputError> {
        let (mut layers, mut warnings, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        let mut next = Some(location.clone());
        while let Some(location) = next.take() {
            seen.push(identity(&location));
            let own = self.layer(&location, -(layers.len() as i32), &mut warnings)?;
            if let Some(extends) = own.at("extends") {
                let fail = |fault| own.nearest("extends").problem("extends", fault);
                let base = self
                    .locate(Some(kind), extends.text().ok_or_else(|| fail(Fault::NeedsFileName))?, Some(&location))
                    .map_err(fail)?;
                if seen.contains(&identity(&base)) {
                    return Err(fail(Fault::ExtendsLoop { file: base.label() }).into());
                }
                if seen.len() > MAX_EXTENDS {
                    return Err(fail(Fault::ExtendsTooDeep { most: MAX_EXTENDS }).into());
                }
                next = Some(base);
            }
            layers.push(own);
            if next.as_ref().is_some_and(|base| earlier_example::is_meant(base, &layers)) {
                next = self.locate(Some(kind), earlier_example::EARLIER_NAME, None).ok();
                warnings.push(Warning::ExtendsEarlierExample { file: location.label().into() });
            }
        }
        let mut tree: Option<Node> = None;
        for own in layers.iter().rev() {
            let keys = own.entries().iter().filter(|(key, _)| !FILE_KEYS.contains(&key.as_str()));
            let keys = own.with_shape(Shape::Map(Arc::new(keys.cloned().collect())));
            let laid = tree.map_or_else(|| keys.clone(), |under| lay(&under, &keys));
            tree = Some(self.with_examples_marked(laid, own, kind)?);
        }
        Ok((tree.ok_or_else(|| Problem::new(&location.label(), 0, "", Fault::NothingToRead))?, warnings))
    }

    fn layer(&self, location: &Location, layer: i32, warnings: &mut Vec<Warning>) -> Result<Node, InputError> {
        let label = location.label();
        let bytes = self.bytes(location, MAX_YAML_BYTES)?;
        let text = text::decode(&bytes, &label, warnings).map_err(|fault| Problem::new(&label, 0, "", fault))?;
        let source = Source { label, location: Some(location.clone()), layer, example_in: None };
        let tree = yaml::parse(&text, Arc::new(source), warnings)?;
        if !matches!(tree.shape, Shape::Map(_)) {
            return Err(tree.problem("", Fault::NotKeys).into());
        }
        match tree.at("format").map(Node::loose) {
            Some(format) if format == 1 => {}
            Some(_) => {
                return Err(tree.nearest("format").problem("format", Fault::LaterFormat).into());
            }
            None => return Err(tree.problem("format", Fault::FormatMissing).into()),
        }
        if let Location::File(_) = location {
            lock(&self.meanings).1.insert(location.label(), tree.clone());
        }
        Ok(tree)
    }
}

/// Whether the system or an editor has put a file of this name into a user's folder.
fn is_systems_own(name: &str) -> bool {
    name.starts_with('.') || name.starts_with("~$") || ["desktop.ini", "thumbs.db"].contains(&&*name.to_lowercase())
}

/// From the root, with no `.` or `..`. It asks nothing of the disk.
fn plain_path(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    for step in std::path::absolute(path).unwrap_or_else(|_| path.to_owned()).components() {
        match step {
            Component::ParentDir => _ = plain.pop(),
            step => plain.push(step),
        }
    }
    plain
}

fn identity(location: &Location) -> PathBuf {
    match location {
        Location::File(path) => path.canonicalize().unwrap_or_else(|_| plain_path(path)),
        Location::Builtin(_) => location.label().into(),
    }
}
