//! The manual and the guide, which are built in so that they need no network.

use include_dir::{Dir, include_dir};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, html};

use crate::input::Kind;
use crate::language::Language;

static DOCS: Dir = include_dir!("$CARGO_MANIFEST_DIR/docs");

/// The pages that explain a kind's keys, the likeliest first. `keys.md` has them all.
fn pages_of(kind: Kind) -> &'static [&'static str] {
    match kind {
        Kind::Scenario => &["yard.md", "station.md", "local-work.md", "rolling.md", "capacity.md", "input.md"],
        Kind::Study => &["studies.md", "money.md"],
        Kind::Rates => &["money.md"],
        Kind::Case | Kind::Brief => &["design.md", "rolling.md"],
        _ => &["rolling.md"],
    }
}

/// Whether a piece of code in the manual names a key, alone or with a value.
fn names(code: &str, key: &str) -> bool {
    code.replace("[]", "").split(':').next() == Some(key)
}

fn events(page: &str) -> Option<Parser<'static>> {
    Some(Parser::new_ext(DOCS.get_file(page)?.contents_utf8()?, Options::ENABLE_TABLES))
}

/// The address of the first place that speaks of a key.
pub fn address_of(kind: Kind, key: &str) -> String {
    let key = Vec::from_iter(key.split('.').filter(|step| step.parse::<usize>().is_err())).join(".");
    let has_key = |page: &&&str| {
        events(page)
            .is_some_and(|mut events| events.any(|event| matches!(event, Event::Code(code) if names(&code, &key))))
    };
    let query = form_urlencoded::Serializer::new(String::new())
        .extend_pairs([("key", key.as_str()), ("kind", &crate::settings::word(kind))])
        .finish();
    format!("/manual/{}?{query}#key", pages_of(kind).iter().find(has_key).unwrap_or(&"keys.md"))
}

/// As the links between the pages spell a heading.
fn anchor(heading: &str) -> String {
    let kept = heading.chars().filter(|letter| letter.is_alphanumeric() || " -_".contains(*letter));
    kept.flat_map(char::to_lowercase).map(|letter| if letter == ' ' { '-' } else { letter }).collect()
}

/// The source is not built in, so a reference page's link into it becomes its text and its path.
fn unlink_the_source(events: &mut [Event]) {
    let mut path = None;
    for event in events {
        match event {
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with("../") => {
                path = Some(dest_url.trim_start_matches("../").to_owned());
                *event = Event::Text("".into());
            }
            Event::End(TagEnd::Link) if path.is_some() => {
                *event = Event::Text(format!(" ({})", path.take().unwrap_or_default()).into());
            }
            _ => {}
        }
    }
}

/// A page as HTML, with the first mention of `key` marked; in `keys.md`, the first under the heading `kind`.
fn rendered(page: &str, key: Option<&str>, kind: Option<&str>) -> Option<String> {
    let mut all = Vec::from_iter(events(page)?);
    if !page.starts_with("guide/") {
        unlink_the_source(&mut all);
    }
    let (mut heading_start, mut heading, mut is_sought) = (0, String::new(), page != "keys.md");
    let (mut key, mut title) = (key, None);
    for index in 0..all.len() {
        match &all[index] {
            Event::Start(Tag::Heading { .. }) => (heading_start, heading) = (index, String::new()),
            Event::End(TagEnd::Heading(_)) => {
                title.get_or_insert_with(|| quick_xml::escape::escape(&heading).into_owned());
                is_sought |= Some(heading.as_str()) == kind;
                if let Event::Start(Tag::Heading { id, .. }) = &mut all[heading_start] {
                    *id = Some(anchor(&heading).into());
                }
            }
            Event::Code(code) if is_sought && key.is_some_and(|key| names(code, key)) => {
                let escaped = quick_xml::escape::escape(&**code);
                (all[index], key) =
                    (Event::InlineHtml(format!("<mark id=\"key\"><code>{escaped}</code></mark>").into()), None);
            }
            Event::Text(words) | Event::Code(words) => heading += words,
            _ => {}
        }
    }
    let language = page.strip_prefix("guide/").and_then(|rest| rest.split('/').next()).unwrap_or("en");
    let title = title.unwrap_or_default();
    let contents = Language::from_code(language)?.say(&text!("app-guide-contents"));
    let mut text = format!(
        "<!doctype html><html lang=\"{language}\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\
        <link rel=\"icon\" href=\"data:,\"><title>{title}</title><link rel=\"stylesheet\" href=\"/manual.css\">\
        <nav><a href=\"/manual/guide/{language}/README.md\">{contents}</a></nav><main>"
    );
    html::push_html(&mut text, all.into_iter());
    Some(text + "</main></html>")
}

/// Stands for the name of an SVG that is the manual's own, and so is safe to show.
pub const DRAWING: &str = "drawing";

/// A page or a picture, with the name that tells its type.
pub fn file<'a>(name: &'a str, key: Option<&str>, kind: Option<&str>) -> Option<(&'a str, Vec<u8>)> {
    match name.rsplit('.').next() {
        Some("md") => Some(("page.html", rendered(name, key, kind)?.into_bytes())),
        Some("svg") => Some((DRAWING, DOCS.get_file(name)?.contents().to_vec())),
        _ => Some((name, DOCS.get_file(name)?.contents().to_vec())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_reference_page_links_to_what_is_not_built_in() {
        for page in DOCS.files().filter_map(|file| file.path().to_str()).filter(|name| name.ends_with(".md")) {
            assert!(!rendered(page, None, None).unwrap().contains("href=\"../"), "{page}");
        }
        assert!(rendered("studies.md", None, None).unwrap().contains("(examples/read_study.py)"));
    }
}
