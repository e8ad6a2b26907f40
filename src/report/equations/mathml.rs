//! A line of mathematics as MathML, which browsers set themselves.

use quick_xml::escape::escape;

use super::Piece;

fn row(pieces: &[Piece]) -> String {
    format!("<mrow>{}</mrow>", String::from_iter(pieces.iter().map(element)))
}

fn element(piece: &Piece) -> String {
    match piece {
        Piece::Number(digits) => format!("<mn>{digits}</mn>"),
        Piece::Symbol(letter, subscript) if subscript.is_empty() => format!("<mi>{letter}</mi>"),
        Piece::Symbol(letter, subscript) => format!("<msub><mi>{letter}</mi><mtext>{subscript}</mtext></msub>"),
        Piece::Sign(sign) => format!("<mo>{sign}</mo>"),
        Piece::Words(words) => format!("<mtext>{}</mtext>", escape(words.replace(' ', "\u{a0}"))),
        Piece::Fraction(upper, lower) => format!("<mfrac>{}{}</mfrac>", row(upper), row(lower)),
        Piece::Power(base, exponent) => format!("<msup>{}{}</msup>", row(base), row(exponent)),
        Piece::Root(inner) => format!("<msqrt>{}</msqrt>", row(inner)),
        Piece::Fenced([open, close], inner) => format!("<mrow><mo>{open}</mo>{}<mo>{close}</mo></mrow>", row(inner)),
    }
}

pub fn mathml(line: &[Piece]) -> String {
    format!("<math displaystyle=\"true\">{}</math>", row(line))
}
