//! A formula as a tree: read from the code that computes it, evaluated, and written for the JSON.

use std::iter::Peekable;

use super::functions;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, strum::EnumString, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Function {
    Sqrt,
    Abs,
    Min,
    Max,
    Ceil,
    Sin,
    Cos,
    Asin,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Formula {
    Number(f64),
    /// By its place among the step's values.
    Value(usize),
    Negative(Box<Formula>),
    Binary(Box<Formula>, Operator, Box<Formula>),
    Call(Function, Vec<Formula>),
}

/// How tightly a part holds together, which decides where it needs brackets.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Binding {
    Sum,
    Product,
    Power,
    Whole,
}

/// The compiler has accepted the code, and the tests work every step. So only a slip in a new formula can fail here.
const NOT_A_FORMULA: &str = "a step has only numbers, its values, + - * /, brackets and `functions`";

struct Parser<'a> {
    tokens: Peekable<std::vec::IntoIter<&'a str>>,
    names: &'a [&'a str],
}

fn tokens(mut code: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    loop {
        code = code.trim_start();
        if code.is_empty() {
            return tokens;
        }
        let word = code.find(|letter: char| !letter.is_ascii_alphanumeric() && !"_.".contains(letter));
        let (token, rest) = code.split_at(word.unwrap_or(code.len()).max(1));
        tokens.push(token);
        code = rest;
    }
}

impl Parser<'_> {
    fn takes(&mut self, token: &str) -> bool {
        self.tokens.next_if_eq(&token).is_some()
    }

    /// Operands from left to right, with any of `operators` between them.
    fn chain(&mut self, operators: [(&str, Operator); 2], operand: fn(&mut Self) -> Formula) -> Formula {
        let mut left = operand(self);
        while let Some((_, operator)) = operators.into_iter().find(|(token, _)| self.takes(token)) {
            left = left.with(operator, operand(self));
        }
        left
    }

    fn sum(&mut self) -> Formula {
        self.chain([("+", Operator::Plus), ("-", Operator::Minus)], Self::product)
    }

    fn product(&mut self) -> Formula {
        self.chain([("*", Operator::Times), ("/", Operator::Over)], Self::factor)
    }

    /// After an opening bracket, up to the closing one.
    fn arguments(&mut self) -> Vec<Formula> {
        let mut arguments = vec![self.sum()];
        while self.takes(",") {
            arguments.push(self.sum());
        }
        assert!(self.takes(")"), "{NOT_A_FORMULA}");
        arguments
    }

    fn factor(&mut self) -> Formula {
        match self.tokens.next().expect(NOT_A_FORMULA) {
            "-" => Formula::Negative(self.factor().into()),
            "(" => self.arguments().remove(0),
            "pow" if self.takes("(") => {
                let [base, exponent] = self.arguments().try_into().expect(NOT_A_FORMULA);
                base.with(Operator::Power, exponent)
            }
            name if self.takes("(") => Formula::Call(name.parse().expect(NOT_A_FORMULA), self.arguments()),
            word => match self.names.iter().position(|name| *name == word) {
                Some(place) => Formula::Value(place),
                None => Formula::Number(word.replace('_', "").parse().expect(NOT_A_FORMULA)),
            },
        }
    }
}

impl Operator {
    pub fn binding(self) -> Binding {
        match self {
            Self::Plus | Self::Minus => Binding::Sum,
            Self::Times | Self::Over => Binding::Product,
            Self::Power => Binding::Power,
        }
    }

    /// Whether its left and its right operand need brackets, when all is written on one line.
    pub fn brackets(self, left: Binding, right: Binding) -> [bool; 2] {
        match self {
            Self::Power => [left < Binding::Whole, right < Binding::Whole],
            _ => [left < self.binding(), right <= self.binding()],
        }
    }
}

impl Formula {
    pub fn of_code(code: &str, names: &[&str]) -> Self {
        let mut parser = Parser { tokens: tokens(code).into_iter().peekable(), names };
        let formula = parser.sum();
        assert!(parser.tokens.next().is_none(), "{NOT_A_FORMULA}");
        formula
    }

    pub fn with(self, operator: Operator, right: Self) -> Self {
        Self::Binary(self.into(), operator, right.into())
    }

    pub fn plus(self, right: Self) -> Self {
        self.with(Operator::Plus, right)
    }

    pub fn binding(&self) -> Binding {
        match self {
            Self::Negative(_) => Binding::Sum,
            Self::Binary(_, operator, _) => operator.binding(),
            _ => Binding::Whole,
        }
    }

    pub fn evaluate(&self, values: &[f64]) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Value(place) => values[*place],
            Self::Negative(inner) => -inner.evaluate(values),
            Self::Binary(left, operator, right) => {
                let (left, right) = (left.evaluate(values), right.evaluate(values));
                match operator {
                    Operator::Plus => left + right,
                    Operator::Minus => left - right,
                    Operator::Times => left * right,
                    Operator::Over => left / right,
                    Operator::Power => functions::pow(left, right),
                }
            }
            Self::Call(function, arguments) => {
                let argument = |place: usize| arguments[place].evaluate(values);
                match function {
                    Function::Sqrt => functions::sqrt(argument(0)),
                    Function::Abs => functions::abs(argument(0)),
                    Function::Min => functions::min(argument(0), argument(1)),
                    Function::Max => functions::max(argument(0), argument(1)),
                    Function::Ceil => functions::ceil(argument(0)),
                    Function::Sin => functions::sin(argument(0)),
                    Function::Cos => functions::cos(argument(0)),
                    Function::Asin => functions::asin(argument(0)),
                }
            }
        }
    }

    /// On one line, with these names for its values.
    pub fn written(&self, names: &[String]) -> String {
        let bracketed = |inner: &Self, is_needed: bool| {
            if is_needed { format!("({})", inner.written(names)) } else { inner.written(names) }
        };
        match self {
            Self::Number(number) => number.to_string(),
            Self::Value(place) => names[*place].clone(),
            Self::Negative(inner) => format!("-{}", bracketed(inner, inner.binding() < Binding::Whole)),
            Self::Binary(left, operator, right) => {
                let [around_left, around_right] = operator.brackets(left.binding(), right.binding());
                let sign = match operator {
                    Operator::Plus => " + ",
                    Operator::Minus => " - ",
                    Operator::Times => " * ",
                    Operator::Over => " / ",
                    Operator::Power => "^",
                };
                format!("{}{sign}{}", bracketed(left, around_left), bracketed(right, around_right))
            }
            Self::Call(function, arguments) => {
                let arguments = Vec::from_iter(arguments.iter().map(|argument| argument.written(names)));
                format!("{function}({})", arguments.join(", "))
            }
        }
    }
}
