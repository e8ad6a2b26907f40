//! The steps of a working as lines of mathematics, for the page and for the note.

mod mathml;
mod omml;
mod rounding;
mod typeset;

use std::collections::HashSet;

use serde_json::{Value, json};

pub use self::mathml::mathml;
pub use self::omml::omml;
pub use self::typeset::Piece;
use self::typeset::{lines_of, symbol_piece};
use super::wording::Wording;
use crate::language::Text;
use crate::working::{Money, Source, Step, Symbol, Working, unit_of};

struct Writer<'a> {
    wording: &'a Wording<'a>,
    /// Writes one line as markup.
    markup: fn(&[Piece]) -> String,
    /// A symbol is explained where it first comes.
    explained: HashSet<&'static str>,
}

impl Writer<'_> {
    fn meaning(&self, symbol: &Symbol, money: &Money) -> Value {
        let unit = self.wording.say(&unit_of(symbol.name, money));
        let meaning = self.wording.say(&symbol.meaning());
        let untagged = Symbol { name: symbol.name, tags: Vec::new() };
        json!({
            "symbol": (self.markup)(&[symbol_piece(&untagged, self.wording)]),
            "meaning": if unit.is_empty() { lowered(&meaning) } else { format!("{}, {unit}", lowered(&meaning)) },
        })
    }

    fn step(&mut self, step: &Step, before: Option<&Step>, number: usize) -> Value {
        let (step, say) = (&rounding::without_unseen_averaging(step), |text: &Text| self.wording.say(text));
        let is_new_part = before.map_or(&[][..], |before| &before.headings) != step.headings;
        self.explained.insert(step.symbol.name);
        let unexplained = Vec::from_iter(step.values.iter().filter(|(symbol, _)| self.explained.insert(symbol.name)));
        json!({
            "number": number,
            // An empty heading closes the part before.
            "heading": is_new_part.then(|| say(&Text::List(step.headings.clone(), ". "))),
            "title": say(&step.symbol.meaning()),
            "basis": (step.source != Source::Formula).then(|| say(&Text::choice("basis", step.source))),
            "lines": Vec::from_iter(lines_of(step, self.wording).iter().map(|line| (self.markup)(line))),
            "legend": Vec::from_iter(unexplained.iter().map(|(symbol, _)| self.meaning(symbol, &step.money))),
            "remark": step.remark.as_ref().map(say),
        })
    }
}

/// A label as it stands inside a sentence.
fn lowered(label: &str) -> String {
    let mut letters = label.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

/// Each chapter with its steps, which are numbered through the whole.
pub fn chapters(working: &Working, wording: &Wording, markup: fn(&[Piece]) -> String) -> Vec<Value> {
    let mut writer = Writer { wording, markup, explained: HashSet::new() };
    let (mut chapters, mut number) = (Vec::new(), 0);
    for steps in working.steps.chunk_by(|a, b| a.chapter == b.chapter) {
        let mut written = Vec::new();
        for (index, step) in steps.iter().enumerate() {
            number += 1;
            written.push(writer.step(step, index.checked_sub(1).map(|before| &steps[before]), number));
        }
        chapters.push(json!({
            "title": wording.say(&Text::term("chapter", steps[0].chapter)),
            "method": wording.say(&Text::term("method", steps[0].chapter)),
            "steps": written,
        }));
    }
    chapters
}
