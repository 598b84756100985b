//! Parses a bare number, and reports the stack that it took.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_bench_firmware::{exit, stack};

#[cortex_m_rt::entry]
fn main() -> ! {
    let texts = [("42.5", Some(42.5)), ("1.25e-3", Some(0.00125)), ("fast", None)];
    stack::report(&texts, |text| black_box(text.parse()).ok());
    exit(Ok(()))
}
