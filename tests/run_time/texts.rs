//! Tables of texts, for the tests of the human reader. In each row, `|` separates the texts.

use units::prelude::*;

use crate::{standard, unit};

/// Each of the texts is the value in the unit.
#[track_caller]
pub fn assert_values(table: &[(&str, f64, &str)]) {
    let mut faults = Vec::new();
    for &(texts, value, in_unit) in table {
        for text in texts.split('|') {
            let found = standard().parse(text).and_then(|quantity| quantity.value_in(&unit(in_unit)));
            if !found.as_ref().is_ok_and(|found| (found / value - 1.0).abs() < 1e-12) {
                faults.push(format!("{text}: {found:?}"));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

/// Each of the texts is refused with these words, as a quantity of any unit and on the way into a type.
#[track_caller]
pub fn assert_refused(table: &[(&str, &str)]) {
    let mut faults = Vec::new();
    for &(texts, words) in table {
        for text in texts.split('|') {
            match standard().parse(text) {
                Err(error) if error.to_string().contains(words) => {
                    assert_eq!(text.parse::<Quantity<Candela>>(), Err(error));
                }
                other => faults.push(format!("{text}: {other:?}")),
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
