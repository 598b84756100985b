//! The number of a quantity in decimal digits, with the precision of the type that it came from.

use core::fmt::{self, Display, Formatter};

use units_syntax::exact::{Magnitude, ScaleF64};

use super::decimal::Decimal;
use crate::storage::cast::AnyNumber;

/// A float counts as the shortest decimal that gives it, which is how it was written and how it prints.
#[derive(Clone, Copy)]
pub(in crate::format) struct Number {
    pub(super) decimal: Decimal,
    precision: Precision,
}

#[derive(Clone, Copy, PartialEq)]
enum Precision {
    Exact,
    Single,
    Double,
}

#[deferred]
impl Number {
    /// `None` for zero, NaN and the infinities, which have no best prefix.
    pub(in crate::format) fn new(number: AnyNumber) -> Option<Self> {
        if !number.float().is_none_or(f64::is_finite) {
            return None;
        }
        let precision = match number {
            AnyNumber::Signed(_) | AnyNumber::Unsigned(_) => Precision::Exact,
            AnyNumber::Single(_) => Precision::Single,
            AnyNumber::Double(_) => Precision::Double,
        };
        let decimal = Decimal::read(format_args!("{number}"));
        (!decimal.is_zero()).then_some(Self { decimal, precision })
    }

    /// With these digits. A float that has gained some keeps those that its type can tell apart. `None` if they do
    /// not fit.
    pub(super) fn with(&self, decimal: &Decimal) -> Option<Self> {
        let number = match self.precision {
            Precision::Exact => return decimal.is_exact().then_some(Self { decimal: *decimal, ..*self }),
            Precision::Single => match decimal.to_float::<f32>()? {
                single if single.is_normal() => AnyNumber::Single(single),
                _ => AnyNumber::Double(decimal.to_float()?),
            },
            Precision::Double => AnyNumber::Double(decimal.to_float()?),
        };
        let rounded = Self::new(number)?;
        Some(if decimal.length() <= self.decimal.length() { Self { decimal: *decimal, ..*self } } else { rounded })
    }

    /// This in another unit. An integer whose digits would never end becomes a float. `None` if that is out of range.
    pub(in crate::format) fn times(&self, factor: &Magnitude) -> Option<Self> {
        let float = Self { precision: Precision::Double, ..*self };
        let decimal = match self.decimal.times(&factor.powers().iter().copied()) {
            Some(decimal) => decimal,
            None if self.precision == Precision::Exact => return float.times(factor),
            None => Self::new(AnyNumber::Double(ScaleF64::new(factor).apply(self.to_f64())))?.decimal,
        };
        self.with(&decimal).or_else(|| float.with(&decimal))
    }

    pub(super) fn to_f64(self) -> f64 {
        self.decimal.to_float().unwrap_or(f64::NAN)
    }

    /// The number that prints, with this many places after the point.
    pub(in crate::format) fn as_printed(&self, places: Option<usize>) -> Decimal {
        places.map_or(self.decimal, |places| Decimal::read(format_args!("{self:.places$}")))
    }
}

#[deferred]
impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // The float nearest to 1.15 lies below it, so Rust prints 1.1. With a prefix it must not become 1.2.
        let is_float_tie =
            self.precision != Precision::Exact && f.precision().is_some_and(|at| self.decimal.is_tie(at));
        match self.decimal.to_float::<f32>() {
            Some(single) if is_float_tie && self.precision == Precision::Single && single.is_normal() => single.fmt(f),
            _ if is_float_tie => self.to_f64().fmt(f),
            _ => self.decimal.fmt(f),
        }
    }
}

#[deferred]
impl Display for AnyNumber {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            // Here an integer takes a precision, as it does once it has a prefix.
            Self::Signed(0) | Self::Unsigned(0) => 0.0_f64.fmt(f),
            Self::Signed(value) => value.fmt(f),
            Self::Unsigned(value) => value.fmt(f),
            Self::Single(value) => value.fmt(f),
            Self::Double(value) => value.fmt(f),
        }
    }
}
