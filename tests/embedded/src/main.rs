//! Integers, floats, printing and `parse_in!` on a 32-bit processor with 16 KB of RAM. Each input goes through `black_box`, so that
//! the processor does the work and not the compiler.

#![no_std]
#![no_main]

use core::fmt::{self, Write};
use core::hint::black_box as hide;

use cortex_m_semihosting::{debug, hprintln};
use units::prelude::*;
use units::{ParseInError, Symbol, parse_in};

units! { lsb = 3.3 V / 4096; }

#[derive(Default)]
struct Tally {
    passed: u32,
    failed: u32,
}

/// Takes only the text that it expects.
struct Expected<'a>(&'a str);

impl Write for Expected<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
        Ok(())
    }
}

impl Tally {
    #[track_caller]
    fn note(&mut self, holds: bool, found: fmt::Arguments<'_>) {
        if holds {
            self.passed += 1;
        } else {
            self.failed += 1;
            hprintln!("{}: found {}", core::panic::Location::caller(), found);
        }
    }

    #[track_caller]
    fn equal<T: PartialEq + fmt::Debug + Copy>(&mut self, found: T, expected: T) {
        self.note(found == expected, format_args!("{found:?}"));
    }

    #[track_caller]
    fn prints(&mut self, found: fmt::Arguments<'_>, expected: &str) {
        let mut rest = Expected(expected);
        self.note(rest.write_fmt(found).is_ok() && rest.0.is_empty(), found);
    }
}

#[inline(never)]
fn integers(check: &mut Tally) {
    check.equal(hide(q!(2048_u16 lsb)).to_rounded::<u!(mV)>().value(), 1650);
    check.equal((hide(q!(2_i32 km)) + q!(5_i32 m)).value(), 2005);
    check.equal(hide(q!(-1500_i32 m)).to_floor::<u!(km)>().value(), -2);
    check.equal(hide(q!(-1500_i32 m)).to_truncated::<u!(km)>().value(), -1);
    check.equal(hide(q!(1_000_000_000_i32 mi)).to_rounded::<u!(km)>().value(), 1_609_344_000);
    check.equal(hide(q!(3_000_000_i32 km)).checked_to::<u!(m)>().is_none(), true);
    check.equal(hide(q!(180_i32 deg)).to_rounded::<u!(urad)>().value(), 3_141_593);
    check.equal(hide(q!(-40_i16 degF)).to_rounded::<Celsius>().value(), -40);
    check.equal(hide(q!(25_i32 degC)).to::<u!(mK)>().value(), 298_150);
    check.equal(hide(q!(3300_i32 mV)).div_to::<u!(uA)>(q!(4700_i32 ohm)).value(), 702);
    check.equal(hide(q!((u64::MAX) ns)).to_floor::<Second>().value(), 18_446_744_073);
    check.equal(hide(q!((i32::MAX) km)) > q!((i32::MAX) m), true);
}

#[inline(never)]
fn floats(check: &mut Tally) {
    check.equal(hide(q!(72_f32 km/h)).to::<u!(m / s)>().value(), 20.0);
    check.equal(hide(q!(3 m)).to::<u!(km)>().value(), 0.003);
    check.equal(hide(q!(1 mi)).to::<Metre>().value(), 1609.344);
    check.equal(hide(q!(100_f32 degC)).to::<Fahrenheit>().value(), 212.0);
    check.equal(hide(q!(9_f32 m2/s2)).sqrt().value(), 3.0);
    check.equal(hide(q!(90_f32 deg)).sin(), 1.0);
    check.equal((hide(q!(20_f32 dBm)) - q!(3_f32 dB)).value(), 17.0);
}

