//! Reading users' files.

mod bad_input;
mod platforms;
mod table_kinds;
mod table_layouts;
mod tables;
