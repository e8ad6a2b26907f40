//! The one reader of YAML. It uses an event parser, because errors must name lines and aliases must be
//! measured before they are expanded.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScalarStyle, Span, StrInput};

use super::node::Source;
use crate::error::{Fault, InputError, Problem, Warning, shorten};
use crate::input::{Node, Shape};

pub const MAX_YAML_BYTES: usize = 16 << 20;
const MAX_DEPTH: usize = 64;
/// A parsed value takes about a hundred times its text, so the size of the file alone does not bound memory.
const MAX_VALUES: usize = 1_000_000;

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    source: Arc<Source>,
    /// Each anchor's node, with its size and depth when expanded.
    anchors: HashMap<usize, (Node, usize, usize)>,
    expanded_bytes: usize,
    deepest: usize,
    /// Repeated keys, which do not stop the reading.
    problems: Vec<Problem>,
    warnings: &'a mut Vec<Warning>,
}

/// Parses one document. An empty one is a null.
pub fn parse(text: &str, source: Arc<Source>, warnings: &mut Vec<Warning>) -> Result<Node, InputError> {
    // Text pasted from a word processor has spaces that YAML does not take for spaces.
    let text = text.replace(['\u{a0}', '\u{202f}'], " ").replace(['\u{200b}', '\u{feff}'], "").replace(":\t", ": ");
    let text = untabbed(text);
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    if lines.map(|line| line.bytes().filter(|byte| b",:-?[".contains(byte)).count()).sum::<usize>() > 2 * MAX_VALUES {
        return Err(Problem::new(&source.label, 0, "", Fault::TooManyValues).into());
    }
    let mut root = Node { shape: Shape::Null, source: source.clone(), line: 0 };
    let mut reader = Reader {
        parser: Parser::new_from_str(&text),
        source,
        anchors: HashMap::new(),
        expanded_bytes: 0,
        deepest: 0,
        problems: Vec::new(),
        warnings,
    };
    loop {
        match reader.next()? {
            (Event::StreamEnd, _) => return InputError::unless_empty(reader.problems).map(|()| root),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            (event, span) => match (reader.node(event, span, 0)?, &root.shape) {
                (Node { shape: Shape::Null, .. }, _) => {}
                (node, Shape::Null) => root = node,
                (node, _) => {
                    return Err(node.problem("", Fault::SecondDocument).into());
                }
            },
        }
    }
}

/// YAML forbids tabs as indentation, but where nothing else indents their meaning is plain.
fn untabbed(text: String) -> String {
    let unindented = |line: &str| line.trim_start_matches('\t').len();
    if !text.contains("\n\t") || text.lines().any(|line| line.starts_with(' ') && !line.trim().is_empty()) {
        return text;
    }
    text.lines()
        .map(|line| format!("{}{}\n", "  ".repeat(line.len() - unindented(line)), line.trim_start_matches('\t')))
        .collect()
}

fn is_digits(text: &str) -> bool {
    let digits = text.trim_start_matches('-');
    !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit())
}

/// Whether two values are whole numbers with only a comma between them, as in `2,5`.
fn split_by_comma(first: &(Node, Span), second: &(Node, Span)) -> bool {
    second.1.start.index() == first.1.end.index() + 1
        && [first, second].iter().all(|(node, _)| node.text().is_some_and(is_digits))
}

impl<'a> Reader<'a> {
    fn problem(&self, line: usize, fault: Fault) -> Problem {
        Problem::new(&self.source.label, line, "", fault)
    }

    fn next(&mut self) -> Result<(Event<'a>, Span), Problem> {
        match self.parser.next_event() {
            Some(Ok(event)) => Ok(event),
            Some(Err(fault)) => {
                Err(self.problem(fault.marker().line(), Fault::InvalidYaml { cause: fault.info().to_string() }))
            }
            None => Err(self.problem(0, Fault::YamlEndsTooSoon)),
        }
    }

