//! What the command prints.

use std::io::{self, Write};

use crate::error::{Error, Fault};
use crate::job::Outcome;
use crate::language::Language;

pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    let mut output = io::BufWriter::new(io::stdout().lock());
    match write(&mut output).and_then(|()| output.flush()) {
        // A reader such as `head` may have all that it wants.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::failed(Fault::CannotPrint { cause: cause.into() }))
        }
        _ => Ok(()),
    }
}

pub fn print_outcome(outcome: &Outcome<()>, as_json: bool) -> Result<(), Error> {
    print(|output| if as_json { outcome.write_json(output) } else { output.write_all(outcome.summary().as_bytes()) })
}

pub fn print_error(error: &Error, language: Language) {
    for line in error.headed_lines(language) {
        // With standard error closed there is nobody left to tell.
        let _ = writeln!(io::stderr(), "{line}");
    }
}
