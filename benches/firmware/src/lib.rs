//! What the measured programs share, so that two of them differ only in the work that is measured.

#![no_std]

pub mod stack;

use core::fmt::{self, Write};
use core::hint::black_box;

use cortex_m_semihosting::debug;

/// Stands for a serial port.
struct Port;

impl Write for Port {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        black_box(text);
        Ok(())
    }
}

#[defmt::global_logger]
struct Logger;

// SAFETY: it keeps no state.
unsafe impl defmt::Logger for Logger {
    fn acquire() {}

    unsafe fn flush() {}

    unsafe fn release() {}

    unsafe fn write(bytes: &[u8]) {
        black_box(bytes);
    }
}

/// A number that the optimiser cannot see.
#[must_use]
pub fn reading() -> i32 {
    black_box(3300)
}

pub fn print(text: fmt::Arguments<'_>) {
    let _ = Port.write_fmt(text);
}

/// Stops the emulator.
pub fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    exit(Err(()))
}
