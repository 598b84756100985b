//! Logs quantities with defmt. `tests/decoded.rs` decodes the frames, and says what they must show.

use std::io::{Write, stdout};

use defmt::{Format, println};
use units::prelude::*;

#[defmt::global_logger]
struct StandardOutput;

// SAFETY: the program has one thread, and no frame starts inside another.
unsafe impl defmt::Logger for StandardOutput {
    fn acquire() {}

    unsafe fn flush() {}

    unsafe fn release() {
        stdout().flush().unwrap();
    }

    unsafe fn write(bytes: &[u8]) {
        stdout().write_all(bytes).unwrap();
    }
}

#[derive(Format)]
struct Reading {
    supply: Quantity<u!(mV), u16>,
    die: Point<Celsius, i8>,
}

#[derive(Format)]
struct Holder<T> {
    field: T,
}

fn log_in_every_setting(value: impl Format + Copy) {
    println!("{}", value);
    println!("{:?}", value);
    println!("{}", Holder { field: value });
    println!("{:?}", Holder { field: Some([value]) });
}

fn main() {
    println!("{}", Reading { supply: q!(3300_u16 mV), die: q!(-5_i8 degC) });
    println!("{:#x}", q!(255_u8 mV));
    log_in_every_setting(q!(3300_u16 mV));
    log_in_every_setting(q!(1.5_f32 uF));
    log_in_every_setting(q!(3_u8 m));
    log_in_every_setting(q!(20_i8 degC));
    log_in_every_setting(q!(5_i8 delta_degC));
    log_in_every_setting(q!(9.75_f32 m/s2));
    log_in_every_setting(q!(90_u8 deg));
    log_in_every_setting(q!([1_u16, 2] km/h));
    log_in_every_setting(Quantity::<One, u8>::new(7));
}
