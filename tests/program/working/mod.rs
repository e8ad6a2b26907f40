//! The working, the note and the drawings.

mod cycle;
pub mod evaluator;
mod inputs;
mod markup;
mod note;
mod sheet;
mod steps;
