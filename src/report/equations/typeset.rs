//! A step as an engineer writes it: the symbol, the formula, the numbers put in, and the result with its unit.

use super::rounding::{Shown, numbers_of};
use crate::language::{Language, Text};
use crate::report::wording::Wording;
use crate::working::formula::{Binding, Formula, Function, Operator};
use crate::working::{Source, Step, Symbol, Tag, unit_of};

/// About so many characters fit the width of a page. Browsers and LibreOffice break no equation themselves.
const LINE_WIDTH: usize = 72;

#[derive(Clone, Debug)]
pub enum Piece {
    Number(String),
    /// Its letter, and its subscript if it has one.
    Symbol(String, String),
    Sign(&'static str),
    /// Upright words: a unit or a function's name.
    Words(String),
    Fraction(Vec<Piece>, Vec<Piece>),
    Power(Vec<Piece>, Vec<Piece>),
    Root(Vec<Piece>),
    Fenced([&'static str; 2], Vec<Piece>),
}

fn width(pieces: &[Piece]) -> usize {
    let of_one = |piece: &Piece| match piece {
        Piece::Number(words) | Piece::Words(words) => words.chars().count(),
        Piece::Symbol(letter, subscript) => letter.chars().count() + 1 + subscript.chars().count() * 3 / 4,
        Piece::Sign(sign) => 2 + usize::from(*sign != "·"),
        Piece::Fraction(upper, lower) => width(upper).max(width(lower)) + 1,
        Piece::Power(base, exponent) => width(base) + width(exponent),
        Piece::Root(inner) | Piece::Fenced(_, inner) => width(inner) + 2,
    };
    pieces.iter().map(of_one).sum()
}

pub fn symbol_piece(symbol: &Symbol, wording: &Wording) -> Piece {
    let written = wording.language.say(&Text::term("symbol", symbol.name));
    let (letter, own) = written.split_once('_').unwrap_or((&written, ""));
    let tags = symbol.tags.iter().map(|tag| match tag {
        Tag::Number(number) => number.to_string(),
        Tag::Word(word) => wording.language.say(&Text::term("tag", word)),
    });
    let subscripts = [own.to_owned()].into_iter().chain(tags).filter(|part| !part.is_empty());
    Piece::Symbol(letter.to_owned(), Vec::from_iter(subscripts).join(","))
}

fn number_piece((value, decimals): Shown, language: Language) -> Piece {
    Piece::Number(language.number(value, decimals).replace('-', "−"))
}

fn is_negative(piece: &Piece) -> bool {
    matches!(piece, Piece::Number(digits) if digits.starts_with('−'))
}

fn in_brackets(inner: Vec<Piece>) -> Vec<Piece> {
    vec![Piece::Fenced(["(", ")"], inner)]
}

/// Sets a formula with one piece for each of its values.
struct Setter<'a> {
    values: &'a [Piece],
    language: Language,
}

impl Setter<'_> {
    /// A fraction holds together by its bar, and a negative number does not.
    fn binding(&self, formula: &Formula) -> Binding {
        match formula {
            Formula::Value(place) if is_negative(&self.values[*place]) => Binding::Sum,
            Formula::Binary(_, Operator::Over, _) => Binding::Power,
            _ => formula.binding(),
        }
    }

    fn operand(&self, formula: &Formula, needs_brackets: bool) -> Vec<Piece> {
        if needs_brackets { in_brackets(self.set(formula)) } else { self.set(formula) }
    }

    fn call(&self, function: Function, arguments: &[Formula]) -> Vec<Piece> {
        let mut inner = self.set(&arguments[0]);
        if let Some(second) = arguments.get(1) {
            // A comma would be taken for a decimal one.
            inner.push(Piece::Words(if self.language == Language::En { ", " } else { "; " }.into()));
            inner.extend(self.set(second));
        }
        if matches!(function, Function::Sin | Function::Cos) && matches!(inner[..], [Piece::Number(_)]) {
            inner.push(Piece::Words("°".into()));
        }
        match function {
            Function::Sqrt => vec![Piece::Root(inner)],
            Function::Abs => vec![Piece::Fenced(["|", "|"], inner)],
            Function::Ceil => vec![Piece::Fenced(["⌈", "⌉"], inner)],
            Function::Asin => [vec![Piece::Words("arcsin".into())], in_brackets(inner)].concat(),
            _ => [vec![Piece::Words(function.to_string())], in_brackets(inner)].concat(),
        }
    }

    fn set(&self, formula: &Formula) -> Vec<Piece> {
        match formula {
            Formula::Number(number) => {
                let decimals = number.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len());
                vec![number_piece((*number, decimals), self.language)]
            }
            Formula::Value(place) => vec![self.values[*place].clone()],
            Formula::Negative(inner) => {
                [vec![Piece::Sign("−")], self.operand(inner, self.binding(inner) == Binding::Sum)].concat()
            }
            Formula::Call(function, arguments) => self.call(*function, arguments),
            Formula::Binary(upper, Operator::Over, lower) => vec![Piece::Fraction(self.set(upper), self.set(lower))],
            Formula::Binary(left, operator, right) => {
                let [around_left, around_right] = operator.brackets(self.binding(left), self.binding(right));
                let left = self.operand(left, around_left);
                let sign = match operator {
                    Operator::Power => return vec![Piece::Power(left, self.set(right))],
                    Operator::Plus => "+",
                    Operator::Minus => "−",
                    _ => "·",
                };
                [left, vec![Piece::Sign(sign)], self.operand(right, around_right)].concat()
            }
        }
    }
}

