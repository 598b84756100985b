//! Prints a number and a literal.

#![no_std]
#![no_main]

use units_bench_firmware::{exit, print, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    print(format_args!("{number} mV"));
    exit(Ok(()))
}
