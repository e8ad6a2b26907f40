//! The explanatory note, as a Word document that its author will edit and sign.
//!
//! A document is a zip of XML parts, which the templates here give. No crate writes Word's equations.

mod pictures;
mod seal;

use std::io::{self, Seek, Write};

use rayon::prelude::*;
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use self::pictures::Picture;
pub use self::seal::set_aside_if_edited;
use super::contents::{Contents, render};
use crate::language::{Language, Text};
use crate::report::equations::omml;
use crate::report::plot;

pub const FILE: &str = "note.docx";
/// What an upright A4 page has room for, with a caption.
const TEXT_MM: [f64; 2] = [170.0, 220.0];
const CHART_PX: u32 = 720;
/// Word measures pictures in these units, and tables in those.
const EMU_A_MM: f64 = 36_000.0;
const TWIPS_A_MM: f64 = 1440.0 / 25.4;
const SIDEWAYS_TEXT_MM: f64 = 277.0;

/// The commands whose formulas are those of the rules and the textbooks, which their notes so cite.
const BY_DESIGN_RULES: [&str; 6] = ["capacity", "check", "design", "fill", "roll", "run"];

/// Each part's name in the zip, and its template.
const PARTS: [(&str, &str); 8] = [
    ("[Content_Types].xml", include_str!("content-types.xml")),
    ("_rels/.rels", include_str!("package-links.xml")),
    ("docProps/core.xml", include_str!("properties.xml")),
    ("word/document.xml", include_str!("document.xml")),
    ("word/_rels/document.xml.rels", include_str!("document-links.xml")),
    ("word/styles.xml", include_str!("styles.xml")),
    ("word/settings.xml", include_str!("settings.xml")),
    ("word/footer.xml", include_str!("footer.xml")),
];

/// A figure, before it is drawn.
struct Figure {
    svg: String,
    room_mm: [f64; 2],
    described: Value,
}

fn figures(contents: &Contents) -> Vec<Figure> {
    let wording = &contents.wording;
    let of_chart = |chart: &crate::report::chart::Chart| {
        let described =
            json!({"caption": wording.say(&chart.title), "legend": chart.legend_json(wording), "is_wide": false});
        Some(Figure { svg: plot::svg(chart, wording, CHART_PX)?, room_mm: TEXT_MM, described })
    };
    let (wide, upright): (Vec<_>, Vec<_>) = contents.plates().into_iter().partition(|plate| plate.is_wide);
    let of_plate = |plate: &super::contents::Plate| {
        let caption = Vec::from_iter([plate.caption.as_str()].into_iter().chain(plate.reduction.as_deref())).join(". ");
        let described = json!({"caption": caption, "legend": [], "is_wide": plate.is_wide});
        Figure { svg: plate.canvas.svg(0.0), room_mm: plate.size_mm, described }
    };
    let charts = (contents.report.charts)();
    upright.iter().map(of_plate).chain(charts.iter().filter_map(of_chart)).chain(wide.iter().map(of_plate)).collect()
}

/// Shares the page's width out by what each column holds. No word may be broken, and long cells wrap.
fn column_twips(table: &Value) -> Vec<u32> {
    let letters = |cell: &Value| cell["text"].as_str().unwrap_or_default().chars().count();
    let longest_word = |cell: &Value| {
        cell["text"].as_str().unwrap_or_default().split(' ').map(|word| word.chars().count()).max().unwrap_or(0)
    };
    let rows = table["rows"].as_array().map_or(&[][..], Vec::as_slice);
    let need = |(place, header): (usize, &Value)| {
        let cells = || rows.iter().map(|row| &row[place]);
        let unbroken = cells().chain([header]).map(longest_word).max().unwrap_or(0).min(20);
        2.5 + unbroken.max(cells().map(letters).max().unwrap_or(0).min(40) * 3 / 4) as f64
    };
    let needs = Vec::from_iter(table["headers"].as_array().into_iter().flatten().enumerate().map(need));
    let whole_twips = TWIPS_A_MM * if table["is_wide"] == true { SIDEWAYS_TEXT_MM } else { TEXT_MM[0] };
    needs.iter().map(|need| (whole_twips * need / needs.iter().sum::<f64>()) as u32).collect()
}

