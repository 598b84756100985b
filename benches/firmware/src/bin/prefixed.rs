//! Prints a quantity with the prefix that suits it.

#![no_std]
#![no_main]

use units::prelude::*;
use units_bench_firmware::{exit, print, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    print(format_args!("{}", q!(number mV).prefixed()));
    exit(Ok(()))
}
