//! The number of a quantity in decimal digits, with the precision of the type that it came from.

use core::fmt::{self, Display, Formatter};

use units_syntax::exact::{Magnitude, ScaleF64};

use super::decimal::Decimal;
use crate::storage::cast::AnyNumber;

/// A float counts as the shortest decimal that gives it, which is how it was written and how it prints.
#[derive(Clone, Copy)]
pub(in crate::format) struct Number {
    pub(super) decimal: Decimal,
    /// `None` for an integer. Float code is reached only through this, so a program without floats links none.
    float: Option<&'static dyn Float>,
}

/// What depends on the precision of a float type.
trait Float {
    /// The nearest float, which is an `f64` if an `f32` would lose digits or overflow.
    fn nearest(&self, decimal: &Decimal) -> Option<AnyNumber>;

    /// Keeps the digits that the type can tell apart. `None` if it is out of range.
    fn shortened(&self, decimal: &Decimal) -> Option<Number> {
        Number::new(self.nearest(decimal)?)
    }

    /// The float nearest to 1.15 lies below it, so Rust prints 1.1. With a prefix it must not become 1.2.
    fn rounded_tie(&self, decimal: &Decimal, places: usize) -> Decimal {
        self.nearest(decimal).map_or(*decimal, |float| Decimal::read(format_args!("{float:.places$}")))
    }
}

struct Single;
struct Double;

impl Float for Single {
    fn nearest(&self, decimal: &Decimal) -> Option<AnyNumber> {
        match decimal.to_float::<f32>()? {
            single if single.is_normal() => Some(AnyNumber::Single(single)),
            _ => Double.nearest(decimal),
        }
    }
}

impl Float for Double {
    fn nearest(&self, decimal: &Decimal) -> Option<AnyNumber> {
        decimal.to_float().map(AnyNumber::Double)
    }
}

impl Number {
    /// `None` for zero, NaN and the infinities, which have no best prefix.
    pub(in crate::format) fn new(number: AnyNumber) -> Option<Self> {
        let float: &'static dyn Float = match number {
            AnyNumber::Signed(_) | AnyNumber::Unsigned(_) => return Self::of_integer(number),
            AnyNumber::Single(_) => &Single,
            AnyNumber::Double(_) => &Double,
        };
        number.float().filter(|value| value.is_finite() && *value != 0.0)?;
        Some(Self { decimal: Decimal::read(format_args!("{number}")), float: Some(float) })
    }

    /// `None` for zero, and for a float.
    pub(super) fn of_integer(number: AnyNumber) -> Option<Self> {
        let (is_negative, size) = match number {
            AnyNumber::Signed(value) => (value < 0, value.unsigned_abs()),
            AnyNumber::Unsigned(value) => (false, value),
            AnyNumber::Single(_) | AnyNumber::Double(_) => return None,
        };
        (size != 0).then(|| Self { decimal: Decimal::whole(is_negative, size), float: None })
    }

    /// Takes these digits. A float that has gained some keeps those that its type can tell apart. Returns false, and
    /// changes nothing, if they do not fit.
    pub(super) fn replace(&mut self, decimal: &Decimal) -> bool {
        match self.float.map(|float| float.shortened(decimal)) {
            Some(None) => return false,
            None if !decimal.is_exact() => return false,
            Some(Some(shortened)) if decimal.length() > self.decimal.length() => *self = shortened,
            _ => self.decimal = *decimal,
        }
        true
    }

    /// This in another unit. An integer whose digits would never end becomes a float. `None` if that is out of range.
    pub(in crate::format) fn times(mut self, factor: &Magnitude) -> Option<Self> {
        let (mut float, mut decimal) = (Self { float: Some(&Double), ..self }, self.decimal);
        if !decimal.multiply_out(factor.powers()) {
            if self.float.is_none() {
                return float.times(factor);
            }
            decimal = Self::new(AnyNumber::Double(ScaleF64::new(factor).apply(self.to_f64())))?.decimal;
        }
        if self.replace(&decimal) { Some(self) } else { float.replace(&decimal).then_some(float) }
    }

    pub(super) fn to_f64(self) -> f64 {
        self.decimal.to_float().unwrap_or(f64::NAN)
    }

    /// The number that prints, with this many places after the point.
    pub(in crate::format) fn as_printed(&self, places: Option<usize>) -> Decimal {
        let mut printed = self.decimal;
        match (places, self.float) {
            (Some(places), Some(float)) if printed.is_tie(places) => printed = float.rounded_tie(&self.decimal, places),
            (Some(places), _) => printed.round(places),
            (None, _) => {}
        }
        printed
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.as_printed(f.precision()).write(f)
    }
}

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
