//! Logs a number and a literal.

#![no_std]
#![no_main]

use units_bench_firmware::{exit, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    defmt::println!("{} m/s²", number);
    exit(Ok(()))
}
