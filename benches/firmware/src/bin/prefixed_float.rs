//! Prints a float with a prefix, which shows that the benchmark can see float code.

#![no_std]
#![no_main]

use units::prelude::*;
use units_bench_firmware::{exit, print, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    print(format_args!("{}", q!(number mV).cast::<f32>().prefixed()));
    exit(Ok(()))
}
