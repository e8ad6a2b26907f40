//! Rolling, filling, and the checking and design of humps.

mod checks;
mod design;
mod filling;
mod redesign;
