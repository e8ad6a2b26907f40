//! What people and programs see: reports, languages and the workbench.

mod languages;
mod reports;
mod workbench;
