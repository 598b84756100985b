//! The scale or the offset of a definition.

use core::fmt::{self, Write};

use units_syntax::Ratio;
use units_syntax::exact::Magnitude;

use crate::dynamic::small::SmallText;

/// A finite float, taken as the shortest decimal that reads back as it. So `0.3048` is exactly that, and a definition
/// that is printed and read again has the same meaning.
#[derive(Clone, Copy)]
pub(in crate::dynamic) struct Exact {
    value: f64,
    digits: u64,
    tens: i32,
}

#[deferred]
impl Exact {
    pub(super) const ZERO: Self = Self { value: 0.0, digits: 0, tens: 0 };
    pub(super) const ONE: Self = Self { value: 1.0, digits: 1, tens: 0 };

    pub(super) fn new(value: f64) -> Self {
        let mut text = SmallText::default();
        // Writing to memory cannot fail.
        let _ = write!(text, "{:e}", value.abs());
        let (mantissa, power) = text.as_str().split_once('e').unwrap_or_default();
        let (mut digits, mut tens) = (0, power.parse::<i32>().unwrap_or(0) + 1);
        for digit in mantissa.bytes().filter(u8::is_ascii_digit) {
            (digits, tens) = (digits * 10 + u64::from(digit - b'0'), tens - 1);
        }
        Self { value, digits, tens }
    }

    pub(in crate::dynamic) fn value(&self) -> f64 {
        self.value
    }

    /// Multiplies by the size of this, which is not zero, to a power. False if that is past the magnitude's capacity.
    ///
    /// Only small primes are taken out: they are what cancels against declared units, and a magnitude takes any base.
    pub(in crate::dynamic) fn multiply_into(&self, magnitude: &mut Magnitude, exponent: Ratio) -> bool {
        let Some(tens) = Ratio::whole(self.tens).checked_mul(exponent) else { return false };
        let (mut rest, mut divisor) = (self.digits, 2);
        let mut fits = magnitude.multiply(2, tens) && magnitude.multiply(5, tens);
        while divisor < 128 && rest > 1 {
            while rest.is_multiple_of(divisor) {
                rest /= divisor;
                fits &= magnitude.multiply(divisor, exponent);
            }
            divisor += 1 + divisor % 2;
        }
        fits && magnitude.multiply(rest, exponent)
    }
}

/// A float as Fantom prints it: `1000.0`, `3.6E9`, `1.0E-6`.
pub(super) struct Float(pub(super) f64);

#[deferred]
impl fmt::Display for Float {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if (1e-3..1e7).contains(&self.0.abs()) {
            return write!(f, "{:?}", self.0);
        }
        let mut text = SmallText::default();
        write!(text, "{:E}", self.0)?;
        match text.as_str().split_once('E') {
            Some((mantissa, power)) if !mantissa.contains('.') => write!(f, "{mantissa}.0E{power}"),
            _ => f.write_str(text.as_str()),
        }
    }
}
