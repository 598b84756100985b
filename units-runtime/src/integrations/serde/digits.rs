//! A primitive number as stored text.

use core::fmt::{self, Display, Formatter};

use units_syntax::grammar::Scanner;

use crate::storage::Scalar;

/// A float outside this range is written with an exponent.
const PLAIN_FLOATS: core::ops::Range<f64> = 1e-5..1e16;

/// Prints the shortest digits that read back as the same number.
pub(super) struct Shortest<T>(pub(super) T);

impl<T: Scalar> Shortest<T> {
    pub(super) fn has_exponent(&self) -> bool {
        T::to_any_number(self.0).float().is_some_and(|float| float != 0.0 && !PLAIN_FLOATS.contains(&float.abs()))
    }
}

impl<T: Scalar> Display for Shortest<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.has_exponent() { write!(f, "{:e}", self.0) } else { write!(f, "{}", self.0) }
    }
}

/// `FromStr`, except that a float out of range is refused, where it would become zero or infinite.
pub(super) fn plain_number<T: Scalar>(text: &str) -> Option<T> {
    let number = text.parse().ok()?;
    let is_extreme = T::to_any_number(number).float().is_some_and(|float| float == 0.0 || float.is_infinite());
    let has_size = Scanner::new(text).numeral().is_some_and(|numeral| !numeral.is_zero());
    if is_extreme && has_size { None } else { Some(number) }
}
