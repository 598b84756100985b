//! The compact SI notation: no panic, errors lie in the text, and every print form parses back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units::dynamic::{DynUnit, SiUnit};
use units_fuzz::check_error;

fuzz_target!(|text: &str| {
    let unit = match SiUnit::of(text) {
        Ok(unit) => unit,
        Err(error) => return check_error(text, &error),
    };
    for form in 0..8 {
        let separator = if form & 4 == 0 { "" } else { "." };
        let printed = unit.text().divided(form & 1 == 0).caret(form & 2 == 0).separator(separator).to_string();
        assert_eq!(SiUnit::of(&printed), Ok(unit), "{printed}");
    }
    assert_eq!(SiUnit::try_from(&DynUnit::from(unit)), Ok(unit));
});
