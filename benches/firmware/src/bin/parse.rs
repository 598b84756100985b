//! Parses texts into one type, and reports the stack that each took.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_alloc::LlffHeap;
use units::prelude::*;
use units_bench_firmware::{exit, stack};

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();
const HEAP_BYTES: usize = 16 * 1024;

/// Each with whether it is a speed.
const TEXTS: [(&str, bool); 12] = [
    ("42.5 m/s", true),
    ("42.5 km/h", true),
    ("60 mph", true),
    ("1.25e-3 ft·s⁻¹", true),
    ("3 (km/(h*s))*min", true),
    ("2 (J/kg)^(1/2)", true),
    ("5 m deg/(rad s)", true),
    ("42.5 kilometers per hour", true),
    ("12 nautical miles per hour", true),
    ("42.5 kg", false),
    ("42.5 kilometrs per hour", false),
    ("42.5 km/(h", false),
];

#[cortex_m_rt::entry]
fn main() -> ! {
    let memory = cortex_m::singleton!(: [u8; HEAP_BYTES] = [0; HEAP_BYTES]).unwrap();
    // SAFETY: this runs once, before anything allocates, and nothing else has that memory.
    unsafe { HEAP.init(memory.as_mut_ptr() as usize, HEAP_BYTES) };
    stack::report(&TEXTS, |text| black_box(text.parse::<Quantity<u!(m / s), f32>>()).is_ok());
    exit(Ok(()))
}
