//! A thermometer on a Cortex-M0: from a converter's raw readings to a log, with integers only. Commands set its alarm.
//!
//! With the target `thumbv6m-none-eabi` and `qemu-system-arm` installed, `cargo run --release` in this folder runs it.

#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use units::prelude::*;
use units::{ParseInError, parse_in};

units! {
    /// One step of a 10-bit converter with a reference of 1.2 V.
    lsb(adc_step) = 1.2 V / 1024;
}

type Temperature = Point<u!(mdegC), i32>;

/// A TMP36 gives 500 mV at 0 °C, and 10 mV more for each kelvin.
const OUTPUT_AT_FREEZING: Quantity<u!(uV), i32> = q!(500_000_i32 uV);
const SLOPE: Quantity<u!(mV / K), i32> = q!(10_i32 mV/K);
const FREEZING: Temperature = q!(0_i32 mdegC);

const FIRST_ALARM: Temperature = q!(80_000_i32 mdegC);
const PERIOD: Quantity<u!(ms), u32> = q!(750_u32 ms);

/// The emulator has no converter, so these stand for what its result register would hold.
const RAW_READINGS: [u16; 4] = [384, 610, 640, 960];
/// Likewise, these stand for the lines that a serial port would deliver.
const COMMANDS: [&str; 2] = ["alarm 60 V\r\n", "alarm 140 degF\r\n"];

fn read_alarm(argument: &str) -> Result<Temperature, ParseInError> {
    parse_in!(argument, [degC, degF, K])
}

fn temperature(output: Quantity<u!(uV), i32>) -> Temperature {
    FREEZING + (output - OUTPUT_AT_FREEZING).div_to::<u!(mK)>(SLOPE)
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut alarm = FIRST_ALARM;
    for command in COMMANDS {
        match command.strip_prefix("alarm").map(read_alarm) {
            Some(Ok(temperature)) => alarm = temperature,
            Some(Err(error)) => hprintln!("error: {}", error),
            None => hprintln!("error: unknown command"),
        }
        hprintln!("alarm above {}", alarm.to_rounded::<Celsius>());
    }

    let mut uptime = q!(0_u32 ms);
    for raw in RAW_READINGS {
        uptime += PERIOD;
        let output = q!(raw lsb).cast::<i32>().to_rounded::<u!(uV)>();
        let temperature = temperature(output);
        let warning = if temperature > alarm { "  too hot" } else { "" };
        hprintln!(
            "{:>7} {:>9.1} {:>6}{}",
            uptime.prefixed(),
            output.prefixed(),
            temperature.to_rounded::<Celsius>(),
            warning
        );
    }
    exit(debug::EXIT_SUCCESS)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    hprintln!("{}", info);
    exit(debug::EXIT_FAILURE)
}

/// Stops the emulator.
fn exit(status: debug::ExitStatus) -> ! {
    loop {
        debug::exit(status);
    }
}
