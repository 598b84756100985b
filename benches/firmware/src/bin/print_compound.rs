//! Prints a quantity whose unit has a number, powers and several divisors.

#![no_std]
#![no_main]

use units::prelude::*;
use units_bench_firmware::{exit, print, reading};

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = reading();
    print(format_args!("{}", q!(number kg m2/(100 s3 uA))));
    exit(Ok(()))
}
