//! UCUM: no panic, errors lie in the text, and what is printed or written reads back as the same unit.

#![no_main]

mod standard;

use libfuzzer_sys::fuzz_target;
use units::dynamic::ucum::{code, convert, unit};

fuzz_target!(|texts: &str| standard::Standard { unit, convert, code }.check(texts));
