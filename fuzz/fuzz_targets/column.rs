//! `Column`, on a heading and a cell with a line break between them: no panic, errors lie in the text, an empty cell is
//! no value, and a cell means what the same number and unit mean to `parse`.

#![no_main]

use std::fmt::Debug;
use std::str::FromStr;

use libfuzzer_sys::fuzz_target;
use units::Level;
use units::dynamic::{CellValue, Column, DecimalMark, Error};
use units::prelude::*;
use units_fuzz::check_error;

/// The limit on the length of a text would refuse a cell that is longer once it has its unit.
const LONGEST_CELL: usize = 512;

/// It stands for a value in comparisons, since NaN does not equal itself.
fn shown<Value: Debug>(result: Result<Value, Error>) -> Option<String> {
    result.ok().map(|value| format!("{value:?}"))
}

fn check<Value: CellValue + Debug + FromStr<Err = Error>>(heading: &str, cell: &str, unit: &str) {
    match Column::<Value>::from_heading(heading) {
        Ok(column) => check_errors(&column, cell),
        Err(error) => check_error(heading, &error),
    }
    if let Err(error) = Column::<Value>::in_unit(heading) {
        check_error(heading, &error);
    }

    let column = Column::<Value>::in_unit(unit).expect("the unit fits the type");
    check_errors(&column, cell);
    if cell.len() > LONGEST_CELL {
        return;
    }
    assert_eq!(shown(Column::<Value>::new().read(cell)), shown(cell.parse::<Value>()));

    // Rust's own parser says what is a bare number.
    if cell.parse::<f64>().is_ok() {
        let expected = shown(format!("{cell} {unit}").parse::<Value>());
        assert_eq!(shown(column.read(cell)), expected);
        assert_eq!(shown(column.clone().decimal_mark(DecimalMark::Point).read(cell)), expected);
        assert_eq!(shown(column.decimal_mark(DecimalMark::Comma).read(&cell.replace('.', ","))), expected);
    }
}

fn check_errors<Value: CellValue>(column: &Column<Value>, cell: &str) {
    let marked = [DecimalMark::Point, DecimalMark::Comma].map(|mark| column.clone().decimal_mark(mark));
    for column in marked.iter().chain([column]) {
        match column.read(cell) {
            Ok(_) => assert!(!cell.trim().is_empty()),
            // The place of an error counts from the start of the cell as it was given.
            Err(error) => check_error(cell, &error),
        }
    }
}

fuzz_target!(|input: &str| {
    let (heading, cell) = input.split_once('\n').unwrap_or(("", input));
    check::<Quantity<u!(m / s)>>(heading, cell, "km/h");
    check::<Quantity<Metre, f32>>(heading, cell, "mm");
    check::<Quantity<u!(mV), i32>>(heading, cell, "V");
    check::<Quantity<Percent>>(heading, cell, "ppm");
    check::<Point<u!(mdegC), i64>>(heading, cell, "°F");
    check::<Level<u!(dBW)>>(heading, cell, "dBm");
});
