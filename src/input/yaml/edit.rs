//! Changes one value in a file's text, and leaves the rest as its author wrote it.

use std::ops::Range;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};
use serde_json::{Value, json};

use super::node::Source;
use super::{flow, parse};
use crate::error::InputError;
use crate::input::Node;

/// Where a value stands, in bytes. One that is left empty stands nowhere, and has an empty range.
struct Spot {
    range: Range<usize>,
    is_flow: bool,
    is_map: bool,
    /// A map's keys and values in turn, or a list's items.
    members: Vec<Spot>,
    text: String,
}

struct Finder<'a> {
    text: &'a str,
    parser: Parser<'a, StrInput<'a>>,
    lines: Vec<usize>,
    scalars: Vec<Range<usize>>,
}

impl<'a> Finder<'a> {
    fn byte(&self, marker: saphyr_parser::Marker) -> usize {
        let line = self.lines.get(marker.line().saturating_sub(1)).copied().unwrap_or(self.text.len());
        self.text[line..].char_indices().nth(marker.col()).map_or(self.text.len(), |own| line + own.0)
    }

    fn end_of_quoted(&self, start: usize) -> Option<usize> {
        let (bytes, mut at) = (self.text.as_bytes(), start + 1);
        let quote = *bytes.get(start)?;
        loop {
            match (*bytes.get(at)?, bytes.get(at + 1)) {
                (b'\\', _) if quote == b'"' => at += 2,
                (b'\'', Some(b'\'')) if quote == b'\'' => at += 2,
                (own, _) if own == quote => return Some(at + 1),
                _ => at += 1,
            }
        }
    }

    fn spot(&mut self, event: Event<'a>, span: Span) -> Option<Spot> {
        let (start, end) = (self.byte(span.start), self.byte(span.end));
        let mut spot =
            Spot { range: start..end, is_flow: false, is_map: false, members: Vec::new(), text: String::new() };
        match event {
            Event::Scalar(text, style, ..) => {
                spot.range = match style {
                    ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted => start..self.end_of_quoted(start)?,
                    ScalarStyle::Plain if text.is_empty() || text == "~" && !self.text[start..].starts_with('~') => {
                        0..0
                    }
                    _ => start..start + self.text.get(start..end)?.trim_end().len(),
                };
                spot.text = text.into_owned();
                self.scalars.push(spot.range.clone());
            }
            Event::SequenceStart(..) | Event::MappingStart(..) => {
                spot.is_map = matches!(event, Event::MappingStart(..));
                spot.is_flow = self.text[start..].starts_with(if spot.is_map { '{' } else { '[' });
                let closing = loop {
                    match self.parser.next_event()?.ok()? {
                        (Event::SequenceEnd | Event::MappingEnd, span) => break self.byte(span.start),
                        (event, span) => spot.members.push(self.spot(event, span)?),
                    }
                };
                let last = spot.members.iter().map(|own| own.range.end).max().unwrap_or(start);
                let bracket = || Some(closing + self.text[closing..].find(['}', ']'])? + 1);
                // A last key with no value ends with its colon.
                spot.range.end =
                    if spot.is_flow { bracket()? } else { last + usize::from(self.text[last..].starts_with(':')) };
            }
            _ => {}
        }
        Some(spot)
    }

    fn root(text: &'a str) -> Option<(Spot, Self)> {
        let lines = [0].into_iter().chain(text.match_indices('\n').map(|own| own.0 + 1)).collect();
        let mut finder = Self { text, parser: Parser::new_from_str(text), lines, scalars: Vec::new() };
        loop {
            if let (event @ Event::MappingStart(..), span) = finder.parser.next_event()?.ok()? {
                return Some((finder.spot(event, span)?, finder));
            }
        }
    }

    fn line_start(&self, at: usize) -> usize {
        self.text[..at].rfind('\n').map_or(0, |end| end + 1)
    }

    fn line_end(&self, at: usize) -> usize {
        self.text[at..].find('\n').map_or(self.text.len(), |end| at + end)
    }

