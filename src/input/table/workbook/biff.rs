//! The records of an `.xls` workbook, which are known as BIFF.

use encoding_rs::Encoding;

use crate::input::text;

pub const END: usize = 0x0a;
const CODE_PAGE: usize = 0x42;

#[derive(Clone, Copy)]
pub struct Record<'a> {
    pub kind: usize,
    pub data: &'a [u8],
}

impl<'a> Record<'a> {
    pub fn byte(self, at: usize) -> Option<usize> {
        self.data.get(at).map(|byte| usize::from(*byte))
    }

    pub fn word(self, at: usize) -> Option<usize> {
        Some(self.byte(at)? | self.byte(at + 1)? << 8)
    }

    pub fn from(self, at: usize) -> &'a [u8] {
        self.data.get(at..).unwrap_or_default()
    }

    /// The line from 1 and the place of a cell's record.
    pub fn position(self) -> Option<(usize, usize)> {
        Some((self.word(0)? + 1, self.word(2)?))
    }
}

/// All the records of a stream, until it ends or is cut short.
pub fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> + Clone {
    std::iter::from_fn(move || {
        let head = Record { kind: 0, data: stream };
        let (data, rest) = stream.get(4..)?.split_at_checked(head.word(2)?)?;
        stream = rest;
        Some(Record { kind: head.word(0)?, data })
    })
}

/// The code page of a workbook from before Unicode, and whether that is a guess. Programs that export such workbooks
/// often name no code page, or name the Western one whatever they hold.
pub fn code_page<'a>(stream: &[u8], labels: impl Iterator<Item = &'a [u8]>) -> (&'static Encoding, bool) {
    let stated = records(stream).find(|record| record.kind == CODE_PAGE).and_then(|record| record.word(0));
    let known = stated.filter(|number| ![1200, 1252].contains(number));
    if let Some(encoding) = known.and_then(|number| codepage::to_encoding(number as u16)) {
        return (encoding, false);
    }
    let sample = Vec::from_iter(labels.filter(|label| !label.is_ascii()).take(2000)).join(&b' ');
    if sample.is_empty() {
        return (encoding_rs::WINDOWS_1251, false);
    }
    let guessed = text::code_page(&sample);
    (guessed, guessed != encoding_rs::WINDOWS_1252 || stated != Some(1252))
}
