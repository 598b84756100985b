//! Parses a bare number, and reports the stack that it took.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_bench_firmware::{exit, stack};

#[cortex_m_rt::entry]
fn main() -> ! {
    stack::report(&[("42.5", true), ("1.25e-3", true), ("fast", false)], |text| black_box(text.parse::<f32>()).is_ok());
    exit(Ok(()))
}
