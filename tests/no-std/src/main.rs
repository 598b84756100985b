//! A program with no std and no allocator. If std creeps in, its panic handler clashes with the one here; if alloc
//! does, there is no global allocator to link. The C library only starts it and takes its output.

#![no_std]
#![no_main]

use core::ffi::{c_char, c_int};
use core::fmt::{self, Write};

use units::prelude::*;

units! {
    /// One step of a 12-bit converter with a reference of 3.3 V.
    lsb(adc_step) = 3.3 V / 4096;
}

#[link(name = "c")]
unsafe extern "C" {
    safe fn putchar(byte: c_int) -> c_int;
    safe fn exit(status: c_int) -> !;
}

struct Console;

impl Write for Console {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.bytes().try_for_each(|byte| if putchar(byte.into()) < 0 { Err(fmt::Error) } else { Ok(()) })
    }
}

/// Takes only the text that it expects.
struct Expected<'a>(&'a str);

impl Write for Expected<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

#[track_caller]
fn check(printed: fmt::Arguments<'_>, expected: &str) {
    let mut rest = Expected(expected);
    assert!(rest.write_fmt(printed).is_ok() && rest.0.is_empty(), "printed {printed}, expected {expected}");
    writeln!(Console, "{printed}").expect("standard output is open");
}

#[unsafe(no_mangle)]
extern "C" fn main(_count: c_int, _arguments: *const *const c_char) -> c_int {
    check(format_args!("{}", q!(2048_u16 lsb).to_rounded::<u!(mV)>()), "1650 mV");
    check(format_args!("{}", q!(9 m2/s2).sqrt()), "3 m/s");
    check(format_args!("{:#.1}", q!(2_f32 m/s2) * q!(30_f32 deg).sin()), "1.0 m/s^2");
    check(format_args!("{:>9.2}", (q!(5 V) * q!(-200 %).exp()).prefixed()), "676.68 mV");
    check(format_args!("{}", q!(100 degC).to::<Fahrenheit>()), "212 °F");
    0
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    let _ = writeln!(Console, "{info}");
    exit(1)
}

/// The prebuilt `core` of a hosted target names this, although nothing unwinds.
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

/// Likewise.
#[unsafe(export_name = "_Unwind_Resume")]
extern "C" fn unwind_resume() -> ! {
    exit(1)
}