#[inline(never)]
fn printing(check: &mut Tally) {
    check.prints(format_args!("{}", hide(q!(3300_i32 mV))), "3300 mV");
    check.prints(format_args!("{}", hide(q!(70_u8 J/mol/K))), "70 J/(K mol)");
    check.prints(format_args!("{:#}", hide(q!(100_i16 uF/m2))), "100 uF/m^2");
    check.prints(format_args!("{:*^12}", hide(q!(-5_i8 delta_degC))), "***-5 Δ°C***");
    check.prints(format_args!("{:+08}", hide(q!(21_i8 degC))), "+0021 °C");
    check.prints(format_args!("{}", hide(q!(90_u8 deg))), "90°");
    check.prints(format_args!("{}", hide(q!(-71_i8 dBm))), "-71 dBm");
    check.prints(format_args!("{:>11.2}", hide(q!(1.5_f32 m/s2))), "  1.50 m/s²");
    check.prints(format_args!("{}", Symbol::<u!(L/(100 km))>::new()), "L/(100 km)");
    check.prints(format_args!("{}", hide(q!(3725_u32 s)).in_parts::<(Hour, Minute, Second)>()), "1 h 2 min 5 s");
}

#[inline(never)]
fn prefixes(check: &mut Tally) {
    check.prints(format_args!("{}", hide(q!(3300_i32 mV)).prefixed()), "3.3 V");
    check.prints(format_args!("{:.1}", hide(q!(999_999_u32 W)).prefixed()), "1.0 MW");
    check.prints(format_args!("{:.1}", hide(q!(0_i32 V)).prefixed()), "0.0 V");
    check.prints(format_args!("{}", hide(q!((u64::MAX) B)).prefixed()), "18.446744073709551615 EB");
    check.prints(format_args!("{}", hide(q!(1536_u16 KiB)).prefixed_with(PrefixRange::Binary)), "1.5 MiB");
    check.prints(format_args!("{}", (hide(q!(1_i32 km)) + q!(1_i32 mi)).prefixed()), "2.609344 km");
    check.prints(format_args!("{}", hide(q!(0.000_47_f32 F)).prefixed()), "470 µF");
}

#[inline(never)]
fn commands(check: &mut Tally) {
    check.equal(parse_in!(hide("3.3 V"), [V, mV]), Ok(q!(3300_i32 mV)));
    check.equal(parse_in!(hide("-40 °F\r\n"), [degC, degF]), Ok(q!(-40_i8 degC)));
    check.equal(parse_in!(hide("18446744073.709551615 s"), [s]), Ok(q!((u64::MAX) ns)));
    check.equal(parse_in!(hide("0.5 mV"), [V, mV]), Err::<Quantity<u!(mV), i32>, _>(ParseInError::NotWhole));
    check.equal(parse_in!(hide("36 km/h"), [km / h]), Ok(q!(10_f32 m/s)));
    check.equal(parse_in!(hide("1.5e-300 km"), [km]), Ok(q!(1.5e-297 m)));
}

#[cfg(feature = "state")]
#[inline(never)]
fn states(check: &mut Tally) {
    use units::state::{Covariance, Matrix, State};

    #[derive(Clone, Copy, State)]
    struct Tilt {
        angle: Quantity<Radian, f32>,
        drift: Quantity<u!(rad / s), f32>,
    }

    // The deviations 3 rad and 0.5 s × 8 rad/s are independent, so they add as the sides of a right triangle.
    let step = Matrix::<Tilt, Tilt>::identity().with(Tilt::ANGLE, Tilt::DRIFT, hide(q!(-0.5_f32 s)));
    let before = Covariance::from_deviations(hide(Tilt { angle: q!(3_f32 rad), drift: q!(8_f32 rad/s) }));
    let after = step * before * step.transpose();
    check.equal(after.deviations().angle, q!(5_f32 rad));
    check.equal(after.cholesky().is_some(), true);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut check = Tally::default();
    integers(&mut check);
    floats(&mut check);
    printing(&mut check);
    prefixes(&mut check);
    commands(&mut check);
    #[cfg(feature = "state")]
    states(&mut check);
    if cfg!(feature = "must-fail") {
        check.prints(format_args!("{}", hide(q!(1_i32 km))), "1 m");
    }
    hprintln!("{} passed, {} failed", check.passed, check.failed);
    exit(if check.failed == 0 { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE })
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
