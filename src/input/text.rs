//! Bytes to text, for every file that is read.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::error::{Fault, Warning};

/// Reads UTF-8, UTF-16 and the code pages, and makes every line end in `\n`.
/// A code page other than Windows-1251 is a guess, and draws a warning.
pub fn decode<'a>(bytes: &'a [u8], label: &str, warnings: &mut Vec<Warning>) -> Result<Cow<'a, str>, Fault> {
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (unmarked_encoding(bytes)?, bytes),
    };
    if ![UTF_8, UTF_16LE, UTF_16BE, WINDOWS_1251].contains(&encoding) {
        warnings.push(Warning::CodePage { file: label.into(), page: encoding.name().into() });
    }
    let text = encoding.decode_without_bom_handling_and_without_replacement(body);
    let text = text.ok_or_else(|| Fault::MixedEncodings { encoding: encoding.name().to_string() })?;
    // Some programs add a second mark, or the old end-of-file character.
    let trimmed = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if trimmed.contains('\0') {
        return Err(Fault::NotText);
    }
    if trimmed.len() == text.len() && !text.contains('\r') {
        return Ok(text);
    }
    // In place where it can be, since a table may take a quarter of the memory.
    let (start, length) = (text.len() - text.trim_start_matches('\u{feff}').len(), trimmed.len());
    let (mut bytes, mut is_after_return) = (text.into_owned().into_bytes(), false);
    bytes.truncate(start + length);
    bytes.drain(..start);
    bytes.retain_mut(|byte| {
        let is_second_half = std::mem::replace(&mut is_after_return, *byte == b'\r') && *byte == b'\n';
        *byte = if *byte == b'\r' { b'\n' } else { *byte };
        !is_second_half
    });
    String::from_utf8(bytes).map(Cow::Owned).map_err(Fault::foreign)
}

/// Whether a letter is likelier meant than made by two bytes of Windows-1251, as `Ні` makes a Greek one.
fn is_meant(letter: char) -> bool {
    !matches!(letter, '\u{250}'..='\u{2bb}' | '\u{2bd}'..='\u{2ff}' | '\u{340}'..='\u{390}' | '\u{460}'..='\u{48f}' | '\u{4b2}'..='\u{4b3}' | '\u{500}'..='\u{7ff}')
}

/// How much a text looks like Ukrainian or Russian words.
fn cyrillic_likeness(text: &str) -> i64 {
    let worth = |(before, letter): (char, char)| match letter.to_lowercase().next().unwrap_or(letter) {
        _ if letter.is_ascii() || "№«»–—’°‰\u{a0}".contains(letter) => 0,
        _ if before.is_lowercase() && letter.is_uppercase() => -6,
        own if "оаеинтрсвклі".contains(own) => 3,
        own if "дмпуязбгчьыї".contains(own) => 1,
        own if "йжхшюцщэфєёґ".contains(own) => -1,
        _ => -6,
    };
    [' '].into_iter().chain(text.chars()).zip(text.chars()).map(worth).sum()
}

/// The likeliest code page of a text that is not Unicode.
pub fn code_page(sample: &[u8]) -> &'static Encoding {
    let high = sample.iter().filter(|byte| !byte.is_ascii()).count();
    // A Latin letter with an accent stands among plain ones; Cyrillic letters stand together.
    let beside_latin = |pair: &&[u8]| pair.iter().any(u8::is_ascii_alphabetic) && !pair.is_ascii();
    if sample.windows(2).filter(beside_latin).count() >= high {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(sample, true);
        let is_central = [WINDOWS_1250, encoding_rs::ISO_8859_2].contains(&detector.guess(None, Utf8Detection::Deny));
        return if is_central { WINDOWS_1250 } else { WINDOWS_1252 };
    }
    // A few letters are too little to tell code pages apart, and Windows-1251 is the one that users have.
    let likeness = |encoding: &&'static Encoding| {
        cyrillic_likeness(&encoding.decode(sample).0) + if *encoding == WINDOWS_1251 { 6 + high as i64 / 8 } else { 0 }
    };
    [KOI8_U, IBM866, WINDOWS_1251].into_iter().max_by_key(likeness).unwrap_or(WINDOWS_1251)
}

fn unmarked_encoding(bytes: &[u8]) -> Result<&'static Encoding, Fault> {
    let head = &bytes[..bytes.len().min(4096)];
    let zeros_from = |first| head.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (even, odd) if odd > head.len() / 16 && odd > 4 * even => return Ok(UTF_16LE),
        (even, odd) if even > head.len() / 16 && even > 4 * odd => return Ok(UTF_16BE),
        _ => {}
    }
    let meant_bytes = |text: &str| {
        text.chars().filter(|letter| !letter.is_ascii() && is_meant(*letter)).map(char::len_utf8).sum::<usize>()
    };
    let valid = match std::str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() || text.chars().any(|letter| !letter.is_ascii() && is_meant(letter)) => {
            return Ok(UTF_8);
        }
        Ok(_) => return Ok(WINDOWS_1251),
        Err(fault) => &bytes[..fault.valid_up_to()],
    };
    let (in_utf8, stray) = bytes
        .utf8_chunks()
        .fold((0, 0), |sum, chunk| (sum.0 + meant_bytes(chunk.valid()), sum.1 + chunk.invalid().len()));
    // Code page 866 makes valid three-byte letters by chance, so it takes more than a few.
    if in_utf8 > 2 * stray || meant_bytes(&String::from_utf8_lossy(valid)) > 16 {
        let line = valid.iter().filter(|byte| **byte == b'\n').count() + 1;
        return Err(Fault::LineNotUtf8 { line });
    }
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(20);
    Ok(code_page(&bytes[first..bytes.len().min(first + (1 << 16))]))
}
