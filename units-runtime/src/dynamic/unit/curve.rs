//! The function between a linear quantity and the numbers of a unit that is not a multiple of it.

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
}

#[deferred]
impl Curve {
    /// Whether this build has logarithms. Without them, [`apply`](Self::apply) and [`undo`](Self::undo) give NaN.
    pub const CAN_APPLY: bool = cfg!(any(feature = "std", feature = "libm"));

    /// The curve of a `level` in `units!`.
    pub const fn in_decibels(multiplier: i32) -> Self {
        Self::Logarithm { base: 10.0, multiplier: Ratio::whole(multiplier), decibels: Some(Ratio::ONE) }
    }

    /// The unit's number for this multiple of the reference.
    pub fn apply(self, multiple: f64) -> f64 {
        let Self::Logarithm { base, multiplier, .. } = self;
        maths::logarithm(multiple, base) * float(multiplier)
    }

    /// The multiple of the reference that a number stands for.
    pub fn undo(self, number: f64) -> f64 {
        let Self::Logarithm { base, multiplier, .. } = self;
        maths::power(base, number / float(multiplier))
    }

    /// As [`undo`](Self::undo), but `None` if the result overflows or vanishes.
    pub fn checked_undo(self, number: f64) -> Option<f64> {
        Some(self.undo(number)).filter(|multiple| !number.is_finite() || multiple.is_finite() && *multiple != 0.0)
    }
}

#[inline]
fn float(ratio: Ratio) -> f64 {
    f64::from(ratio.numerator()) / f64::from(ratio.denominator())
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
}

#[cfg(not(any(feature = "std", feature = "libm")))]
mod maths {
    #[inline]
    pub fn logarithm(_: f64, _: f64) -> f64 {
        f64::NAN
    }

    #[inline]
    pub fn power(_: f64, _: f64) -> f64 {
        f64::NAN
    }
}
