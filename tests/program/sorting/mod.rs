//! Sorting one train into order.

mod checker;
mod command;
mod plans;
