//! The one reader of tables: it finds the header in a CSV file or a workbook, and keeps the columns that it knows.

pub mod cells;
mod workbook;

use self::cells::{Row, Table};
use crate::input::problem::shorten;
use crate::input::{Files, InputError, Location, Problem, text};

pub const MAX_TABLE_BYTES: usize = 512 << 20;
pub const MAX_ROWS: usize = 2_000_000;
/// The header must be among this many first rows that are not empty.
const TITLE_ROWS: usize = 50;

/// A column and its headers in the three languages, written as [`tidy`] leaves them.
pub struct Column {
    pub name: &'static str,
    pub required: bool,
    /// Whole headers; or stems joined by `+`, which a header must all contain.
    pub headers: &'static [&'static str],
}

/// Lower case, letters and digits only.
pub fn tidy(header: &str) -> String {
    header
        .to_lowercase()
        .chars()
        .filter(|letter| letter.is_alphanumeric() && *letter != 'ʼ')
        .map(|letter| if letter == 'ё' { 'е' } else { letter })
        .collect()
}

/// Which column a header names. A unit after a comma or in brackets is no part of it.
fn column_of(header: &str, columns: &[Column]) -> Option<usize> {
    if header.len() > 200 {
        return None;
    }
    let (whole, bare) = (tidy(header), tidy(header.split([',', '(', '[']).next().unwrap_or_default()));
    let named = |spelled: &String| {
        columns.iter().position(|column| tidy(column.name) == *spelled || column.headers.contains(&spelled.as_str()))
    };
    let has_stems = |pattern: &&str| pattern.contains('+') && pattern.split('+').all(|stem| whole.contains(stem));
    named(&whole)
        .or_else(|| named(&bare))
        .or_else(|| columns.iter().position(|column| column.headers.iter().any(has_stems)))
}

/// Takes rows of cells, from whatever file, and builds the table.
pub struct Builder<'a> {
    columns: &'a [Column],
    pub table: Table,
    header: Vec<String>,
    /// For each column that is present, its place in a row.
    places: Vec<Option<usize>>,
    titles: usize,
    /// The row that came nearest to being a header: how many columns it named, its line, and what it lacked.
    nearest: (usize, usize, Vec<&'static str>),
    /// Cells beyond the header's last mean that a comma has split a value.
    split_by_commas: bool,
}

impl<'a> Builder<'a> {
    pub fn new(label: &str, columns: &'a [Column]) -> Self {
        let required = columns.iter().filter(|column| column.required).map(|column| column.name).collect();
        let table = Table::new(label, columns);
        Self {
            columns,
            table,
            header: Vec::new(),
            places: Vec::new(),
            titles: 0,
            nearest: (0, 0, required),
            split_by_commas: false,
        }
    }

    pub fn has_header(&self) -> bool {
        !self.header.is_empty()
    }

    pub fn gave_up(&self) -> bool {
        !self.has_header() && self.titles >= TITLE_ROWS
    }

    pub fn push(&mut self, line: usize, cells: &[&str]) -> Result<(), Problem> {
        if cells.iter().all(|cell| cell.is_empty()) {
            return Ok(());
        }
        if !self.has_header() {
            return self.try_header(line, cells);
        }
        let first = cells.iter().find(|cell| !cell.is_empty()).copied().unwrap_or_default();
        if first.starts_with(|letter: char| !letter.is_ascii_digit()) {
            // A remark has a space after its mark; `#DIV/0!` is a broken cell.
            if first.starts_with("# ") || cells.iter().zip(&self.header).all(|(cell, header)| cell == header) {
                return Ok(());
            }
            let is_units = self.table.len() == 0
                && !cells.iter().any(|cell| cell.contains(|letter: char| letter.is_ascii_digit()));
            if is_units
                || ["total", "totals", "разом", "всього", "усього", "итого", "всего"].contains(&tidy(first).as_str())
            {
                self.table.warnings.push(text!("warn-row-skipped", place = format!("{}:{line}", self.table.label)));
                return Ok(());
            }
        }
        let problem = |message: String| Err(Problem::new(&self.table.label, line, "", message));
        if self.split_by_commas && cells.iter().skip(self.header.len()).any(|cell| !cell.is_empty()) {
            return problem("the row has more cells than the header; with decimal commas, separate the cells with semicolons or quote them".into());
        }
        if self.table.len() == MAX_ROWS {
            return problem(too_many_rows());
        }
        self.table.push(
            line,
            self.places.iter().map(|place| place.and_then(|place| cells.get(place)).copied().unwrap_or_default()),
        );
        Ok(())
    }

