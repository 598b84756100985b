//! Parses texts into one type, checks the results, and reports the stack that each took.

#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_alloc::LlffHeap;
use units::prelude::*;
use units_bench_firmware::{exit, stack};

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();
const HEAP_BYTES: usize = 16 * 1024;

/// Each with its speed in metres per second, if it is one.
const TEXTS: [(&str, Option<f32>); 12] = [
    ("42.5 m/s", Some(42.5)),
    ("4.5 km/h", Some(1.25)),
    ("60 mph", Some(26.8224)),
    ("1.25e-3 ft·s⁻¹", Some(0.000_381)),
    ("3 (km/(h*s))*min", Some(50.0)),
    ("2 (J/kg)^(1/2)", Some(2.0)),
    ("180 m deg/(rad s)", Some(core::f32::consts::PI)),
    ("4.5 kilometers per hour", Some(1.25)),
    ("9 nautical miles per hour", Some(4.63)),
    ("42.5 kg", None),
    ("42.5 kilometrs per hour", None),
    ("42.5 km/(h", None),
];

#[cortex_m_rt::entry]
fn main() -> ! {
    let memory = cortex_m::singleton!(: [u8; HEAP_BYTES] = [0; HEAP_BYTES]).unwrap();
    // SAFETY: this runs once, before anything allocates, and nothing else has that memory.
    unsafe { HEAP.init(memory.as_mut_ptr() as usize, HEAP_BYTES) };
    stack::report(&TEXTS, |text| black_box(text.parse::<Quantity<u!(m / s), f32>>()).ok().map(Quantity::value));
    exit(Ok(()))
}
