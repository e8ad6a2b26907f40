//! What the targets in `fuzz` do with their bytes: each reader, as far as a checked input. None may panic or hang.

use std::io::{Cursor, Write};

use crate::input::{Files, Kind, Location, Override, Source, edit};
use crate::job::validation;
use crate::language::Language;

const TABLES: [&str; 8] =
    ["timetable", "records", "departures", "costs", "route", "formation_plan", "survey", "couplings"];

/// One file, and no disk.
fn holding(name: &str, bytes: &[u8]) -> (Files, Location) {
    (Files::sealed([(name.into(), bytes.into())].into()), Location::File(name.into()))
}

fn show<T>(read: Result<T, crate::error::InputError>) {
    drop(read.map_err(|error| error.lines(Language::Uk)));
}

/// A file of any kind, its first line as `--set`, and a change from the workbench.
pub fn yaml(bytes: &[u8]) {
    show(validation::document(holding("own.yaml", bytes).0, "own.yaml", &[], None));
    let text = String::from_utf8_lossy(bytes);
    if let (Ok(change), Ok(tree)) =
        (Override::parse(text.lines().next().unwrap_or_default(), &mut Vec::new()), edit::read("a: [1, {b: 2}]"))
    {
        change.apply(&tree).map(|tree| Kind::of(&tree)).ok();
    }
    let path = ["name", "hump.no_hump.method", "route.profile.1.length_m", "run.days", "variants"][bytes.len() % 5];
    edit::with_value(&text, path, &serde_json::json!([{"at": 1}]));
}

/// A CSV file, a web export or a whole workbook. Its length chooses the kind that it is read as, or that its header does.
pub fn table(bytes: &[u8]) {
    let (files, location) = holding("own.csv", bytes);
    let source = Source { location, keys: Default::default() };
    match TABLES.get(bytes.len() % (TABLES.len() + 2)) {
        Some(kind) => show(validation::table(&files, &source, kind)),
        None if bytes.len().is_multiple_of(2) => show(validation::table(&files, &source, files.table_kind(&source))),
        None => _ = files.glance(&source, TABLES[0]),
    }
}

/// An `.xls` file of any kind, or the XML of one sheet. That is packed here, since a changed zip file would only fail its checksums.
pub fn workbook(bytes: &[u8]) {
    const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind: &str, to: &str| {
        format!("<Relationships><Relationship Id='r' Type='{RELATIONS}/{kind}' Target='{to}'/></Relationships>")
            .into_bytes()
    };
    let parts = match bytes {
        [b'<', b'o', ..] => vec![
            ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet".to_vec()),
            ("META-INF/manifest.xml", b"<manifest/>".to_vec()),
            ("content.xml", bytes.to_vec()),
        ],
        [b'<', b'w', ..] => vec![
            ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
            ("xl/workbook.xml", b"<workbook><sheets><sheet name='a' r:id='r'/></sheets></workbook>".to_vec()),
            ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/sheet1.xml")),
            ("xl/worksheets/sheet1.xml", bytes.to_vec()),
        ],
        _ => Vec::new(),
    };
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in &parts {
        let stored = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
        archive.start_file(*name, stored).map(|()| archive.write_all(part)).ok();
    }
    let packed = archive.finish().map(Cursor::into_inner).ok().filter(|_| !parts.is_empty());
    let (files, location) = holding("own.xlsx", packed.as_deref().unwrap_or(bytes));
    show(files.timetable(&Source { location, keys: Default::default() }));
}

/// Messages 02, 902 and 904.
pub fn train_lists(bytes: &[u8]) {
    let (files, location) = holding("own.txt", bytes);
    show(files.lists_as_timetable(&location, None));
}

#[cfg(test)]
mod tests {
    /// `fuzz/cases` has the inputs that fuzzing starts from, and each one that has found a fault.
    #[test]
    fn no_kept_case_panics() {
        for (name, target) in [
            ("yaml", super::yaml as fn(&[u8])),
            ("table", super::table),
            ("workbook", super::workbook),
            ("train_lists", super::train_lists),
        ] {
            let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("fuzz/cases").join(name);
            let cases = folder.read_dir().unwrap().map(|case| target(&std::fs::read(case.unwrap().path()).unwrap()));
            assert!(cases.count() > 0);
        }
    }
}
