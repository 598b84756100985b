//! Reads an `f32` of metres per second in one of two units.

#![no_std]
#![no_main]

use core::hint::black_box;

use units::parse_in;
use units::prelude::*;
use units_bench_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let speed: Result<Quantity<u!(m / s), f32>, _> = parse_in!(black_box("36 km/h"), [km / h, m / s]);
    exit(if black_box(speed) == Ok(q!(10_f32 m/s)) { Ok(()) } else { Err(()) })
}
