//! The project keeps its own rules and promises.

mod guide;
mod imports;
mod manual;
mod offered;
mod released;
