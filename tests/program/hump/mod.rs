//! Rolling, filling, and the checking and design of humps.

mod checks;
mod design;
mod filling;
mod methods;
mod random_briefs;
mod redesign;
mod support;
mod verdicts;
