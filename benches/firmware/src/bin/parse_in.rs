//! Reads an `i32` of millivolts in one of two units.

#![no_std]
#![no_main]

use core::hint::black_box;

use units::parse_in;
use units::prelude::*;
use units_bench_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let voltage: Result<Quantity<u!(mV), i32>, _> = parse_in!(black_box("3.3 V"), [V, mV]);
    exit(if black_box(voltage) == Ok(q!(3300_i32 mV)) { Ok(()) } else { Err(()) })
}
