//! The ranges of what a job is asked. The command's parser applies the same ones.

use std::path::PathBuf;

use crate::error::{Error, Fault};

/// A count from 1 to `most`.
#[derive(Clone, Copy)]
pub struct Count {
    pub flag: &'static str,
    pub most: u64,
}

pub const THREADS: Count = Count { flag: "--jobs", most: 1024 };
pub const DAY: Count = Count { flag: "--day", most: 36_525 };
pub const PERIOD_DAYS: Count = Count { flag: "--period-days", most: 36_525 };
pub const CUTS: Count = Count { flag: "--cuts", most: 1_000_000_000 };
pub const LOCOMOTIVES: Count = Count { flag: "--locomotives", most: 512 };
pub const TAIL_LOCOMOTIVES: Count = Count { flag: "--tail-locomotives", most: 512 };
pub const CREWS: Count = Count { flag: "--crews", most: 512 };
pub const SORTING_TRACKS: Count = Count { flag: "--tracks", most: crate::sorting::MOST_TRACKS as u64 };

impl Count {
    pub fn check(self, count: u64) -> Result<(), Fault> {
        if (1..=self.most).contains(&count) {
            Ok(())
        } else {
            Err(Fault::NotBetween { typed: count.to_string(), least: "1".into(), most: self.most.to_string() })
        }
    }

    pub fn require(self, count: u64) -> Result<(), Error> {
        self.check(count).map_err(|cause| invalid_value(count, self.flag, cause))
    }
}

pub fn check_trains_per_day(trains: f64) -> Result<(), Fault> {
    if (0.1..=5000.0).contains(&trains) { Ok(()) } else { Err(Fault::TrafficOutOfRange) }
}

pub fn require_lead_permille(permille: f64) -> Result<(), Error> {
    let outside = || Fault::NotBetween { typed: permille.to_string(), least: "0".into(), most: "50".into() };
    if (0.0..=50.0).contains(&permille) { Ok(()) } else { Err(invalid_value(permille, "--lead-permille", outside())) }
}

/// An empty path would be taken for the working folder, whose files nobody meant to replace.
pub fn refuse_empty<'a>(flag: &str, paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<(), Error> {
    if paths.into_iter().any(|path| path.as_os_str().is_empty()) {
        return Err(Error::refused("", Fault::EmptyValue { argument: flag.into() }));
    }
    Ok(())
}

pub fn invalid_value(typed: impl ToString, flag: &str, cause: Fault) -> Error {
    Error::refused("", Fault::InvalidValue { typed: typed.to_string(), argument: flag.into(), cause: cause.into() })
}
