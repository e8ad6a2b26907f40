//! Studies and their money.

mod decisions;
mod economics;
mod folders;
mod money;
mod results;