    fn grow(&mut self, bytes: usize, depth: usize, line: usize) -> Result<(), Problem> {
        self.expanded_bytes += bytes;
        self.deepest = self.deepest.max(depth);
        if depth > MAX_DEPTH {
            return Err(self.problem(line, Fault::NestedTooDeep { most: MAX_DEPTH }));
        }
        if self.expanded_bytes > MAX_YAML_BYTES {
            return Err(self.problem(line, Fault::AliasesTooLarge));
        }
        Ok(())
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize) -> Result<Node, Problem> {
        let (line, before, outer_deepest) = (span.start.line(), self.expanded_bytes, std::mem::take(&mut self.deepest));
        self.grow(1, depth, line)?;
        let (shape, anchor) = match event {
            Event::Alias(anchor) => {
                let (node, bytes, height) =
                    self.anchors.get(&anchor).cloned().ok_or_else(|| self.problem(line, Fault::AliasLoop))?;
                self.grow(bytes, depth + height, line)?;
                (node.shape, 0)
            }
            Event::Scalar(text, style, anchor, _) => {
                self.grow(text.len(), depth, line)?;
                let plain = style == ScalarStyle::Plain;
                let null = plain && matches!(text.as_ref(), "" | "~" | "null" | "Null" | "NULL");
                (if null { Shape::Null } else { Shape::Scalar(text.trim().into()) }, anchor)
            }
            Event::SequenceStart(anchor, _) => (self.list(depth + 1)?, anchor),
            Event::MappingStart(anchor, _) => (self.map(depth + 1)?, anchor),
            _ => return Err(self.problem(line, Fault::YamlValueMissing)),
        };
        let node = Node { shape, source: self.source.clone(), line };
        if anchor > 0 {
            self.anchors.insert(anchor, (node.clone(), self.expanded_bytes - before, self.deepest - depth));
        }
        self.deepest = self.deepest.max(outer_deepest);
        Ok(node)
    }

    /// The nodes up to the end of a list or a map.
    fn members(&mut self, depth: usize) -> Result<Vec<(Node, Span)>, Problem> {
        let mut members = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd | Event::MappingEnd, _) => return Ok(members),
                (event, span) => members.push((self.node(event, span, depth)?, span)),
            }
        }
    }

    fn list(&mut self, depth: usize) -> Result<Shape, Problem> {
        let items = self.members(depth)?;
        let tight: Vec<_> = items.windows(2).filter(|pair| split_by_comma(&pair[0], &pair[1])).collect();
        // `[1,2,3]` is an ordinary list. `[0,6, 1,5]` and `[2,5]` may be decimals.
        let spaced = items.windows(2).any(|pair| pair[1].1.start.index() > pair[0].1.end.index() + 1);
        // A week's or a day's weights have zeros of their own.
        let is_rhythm = [7, 24].contains(&items.len());
        let is_fraction = |pair: &[(Node, Span)]| pair[0].0.text() == Some("0") && pair[1].0.text() != Some("1");
        let suspect = tight.iter().find(|pair| spaced || items.len() == 2 || is_fraction(pair) && !is_rhythm);
        if let Some([(whole, _), (fraction, _)]) = suspect.filter(|_| self.warnings.len() < 20) {
            let typed = format!("{},{}", whole.text().unwrap_or_default(), fraction.text().unwrap_or_default());
            self.warnings.push(Warning::DecimalComma {
                place: format!("{}:{}", self.source.label, whole.line).into(),
                typed: shorten(&typed).into(),
            });
        }
        Ok(Shape::List(Arc::new(items.into_iter().map(|(node, _)| node).collect())))
    }

    fn map(&mut self, depth: usize) -> Result<Shape, Problem> {
        let members = self.members(depth)?;
        let (mut entries, mut inherited, mut seen) = (Vec::<(String, Node)>::new(), Vec::new(), HashSet::new());
        for (index, [key, value]) in members.as_chunks().0.iter().enumerate() {
            // In `{a: 2,5}` the parser sees a key `5` with no value. No key is a number, so it is a decimal comma.
            if let (Some((_, before)), Shape::Null) = (entries.last_mut(), &value.0.shape)
                && split_by_comma(&members[2 * index - 1], key)
            {
                *before = before.with_text(&format!(
                    "{},{}",
                    before.text().unwrap_or_default(),
                    key.0.text().unwrap_or_default()
                ));
                continue;
            }
            let name = key.0.text().ok_or_else(|| key.0.problem("", Fault::KeyNotAWord))?;
            if name == "<<" {
                let is_map = |node: &Node| matches!(node.shape, Shape::Map(_));
                if !is_map(&value.0) && (value.0.items().is_empty() || !value.0.items().iter().all(is_map)) {
                    return Err(key.0.problem(name, Fault::MergeWithoutAlias));
                }
                inherited.extend(std::iter::once(&value.0).chain(value.0.items()).flat_map(Node::entries));
            } else if seen.insert(name) {
                entries.push((name.to_owned(), Node { line: key.0.line, ..value.0.clone() }));
            } else if self.problems.len() < 100 {
                self.problems.push(key.0.problem(name, Fault::RepeatedKey));
            }
        }
        entries.extend(inherited.into_iter().filter(|(name, _)| seen.insert(name)).cloned());
        Ok(Shape::Map(Arc::new(entries)))
    }
}
