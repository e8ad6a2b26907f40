//! The ready files that each of the user's questions starts from.

use std::path::Path;

use super::folder::{Folder, inside};
use super::unknown_request;
use crate::error::Error;
use crate::input::{builtin_text, edit, flow};

/// A file's name, the built-in that it copies, and the keys that it changes.
type Ready = (&'static str, &'static str, &'static [(&'static str, &'static str)]);

const STATION: Ready = ("station.yaml", "station", &[]);
const TRAINS: Ready = ("station-trains.csv", "station-trains.csv", &[]);

/// The first is the one to open.
fn files_of(question: &str) -> Option<&'static [Ready]> {
    Some(match question {
        "capacity" => &[STATION, TRAINS],
        "calibrate" => &[STATION, TRAINS, ("station-log.csv", "station-log.csv", &[])],
        "study" => &[
            ("retarders.yaml", "flagship", &[("scenario", "yard.yaml"), ("rates", "prices.yaml")]),
            ("yard.yaml", "reference", &[("weather", "null")]),
            ("prices.yaml", "uah-2012-prices", &[]),
        ],
        "check" => &[("hump.yaml", "hump-case", &[])],
        "design" => &[("brief.yaml", "hump-brief", &[])],
        _ => return None,
    })
}

impl Folder {
    /// A file that is there already is the user's, and is opened as it is.
    pub fn start(&self, question: &str) -> Result<&'static str, Error> {
        let files = files_of(question).ok_or_else(unknown_request)?;
        let is_missing = |own: &&Ready| Path::new(own.0).symlink_metadata().is_err();
        let is_new = is_missing(&&files[0]);
        let is_wanted = |own: &&Ready| is_new || own.0.ends_with("log.csv");
        for (name, builtin, keys) in files.iter().filter(is_missing).filter(is_wanted) {
            let set = |text: String, (key, file): &(&str, &str)| {
                edit::with_value(&text, key, &edit::read(file).ok()?.as_written())
            };
            let text = builtin_text(builtin).and_then(|text| keys.iter().try_fold(text.to_owned(), set));
            self.receive(name, None, None, &mut text.ok_or_else(unknown_request)?.as_bytes())?;
        }
        Ok(files[0].0)
    }

    /// A new file over one that a run wrote, so that changes leave the result as it is.
    pub fn extend(&self, file: &str) -> Result<String, Error> {
        let name = inside(file)?.file_name().unwrap_or_default().to_string_lossy();
        let text = format!("format: 1\nextends: {}\n", flow(&file.into()));
        self.receive(&name, None, None, &mut text.as_bytes())
    }
}
