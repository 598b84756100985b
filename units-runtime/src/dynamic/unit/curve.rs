//! The function between a linear quantity and the numbers of a unit that is not a multiple of it.

use core::mem::discriminant;

use units_syntax::Ratio;

/// How a unit's number follows from a quantity, once that is divided by the reference.
///
/// The reference is what the rest of the [`Entry`](super::Entry) describes: its size, dimension and kinds.
#[derive(Clone, Copy, Debug)]
pub enum Curve {
    /// `multiplier * log(x)`.
    Logarithm {
        /// Above 1.
        base: f64,
        /// Not zero. It is negative for a scale that falls as the quantity rises, as pH does.
        multiplier: Ratio,
        /// The decibels in a difference of 1, if that is a gain. Only such levels add and subtract.
        decibels: Option<Ratio>,
    },
    /// `100 * tan(x)`, for an angle as a percentage of slope.
    #[cfg_attr(not(feature = "ucum"), expect(dead_code, reason = "only UCUM has such units"))]
    Slope,
    /// `sqrt(x)`, for an amplitude whose square is the quantity.
    #[cfg_attr(not(feature = "ucum"), expect(dead_code, reason = "only UCUM has such units"))]
    Root,
    /// `-x`, for a unit that counts backwards, as degrees west do.
    #[cfg_attr(not(feature = "cf"), expect(dead_code, reason = "only UDUNITS has such units"))]
    Negation,
}

impl Curve {
    /// Whether this build has logarithms. Without them, [`apply`](Self::apply) and [`undo`](Self::undo) may give NaN.
    pub const CAN_APPLY: bool = cfg!(any(feature = "std", feature = "libm"));

    /// The curve of a `level` in `units!`.
    pub const fn in_decibels(multiplier: i32) -> Self {
        Self::Logarithm { base: 10.0, multiplier: Ratio::whole(multiplier), decibels: Some(Ratio::ONE) }
    }

    /// Whether this build has the functions that this curve needs.
    pub fn is_available(self) -> bool {
        Self::CAN_APPLY || matches!(self, Self::Negation)
    }

    /// Whether the number falls as the quantity rises, as pH does.
    pub fn is_falling(self) -> bool {
        match self {
            Self::Logarithm { multiplier, .. } => multiplier.is_negative(),
            Self::Negation => true,
            Self::Slope | Self::Root => false,
        }
    }

    /// How many steps of this curve make one of `other`, if the two differ only by a positive factor.
    pub fn steps_in(self, other: Self) -> Option<Ratio> {
        let (Self::Logarithm { base, multiplier: ours, .. }, Self::Logarithm { base: other_base, multiplier, .. }) =
            (self, other)
        else {
            return (discriminant(&self) == discriminant(&other)).then_some(Ratio::ONE);
        };
        let steps = ours.checked_mul(multiplier.reciprocal()?)?;
        (base == other_base && !steps.is_negative()).then_some(steps)
    }

    /// The unit's number for this multiple of the reference.
    pub fn apply(self, multiple: f64) -> f64 {
        match self {
            Self::Logarithm { base, multiplier, .. } => maths::logarithm(multiple, base) * multiplier.to_f64(),
            Self::Slope => 100.0 * maths::tangent(multiple),
            Self::Root => maths::root(multiple),
            // Unlike `-`, a subtraction leaves zero without a sign.
            Self::Negation => 0.0 - multiple,
        }
    }

    /// The multiple of the reference that a number stands for.
    pub fn undo(self, number: f64) -> f64 {
        match self {
            Self::Logarithm { base, multiplier, .. } => maths::power(base, number / multiplier.to_f64()),
            Self::Slope => maths::arctangent(number / 100.0),
            Self::Root if number < 0.0 => f64::NAN,
            Self::Root => number * number,
            Self::Negation => 0.0 - number,
        }
    }

    /// As [`undo`](Self::undo), but `None` if the result overflows or vanishes.
    pub fn checked_undo(self, number: f64) -> Option<f64> {
        let multiple = self.undo(number);
        let vanishes = multiple == 0.0 && number != 0.0;
        if number.is_finite() && (!multiple.is_finite() || vanishes) { None } else { Some(multiple) }
    }
}

#[cfg(any(feature = "std", feature = "libm"))]
mod maths {
    use core::f64::consts::E;

    use num_traits::Float;

    /// The functions for the common bases are exact at whole powers, which a quotient of two logarithms is not.
    #[inline]
    pub fn logarithm(number: f64, base: f64) -> f64 {
        match base {
            10.0 => Float::log10(number),
            2.0 => Float::log2(number),
            _ => Float::log(number, base),
        }
    }

    #[inline]
    pub fn power(base: f64, exponent: f64) -> f64 {
        if base == E { Float::exp(exponent) } else { Float::powf(base, exponent) }
    }

    #[inline]
    pub fn tangent(angle: f64) -> f64 {
        Float::tan(angle)
    }

    #[inline]
    pub fn arctangent(slope: f64) -> f64 {
        Float::atan(slope)
    }

    #[inline]
    pub fn root(number: f64) -> f64 {
        Float::sqrt(number)
    }
}

/// Stands in where the build has no such functions. [`Curve::is_available`] keeps conversions from calling it.
#[cfg(not(any(feature = "std", feature = "libm")))]
mod maths {
    #[inline]
    pub fn logarithm(_: f64, _: f64) -> f64 {
        f64::NAN
    }

    #[inline]
    pub fn tangent(_: f64) -> f64 {
        f64::NAN
    }

    pub use self::{logarithm as power, tangent as arctangent, tangent as root};
}
