//! Bytes to text, for every file that is read.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, KOI8_U, UTF_16BE, UTF_16LE, WINDOWS_1251};

const SAVE_AS: &str = "save it as UTF-8";

/// Reads UTF-8, UTF-16 and Windows-1251, and makes every line end in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let (encoding, body) = match Encoding::for_bom(bytes) {
        Some((encoding, mark)) => (encoding, &bytes[mark..]),
        None => (unmarked_encoding(bytes)?, bytes),
    };
    let text = encoding.decode_without_bom_handling_and_without_replacement(body);
    let text = text.ok_or_else(|| {
        format!("the file begins as {} but is damaged or mixes encodings; {SAVE_AS}", encoding.name())
    })?;
    // Some programs add a second mark, or the old end-of-file character.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(format!("this is not text in UTF-8, UTF-16 or Windows-1251; {SAVE_AS}"));
    }
    Ok(if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() })
}

fn unmarked_encoding(bytes: &[u8]) -> Result<&'static Encoding, String> {
    let head = &bytes[..bytes.len().min(4096)];
    let zeros_from = |first| head.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros_from(0), zeros_from(1)) {
        (even, odd) if odd > head.len() / 16 && odd > 4 * even => return Ok(UTF_16LE),
        (even, odd) if even > head.len() / 16 && even > 4 * odd => return Ok(UTF_16BE),
        _ => {}
    }
    let Err(fault) = std::str::from_utf8(bytes) else { return Ok(encoding_rs::UTF_8) };
    let valid = &bytes[..fault.valid_up_to()];
    // Windows-1251 forms a valid UTF-8 letter only now and then, by chance.
    let letters = |chunk: std::str::Utf8Chunk| {
        (chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count(), chunk.invalid().len())
    };
    let (in_utf8, stray) = bytes.utf8_chunks().map(letters).fold((0, 0), |sum, own| (sum.0 + own.0, sum.1 + own.1));
    if in_utf8 > stray || valid.iter().filter(|byte| !byte.is_ascii()).count() > 16 {
        let line = valid.iter().filter(|byte| **byte == b'\n').count() + 1;
        return Err(format!("the file is in UTF-8, but line {line} is not; {SAVE_AS}"));
    }
    let sample = &bytes[valid.len()..bytes.len().min(valid.len() + (1 << 16))];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let guess = detector.guess(Some(b"ua"), Utf8Detection::Deny);
    // A few letters are too little to tell code pages apart, and Windows-1251 is the one that users have.
    if [IBM866, KOI8_U].contains(&guess) && sample.iter().filter(|byte| !byte.is_ascii()).count() > 100 {
        return Err(format!("the file seems to be in {}, which is not read; {SAVE_AS}", guess.name()));
    }
    Ok(WINDOWS_1251)
}
