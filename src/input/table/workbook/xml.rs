//! The XML parts of a zipped workbook, streamed.

use std::io::{BufReader, Cursor};

use quick_xml::events::{BytesStart, Event};

use super::Found;
use crate::error::Fault;

pub enum Tag<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Text(&'a str),
    Close(&'a str),
}

pub fn walk(bytes: &[u8], part: &str, mut visit: impl FnMut(Tag)) -> Found<()> {
    try_walk(bytes, part, |tag| {
        visit(tag);
        Ok(())
    })
}

pub fn try_walk(bytes: &[u8], part: &str, mut visit: impl FnMut(Tag) -> Result<(), Fault>) -> Found<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let spelled = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(part);
    let index = (0..archive.len())
        .find(|&index| archive.by_index_raw(index).is_ok_and(|own| spelled(&String::from_utf8_lossy(own.name_raw()))));
    let mut reader =
        quick_xml::Reader::from_reader(BufReader::new(archive.by_index(index.ok_or(Fault::WorkbookPartMissing)?)?));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) => visit(Tag::Open(tag.local_name().as_ref(), &tag))?,
            Event::End(tag) => visit(Tag::Close(tag.local_name().as_ref()))?,
            Event::Text(text) => visit(Tag::Text(&text))?,
            Event::GeneralRef(name) => visit(Tag::Text(&quick_xml::escape::unescape(&format!("&{};", &*name))?))?,
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let own = tag.attributes().with_checks(false).flatten().find(|own| own.key.local_name().as_ref() == name)?;
    Some(own.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub fn count(tag: &BytesStart, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse::<u32>().ok().map(|count| count as usize)
}
