//! Reading users' files.

mod bad_input;
mod limits;
mod platforms;
mod table_kinds;
mod table_layouts;
mod table_shapes;
mod tables;
mod train_lists;
mod workbooks;