    fn comments(&self, within: Range<usize>) -> Vec<&'a str> {
        let (mut found, mut after) = (Vec::new(), 0);
        for (at, _) in self.text.match_indices('#').filter(|own| within.contains(&own.0)) {
            if at >= after && self.scalars.iter().all(|scalar| !scalar.contains(&at)) {
                after = self.line_end(at);
                found.push(self.text[at..after].trim_end());
            }
        }
        found
    }

    /// Puts `new` in the place of `range`. Comments that stood in it go above its first line.
    fn replace(&self, range: Range<usize>, new: &str) -> String {
        let line = self.line_start(range.start);
        let indent = " ".repeat(self.text[line..].len() - self.text[line..].trim_start_matches(' ').len());
        let moved: String = self.comments(range.clone()).iter().map(|comment| format!("{indent}{comment}\n")).collect();
        [&self.text[..line], &moved, &self.text[line..range.start], new, &self.text[range.end..]].concat()
    }

    fn set(&self, spot: &Spot, steps: &[&str], value: &Value) -> Option<String> {
        let (step, deeper) = steps.split_first()?;
        let goes_into = |own: &Spot| !deeper.is_empty() && (own.is_map || !own.members.is_empty());
        if !spot.is_map {
            let item = spot.members.get(step.parse::<usize>().ok()?).filter(|item| !item.range.is_empty())?;
            return if goes_into(item) {
                self.set(item, deeper, value)
            } else {
                Some(self.replace(item.range.clone(), &flow(&nested(deeper, value))))
            };
        }
        let column = spot.members.first().map_or(0, |key| key.range.start - self.line_start(key.range.start));
        let indent = (!spot.is_flow).then(|| " ".repeat(column));
        let written = after_colon(deeper, value, indent.as_deref());
        match (spot.members.as_chunks().0.iter().find(|[key, _]| key.text == *step), indent) {
            (Some([_, own]), _) if goes_into(own) => self.set(own, deeper, value),
            (Some([key, own]), _) => {
                let colon = key.range.end + self.text[key.range.end..].find(':')? + 1;
                Some(self.replace(colon..own.range.end.max(colon), &written))
            }
            (None, Some(indent)) => {
                let end = self.line_end(spot.range.end);
                Some(self.replace(end..end, &format!("\n{indent}{step}:{written}")))
            }
            (None, None) => {
                let end = spot.members.iter().map(|own| own.range.end).max();
                let (at, comma) = end.map_or((spot.range.start + 1, ""), |end| (end, ", "));
                Some(self.replace(at..at, &format!("{comma}{step}:{written}")))
            }
        }
    }

    fn remove(&self, spot: &Spot, steps: &[&str]) -> Option<String> {
        let (step, deeper) = steps.split_first()?;
        if !spot.is_map {
            return self.remove(spot.members.get(step.parse::<usize>().ok()?)?, deeper);
        }
        let pairs = spot.members.as_chunks::<2>().0;
        let place = pairs.iter().position(|[key, _]| key.text == *step)?;
        let [key, value] = &pairs[place];
        if !deeper.is_empty() {
            return self.remove(value, deeper);
        }
        let end = value.range.end.max(key.range.end);
        let range = match (pairs[..place].last(), pairs.get(place + 1)) {
            _ if !spot.is_flow => self.line_start(key.range.start)..(self.line_end(end) + 1).min(self.text.len()),
            (_, Some([next, _])) => key.range.start..next.range.start,
            (Some([_, before]), None) => before.range.end..end,
            (None, None) => key.range.start..end,
        };
        Some(self.replace(range, ""))
    }
}

fn nested(steps: &[&str], value: &Value) -> Value {
    steps.iter().rev().fold(value.clone(), |inner, step| json!({*step: inner}))
}

/// What follows a key's colon. `indent` is the key's, unless it stands in braces.
fn after_colon(steps: &[&str], value: &Value, indent: Option<&str>) -> String {
    match (steps, value.as_array(), indent) {
        ([step, deeper @ ..], _, Some(indent)) => {
            format!("\n{indent}  {step}:{}", after_colon(deeper, value, Some(&format!("{indent}  "))))
        }
        ([step, deeper @ ..], _, None) => format!(" {{{step}:{}}}", after_colon(deeper, value, None)),
        (_, Some(items), Some(indent)) if items.iter().any(Value::is_object) => {
            items.iter().map(|item| format!("\n{indent}  - {}", flow(item))).collect()
        }
        _ => format!(" {}", flow(value)),
    }
}

/// Reads a value as a person types it.
pub fn read(typed: &str) -> Result<Node, InputError> {
    parse(typed.trim_start_matches('\u{feff}'), Arc::new(Source::default()), &mut Vec::new())
}

/// Puts a value at a path, making the maps on the way. None if the path leaves a list.
pub fn put(tree: &mut Value, steps: &[&str], value: Value) -> Option<()> {
    let Some((step, deeper)) = steps.split_first() else {
        *tree = value;
        return Some(());
    };
    if let Value::Array(items) = tree {
        return put(items.get_mut(step.parse::<usize>().ok()?)?, deeper, value);
    }
    if !tree.is_object() {
        *tree = json!({});
    }
    put(&mut tree[*step], deeper, value)
}

/// The text as `change` leaves it. None unless it then `reads_right`, given the tree before, and has every comment.
fn changed(
    text: &str,
    change: impl FnOnce(&Finder, &Spot) -> Option<String>,
    reads_right: impl FnOnce(&Node, &Node) -> Option<bool>,
) -> Option<String> {
    let unix = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    let (root, before) = Finder::root(&unix)?;
    let new = change(&before, &root)?;
    let reads_right = reads_right(&read(&unix).ok()?, &read(&new).ok()?)?;
    let [old_comments, new_comments] = [before, Finder::root(&new)?.1].map(|own| {
        let mut comments = own.comments(0..own.text.len());
        comments.sort_unstable();
        comments
    });
    (reads_right && old_comments == new_comments)
        .then(|| if text.contains("\r\n") { new.replace('\n', "\r\n") } else { new.clone() })
}

