//! Reads what the product wrote as XML.

use std::io::Read;

use quick_xml::events::Event;

/// The parts of a note, by their names.
pub fn part_of_note(path: &str, name: &str) -> String {
    let mut note = zip::ZipArchive::new(std::fs::File::open(path).unwrap()).unwrap();
    let mut text = String::new();
    note.by_name(name).unwrap().read_to_string(&mut text).unwrap();
    text
}

/// Without what lies from each `start` to the next `end`.
pub fn without(markup: &str, start: &str, end: &str) -> String {
    let mut pieces = markup.split(start);
    let first = pieces.next().unwrap();
    pieces.fold(first.to_owned(), |kept, piece| kept + " " + piece.split_once(end).unwrap().1)
}

/// The text that a reader sees, but for equations.
pub fn visible(markup: &str) -> String {
    let hidden = [("<style", "</style>"), ("<script", "</script>"), ("<math", "</math>"), ("<m:oMath>", "</m:oMath>")];
    let all = hidden.into_iter().chain([("<w:instrText", "</w:instrText>"), ("<", ">"), ("&", ";")]);
    all.fold(markup.to_owned(), |text, (start, end)| without(&text, start, end))
}

#[track_caller]
pub fn assert_well_formed(xml: &str) {
    let (mut reader, mut depth) = (quick_xml::Reader::from_str(xml), 0);
    loop {
        match reader.read_event().unwrap() {
            Event::Start(_) => depth += 1,
            Event::End(_) => depth -= 1,
            Event::Eof => break,
            _ => {}
        }
    }
    assert!(depth == 0 && !xml.contains(|letter: char| letter.is_control() && !letter.is_whitespace()));
}

/// The points of each line in a drawing's layer.
pub fn lines_in(svg: &str, layer: &str) -> Vec<Vec<(f64, f64)>> {
    let start = format!("<g class=\"{layer}\">");
    let groups = svg.lines().filter(|line| line.starts_with(&start));
    let point = |pair: &str| pair.split_once(',').map(|(x, y)| (x.parse().unwrap(), y.parse().unwrap())).unwrap();
    let points = |rest: &str| rest.split('"').next().unwrap().split(' ').map(point).collect();
    groups.flat_map(|group| group.split("points=\"").skip(1)).map(points).collect()
}
