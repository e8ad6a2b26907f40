//! What every job does around its own part: threads, input files, the output folder and progress.

use std::path::Path;

use super::context::Context;
use super::limits;
use super::progress::Meter;
use crate::error::{Error, Fault, Warning};
use crate::input::{Files, Kind, Tree};
use crate::system::disk::{Inputs, prepare_folder};
use crate::system::interrupt::{checkpoint, unless_cancelled};

/// As much as a program's main thread has, since reading nested input recurses.
pub(crate) const STACK_BYTES: usize = 8 << 20;

/// A job that is under way.
pub(super) struct Work<'a> {
    pub context: &'a Context,
    pub meter: Meter<'a>,
    pub inputs: Inputs,
}

/// Each job has threads of its own, so that cancelling one leaves the others alone.
pub(super) fn on_own_threads<T: Send>(
    context: &Context,
    compute: impl FnOnce(&Work) -> Result<T, Error> + Send,
) -> Result<T, Error> {
    if let Some(threads) = context.threads {
        limits::THREADS.require(threads as u64)?;
    }
    limits::refuse_empty("--out", &context.out)?;
    let cancel = context.cancel.clone();
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(context.threads.unwrap_or(0))
        .stack_size(STACK_BYTES)
        .start_handler(move |_| cancel.govern_this_thread())
        .build()
        .map_err(|cause| Error::failed(Fault::CannotStartThreads { cause: Fault::foreign(cause).into() }))?;
    let whole_job = || {
        let work = Work { context, meter: Meter::start(context.listener.as_deref()), inputs: Inputs::default() };
        checkpoint();
        let outcome = compute(&work)?;
        checkpoint();
        work.meter.finish();
        Ok(outcome)
    };
    unless_cancelled(|| pool.install(whole_job)).unwrap_or(Err(Error::Cancelled))
}

pub(crate) fn try_folder(folder: &Path) -> Result<(), Error> {
    prepare_folder(folder).map_err(|cause| {
        Error::refused(&folder.display().to_string(), Fault::CannotWriteFolder { cause: cause.into() })
    })
}

/// A file with `set` laid over it. `seed_key` is where the seed goes, if the job draws anything.
pub(super) fn open(
    files: &Files,
    kind: Kind,
    reference: &str,
    set: &[String],
    seed: Option<u64>,
    seed_key: Option<&str>,
) -> Result<Tree, Error> {
    let seeding = seed.zip(seed_key).map(|(seed, key)| format!("{key}={seed}"));
    let (tree, mut warnings) = files.open(kind, reference, set.iter().chain(&seeding))?;
    if seed.is_some() && seed_key.is_none() {
        warnings.push(Warning::SeedUnused);
    }
    Ok((tree, warnings))
}

impl Work<'_> {
    /// A fresh reader of the files on disk and in memory.
    pub fn files(&self) -> Files {
        let mut files = Files::supposing(self.context.files.clone());
        files.inputs = self.inputs.clone();
        files
    }

    /// Tries the output folder. Jobs call this after reading their input and before computing.
    pub fn folder(&self) -> Result<Option<&Path>, Error> {
        let Some(folder) = &self.context.out else { return Ok(None) };
        try_folder(folder)?;
        Ok(Some(folder))
    }

    /// For a job that writes nothing, and would have to ignore the folder.
    pub fn refuse_folder(&self, command: &str) -> Result<(), Error> {
        match self.context.out {
            Some(_) => Err(Error::refused("--out", Fault::NoMeaning { command: command.into() })),
            None => Ok(()),
        }
    }

    /// Whether writing this file into the output folder would replace one that the job has read.
    pub fn would_replace_input(&self, name: &str) -> bool {
        self.context.out.as_ref().is_some_and(|folder| self.inputs.has(&folder.join(name)))
    }
}