/// The text with the value at a dotted path changed. None where that would change anything else.
pub fn with_value(text: &str, path: &str, value: &Value) -> Option<String> {
    with_value_at(text, &Vec::from_iter(path.split('.')), value)
}

/// The same, where a step may have dots of its own.
pub fn with_value_at(text: &str, steps: &[&str], value: &Value) -> Option<String> {
    let reads_right = |old: &Node, new: &Node| {
        let mut wanted = old.as_written();
        put(&mut wanted, steps, value.clone())?;
        Some(new.as_written() == read(&wanted.to_string()).ok()?.as_written())
    };
    changed(text, |finder, root| finder.set(root, steps, value).filter(|_| steps.len() <= 16), reads_right)
}

/// The text without a key, so that the file which it extends decides. A map that would be left empty goes too.
pub fn without_key(text: &str, mut steps: &[&str]) -> Option<String> {
    let tree = read(text).ok()?;
    if tree.along(steps).is_none() {
        return Some(text.to_owned());
    }
    while let [outer @ .., name, _] = steps
        && name.parse::<usize>().is_err()
        && tree.along(&steps[..=outer.len()])?.entries().len() == 1
    {
        steps = &steps[..=outer.len()];
    }
    let reads_right = |old: &Node, new: &Node| {
        let (mut wanted, (last, outer)) = (old.loose(), steps.split_last()?);
        let pointer = String::from_iter(outer.iter().map(|step| format!("/{step}")));
        wanted.pointer_mut(&pointer)?.as_object_mut()?.shift_remove(*last);
        Some(new.loose() == wanted)
    };
    changed(text, |finder, root| finder.remove(root, steps), reads_right)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::input::builtin_text;

    #[test]
    fn only_the_value_changes() {
        let text = "# Моя станція\r\nname: 'it''s # mine'  # назва\r\nhump:\r\n  gap_min:\r\n  push_m: 300 # виміряно\r\nrun: {days: 5}\r\n";
        for (path, value, from, to) in [
            ("name", json!("Б: 2"), "'it''s # mine'", "\"Б: 2\""),
            ("hump.push_m", json!(2.5), "300", "2.5"),
            ("hump.gap_min", json!(1), "gap_min:", "gap_min: 1"),
            ("run.seed", json!(7), "5}", "5, seed: 7}"),
            ("hump.trimming.trains", json!(4), "виміряно", "виміряно\r\n  trimming:\r\n    trains: 4"),
        ] {
            assert_eq!(with_value(text, path, &value), Some(text.replace(from, to)));
        }
    }

    #[test]
    fn comments_inside_a_replaced_value_are_kept_and_an_anchor_is_left_alone() {
        let changed = with_value("a:\n  - 1 # one\n  - 2\nb: 3\n", "a", &json!([5]));
        assert_eq!(changed.as_deref(), Some("# one\na: [5]\nb: 3\n"));
        assert_eq!(with_value("a: &same {x: 1}\nb: *same\n", "a.x", &json!(2)), None);
    }

    #[test]
    fn a_key_is_taken_out_with_any_map_that_it_leaves_empty() {
        let text = "a: {x: 1, y: 2}\nb:\n  c:\n    d: 3 # three\ne: [{f.g: 4, h: 5}]\n";
        for (steps, from, to) in [
            (&["a", "x"][..], "x: 1, ", ""),
            (&["a", "y"], ", y: 2", ""),
            (&["b", "c", "d"], "b:\n  c:\n    d: 3 # three", "# three"),
            (&["e", "0", "f.g"], "f.g: 4, ", ""),
            (&["none"], "none", ""),
        ] {
            assert_eq!(without_key(text, steps), Some(text.replace(from, to)));
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(60))]
        #[test]
        fn any_run_of_changes_to_a_ready_file_succeeds(
            name in prop::sample::select(vec!["reference", "station", "whole-station", "hump-case", "flagship"]),
            changes in prop::collection::vec(("(name|hump|run|route|traffic)(\\.(no_hump|days|crest|new)){0,2}", 0..6_usize), 1..6),
        ) {
            let values = [json!(1.5), json!(null), json!("# <б>: 'x'"), json!({}), json!([{"at": "08:00"}, {}]), json!({"mean": 2, "cv": 1})];
            let mut text = builtin_text(name).unwrap().to_owned();
            for (path, value) in changes {
                let can_go = put(&mut read(&text).unwrap().as_written(), &path.split('.').collect::<Vec<_>>(), json!(0));
                let changed = with_value(&text, &path, &values[value]);
                prop_assert_eq!(changed.is_some(), can_go.is_some(), "{} in {}", path, text);
                text = changed.unwrap_or(text);
            }
        }
    }
}
