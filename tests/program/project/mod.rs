//! The project keeps its own rules and promises.

mod imports;
mod manual;
#[path = "../../stored/0.1.0/program.rs"]
mod released_api;
