//! Reads a bare `f32`.

#![no_std]
#![no_main]

use core::hint::black_box;

use units_bench_firmware::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let number = black_box("36.5").parse::<f32>();
    exit(if black_box(number) == Ok(36.5) { Ok(()) } else { Err(()) })
}