/// Adds `= side` to the last line if it fits. If it is longer than any line, it is broken before a plus or a minus.
fn add_side(lines: &mut Vec<Vec<Piece>>, side: Vec<Piece>) {
    let side = [vec![Piece::Sign("=")], side].concat();
    let is_too_long = width(&side) > LINE_WIDTH;
    let stays_joined = |before: &Piece, next: &Piece| {
        !is_too_long || matches!(before, Piece::Sign(_)) || !matches!(next, Piece::Sign("+" | "−"))
    };
    for part in side.chunk_by(stays_joined) {
        match lines.last_mut().filter(|line| line.len() == 1 || width(line) + width(part) <= LINE_WIDTH) {
            Some(line) => line.extend_from_slice(part),
            None => lines.push(part.to_vec()),
        }
    }
}

pub fn lines_of(step: &Step, wording: &Wording) -> Vec<Vec<Piece>> {
    let (language, (values, result)) = (wording.language, numbers_of(step));
    let mut lines = vec![vec![symbol_piece(&step.symbol, wording)]];
    if step.source == Source::Formula && !values.is_empty() {
        let symbols = Vec::from_iter(step.values.iter().map(|(symbol, _)| symbol_piece(symbol, wording)));
        add_side(&mut lines, Setter { values: &symbols, language }.set(&step.formula));
        if !matches!(step.formula, Formula::Value(_)) {
            let numbers = Vec::from_iter(values.into_iter().map(|value| number_piece(value, language)));
            add_side(&mut lines, Setter { values: &numbers, language }.set(&step.formula));
        }
    }
    let unit = wording.say(&unit_of(step.symbol.name, &step.money));
    let unit = (!unit.is_empty()).then(|| Piece::Words(if unit == "°" { unit } else { format!("\u{a0}{unit}") }));
    add_side(&mut lines, [number_piece(result, language)].into_iter().chain(unit).collect());
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(pieces: &[Piece]) -> String {
        let of_one = |piece: &Piece| match piece {
            Piece::Number(words) | Piece::Words(words) | Piece::Symbol(words, _) => words.clone(),
            Piece::Sign(sign) => sign.to_string(),
            Piece::Fraction(upper, lower) => format!("[{} over {}]", written(upper), written(lower)),
            Piece::Power(base, exponent) => format!("{}^{}", written(base), written(exponent)),
            Piece::Root(inner) => format!("√[{}]", written(inner)),
            Piece::Fenced([open, close], inner) => format!("{open}{}{close}", written(inner)),
        };
        pieces.iter().map(of_one).collect()
    }

    #[test]
    fn brackets_stand_wherever_a_checker_would_otherwise_get_another_result() {
        let values = ["3", "−2"].map(|digits| Piece::Number(digits.into()));
        for (code, expected) in [
            ("a - b", "3−(−2)"),
            ("a * b", "3·(−2)"),
            ("pow(b, 2.0)", "(−2)^2"),
            ("pow(a / b, 2.0)", "([3 over −2])^2"),
            ("a - (a + a)", "3−(3+3)"),
            ("(a + a) * a", "(3+3)·3"),
            ("(a + a) / (a * a)", "[3+3 over 3·3]"),
            ("-b", "−(−2)"),
        ] {
            let setter = Setter { values: &values, language: Language::En };
            assert_eq!(written(&setter.set(&Formula::of_code(code, &["a", "b"]))), expected);
        }
    }

    #[test]
    fn a_long_sum_is_broken_before_its_signs_and_loses_no_term() {
        let side = Vec::from_iter((0..30).flat_map(|term| [Piece::Sign("+"), Piece::Number(term.to_string())]).skip(1));
        let mut lines = vec![vec![Piece::Symbol("H".into(), String::new())]];
        add_side(&mut lines, side.clone());
        assert!(lines.len() > 1 && lines[1..].iter().all(|line| written(line).starts_with('+')));
        assert_eq!(written(&lines.concat()), format!("H={}", written(&side)));
    }
}
