//! A line of mathematics as Office Math, which Word edits as its own equations.

use quick_xml::escape::escape;

use super::Piece;

fn math_run(letters: &str) -> String {
    format!("<m:r><m:t>{letters}</m:t></m:r>")
}

/// Upright, and read as no operator.
fn text_run(words: &str) -> String {
    // LibreOffice reads an equation through a language of its own, in which these two end a text.
    let words = escape(words.replace('"', "”").replace('\\', "∖"));
    format!("<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space=\"preserve\">{words}</m:t></m:r>")
}

fn all(pieces: &[Piece]) -> String {
    pieces.iter().map(element).collect()
}

fn letter_run(letter: &str) -> String {
    if letter.chars().count() > 1 { text_run(letter) } else { math_run(letter) }
}

fn element(piece: &Piece) -> String {
    match piece {
        Piece::Number(digits) if digits.contains('\u{a0}') => text_run(digits),
        Piece::Number(digits) => math_run(&digits.replace('−', "-")),
        Piece::Symbol(letter, subscript) if subscript.is_empty() => letter_run(letter),
        Piece::Symbol(letter, subscript) => {
            format!("<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>", letter_run(letter), text_run(subscript))
        }
        Piece::Sign(sign) => math_run(&sign.replace('−', "-").replace('·', "⋅")),
        Piece::Words(words) => text_run(words),
        Piece::Fraction(upper, lower) => {
            format!("<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>", all(upper), all(lower))
        }
        Piece::Power(base, exponent) => {
            format!("<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>", all(base), all(exponent))
        }
        Piece::Root(inner) => {
            format!("<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>", all(inner))
        }
        Piece::Fenced([open, close], inner) => format!(
            "<m:d><m:dPr><m:begChr m:val=\"{open}\"/><m:endChr m:val=\"{close}\"/></m:dPr><m:e>{}</m:e></m:d>",
            all(inner)
        ),
    }
}

pub fn omml(line: &[Piece]) -> String {
    // LibreOffice takes a sign with nothing before it for an error, so a line that goes on begins with it as text.
    let content = match line {
        [Piece::Sign(sign), rest @ ..] => text_run(&format!("{sign} ")) + &all(rest),
        _ => all(line),
    };
    format!("<m:oMath>{content}</m:oMath>")
}
