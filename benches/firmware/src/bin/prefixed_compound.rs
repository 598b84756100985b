//! Prints with a prefix in a compound unit, whose number is multiplied out.

#![no_std]
#![no_main]

use units::prelude::*;
use units_bench_firmware::{exit, print, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    print(format_args!("{}", q!(number (3/8 mm/s2)).prefixed()));
    exit(Ok(()))
}
