//! What the rest needs of the operating system: files, a folder to keep to, locks, panics, and stopping work.

pub mod confine;
pub mod disk;
pub mod interrupt;
pub mod locks;
pub mod panics;