    fn try_header(&mut self, line: usize, cells: &[&str]) -> Result<(), Problem> {
        self.titles += 1;
        let named: Vec<Option<usize>> = cells.iter().take(2000).map(|cell| column_of(cell, self.columns)).collect();
        let places: Vec<Option<usize>> =
            (0..self.columns.len()).map(|column| named.iter().position(|own| *own == Some(column))).collect();
        let lacking: Vec<_> = self
            .columns
            .iter()
            .zip(&places)
            .filter(|(column, place)| column.required && place.is_none())
            .map(|(column, _)| column.name)
            .collect();
        let found = places.iter().flatten().count();
        // A title may hold a column's name; a header names more than one.
        if !lacking.is_empty() || found < 2 {
            if found > self.nearest.0 {
                self.nearest = (found, line, lacking);
            }
            return Ok(());
        }
        for (place, column) in named.iter().enumerate().filter_map(|(place, column)| Some((place, (*column)?))) {
            if let Some(first) = places[column].filter(|first| *first != place) {
                let message = format!(
                    "both `{}` and `{}` name this column; keep one",
                    shorten(cells[first]),
                    shorten(cells[place])
                );
                return Err(Problem::new(&self.table.label, line, self.columns[column].name, message));
            }
        }
        let ignored: Vec<_> = cells
            .iter()
            .zip(&named)
            .filter(|(cell, column)| column.is_none() && !cell.is_empty())
            .map(|(cell, _)| shorten(cell).into())
            .take(20)
            .collect();
        if !ignored.is_empty() {
            self.table.warnings.push(text!(
                "warn-columns-ignored",
                file = self.table.label.as_str(),
                columns = crate::language::Text::list(ignored)
            ));
        }
        self.table.present = places.iter().map(Option::is_some).collect();
        (self.header, self.places) = (cells.iter().map(|cell| (*cell).to_owned()).collect(), places);
        Ok(())
    }

    /// Of several tries at one file, the one that came nearest to a header.
    pub fn rank(&self) -> (bool, usize) {
        (self.has_header(), self.places.iter().flatten().count().max(self.nearest.0))
    }

    pub fn finish(mut self) -> Result<Table, Problem> {
        let label = &self.table.label;
        if !self.has_header() {
            let all: Vec<_> = self.columns.iter().map(|column| column.name).collect();
            let lacking = if self.nearest.2.is_empty() {
                "a second column".to_owned()
            } else {
                format!("`{}`", self.nearest.2.join("`, `"))
            };
            return Err(Problem::new(
                label,
                self.nearest.1,
                "",
                format!("found no header row with {lacking}; the columns are {}", all.join(", ")),
            ));
        }
        if self.table.len() == 0 {
            return Err(Problem::new(label, 0, "", "the table has a header but no rows"));
        }
        self.table.find_decimal_mark();
        Ok(self.table)
    }
}

pub fn too_many_rows() -> String {
    "the table is over the limit of 2 million rows".into()
}

fn read_delimited<'a>(
    label: &str,
    text: &str,
    delimiter: u8,
    columns: &'a [Column],
    header_only: bool,
) -> Result<Builder<'a>, Problem> {
    let mut reader =
        csv::ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut builder, mut record) = (Builder::new(label, columns), csv::StringRecord::new());
    builder.split_by_commas = delimiter == b',';
    builder.table.decimal_mark = (delimiter == b';').then_some(',');
    while !(builder.gave_up() || header_only && builder.has_header())
        && reader.read_record(&mut record).map_err(|cause| Problem::new(label, 0, "", cause.to_string()))?
    {
        let (line, start) =
            record.position().map_or((0, 0), |position| (position.line() as usize, position.byte() as usize));
        // The reader puts a record's start before the empty lines that it skipped.
        let line = line + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        if builder.has_header()
            && record.iter().any(|cell| cell.contains('\n'))
            && text[start..reader.position().byte() as usize].matches('"').count() % 2 == 1
        {
            return Err(Problem::new(label, line, "", "a quotation mark opens here and is never closed"));
        }
        builder.push(line, &record.iter().map(trim_cell).collect::<Vec<_>>())?;
    }
    Ok(builder)
}

/// Without the spaces around it, and without the quotes that the CSV reader keeps after a space.
pub fn trim_cell(cell: &str) -> &str {
    let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&letter));
    let unquoted = cell.strip_prefix("=\"").or_else(|| cell.strip_prefix('"')).and_then(|cell| cell.strip_suffix('"'));
    unquoted.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

impl Files {
    pub fn table(&self, location: &Location, columns: &[Column]) -> Result<Table, InputError> {
        let (label, bytes) = (location.label(), self.bytes(location, MAX_TABLE_BYTES)?);
        let problem = |message: String| Problem::new(&label, 0, "", message);
        if bytes.starts_with(b"PK\x03\x04") {
            return Ok(workbook::read(&label, &bytes, columns)?.finish()?);
        }
        if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
            return Err(problem("this is an old or encrypted workbook; save it as .xlsx or CSV".into()).into());
        }
        let text = text::decode(&bytes).map_err(problem)?;
        let (mut delimiter, mut best_rank, mut above_rows) = (b',', (false, 0), TITLE_ROWS);
        for candidate in *b",;\t|" {
            let tried = read_delimited(&label, &text, candidate, columns, true)?;
            if tried.rank() > best_rank {
                (delimiter, best_rank, above_rows) = (candidate, tried.rank(), tried.titles);
            }
        }
        // Counting lines takes a fraction of the time that reading them does.
        if text.lines().filter(|line| line.contains(char::is_alphanumeric)).nth(MAX_ROWS + above_rows).is_some() {
            return Err(problem(too_many_rows()).into());
        }
        Ok(read_delimited(&label, &text, delimiter, columns, false)?.finish()?)
    }

    /// Reads each row with `read`, and lists all the problems together.
    pub fn rows<T>(table: &Table, mut read: impl FnMut(&mut Row) -> Option<T>) -> Result<Vec<T>, InputError> {
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        for index in 0..table.len() {
            values.extend(read(&mut Row { table, index, problems: &mut problems }));
            if problems.len() > crate::input::problem::MOST_PROBLEMS {
                break;
            }
        }
        InputError::unless_empty(problems).map(|()| values)
    }
}
