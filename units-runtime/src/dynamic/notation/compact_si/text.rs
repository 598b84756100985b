//! Prints the compact notation.

use alloc::string::String;
use core::fmt::{self, Display, Formatter, Write};

use super::bases::{BASES, BaseExponents};
use crate::format::write_padded;

/// An [`SiUnit`](super::SiUnit) in one of its print forms. [`SiUnit::text`](super::SiUnit::text) makes it.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct SiText<'a> {
    exponents: BaseExponents,
    divided: bool,
    separator: &'a str,
    caret: bool,
}

impl SiText<'_> {
    pub(super) const fn new(exponents: BaseExponents) -> Self {
        Self { exponents, divided: true, separator: "", caret: false }
    }

    /// Whether negative powers stand after a `/`, as they do at first, or keep their sign.
    pub const fn divided(self, divided: bool) -> Self {
        Self { divided, ..self }
    }

    /// What stands between two factors. At first it is nothing.
    pub const fn separator(self, separator: &str) -> SiText<'_> {
        SiText { exponents: self.exponents, divided: self.divided, separator, caret: self.caret }
    }

    /// Whether `^` stands before each exponent. At first it does not.
    pub const fn caret(self, caret: bool) -> Self {
        Self { caret, ..self }
    }

    /// Writes the factors whose exponents, times `sign`, pass `is_shown`.
    fn write_side(&self, f: &mut String, sign: i64, is_shown: fn(i64) -> bool) -> fmt::Result {
        let mut separator = "";
        for (base, exponent) in BASES.into_iter().zip(self.exponents) {
            let exponent = i64::from(exponent) * sign;
            if is_shown(exponent) {
                write!(f, "{separator}{base}")?;
                if exponent != 1 {
                    write!(f, "{}{exponent}", if self.caret { "^" } else { "" })?;
                }
                separator = self.separator;
            }
        }
        Ok(())
    }

    fn write(&self, f: &mut String) -> fmt::Result {
        let exponents = self.exponents;
        if !self.divided || exponents.iter().all(|&exponent| exponent >= 0) {
            return self.write_side(f, 1, |exponent| exponent != 0);
        }
        self.write_side(f, 1, |exponent| exponent > 0)?;
        f.write_str(if exponents.iter().any(|&exponent| exponent > 0) { "/" } else { "1/" })?;
        self.write_side(f, -1, |exponent| exponent > 0)
    }
}

impl Display for SiText<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.write(&mut text)?;
        write_padded(f, &text)
    }
}
