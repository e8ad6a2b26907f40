//! What the rest needs of the operating system: files, a folder to keep to, locks, and stopping work.

pub mod confine;
pub mod disk;
pub mod interrupt;
pub mod locks;
