//! Logs a quantity in a compound unit.

#![no_std]
#![no_main]

use units::prelude::*;
use units_bench_firmware::{exit, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    defmt::println!("{}", q!(number m/s2));
    exit(Ok(()))
}
