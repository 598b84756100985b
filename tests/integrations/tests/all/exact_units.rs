//! Conversions as exact fractions, from the definitions of the units, for the types that round once.

use num_bigint::BigInt;
use num_rational::BigRational;

#[path = "../../../support/exact.rs"]
#[expect(dead_code, unused_imports, unused_macros, reason = "the rest of it is for integers")]
mod support;

pub use self::support::{fraction, pi, whole};

pub fn power(base: u32, exponent: u32) -> BigRational {
    whole(BigInt::from(base).pow(exponent))
}

/// Calls `$check!` with two units and the exact factor from the first to the second.
macro_rules! every_factor {
    ($check:ident) => {{
        use crate::exact_units::{fraction, pi, whole};
        $check!(Inch, u!(mm), fraction(254, 10));
        $check!(u!(mm), Inch, fraction(10, 254));
        $check!(Metre, u!(mm), whole(1000));
        $check!(u!(nm), Metre, fraction(1, 1_000_000_000));
        $check!(u!(km / h), u!(m / s), fraction(1000, 3600));
        $check!(u!(lbf), Newton, fraction(45_359_237_u64 * 980_665, 10_000_000_000_000_u64));
        $check!(Degree, Radian, pi() / whole(180));
        $check!(Radian, Degree, whole(180) / pi());
    }};
}
pub(crate) use every_factor;

/// Calls `$check!` with two scales, and the exact factor and offset from the first to the second.
macro_rules! every_shift {
    ($check:ident) => {{
        use crate::exact_units::{fraction, whole};
        $check!(Celsius, Fahrenheit, fraction(9, 5), whole(32));
        $check!(Fahrenheit, Celsius, fraction(5, 9), fraction(-160, 9));
        $check!(Kelvin, Celsius, whole(1), fraction(-27_315, 100));
    }};
}
pub(crate) use every_shift;

/// The result of `work`, or `None` if it panics with a message about an overflow.
pub fn unless_overflow<T>(work: impl FnOnce() -> T + std::panic::UnwindSafe) -> Option<T> {
    let panic = match std::panic::catch_unwind(work) {
        Ok(result) => return Some(result),
        Err(panic) => panic,
    };
    let message = panic.downcast_ref::<String>().unwrap();
    assert!(message.contains("between units overflowed"), "{message}");
    None
}
