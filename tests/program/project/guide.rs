//! The guide is the same in its three languages, its commands print what it shows, and no link of the manual is broken.

use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use crate::support::*;

const LANGUAGES: [&str; 3] = ["en", "uk", "ru"];

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::from_iter(folder.read_dir().unwrap().map(|entry| entry.unwrap().path()));
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}

#[derive(Default)]
struct Page {
    /// Each with its kind, such as `sh`.
    blocks: Vec<(String, String)>,
    links: Vec<String>,
    anchors: Vec<String>,
}

impl Page {
    /// Empty for a file that is no page.
    fn read(path: &Path) -> Self {
        let is_page = path.extension().is_some_and(|ending| ending == "md");
        let text = if is_page { std::fs::read_to_string(path).unwrap().replace("\r\n", "\n") } else { String::new() };
        let (mut page, mut words, mut kind) = (Self::default(), String::new(), String::new());
        for event in Parser::new_ext(&text, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(name))) => {
                    (kind, words) = (name.into_string(), String::new())
                }
                Event::Start(Tag::CodeBlock(_) | Tag::Heading { .. }) => (kind, words) = Default::default(),
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.into_string())
                }
                Event::Text(more) | Event::Code(more) => words += &more,
                Event::End(TagEnd::CodeBlock) => page.blocks.push((kind.clone(), words.clone())),
                Event::End(TagEnd::Heading(_)) => {
                    words.retain(|letter| letter.is_alphanumeric() || " -_".contains(letter));
                    page.anchors.push(words.to_lowercase().replace(' ', "-"));
                }
                _ => {}
            }
        }
        page
    }
}

#[test]
fn the_three_languages_have_the_same_pages_commands_and_pictures() {
    let outline = |language: &str| {
        let folder = Path::new("docs/guide").join(language);
        let of_file = |path: PathBuf| {
            let mut page = Page::read(&path);
            for (kind, body) in &mut page.blocks {
                let is_typed = ["sh", "yaml"].contains(&kind.as_str());
                *body = if is_typed { body.replace(&format!(" --lang {language}"), "") } else { String::new() };
            }
            (path.strip_prefix(&folder).unwrap().to_owned(), page.blocks, page.links, page.anchors.len())
        };
        Vec::from_iter(files_in(&folder).into_iter().map(of_file))
    };
    let [english, ukrainian, russian] = LANGUAGES.map(outline);
    assert!(english.len() > 10);
    assert_eq!(english, ukrainian);
    assert_eq!(english, russian);
}

#[test]
fn no_link_is_broken() {
    let mut broken = Vec::new();
    for path in files_in("docs".as_ref()).into_iter().chain(["README.md".into()]) {
        for link in Page::read(&path).links.iter().filter(|link| !link.starts_with("http")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            if !target.exists() || !anchor.is_empty() && !Page::read(&target).anchors.iter().any(|own| own == anchor) {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}

#[test]
#[ignore = "slow"]
fn the_guides_commands_print_and_draw_what_it_shows() {
    const ADVICE: &str = "run `python scripts/guide.py`, and check the figures in the text";
    for language in LANGUAGES {
        let (scratch, folder, mut printed) = (Scratch::new(), Path::new("docs/guide").join(language), String::new());
        for (kind, body) in files_in(&folder).iter().flat_map(|path| Page::read(path).blocks) {
            match kind.as_str() {
                "yaml" => drop(scratch.write(body.lines().next().unwrap().trim_start_matches("# "), &body)),
                "text" => assert!(printed.starts_with(&body), "{ADVICE}:\n{body}\n{printed}"),
                "sh" => {
                    for line in body.lines() {
                        let words = Vec::from_iter(line.split(' ').skip(1));
                        let ended = command(&words, &[]).current_dir(scratch.path("")).output().unwrap();
                        // The guide's one check is of a hump that fails it.
                        assert_eq!(ended.status.code(), Some(i32::from(words[0] == "check")), "{line}: {ended:?}");
                        printed = String::from_utf8(ended.stdout).unwrap();
                    }
                }
                _ => {}
            }
        }
        for (name, written) in
            [("cycle-1", "one-locomotive/cycle"), ("cycle-2", "two-locomotives/cycle"), ("sheet", "new-hump/sheet")]
        {
            let shown = std::fs::read_to_string(folder.join(format!("pictures/{name}.svg"))).unwrap();
            assert!(shown == scratch.read(&format!("{written}.svg")), "{name}: {ADVICE}");
        }
    }
}
