//! Studies and their money.

mod decisions;
mod doubts;
mod economics;
mod folders;
mod money;
mod prices;
mod random_studies;
mod results;
mod traffic;
mod years;