/// The headings, by their names and as `all` in order. Each has its level, its number and text, and its bookmark.
fn outline(context: &Value) -> Value {
    let has_wide = |list: &str| context[list].as_array().into_iter().flatten().any(|own| own["is_wide"] == true);
    let chapters = context["chapters"].as_array().map_or(&[][..], Vec::as_slice);
    let sections = [
        ("inputs", true),
        ("working", !chapters.is_empty()),
        ("results", true),
        ("conclusions", true),
        ("sources", true),
        ("wide_tables", has_wide("tables")),
        ("drawings", has_wide("figures")),
    ];
    let (mut outline, mut all) = (json!({}), Vec::new());
    let mut add = |level: u8, number: String, title: &Value| {
        let text = format!("{number} {}", title.as_str().unwrap_or_default());
        all.push(json!({"level": level, "text": text, "mark": all.len() + 1}));
        all[all.len() - 1].clone()
    };
    for (number, (name, _)) in (1..).zip(sections.into_iter().filter(|(_, is_there)| *is_there)) {
        outline[name] = add(1, number.to_string(), &context["headings"][name]);
        if name == "working" {
            let numbered = (1..).zip(chapters);
            outline["chapters"] =
                numbered.map(|(inner, chapter)| add(2, format!("{number}.{inner}"), &chapter["title"])).collect();
        }
    }
    outline["all"] = all.into();
    outline
}

fn context(contents: &Contents, figures: &[Figure], pictures: &[Picture]) -> Value {
    let mut context = contents.texts(omml);
    for list in ["tables", "input_tables"] {
        for table in context[list].as_array_mut().into_iter().flatten() {
            table["twips"] = column_twips(table).into();
        }
    }
    let described = |(index, (figure, picture)): (usize, (&Figure, &Picture))| {
        let mut described = figure.described.clone();
        described["number"] = (index + 1).into();
        described["emu"] = json!(picture.size_mm.map(|side_mm| (side_mm * EMU_A_MM) as u64));
        described
    };
    context["figures"] = figures.iter().zip(pictures).enumerate().map(described).collect();
    let words = Language::En.family("note").map(|(name, _)| (name, contents.wording.say(&Text::term("note", name))));
    context["words"] = words.collect();
    context["follows_design_rules"] = BY_DESIGN_RULES.contains(&contents.report.command).into();
    context["outline"] = outline(&context);
    context["locale"] = ["en-GB", "uk-UA", "ru-RU"][contents.wording.language as usize].into();
    context
}

pub fn write(contents: &Contents, writer: impl Write + Seek) -> io::Result<()> {
    let figures = figures(contents);
    let drawn = figures.par_iter().map(|figure| Picture::of(&figure.svg, figure.room_mm[0], figure.room_mm[1]));
    let pictures: Vec<Picture> = drawn.collect::<io::Result<_>>()?;
    let context = context(contents, &figures, &pictures);

    let mut zip = ZipWriter::new(writer);
    // A fixed date keeps the bytes the same.
    let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default()).system(zip::System::Dos);
    let options = options.compression_method(CompressionMethod::Deflated).compression_level(Some(3));
    let (mut names, mut parts) = (Vec::new(), Vec::new());
    for (name, template) in PARTS {
        names.push(name.to_owned());
        parts.push(render("part.xml", template, &context).map_err(io::Error::other)?.into_bytes());
    }
    for (number, picture) in (1..).zip(pictures) {
        names.push(format!("word/media/figure{number}.png"));
        parts.push(picture.png);
    }
    for (name, part) in names.iter().zip(&parts) {
        zip.start_file(name, options)?;
        zip.write_all(part)?;
    }
    zip.set_comment(seal::seal(&parts))?;
    zip.finish()?;
    Ok(())
}
