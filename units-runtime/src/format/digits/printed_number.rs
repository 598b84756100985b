//! The number of a quantity in decimal digits, with the precision of the type that it came from.

use core::fmt::{self, Display, Formatter};

use units_syntax::exact::{Magnitude, ScaleF32, ScaleF64};

use super::decimal::{Digits, count};
use crate::storage::cast::{AnyNumber, Cast};

/// A float counts as the shortest decimal that gives it, which is how it was written and how it prints.
#[derive(Clone, Copy)]
pub(in crate::format) struct PrintedNumber {
    pub(in crate::format) digits: Digits,
    /// `None` for an integer. Float code is reached only through this, so a program without floats links none.
    float: Option<&'static dyn Precision>,
}

/// What depends on the precision of a float type.
trait Precision {
    /// Any decimal of up to this many digits comes back from the nearest float, so it is as a person wrote it.
    fn sure_digits(&self) -> usize;

    /// The relative distance from 1 to the next float.
    fn epsilon(&self) -> f64;

    /// What `to` gives for the nearest float.
    fn converted(&self, digits: &Digits, factor: &Magnitude) -> Option<AnyNumber>;

    /// The nearest float, which is an `f64` if an `f32` would lose digits or overflow.
    fn nearest(&self, digits: &Digits) -> Option<AnyNumber>;

    /// Keeps the digits that the type can tell apart. `None` if it is out of range.
    fn shortened(&self, digits: &Digits) -> Option<PrintedNumber> {
        PrintedNumber::new(self.nearest(digits)?)
    }

    /// The float nearest to 1.15 lies below it, so Rust prints 1.1. With a prefix it must not become 1.2.
    fn rounded_tie(&self, digits: &Digits, places: usize) -> Digits {
        self.nearest(digits).map_or(*digits, |float| Digits::read(format_args!("{float:.places$}")))
    }
}

struct Single;
struct Double;

impl Precision for Single {
    fn sure_digits(&self) -> usize {
        f32::DIGITS as usize
    }

    fn epsilon(&self) -> f64 {
        f32::EPSILON.into()
    }

    fn converted(&self, digits: &Digits, factor: &Magnitude) -> Option<AnyNumber> {
        match ScaleF32::new(factor).apply(digits.to_float()?) {
            single if single.is_normal() => Some(AnyNumber::Single(single)),
            // The product has more range as an `f64`, but no more digits.
            _ => {
                let mut product = PrintedNumber::new(Double.converted(digits, factor)?)?.digits;
                product.round_to_length(digits.length().max(self.sure_digits()));
                Double.nearest(&product)
            }
        }
    }

    fn nearest(&self, digits: &Digits) -> Option<AnyNumber> {
        match digits.to_float::<f32>()? {
            single if single.is_normal() => Some(AnyNumber::Single(single)),
            _ => Double.nearest(digits),
        }
    }
}

impl Precision for Double {
    fn sure_digits(&self) -> usize {
        f64::DIGITS as usize
    }

    fn epsilon(&self) -> f64 {
        f64::EPSILON
    }

    fn converted(&self, digits: &Digits, factor: &Magnitude) -> Option<AnyNumber> {
        Some(AnyNumber::Double(ScaleF64::new(factor).apply(digits.to_float()?)))
    }

    fn nearest(&self, digits: &Digits) -> Option<AnyNumber> {
        digits.to_float().map(AnyNumber::Double)
    }
}

impl PrintedNumber {
    /// `None` for zero, NaN and the infinities, which have no best prefix.
    pub(in crate::format) fn new(number: AnyNumber) -> Option<Self> {
        let float: &'static dyn Precision = match number {
            AnyNumber::Signed(_) | AnyNumber::Unsigned(_) => return Self::of_integer(number),
            AnyNumber::Single(_) => &Single,
            AnyNumber::Double(_) => &Double,
        };
        let value = f64::from_any_number(number);
        if value == 0.0 || !value.is_finite() {
            return None;
        }
        Some(Self { digits: Digits::read(format_args!("{number}")), float: Some(float) })
    }

    /// `None` for zero, and for a float.
    pub(in crate::format) fn of_integer(number: AnyNumber) -> Option<Self> {
        let (is_negative, size) = match number {
            AnyNumber::Signed(value) => (value < 0, value.unsigned_abs()),
            AnyNumber::Unsigned(value) => (false, value),
            AnyNumber::Single(_) | AnyNumber::Double(_) => return None,
        };
        if size == 0 { None } else { Some(Self { digits: Digits::whole(is_negative, size), float: None }) }
    }

    /// Takes these digits. A float that has gained some keeps those that its type can tell apart. Returns false, and
    /// changes nothing, if they do not fit.
    pub(in crate::format) fn replace(&mut self, digits: &Digits) -> bool {
        let Some(float) = self.float else {
            if digits.is_exact() {
                self.digits = *digits;
            }
            return digits.is_exact();
        };
        let Some(shortened) = float.shortened(digits) else { return false };
        if digits.length() > self.digits.length() {
            *self = shortened;
        } else {
            self.digits = *digits;
        }
        true
    }

    /// This in another unit, or `None` if that is out of the range of `f64`.
    ///
    /// A float gives what `to` gives. The exception is a short decimal with a short product, which is exact: 1.1 h is
    /// 3960 s, where `to` gives 3960.0000000000005. An integer whose digits would never end becomes a float.
    pub(in crate::format) fn times(mut self, factor: &Magnitude) -> Option<Self> {
        let mut product = self.digits;
        let is_rational = product.multiply_out(factor.powers());
        let Some(float) = self.float else {
            if !is_rational {
                return Self::new(Double.converted(&self.digits, factor)?);
            }
            return if self.replace(&product) { Some(self) } else { Double.shortened(&product) };
        };
        let is_short = product.is_exact() && self.digits.length().max(product.length()) <= float.sure_digits();
        if is_rational && is_short {
            float.shortened(&product)
        } else {
            Self::new(float.converted(&self.digits, factor)?)
        }
    }

    /// Whether it has no digits after the point.
    pub(in crate::format) fn is_whole(&self) -> bool {
        self.digits.first_place().is_none_or(|first| count(self.digits.length()) <= first + 1)
    }

    /// The shortest decimal that is within a few rounding errors of a float, so that 53999.99999999999 is 54000.
    pub(in crate::format) fn without_noise(self) -> Self {
        /// Each rounding is off by up to half an epsilon, so this allows for a conversion there and one back.
        const EPSILONS_OF_NOISE: f64 = 3.0;

        let Some(float) = self.float else { return self };
        let value = self.to_f64();
        let noise = value.abs() * float.epsilon() * EPSILONS_OF_NOISE;
        for length in 1..self.digits.length() {
            let mut shorter = self;
            shorter.digits.round_to_length(length);
            if (shorter.to_f64() - value).abs() <= noise {
                return shorter;
            }
        }
        self
    }

    pub(in crate::format) fn to_f64(self) -> f64 {
        self.digits.to_float().unwrap_or(f64::NAN)
    }

    /// The number that prints, with this many places after the point.
    pub(in crate::format) fn as_printed(&self, places: Option<usize>) -> Digits {
        let mut printed = self.digits;
        match (places, self.float) {
            (Some(places), Some(float)) if printed.is_tie(places) => printed = float.rounded_tie(&self.digits, places),
            (Some(places), _) => printed.round(count(places)),
            (None, _) => {}
        }
        printed
    }
}

impl Display for PrintedNumber {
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
