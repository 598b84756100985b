//! Reads a bare `i32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_bench_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = black_box("3300").parse::<i32>();
    exit(if black_box(number) == Ok(3300) { Ok(()) } else { Err(()) })
}
