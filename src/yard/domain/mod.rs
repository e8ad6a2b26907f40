//! Plain types that import nothing else of the yard.

mod breaks;
pub mod clock;
mod cut;
mod entry;
mod in_order;
mod layout;
mod load;
mod local;
mod mode;
mod outbound;
mod paths;
mod saturation;
mod tactics;
mod timetable;
mod track;
mod train;
mod train_room;
mod work;

pub use breaks::*;
pub use cut::*;
pub use entry::*;
pub use in_order::*;
pub use layout::*;
pub use load::*;
pub use local::*;
pub use mode::*;
pub use outbound::*;
pub use paths::*;
pub use saturation::*;
pub use tactics::*;
pub use timetable::*;
pub use track::*;
pub use train::*;
pub use train_room::*;
pub use work::*;
