//! Finds the table in an export, and reads its columns.

use csv::{ReaderBuilder, StringRecord, Trim};
use units::dynamic::{CellValue, Column, DecimalMark};

const DELIMITERS: [u8; 4] = [b',', b';', b'\t', b'|'];

pub struct Table {
    header: StringRecord,
    /// Some exports have a row of units under the header.
    units: Option<StringRecord>,
    rows: Vec<StringRecord>,
    decimal_mark: Option<DecimalMark>,
}

impl Table {
    /// The table whose header has a heading for each of the `names`. Whatever stands above that is a title.
    pub fn find(text: &str, names: &[&str]) -> Result<Self, String> {
        // csv counts only line feeds, and old Macs end a line with a carriage return.
        let text: String = text.replace("\r\n", "\n").replace('\r', "\n");
        for delimiter in DELIMITERS {
            let mut builder = ReaderBuilder::new();
            builder.delimiter(delimiter).has_headers(false).flexible(true).trim(Trim::All);
            let records: Result<Vec<StringRecord>, csv::Error> =
                builder.from_reader(text.as_bytes()).records().collect();
            let mut records = records.map_err(|error| error.to_string())?.into_iter();
            if let Some(header) = records.find(|record| names.iter().all(|name| places_of(record, name).count() > 0)) {
                let rows: Vec<StringRecord> = records.filter(|row| row.iter().any(|cell| !cell.is_empty())).collect();
                return Self::new(header, rows, names);
            }
        }
        Err(format!("no row has the headings {}", names.join(", ")))
    }

    fn new(header: StringRecord, mut rows: Vec<StringRecord>, names: &[&str]) -> Result<Self, String> {
        let time: usize = places_of(&header, "time").next().ok_or("no heading starts with `time`")?;
        let has_time = |row: &StringRecord| row.get(time).is_some_and(|cell| cell.contains(char::is_numeric));
        let units: Option<StringRecord> = rows.first().is_some_and(|first| !has_time(first)).then(|| rows.remove(0));
        // A row of totals would otherwise count as one more reading.
        if let Some(row) = rows.iter().find(|row| !has_time(row)) {
            return Err(format!("row {} has no time, so it is no reading", line_of(row)));
        }
        // A decimal comma with no quotes around it would move each later cell into the wrong column.
        if let Some(row) = rows.iter().find(|row| row.iter().skip(header.len()).any(|cell| !cell.is_empty())) {
            return Err(format!("row {} has more cells than the header", line_of(row)));
        }
        let places: Vec<usize> = names.iter().flat_map(|name| places_of(&header, name)).collect();
        let mut cells = rows.iter().flat_map(|row| places.iter().filter_map(|&place| row.get(place)));
        let decimal_mark: Option<DecimalMark> = cells.find_map(certain_decimal_mark);
        Ok(Self { header, units, rows, decimal_mark })
    }

    /// The values in the column whose heading starts with `name`. An empty cell is a missing reading, and is left out.
    pub fn values<Q: CellValue>(&self, name: &str) -> Result<Vec<Q>, String> {
        let [place] = places_of(&self.header, name).collect::<Vec<usize>>()[..] else {
            return Err(format!("more than one heading starts with `{name}`"));
        };
        let at = |row: &StringRecord| format!("row {}, column {}", line_of(row), place + 1);

        let mut column =
            Column::<Q>::from_heading(&self.header[place]).map_err(|error| format!("{}: {error}", at(&self.header)))?;
        if let Some(units) = &self.units {
            let unit: &str = units.get(place).unwrap_or_default();
            column = column.with_unit(unit).map_err(|error| format!("{}: {error}", at(units)))?;
        }
        if let Some(mark) = self.decimal_mark {
            column = column.decimal_mark(mark);
        }
        let mut values = Vec::new();
        for row in &self.rows {
            let cell: &str = row.get(place).unwrap_or_default();
            values.extend(
                column.read_optional(cell).map_err(|error| format!("{} ({}): {error}", at(row), column.name()))?,
            );
        }
        Ok(values)
    }
}

/// The places of the headings that start with `name`, in any letter case.
fn places_of(header: &StringRecord, name: &str) -> impl Iterator<Item = usize> {
    header
        .iter()
        .enumerate()
        .filter(move |(_, heading)| heading.to_lowercase().starts_with(name))
        .map(|(place, _)| place)
}

fn line_of(row: &StringRecord) -> u64 {
    row.position().map_or(0, csv::Position::line)
}

/// The last mark of a number, unless three digits follow it. Those could be thousands.
fn certain_decimal_mark(cell: &str) -> Option<DecimalMark> {
    let at: usize = cell.rfind(['.', ','])?;
    let digits: usize = cell[at + 1..].bytes().take_while(u8::is_ascii_digit).count();
    if digits == 0 || digits == 3 {
        return None;
    }
    Some(if cell[at..].starts_with(',') { DecimalMark::Comma } else { DecimalMark::Point })
}
